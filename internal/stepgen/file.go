// Package stepgen writes AP242 files for tests and samples.
//
//	f := stepgen.New()
//	plate := f.Extrude(stepgen.World, stepgen.Rect(0, 0, 40, 20), 5, stepgen.Circle(20, 10, 4))
//	f.Paint(0x3366cc, plate.Ref)
//	f.Part("plate", plate.Ref)
//	data := f.Bytes()
//
// Lengths are in the file's unit and angles in radians. The package shares no geometry
// code with the reader beyond vectors, so that a fault in one cannot hide a fault in the other.
// Its input is program text, so it panics on a shape that it cannot build.
package stepgen

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
)

const schema = "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 3 1 4 }"

// File is a STEP file being written.
type File struct {
	// Name and Description go into the header.
	Name, Description string

	instances []string       // instance n is at n-1
	byText    map[string]Ref // of the instances that may be shared
	vertices  map[cell]Ref
	edges     map[[3]cell]Edge // by start, the point a third of the way along, and end
	styled    []Ref
	units     Units
	context   Ref
}

// New returns an empty file in millimetres and radians.
func New() *File {
	return &File{byText: map[string]Ref{}, vertices: map[cell]Ref{}, edges: map[[3]cell]Edge{}}
}

// Add writes an instance of the named entity.
func (f *File) Add(entity string, args ...Value) Ref {
	return f.add(Rec(entity, args...).String())
}

// Item writes an instance whose first attribute, left out of args, is an empty name.
func (f *File) Item(entity string, args ...Value) Ref {
	return f.Add(entity, append(List{NoName}, args...)...)
}

// Shared is like Add, but returns the earlier instance if it has written the same one before.
func (f *File) Shared(entity string, args ...Value) Ref {
	text := Rec(entity, args...).String()
	ref, ok := f.byText[text]
	if !ok {
		ref = f.add(text)
		f.byText[text] = ref
	}
	return ref
}

// Complex writes an instance of several entities, in the order that the standard asks for.
func (f *File) Complex(parts ...Record) Ref {
	texts := make([]string, len(parts))
	for i, part := range parts {
		texts[i] = part.String()
	}
	slices.Sort(texts)
	return f.add("(" + strings.Join(texts, "") + ")")
}

func (f *File) add(text string) Ref {
	f.instances = append(f.instances, text)
	return Ref(len(f.instances))
}

// Bytes returns the file as it stands.
func (f *File) Bytes() []byte {
	var closing []string
	if len(f.styled) > 0 {
		closing = append(closing, Rec("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION",
			NoName, Refs(f.styled...), f.Context()).String())
	}
	var b bytes.Buffer
	fmt.Fprintf(&b, "ISO-10303-21;\nHEADER;\n%v;\n%v;\n%v;\nENDSEC;\nDATA;\n",
		Rec("FILE_DESCRIPTION", List{Str(f.Description)}, Str("2;1")),
		// The time is fixed, so that the same program always writes the same bytes.
		Rec("FILE_NAME", Str(f.Name), Str("2026-01-01T00:00:00"), List{NoName}, List{NoName},
			Str("stepgen"), Str("stepshade"), NoName),
		Rec("FILE_SCHEMA", List{Str(schema)}))
	for i, text := range slices.Concat(f.instances, closing) {
		fmt.Fprintf(&b, "#%d=%s;\n", i+1, text)
	}
	b.WriteString("ENDSEC;\nEND-ISO-10303-21;\n")
	return b.Bytes()
}
