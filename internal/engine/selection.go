package engine

import "github.com/go-gl/gl/v3.3-core/gl"

// Selection is some instances of a panel's model, or one face of them, to be tinted.
type Selection struct {
	// Has takes an index among the instances that the model was made of.
	Has func(instance int) bool
	// Face is an index among the shape's faces, or -1 for all.
	Face int
	// ShowHidden tints it faintly where it is behind other faces.
	ShowHidden bool
}

// selectionLift keeps the tint in front of the face that it lies on, in samples.
const selectionLift = 0.5

// drawSelection tints the selection, against the depth of the faces that have been drawn.
func (p *pass) drawSelection() error {
	g := p.groups[0]
	if len(g.selectedRuns) == 0 {
		return nil
	}
	program, err := p.useFaceProgram(g, "selection", "")
	if err != nil {
		return err
	}
	gl.Uniform1i(program.at("onlyFace"), int32(p.Selection.Face))
	gl.Uniform1f(program.at("lift"), float32(2*selectionLift*p.view.DepthUnit))
	gl.BindFramebuffer(gl.FRAMEBUFFER, p.targets.depth.framebuffer)
	gl.Enable(gl.BLEND)
	gl.DepthMask(false)
	defer gl.DepthMask(true)
	paint := func(equation, depthTest uint32, red, green, blue, alpha float32) {
		gl.BlendEquation(equation)
		gl.Uniform4f(program.at("tint"), red*alpha, green*alpha, blue*alpha, alpha)
		p.drawRuns(g, g.selectedRuns, faceDraw{depthTest: depthTest, color: true})
	}
	if p.Selection.ShowHidden { // clamping the colour gives the same however many faces overlap
		paint(gl.MIN, gl.GREATER, 0.55, 0.85, 1, 1)
		paint(gl.MAX, gl.GREATER, 0, 0.42, 0.66, 1)
	}
	paint(gl.FUNC_ADD, gl.LEQUAL, 0.05, 0.7, 1, 0.8)
	return nil
}
