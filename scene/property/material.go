package property

import "slices"

// Region is a piece of a part that something is said about. A nil region is the whole part.
type Region struct {
	ID   int64  `json:"id"` // of the shape_aspect
	Name string `json:"name"`
	// Faces are the IDs of its faces, in ascending order. A solid or a shell stands for all of its own.
	Faces []int64 `json:"faces"`
}

// Has reports whether the face with an ID is in the region.
func (r *Region) Has(face int64) bool {
	if r == nil {
		return true
	}
	_, found := slices.BinarySearch(r.Faces, face)
	return found
}

// Material is what a part, or a region of it, is made of.
type Material struct {
	Name        string  `json:"name"` // such as 3105-H12; empty if the file gives only properties
	Description string  `json:"description,omitempty"`
	Region      *Region `json:"region,omitempty"`
	// Density is nil if the file gives none. It is not among the Properties, unless it has an environment.
	Density     *Value        `json:"density,omitempty"`
	Properties  []Property    `json:"properties,omitempty"`
	Composition []Constituent `json:"composition,omitempty"`
}

// Property is a property of a material, as it is in one environment.
type Property struct {
	ID          int64        `json:"id"` // of the property_definition
	Name        string       `json:"name"`
	Values      Values       `json:"values"`
	Environment *Environment `json:"environment,omitempty"`
	Related     []Relation   `json:"related,omitempty"`
}

// Environment has the conditions under which a value holds.
type Environment struct {
	Name        string     `json:"name"`
	Description string     `json:"description,omitempty"`
	Values      Values     `json:"values,omitempty"`
	Related     []Relation `json:"related,omitempty"`
}

// Relation leads from a property or an environment to another.
type Relation struct {
	Name string `json:"name"` // of the relationship
	To   string `json:"to"`   // the name of the other one
}

// Constituent is one of the things that a material consists of.
type Constituent struct {
	Name    string `json:"name"`
	Class   string `json:"class,omitempty"` // such as alloyed or mixed
	Amounts Values `json:"amounts,omitempty"`
	Basis   string `json:"basis,omitempty"` // such as weight or volume
	Method  string `json:"method,omitempty"`
}

// Validation has the exporter's own figures for a part or a region, for a reader to check itself against.
// Each is nil if the file does not give it.
type Validation struct {
	ID     int64   `json:"id"` // of the first property_definition that gives one
	Region *Region `json:"region,omitempty"`

	Volume *float64 `json:"volume,omitempty"` // mm³
	Area   *float64 `json:"area,omitempty"`   // mm²
	// Centroid is in millimetres, in the part's coordinates as the file has them.
	Centroid *[3]float64 `json:"centroid,omitempty"`
}
