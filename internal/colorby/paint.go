// Package colorby paints a scene's faces by one of their properties, and draws the legend. It needs no OpenGL.
package colorby

import (
	"strings"

	"github.com/stepshade/stepshade/internal/appearance"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// Property is what faces are painted by.
type Property int

// The properties.
const (
	Material Property = iota
	Roughness
	Hardness
	Coating
	Treatment
	Part
)

var titles = [...]string{"Material", "Roughness", "Hardness", "Coating", "Treatment", "Part"}

// lookKey is all that decides the values of an instance's faces, and which of them are hidden.
type lookKey struct {
	part  *scene.Part
	shape *scene.Shape
	look  *scene.Look
}

func keyOf(in scene.Instance) lookKey {
	key := lookKey{shape: in.Shape, look: in.Look}
	if in.Node != nil {
		key.part = in.Node.Part
	}
	return key
}

func (k lookKey) hidden(face int) bool {
	return k.look != nil && face < len(k.look.Faces) && k.look.Faces[face].Hidden
}

// Paint returns copies of the scene's instances, opaque and coloured by a property, and what the colours mean.
// Hidden faces stay hidden and have no say in the legend.
func Paint(s *scene.Scene, by Property) ([]scene.Instance, *Legend) {
	read := newReader(s, by)
	faces, seen := map[lookKey][]value{}, map[value]bool{}
	for _, in := range s.Instances {
		key := keyOf(in)
		if _, known := faces[key]; known || in.Shape == nil {
			continue
		}
		faces[key] = read(key.part, in.Shape)
		for i, v := range faces[key] {
			if !key.hidden(i) {
				seen[v] = true
			}
		}
	}

	legend := &Legend{Title: titles[by]}
	if seen[value{}] {
		legend.Missing = &Entry{unknown, "not given"}
		delete(seen, value{})
	}
	colors := legend.assign(seen)
	if len(colors) == 0 {
		legend.Note = "The file gives no " + strings.ToLower(legend.Title) + " for these faces."
	}
	colors[value{}] = unknown
	// A highlight would pass for another colour.
	surfaces, matt := map[value]*styles.Surface{}, appearance.Lustre("matt")
	for v, c := range colors {
		surfaces[v] = &styles.Surface{Paint: styles.Filled, Color: c, Reflectance: matt}
	}

	looks := map[lookKey]*scene.Look{}
	for key, values := range faces {
		look := &scene.Look{Faces: make([]styles.Style, len(values))}
		if key.look != nil {
			look.Curves, look.Points = key.look.Curves, key.look.Points
		}
		for i, v := range values {
			look.Faces[i] = styles.Style{Front: surfaces[v], Back: surfaces[v], Hidden: key.hidden(i)}
		}
		looks[key] = look
	}
	instances := make([]scene.Instance, len(s.Instances))
	for i, in := range s.Instances {
		in.Look = looks[keyOf(in)]
		instances[i] = in
	}
	return instances, legend
}
