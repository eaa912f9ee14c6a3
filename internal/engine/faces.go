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

// useFaces makes the face program current, for faces whose opacity is within a range.
func (p *pass) useFaces(features string, lowest, highest int32) (*program, error) {
	program, err := p.use("face", shadingFeatures[p.Shading]+" "+features)
	if err != nil {
		return nil, err
	}
	clipFromEye := p.view.ScreenFromEye.Clip(float64(p.size.X), float64(p.size.Y))
	gl.UniformMatrix4fv(program.at("clipFromEye"), 1, false, &clipFromEye[0])
	t := &p.view.WorldFromEye
	worldFromEye := [3][3]float32{t.X.Array32(), t.Y.Array32(), t.Z.Array32()}
	gl.UniformMatrix3fv(program.at("worldFromEye"), 1, false, &worldFromEye[0][0])
	gl.Uniform2i(program.at("opacities"), lowest, highest)
	gl.Uniform1f(program.at("rankDepth"), float32(2*rankDepth*p.view.DepthUnit)) // clip space spans 2
	program.sample("looks", looksUnit, gl.TEXTURE_BUFFER, p.Model.gpu.sidesTexture)
	return program, nil
}

// drawOpaque draws the opaque faces, and leaves their depth in the depth target.
func (p *pass) drawOpaque() error {
	gl.BindFramebuffer(gl.FRAMEBUFFER, p.targets.depth.framebuffer)
	gl.ClearDepth(1)
	gl.Clear(gl.DEPTH_BUFFER_BIT)
	if len(p.instances.opaqueRuns) == 0 {
		return nil
	}
	lowest := int32(full)
	if len(p.instances.glassRuns) == 0 {
		lowest = faintest
	}
	if _, err := p.useFaces("", lowest, full); err != nil {
		return err
	}
	gl.Disable(gl.BLEND)
	p.drawRuns(p.instances.opaqueRuns, gl.LESS, p.Shading != DepthOnly)
	return nil
}

// drawRuns issues one draw for each shape. It writes depth, and colour if asked.
func (p *pass) drawRuns(runs []instanceRun, depthTest uint32, color bool) {
	gl.Enable(gl.DEPTH_TEST)
	gl.DepthFunc(depthTest)
	gl.ColorMask(color, color, color, color)
	gl.BindVertexArray(p.Model.gpu.array)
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
		b := run.batch
		gl.BindBuffer(gl.ELEMENT_ARRAY_BUFFER, b.indices)
		gl.DrawElementsInstancedBaseVertex(gl.TRIANGLES, int32(b.indexCount), gl.UNSIGNED_INT, nil, int32(run.count), int32(b.firstVertex))
		p.Stats.DrawCalls++
	}
	gl.ColorMask(true, true, true, true)
	gl.Disable(gl.DEPTH_TEST)
}
