package engine

import (
	"math"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// look is what one set of styles shows of a shape.
type look struct {
	firstSide                     int // in the model's table
	opaque, glass                 bool
	closed                        bool          // its shape is, and none of its faces is hidden
	measures                      []faceMeasure // of the shape's faces; nil in an exact model
	masks                         bool          // some side is styled but not painted
	styled                        []styledFace
	edges, curves                 []line
	nets                          []line // segmentation curves and control grids
	styledIsolines, plainIsolines lazyLines
	contours                      []contour
	points                        []point
	// In the shape's coordinates. Edges count as faces.
	faceBounds, curveBounds, pointBounds, glassBounds geom.Box
}

// lineStyle is all that decides the pen of a line.
type lineStyle struct {
	style *styles.Curve // nil if the file gives none
	paint styles.Color  // of the face that it lies on
	// room is the size in millimetres of the detail that it outlines. Lines fade when that gets small.
	room  float64
	light bool // it yields to the lines around it
	when  condition
}

type line struct {
	points [][3]float32
	lineStyle
	// between has the indices, from 1, of an edge's faces. It is zero unless there are just two.
	between [2]int32
}

// contour is a curved face, which may have a silhouette.
type contour struct {
	face *scene.Face
	lineStyle
	cone *cone // nil in an exact model
}

type point struct {
	position [3]float32
	style    *styles.Point
}

// styleAt lets a look be shorter than its shape, or absent, as in a scene made by hand.
func styleAt[T styles.Style | *styles.Curve](list []T, i int) (style T) {
	if i < len(list) {
		return list[i]
	}
	return style
}

func (m *Model) emptyLook() *look {
	empty := geom.EmptyBox()
	return &look{firstSide: len(m.sides), faceBounds: empty, curveBounds: empty, pointBounds: empty, glassBounds: empty}
}

func (m *Model) newLook(shape *scene.Shape, from *scene.Look, measures []faceMeasure) *look {
	if from == nil {
		from = &scene.Look{}
	}
	if m.exact {
		return m.newExactLook(shape, from, measures)
	}
	l := m.emptyLook()
	l.measures, l.closed = measures, isClosed(shape, measures)
	l.styled = make([]styledFace, 0, len(shape.Faces))
	for i := range shape.Faces {
		face, style := &shape.Faces[i], styleAt(from.Faces, i)
		sides := sidesOf(style)
		m.sides = append(m.sides, sides)
		if style.Hidden || len(face.Triangles) == 0 {
			l.closed = l.closed && !style.Hidden
			continue
		}
		if side := style.Painted(); side != nil && side.Texture != nil {
			m.textures.add(len(m.sides)-1, face, side.Texture)
		}
		l.styled = append(l.styled, styledFace{face: face, style: style, width: measures[i].width})
		l.addNets(&l.styled[len(l.styled)-1])
		l.faceBounds.Join(measures[i].bounds)
		if sides.opaque() {
			l.opaque = true
		} else {
			l.glass = true
			l.glassBounds.Join(measures[i].bounds)
		}
		if face.Kind != scene.SurfacePlane {
			s := lineStyle{style: surfaceCurve(style, silhouettePen), paint: paintOf(style), room: measures[i].width}
			l.contours = append(l.contours, contour{face, s, &measures[i].cone})
		}
	}
	l.addEdges(shape, from, measures)
	l.addFreeItems(shape, from, false)
	return l
}

func (l *look) addFreeItems(shape *scene.Shape, from *scene.Look, onlyStyled bool) {
	for i, curve := range shape.Curves {
		if style := styleAt(from.Curves, i); !style.Hidden && (style.Curve != nil || !onlyStyled) {
			l.curves = append(l.curves, line{points: curve.Points, lineStyle: lineStyle{style: style.Curve}})
			grow(&l.curveBounds, curve.Points)
		}
	}
	for i, p := range shape.Points {
		if style := styleAt(from.Points, i); !style.Hidden && (style.Point != nil || !onlyStyled) {
			l.points = append(l.points, point{p.Position, style.Point})
			l.pointBounds.Add(geom.From32(p.Position))
		}
	}
}

// addEdges keeps the edges that are not seams and bound a face that is shown, or no face at all.
func (l *look) addEdges(shape *scene.Shape, from *scene.Look, measures []faceMeasure) {
	type neighbours struct {
		lineStyle
		used, shown      bool
		widest, shortest float64
		faces            [2]int32
		count            int
	}
	around := make([]neighbours, len(shape.Edges))
	for i := range shape.Faces {
		style := styleAt(from.Faces, i)
		boundary := surfaceCurve(style, boundaryPen)
		for _, e := range shape.Faces[i].Edges {
			n := &around[e]
			n.faces[n.count%2] = int32(i + 1)
			n.count++
			if n.used = true; style.Hidden {
				continue
			}
			if !n.shown || measures[i].width > n.widest {
				n.widest, n.paint = measures[i].width, paintOf(style)
			}
			if !n.shown || measures[i].length < n.shortest {
				n.shortest = measures[i].length
			}
			if n.shown = true; n.style == nil {
				n.style = boundary
			}
		}
	}
	l.edges = make([]line, 0, len(around))
	for i, n := range around {
		edge := &shape.Edges[i]
		if edge.Seam || n.used && !n.shown {
			continue
		}
		// An edge is crowded if it has only narrow faces beside it, or bounds a tiny one.
		if n.room = min(n.widest, n.shortest); !n.used {
			n.room, n.paint = math.Inf(1), neutral
		}
		if n.style == nil {
			n.style = distinct(styleAt(from.Edges, i), n.paint)
		}
		if n.count != 2 {
			n.faces = [2]int32{}
		}
		l.edges = append(l.edges, line{edge.Points, n.lineStyle, n.faces})
		grow(&l.faceBounds, edge.Points)
	}
}

// surfaceCurve returns a wireframe style of either side of a face, the front for choice.
func surfaceCurve(style styles.Style, pick func(*styles.Surface) *styles.Curve) *styles.Curve {
	for _, side := range [...]*styles.Surface{style.Front, style.Back} {
		if side != nil && pick(side) != nil {
			return pick(side)
		}
	}
	return nil
}

func grow(box *geom.Box, points [][3]float32) {
	for _, p := range points {
		box.Add(geom.From32(p))
	}
}

// faceMeasure is the rough size of a face.
type faceMeasure struct {
	bounds        geom.Box
	length, width float64
	cone          cone
	volume        float64
}

func measureFaces(shape *scene.Shape) []faceMeasure {
	measures := make([]faceMeasure, len(shape.Faces))
	for i := range measures {
		face, m := &shape.Faces[i], &measures[i]
		m.bounds = geom.EmptyBox()
		grow(&m.bounds, face.Positions)
		m.cone, m.volume = measureTriangles(face, m.bounds)
		if m.length = m.bounds.Diagonal(); m.length == 0 { // it failed, and its edges are all there is to see
			m.length = math.Inf(1)
		}
		if m.width = m.length; face.Area > 0 {
			m.width = face.Area / m.length
		}
	}
	return measures
}
