package scene

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/styles"
)

const (
	codeAreaUnusable diag.Code = "area-unusable"
	codeAreaEmpty    diag.Code = "area-empty"
	codeViewUnusable diag.Code = "view-unusable"
)

// The limits on areas. Views that each hold several others multiply, so those on numbers are for the whole file.
const (
	maxViewLevels = 32
	maxPanels     = 1024
	maxAreaItems  = 100_000
)

var (
	errViewsTooDeep = fmt.Errorf("its views are nested past the limit of %d levels", maxViewLevels)
	errViewsTooMany = fmt.Errorf("the file's areas are past the limit of %d views or %d placed items", maxPanels, maxAreaItems)
)

// areaReader lays out the presentation areas of one file.
type areaReader struct {
	*source
	stages *stages
	// These are by the area or the view that they belong to.
	sizes, backgrounds, sets map[schema.Entity][]schema.Entity
	panels, items            int // so far

	area      *Area
	paperUnit float64
}

// pane is an area or a view in its place.
type pane struct {
	path          []schema.Entity // the representations and mapped items that lead here
	areaFromLocal geom.Transform
	units         schema.Units
	clip          outline
}

func (p pane) enter(e schema.Entity) pane {
	p.path = append(slices.Clip(p.path), e)
	return p
}

// readAreas adds the areas that are usable and show something.
func (s *Scene) readAreas(ctx context.Context, p *presenter) error {
	top := p.sources[0]
	areas := slices.DeleteFunc(top.model.All(schema.PresentationArea), func(e schema.Entity) bool { return !assembly.IsPictureArea(e) })
	if len(areas) == 0 {
		return nil
	}
	top.images = map[*Camera]schema.Entity{}
	r := areaReader{
		source: top, stages: newStages(p),
		sizes:       top.model.Referrers(schema.PresentationSize, "unit"),
		backgrounds: top.model.Referrers(schema.BackgroundColour, "presentation"),
		sets:        top.model.Referrers(schema.AreaInSet, "area"),
	}
	for _, e := range areas {
		switch err := r.read(ctx, e); {
		case ctx.Err() != nil || errors.Is(err, ErrLimit):
			return cmp.Or(context.Cause(ctx), err)
		case err != nil:
			r.warn(e, codeAreaUnusable, "the presentation area is not drawn: %v", err)
		case !slices.ContainsFunc(r.area.Panels, func(p Panel) bool { return len(p.Instances) > 0 }):
			r.warn(e, codeAreaEmpty, "the presentation area is not drawn: none of its views shows anything that has a style")
		default:
			r.area.Name = p.names.take(e.Get("name").Text(), "Area")
			s.Areas = append(s.Areas, r.area)
		}
	}
	return nil
}

func (r *areaReader) read(ctx context.Context, e schema.Entity) error {
	top := pane{units: r.model.Units(e.Ref("context_of_items"))}
	sizes := slices.Clone(r.sizes[e])
	for _, membership := range r.sets[e] {
		set := membership.Ref("in_set")
		sizes, top.path = append(append(sizes, r.sizes[membership]...), r.sizes[set]...), append(top.path, set)
	}
	if len(sizes) == 0 {
		return errors.New("it has no presentation_size")
	}
	size, err := readBox(sizes[0].Ref("size"), top.units)
	if err != nil {
		return err
	}
	top.areaFromLocal = size.frame.Inverse()
	top.clip = box{geom.Identity(), size.width, size.height}.outline(geom.Identity())
	r.area, r.paperUnit = &Area{ID: e.ID(), Width: size.width, Height: size.height, Background: r.background(e)}, top.units.Length
	return r.addItems(ctx, e, top.enter(e), 0)
}

func (r *areaReader) background(of schema.Entity) *styles.Color {
	for _, e := range r.backgrounds[of] {
		if color, ok := r.sheet.Color(e, e); ok {
			return &color
		}
	}
	return nil
}

func (r *areaReader) addItems(ctx context.Context, representation schema.Entity, at pane, level int) error {
	if level > maxViewLevels {
		return errViewsTooDeep
	}
	for item := range representation.Get("items").Entities() {
		if r.items++; r.items > maxAreaItems || r.panels > maxPanels {
			return errViewsTooMany
		}
		var err error
		switch source := item.Ref("mapping_source"); {
		case item.Is(schema.Placement), item.Is(schema.PlanarBox):
		case !item.Is(schema.MappedItem):
			r.leaveOut(representation, notA(item, schema.MappedItem))
		case !source.Is(schema.RepresentationMap):
			r.leaveOut(item, notA(source, schema.RepresentationMap))
		case item.Is(schema.CameraImage), source.Ref("mapping_origin").Is(schema.CameraModel):
			err = r.addImage(ctx, item, at.enter(item))
		default:
			err = r.addView(ctx, item, at.enter(item), level+1)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *areaReader) leaveOut(e schema.Entity, why error) {
	r.warn(e, codeViewUnusable, "a part of the presentation area is left out: %v", why)
}

// addView and addImage report what spoils only their own part, and return what spoils the whole area.
func (r *areaReader) addView(ctx context.Context, item schema.Entity, at pane, level int) error {
	source := item.Ref("mapping_source")
	view := source.Ref("mapped_representation")
	if !view.Is(schema.PresentationRepresentation) {
		r.leaveOut(item, notA(view, schema.PresentationView))
		return nil
	}
	if slices.Contains(at.path, view) {
		r.leaveOut(item, fmt.Errorf("this puts #%d inside itself", view.ID()))
		return nil
	}
	units, hasLength := schema.ContextUnits(view.Ref("context_of_items"))
	if !hasLength {
		units = at.units
	}
	outerFromView, err := assembly.Carry(source.Ref("mapping_origin"), units, item.Ref("mapping_target"), at.units)
	if at.areaFromLocal, at.units = at.areaFromLocal.Mul(outerFromView), units; err != nil || !inRange(at.areaFromLocal) {
		r.leaveOut(item, cmp.Or(err, errors.New("its scale or its position is out of range")))
		return nil
	}
	if sizes := r.sizes[view]; len(sizes) > 0 {
		size, err := readBox(sizes[0].Ref("size"), units)
		if err != nil {
			r.leaveOut(view, err)
			return nil
		}
		if at.clip = at.clip.within(size.outline(at.areaFromLocal)); at.clip == nil {
			r.outside = append(r.outside, item)
			return nil
		}
		if color := r.background(view); color != nil {
			r.add(Panel{Outline: at.clip.points(), Background: color})
		}
	}
	return r.addItems(ctx, view, at.enter(view), level)
}

func (r *areaReader) addImage(ctx context.Context, image schema.Entity, at pane) error {
	usage := image.Ref("mapping_source")
	model, filmed := usage.Ref("mapping_origin"), usage.Ref("mapped_representation")
	r.stages.inAreas[model] = true
	stage := r.graph.Stages[filmed]
	if stage == nil {
		why := notA(filmed, schema.Representation)
		if !model.Is(schema.CameraModel) {
			why = notA(model, schema.CameraModelD3)
		}
		r.leaveOut(image, why)
		return nil
	}
	viewport, errViewport := readBox(image.Ref("mapping_target"), at.units)
	volume, errVolume := readVolume(model, stage.Units)
	camera, errCamera := volume.camera()
	if err := cmp.Or(errViewport, errVolume, errCamera); err != nil {
		r.leaveOut(image, fmt.Errorf("the picture from camera #%d is unusable: %w", model.ID(), err))
		return nil
	}
	shown := at.clip.within(viewport.outline(at.areaFromLocal))
	corner, right, up := viewport.sides(at.areaFromLocal)
	if !camera.ClipSides && right.Cross(up) != 0 {
		shown = at.clip
	}
	if shown == nil {
		r.outside = append(r.outside, image)
		return nil
	}
	r.images[&camera] = image
	camera.Lights, camera.Sections = r.readLights(model, stage.Units), r.readSections(model, stage.Units)
	instances, err := r.stages.instances(ctx, stage, at.enter(model).path, r.paperUnit)
	r.add(Panel{Outline: shown.points(), Camera: &camera, Corner: pair(corner), Right: pair(right), Up: pair(up), Instances: instances})
	return err
}

func (r *areaReader) add(panel Panel) {
	r.panels++
	r.area.Panels = append(r.area.Panels, panel)
}
