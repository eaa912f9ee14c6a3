package diff

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"image"
	"math"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// traits are how one element looks. Those that read alike are the same pointer.
type traits struct {
	plain facts
	// paint has the finer points of a face's colour. They are not worth a word if the other face has none.
	paint facts
	hash  uint64
}

// dressing has the traits of each element of a body.
type dressing struct {
	of     []*traits
	digest uint64 // the same in any order, and however many elements have each style
}

type dressKey struct {
	body *body
	look *scene.Look
}

type traitsKey struct {
	form  form
	style styles.Style
	edges string
}

func (c *comparer) dress(b *body, look *scene.Look) *dressing {
	if known := c.dressings[dressKey{b, look}]; known != nil {
		return known
	}
	d, seen, own := new(dressing), map[*traits]bool{}, ownEdgeStyles(b, look)
	for i, style := range slices.Concat(look.Faces, look.Curves, look.Points) {
		key := traitsKey{b.patches[i].form, style, own[i]}
		if c.traits[key] == nil {
			t := c.describe(key)
			text := t.plain.sorted().String() + t.paint.sorted().String()
			t.hash = digest(text)
			c.traitsByText[text] = cmp.Or(c.traitsByText[text], t)
			c.traits[key] = c.traitsByText[text]
		}
		t := c.traits[key]
		if d.of = append(d.of, t); !seen[t] {
			seen[t], d.digest = true, d.digest+t.hash
		}
	}
	c.dressings[dressKey{b, look}] = d
	return d
}

// ownEdgeStyles lists, by face, the styles of edges that they do not inherit.
// Which face an edge inherits from depends on the order of the shell, so those cannot be compared.
func ownEdgeStyles(b *body, look *scene.Look) map[int]string {
	var pens groups[int, string]
	for edge, pen := range look.Edges {
		if pen == nil || slices.ContainsFunc(b.edgeFaces[edge], func(face int) bool { return look.Faces[face].Curve == pen }) {
			continue
		}
		for _, face := range b.edgeFaces[edge] {
			pens.add(face, penWords(pen))
		}
	}
	words := map[int]string{}
	for face, list := range pens.members {
		slices.Sort(list)
		words[face] = strings.Join(slices.Compact(list), " and ")
	}
	return words
}

const unstyled = "unstyled"

func (c *comparer) describe(key traitsKey) *traits {
	t, style := new(traits), key.style
	if t.plain.say("visibility", "shown"); style.Hidden {
		t.plain[0].text = "hidden"
	}
	switch key.form {
	case curveForm:
		t.plain.say("", penWords(style.Curve))
	case pointForm:
		t.plain.say("", markerWords(style.Point))
	case faceForm:
		t.plain.say("edge style", penWords(style.Curve))
		t.plain.say("style of single edges", key.edges)
		c.describeSides(t, style)
	}
	return t
}

func (c *comparer) describeSides(t *traits, style styles.Style) {
	painted := func(s *styles.Surface) bool { return s != nil && s.Paint != styles.Unpainted }
	main := cmp.Or(style.Painted(), style.Front, style.Back)
	if !painted(main) {
		t.plain.say("", unstyled)
	} else {
		t.plain.color("", main.Color)
		t.paint = c.finish(main)
		t.paint.say("painted on", map[[2]bool]string{{true, true}: "both sides", {true, false}: "the front", {false, true}: "the back"}[[2]bool{painted(style.Front), painted(style.Back)}])
	}
	if main == nil {
		return
	}
	t.plain = append(t.plain, wires(main)...)
	other := style.Back
	if main == style.Back {
		other = style.Front
	}
	if other == nil {
		return
	}
	// Of the other side, only what sets it apart.
	all := func(s *styles.Surface) facts {
		list := wires(s)
		if painted(s) {
			list.color("colour", s.Color)
			list = append(list, c.finish(s)...)
		}
		return list
	}
	front := all(main)
	for _, f := range all(other) {
		if !slices.ContainsFunc(front, f.equal) {
			f.name = "other side's " + f.name
			t.plain = append(t.plain, f)
		}
	}
}

// color forgives less than a level, which is what exporters lose by rounding.
func (f *facts) color(name string, c styles.Color) {
	f.measure(name, c.String(), 0.5/255, c.R, c.G, c.B)
}

func (c *comparer) finish(s *styles.Surface) (f facts) {
	f.say("transparency", digits(100*s.Transparency, 3)+"%")
	if s.Paint == styles.Filled {
		f.say("shading", "fill")
	} else {
		f.say("shading", map[styles.Shading]string{
			styles.NormalShading: "normal", styles.DotShading: "dot", styles.ColorShading: "colour", styles.ConstantShading: "constant",
		}[s.Shading])
	}
	if r := s.Reflectance; r != nil {
		f.say("reflectance", fmt.Sprintf("(ambient %.3g, diffuse %.3g, specular %.3g, exponent %.3g, %v)",
			r.Ambient, r.Diffuse, r.Specular, r.SpecularExponent, r.SpecularColor))
	}
	if s.Texture != nil && s.Texture.Image != nil {
		f.say("texture", c.imageWords(s.Texture.Image)+" at "+digits(s.Texture.Angle*180/math.Pi, 4)+"°")
	}
	return f
}

func (c *comparer) imageWords(img *image.RGBA) string {
	if c.images[img] == "" {
		c.images[img] = fmt.Sprintf("%dx%d image %08x", img.Rect.Dx(), img.Rect.Dy(), crc32.ChecksumIEEE(img.Pix))
	}
	return c.images[img]
}

func wires(s *styles.Surface) (f facts) {
	for name, pen := range map[string]*styles.Curve{
		"boundary": s.Boundary, "silhouette": s.Silhouette, "segmentation": s.Segmentation, "control grid": s.ControlGrid,
	} {
		if pen != nil {
			f.say(name, penWords(pen))
		}
	}
	if s.ParameterLines != nil {
		f.say("parameter lines", fmt.Sprintf("%d by %d in %s", s.UCount, s.VCount, penWords(s.ParameterLines)))
	}
	return f
}

func penWords(pen *styles.Curve) string {
	if pen == nil {
		return unstyled
	}
	words := pen.Color.String()
	if pen.Width > 0 {
		words += " " + digits(pen.Width, 4) + " mm wide"
	}
	for i, dash := range pen.Dashes {
		if i == 0 {
			words += " dashed"
		}
		words += " " + digits(dash, 4)
	}
	return words
}

func markerWords(point *styles.Point) string {
	if point == nil {
		return unstyled
	}
	words := point.Color.String() + " " + map[styles.Marker]string{
		styles.MarkerDot: "dot", styles.MarkerX: "x", styles.MarkerPlus: "plus", styles.MarkerAsterisk: "asterisk",
		styles.MarkerRing: "ring", styles.MarkerSquare: "square", styles.MarkerTriangle: "triangle",
	}[point.Marker]
	if point.Size > 0 {
		words += " of " + digits(point.Size, 4) + " mm"
	}
	return words
}

// restyling words how an element's looks changed. It is empty if they did not.
func (c *comparer) restyling(old, now *traits) string {
	key := [2]*traits{old, now}
	words, known := c.restylings[key]
	if !known {
		lines := contrast(old.plain, now.plain)
		if len(old.paint) > 0 && len(now.paint) > 0 {
			lines = append(lines, contrast(old.paint, now.paint)...)
		}
		words = strings.Join(lines, ", ")
		c.restylings[key] = words
	}
	return words
}
