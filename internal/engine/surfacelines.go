package engine

import (
	"github.com/stepshade/stepshade/internal/exact"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/silhouette"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// styledFace is a face that is shown, with what is needed to draw lines on it.
type styledFace struct {
	face  *scene.Face
	style styles.Style
	width float64
	// sided is set if each side shows only its own lines. It is not for a solid's faces, whose
	// backs are never styled but whose far edges belong in a wireframe.
	sided bool
}

// aspect is a set of the ways that a face can be turned to the viewer.
type aspect uint8

const (
	frontInView aspect = 1 << iota
	backInView
	bothInView
)

// condition limits a line to some aspects of a face. The zero value always holds.
type condition struct {
	face    *scene.Face
	aspects aspect
}

func aspectOf(face *scene.Face, viewer silhouette.Viewer) aspect {
	var seen aspect
	for i, n := range face.Normals {
		toward := viewer.Vec
		if viewer.Perspective {
			toward = toward.Sub(geom.From32(face.Positions[i])).Unit()
		}
		const edgeOn = 1e-4
		if cos := toward.Dot(geom.From32(n)); cos > edgeOn {
			seen |= frontInView
		} else if cos < -edgeOn {
			seen |= backInView
		}
	}
	if seen == frontInView || seen == backInView {
		return seen
	}
	return bothInView
}

func boundaryPen(s *styles.Surface) *styles.Curve   { return s.Boundary }
func silhouettePen(s *styles.Surface) *styles.Curve { return s.Silhouette }
func knotPen(s *styles.Surface) *styles.Curve       { return s.Segmentation }
func gridPen(s *styles.Surface) *styles.Curve       { return s.ControlGrid }
func parameterPen(s *styles.Surface) *styles.Curve  { return s.ParameterLines }

// eachPen visits the sides that ask for one kind of line. Where both are in view, the front wins.
func (f *styledFace) eachPen(pick func(*styles.Surface) *styles.Curve, visit func(*styles.Surface, lineStyle)) {
	front, back := f.style.Front, f.style.Back
	hasFront, hasBack := front != nil && pick(front) != nil, back != nil && pick(back) != nil
	add := func(side *styles.Surface, aspects aspect) {
		s := lineStyle{style: pick(side), paint: paintOf(f.style), room: f.width}
		if f.sided && front != back {
			s.when = condition{f.face, aspects}
		}
		visit(side, s)
	}
	switch {
	case hasFront:
		if add(front, frontInView|bothInView); hasBack && f.sided && front != back {
			add(back, backInView)
		}
	case hasBack:
		add(back, backInView|bothInView)
	}
}

func appendLines(lines []line, polylines [][][3]float32, s lineStyle) []line {
	for _, points := range polylines {
		lines = append(lines, line{points: points, lineStyle: s})
	}
	return lines
}

// addNets adds the segmentation curves and the control grid that a face's style asks for.
func (l *look) addNets(f *styledFace) {
	if f.face.Kind != scene.SurfaceBSpline {
		return
	}
	first := len(l.nets)
	f.eachPen(knotPen, func(_ *styles.Surface, s lineStyle) { l.nets = appendLines(l.nets, exact.Of(f.face).KnotLines(), s) })
	f.eachPen(gridPen, func(_ *styles.Surface, s lineStyle) { l.nets = appendLines(l.nets, exact.Of(f.face).ControlGrid(), s) })
	for _, net := range l.nets[first:] {
		grow(&l.faceBounds, net.points)
	}
}

// lazyLines are worked out when first drawn, since most pictures do not show them.
type lazyLines struct {
	lines []line
	known bool
}

// parameterLines returns the lines that styles ask for.
func (l *look) parameterLines() []line {
	if c := &l.styledIsolines; !c.known {
		c.known = true
		for i := range l.styled {
			f := &l.styled[i]
			f.eachPen(parameterPen, func(side *styles.Surface, s lineStyle) {
				s.room /= float64(max(side.UCount, side.VCount) + 1)
				c.lines = appendLines(c.lines, exact.Of(f.face).ParameterLines(side.UCount, side.VCount), s)
			})
		}
	}
	return l.styledIsolines.lines
}

// isolines returns parameter lines for the faces whose styles ask for none: enough to show their form.
func (l *look) isolines() []line {
	if c := &l.plainIsolines; !c.known {
		c.known = true
		for _, f := range l.styled {
			if surfaceCurve(f.style, parameterPen) != nil {
				continue
			}
			count := 3
			if f.face.Kind == scene.SurfacePlane {
				count = 1
			}
			s := lineStyle{paint: paintOf(f.style), room: f.width / float64(count+1), light: true}
			c.lines = appendLines(c.lines, exact.Of(f.face).ParameterLines(count, count), s)
		}
	}
	return l.plainIsolines.lines
}
