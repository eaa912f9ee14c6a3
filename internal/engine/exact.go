package engine

import (
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/stroke"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// newExactLook keeps only what is styled, as a presentation area requires.
func (m *Model) newExactLook(shape *scene.Shape, from *scene.Look, measures []faceMeasure) *look {
	l := m.emptyLook()
	inSolid := make([]bool, len(shape.Faces))
	for _, solid := range shape.Solids {
		for i := max(solid.FirstFace, 0); i < min(solid.FirstFace+solid.FaceCount, len(inSolid)); i++ {
			inSolid[i] = true
		}
	}
	edges := edgeSet{shape: shape, from: from, bounded: make([]bool, len(shape.Edges)), seen: map[edgePen]bool{}}
	for i := range shape.Faces {
		face, style := &shape.Faces[i], styleAt(from.Faces, i)
		sides := m.materials.sidesOf(style)
		m.sides = append(m.sides, sides)
		if style.Hidden || style.Front == nil && style.Back == nil {
			continue
		}
		for j, side := range [...]*styles.Surface{style.Front, style.Back} {
			switch opacity := sides[j].color[3]; {
			case side == nil || len(face.Triangles) == 0:
			case opacity == 0:
				l.masks = true
			case opacity == full:
				l.opaque = true
			default:
				l.glass = true
				l.glassBounds.Join(measures[i].bounds)
			}
		}
		f := styledFace{face, style, measures[i].width, !inSolid[i]}
		l.styled = append(l.styled, f)
		l.faceBounds.Join(measures[i].bounds)
		l.addNets(&f)
		f.eachPen(boundaryPen, func(_ *styles.Surface, s lineStyle) { edges.addBoundary(&f, s) })
		if face.Kind != scene.SurfacePlane {
			m.curved = true
			if pen := surfaceCurve(style, silhouettePen); pen != nil {
				l.contours = append(l.contours, contour{face: face, lineStyle: lineStyle{style: pen}})
			}
		}
	}
	edges.addStyled()
	for _, edge := range edges.joined() {
		l.edges = append(l.edges, edge)
		grow(&l.faceBounds, edge.points)
	}
	l.addFreeItems(shape, from, true)
	m.widestMark = max(m.widestMark, widestMark(from))
	return l
}

// widestMark returns the greatest width of a line or size of a marker, on paper.
func widestMark(look *scene.Look) (widest float64) {
	pens := func(list ...*styles.Curve) {
		for _, pen := range list {
			if pen != nil {
				widest = max(widest, pen.Width)
			}
		}
	}
	pens(look.Edges...)
	for _, list := range [...][]styles.Style{look.Faces, look.Curves, look.Points} {
		for _, style := range list {
			if pens(style.Curve); style.Point != nil {
				widest = max(widest, style.Point.Size)
			}
			for _, s := range [...]*styles.Surface{style.Front, style.Back} {
				if s != nil {
					pens(s.Boundary, s.Silhouette, s.Segmentation, s.ControlGrid, s.ParameterLines)
				}
			}
		}
	}
	return widest
}

// edgePen is an edge as drawn with one pen.
type edgePen struct {
	edge int32
	pen  lineStyle
}

// edgeSet collects the styled edges of a shape, each once for each pen.
type edgeSet struct {
	shape   *scene.Shape
	from    *scene.Look
	bounded []bool // a face's boundary style has taken the edge
	seen    map[edgePen]bool
	list    []edgePen
}

func (s *edgeSet) add(edge int32, pen lineStyle) {
	if key := (edgePen{edge, lineStyle{style: pen.style, when: pen.when}}); !s.seen[key] {
		s.seen[key], s.list = true, append(s.list, key)
	}
}

// addBoundary adds a face's edges, but for its seams and those with a style of their own.
func (s *edgeSet) addBoundary(f *styledFace, pen lineStyle) {
	for _, e := range f.face.Edges {
		if own := styleAt(s.from.Edges, int(e)); !s.shape.Edges[e].Seam && (own == nil || own == f.style.Curve) {
			s.bounded[e] = true
			s.add(e, pen)
		}
	}
}

// addStyled adds the other edges that have a curve style, unless all their faces are hidden.
func (s *edgeSet) addStyled() {
	used, shown := make([]bool, len(s.bounded)), make([]bool, len(s.bounded))
	for i := range s.shape.Faces {
		for _, e := range s.shape.Faces[i].Edges {
			used[e], shown[e] = true, shown[e] || !styleAt(s.from.Faces, i).Hidden
		}
	}
	for e := range s.shape.Edges {
		if pen := styleAt(s.from.Edges, e); pen != nil && !s.bounded[e] && used[e] == shown[e] {
			s.add(int32(e), lineStyle{style: pen})
		}
	}
}

// joined strings the edges of each continuous pen together, so that their corners are mitred.
// A dashed edge stays alone, since its pattern starts at its start.
func (s *edgeSet) joined() (lines []line) {
	var pens []lineStyle
	pieces := map[lineStyle][][][3]float32{}
	for _, e := range s.list {
		points := s.shape.Edges[e.edge].Points
		if len(e.pen.style.Dashes) > 0 {
			lines = append(lines, line{points: points, lineStyle: e.pen})
			continue
		}
		if pieces[e.pen] == nil {
			pens = append(pens, e.pen)
		}
		pieces[e.pen] = append(pieces[e.pen], points)
	}
	for _, pen := range pens {
		box := geom.EmptyBox()
		for _, points := range pieces[pen] {
			grow(&box, points)
		}
		for _, points := range stroke.Chain(pieces[pen], 1e-6*box.Diagonal()) {
			lines = append(lines, line{points: points, lineStyle: pen})
		}
	}
	return lines
}
