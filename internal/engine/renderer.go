// Package engine draws models with OpenGL 3.3 core, in whatever context is current.
//
// Each panel of a frame is drawn in passes: opaque faces, instanced, with one draw for each shape;
// transparent faces, peeled from back to front; then all lines and markers as one strip, tested
// against the faces' depth. Anti-aliasing is supersampling, since peeling and the lines' test need
// each sample's own depth, which 3.3 cannot give with multisampling.
//
// A Renderer, and the models that it has drawn, belong to one context and its thread.
package engine

import (
	"context"
	"errors"
	"fmt"
	"image"

	"github.com/go-gl/gl/v3.3-core/gl"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/styles"
)

// Renderer has the programs and buffers that last from frame to frame. The zero value is ready to use.
type Renderer struct {
	// Stats describes the last frame.
	Stats Stats

	programs  map[programKey]*program
	targets   targets
	instances instanceBuffer
	lines     lineBuffer
}

// pass is the state of drawing one panel.
type pass struct {
	*Renderer
	*Panel
	view       *camera.Projection // to samples of the target
	size       image.Point        // of the target, in samples
	grid       int
	background *styles.Color
}

// Draw draws a frame into the bottom-left corner of a framebuffer, with premultiplied alpha.
func (r *Renderer) Draw(ctx context.Context, f *Frame, framebuffer uint32) error {
	r.Stats = Stats{}
	size := f.Region.Size().Mul(f.grid())
	if limit := maxTargetSide(); size.X > limit || size.Y > limit || f.Region.Empty() {
		return fmt.Errorf("cannot draw %dx%d samples at once: the limit is 1 to %d a side", size.X, size.Y, limit)
	}
	if err := r.targets.resize(size); err != nil {
		return err
	}
	gl.BindFramebuffer(gl.FRAMEBUFFER, r.targets.color.framebuffer)
	gl.Viewport(0, 0, int32(size.X), int32(size.Y))
	gl.Disable(gl.DITHER)
	gl.BlendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA)
	gl.ClearColor(0, 0, 0, 0)
	if f.Background != nil {
		c := bytesOf(*f.Background, 1)
		gl.ClearColor(float32(c[0])/255, float32(c[1])/255, float32(c[2])/255, 1)
	}
	gl.Clear(gl.COLOR_BUFFER_BIT)

	for i := range f.Panels {
		p := pass{Renderer: r, Panel: &f.Panels[i], size: size, grid: f.grid(), background: f.Background}
		if err := p.draw(ctx, f.Region.Min); err != nil {
			return errors.Join(err, glError())
		}
	}
	r.targets.resolve(f.grid(), framebuffer)
	return glError()
}

func (p *pass) draw(ctx context.Context, origin image.Point) (err error) {
	grid := float64(p.grid)
	port := camera.Viewport{
		Corner: p.Viewport.Corner.Sub(geom.UV{U: float64(origin.X), V: float64(origin.Y)}).Scale(grid),
		Right:  p.Viewport.Right.Scale(grid),
		Up:     p.Viewport.Up.Scale(grid),
	}
	if p.view, err = camera.Project(&p.Camera, port, p.Model.Bounds(p.Layers)); err != nil {
		return err
	}
	if err := p.Model.upload(); err != nil {
		return err
	}
	p.placeInstances()
	if err := p.drawOpaque(); err != nil {
		return err
	}
	gl.Flush() // the driver rasterises the faces while the lines are laid out
	if err := p.layOutLines(ctx); err != nil {
		return err
	}
	if p.instances.glass.Empty() {
		return p.drawLines(p.targets.depth, nil)
	}
	return p.drawGlassAndLines(ctx)
}

// glError returns the first error since it was last called, and clears the rest.
func glError() error {
	code := gl.GetError()
	// There is one flag for each kind of error. A lost context reports one for ever.
	for i := 0; code != gl.NO_ERROR && i < 8; i++ {
		gl.GetError()
	}
	switch code {
	case gl.NO_ERROR:
		return nil
	case gl.OUT_OF_MEMORY:
		return errors.New("OpenGL ran out of memory")
	}
	return fmt.Errorf("OpenGL error 0x%04x", code)
}

func integer(name uint32) int {
	var value int32
	gl.GetIntegerv(name, &value)
	return int(value)
}
