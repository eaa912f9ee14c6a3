// Package scene loads a STEP file as meshes, styles, cameras and properties.
// It needs neither OpenGL nor cgo.
//
// Lengths are millimetres whatever the file's units, and matrices are column-major.
// An ID is an instance number in the file that holds the thing, so the parts of an assembly
// in several files may use the same ones. A loaded scene is never changed by this
// module, so any number of goroutines may read it; treat it as read-only too.
package scene

import (
	"github.com/stepshade/stepshade/scene/property"
	"github.com/stepshade/stepshade/styles"
)

// Scene is all that a file shows.
type Scene struct {
	Name   string // the file's name, as findings give it
	Header Header

	Parts []*Part // each once, however often it is placed
	Roots []*Node // the assembly trees
	Mass  Mass    // of all that the roots hold

	// Instances make up the ordinary picture: the model itself, outside any presentation area.
	// Hidden ones are among them; see Look.
	Instances []Instance
	// Annotations are all of the file's graphic PMI. A saved view shows some of them.
	Annotations []Instance

	Views []*View // the saved views
	Areas []*Area // the presentation areas

	// Findings say what is wrong with the file and what it costs, in file order.
	Findings []Finding
}

// Header says where a file came from.
type Header struct {
	Schema string // such as AUTOMOTIVE_DESIGN
	System string // the program that wrote it
	Time   string // as the file gives it
}

// Part is a product: a piece or an assembly.
type Part struct {
	ID     int64 // of the product_definition; 0 for geometry that belongs to no product
	Name   string
	Number string   // the product's identifier
	Count  int      // how often it is placed
	Shapes []*Shape // its own geometry, without that of its components

	// Mass is that of one copy, with its components.
	Mass Mass
	// Materials has that of the whole part first, if there is one, and then those of its regions.
	Materials []*property.Material
	// Conditions are those of the whole part and of its regions, in file order.
	Conditions []*property.Condition
	// Tolerances is nil if the file gives no default tolerances.
	Tolerances *property.Tolerances
	// Validations are the exporter's own figures for the part and for its regions.
	Validations []*property.Validation
}

// Node is one place where a part occurs in an assembly.
type Node struct {
	Name     string // of this occurrence; often empty
	Part     *Part
	Parent   *Node // nil for a root
	Children []*Node
}

// Instance is a shape in its place, with its styles.
type Instance struct {
	Shape *Shape
	// Look is shared by the instances of a shape that are styled alike.
	Look *Look
	// Node is nil for annotations and inside presentation areas.
	Node *Node
	// WorldFromShape takes the shape's positions to the world, through all levels of the assembly.
	// It may mirror, which turns triangles clockwise, and scale, by one factor on all axes.
	WorldFromShape [16]float64
}

// Look has the winning style of each element of a shape: Faces[i] is that of the shape's Faces[i], and so on.
type Look struct {
	Faces, Curves, Points []styles.Style
	// Edges has the curve styles assigned to edges themselves or inherited by them, or nil.
	Edges []*styles.Curve
}
