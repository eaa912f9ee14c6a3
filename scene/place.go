package scene

import (
	"context"
	"slices"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/styling"
)

// placer expands the product structure into parts, nodes and instances.
type placer struct {
	scene  *Scene
	bodies []*body
	looks  *looks
	parts  map[*assembly.Vertex]*Part
	listed map[partShape]bool
	// astray has the bodies that nested placements put out of the range of numbers.
	astray map[*assembly.Vertex]bool
}

type partShape struct {
	part  *Part
	shape *Shape
}

// site is what one place in the model hands down to those inside it.
type site struct {
	node  *Node
	scope styling.Scope
}

func (s *Scene) place(ctx context.Context, graph *assembly.Graph, bodies []*body, sheet *styling.Sheet) ([]diag.Finding, error) {
	p := placer{
		scene: s, bodies: bodies, looks: newLooks(sheet),
		parts: map[*assembly.Vertex]*Part{}, listed: map[partShape]bool{}, astray: map[*assembly.Vertex]bool{},
	}
	s.Instances = slices.Grow(s.Instances, graph.Placed)
	err := assembly.Walk(ctx, graph.Roots, site{}, func(link *assembly.Link, worldFromLocal geom.Transform, at site) site {
		v := link.To
		at.scope = sheet.Enter(sheet.Enter(sheet.Enter(at.scope, link.Usage), link.Via), v.Entity)
		if v.Product != nil {
			at.node = p.addNode(link, at.node)
		}
		if len(v.Items) > 0 && bodies[v.Body].shape != nil {
			p.addInstance(v, worldFromLocal, at)
		}
		return at
	})
	var findings []diag.Finding
	for v := range p.astray {
		findings = append(findings, v.Entity.Loss(assembly.CodePlacementInvalid,
			"the placements above this shape add up to a scale or a position out of range; it is not shown there"))
	}
	return findings, err
}

func (p *placer) addNode(link *assembly.Link, parent *Node) *Node {
	v := link.To
	part := p.parts[v]
	if part == nil {
		part = &Part{ID: v.Entity.ID(), Name: v.Product.Name, Number: v.Product.Number}
		p.parts[v], p.scene.Parts = part, append(p.scene.Parts, part)
	}
	part.Count++
	node := &Node{Name: link.Name, Part: part, Parent: parent}
	if parent == nil {
		p.scene.Roots = append(p.scene.Roots, node)
	} else {
		parent.Children = append(parent.Children, node)
	}
	return node
}

func (p *placer) addInstance(v *assembly.Vertex, worldFromLocal geom.Transform, at site) {
	b, part := p.bodies[v.Body], at.node.Part
	if part.Count == 1 && !p.listed[partShape{part, b.shape}] {
		p.listed[partShape{part, b.shape}] = true
		part.Shapes = append(part.Shapes, b.shape)
	}
	worldFromShape := worldFromLocal
	worldFromShape.Origin = worldFromLocal.Point(b.origin)
	if !inRange(worldFromShape) {
		p.astray[v] = true
		return
	}
	p.scene.Instances = append(p.scene.Instances, Instance{
		Shape: b.shape, Look: p.looks.of(b, at.scope), Node: at.node, WorldFromShape: worldFromShape.Matrix(),
	})
}

// inRange reports whether a transform leaves room to work with what it places, even in float32.
func inRange(t geom.Transform) bool {
	const limit = 1e18 // its square is still a float32
	scale := t.X.Len()
	return t.Finite() && scale < limit && scale > 1/limit && t.Origin.Len() < limit
}
