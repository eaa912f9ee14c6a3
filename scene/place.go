package scene

import (
	"cmp"
	"context"
	"slices"

	"github.com/stepshade/stepshade/internal/assembly"
	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/styling"
)

// placer expands the product structure into parts, nodes and instances.
type placer struct {
	scene  *Scene
	files  map[*assembly.Graph]*placedFile
	parts  map[*assembly.Vertex]*Part
	listed map[partShape]bool
	// astray has the bodies that nested placements put out of the range of numbers.
	astray map[*assembly.Vertex]bool
}

// placedFile is a source with the looks of its bodies.
type placedFile struct {
	*source
	looks *looks
}

type partShape struct {
	part  *Part
	shape *Shape
}

// site is what one place in the model hands down to those inside it.
type site struct {
	file  *placedFile
	node  *Node
	scope styling.Scope
	// onlyMaterial is set in a product without geometry that others are made from or contain.
	onlyMaterial bool
}

// place expands the first source, which leads to the others.
func (s *Scene) place(ctx context.Context, sources []*source) error {
	p := placer{
		scene: s, files: map[*assembly.Graph]*placedFile{},
		parts: map[*assembly.Vertex]*Part{}, listed: map[partShape]bool{}, astray: map[*assembly.Vertex]bool{},
	}
	var budget lookBudget
	for _, src := range sources {
		p.files[src.graph] = &placedFile{src, newLooks(src.sheet, &budget)}
	}
	top := sources[0].graph
	s.Instances = slices.Grow(s.Instances, top.Placed)
	err := assembly.Walk(ctx, top.Roots, site{file: p.files[top]}, p.visit)
	for _, file := range p.files {
		if file.looks.short {
			file.findings = append(file.findings, styling.TooMany())
		}
	}
	return err
}

// enter returns the site at the far end of a link.
func (at site) enter(link *assembly.Link, files map[*assembly.Graph]*placedFile) site {
	sheet := at.file.looks.sheet
	at.scope = sheet.Enter(sheet.Enter(at.scope, link.Usage), link.Via)
	if link.File != nil {
		at.file, at.scope = files[link.File], at.scope.Across()
	}
	at.scope = at.file.looks.sheet.Enter(at.scope, link.To.Entity)
	return at
}

func (p *placer) visit(link *assembly.Link, worldFromLocal geom.Transform, at site) site {
	v, at := link.To, at.enter(link, p.files)
	if v.Product != nil {
		said := at.file.properties.Parts[v.Entity]
		if at.node == nil && said != nil && said.Substance && v.Size() == 0 {
			at.onlyMaterial = true
		}
		if at.onlyMaterial {
			return at
		}
		if !link.Continues {
			at.node = p.addNode(link, at.node)
		}
		if part := at.node.Part; part.Count == 1 {
			part.describe(said, v.Original != nil)
		}
	}
	if len(v.Items) > 0 && at.file.bodies[v.Body].shape != nil {
		p.addInstance(v, worldFromLocal, at)
	}
	return at
}

func (p *placer) addNode(link *assembly.Link, parent *Node) *Node {
	// Placeholders for one product, in however many files, are one part.
	v, key := link.To, cmp.Or(link.To.Original, link.To)
	part := p.parts[key]
	if part == nil {
		part = &Part{ID: v.Entity.ID(), Name: v.Product.Name, Number: v.Product.Number}
		p.parts[key], p.scene.Parts = part, append(p.scene.Parts, part)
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
	b, part := at.file.bodies[v.Body], at.node.Part
	if part.Count == 1 && !p.listed[partShape{part, b.shape}] {
		p.listed[partShape{part, b.shape}] = true
		part.Shapes = append(part.Shapes, b.shape)
	}
	worldFromShape := b.placed(worldFromLocal)
	if !inRange(worldFromShape) {
		if !p.astray[v] {
			p.astray[v] = true
			at.file.findings = append(at.file.findings, v.Entity.Loss(assembly.CodePlacementInvalid,
				"the placements above this shape add up to a scale or a position out of range; it is not shown there"))
		}
		return
	}
	p.scene.Instances = append(p.scene.Instances, Instance{
		Shape: b.shape, Look: at.file.looks.of(b, at.scope), Node: at.node, WorldFromShape: worldFromShape.Matrix(),
	})
}

// placed returns the map from a body's shape to the world, given that from its representation.
func (b *body) placed(worldFromLocal geom.Transform) geom.Transform {
	worldFromLocal.Origin = worldFromLocal.Point(b.origin)
	return worldFromLocal
}

// inRange reports whether a transform leaves room to work with what it places, even in float32.
func inRange(t geom.Transform) bool {
	const limit = 1e18 // its square is still a float32
	scale := t.X.Len()
	return t.Finite() && scale < limit && scale > 1/limit && t.Origin.Len() < limit
}
