package engine

import (
	"image"
	"math"

	"github.com/go-gl/gl/v3.3-core/gl"

	"github.com/stepshade/stepshade/internal/geom"
)

// outlineBuffer has the polygon through which a panel is copied into the picture.
type outlineBuffer struct{ array, id uint32 }

// samplesOf takes a point from the pixels of the picture to the samples of the target.
func (p *pass) samplesOf(pixels geom.UV) geom.UV {
	return pixels.Sub(geom.UV{U: float64(p.origin.X), V: float64(p.origin.Y)}).Scale(float64(p.grid))
}

// outlineBox returns the samples around the panel's outline, which may lie off the target.
func (p *pass) outlineBox() image.Rectangle {
	box := geom.EmptyBox()
	for _, corner := range p.Outline {
		s := p.samplesOf(corner)
		box.Add(geom.Vec{X: s.U, Y: s.V})
	}
	return rectangleAround(box)
}

// copyThroughOutline blends the panel target into the picture.
func (p *pass) copyThroughOutline() error {
	program, err := p.use("panel", "")
	if err != nil {
		return err
	}
	corners := make([][2]float32, len(p.Outline))
	for i, corner := range p.Outline {
		s := p.samplesOf(corner)
		corners[i] = [2]float32{float32(2*s.U/float64(p.size.X) - 1), float32(2*s.V/float64(p.size.Y) - 1)}
	}
	gl.BindFramebuffer(gl.FRAMEBUFFER, p.targets.color.framebuffer)
	program.sample("panel", depthUnit, gl.TEXTURE_2D, p.targets.panel.texture)
	p.drawCorners(gl.TRIANGLE_FAN, corners)
	return nil
}

// drawCorners blends a figure given in clip space, with the panel program and its texture.
func (r *Renderer) drawCorners(figure uint32, corners [][2]float32) {
	if r.outline.array == 0 {
		gl.GenVertexArrays(1, &r.outline.array)
	}
	gl.BindVertexArray(r.outline.array)
	fill(&r.outline.id, gl.ARRAY_BUFFER, corners, gl.STREAM_DRAW)
	gl.VertexAttribPointerWithOffset(0, 2, gl.FLOAT, false, 0, 0)
	gl.EnableVertexAttribArray(0)
	gl.Enable(gl.BLEND)
	gl.BlendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA)
	gl.DrawArrays(figure, 0, int32(len(corners)))
	gl.BindTexture(gl.TEXTURE_2D, 0)
	r.Stats.DrawCalls++
}

func scissor(box image.Rectangle) {
	gl.Scissor(int32(box.Min.X), int32(box.Min.Y), int32(box.Dx()), int32(box.Dy()))
}

// overhang is how far, in pixels, a line or a marker can reach from the point that decides whether it is seen.
func (p *Panel) overhang() int {
	widest := float64(maxMarker)
	if p.Model != nil {
		widest = max(widest, min(p.Model.widestMark*p.PaperScale, maxPaperMark))
	}
	return int(math.Ceil(widest/2)) + 2
}
