package check

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/schema"
)

// aspectTolerance forgives sizes that were rounded to four digits. It is a pixel in a thousand.
const aspectTolerance = 1e-3

// areas checks the rules of ISO 10303-518 for shaded areas, and for the views and camera images in them.
func (c *checker) areas() {
	for _, area := range c.Model.All(schema.MechanicalDesignShadedPresentationArea) {
		before := len(c.found)
		c.areaSize(area)
		for queue := []entity{area}; len(queue) > 0; queue = queue[1:] {
			queue = append(queue, c.sheetItems(queue[0], queue[0] == area)...)
		}
		if len(c.found) > before {
			c.explain(area)
		}
	}
}

func areaRule(number int) code { return wr(schema.MechanicalDesignShadedPresentationArea, number) }

// sheetItems checks the items of an area or a view, and returns the views in it that are new.
func (c *checker) sheetItems(sheet entity, isArea bool) (views []entity) {
	rule, allowed := areaRule(2), "a view holds only placements, mapped views and camera_image_3d_with_scale"
	if isArea {
		rule, allowed = areaRule(1), "an area holds only placements and mapped views"
	}
	for item := range sheet.Get("items").Entities() {
		source := item.Ref("mapping_source")
		shown := source.Ref("mapped_representation")
		switch {
		case item.Missing(), source.Missing(), item.Is(schema.Placement):
		case !isArea && item.Is(schema.CameraImage3DWithScale):
			c.cameraImage(item)
		case !item.Is(schema.MappedItem), item.Is(schema.CameraImage):
			c.broken(sheet, rule, "%s, but this one holds %s", allowed, named(item))
			c.explain(item)
		case isNot(shown, schema.PresentationView):
			c.broken(sheet, rule, "%s, but its item #%d maps %s", allowed, item.ID(), named(shown))
			c.explain(item)
		case c.first(shown, "view"):
			views = append(views, shown)
		}
	}
	return views
}

func (c *checker) areaSize(area entity) {
	holders := []entity{area}
	for _, membership := range c.Referrers(area, schema.AreaInSet, "area") {
		holders = append(holders, membership, membership.Ref("in_set"))
	}
	sized := false
	for _, holder := range holders {
		sizes := c.Referrers(holder, schema.PresentationSize, "unit")
		if sized = sized || len(sizes) > 0; !c.first(holder, "sized") {
			continue
		}
		if len(sizes) > 1 {
			c.broken(holder, areaRule(4), "an area has one presentation_size, but here there are %d, such as #%d and #%d", len(sizes), sizes[0].ID(), sizes[1].ID())
		}
		for _, size := range sizes {
			box := size.Ref("size")
			if width, height := sides(box); box.Valid() && !(width > 0 && height > 0) {
				c.broken(size, areaRule(3), "the area's size is %g by %g, but must be positive; the area is not drawn", width, height)
			}
			if placement := box.Ref("placement"); !box.Missing() && isNot(placement, schema.Axis2Placement2D) {
				c.broken(size, areaRule(4), "the area's size is placed by %s, but needs an axis2_placement_2d", named(placement))
			}
		}
	}
	if !sized {
		c.broken(area, areaRule(4), "the area has no presentation_size; it is not drawn")
	}
}

func sides(box entity) (width, height float64) {
	width, _ = box.Get("size_in_x").Float()
	height, _ = box.Get("size_in_y").Float()
	return width, height
}

func (c *checker) cameraImage(image entity) {
	if !c.first(image, "image") {
		return
	}
	usage := image.Ref("mapping_source")
	if filmed := usage.Ref("mapped_representation"); isNot(filmed, schema.MechanicalDesignShadedPresentationRepresentation) {
		c.broken(image, areaRule(2), "the camera image shows %s, but needs a shaded presentation representation", named(filmed))
	}
	camera := usage.Ref("mapping_origin")
	if isNot(camera, schema.CameraModelD3) {
		c.broken(image, areaRule(5), "the camera is %s, but must be a camera_model_d3; its picture is not drawn", named(camera))
	}
	rule := func(number int) code { return wr(schema.CameraImage3DWithScale, number) }
	volume := camera.Ref("perspective_of_volume")
	viewport, window := image.Ref("mapping_target"), volume.Ref("view_window")
	portWidth, portHeight := sides(viewport)
	width, height := sides(window)
	hasPort, hasWindow := portWidth > 0 && portHeight > 0, width > 0 && height > 0
	if !hasPort && !viewport.Missing() {
		c.broken(image, rule(4), "the viewport, %s, is %g by %g, but must be positive; its picture is not drawn", named(viewport), portWidth, portHeight)
	}
	if !hasWindow && window.Valid() {
		c.broken(image, rule(5), "the camera's window #%d is %g by %g, but must be positive; its picture is not drawn", window.ID(), width, height)
	}
	if hasPort && hasWindow && math.Abs(portWidth/portHeight/(width/height)-1) > aspectTolerance {
		c.broken(image, rule(2), "the viewport is %g by %g and the camera's window %g by %g; the picture is stretched", portWidth, portHeight, width, height)
	}
	isOff := func(v schema.Value) bool { on, _ := v.Bool(); return !on }
	if volume.Valid() && slices.ContainsFunc([]schema.Value{volume.Get("front_plane_clipping"), volume.Get("view_volume_sides_clipping")}, isOff) {
		c.broken(image, rule(3), "view_volume #%d must clip at its front plane and at its sides", volume.ID())
	}
	if placement := viewport.Ref("placement"); viewport.Is(schema.PlanarBox) && isNot(placement, schema.Axis2Placement2D) {
		c.broken(image, rule(6), "the viewport is placed by %s, but needs an axis2_placement_2d", named(placement))
	}
}
