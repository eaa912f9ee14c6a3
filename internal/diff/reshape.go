package diff

import (
	"context"
	"math"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// explain links the elements that differ to what they most likely became. The rest were removed or added.
func (o *overlay) explain(ctx context.Context) {
	if o.explained {
		return
	}
	o.explained = true
	sameBox := func(a, b *patch) bool { return boxesAgree(o.boxes[a.index], b.box, o.tolerance) }
	meshed := func(a, b *patch) bool { return a.form == faceForm && !a.failed() && !b.failed() }
	sameExtent := func(a, b *patch) bool {
		box := o.boxes[a.index]
		by := b.box.Center().Sub(box.Center())
		return boxesAgree(geom.Box{Min: box.Min.Add(by), Max: box.Max.Add(by)}, b.box, o.tolerance)
	}
	akin := func(a, b *patch) bool {
		return similar(o.boxes[a.index].Diagonal(), b.box.Diagonal(), 0.7, o.tolerance)
	}

	o.round(ctx, 1, func(a, b *patch) bool { return a.failed() != b.failed() && akin(a, b) }, func(a, b *patch) (link, bool) {
		if b.failed() {
			return link{how: "can no longer be meshed"}, a.edges().holds(b.lines, o.reversed())
		}
		return link{how: "can now be meshed"}, b.edges().holds(a.lines, o.fit)
	})
	o.round(ctx, meshSlack, func(a, b *patch) bool { return meshed(a, b) && sameBox(a, b) }, o.sameEdges)
	o.round(ctx, 0.5, sameExtent, o.moved)
	o.round(ctx, 1, func(a, b *patch) bool { return meshed(a, b) && akin(a, b) }, o.trimmed)
	o.round(ctx, anywhere, sameExtent, o.moved)
	o.round(ctx, 0.5, func(a, b *patch) bool {
		return akin(a, b) && (a.form == curveForm || meshed(a, b) && a.faces[0].Kind == b.faces[0].Kind)
	}, o.reshaped)
}

func (o *overlay) sameEdges(a, b *patch) (link, bool) {
	if !sameOutline(a, b, o.fit) {
		return link{}, false
	}
	least, _ := surfaceGap(a, b, o.fit, o.tolerance)
	if least <= o.tolerance {
		return link{how: "turned inside out"}, true
	}
	gap, _ := surfaceGap(a, b, o.fit, anywhere)
	return link{how: o.radii(a, b, "reshaped by up to "+rough(max(gap, least))+" mm within the same edges")}, true
}

// anchor is a point that moves with a patch and does not depend on its mesh, if it has edges.
func (p *patch) anchor() geom.Vec {
	if len(p.lines) == 0 {
		return p.box.Center()
	}
	var sum geom.Vec
	for i := range p.lines {
		sum = sum.Add(p.lines[i].landmark().at)
	}
	return sum.Scale(1 / float64(len(p.lines)))
}

func (o *overlay) moved(a, b *patch) (link, bool) {
	shift := b.anchor().Sub(o.to.Point(a.anchor()))
	box := a.boxUnder(o.shifted(shift).to)
	return link{how: "moved", shift: shift}, boxesAgree(box, b.box, o.tolerance) && samePatch(a, b, o.shifted(shift))
}

func (o *overlay) trimmed(a, b *patch) (link, bool) {
	gap, facing := surfaceGap(a, b, o.fit, o.tolerance)
	if gap > o.tolerance { // a spline ends, so the larger face may reach past the smaller one's surface
		gap, facing = b.surface().gap(a.faces, o.fit, true, o.tolerance)
	}
	if gap > o.tolerance {
		gap, facing = a.surface().gap(b.faces, o.reversed(), true, o.tolerance)
		gap *= o.scale()
	}
	return link{how: "with changed edges", trimmed: true}, gap <= o.tolerance && facing > 0
}

func (o *overlay) reshaped(a, b *patch) (link, bool) {
	if a.form == curveForm {
		return link{how: "reshaped"}, true
	}
	gap, facing := surfaceGap(a, b, o.fit, anywhere)
	if math.IsInf(gap, 0) {
		return link{}, false
	}
	how := "reshaped by up to " + rough(gap) + " mm"
	if a.faces[0].Kind == scene.SurfacePlane {
		turn := o.to.Dir(facet{a.faces[0], 0}.normal()).Unit().Dot(facet{b.faces[0], 0}.normal())
		if how = "offset " + number(gap) + " mm"; turn < 1-1e-7 {
			how = "tilted " + rough(math.Acos(max(turn, -1))*180/math.Pi) + "°"
		}
		return link{how: how}, turn > math.Sqrt2/2
	}
	return link{how: o.radii(a, b, how)}, facing > 0
}

// radii words a change of radius if there is one, and else returns other.
func (o *overlay) radii(a, b *patch, other string) string {
	from, to := a.faces[0].Radius*o.scale(), b.faces[0].Radius
	if from > 0 && to > 0 && math.Abs(from-to) > o.tolerance {
		return "radius " + number(from) + arrow + number(to) + " mm"
	}
	return other
}

// noun names an element for a person, as in "cylinder face".
func (p *patch) noun() string {
	switch {
	case p.form != faceForm:
		return string(p.form)
	case p.failed():
		return "unmeshed face"
	}
	return string(p.faces[0].Kind) + " face"
}
