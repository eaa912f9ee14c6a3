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
}

type scopedBody struct {
	body  *body
	scope styling.Scope
}

func newLooks(sheet *styling.Sheet) *looks {
	return &looks{sheet, map[scopedBody]*Look{}, map[*body][]*Look{}}
}

func (l *looks) of(b *body, scope styling.Scope) *Look {
	look := l.byScope[scopedBody{b, scope}]
	if look != nil {
		return look
	}
	// Different scopes often give the same look. Only the first few are compared, to keep the work linear.
	const compared = 8
	look = l.resolve(b, scope)
	if known, i := l.byBody[b], slices.IndexFunc(l.byBody[b], look.equal); i >= 0 {
		look = known[i]
	} else if len(known) < compared {
		l.byBody[b] = append(known, look)
	}
	l.byScope[scopedBody{b, scope}] = look
	return look
}

func (l *looks) resolve(b *body, scope styling.Scope) *Look {
	scopes := l.sheet.Items(scope, b.items)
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
		look.Edges[i] = l.sheet.Edge(scopes[b.faceItems[b.edgeFaces[i]]], edge)
	}
	return look
}

func (l *Look) equal(other *Look) bool {
	return slices.Equal(l.Faces, other.Faces) && slices.Equal(l.Curves, other.Curves) &&
		slices.Equal(l.Points, other.Points) && slices.Equal(l.Edges, other.Edges)
}
