package engine

import (
	"fmt"
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// MaxPlanes is the most clipping and section planes that a camera can have together. OpenGL promises no more.
const MaxPlanes = 8

// group is one of a panel's models, and how it is drawn. All groups share one depth buffer.
type group struct {
	*Model
	layers  Layers
	shading Shading
	opaque  bool
	onTop   bool // it wins over faces that it coincides with
	planes  []scene.Plane

	eyePlanes                                     []camera.Row
	maskRuns, opaqueRuns, glassRuns, selectedRuns []instanceRun
}

func (p *Panel) groups() []*group {
	opaque := p.Opaque || p.Shading == Normals || p.Shading == DepthOnly
	groups := []*group{{
		Model: p.Model, layers: p.Layers, shading: p.Shading, opaque: opaque,
		planes: slices.Concat(p.Camera.Clip, p.Camera.Sections),
	}}
	if p.Caps != nil {
		layers := p.Layers & (Faces | Edges)
		if layers&Edges != 0 {
			layers |= Curves // the hatching
		}
		groups = append(groups, &group{Model: p.Caps, layers: layers, shading: p.Shading, opaque: opaque, planes: p.Camera.Clip})
	}
	if p.Notes != nil && p.Layers&Notes != 0 {
		groups = append(groups, &group{Model: p.Notes, layers: Faces | Curves | Points, shading: Flat, opaque: true, onTop: true})
	}
	return groups
}

// Bounds returns a box around all that the panel shows, before any cuts, in world coordinates.
func (p *Panel) Bounds() geom.Box {
	box := geom.EmptyBox()
	for _, g := range p.groups() {
		box.Join(g.Bounds(g.layers))
	}
	return box
}

// Reach is like [Model.Reach] for what the panel's sections leave or, if that is nothing, for all of it.
func (p *Panel) Reach(direction geom.Vec) float64 {
	reach := math.Inf(-1)
	for i, g := range p.groups() {
		if i == 0 && len(p.Camera.Sections) > 0 {
			if reach = g.reachWithin(g.layers, direction, p.Camera.Sections); !math.IsInf(reach, -1) {
				continue
			}
		}
		reach = max(reach, g.Reach(g.layers, direction))
	}
	return reach
}

// prepare uploads the group's model if need be, and takes its planes to eye space.
func (g *group) prepare(view *camera.Projection) error {
	if len(g.planes) > MaxPlanes {
		return fmt.Errorf("the picture has %d clipping and section planes, but at most %d can be drawn", len(g.planes), MaxPlanes)
	}
	for _, plane := range g.planes {
		normal := view.EyeFromWorld.Dir(geom.FromArray(plane.Normal)).Unit()
		// What lies in the plane is kept whole, rather than as rounding decides.
		slack := 1e-6 * g.Bounds(g.layers).Diagonal()
		g.eyePlanes = append(g.eyePlanes, camera.Row{Vec: normal, W: slack - normal.Dot(view.EyeFromWorld.Point(geom.FromArray(plane.Point)))})
	}
	return g.upload()
}
