package glcontext

import (
	"context"
	"regexp"

	"github.com/go-gl/gl/v3.3-core/gl"
)

// Driver is what OpenGL says of itself.
type Driver struct {
	Renderer, Vendor, Version string
	// TextureSide and ViewportSide are the greatest, in pixels.
	TextureSide, ViewportSide int
}

// Describe makes the context if there is none yet, and asks it.
func Describe(ctx context.Context) (d Driver, err error) {
	err = Do(ctx, func() error {
		text := func(name uint32) string { return gl.GoStr(gl.GetString(name)) }
		var texture int32
		var viewport [2]int32
		gl.GetIntegerv(gl.MAX_TEXTURE_SIZE, &texture)
		gl.GetIntegerv(gl.MAX_VIEWPORT_DIMS, &viewport[0])
		d = Driver{text(gl.RENDERER), text(gl.VENDOR), text(gl.VERSION), int(texture), int(min(viewport[0], viewport[1]))}
		return nil
	})
	return d, err
}

// Software reports whether the driver draws on the CPU. OpenGL has no query for that, so it goes by the name.
func (d Driver) Software() bool {
	return regexp.MustCompile(`(?i)llvmpipe|softpipe|swrast|swiftshader|software|basic render`).MatchString(d.Renderer)
}
