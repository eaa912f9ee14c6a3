package engine

import (
	"context"
	"errors"
	"unsafe"

	"github.com/go-gl/gl/v3.3-core/gl"

	"github.com/stepshade/stepshade/internal/silhouette"
	"github.com/stepshade/stepshade/internal/stroke"
)

// lineLift is how far a line comes forward of its face, in samples. A wall hides lines if it is thicker.
const lineLift = 0.05

// maxLineVertices keeps the strip of one frame to 2 GiB.
const maxLineVertices = 1 << 26

type lineVertex = stroke.Vertex

// lineBuffer has the strip of all lines and markers in view.
type lineBuffer struct {
	stroke.Builder
	tracer    silhouette.Tracer
	array, id uint32
}

// layOutLines builds the strip and uploads it.
func (p *pass) layOutLines(ctx context.Context) error {
	b := &p.lines
	b.Vertices = b.Vertices[:0]
	b.Width, b.Height = float64(p.size.X), float64(p.size.Y)
	b.Smooth, b.Lift = p.grid > 1, lineLift*p.view.DepthUnit
	// Free curves and points go last, so that they win over the edges that they follow.
	for _, add := range [...]func(*visibleInstance){p.addOutlines, p.addFreeItems} {
		for i := range p.instances.visible {
			if err := ctx.Err(); err != nil {
				return err
			}
			if add(&p.instances.visible[i]); len(b.Vertices) > maxLineVertices {
				return errors.New("there are too many lines to draw: hide the edges and silhouettes")
			}
		}
	}
	if p.SeeThrough {
		for i := range b.Vertices {
			b.Vertices[i].Anchor[2] = -1
		}
	}

	if b.array == 0 {
		gl.GenVertexArrays(1, &b.array)
	}
	gl.BindVertexArray(b.array)
	fill(&b.id, gl.ARRAY_BUFFER, b.Vertices, gl.STREAM_DRAW)
	var v lineVertex
	const stride = int32(unsafe.Sizeof(v))
	gl.VertexAttribPointerWithOffset(0, 2, gl.FLOAT, false, stride, unsafe.Offsetof(v.Position))
	gl.VertexAttribPointerWithOffset(1, 3, gl.FLOAT, false, stride, unsafe.Offsetof(v.Anchor))
	gl.VertexAttribPointerWithOffset(2, 2, gl.FLOAT, false, stride, unsafe.Offsetof(v.Inset))
	gl.VertexAttribPointerWithOffset(3, 4, gl.UNSIGNED_BYTE, true, stride, unsafe.Offsetof(v.Color))
	for a := range uint32(4) {
		gl.EnableVertexAttribArray(a)
	}
	return nil
}

func (p *pass) addOutlines(v *visibleInstance) {
	b, screenFromShape := &p.lines, p.view.ScreenFromEye.Mul(&v.eyeFromShape)
	if p.Layers&Silhouettes != 0 && len(v.look.contours) > 0 {
		shapeFromEye := v.eyeFromShape.Inverse()
		viewer := silhouette.Viewer{Vec: shapeFromEye.Dir(p.view.Viewer).Unit()}
		if p.view.Perspective {
			viewer = silhouette.Viewer{Vec: shapeFromEye.Point(p.view.Viewer), Perspective: true}
		}
		for i := range v.look.contours {
			c := &v.look.contours[i]
			if pen, drawn := p.outlinePen(&c.lineStyle, v.scale); drawn {
				b.tracer.Trace(c.face, viewer, func(points [][3]float32) { b.Polyline(&screenFromShape, points, &pen) })
			}
		}
	}
	for i := 0; p.Layers&Edges != 0 && i < len(v.look.edges); i++ {
		edge := &v.look.edges[i]
		if pen, drawn := p.outlinePen(&edge.lineStyle, v.scale); drawn {
			b.Polyline(&screenFromShape, edge.points, &pen)
		}
	}
}

func (p *pass) addFreeItems(v *visibleInstance) {
	screenFromShape := p.view.ScreenFromEye.Mul(&v.eyeFromShape)
	for i := 0; p.Layers&Curves != 0 && i < len(v.look.curves); i++ {
		pen := p.curvePen(v.look.curves[i].style)
		p.lines.Polyline(&screenFromShape, v.look.curves[i].points, &pen)
	}
	for i := 0; p.Layers&Points != 0 && i < len(v.look.points); i++ {
		marker, size, color := p.marker(v.look.points[i].style)
		p.lines.Marker(&screenFromShape, v.look.points[i].position, marker, size, color)
	}
}

// drawLines draws the lines that are in front of depth and, unless glass is nil, behind glass.
func (p *pass) drawLines(depth surface, glass *surface) error {
	if len(p.lines.Vertices) == 0 {
		return nil
	}
	features := ""
	if glass != nil {
		features = "BEHIND_GLASS"
		defer p.clipToGlass()()
	}
	program, err := p.use("line", features)
	if err != nil {
		return err
	}
	gl.BindFramebuffer(gl.FRAMEBUFFER, p.targets.color.framebuffer)
	gl.Uniform2f(program.at("size"), float32(p.size.X), float32(p.size.Y))
	program.sample("depths", depthUnit, gl.TEXTURE_2D, depth.texture)
	if glass != nil {
		program.sample("glassDepths", glassDepthUnit, gl.TEXTURE_2D, glass.texture)
	}
	gl.Enable(gl.BLEND)
	gl.BindVertexArray(p.lines.array)
	gl.DrawArrays(gl.TRIANGLE_STRIP, 0, int32(len(p.lines.Vertices)))
	p.Stats.DrawCalls++
	return nil
}
