package engine

import (
	"cmp"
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
	sorted := !p.seeThrough() && len(p.lines.Vertices) > 0
	scissor(p.instances.glass)
	var front *surface
	if sorted {
		var err error
		if front, err = p.drawCoveredLines(); err != nil {
			return err
		}
	}
	if err := p.peel(ctx, front); err != nil {
		return err
	}
	if sorted {
		if err := p.addGlassDepth(&p.targets.depth); err != nil {
			return err
		}
	}
	scissor(p.region)
	return p.drawLines(lineRange{})
}

// drawCoveredLines puts the lines that glass covers behind all of it. An exact model is worth a pass
// of lines for each layer: for that it draws none, and returns the depth of the nearest glass.
func (p *pass) drawCoveredLines() (front *surface, err error) {
	if front = &p.targets.peel[0]; p.Model.exact {
		front = &p.targets.front
	}
	if err := p.targets.allocateDepth(front); err != nil {
		return nil, err
	}
	scissor(p.region) // lines look at the samples round about
	gl.Clear(gl.DEPTH_BUFFER_BIT)
	scissor(p.instances.glass)
	if err := p.addGlassDepth(front); err != nil || p.Model.exact {
		return front, err
	}
	return nil, p.drawLines(lineRange{glass: front})
}

// addGlassDepth lets the nearest transparent faces into a depth surface.
func (p *pass) addGlassDepth(depth *surface) error {
	gl.BindFramebuffer(gl.FRAMEBUFFER, depth.framebuffer)
	gl.Disable(gl.BLEND)
	return p.drawGlass(faceDraw{depthTest: gl.LESS})
}

// peel paints the layers. Unless front is nil, the lines behind it are drawn in between.
func (p *pass) peel(ctx context.Context, front *surface) error {
	var query uint32
	gl.GenQueries(1, &query)
	defer gl.DeleteQueries(1, &query)
	defer gl.ClearDepth(1)
	gl.ClearDepth(0)
	gl.Enable(gl.BLEND)

	d := faceDraw{peeled: &p.targets.depth, gap: contactGap * p.view.DepthUnit}
	for layer := range maxLayers + 1 {
		target := &p.targets.peel[layer%2]
		if err := cmp.Or(ctx.Err(), p.targets.allocateDepth(target)); err != nil {
			return err
		}
		gl.Clear(gl.DEPTH_BUFFER_BIT)
		found, err := layer == maxLayers, error(nil)
		if !found {
			found, err = p.findLayer(d, query)
		}
		if err == nil && front != nil {
			err = p.drawLines(lineRange{front, d.peeled, target})
			gl.BindFramebuffer(gl.FRAMEBUFFER, target.framebuffer)
		}
		if err != nil || !found {
			return err
		}
		if d.color, d.depthTest = true, gl.EQUAL; layer == maxLayers {
			d.depthTest = gl.ALWAYS
		} else {
			p.Stats.TransparentLayers++
		}
		if err := p.drawGlass(d); err != nil {
			return err
		}
		d = faceDraw{peeled: target}
	}
	return nil
}

// findLayer writes the depth of the farthest glass that is left, and reports whether there is any.
func (p *pass) findLayer(d faceDraw, query uint32) (bool, error) {
	d.depthTest = gl.GREATER
	gl.BeginQuery(gl.ANY_SAMPLES_PASSED, query)
	err := p.drawGlass(d)
	gl.EndQuery(gl.ANY_SAMPLES_PASSED)
	var found uint32
	gl.GetQueryObjectuiv(query, gl.QUERY_RESULT, &found)
	return found != 0, err
}
