// Package diff says what changed between two scenes, by part and by face. It needs no OpenGL.
//
// It matches by geometry and names, never by instance numbers or order. The work is in three layers:
// patches compare two faces exactly; an overlay links the faces of two shapes; and a matching pairs
// placed shapes. Each pair of shapes is compared once, however often they are placed.
package diff

import (
	"cmp"
	"context"
	"image"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
)

// DefaultTolerance is in millimetres: above what exporters lose by rounding, and below any machined fit.
const DefaultTolerance = 0.001

// Kind says what about something changed.
type Kind string

// The kinds of change.
const (
	Added     Kind = "added"
	Removed   Kind = "removed"
	Geometry  Kind = "geometry"
	Placement Kind = "placement"
	Style     Kind = "style"
	Property  Kind = "property"
	Name      Kind = "name"
	Structure Kind = "structure"
	PMI       Kind = "pmi"
	View      Kind = "view"
	Area      Kind = "area"
)

// Kinds is in the order of a report.
var Kinds = []Kind{Added, Removed, Geometry, Placement, Style, Property, Name, Structure, PMI, View, Area}

// Change is one line of a report. Its texts may hold any character.
type Change struct {
	Kind    Kind     `json:"kind"`
	Subject string   `json:"subject"` // the name of a part, a view or an area
	Summary string   `json:"summary"`
	Details []string `json:"details,omitempty"`
	// Count is the number of placed copies that it concerns.
	Count int `json:"count,omitempty"`
	// OldIDs and NewIDs are the instance numbers of the faces, curves and points that it concerns.
	OldIDs []int64 `json:"old_ids,omitempty"`
	NewIDs []int64 `json:"new_ids,omitempty"`
	// Places are where to look, in the new file's coordinates.
	Places [][3]float64 `json:"-"`
}

// Mark says how to highlight something. Of two, the greater wins.
type Mark uint8

// The marks.
const (
	Unchanged   Mark = iota
	MarkTrimmed      // a face whose surface is the same
	MarkProperty
	MarkRestyled
	MarkMoved
	MarkReshaped
	MarkRemoved
	MarkAdded
)

// Marked is an instance with what happened to it.
type Marked struct {
	scene.Instance
	Mark Mark // of all of it
	// Elements is nil, or has a mark for each face, then each curve, then each point.
	// Instances that changed alike share it.
	Elements *[]Mark
}

// Result is what changed.
type Result struct {
	Changes []Change
	// Notes say what is no change but worth knowing, and what could not be compared.
	Notes []string
	// Unchanged counts the placed shapes that have the same geometry, place, style and face properties.
	Unchanged int
	// Old and New are the ordinary pictures, with any PMI that changed. If Aligned is set, the model
	// as a whole moved, and Old has been moved with it.
	Old, New []Marked
	Aligned  bool
}

// comparer holds what is worked out only once.
type comparer struct {
	ctx       context.Context
	tolerance float64
	motion    geom.Transform // of the whole model

	bodies       map[*scene.Shape]*body
	overlays     map[overlayKey]*overlay
	bests        map[bodyPair]*overlay
	dressings    map[dressKey]*dressing
	traits       map[traitsKey]*traits
	traitsByText map[string]*traits
	restylings   map[[2]*traits]string
	images       map[*image.RGBA]string
	records      map[*scene.Part]*record
	trails       map[*scene.Node]string
}

// Compare takes a positive tolerance in millimetres. Its only error is cancellation.
func Compare(ctx context.Context, old, now *scene.Scene, tolerance float64) (*Result, error) {
	c := &comparer{
		ctx: ctx, tolerance: tolerance, motion: geom.Identity(),
		bodies: map[*scene.Shape]*body{}, overlays: map[overlayKey]*overlay{}, bests: map[bodyPair]*overlay{},
		dressings: map[dressKey]*dressing{}, traits: map[traitsKey]*traits{}, traitsByText: map[string]*traits{},
		restylings: map[[2]*traits]string{}, images: map[*image.RGBA]string{},
		records: map[*scene.Part]*record{}, trails: map[*scene.Node]string{},
	}
	r := new(Result)
	oldItems, newItems := c.items(old.Instances, unnamed, c.motion), c.items(now.Instances, unnamed, c.motion)
	var whole []Change
	if motion, moved := c.wholeMotion(oldItems, newItems); moved {
		words := motionWords(motion, geom.Vec{}, geom.BoxFrom(old.Bounds()).Diagonal(), tolerance)
		whole = []Change{{Kind: Placement, Subject: "the whole model", Summary: words + "; the other changes are on top of that"}}
		c.motion, r.Aligned = motion, true
		oldItems = c.items(old.Instances, unnamed, motion)
	}
	m := c.match(oldItems, newItems)
	changes := slices.Concat(m.changes(), m.structure(old, now))
	r.Notes = slices.Concat(m.notes(), lossNotes("old", old), lossNotes("new", now))
	for _, p := range m.pairs {
		if p.now.mark == Unchanged && p.now.marks == nil {
			r.Unchanged++
		}
	}

	oldPMI, newPMI := c.items(old.Annotations, annotation, c.motion), c.items(now.Annotations, annotation, geom.Identity())
	for _, change := range c.match(oldPMI, newPMI).changes() {
		change.Kind = PMI
		changes = append(changes, change)
	}
	untouched := func(it *item) bool {
		return it.mark == Unchanged && it.marks == nil && (it.pair == nil || it.pair.now.marks == nil)
	}
	r.Old = marked(slices.Concat(oldItems, slices.DeleteFunc(oldPMI, untouched)))
	r.New = marked(slices.Concat(newItems, slices.DeleteFunc(newPMI, untouched)))

	changes = slices.Concat(changes, c.views(old.Views, now.Views), c.areas(old.Areas, now.Areas))
	slices.SortStableFunc(changes, func(a, b Change) int {
		return cmp.Or(cmp.Compare(slices.Index(Kinds, a.Kind), slices.Index(Kinds, b.Kind)),
			cmp.Compare(strings.ToLower(a.Subject), strings.ToLower(b.Subject)), cmp.Compare(a.Summary, b.Summary))
	})
	r.Changes = append(whole, changes...)
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	return r, nil
}

const annotation = "annotation"

func marked(items []*item) []Marked {
	list := make([]Marked, len(items))
	for i, it := range items {
		list[i] = Marked{*it.Instance, it.mark, it.marks}
		list[i].WorldFromShape = it.world.Matrix()
	}
	return list
}

// Tally sums the changes up, as in "3 changes: 1 added, 2 style".
func (r *Result) Tally() string {
	if len(r.Changes) == 0 {
		return "No changes"
	}
	counts := map[Kind]int{}
	for _, change := range r.Changes {
		counts[change.Kind]++
	}
	var parts []string
	for _, kind := range Kinds {
		if counts[kind] > 0 {
			parts = append(parts, number(float64(counts[kind]))+" "+string(kind))
		}
	}
	return words.Count(len(r.Changes), "change") + ": " + strings.Join(parts, ", ")
}

// lossNotes keeps a verdict of "no changes" from covering what was never compared.
func lossNotes(side string, s *scene.Scene) (notes []string) {
	var failed groups[string, int64]
	for _, part := range s.Parts {
		for _, shape := range part.Shapes {
			for i := range shape.Faces {
				if shape.Faces[i].Failed {
					failed.add(nameOf(part), shape.Faces[i].ID)
				}
			}
		}
	}
	for _, name := range failed.keys {
		notes = append(notes, name+": "+words.Count(len(failed.members[name]), "face")+" in the "+side+" file could not be meshed, so only edges were compared there")
	}
	lost := 0
	for _, finding := range s.Findings {
		if finding.Lost && finding.Code != "face-failed" {
			lost++
		}
	}
	if lost > 0 {
		notes = append(notes, "the "+side+" file has "+words.Count(lost, "fault")+" that cost some of its contents; what was lost was not compared")
	}
	return notes
}
