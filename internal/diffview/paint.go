// Package diffview shows the result of a comparison, as a picture or as a web page.
//
// No mark is told by colour alone: each has a pattern too, and each change a number.
package diffview

import (
	"image/color"

	"github.com/stepshade/stepshade/internal/appearance"
	"github.com/stepshade/stepshade/internal/diff"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// key is an entry of the legend.
type key struct {
	mark    diff.Mark
	label   string
	color   color.RGBA
	pattern func(x, y int) bool // where it is shaded
}

// keys are in the colours of Okabe and Ito, which stay apart under each kind of colour blindness.
// The two without a pattern are the darkest and the palest.
var keys = []key{
	{diff.MarkAdded, "Added", color.RGBA{0x00, 0x72, 0xb2, 0xff}, func(_, _ int) bool { return false }},
	{diff.MarkRemoved, "Removed", color.RGBA{0xd5, 0x5e, 0x00, 0xff}, func(x, y int) bool { return (x+y)%8 == 0 || (x-y)&7 == 0 }},
	{diff.MarkReshaped, "Reshaped", color.RGBA{0xe6, 0x9f, 0x00, 0xff}, func(x, y int) bool { return (x+y)%7 < 2 }},
	{diff.MarkTrimmed, "Edges changed", color.RGBA{0xf7, 0xf1, 0xa0, 0xff}, func(_, _ int) bool { return false }},
	{diff.MarkMoved, "Moved", color.RGBA{0xcc, 0x79, 0xa7, 0xff}, func(_, y int) bool { return y%6 == 0 }},
	{diff.MarkRestyled, "Restyled", color.RGBA{0x56, 0xb4, 0xe9, 0xff}, func(x, y int) bool { return x%6 < 2 && y%6 < 2 }},
	{diff.MarkProperty, "Properties", color.RGBA{0x00, 0x9e, 0x73, 0xff}, func(x, _ int) bool { return x%6 == 0 }},
}

var unchangedKey = key{diff.Unchanged, "Unchanged", color.RGBA{0xdd, 0xdf, 0xe3, 0xff}, func(_, _ int) bool { return false }}

func keyOf(mark diff.Mark) key {
	for _, k := range keys {
		if k.mark == mark {
			return k
		}
	}
	return unchangedKey
}

// layer is one of the drawings that make up the highlight picture.
type layer int

const (
	solid   layer = iota // the new model with its changes, and what was removed
	through              // the changes alone, each seen through the others
	stencil              // the changes alone, with the mark as the level of red
)

// stencilStep keeps the marks apart on any driver.
const stencilStep = 32

func (l layer) style(mark diff.Mark) styles.Style {
	c := keyOf(mark).color
	paint := styles.Color{R: float64(c.R) / 255, G: float64(c.G) / 255, B: float64(c.B) / 255}
	surface := &styles.Surface{Paint: styles.Filled, Color: paint, Reflectance: appearance.Lustre("matt")}
	ink := styles.Color{R: paint.R * 0.6, G: paint.G * 0.6, B: paint.B * 0.6}
	style := styles.Style{Front: surface, Back: surface, Curve: &styles.Curve{Color: ink}, Point: &styles.Point{Color: ink}}
	switch {
	case mark == diff.Unchanged:
		style.Hidden = l != solid
	case l == stencil:
		surface.Color = styles.Color{R: float64(mark) * stencilStep / 255}
		style.Hidden = mark == diff.MarkTrimmed
	case l == through:
		// A face that only lost a corner is often large, and would veil the change that did it.
		surface.Transparency, style.Hidden = 0.35, mark == diff.MarkTrimmed
	}
	return style
}

// painter makes the scene of one layer.
type painter struct {
	layer  layer
	styles map[diff.Mark]styles.Style
	looks  map[lookKey]*scene.Look
	used   map[diff.Mark]bool
}

type lookKey struct {
	look     *scene.Look
	mark     diff.Mark
	elements *[]diff.Mark
	old      bool
}

// paint returns a layer's scene, and the marks that it shows.
func paint(r *diff.Result, l layer) (*scene.Scene, map[diff.Mark]bool) {
	p := painter{l, map[diff.Mark]styles.Style{}, map[lookKey]*scene.Look{}, map[diff.Mark]bool{}}
	s := new(scene.Scene)
	add := func(in diff.Marked, old bool) {
		key := lookKey{in.Look, in.Mark, in.Elements, old}
		look, known := p.looks[key]
		if !known {
			look = p.look(in, old)
			p.looks[key] = look
		}
		if in.Look = look; look != nil {
			s.Instances = append(s.Instances, in.Instance)
		}
	}
	for _, in := range r.New {
		add(in, false)
	}
	for _, in := range r.Old {
		add(in, true)
	}
	return s, p.used
}

// look is nil if nothing would show. Of the old model, only what is gone shows.
func (p *painter) look(in diff.Marked, old bool) *scene.Look {
	index, shows := 0, false
	repaint := func(own []styles.Style) []styles.Style {
		list := make([]styles.Style, len(own))
		for i := range own {
			mark := in.Mark
			if old && mark != diff.MarkRemoved {
				mark = diff.Unchanged
			}
			if in.Elements != nil {
				mark = max(mark, (*in.Elements)[index])
			}
			index++
			if _, known := p.styles[mark]; !known {
				p.styles[mark] = p.layer.style(mark)
			}
			list[i] = p.styles[mark]
			if mark == diff.Unchanged && (old || own[i].Hidden) {
				list[i].Hidden = true
			}
			if !list[i].Hidden {
				shows, p.used[mark] = true, true
			}
		}
		return list
	}
	look := &scene.Look{Faces: repaint(in.Look.Faces), Curves: repaint(in.Look.Curves), Points: repaint(in.Look.Points)}
	if !shows {
		return nil
	}
	look.Edges = make([]*styles.Curve, len(in.Shape.Edges))
	for i, face := range in.Shape.Faces {
		for _, edge := range face.Edges {
			if pen := look.Faces[i].Curve; look.Edges[edge] == nil || pen != p.styles[diff.Unchanged].Curve {
				look.Edges[edge] = pen
			}
		}
	}
	return look
}
