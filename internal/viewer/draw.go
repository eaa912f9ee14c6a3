package viewer

import (
	"github.com/stepshade/stepshade/styles"
)

// backdrop is the colour of the viewport before there is a model.
var backdrop = styles.Color{R: 0.945, G: 0.953, B: 0.965}

// Draw paints the window into a framebuffer. It needs the same OpenGL context each time.
// A picture that cannot be drawn is reported in the window, so an error means that the window cannot be.
func (v *Viewer) Draw(framebuffer uint32) error {
	v.drawPicture()
	v.paint()
	return v.screen.Show(framebuffer, v.viewport(), v.canvas.Image, v.canvas.Patches())
}

func (v *Viewer) drawPicture() {
	for _, d := range v.unused {
		d.sweep()
		d.stage.Release()
	}
	v.unused = nil
	if v.screenshot {
		v.screenshot = false
		v.saveScreenshot()
	}
	if !v.redraw {
		return
	}
	l, start := v.pace.level(), v.now()
	if err := v.screen.SetPicture(v.ctx, v.frameAt(l)); err != nil {
		v.problem = "The picture cannot be drawn: " + err.Error()
	}
	v.pace.record(l, v.now().Sub(start))
	if v.redraw = false; v.pace.hurried { // the rest begins when the frame is done
		v.hurry()
	}
	if v.doc != nil {
		v.doc.sweep()
	}
}
