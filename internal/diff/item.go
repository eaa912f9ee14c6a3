package diff

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/scene"
)

// item is a shape in its place.
type item struct {
	*scene.Instance
	*body
	look   *dressing
	world  geom.Transform // in the old file, after any move of the whole model
	label  string
	folded string // the label as a key, never empty
	trail  string // a digest of the names from the root down to it
	pair   *pair

	mark  Mark
	marks *[]Mark // of its elements; shared by the items that changed alike
}

func (it *item) centre() geom.Vec { return it.world.Point(it.middle) }
func (it *item) scale() float64   { return it.world.X.Len() }
func (it *item) spread() float64  { return it.size * it.scale() }

// place is the middle of its box, which a person can check.
func (it *item) place() geom.Vec { return it.world.Point(it.bounds().Center()) }

func (it *item) part() *scene.Part {
	if it.Node == nil {
		return nil
	}
	return it.Node.Part
}

// items makes instances ready for comparing. Those that belong to no part take the given label.
func (c *comparer) items(instances []scene.Instance, label string, worldFromFile geom.Transform) []*item {
	items := make([]*item, len(instances))
	for i := range instances {
		in := &instances[i]
		if c.bodies[in.Shape] == nil {
			c.bodies[in.Shape] = newBody(in.Shape)
		}
		it := &item{Instance: in, body: c.bodies[in.Shape], world: worldFromFile.Mul(geom.FromMatrix(in.WorldFromShape)), label: label}
		if it.look = c.dress(it.body, in.Look); in.Node != nil {
			it.label, it.trail = labelOf(in.Node), c.trail(in.Node)
		}
		it.folded = "/" + fold(it.label)
		items[i] = it
	}
	return items
}

func (c *comparer) trail(node *scene.Node) string {
	if node == nil {
		return ""
	}
	trail, known := c.trails[node]
	if !known {
		trail = strconv.FormatUint(digest(c.trail(node.Parent)+"/"+givenName(node.Part.Name)+"/"+occurrenceName(node)), 36)
		c.trails[node] = trail
	}
	return trail
}

const unnamed = "(unnamed)"

var (
	// What exporters call a shape that its author did not name. Their numbers follow the order of writing.
	stockName       = regexp.MustCompile(`(?i)^(solid|compound|compsolid|shell|none|open cascade step translator[ \d.]*)?$`)
	stockOccurrence = regexp.MustCompile(`(?i)^(=>.*|(nauo|next assembly relationship|none)?[ _#\d]*)$`)
)

func givenName(name string) string {
	if name = strings.TrimSpace(name); stockName.MatchString(name) {
		return ""
	}
	return name
}

// occurrenceName is empty unless a person chose it: exporters repeat the part's name, with or without a count.
func occurrenceName(node *scene.Node) string {
	name := strings.TrimSpace(node.Name)
	if name == "" || stockOccurrence.MatchString(name) {
		return ""
	}
	if count, ok := strings.CutPrefix(fold(name), fold(node.Part.Name)); ok && strings.Trim(count, "0123456789") == "" {
		return ""
	}
	return name
}

// named returns the node whose part a person would name for this one: a lone "SOLID" goes by what holds it.
func named(node *scene.Node) *scene.Node {
	for at := node; at != nil; at = at.Parent {
		if givenName(at.Part.Name) != "" {
			if at.Parent == nil && at != node && len(at.Children) > 1 {
				break // the whole model's name says nothing of one piece
			}
			return at
		}
	}
	return node
}

func labelOf(node *scene.Node) string { return nameOf(named(node).Part) }

func nameOf(part *scene.Part) string { return cmp.Or(strings.TrimSpace(part.Name), unnamed) }

// fold drops what exporters disagree on in a name: letter case, punctuation, and the kind of file that it was in.
func fold(name string) string {
	if cut := strings.LastIndexAny(name, "._"); cut > 0 && slices.Contains(fileKinds, strings.ToLower(name[cut+1:])) {
		name = name[:cut]
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		if unicode.IsSymbol(r) { // as in "V+"
			return r
		}
		return -1
	}, name)
}

var fileKinds = []string{"asm", "prt", "sldasm", "sldprt", "step", "stp"}
