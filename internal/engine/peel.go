package engine

import (
	"context"

	"github.com/go-gl/gl/v3.3-core/gl"
)

// Transparent faces are sorted per sample by depth peeling (Everitt, "Interactive order-independent
// transparency", 2001), here from back to front so that each layer blends straight into the picture.
// One pass finds the farthest depth in front of the last layer, and a second paints what lies there.

// maxLayers bounds the passes. Whatever is in front of that many layers is blended in the file's order.
const maxLayers = 24

// contactGap is in samples. A transparent face that touches an opaque one counts as behind it.
const contactGap = 0.02

// drawGlassAndLines draws the lines that transparent faces cover, those faces, and then the other lines.
func (p *pass) drawGlassAndLines(ctx context.Context) error {
	if p.SeeThrough || len(p.lines.Vertices) == 0 {
		if err := p.peel(ctx); err != nil {
			return err
		}
		return p.drawLines(p.targets.depth, nil)
	}
	front := &p.targets.peel[0]
	if err := p.targets.allocateDepth(front); err != nil {
		return err
	}
	gl.Clear(gl.DEPTH_BUFFER_BIT)
	if err := p.addGlassDepth(*front); err != nil {
		return err
	}
	if err := p.drawLines(p.targets.depth, front); err != nil {
		return err
	}
	if err := p.peel(ctx); err != nil {
		return err
	}
	if err := p.addGlassDepth(p.targets.depth); err != nil {
		return err
	}
	return p.drawLines(p.targets.depth, nil)
}

// addGlassDepth lets the nearest transparent faces into a depth surface.
func (p *pass) addGlassDepth(depth surface) error {
	gl.BindFramebuffer(gl.FRAMEBUFFER, depth.framebuffer)
	if _, err := p.useFaces("", faintest, full-1); err != nil {
		return err
	}
	gl.Disable(gl.BLEND)
	p.drawRuns(p.instances.glassRuns, gl.LESS, false)
	return nil
}

// clipToGlass limits drawing to where there are transparent faces, until the returned function is called.
func (p *pass) clipToGlass() (undo func()) {
	box := p.instances.glass
	gl.Enable(gl.SCISSOR_TEST)
	gl.Scissor(int32(box.Min.X), int32(box.Min.Y), int32(box.Dx()), int32(box.Dy()))
	return func() { gl.Disable(gl.SCISSOR_TEST) }
}

func (p *pass) peel(ctx context.Context) error {
	program, err := p.useFaces("PEEL", faintest, full-1)
	if err != nil {
		return err
	}
	var query uint32
	gl.GenQueries(1, &query)
	defer gl.DeleteQueries(1, &query)
	defer p.clipToGlass()()
	defer gl.ClearDepth(1)
	gl.ClearDepth(0)
	gl.Enable(gl.BLEND)

	runs, behind, gap := p.instances.glassRuns, &p.targets.depth, contactGap*p.view.DepthUnit
	for layer := range maxLayers + 1 {
		if err := ctx.Err(); err != nil {
			return err
		}
		target := &p.targets.peel[layer%2]
		if err := p.targets.allocateDepth(target); err != nil {
			return err
		}
		program.sample("peeled", depthUnit, gl.TEXTURE_2D, behind.texture)
		gl.Uniform1f(program.at("peelGap"), float32(gap))
		if layer == maxLayers {
			p.drawRuns(runs, gl.ALWAYS, true)
			break
		}
		gl.Clear(gl.DEPTH_BUFFER_BIT)
		gl.BeginQuery(gl.ANY_SAMPLES_PASSED, query)
		p.drawRuns(runs, gl.GREATER, false)
		gl.EndQuery(gl.ANY_SAMPLES_PASSED)
		var found uint32
		if gl.GetQueryObjectuiv(query, gl.QUERY_RESULT, &found); found == 0 {
			break
		}
		p.drawRuns(runs, gl.EQUAL, true)
		p.Stats.TransparentLayers++
		behind, gap = target, 0
	}
	return nil
}
