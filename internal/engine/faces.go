package engine

import (
	"unsafe"

	"github.com/go-gl/gl/v3.3-core/gl"
)

// rankDepth is how far the largest face yields to the smallest, in samples. Where faces coincide,
// as a label does with its case, the smaller then wins instead of both flickering. Each step of rank
// is a few times the rasteriser's rounding, and the whole is too little to see.
const rankDepth = rankSteps / 96.0

var shadingFeatures = map[Shading]string{Studio: "STUDIO", Normals: "NORMALS"}

// faceDraw is one pass over some faces. It writes depth.
type faceDraw struct {
	lowest, highest int32 // the opacities that are drawn
	depthTest       uint32
	color           bool
	// peeled, if not nil, keeps only what is in front of it by more than gap.
	peeled *surface
	gap    float64
}

// drawOpaque draws the opaque faces, and leaves their depth in the depth target.
func (p *pass) drawOpaque() error {
	gl.BindFramebuffer(gl.FRAMEBUFFER, p.targets.depth.framebuffer)
	gl.ClearDepth(1)
	gl.Clear(gl.DEPTH_BUFFER_BIT)
	gl.Disable(gl.BLEND)
	for _, g := range p.groups {
		// Faces that hide without being painted go first, so that no paint is left behind them.
		if err := p.drawFaces(g, g.maskRuns, faceDraw{depthTest: gl.LESS}); err != nil {
			return err
		}
		d := faceDraw{lowest: full, highest: full, depthTest: gl.LESS, color: g.shading != DepthOnly}
		if g.opaque {
			d.lowest = faintest
		}
		if err := p.drawFaces(g, g.opaqueRuns, d); err != nil {
			return err
		}
	}
	return nil
}

// drawGlass draws the transparent faces of all groups.
func (p *pass) drawGlass(d faceDraw) error {
	d.lowest, d.highest = faintest, full-1
	for _, g := range p.groups {
		if err := p.drawFaces(g, g.glassRuns, d); err != nil {
			return err
		}
	}
	return nil
}

// useFaceProgram makes a program current, and sets the uniforms that all programs for faces have.
func (p *pass) useFaceProgram(g *group, name, features string) (*program, error) {
	if len(g.eyePlanes) > 0 {
		features += " CLIP"
	}
	program, err := p.use(name, features)
	if err != nil {
		return nil, err
	}
	clipFromEye := p.view.ScreenFromEye.Clip(float64(p.size.X), float64(p.size.Y))
	gl.UniformMatrix4fv(program.at("clipFromEye"), 1, false, &clipFromEye[0])
	program.sample("looks", looksUnit, gl.TEXTURE_BUFFER, g.gpu.sides.texture)
	var planes [MaxPlanes][4]float32
	for i, plane := range g.eyePlanes {
		planes[i] = vec4(plane.Vec, plane.W)
	}
	gl.Uniform4fv(program.at("planes"), MaxPlanes, &planes[0][0])
	return program, nil
}

// useFaces makes a group's program current and sets its uniforms.
func (p *pass) useFaces(g *group, d faceDraw) error {
	name, features := "face", shadingFeatures[g.shading]
	if g.exact {
		name, features = "exact", g.materials.features()
	}
	textured := len(g.textures.images) > 0 && (g.shading == Studio || g.shading == Flat)
	if textured {
		features += " TEXTURED"
	}
	if d.peeled != nil {
		features += " PEEL"
	}
	program, err := p.useFaceProgram(g, name, features)
	if err != nil {
		return err
	}
	t := &p.view.WorldFromEye
	worldFromEye := [3][3]float32{t.X.Array32(), t.Y.Array32(), t.Z.Array32()}
	gl.UniformMatrix3fv(program.at("worldFromEye"), 1, false, &worldFromEye[0][0])
	gl.Uniform2i(program.at("opacities"), d.lowest, d.highest)
	gl.Uniform1f(program.at("rankDepth"), float32(flag(!g.onTop))*float32(2*rankDepth*p.view.DepthUnit)) // clip space spans 2
	if d.peeled != nil {
		program.sample("peeled", depthUnit, gl.TEXTURE_2D, d.peeled.texture)
		gl.Uniform1f(program.at("peelGap"), float32(d.gap))
	}
	if textured {
		program.sample("textures", texturesUnit, gl.TEXTURE_BUFFER, g.gpu.textures.texture)
		program.sample("images", imagesUnit, gl.TEXTURE_2D_ARRAY, g.gpu.images)
	}
	if g.exact {
		program.sample("materials", materialsUnit, gl.TEXTURE_BUFFER, g.gpu.materials.texture)
		gl.Uniform1i(program.at("mirroredView"), flag(p.view.Mirrored))
		gl.Uniform1i(program.at("allUnlit"), flag(g.shading != Studio))
		p.setLights(program)
	}
	return nil
}

func (p *pass) drawFaces(g *group, runs []instanceRun, d faceDraw) error {
	if len(runs) == 0 {
		return nil
	}
	if err := p.useFaces(g, d); err != nil {
		return err
	}
	p.drawRuns(g, runs, d)
	return nil
}

// drawRuns issues one draw for each shape, with the current program.
func (p *pass) drawRuns(g *group, runs []instanceRun, d faceDraw) {
	for i := range uint32(len(g.eyePlanes)) {
		gl.Enable(gl.CLIP_DISTANCE0 + i)
		defer gl.Disable(gl.CLIP_DISTANCE0 + i)
	}
	gl.Enable(gl.DEPTH_TEST)
	gl.DepthFunc(d.depthTest)
	gl.ColorMask(d.color, d.color, d.color, d.color)
	gl.BindVertexArray(g.gpu.array)
	gl.BindBuffer(gl.ARRAY_BUFFER, p.instances.id)
	var data instanceData
	const stride, rowSize = unsafe.Sizeof(data), unsafe.Sizeof(data.eyeFromShape[0])
	for _, run := range runs {
		// OpenGL 3.3 has no base instance, so the attributes are pointed at the run instead.
		start := uintptr(run.first) * stride
		for row := range uint32(3) {
			gl.VertexAttribPointerWithOffset(rowAttribute+row, 4, gl.FLOAT, false, int32(stride), start+uintptr(row)*rowSize)
		}
		gl.VertexAttribIPointerWithOffset(lookAttribute, 2, gl.INT, int32(stride), start+unsafe.Offsetof(data.firstSide))
		if run.cull == 0 {
			gl.Disable(gl.CULL_FACE)
		} else {
			gl.Enable(gl.CULL_FACE)
			gl.CullFace(run.cull)
		}
		b := run.batch
		gl.BindBuffer(gl.ELEMENT_ARRAY_BUFFER, b.indices)
		gl.DrawElementsInstancedBaseVertex(gl.TRIANGLES, int32(b.indexCount), gl.UNSIGNED_INT, nil, int32(run.count), int32(b.firstVertex))
		p.Stats.DrawCalls++
	}
	gl.ColorMask(true, true, true, true)
	gl.Disable(gl.DEPTH_TEST)
	gl.Disable(gl.CULL_FACE)
}
