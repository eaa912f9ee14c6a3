package engine

import (
	"context"
	"errors"
	"unsafe"

	"github.com/go-gl/gl/v3.3-core/gl"

	"github.com/stepshade/stepshade/internal/silhouette"
	"github.com/stepshade/stepshade/internal/stroke"
	"github.com/stepshade/stepshade/scene"
)

// maxLineVertices keeps the strip of one frame to 2 GiB.
const maxLineVertices = 1 << 26

type lineVertex = stroke.Vertex

// lineBuffer has the strip of all lines and markers in view.
type lineBuffer struct {
	stroke.Builder
	tracer    silhouette.Tracer
	away      []bool // which faces of an instance are turned from the eye
	array, id uint32
}

// piece is the vertices that are drawn at a time if nothing needs the whole strip. The driver then
// works while the next piece is laid out, and a large model takes little memory.
const piece = 1 << 16

// layOutLines builds the strip and uploads it. If inPieces, it draws all but the last piece.
func (p *pass) layOutLines(ctx context.Context, inPieces bool) error {
	b := &p.lines
	b.Vertices = b.Vertices[:0]
	b.Width, b.Height = float64(p.size.X), float64(p.size.Y)
	b.Smooth = p.grid > 1
	// Free curves and points go last, so that they win over the edges that they follow.
	for _, free := range [...]bool{false, true} {
		for i := range p.instances.visible {
			if err := ctx.Err(); err != nil {
				return err
			}
			if l := p.layoutOf(&p.instances.visible[i]); free {
				l.addFreeItems()
			} else {
				l.addOutlines()
			}
			if len(b.Vertices) > maxLineVertices {
				return errors.New("there are too many lines to draw: hide the edges and silhouettes")
			}
			if inPieces && len(b.Vertices) > piece {
				p.uploadLines()
				if err := p.drawLines(lineRange{}); err != nil {
					return err
				}
				gl.Flush()
				b.Vertices = b.Vertices[:0]
			}
		}
	}
	p.uploadLines()
	return nil
}

func (p *pass) uploadLines() {
	b := &p.lines
	if p.seeThrough() {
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
}

func (p *pass) seeThrough() bool { return p.Ghost >= 1 || p.Camera.Hiding == scene.NoFacesHide }

// lineRange narrows the lines that are drawn to those behind glass and, of those, between two
// peeled layers. A nil surface sets no limit.
type lineRange struct{ glass, farther, nearer *surface }

// drawLines draws the lines in a range that are in front of the depth target.
func (p *pass) drawLines(r lineRange) error {
	if len(p.lines.Vertices) == 0 {
		return nil
	}
	features, ghost := "", p.Ghost
	if r.glass != nil {
		features, ghost = "BEHIND_GLASS", 0
	}
	if r.farther != nil {
		features += " BETWEEN_LAYERS"
	}
	program, err := p.use("line", features)
	if err != nil {
		return err
	}
	gl.BindFramebuffer(gl.FRAMEBUFFER, p.targets.canvas.framebuffer)
	gl.Uniform2f(program.at("size"), float32(p.size.X), float32(p.size.Y))
	gl.Uniform1f(program.at("ghost"), float32(ghost))
	program.sample("depths", depthUnit, gl.TEXTURE_2D, p.targets.depth.texture)
	if r.glass != nil {
		program.sample("glassDepths", glassDepthUnit, gl.TEXTURE_2D, r.glass.texture)
	}
	if r.farther != nil {
		program.sample("fartherLayer", fartherUnit, gl.TEXTURE_2D, r.farther.texture)
		program.sample("nearerLayer", nearerUnit, gl.TEXTURE_2D, r.nearer.texture)
	}
	gl.Enable(gl.BLEND)
	gl.BindVertexArray(p.lines.array)
	gl.DrawArrays(gl.TRIANGLE_STRIP, 0, int32(len(p.lines.Vertices)))
	p.Stats.DrawCalls++
	return nil
}
