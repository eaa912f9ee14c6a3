package engine

import (
	"fmt"
	"image"

	"github.com/go-gl/gl/v3.3-core/gl"
)

// surface is a texture and a framebuffer that draws into it. The zero value has no storage yet.
type surface struct {
	texture, framebuffer uint32
	size                 image.Point
}

// targets are what a frame is drawn into.
type targets struct {
	color  surface // with no depth attached, a pass can read any depth texture
	depth  surface // of the opaque faces. Each depth surface's framebuffer draws into color too.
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
	internal, format, kind := int32(gl.RGBA8), uint32(gl.RGBA), uint32(gl.UNSIGNED_BYTE)
	if attachment == gl.DEPTH_ATTACHMENT {
		internal, format, kind = gl.DEPTH_COMPONENT32F, gl.DEPTH_COMPONENT, gl.FLOAT
	}
	gl.BindTexture(gl.TEXTURE_2D, s.texture)
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
	gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
	gl.TexImage2D(gl.TEXTURE_2D, 0, internal, int32(size.X), int32(size.Y), 0, format, kind, nil)
	gl.FramebufferTexture2D(gl.FRAMEBUFFER, attachment, gl.TEXTURE_2D, s.texture, 0)
	gl.BindTexture(gl.TEXTURE_2D, 0)
}

func (t *targets) resize(size image.Point) error {
	t.color.allocate(size, gl.COLOR_ATTACHMENT0)
	return t.allocateDepth(&t.depth)
}

// allocateDepth gives a depth surface the size of the colour one, and leaves it bound.
func (t *targets) allocateDepth(s *surface) error {
	s.allocate(t.color.size, gl.DEPTH_ATTACHMENT)
	gl.FramebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, t.color.texture, 0)
	err := glError()
	if status := gl.CheckFramebufferStatus(gl.FRAMEBUFFER); err == nil && status != gl.FRAMEBUFFER_COMPLETE {
		err = fmt.Errorf("framebuffer status 0x%04x", status)
	}
	if err != nil {
		size := s.size
		s.size, t.color.size = image.Point{}, image.Point{} // so that the next frame tries afresh
		return fmt.Errorf("cannot make a target of %dx%d samples: %w", size.X, size.Y, err)
	}
	return nil
}

// resolve averages each pixel's samples into a framebuffer. A linear blit to half the size is an exact box filter.
func (t *targets) resolve(grid int, framebuffer uint32) {
	from, pixels := &t.color, t.color.size.Div(grid)
	if grid == 4 {
		t.halved.allocate(pixels.Mul(2), gl.COLOR_ATTACHMENT0)
		blit(from, t.halved.framebuffer, t.halved.size)
		from = &t.halved
	}
	blit(from, framebuffer, pixels)
}

func blit(from *surface, to uint32, size image.Point) {
	gl.BindFramebuffer(gl.READ_FRAMEBUFFER, from.framebuffer)
	gl.BindFramebuffer(gl.DRAW_FRAMEBUFFER, to)
	gl.BlitFramebuffer(0, 0, int32(from.size.X), int32(from.size.Y), 0, 0, int32(size.X), int32(size.Y), gl.COLOR_BUFFER_BIT, gl.LINEAR)
}
