package assembly

import (
	"cmp"
	"errors"
	"slices"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/schema"
)

// Reference names another file.
type Reference struct {
	Document schema.Entity
	// Names are the paths that the file may have, as written, the likeliest first. There is at least one.
	Names []string
}

// Opener returns the graph of another file. An error that wraps diag.ErrLimit ends the reading;
// any other says why the file is not read, and becomes a finding.
type Opener func(Reference) (*Graph, error)

// ErrFileCycle is an Opener's error for a file that is still being read.
var ErrFileCycle = errors.New("it leads back to this file")

// linkExternalParts links the products that have no shape here to the files that have it.
// Those graphs are counted already, so the limits hold across files.
func (r *reader) linkExternalParts(open Opener) error {
	references := r.readReferences()
	for _, product := range r.products {
		if len(references[product]) == 0 || slices.ContainsFunc(pieces(product), hasContent) {
			continue
		}
		if err := r.linkFirstReadable(product, references[product], open); err != nil {
			return err
		}
	}
	return nil
}

// hasContent does not count points, which a placeholder may have for positioning.
func hasContent(v *Vertex) bool {
	return slices.ContainsFunc(v.Links, func(link Link) bool { return link.places }) ||
		slices.ContainsFunc(v.Items, func(item schema.Entity) bool { return !item.Is(schema.Point) })
}

// linkFirstReadable takes several files for one product to be the same shape in several formats.
func (r *reader) linkFirstReadable(product *Vertex, references []Reference, open Opener) error {
	var failure error
	for _, reference := range references {
		other, err := open(reference)
		if errors.Is(err, diag.ErrLimit) {
			return err
		}
		if err == nil && len(other.Roots) == 0 {
			err = errors.New("it has no shape")
		}
		if err == nil {
			graft(product, other)
			return nil
		}
		failure = cmp.Or(failure, err)
	}
	severity, code := diag.Warning, CodeExternalPart
	if errors.Is(failure, ErrFileCycle) {
		severity, code = diag.Error, CodeCycle
	}
	finding := references[0].Document.Finding(severity, code, "the part %q is in another file, %q, which is not read: %v",
		product.Product.Name, references[0].Names[0], failure)
	finding.Lost = true
	r.report(finding)
	return nil
}

// graft makes a placeholder lead to all of another file, or, if that has several top products, to the one of its number.
func graft(placeholder *Vertex, other *Graph) {
	// Styles on the placeholder's representation are meant for what takes its place.
	var shape schema.Entity
	if len(placeholder.Links) > 0 {
		shape = placeholder.Links[0].To.Entity
	}
	targets, match := other.Roots, other.soleProduct
	if match == nil {
		if match = other.byNumber[placeholder.Product.Number]; match != nil {
			targets = []Link{joint(match)}
		}
	}
	if match != nil {
		placeholder.Original = cmp.Or(match.Original, match)
	}
	for _, link := range targets {
		link.Via, link.File, link.Continues = shape, other, link.To == match
		// A file that only forwards to another counts as a level, or chains of them would escape the limits.
		link.places = !link.Continues || match.Original != nil
		placeholder.Links = append(placeholder.Links, link)
	}
}

// indexProducts notes what other files may refer to.
func (r *reader) indexProducts() {
	g := &r.graph
	g.byNumber = map[string]*Vertex{}
	var tops []*Vertex
	for _, root := range g.Roots {
		if root.To.Entity.Valid() || len(g.Roots) == 1 {
			tops = append(tops, root.To)
		}
	}
	if len(tops) == 1 {
		g.soleProduct = tops[0]
	}
	for _, v := range slices.Concat(tops, r.products) {
		if number := v.Product.Number; number != "" && g.byNumber[number] == nil && len(v.Links) > 0 {
			g.byNumber[number] = v
		}
	}
}
