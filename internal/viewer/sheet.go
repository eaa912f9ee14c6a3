package viewer

import (
	"cmp"
	"fmt"
	"math"
	"path/filepath"
	"strings"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/scene/property"
	"github.com/stepshade/stepshade/styles"
)

// sheet is what the inspector says.
type sheet struct {
	title, note string
	facts       []fact
}

type fact struct {
	name, text string
	swatch     *styles.Color
}

func (s *sheet) add(name, text string) {
	if text != "" {
		s.facts = append(s.facts, fact{name: name, text: text})
	}
}

// String is for the clipboard.
func (s *sheet) String() string {
	lines := []string{s.title}
	for _, f := range s.facts {
		lines = append(lines, words.List(": ", f.name, f.text))
	}
	for i := range lines {
		lines[i] = diag.Printable(lines[i])
	}
	return strings.Join(lines, "\n") + "\n"
}

func (v *Viewer) inspecting() bool { return v.measuring || v.doc.selection != nothing }

func (v *Viewer) stopInspecting() {
	v.measuring, v.doc.ruler = false, ruler{}
	v.setSelection(nothing)
}

// inspect describes the measurement, the selection, or else the file.
func (v *Viewer) inspect() (s sheet) {
	d, chosen := v.doc, v.doc.selection
	if v.measuring {
		return d.measurement()
	}
	if chosen == nothing {
		s.file(d)
	}
	if chosen.finding >= 0 {
		s.finding(d.scene.Findings[chosen.finding])
	}
	switch {
	case chosen.face >= 0:
		in := &d.instances(chosen.panel)[chosen.instance]
		s.face(d.partOf(in), in, chosen.face)
	case chosen.row >= 0:
		s.part(d.tree.Rows[chosen.row].Node.Part)
		s.contents(d, chosen.row)
	case chosen.instance >= 0:
		if part := d.partOf(&d.instances(chosen.panel)[chosen.instance]); part != nil {
			s.part(part)
		}
	}
	return s
}

func nameOf(part *scene.Part) string { return cmp.Or(part.Name, part.Number, "(no name)") }

func capital(word string) string {
	if word == "" {
		return ""
	}
	return strings.ToUpper(word[:1]) + word[1:]
}

func (s *sheet) file(d *document) {
	s.title = filepath.Base(d.scene.Name)
	s.geometry(d.whole)
	if len(d.scene.Roots) == 1 {
		s.material(d.scene.Roots[0].Part.MaterialAt(0))
	}
	s.mass(d.scene.Mass)
	s.add("Written by", d.scene.Header.System)
	date, _, _ := strings.Cut(d.scene.Header.Time, "T")
	s.add("Date", date)
}

func (s *sheet) finding(f scene.Finding) {
	s.title = capital(string(f.Severity)) + ": " + f.Code
	s.add("What", f.Message)
	place := filepath.Base(f.File)
	if f.Line > 0 {
		place += fmt.Sprintf(", line %d, column %d", f.Line, f.Column)
	}
	s.add("Where", place)
	if f.ID != 0 {
		s.add("Instance", fmt.Sprintf("#%d", f.ID))
	}
}

func (s *sheet) face(part *scene.Part, in *scene.Instance, index int) {
	face, scale := &in.Shape.Faces[index], geom.FromMatrix(in.WorldFromShape).X.Len()
	s.title = cmp.Or(s.title, fmt.Sprintf("Face #%d", face.ID))
	if part != nil {
		s.add("Part", nameOf(part))
	}
	if in.Node != nil && in.Node.Parent != nil {
		s.add("In", nameOf(in.Node.Parent.Part))
	}
	s.add("Surface", string(face.Kind))
	if radius := face.Radius * scale; radius > 0 {
		s.add("Radius", millimetres(radius)+" (Ø "+words.Decimals(2*radius, 3)+")")
	}
	if face.Failed {
		return
	}
	s.add("Area", amount(face.Area*scale*scale)+" mm²")
	if side := in.Look.Faces[index].Painted(); side == nil {
		s.add("Colour", "none in the file")
	} else {
		text := side.Color.String()
		if side.Transparency > 0 {
			text += ", " + words.Decimals(100*side.Transparency, 0) + "% clear"
		}
		s.facts = append(s.facts, fact{"Colour", text, &side.Color})
		if side.StyledItem != 0 {
			s.add("Styled by", fmt.Sprintf("styled_item #%d", side.StyledItem))
		} else {
			s.add("Styled by", "a visual appearance")
		}
	}
	if part != nil {
		s.material(part.MaterialAt(face.ID))
		s.conditions(part.ConditionsOn(face.ID))
	}
}

func (s *sheet) material(m *property.Material) {
	if m != nil {
		if s.add("Material", m.Name); m.Density != nil {
			s.add("Density", m.Density.String())
		}
	}
}

func (s *sheet) conditions(conditions []*property.Condition) {
	for _, c := range conditions {
		s.add(capital(words.Kind(c.Kind)), words.Condition(c))
	}
}

func (s *sheet) part(part *scene.Part) {
	if s.title != "" {
		s.add("Part", nameOf(part))
	}
	if s.title = cmp.Or(s.title, nameOf(part)); part.Number != nameOf(part) {
		s.add("Number", part.Number)
	}
	if part.Count > 1 {
		s.add("Used", fmt.Sprintf("%d times", part.Count))
	}
	// No face has the ID 0, so these are the whole part's.
	s.material(part.MaterialAt(0))
	s.conditions(part.ConditionsOn(0))
	s.mass(part.Mass)
}

func (s *sheet) mass(mass scene.Mass) {
	if mass.Weighed > 0 && mass.NoDensity+mass.NotClosed > 0 {
		s.add("Mass", "at least "+words.Mass(mass.Kilograms))
	} else if mass.Weighed > 0 {
		s.add("Mass", words.Mass(mass.Kilograms))
	}
}

// contents sums up the geometry at and below a row.
func (s *sheet) contents(d *document, row int) {
	if d.contents.row != row+1 {
		part := scene.Scene{}
		for i, in := range d.scene.Instances {
			if d.tree.Within(d.tree.RowOf[i], row) {
				part.Instances = append(part.Instances, in)
			}
		}
		d.contents = contentsOf(part.Instances, geom.BoxFrom(part.Bounds()))
		d.contents.row = row + 1
	}
	s.geometry(d.contents)
}

func (s *sheet) geometry(c contents) {
	if c.faces > 0 {
		s.add("Size", coordinates(c.size, " × ", placesFor(c.size.Len()))+" mm")
		s.add("Contents", words.Count(c.solids, "solid")+", "+words.Count(c.faces, "face"))
		if c.volume > 0 {
			s.add("Volume", amount(c.volume)+" mm³")
		}
	}
}

// contents is kept for the selected row, since the inspector is painted for every frame.
type contents struct {
	row           int // plus 1
	solids, faces int
	volume        float64
	size          geom.Vec
}

func contentsOf(instances []scene.Instance, bounds geom.Box) (c contents) {
	c.size = bounds.Max.Sub(bounds.Min)
	for _, in := range instances {
		c.faces, c.solids = c.faces+len(in.Shape.Faces), c.solids+len(in.Shape.Solids)
		for _, solid := range in.Shape.Solids {
			c.volume += solid.Volume * math.Abs(geom.FromMatrix(in.WorldFromShape).Det())
		}
	}
	return c
}

// amount gives the four digits that a mesh can vouch for, in groups of three if it is large.
func amount(x float64) string {
	text := words.Decimals(words.Significant(x, 4), 9)
	for at := len(text) - 3; x >= 10_000 && at > 0; at -= 3 {
		text = text[:at] + " " + text[at:]
	}
	return text
}

// placesFor returns the decimal places that are worth showing in a model of a size.
func placesFor(size float64) int { return int(geom.Clamp(5-math.Log10(size), 0, 3)) }

func coordinates(p geom.Vec, separator string, places int) string {
	return strings.Join([]string{words.Decimals(p.X, places), words.Decimals(p.Y, places), words.Decimals(p.Z, places)}, separator)
}
