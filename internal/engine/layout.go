package engine

import (
	"slices"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/silhouette"
	"github.com/stepshade/stepshade/internal/stroke"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// lineLift is how far a line comes forward of its face, in samples. A wall hides lines if it is thicker.
const lineLift = 0.05

// meshSag is how far a mesh may stray from its surface, as a share of the model's diagonal.
const meshSag = 0.001

// layout adds the lines of one instance to the strip.
type layout struct {
	*pass
	*visibleInstance
	screenFromShape camera.Matrix
	// The last face asked about, and how it is turned.
	asked  *scene.Face
	aspect aspect
}

func (p *pass) layoutOf(v *visibleInstance) layout {
	b := &p.lines
	b.Lift, b.Planes = lineLift*p.view.DepthUnit, b.Planes[:0]
	for _, plane := range v.group.eyePlanes {
		b.Planes = append(b.Planes, plane.Mul(&v.eyeFromShape))
	}
	return layout{pass: p, visibleInstance: v, screenFromShape: p.view.ScreenFromEye.Mul(&v.eyeFromShape)}
}

func (l *layout) viewer() silhouette.Viewer {
	shapeFromEye := l.eyeFromShape.Inverse()
	if l.view.Perspective {
		return silhouette.Viewer{Vec: shapeFromEye.Point(l.view.Viewer), Perspective: true}
	}
	return silhouette.Viewer{Vec: shapeFromEye.Dir(l.view.Viewer).Unit()}
}

func (l *layout) holds(c condition) bool {
	if c.face != nil && c.face != l.asked {
		l.asked, l.aspect = c.face, aspectOf(c.face, l.viewer())
	}
	return c.face == nil || c.aspects&l.aspect != 0
}

func (l *layout) addLines(lines []line) {
	for i := range lines {
		if pen, drawn := l.outlinePen(&lines[i].lineStyle, l.scale); drawn && l.holds(lines[i].when) {
			l.lines.Polyline(&l.screenFromShape, lines[i].points, &pen)
		}
	}
}

// addOutlines adds the lines that lie on faces, the lesser ones first.
func (l *layout) addOutlines() {
	layers := l.group.layers
	if layers&Isolines != 0 {
		l.addLines(l.look.isolines())
	}
	if layers&StyledIsolines != 0 {
		l.addLines(l.look.parameterLines())
	}
	if layers&Edges != 0 {
		l.addLines(l.look.nets)
	}
	if layers&Edges != 0 && l.group.exact {
		l.addLines(l.look.edges) // under the silhouette, which styles tend to make the bolder
	}
	if layers&Silhouettes != 0 && len(l.look.contours) > 0 {
		l.addSilhouettes()
	}
	if layers&Edges != 0 && !l.group.exact {
		l.addEdges()
	}
}

// hidesBack reports whether lines on faces that are turned away cannot be seen.
func (l *layout) hidesBack() bool { return l.cull != 0 && l.Ghost == 0 && !l.seeThrough() }

func (l *layout) addEdges() {
	if !l.hidesBack() {
		l.addLines(l.look.edges)
		return
	}
	// The first is for the edges that are not between two faces.
	away, viewer := append(l.lines.away[:0], false), l.viewer()
	for i := range l.look.measures {
		away = append(away, l.look.measures[i].cone.aspect(&viewer) == backInView)
	}
	l.lines.away = away
	for i := range l.look.edges {
		if between := l.look.edges[i].between; !away[between[0]] || !away[between[1]] {
			l.addLines(l.look.edges[i : i+1])
		}
	}
}

// lift brings the lines that follow forward, by a length in the model.
func (l *layout) lift(millimetres float64) {
	l.lines.Lift += millimetres * l.view.Scale * l.view.DepthUnit
}

// addSilhouettes strings styled silhouettes together across seams and faces, so that their dashes run on.
func (l *layout) addSilhouettes() {
	b, viewer := &l.lines, l.viewer()
	// Each face moves its silhouette off its mesh by a little, so ends meet only roughly.
	stray := 4 * meshSag * l.look.faceBounds.Diagonal()
	if l.group.exact { // a wide line would show every gap where a facet stands before it
		l.lift(stray * l.eyeFromShape.X.Len())
	}
	var pens []stroke.Pen
	var pieces [][][][3]float32 // for each pen
	index := map[*styles.Curve]int{}
	for i := range l.look.contours {
		c := &l.look.contours[i]
		if c.cone != nil && c.cone.aspect(&viewer) != bothInView {
			continue
		}
		pen, drawn := l.outlinePen(&c.lineStyle, l.scale)
		if !drawn {
			continue
		}
		if c.style == nil || !l.group.exact && len(pen.Dashes) == 0 {
			b.tracer.Trace(c.face, viewer, func(points [][3]float32) { b.Polyline(&l.screenFromShape, points, &pen) })
			continue
		}
		at, known := index[c.style]
		if !known {
			at, index[c.style] = len(pens), len(pens)
			pens, pieces = append(pens, pen), append(pieces, nil)
		}
		b.tracer.Trace(c.face, viewer, func(points [][3]float32) { pieces[at] = append(pieces[at], slices.Clone(points)) })
	}
	for i := range pens {
		for _, points := range stroke.Chain(pieces[i], stray) {
			b.Polyline(&l.screenFromShape, points, &pens[i])
		}
	}
}

func (l *layout) addFreeItems() {
	b, g := &l.lines, l.group
	if g.curved { // a curve that lies on the true surface may dip under its mesh
		l.lift(meshSag * g.faceBounds.Diagonal())
	}
	for i := 0; g.layers&Curves != 0 && i < len(l.look.curves); i++ {
		pen := l.curvePen(l.look.curves[i].style)
		b.Polyline(&l.screenFromShape, l.look.curves[i].points, &pen)
	}
	for i := 0; g.layers&Points != 0 && i < len(l.look.points); i++ {
		marker, size, color := l.marker(l.look.points[i].style)
		b.Marker(&l.screenFromShape, l.look.points[i].position, marker, size, color)
	}
}
