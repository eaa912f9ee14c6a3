// Package engine draws models with OpenGL 3.3 core, in whatever context is current.
//
// Each panel of a frame is drawn in passes: opaque faces, instanced, with one draw for each shape;
// transparent faces, peeled from back to front; then all lines and markers as one strip, tested
// against the faces' depth. Anti-aliasing is supersampling, since peeling and the lines' test need
// each sample's own depth, which 3.3 cannot give with multisampling. A panel with an outline is drawn
// apart and copied through it.
//
// A Renderer, and the models that it has drawn, belong to one context and its thread.
package engine

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"

	"github.com/go-gl/gl/v3.3-core/gl"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/styles"
)

// Renderer has the programs and buffers that last from frame to frame. The zero value is ready to use.
type Renderer struct {
	// Stats describes the last frame.
	Stats Stats

	programs   map[programKey]*program
	targets    targets
	instances  instanceBuffer
	lines      lineBuffer
	outline    outlineBuffer
	noVertices uint32 // a vertex array, since a core context draws nothing without one
}

// pass is the state of drawing one panel.
type pass struct {
	*Renderer
	*Panel
	view       *camera.Projection // to samples of the target
	size       image.Point        // of the target, in samples
	origin     image.Point        // of the target, in the picture's pixels
	region     image.Rectangle    // the samples that the panel works on
	groups     []*group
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
	if err := r.targets.begin(&r.targets.color, size, f.Background); err != nil {
		return err
	}
	gl.Viewport(0, 0, int32(size.X), int32(size.Y))
	gl.Disable(gl.DITHER)
	gl.BlendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA)

	for i := range f.Panels {
		p := pass{Renderer: r, Panel: &f.Panels[i], size: size, grid: f.grid(), origin: f.Region.Min}
		p.background = cmp.Or(p.Background, f.Background)
		if err := p.draw(ctx); err != nil {
			return errors.Join(err, glError())
		}
	}
	return errors.Join(r.resolve(f.grid(), framebuffer), glError())
}

func (p *pass) draw(ctx context.Context) error {
	p.region = image.Rectangle{Max: p.size}
	if p.Outline != nil {
		box := p.outlineBox()
		if len(p.Outline) < 3 || !box.Overlaps(p.region) {
			return nil
		}
		p.region = box.Inset(-p.overhang() * p.grid).Intersect(p.region)
	}
	gl.Enable(gl.SCISSOR_TEST)
	defer gl.Disable(gl.SCISSOR_TEST)
	scissor(p.region)
	if p.Outline == nil {
		if p.targets.canvas != &p.targets.color {
			p.targets.canvas = &p.targets.color
			if err := p.targets.allocateDepth(&p.targets.depth); err != nil {
				return err
			}
		}
		return p.drawModels(ctx)
	}
	if err := p.targets.begin(&p.targets.panel, p.size, p.Background); err != nil {
		return err
	}
	if err := p.drawModels(ctx); err != nil {
		return err
	}
	return p.copyThroughOutline()
}

func (p *pass) drawModels(ctx context.Context) (err error) {
	if p.Model == nil {
		return nil
	}
	grid := float64(p.grid)
	port := camera.Viewport{Corner: p.samplesOf(p.Viewport.Corner), Right: p.Viewport.Right.Scale(grid), Up: p.Viewport.Up.Scale(grid)}
	if p.view, err = camera.Project(&p.Camera, port, p.Bounds()); err != nil {
		return err
	}
	p.groups = p.Panel.groups()
	for _, g := range p.groups {
		if err := g.prepare(p.view); err != nil {
			return err
		}
	}
	p.placeInstances()
	if err := p.drawOpaque(); err != nil {
		return err
	}
	if err := p.drawSelection(); err != nil {
		return err
	}
	gl.Flush() // the driver rasterises the faces while the lines are laid out
	if err := p.layOutLines(ctx, p.instances.glass.Empty()); err != nil {
		return err
	}
	if p.instances.glass.Empty() {
		return p.drawLines(lineRange{})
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
	case gl.CONTEXT_LOST:
		return errors.New("the OpenGL context was lost, as when the driver restarts")
	}
	return fmt.Errorf("OpenGL error 0x%04x", code)
}

func integer(name uint32) int {
	var value int32
	gl.GetIntegerv(name, &value)
	return int(value)
}
