package assembly

import (
	"context"

	"github.com/stepshade/stepshade/internal/geom"
)

// Walk expands the graph under roots, parents first. For each place it calls visit with the link
// that leads there, the map from there to the world, and what visit returned for the place above.
// The error is for cancellation.
func Walk[State any](ctx context.Context, roots []Link, top State,
	visit func(link *Link, worldFromLocal geom.Transform, above State) State,
) error {
	const checkEvery = 1024 // places; asking the context takes a lock
	visited := 0
	var walk func(links []Link, worldFromParent geom.Transform, above State) error
	walk = func(links []Link, worldFromParent geom.Transform, above State) error {
		for i := range links {
			if visited++; visited%checkEvery == 1 && ctx.Err() != nil {
				return context.Cause(ctx)
			}
			link := &links[i]
			worldFromLocal := worldFromParent.Mul(link.ParentFromChild)
			if err := walk(link.To.Links, worldFromLocal, visit(link, worldFromLocal, above)); err != nil {
				return err
			}
		}
		return nil
	}
	return walk(roots, geom.Identity(), top)
}

// Reach returns v and all that it leads to, each once.
func (v *Vertex) Reach() []*Vertex {
	all, seen := []*Vertex{v}, map[*Vertex]bool{v: true}
	for i := 0; i < len(all); i++ {
		for _, link := range all[i].Links {
			if !seen[link.To] {
				all, seen[link.To] = append(all, link.To), true
			}
		}
	}
	return all
}
