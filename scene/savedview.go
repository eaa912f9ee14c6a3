package scene

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/internal/styling"
)

const codeViewsTooMany diag.Code = "views-too-many"

// maxSavedViews bounds the work, since each view has styles of its own.
const maxSavedViews = 1024

// savedView is a camera and the representation that it looks at.
type savedView struct {
	camera, model schema.Entity
	onPaper       bool // a plain presentation_area shows it
}

// findSavedViews leaves out the cameras of the areas that are drawn as they stand.
func findSavedViews(src *source, inAreas map[schema.Entity]bool) []savedView {
	if len(src.model.All(schema.CameraModelD3)) == 0 {
		return nil
	}
	usages := src.model.Referrers(schema.CameraUsage, "mapping_origin")
	var views []savedView
	seen := map[savedView]bool{}
	add := func(camera, model schema.Entity) {
		view := savedView{camera, model, len(usages[camera]) > 0}
		switch {
		case !camera.Is(schema.CameraModelD3) || seen[view]:
		case len(views) == maxSavedViews:
			src.warn(schema.Entity{}, codeViewsTooMany, "the file has more than %d saved views; the rest are left out", maxSavedViews)
		default:
			views, seen[view] = append(views, view), true
		}
	}
	for _, model := range src.model.All(schema.DraughtingModel) {
		for item := range model.Get("items").Entities() {
			add(item, model)
		}
	}
	for _, usage := range src.model.All(schema.CameraUsage) {
		camera, model := usage.Ref("mapping_origin"), usage.Ref("mapped_representation")
		if !inAreas[camera] && !model.Is(schema.MechanicalDesignShadedPresentationRepresentation) {
			add(camera, model)
		}
	}
	return views
}

// reveal knows the exporters that mark the PMI of all views but the open one as invisible.
// Their sign is a view with all of its PMI hidden, beside one that shows some.
func (n *notes) reveal(views []savedView) {
	var listed []schema.Entity
	byView := make([][]schema.Entity, len(views))
	for i, view := range views {
		byView[i] = slices.DeleteFunc(occurrencesIn(view.model), func(e schema.Entity) bool { return !isGraphic(e) })
		listed = append(listed, byView[i]...)
	}
	if len(listed) == 0 {
		return
	}
	sheet := styling.NewSheet(n.model, styling.Source{StyledItems: listed})
	visible := func(e schema.Entity) bool { return !sheet.Enter(styling.Scope{}, e.Ref("item")).Style().Hidden }
	blank := func(own []schema.Entity) bool { return len(own) > 0 && !slices.ContainsFunc(own, visible) }
	if slices.ContainsFunc(byView, blank) && !blank(listed) {
		n.revealed = listed
	}
}

func (s *Scene) addSavedView(ctx context.Context, p *presenter, n *notes, saved savedView, where anchors) error {
	units, places := where.of(saved.model, 1)
	at := places[0]
	volume, err := readVolume(saved.camera, units)
	if err == nil {
		volume.settleDialect()
		volume.frame = at.worldFromLocal.Mul(volume.frame)
		if saved.onPaper {
			part, err := n.partBox(ctx, at)
			if err != nil {
				return err
			}
			volume.turnToward(part)
		}
	}
	camera, errCamera := volume.camera()
	if err = cmp.Or(err, errCamera); err != nil {
		n.warn(saved.camera, codeViewUnusable, "the saved view is left out: %v", err)
		return nil
	}
	camera.unmirror()
	camera.ClipSides = false
	camera.cut(n.readSections(saved.camera, units), at.worldFromLocal)

	name := cmp.Or(strings.TrimSpace(saved.camera.Get("name").Text()), strings.TrimSpace(saved.model.Get("name").Text()), "View")
	if saved.onPaper && at.part != nil && len(s.Parts) > 1 {
		name = at.part.Product.Name + " " + name
	}
	s.Views = append(s.Views, &View{
		ID: saved.camera.ID(), Name: p.names.take(name, "View"), Camera: camera, Annotations: n.inView(p, saved.model, at),
	})
	return nil
}

// settleDialect mends the older way to write a saved view, which gives the projection point and the
// window in the model's coordinates. Its reference system stands at the point looked at.
func (v *viewVolume) settleDialect() {
	eye := v.frame.Local(v.eye)
	if v.distance != 0 || eye.Z <= 0 || math.Hypot(eye.X, eye.Y) > 1e-3*eye.Z {
		return
	}
	v.eye, v.window.frame = geom.Vec{Z: eye.Z}, geom.Identity()
	v.window.frame.Origin = geom.Vec{X: -v.window.width / 2, Y: -v.window.height / 2}
}

// turnToward mends a camera that has its back to the part, as Creo's have: their distances count along -z.
func (v *viewVolume) turnToward(part geom.Box) {
	fromWorld := v.frame.Inverse()
	if part.Empty() || (fromWorld.Point(part.Center()).Z-v.eye.Z)*(v.distance-v.eye.Z) >= 0 {
		return
	}
	v.distance, v.front, v.back = 2*v.eye.Z-v.distance, nil, nil
	if middle := v.window.frame.Point(geom.Vec{X: v.window.width / 2, Y: v.window.height / 2}); !v.perspective {
		v.eye.X, v.eye.Y = middle.X, middle.Y
	}
}

// partBox returns the rough bounds, in the world, of what the file itself has of an anchor's part.
func (src *source) partBox(ctx context.Context, at anchor) (geom.Box, error) {
	box := geom.EmptyBox()
	if at.part == nil {
		return box, nil
	}
	root := []assembly.Link{{To: at.part, ParentFromChild: at.worldFromPart}}
	err := assembly.Walk(ctx, root, true, func(link *assembly.Link, worldFromLocal geom.Transform, own bool) bool {
		own = own && link.File == nil
		if v := link.To; own && len(v.Items) > 0 && !src.bodies[v.Body].rough.Empty() {
			box.Join(src.bodies[v.Body].rough.Transformed(worldFromLocal))
		}
		return own
	})
	return box, err
}

// forward returns the direction in which the camera looks.
func (c *Camera) forward() geom.Vec {
	middle := geom.FromArray(c.Corner).AddScaled(geom.FromArray(c.Right), 0.5).AddScaled(geom.FromArray(c.Up), 0.5)
	return middle.Sub(geom.FromArray(c.Eye)).Unit()
}

// unmirror makes Right the right of someone at the eye whose up is Up.
func (c *Camera) unmirror() {
	if right := geom.FromArray(c.Right); right.Cross(geom.FromArray(c.Up)).Dot(c.forward()) > 0 {
		c.Corner, c.Right = geom.FromArray(c.Corner).Add(right).Array(), right.Scale(-1).Array()
	}
}

// cut sets a saved view's sections. Exporters point a normal at what is cut away, against the standard.
// A single plane that points away from the eye can only mean what the standard says, or its cut would not be seen.
func (c *Camera) cut(planes []Plane, worldFromLocal geom.Transform) {
	for _, plane := range planes {
		normal := worldFromLocal.Dir(geom.FromArray(plane.Normal)).Unit()
		if len(planes) > 1 || normal.Dot(c.forward()) < 1e-3 {
			normal = normal.Scale(-1)
		}
		c.Sections = append(c.Sections, Plane{worldFromLocal.Point(geom.FromArray(plane.Point)).Array(), normal.Array()})
	}
}
