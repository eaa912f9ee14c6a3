package section

import (
	"math"

	"github.com/stepshade/stepshade/internal/cdt"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/tess"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// cutter builds the caps of one instance after another.
type cutter struct {
	planes  []plane
	spacing float64 // of the hatching
	caps    int     // so far; the hatching turns from one to the next
	shape   *scene.Shape
	look    *scene.Look
	mesh    cdt.Mesh
}

func (c *cutter) begin(shape *scene.Shape, worldFromShape geom.Transform, planes []scene.Plane, spacing float64) {
	shapeFromWorld, box := worldFromShape.Inverse(), geom.BoxFrom(shape.Bounds)
	c.planes, c.spacing, c.shape, c.look = c.planes[:0], spacing, new(scene.Shape), new(scene.Look)
	for _, p := range planes {
		world := geom.Frame(geom.FromArray(p.Point), geom.FromArray(p.Normal), geom.Vec{})
		own := plane{geom.Frame(shapeFromWorld.Point(world.Origin), shapeFromWorld.Dir(world.Z), shapeFromWorld.Dir(world.X))}
		// The plane moves in a little, past float32 rounding, so that a face that lies in it is cut cleanly.
		own.Origin = box.Center().AddScaled(own.Z, 1e-6*box.Diagonal()-own.height(box.Center()))
		c.planes = append(c.planes, own)
	}
}

func (c *cutter) cut(in scene.Instance, solid scene.Solid, index int) {
	style, p := mainStyle(in, solid), &c.planes[index]
	if style.Hidden {
		return
	}
	var outline [][][3]float32
	for i := range solid.FaceCount {
		face := &in.Shape.Faces[solid.FirstFace+i]
		outline = append(outline, tess.Contours(face.Positions, face.Triangles, func(v uint32) float64 {
			return p.height(geom.From32(face.Positions[v]))
		})...)
	}
	if len(outline) == 0 {
		return
	}
	face := c.fill(p, append(outline, closeGaps(outline)...), geom.BoxFrom(in.Shape.Bounds).Diagonal(), index)
	if len(face.Triangles) == 0 {
		return
	}
	face.ID = solid.ID
	for _, line := range outline {
		for _, piece := range c.trimLine(line, index) {
			face.Edges = append(face.Edges, int32(len(c.shape.Edges)))
			c.shape.Edges, c.look.Edges = append(c.shape.Edges, scene.Edge{Points: piece}), append(c.look.Edges, nil)
		}
	}
	c.shape.Faces, c.look.Faces = append(c.shape.Faces, face), append(c.look.Faces, style)
	c.hatch(&face, p, styles.Style{Curve: hatchPen(style)})
}

// closeGaps joins each loose end of an outline to the nearest loose start, for a solid that is not watertight.
func closeGaps(outline [][][3]float32) (bridges [][][3]float32) {
	balance := map[[3]float32]int{}
	for _, line := range outline {
		balance[line[0]]++
		balance[line[len(line)-1]]--
	}
	var loose [][3]float32
	for _, line := range outline {
		for _, end := range [2][3]float32{line[0], line[len(line)-1]} {
			if balance[end]%2 != 0 {
				loose, balance[end] = append(loose, end), 0
			}
		}
	}
	const searched = 1000 // keeps the work linear on a solid that is all gaps
	for ; len(loose) >= 2; loose = loose[2:] {
		from := geom.From32(loose[0])
		for i := 2; i < min(len(loose), searched); i++ {
			if from.Dist2(geom.From32(loose[i])) < from.Dist2(geom.From32(loose[1])) {
				loose[1], loose[i] = loose[i], loose[1]
			}
		}
		bridges = append(bridges, loose[:2])
	}
	return bridges
}

// fill triangulates closed outlines in a plane, whose origin is within size of all of them.
func (c *cutter) fill(p *plane, outline [][][3]float32, size float64, index int) scene.Face {
	face, unit := scene.Face{Kind: scene.SurfacePlane}, cdt.MaxCoordinate/size
	var points []cdt.Point
	for _, line := range outline {
		for _, point := range line {
			q := p.Local(geom.From32(point))
			grid := func(x float64) int32 {
				return int32(geom.Clamp(math.Round(x*unit), -cdt.MaxCoordinate, cdt.MaxCoordinate))
			}
			points = append(points, cdt.Point{X: grid(q.X), Y: grid(q.Y)})
		}
	}
	c.mesh.Reset()
	vertices := c.mesh.InsertAll(nil, points)
	for _, line := range outline {
		for i := 1; i < len(line); i++ {
			if c.mesh.Constrain(vertices[i-1], vertices[i], 0) != nil {
				return face // a hopeless tangle stays open
			}
		}
		vertices = vertices[len(line):]
	}
	c.mesh.Classify()
	known := map[[3]float32]uint32{}
	for t := range c.mesh.Triangles() {
		var corners []geom.Vec
		for _, v := range [3]cdt.Vertex{t[0], t[2], t[1]} { // the cap faces the side that is cut away
			corners = append(corners, p.Point(geom.Vec{X: float64(c.mesh.At(v).X) / unit, Y: float64(c.mesh.At(v).Y) / unit}))
		}
		corners = c.trimPolygon(corners, index)
		for i := 2; i < len(corners); i++ {
			var triangle [3]uint32
			for j, corner := range [3]geom.Vec{corners[0], corners[i-1], corners[i]} {
				position := corner.Array32()
				if _, found := known[position]; !found {
					known[position] = uint32(len(face.Positions))
					face.Positions, face.Normals = append(face.Positions, position), append(face.Normals, p.Z.Scale(-1).Array32())
				}
				triangle[j] = known[position]
			}
			face.Triangles = append(face.Triangles, triangle)
			face.Area += corners[i-1].Sub(corners[0]).Cross(corners[i].Sub(corners[0])).Len() / 2
		}
	}
	return face
}

// hatch adds lines at 45 degrees, which lean the other way on the next cap, as on a drawing.
func (c *cutter) hatch(face *scene.Face, p *plane, style styles.Style) {
	c.caps++
	across := p.X.AddScaled(p.Y, float64(c.caps%2*2-1)).Unit().Scale(1 / c.spacing)
	levels, lo, hi := make([]float64, len(face.Positions)), math.Inf(1), math.Inf(-1)
	for i, position := range face.Positions {
		levels[i] = across.Dot(geom.From32(position))
		lo, hi = min(lo, levels[i]), max(hi, levels[i])
	}
	for level := math.Ceil(lo); level < hi && hi-lo < 2*hatchLines; level++ {
		for _, line := range tess.Contours(face.Positions, face.Triangles, func(v uint32) float64 { return levels[v] - level }) {
			ends := [][3]float32{line[0], line[len(line)-1]}
			c.shape.Curves, c.look.Curves = append(c.shape.Curves, scene.Curve{Points: ends}), append(c.look.Curves, style)
		}
	}
}
