package diffview

import (
	"bytes"
	"cmp"
	"context"
	_ "embed"
	"encoding/base64"
	"html/template"
	"image"
	"slices"
	"strconv"
	"strings"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/diff"
	"github.com/stepshade/stepshade/internal/fastpng"
	"github.com/stepshade/stepshade/internal/geom"
)

var (
	//go:embed page.html
	pageHTML string
	//go:embed page.css
	pageCSS string
	//go:embed page.js
	pageJS string
)

// page is what the template is filled with.
type page struct {
	Comparison
	Old, New, Tolerance string
	Size, PinFrame      image.Point
	Views               []pageView
	Legend              []pageKey
	Rows                []pageRow
	Kinds               []pageKind
	CSS                 template.CSS
	JS                  template.JS
}

type pageView struct {
	Name              string
	Old, New, Changes template.URL
	Pins              []pagePin
}

// pinFrame is the width of a view in the units of its pins.
const pinFrame = 1000

type pagePin struct {
	Number      int
	Spot, Label geom.UV
	Overview    bool // the others show only when their change is chosen
}

type pageKey struct {
	Label  string
	Swatch template.URL
}

type pageRow struct {
	Number int
	diff.Change
	Shown, Folded []string // its details
}

type pageKind struct {
	Kind  diff.Kind
	Count int
}

// Page returns one HTML file that needs nothing else.
func Page(ctx context.Context, c Comparison, o Options) ([]byte, error) {
	layout, err := template.New("page").Funcs(template.FuncMap{
		"whole": func(x float64) int { return int(x + 0.5) },
		"text":  func(s string) string { return strings.ReplaceAll(diag.Printable(s), " -> ", " → ") },
	}).Parse(pageHTML)
	if err != nil {
		return nil, err
	}
	p := page{
		Comparison: c, Tolerance: strconv.FormatFloat(c.Tolerance, 'f', -1, 64), Size: cmp.Or(o.Size, image.Pt(1000, 720)),
		CSS: template.CSS(pageCSS), JS: template.JS(pageJS),
	}
	p.Old, p.New = c.shortNames()
	p.PinFrame = image.Pt(pinFrame, max(pinFrame*p.Size.Y/p.Size.X, 1))
	p.addRows()
	embed := func(img *image.RGBA) template.URL {
		png, failure := fastpng.Encode(img)
		err = cmp.Or(err, failure)
		return template.URL("data:image/png;base64," + base64.StdEncoding.EncodeToString(png))
	}
	studio := newStudio(c.Result, o)
	for _, k := range studio.legend {
		p.Legend = append(p.Legend, pageKey{k.label, embed(k.swatch(image.Pt(28, 18)))})
	}
	first := cmp.Or(o.View, "iso")
	others := slices.DeleteFunc([]string{"iso", underside, "top", "front", "right"}, func(view string) bool { return view == first })
	for _, view := range append([]string{first}, others...) {
		shot, failure := studio.shoot(ctx, view, p.Size)
		if failure != nil {
			return nil, failure
		}
		p.Views = append(p.Views, pageView{view, embed(shot.old), embed(shot.now), embed(shot.changes), pins(c.Changes, shot, image.Rectangle{Max: p.PinFrame})})
	}
	var out bytes.Buffer
	if err := cmp.Or(err, layout.Execute(&out, p)); err != nil {
		return nil, err
	}
	return out.Bytes(), nil
}

func (p *page) addRows() {
	counts := map[diff.Kind]int{}
	for i, change := range p.Changes {
		const shown = 4
		row := pageRow{Number: i + 1, Change: change, Shown: change.Details}
		if len(change.Details) > shown+1 {
			row.Shown, row.Folded = change.Details[:shown], change.Details[shown:]
		}
		p.Rows = append(p.Rows, row)
		counts[change.Kind]++
	}
	for _, kind := range diff.Kinds {
		if counts[kind] > 0 {
			p.Kinds = append(p.Kinds, pageKind{kind, counts[kind]})
		}
	}
}

func pins(changes []diff.Change, shot *shot, frame image.Rectangle) (list []pagePin) {
	// More than these would hide the model, and swell the page.
	const mostAtOnce, mostEach, most = 30, 60, 1000
	const em = 22 // of a frame that is pinFrame wide
	var firsts []geom.UV
	var firstAt []int
	for i, change := range changes {
		var spots []geom.UV
		for j, place := range change.Places[:min(len(change.Places), mostEach)] {
			if x, y := shot.locate(place); x >= 0 && x <= 1 && y >= 0 && y <= 1 && (j == 0 || len(list) < most) {
				spots = append(spots, geom.UV{U: x * pinFrame, V: y * float64(frame.Dy())})
			}
		}
		if len(spots) > 0 && i < mostAtOnce {
			firsts, firstAt = append(firsts, spots[0]), append(firstAt, i)
		}
		for j, label := range spread(spots, frame, em) {
			list = append(list, pagePin{i + 1, spots[j], label, false})
		}
	}
	for j, label := range spread(firsts, frame, em) {
		list = append(list, pagePin{firstAt[j] + 1, firsts[j], label, true})
	}
	return list
}
