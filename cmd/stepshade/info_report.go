package main

import (
	"math"
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// infoReport is what info says about a file, in either form. Lengths are millimetres.
// The totals are of what is visible, with every instance counted.
type infoReport struct {
	File   string `json:"file"`
	Schema string `json:"schema"`
	System string `json:"system"`
	Time   string `json:"time"`

	Bounds struct {
		Min [3]float64 `json:"min"`
		Max [3]float64 `json:"max"`
	} `json:"bounds"`
	Size [3]float64 `json:"size"`
	infoTotals
	Mass    *infoMass          `json:"mass,omitempty"`
	Colours map[string]float64 `json:"colours"`

	Parts       []*infoPart       `json:"parts"`
	OpenSolids  []*infoSolid      `json:"open_solids"`
	FailedFaces []int64           `json:"failed_faces"`
	FaceAreas   map[int64]float64 `json:"face_areas,omitzero"`
	Views       []infoView        `json:"views"`
	Findings    []infoFinding     `json:"findings"`

	roots []infoComponent
	open  map[*scene.Solid]*infoSolid
}

type infoTotals struct {
	Area   float64 `json:"area"`
	Volume float64 `json:"volume"`
	Solids int     `json:"solids"`
	// Unless all solids are watertight, the volume is an estimate.
	WatertightSolids int `json:"watertight_solids"`
	Faces            int `json:"faces"`
	Triangles        int `json:"triangles"`
	Curves           int `json:"curves"`
	Points           int `json:"points"`
}

// infoSolid is a solid whose mesh is not watertight.
type infoSolid struct {
	ID    int64  `json:"id"`
	Name  string `json:"name"`
	Part  string `json:"part"`
	Count int    `json:"count"`
}

type infoPart struct {
	ID         int64           `json:"id"`
	Name       string          `json:"name"`
	Number     string          `json:"number"`
	Count      int             `json:"count"`
	Components []infoComponent `json:"components"`
	infoProperties
}

// infoComponent says how often one part is in one copy of an assembly.
type infoComponent struct {
	ID    int64  `json:"id"`
	Name  string `json:"name"`
	Count int    `json:"count"`

	part *infoPart
}

type infoFinding struct {
	Severity scene.Severity `json:"severity"`
	Code     string         `json:"code"`
	File     string         `json:"file"`
	Line     int            `json:"line"`
	Column   int            `json:"column"`
	Instance int64          `json:"instance"`
	Message  string         `json:"message"`
	Lost     bool           `json:"lost"`
}

func newInfoReport(s *scene.Scene, withFaces bool) *infoReport {
	r := &infoReport{
		File: s.Name, Schema: s.Header.Schema, System: s.Header.System, Time: s.Header.Time,
		Colours: map[string]float64{}, Parts: []*infoPart{}, FailedFaces: []int64{}, Findings: listFindings(s.Findings),
		OpenSolids: []*infoSolid{}, open: map[*scene.Solid]*infoSolid{},
	}
	if withFaces {
		r.FaceAreas = map[int64]float64{}
	}
	r.addBounds(s.Bounds())
	r.addInstances(s.Instances)
	r.Mass = massOf(s.Mass)
	r.addParts(s)
	r.addFaces(s.Parts)
	r.Views = listViews(s)
	return r
}

// listFindings never returns nil, which JSON would write as null.
func listFindings(findings []scene.Finding) []infoFinding {
	list := make([]infoFinding, len(findings))
	for i, f := range findings {
		list[i] = infoFinding{f.Severity, f.Code, f.File, f.Line, f.Column, f.ID, f.Message, f.Lost}
	}
	return list
}

// addBounds drops the digits that are only the noise of float32 meshes.
func (r *infoReport) addBounds(box scene.Box) {
	diagonal := geom.BoxFrom(box).Diagonal()
	perUnit := 1.0
	if diagonal > 0 {
		perUnit = math.Pow10(6 - int(math.Floor(math.Log10(diagonal))))
	}
	round := func(x float64) float64 { return words.Significant(math.Round(x*perUnit)/perUnit, 15) }
	for i := range 3 {
		r.Bounds.Min[i], r.Bounds.Max[i], r.Size[i] = round(box.Min[i]), round(box.Max[i]), round(box.Max[i]-box.Min[i])
	}
}

// measureDigits is more than a mesh can vouch for, and few enough to hide the noise of summing.
const measureDigits = 9

// copies sums up the instances of a shape that have one look.
type copies struct {
	shape *scene.Shape
	look  *scene.Look
	part  string
	count int
	// The sums of the squares and of the cubes of their scales.
	areas, volumes float64
}

func (r *infoReport) addInstances(instances []scene.Instance) {
	var groups []*copies // in order, so that sums always round alike
	byLook := map[*scene.Look]*copies{}
	for i := range instances {
		in := &instances[i]
		group := byLook[in.Look]
		if group == nil {
			group = &copies{shape: in.Shape, look: in.Look}
			if in.Node != nil {
				group.part = in.Node.Part.Name
			}
			byLook[in.Look], groups = group, append(groups, group)
		}
		scale := geom.FromMatrix(in.WorldFromShape).X.Len()
		group.count++
		group.areas += scale * scale
		group.volumes += scale * scale * scale
	}
	for _, group := range groups {
		r.addCopies(group)
	}
	r.Area, r.Volume = words.Significant(r.Area, measureDigits), words.Significant(r.Volume, measureDigits)
	for name, area := range r.Colours {
		r.Colours[name] = words.Significant(area, measureDigits)
	}
}

func (r *infoReport) addCopies(c *copies) {
	var color styles.Color
	name := color.String() // neighbours mostly have one colour, so its name is kept
	for i := range c.shape.Faces {
		face, style := &c.shape.Faces[i], c.look.Faces[i]
		if style.Hidden {
			continue
		}
		r.Faces += c.count
		r.Triangles += c.count * len(face.Triangles)
		r.Area += c.areas * face.Area
		if side := style.Painted(); side != nil && !face.Failed {
			if side.Color != color {
				color, name = side.Color, side.Color.String()
			}
			r.Colours[name] += c.areas * face.Area
		}
	}
	for i := range c.shape.Solids {
		solid := &c.shape.Solids[i]
		if countVisible(c.look.Faces[solid.FirstFace:][:solid.FaceCount]) == 0 {
			continue
		}
		r.Solids += c.count
		r.Volume += c.volumes * solid.Volume
		if solid.Watertight {
			r.WatertightSolids += c.count
			continue
		}
		if r.open[solid] == nil {
			r.open[solid] = &infoSolid{ID: solid.ID, Name: solid.Name, Part: c.part}
			r.OpenSolids = append(r.OpenSolids, r.open[solid])
		}
		r.open[solid].Count += c.count
	}
	r.Curves += c.count * countVisible(c.look.Curves)
	r.Points += c.count * countVisible(c.look.Points)
}

func countVisible(looks []styles.Style) (count int) {
	for _, style := range looks {
		if !style.Hidden {
			count++
		}
	}
	return count
}

func (r *infoReport) addParts(s *scene.Scene) {
	parts := map[*scene.Part]*infoPart{}
	var describe func(node *scene.Node) *infoPart
	describe = func(node *scene.Node) *infoPart {
		if part := parts[node.Part]; part != nil {
			return part
		}
		part := &infoPart{node.Part.ID, node.Part.Name, node.Part.Number, node.Part.Count, []infoComponent{}, propertiesOf(node.Part)}
		parts[node.Part], r.Parts = part, append(r.Parts, part)
		places := map[*infoPart]int{}
		for _, child := range node.Children {
			component := describe(child)
			if _, listed := places[component]; !listed {
				places[component] = len(part.Components)
				part.Components = append(part.Components, infoComponent{ID: component.ID, Name: component.Name, part: component})
			}
			part.Components[places[component]].Count++
		}
		return part
	}
	for _, root := range s.Roots {
		r.roots = append(r.roots, infoComponent{Count: 1, part: describe(root)})
	}
}

func (r *infoReport) addFaces(parts []*scene.Part) {
	for _, part := range parts {
		for _, shape := range part.Shapes {
			for i := range shape.Faces {
				face := &shape.Faces[i]
				if face.Failed {
					r.FailedFaces = append(r.FailedFaces, face.ID)
				} else if r.FaceAreas != nil {
					r.FaceAreas[face.ID] = words.Significant(face.Area, measureDigits)
				}
			}
		}
	}
	slices.Sort(r.FailedFaces)
	r.FailedFaces = slices.Compact(r.FailedFaces)
}
