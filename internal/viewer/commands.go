package viewer

import (
	"slices"

	"github.com/stepshade/stepshade/internal/camera"
	"github.com/stepshade/stepshade/internal/compose"
	"github.com/stepshade/stepshade/internal/engine"
	"github.com/stepshade/stepshade/internal/ui"
)

// command is something that a key, a button or a menu does.
type command struct {
	key, label, help string
	run              func()
	on               bool
	// why says why it cannot be done now, if it cannot.
	why string
}

func (c command) button() ui.Button {
	b := ui.Button{Label: c.label, Tip: c.help + "  (" + c.key + ")", On: c.on, Click: c.run}
	if c.why != "" {
		b.Tip, b.Click = c.why, nil
	}
	return b
}

func (c command) item() ui.Item { return ui.Item{Label: c.label, Key: c.key, On: c.on, Click: c.run} }

func unless(possible bool, why string) string {
	if possible {
		return ""
	}
	return why
}

// commands is all that can be done, by key.
type commands map[string]command

func (v *Viewer) commands() commands {
	all := []command{
		{key: "Left", help: "The previous file", run: func() { v.stepFile(-1) }},
		{key: "Right", help: "The next file", run: func() { v.stepFile(1) }},
		{key: "Ctrl+O", label: "Open", help: "Choose a file, or drop one on the window", run: v.choose},
		{key: "F5", help: "Read the file again", run: v.reload},
		{key: "Tab", help: "Show or hide the side panel", on: v.sidebar, run: func() { v.sidebar = !v.sidebar; v.changed() }},
		{key: "?", label: "?", help: "The keys", on: v.help, run: func() { v.help = !v.help }},
		{key: "Esc", run: v.escape},
		{key: "Ctrl+Q", run: func() { v.closing = true }},
	}
	if v.doc != nil {
		all = slices.Concat(all, v.cameraCommands(), v.displayCommands(), v.toolCommands())
	}
	byKey := commands{}
	for _, c := range all {
		byKey[c.key] = c
	}
	return byKey
}

// aliases are other keys that people try.
var aliases = map[string]string{"F1": "?", "Home": "R", "Ctrl+R": "F5", "Ctrl+W": "Ctrl+Q", "=": "+", "7": "0", "Delete": "H"}

// Key takes the name of a key that was pressed: a capital, a digit, a sign, or one such as Left, Esc or Ctrl+S.
func (v *Viewer) Key(name string) {
	if alias, has := aliases[name]; has {
		name = alias
	}
	c, known := v.commands()[name]
	switch {
	case !known:
		return
	case c.why != "":
		v.say(c.why)
	default:
		if name != "Esc" {
			v.menu = ""
		}
		c.run()
	}
	v.repaint = true
}

// escape closes the topmost thing that is open.
func (v *Viewer) escape() {
	switch {
	case v.menu != "":
		v.menu = ""
	case v.help:
		v.help = false
	case v.problem != "" && v.doc != nil:
		v.problem = ""
	case v.doc != nil:
		v.stopInspecting()
	}
}

func (v *Viewer) cameraCommands() (all []command) {
	_, moved := v.doc.cameras[0]
	for i, name := range camera.Names {
		all = append(all, command{key: "0123456"[i : i+1], label: capital(name), on: v.doc.view == name && !moved, run: func() { v.showView(name) }})
	}
	perspective := v.inPerspective()
	return append(all,
		command{key: "F", label: "Fit", help: "Fit the model in the window", run: v.fit},
		command{key: "Z", label: "Zoom to", help: "Zoom to the selection", run: v.fitSelection},
		command{key: "R", label: "Reset", help: "Undo turning, panning and zooming", run: v.reset},
		command{key: "+", run: func() { v.zoomOnMiddle(1) }},
		command{key: "-", run: func() { v.zoomOnMiddle(-1) }},
		command{key: "P", label: "Perspective", on: perspective, run: func() { v.setPerspective(!perspective) }},
		command{key: "U", label: "Y is up", on: v.yUp, run: func() { v.setYUp(!v.yUp) }},
		command{key: "V", run: func() { v.tab = viewsTab; v.nextView() }, why: unless(len(v.doc.ownViews()) > 0, "The file has no saved views.")},
		command{key: "Up", run: func() { v.stepList(-1) }},
		command{key: "Down", run: func() { v.stepList(1) }},
	)
}

func (v *Viewer) displayCommands() []command {
	layer := func(key, label, help string, layers engine.Layers) command {
		return command{key: key, label: label, help: help, on: v.shows(layers), run: func() { v.toggleLayers(layers) }}
	}
	pmi := layer("T", "PMI", "Dimensions, tolerances and notes", engine.Notes)
	pmi.why = unless(len(v.doc.scene.Annotations) > 0 && v.doc.subject().Area == nil, "There is no graphic PMI to show here.")
	return []command{
		{key: "W", help: "How faces are drawn", run: func() { v.setMode((v.mode + 1) % compose.Mode(len(modes))) }},
		{key: "C", help: "Colour faces by a property", run: func() { v.setColorBy((v.colorBy + 1) % colorBy(len(colorings))) }},
		layer("E", "Edges", "Lines where faces meet", engine.Edges),
		layer("O", "Silhouettes", "Outlines of curved faces", engine.Silhouettes),
		layer("L", "Isolines", "Parameter lines of faces", engine.Isolines|engine.StyledIsolines),
		pmi,
	}
}

func (v *Viewer) toolCommands() []command {
	d := v.doc
	noPart := unless(d.selection.row >= 0, "Select a part first: click it, or its name.")
	shown, hidden := d.tally.Of(0, len(d.hidden))
	hide := "Hide"
	if d.selection.row >= 0 && d.isHidden(d.selection.row) {
		hide = "Show"
	}
	return []command{
		{key: "H", label: hide, help: hide + " the selected part", run: v.toggleSelected, why: noPart},
		{key: "I", label: "Isolate", help: "Show only the selected part", run: v.isolate, why: noPart},
		{key: "A", label: "Show all", help: "Show every part", run: v.showAll, why: unless(hidden > 0, "Nothing is hidden.")},
		{key: "M", label: "Measure", help: "The distance between two points", on: v.measuring, run: v.toggleMeasuring},
		{key: "S", label: "Section", help: "Cut the model with a plane", on: d.section != nil, run: v.toggleSection},
		{key: "X", label: "Explode", help: "Move the parts apart", on: v.exploding || d.explosion > 0, run: v.toggleExplosion,
			why: unless(shown+hidden > 1 || v.exploding, "The model has only one part.")},
		{key: "Ctrl+S", label: "Screenshot", help: "Save the picture as a PNG", run: func() { v.screenshot = true }},
		{key: "Ctrl+C", label: "Copy command", help: "Copy the render command that draws this picture", run: v.copyCommand},
		{key: "Ctrl+Shift+C", label: "Copy", help: "Copy this text", run: v.copySheet},
	}
}
