package main

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/words"
)

// dataSheet is the plain form of a report.
type dataSheet struct{ strings.Builder }

func (r *infoReport) sheet() string {
	var d dataSheet
	d.line("%s", r.File)
	d.row("Schema", r.Schema)
	d.row("Written by", r.System)
	d.row("Date", r.Time)
	if len(r.roots) > 0 {
		d.heading("Parts")
		shown := map[*infoPart]bool{}
		for _, root := range foldNamesakes(r.roots) {
			d.tree(root, "  ", "  ", shown)
		}
	}
	d.geometry(r)
	d.openSolids(r.OpenSolids)
	d.colours(r)
	d.views(r.Views)
	d.properties(r.Parts)
	if len(r.FaceAreas) > 0 {
		d.heading("Faces")
		for _, id := range slices.Sorted(maps.Keys(r.FaceAreas)) {
			d.row(fmt.Sprint("#", id), decimal(r.FaceAreas[id])+" mm²")
		}
	}
	return d.String()
}

// line is the one way onto the sheet, so that no text from a file reaches the terminal unchecked.
func (d *dataSheet) line(format string, args ...any) {
	d.WriteString(diag.Printable(fmt.Sprintf(format, args...)) + "\n")
}

func (d *dataSheet) heading(title string) {
	d.line("")
	d.line("%s", title)
}

// row leaves out what has no value.
func (d *dataSheet) row(name, value string) {
	if value != "" {
		d.line("  %-11s %s", name, value)
	}
}

func (d *dataSheet) geometry(r *infoReport) {
	d.heading("Geometry")
	var contents []string
	for _, kind := range []struct {
		count int
		name  string
	}{{r.Solids, "solid"}, {r.Faces, "face"}, {r.Triangles, "triangle"}, {r.Curves, "curve"}, {r.Points, "point"}} {
		if kind.count > 0 {
			contents = append(contents, words.Count(kind.count, kind.name))
		}
	}
	d.row("Contents", cmp.Or(strings.Join(contents, ", "), "nothing to draw"))
	if len(contents) > 0 {
		d.row("Size", triple(r.Size, " × ")+" mm")
		d.row("Bounds", "("+triple(r.Bounds.Min, ", ")+") to ("+triple(r.Bounds.Max, ", ")+")")
	}
	if r.Faces > 0 {
		d.row("Area", decimal(r.Area)+" mm²")
	}
	if open := r.Solids - r.WatertightSolids; open > 0 {
		d.row("Volume", fmt.Sprintf("about %s mm³ (%s not watertight)", decimal(r.Volume), words.Count(open, "solid")))
	} else if r.Solids > 0 {
		d.row("Volume", decimal(r.Volume)+" mm³")
	}
	d.row("Mass", r.Mass.String())
	if len(r.FailedFaces) > 0 {
		d.row("Failed", words.Count(len(r.FailedFaces), "face")+": "+someIDs(r.FailedFaces))
	}
}

func someIDs(all []int64) string {
	const most = 8
	var ids []string
	for _, id := range all[:min(len(all), most)] {
		ids = append(ids, fmt.Sprint("#", id))
	}
	if len(all) > most {
		ids = append(ids, "…")
	}
	return strings.Join(ids, ", ")
}

func (d *dataSheet) openSolids(solids []*infoSolid) {
	const most = 20
	if len(solids) > 0 {
		d.heading("Not watertight")
	}
	for i, solid := range solids {
		if i == most {
			d.line("  and %d more, which --json lists", len(solids)-most)
			return
		}
		text := cmp.Or(solid.Name, "solid")
		if solid.Part != "" {
			text += " in " + solid.Part
		}
		if solid.Count > 1 {
			text += fmt.Sprintf(" × %d", solid.Count)
		}
		d.row(fmt.Sprint("#", solid.ID), text)
	}
}

// treeLine is a component, and how many different parts of its name it stands for.
type treeLine struct {
	infoComponent
	namesakes int
}

// foldNamesakes puts single pieces of one name on one line: some exporters make a part of every curve.
func foldNamesakes(components []infoComponent) []treeLine {
	var lines []treeLine
	places := map[[2]string]int{}
	for _, c := range components {
		if key := [2]string{c.part.Name, c.part.Number}; c.Count == 1 && len(c.part.Components) == 0 {
			if i, listed := places[key]; listed {
				lines[i].namesakes++
				continue
			}
			places[key] = len(lines)
		}
		lines = append(lines, treeLine{c, 1})
	}
	return lines
}

// tree folds the copies of a part into one line, and lists what is in an assembly only once.
func (d *dataSheet) tree(line treeLine, branch, indent string, shown map[*infoPart]bool) {
	part := line.part
	text := cmp.Or(part.Name, "(no name)")
	if part.Number != "" && part.Number != part.Name {
		text += " [" + part.Number + "]"
	}
	if line.Count > 1 {
		text += fmt.Sprintf(" × %d", line.Count)
	}
	if line.namesakes > 1 {
		text += fmt.Sprintf(" (%d parts of this name)", line.namesakes)
	}
	if len(part.Components) > 0 && part.Mass != nil && part.Mass.Weighed > 0 {
		text += " (" + part.Mass.brief() + ")"
	}
	if shown[part] && len(part.Components) > 0 {
		d.line("%s%s (as above)", branch, text)
		return
	}
	shown[part] = true
	d.line("%s%s", branch, text)
	children := foldNamesakes(part.Components)
	for i, child := range children {
		if i == len(children)-1 {
			d.tree(child, indent+"└─ ", indent+"   ", shown)
		} else {
			d.tree(child, indent+"├─ ", indent+"│  ", shown)
		}
	}
}

func (d *dataSheet) colours(r *infoReport) {
	if len(r.Colours) == 0 || r.Area == 0 {
		return
	}
	d.heading("Colours")
	share := func(name string, area float64) {
		d.row(name, fmt.Sprintf("%5.1f%%  %s mm²", 100*area/r.Area, decimal(area)))
	}
	unstyled := r.Area
	largestFirst := func(a, b string) int { return cmp.Or(cmp.Compare(r.Colours[b], r.Colours[a]), cmp.Compare(a, b)) }
	for _, name := range slices.SortedFunc(maps.Keys(r.Colours), largestFirst) {
		share(name, r.Colours[name])
		unstyled -= r.Colours[name]
	}
	const rounding = 1e-7 // of the sums, as a share of the whole
	if unstyled > rounding*r.Area {
		share("unstyled", unstyled)
	}
}

// decimal writes five significant digits, or all that come before the point, with no exponent.
func decimal(x float64) string {
	if math.Abs(x) >= 1e4 {
		return strconv.FormatFloat(x, 'f', 0, 64)
	}
	return strconv.FormatFloat(words.Significant(x, 5), 'f', -1, 64)
}

func triple(v [3]float64, separator string) string {
	return decimal(v[0]) + separator + decimal(v[1]) + separator + decimal(v[2])
}
