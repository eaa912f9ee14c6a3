package viewer

import (
	"cmp"
	"fmt"
	"image"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/internal/compose"
	"github.com/stepshade/stepshade/internal/ui"
	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
)

// tool is a button of the toolbar, and the menu that it opens if it has one.
type tool struct {
	ui.Button
	menu []ui.Item
}

func (v *Viewer) menuTool(name, label, tip string, items []ui.Item) tool {
	return tool{ui.Button{Name: name, Label: label, Tip: tip, Icon: ui.Down, On: v.menu == name, Click: func() { v.menu = name }}, items}
}

// tools returns the toolbar's groups, the last of which goes on the right. Each degree of crowding folds one into a menu.
func (v *Viewer) tools(keys commands, crowding int) [][]tool {
	panel, help := tool{Button: keys["Tab"].button()}, tool{Button: keys["?"].button()}
	panel.Name, panel.Icon = "sidebar", ui.Sidebar
	open := tool{Button: keys["Ctrl+O"].button()}
	if v.doc == nil {
		return [][]tool{{panel, open}, {help}}
	}
	items := func(names ...string) (items []ui.Item) {
		for _, key := range names {
			if c := keys[key]; c.why == "" { // no command at all gives a rule
				items = append(items, c.item())
			}
		}
		return items
	}
	group := func(foldedAt int, name string, names ...string) (tools []tool) {
		if crowding >= foldedAt {
			return []tool{v.menuTool(name, name, "", items(names...))}
		}
		for _, key := range names {
			tools = append(tools, tool{Button: keys[key].button()})
		}
		return tools
	}
	var modeItems, colorItems []ui.Item
	for i, mode := range modes {
		modeItems = append(modeItems, ui.Item{Label: mode.label, On: v.mode == compose.Mode(i), Click: func() { v.setMode(compose.Mode(i)) }})
	}
	for i, coloring := range colorings {
		colorItems = append(colorItems, ui.Item{Label: coloring.label, On: v.colorBy == colorBy(i), Click: func() { v.setColorBy(colorBy(i)) }})
	}
	return [][]tool{
		{panel, open},
		{v.menuTool("View", "View", "Named views, the projection and the up axis", items("0", "1", "2", "3", "4", "5", "6", "", "P", "U", "", "R")), {Button: keys["F"].button()}},
		{v.menuTool("mode", modes[v.mode].label, keys["W"].button().Tip, modeItems), v.menuTool("colour", colorings[v.colorBy].label, keys["C"].button().Tip, colorItems)},
		group(2, "Lines", "E", "O", "L", "T"),
		group(3, "Tools", "M", "S", "X"),
		append(group(1, "Share", "Ctrl+S", "Ctrl+C"), help),
	}
}

// paintToolbar returns a function that paints the open menu, which must go over everything.
func (v *Viewer) paintToolbar(keys commands) (paintMenu func()) {
	c, bar := &v.canvas, image.Rect(0, 0, v.size.X, v.px(toolbarHeight))
	c.Fill(bar, ui.Rule)
	c.Add(ui.Zone{Rect: bar})
	bar.Max.Y -= v.hairline()
	c.Fill(bar, ui.Paper)
	bar = bar.Inset(v.px(6))
	between := v.px(13)
	widthOf := func(tools []tool) (width int) {
		for _, t := range tools {
			width += c.ButtonWidth(t.Button) + v.px(2)
		}
		return width
	}
	groups := v.tools(keys, 0)
	for crowding := 1; crowding <= 3 && widthOf(slices.Concat(groups...))+between*len(groups) > bar.Dx(); crowding++ {
		groups = v.tools(keys, crowding)
	}
	paintMenu = func() {}
	for i, group := range groups {
		if i == len(groups)-1 {
			bar.Min.X = max(bar.Min.X, bar.Max.X-widthOf(group))
		} else if x := bar.Min.X + between/2 - v.px(1); i > 0 {
			c.Fill(image.Rect(x, bar.Min.Y+v.px(4), x+v.hairline(), bar.Max.Y-v.px(4)), ui.Rule)
			bar.Min.X += between
		}
		for _, t := range group {
			at := bar
			if bar.Min.X = c.Buttons(bar, t.Button); t.menu != nil && t.Name == v.menu {
				paintMenu = func() { c.Menu(at, t.menu, func() { v.menu = "" }) }
			}
		}
	}
	return paintMenu
}

func (v *Viewer) paintStatus(keys commands) {
	c, bar := &v.canvas, image.Rect(0, v.viewport().Max.Y, v.size.X, v.size.Y)
	under, _ := c.Under()
	c.Fill(bar, ui.Rule)
	c.Add(ui.Zone{Rect: bar})
	bar.Min.Y += v.hairline()
	c.Fill(bar, ui.Paper)
	bar.Min.X, bar.Max.X = bar.Min.X+v.px(gap), bar.Max.X-v.px(4)
	// Things are taken off the right end.
	take := func(width int) image.Rectangle {
		bar.Max.X = max(bar.Max.X-width, bar.Min.X)
		return image.Rect(bar.Max.X, bar.Min.Y, bar.Max.X+width, bar.Max.Y)
	}
	label := func(font ui.Font, text string) image.Rectangle {
		r := take(c.Width(font, text) + v.px(16))
		c.Centred(r, font, text)
		return r
	}
	if f := &v.files; len(f.list) > 1 {
		previous, next := keys["Left"].button(), keys["Right"].button()
		previous.Name, previous.Icon, next.Name, next.Icon = "previous", ui.Backward, "next", ui.Forward
		c.Button(take(v.px(24)).Inset(v.px(1)), next)
		label(ui.Quiet, fmt.Sprintf("%d of %d", slices.Index(f.list, f.current)+1, len(f.list)))
		c.Button(take(v.px(24)).Inset(v.px(1)), previous)
	}
	hint := "Drag to turn  ·  Shift-drag to pan  ·  Wheel to zoom  ·  Click a face to inspect it  ·  ? for the keys"
	if d := v.doc; d != nil {
		if _, hidden := d.tally.Of(0, len(d.hidden)); hidden > 0 {
			all := keys["A"].button()
			all.Name, all.Label, all.On = all.Label, "Show "+words.Count(hidden, "hidden part"), true
			c.Button(take(c.ButtonWidth(all)+v.px(4)).Inset(v.px(2)), all)
		}
		if text, font := trouble(d.scene.Findings); text != "" {
			c.Add(ui.Zone{Rect: label(font, text), Name: "trouble", Tip: "List the findings", Click: func() { v.tab, v.sidebar = findingsTab, true; v.changed() }})
		}
		if d.subject().Area != nil {
			hint = "Drag a view to turn it on its own  ·  R resets the view under the pointer  ·  ? for the keys"
		} else if d.path == "" {
			hint = "This is a sample: drop a STEP file here  ·  " + strings.TrimSuffix(hint, "  ·  Click a face to inspect it  ·  ? for the keys")
		}
	}
	c.Text(bar, ui.Quiet, cmp.Or(under.Tip, hint))
}

// trouble sums up the findings. What is lost must not go unseen.
func trouble(findings []scene.Finding) (string, ui.Font) {
	switch {
	case slices.ContainsFunc(findings, func(f scene.Finding) bool { return f.Lost }):
		return "Part of the file is not drawn", ui.Font{Color: ui.Alarm, Bold: true}
	case len(findings) > 0:
		return words.Count(len(findings), "finding"), ui.Font{Color: ui.Amber}
	}
	return "", ui.Font{}
}
