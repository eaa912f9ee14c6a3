package viewer

import (
	"image"
	"time"

	"github.com/stepshade/stepshade/internal/engine"
)

// A level is how much of the picture's quality is given up. Each gives up what those before it do.
type level int

const (
	fullQuality level = iota
	noAntiAliasing
	noDetail // no lines that the picture can do without, and no transparency
	halfSize
)

// Quality names that of the picture that was last drawn.
func (v *Viewer) Quality() string {
	return [...]string{"full", "no anti-aliasing", "no detail", "half size"}[v.pace.shown]
}

// A frame that takes longer than this makes the next one coarser.
const slowFrame = 50 * time.Millisecond

// pace chooses the quality of frames while the picture moves.
type pace struct {
	hurried  bool
	settleAt time.Time
	shown    level
	// cost has the time of the last frame at each level, or 0.
	cost [halfSize + 1]time.Duration
}

// restTime is how long the picture must rest, with no button held, to be drawn well again.
const restTime = 200 * time.Millisecond

// hurry says that more changes are likely to follow at once.
func (v *Viewer) hurry() { v.pace.hurried, v.pace.settleAt = true, v.now().Add(restTime) }

func (v *Viewer) settle() {
	if v.drag != nil || v.canvas.Dragging() { // a slow frame now would hold up the next move
		return
	}
	v.pace.hurried, v.pace.settleAt = false, time.Time{}
	v.redraw = v.redraw || v.pace.shown != fullQuality
}

// level returns the best that is not known to be slow. A smaller picture must be worth its blur.
func (p *pace) level() level {
	l := fullQuality
	for p.hurried && l < halfSize && p.cost[l] > slowFrame {
		l++
	}
	if l == halfSize && p.cost[halfSize] > p.cost[noDetail]*4/5 {
		return noDetail
	}
	return l
}

// record takes the time of a frame. One at full quality may be of another model or view, so the others are tried afresh.
func (p *pace) record(l level, took time.Duration) {
	if was := p.cost[fullQuality]; l == fullQuality && (took < was*2/3 || took > was*3/2) {
		clear(p.cost[:])
	}
	p.shown, p.cost[l] = l, took
}

// frameAt returns the picture at a level.
func (v *Viewer) frameAt(l level) engine.Frame {
	if l == fullQuality {
		return *v.picture()
	}
	size := v.viewport().Size()
	if l >= halfSize {
		size = size.Add(image.Pt(1, 1)).Div(2)
	}
	frame := v.compose(size)
	frame.Samples = 1
	for i := range frame.Panels {
		if panel := &frame.Panels[i]; l >= noDetail {
			if panel.Opaque = true; panel.Shading != engine.DepthOnly && v.doc.subject().Area == nil {
				panel.Layers &^= engine.Edges | engine.Silhouettes | engine.Isolines
			}
			if panel.Selection != nil {
				panel.Selection.ShowHidden = false
			}
		}
	}
	return frame
}
