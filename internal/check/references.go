package check

import (
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/p21"
	"github.com/stepshade/stepshade/internal/schema"
)

// maxMissing bounds the findings for a file that has lost a large piece.
const maxMissing = 1000

// references follows every reference in the file, since the loader follows only those that it needs.
// It reports each missing instance once, and notes what is in use.
func (c *checker) references() {
	known, truncated := c.knownMissing()
	c.uses = make([]uint8, c.Model.Len())
	missing := 0
	for i := range c.Model.Len() {
		from := c.Model.At(i)
		onlyDresses := from.Is(schema.StyledItem) || from.Is(schema.PresentationLayerAssignment) || from.Is(schema.Invisibility)
		for to := range from.References() {
			switch {
			case to.Valid():
				if !onlyDresses {
					c.uses[to.Index()] = min(c.uses[to.Index()]+1, 2)
				}
			case !truncated && !known[to.ID()]:
				known[to.ID()] = true
				if missing++; missing <= maxMissing {
					c.broken(from, diag.CodeMissingInstance, "%s refers to #%d, which is not in the file", from.TypeName(), to.ID())
				}
			}
		}
	}
	if missing > maxMissing {
		c.broken(entity{}, diag.CodeMissingInstance, "%d more instances are referred to but are not in the file", missing-maxMissing)
	}
}

// knownMissing returns the missing instances that the loader's findings account for. A truncated file accounts for all.
func (c *checker) knownMissing() (known map[int64]bool, truncated bool) {
	known = map[int64]bool{}
	reporters := map[int64]bool{}
	for _, f := range c.loaded {
		switch diag.Code(f.Code) {
		case p21.CodeTruncated:
			truncated = true
		case p21.CodeSyntax:
			known[f.ID] = true
		case diag.CodeMissingInstance:
			reporters[f.ID] = true
		}
	}
	for id := range reporters {
		for to := range c.Model.ByID(id).References() {
			if to.Missing() {
				known[to.ID()] = true
			}
		}
	}
	return known, truncated
}
