package engine

import (
	"fmt"
	"image"

	"github.com/go-gl/gl/v3.3-core/gl"

	"github.com/stepshade/stepshade/styles"
)

// surface is a texture and a framebuffer that draws into it. The zero value has no storage yet.
type surface struct {
	texture, framebuffer uint32
	size                 image.Point
}

// targets are what a frame is drawn into.
type targets struct {
	color  surface  // with no depth attached, a pass can read any depth texture
	panel  surface  // for a panel with an outline, before it is copied into color
	canvas *surface // the one of those two that is being drawn
	front  surface  // the depth of the nearest glass
	depth  surface  // of the opaque faces. Each depth surface's framebuffer draws into the canvas too.
	peel   [2]surface
	halved surface // between 16 samples and 4
	output surface // for pictures that are read back
}

func maxTargetSide() int {
	var viewport [2]int32
	gl.GetIntegerv(gl.MAX_VIEWPORT_DIMS, &viewport[0])
	return min(integer(gl.MAX_TEXTURE_SIZE), int(viewport[0]), int(viewport[1]))
}

// allocate gives the surface storage of a size, and leaves its framebuffer bound.
func (s *surface) allocate(size image.Point, attachment uint32) {
	if s.texture == 0 {
		gl.GenTextures(1, &s.texture)
		gl.GenFramebuffers(1, &s.framebuffer)
	}
	gl.BindFramebuffer(gl.FRAMEBUFFER, s.framebuffer)
	if s.size == size {
		return
	}
	s.size = size
	internal, format, kind, filter := int32(gl.RGBA8), uint32(gl.RGBA), uint32(gl.UNSIGNED_BYTE), int32(gl.LINEAR)
	if attachment == gl.DEPTH_ATTACHMENT {
		internal, format, kind, filter = gl.DEPTH_COMPONENT32F, gl.DEPTH_COMPONENT, gl.FLOAT, gl.NEAREST
	}
	gl.BindTexture(gl.TEXTURE_2D, s.texture)
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter)
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, filter)
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE)
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE)
	gl.TexImage2D(gl.TEXTURE_2D, 0, internal, int32(size.X), int32(size.Y), 0, format, kind, nil)
	gl.FramebufferTexture2D(gl.FRAMEBUFFER, attachment, gl.TEXTURE_2D, s.texture, 0)
	gl.BindTexture(gl.TEXTURE_2D, 0)
}

// begin makes a colour surface the canvas, and clears it within the scissor box.
func (t *targets) begin(canvas *surface, size image.Point, background *styles.Color) error {
	t.canvas = canvas
	canvas.allocate(size, gl.COLOR_ATTACHMENT0)
	if err := t.allocateDepth(&t.depth); err != nil {
		return err
	}
	gl.ClearColor(0, 0, 0, 0)
	if background != nil {
		c := bytesOf(*background, 1)
		gl.ClearColor(float32(c[0])/255, float32(c[1])/255, float32(c[2])/255, 1)
	}
	gl.Clear(gl.COLOR_BUFFER_BIT)
	return nil
}

// allocateDepth gives a depth surface the size of the canvas, and leaves it bound.
func (t *targets) allocateDepth(s *surface) error {
	s.allocate(t.canvas.size, gl.DEPTH_ATTACHMENT)
	gl.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, t.canvas.texture, 0)
	err := glError()
	if status := gl.CheckFramebufferStatus(gl.FRAMEBUFFER); err == nil && status != gl.FRAMEBUFFER_COMPLETE {
		err = fmt.Errorf("framebuffer status 0x%04x", status)
	}
	if err != nil {
		size := s.size
		s.size, t.canvas.size = image.Point{}, image.Point{} // so that the next frame tries afresh
		return fmt.Errorf("cannot make a target of %dx%d samples: %w", size.X, size.Y, err)
	}
	return nil
}

// resolve averages each pixel's samples into a framebuffer.
func (r *Renderer) resolve(grid int, framebuffer uint32) error {
	t := &r.targets
	from, pixels := &t.color, t.color.size.Div(grid)
	if grid == 4 {
		t.halved.allocate(pixels.Mul(2), gl.COLOR_ATTACHMENT0)
		if err := r.copy(from, t.halved.framebuffer, image.Rectangle{Max: t.halved.size}); err != nil {
			return err
		}
		from = &t.halved
	}
	return r.copy(from, framebuffer, image.Rectangle{Max: pixels})
}

// copy stretches a surface over a place in a framebuffer. It has a program of its own, because Mesa
// compiles the one behind a scaling blit anew in each process, which takes longer than a picture does.
func (r *Renderer) copy(from *surface, to uint32, place image.Rectangle) error {
	gl.BindFramebuffer(gl.FRAMEBUFFER, to)
	if place.Size() == from.size && integer(gl.SAMPLE_BUFFERS) == 0 { // a driver may force samples on a window
		gl.BindFramebuffer(gl.READ_FRAMEBUFFER, from.framebuffer)
		gl.BlitFramebuffer(0, 0, int32(from.size.X), int32(from.size.Y),
			int32(place.Min.X), int32(place.Min.Y), int32(place.Max.X), int32(place.Max.Y), gl.COLOR_BUFFER_BIT, gl.NEAREST)
		return nil
	}
	program, err := r.use("copy", "")
	if err != nil {
		return err
	}
	program.sample("source", depthUnit, gl.TEXTURE_2D, from.texture)
	if r.noVertices == 0 {
		gl.GenVertexArrays(1, &r.noVertices)
	}
	gl.BindVertexArray(r.noVertices)
	gl.Viewport(int32(place.Min.X), int32(place.Min.Y), int32(place.Dx()), int32(place.Dy()))
	gl.Disable(gl.BLEND)
	gl.DrawArrays(gl.TRIANGLES, 0, 3)
	gl.BindTexture(gl.TEXTURE_2D, 0)
	return nil
}
