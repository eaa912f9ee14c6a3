// Package assembly reads the product structure of a model: what is placed in what, and where.
//
// The result is a graph without cycles, as small as the file. Each path from its root is one
// place in the model, and the paths are counted against the limits before anyone expands them.
package assembly

import (
	"math"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/schema"
)

// The codes of this package's findings.
const (
	CodeCycle            diag.Code = "assembly-cycle"
	CodeLinkInvalid      diag.Code = "assembly-link-invalid"
	CodePlacementInvalid diag.Code = "placement-invalid"
	CodePlacementMissing diag.Code = "placement-missing"
	CodeNoProduct        diag.Code = "shape-without-product"
	CodeUnusedSolid      diag.Code = "solid-unused"
	CodeExternalPart     diag.Code = "part-external"
	CodeUnitMissing      diag.Code = "unit-missing"
)

// Graph is the structure of a model.
type Graph struct {
	// Roots lead to the products that are part of no other.
	Roots []Link
	// Bodies are the vertices that roots or stages reach and that have items, each once, without those of other files.
	Bodies []*Vertex
	// Stages has the representations that the cameras of areas look at, and those of their kind inside them.
	Stages map[schema.Entity]*Vertex
	// Placed is the number of paths that end at a body, in other files too.
	Placed   int
	Findings []diag.Finding

	byNumber    map[string]*Vertex
	soleProduct *Vertex // the root, if only one is a product
}

// Vertex is a product or a representation.
type Vertex struct {
	// Entity is the product_definition or the representation. It is absent from what
	// stands in for a product or a representation that the file lacks.
	Entity schema.Entity
	// Product is nil for a representation.
	Product *Product
	// Original is the product in another file that this one is a placeholder for, or nil.
	Original *Vertex
	Links    []Link
	// EmptyShapes are a product's representations that have no link because they hold nothing, as an assembly's do.
	EmptyShapes []schema.Entity

	// Items are a representation's own geometry, without its placements and mapped items.
	Items []schema.Entity
	Units schema.Units
	// Body is the vertex's place in Graph.Bodies, if it has items.
	Body int

	owner  *Vertex // the product that a representation describes
	direct bool    // the product names this representation itself
	head   *Vertex // of the representations that plain relationships join to this one
	used   bool    // some link leads here
	mapped []schema.Entity
	tally
}

// Product has the names of a part or an assembly.
type Product struct{ Name, Number string }

// Link puts one vertex inside another.
type Link struct {
	To *Vertex
	// ParentFromChild is in millimetres on both sides.
	ParentFromChild geom.Transform
	// Usage is the assembly usage occurrence, and Via the mapped_item or the representation
	// relationship, that make the link. Either may be absent. Styles name them to pick an instance.
	Usage, Via schema.Entity
	// Name is that of the occurrence.
	Name string
	// File is set if the link leads into another file. Via is then the placeholder's representation.
	File *Graph
	// Continues is set if the link leads from a placeholder to the same product in that file.
	Continues bool

	// places is set for an assembly level, as against a link between the pieces of one shape.
	places bool
}

func joint(to *Vertex) Link {
	to.used = true
	return Link{To: to, ParentFromChild: geom.Identity()}
}

type reader struct {
	model *schema.Model
	graph Graph

	vertices        map[schema.Entity]*Vertex
	products        []*Vertex
	representations []*Vertex
	units           map[schema.Entity]schema.Units

	// neighbours has the plain relationships, both ways.
	neighbours map[*Vertex][]*Vertex
	// unplaced has the usages that no context_dependent_shape_representation places.
	unplaced map[pair][]schema.Entity
	// usageOf has the usage that the file gives for a mapped_item.
	usageOf map[schema.Entity]schema.Entity
	// settled has the usages and relationships that have become links.
	settled map[schema.Entity]bool
	placed  map[place]bool
	// listings has the items of the representations that were searched.
	listings map[schema.Entity]map[schema.Entity]bool
}

type pair struct{ parent, child *Vertex }

// place is a child's position in its parent, rounded so that two ways of writing it compare equal.
type place struct {
	pair
	parentFromChild [16]float64
}

func placeOf(ends pair, parentFromChild geom.Transform) place {
	const steps = 1e6 // in a millimetre: finer than any file's uncertainty
	p := place{ends, parentFromChild.Matrix()}
	for i, x := range p.parentFromChild {
		p.parentFromChild[i] = math.Round(x * steps)
	}
	return p
}

// Read finds the structure of the ordinary picture. The error is for a structure past a limit.
func Read(model *schema.Model, open Opener) (*Graph, error) {
	r := &reader{
		model:      model,
		vertices:   map[schema.Entity]*Vertex{},
		units:      map[schema.Entity]schema.Units{},
		neighbours: map[*Vertex][]*Vertex{},
		unplaced:   map[pair][]schema.Entity{},
		usageOf:    map[schema.Entity]schema.Entity{},
		settled:    map[schema.Entity]bool{},
		placed:     map[place]bool{},
		listings:   map[schema.Entity]map[schema.Entity]bool{},
	}
	r.readProducts()
	placings := r.readPlacings()
	r.joinRepresentations()
	r.adoptAspects()
	for _, product := range r.products {
		dropRepeats(product)
	}
	r.linkUsages(placings)
	r.linkRelationships()
	r.linkMappedItems()
	r.linkUnplacedUsages()
	if err := r.linkExternalParts(open); err != nil {
		return nil, err
	}
	if err := r.findRoots(); err != nil {
		return nil, err
	}
	if err := r.linkStages(); err != nil {
		return nil, err
	}
	r.indexProducts()
	graph := r.graph
	return &graph, nil
}

func (r *reader) report(finding diag.Finding) { r.graph.Findings = append(r.graph.Findings, finding) }

// follow reports whether a reference leads to the wanted type, and makes a finding if it does not.
func (r *reader) follow(from, to schema.Entity, want schema.Type, cost string) bool {
	switch {
	case to.Is(want):
		return true
	case to.Missing():
		r.report(from.Loss(diag.CodeMissingInstance, "%s refers to #%d, which is not in the file; %s", from.TypeName(), to.ID(), cost))
	default:
		r.report(from.Loss(CodeLinkInvalid, "%s refers to %s where it needs a %s; %s", from.TypeName(), to.TypeName(), want, cost))
	}
	return false
}
