package scene

import (
	"slices"

	"github.com/stepshade/stepshade/internal/styling"
	"github.com/stepshade/stepshade/styles"
)

// looks works out the styles of bodies under one sheet, once for each scope.
type looks struct {
	sheet   *styling.Sheet
	byScope map[scopedBody]*Look
	byBody  map[*body][]*Look
	budget  *lookBudget
	// short is set if some instance did not get its own look.
	short bool
}

// lookBudget counts the elements styled in all looks but the first of each body, over all files.
type lookBudget struct{ resolved, kept int }

// spent bounds the work to a few seconds and the memory to about 500 MB.
func (b *lookBudget) spent() bool { return b.resolved > 100_000_000 || b.kept > 12_000_000 }

type scopedBody struct {
	body  *body
	scope styling.Scope
}

func newLooks(sheet *styling.Sheet, budget *lookBudget) *looks {
	return &looks{sheet: sheet, byScope: map[scopedBody]*Look{}, byBody: map[*body][]*Look{}, budget: budget}
}

func (l *looks) of(b *body, scope styling.Scope) *Look {
	look := l.byScope[scopedBody{b, scope}]
	if look != nil {
		return look
	}
	known, size := l.byBody[b], 0
	if len(known) > 0 {
		if l.budget.spent() {
			l.short = true
			return known[0]
		}
		size = len(b.items) + len(b.edgeEntities)
	}
	look = resolveLook(l.sheet, b, scope)
	l.budget.resolved += size
	l.budget.kept += 4 // for the entry in byScope
	// Different scopes often give the same look. Only the first few are compared, to keep the work linear.
	const compared = 8
	if i := slices.IndexFunc(known, look.equal); i >= 0 {
		look = known[i]
	} else if l.budget.kept += size; len(known) < compared {
		l.byBody[b] = append(known, look)
	}
	l.byScope[scopedBody{b, scope}] = look
	return look
}

func resolveLook(sheet *styling.Sheet, b *body, scope styling.Scope) *Look {
	scopes := sheet.Items(scope, b.items)
	pick := func(items []int32) []styles.Style {
		picked := make([]styles.Style, len(items))
		for i, item := range items {
			picked[i] = scopes[item].Style()
		}
		return picked
	}
	look := &Look{
		Faces: pick(b.faceItems), Curves: pick(b.curveItems), Points: pick(b.pointItems),
		Edges: make([]*styles.Curve, len(b.edgeEntities)),
	}
	for i, edge := range b.edgeEntities {
		look.Edges[i] = sheet.Edge(scopes[b.faceItems[b.edgeFaces[i]]], edge)
	}
	return look
}

func (l *Look) equal(other *Look) bool {
	return slices.Equal(l.Faces, other.Faces) && slices.Equal(l.Curves, other.Curves) &&
		slices.Equal(l.Points, other.Points) && slices.Equal(l.Edges, other.Edges)
}
