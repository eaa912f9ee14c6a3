package diff

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"

	"github.com/stepshade/stepshade/internal/geom"
	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
	"github.com/stepshade/stepshade/styles"
)

// sheet is a view or an area, as far as pairing them goes.
type sheet struct {
	name  string
	facts facts
	shown [][]scene.Instance // by panel
}

func (c *comparer) views(old, now []*scene.View) []Change {
	sheets := func(views []*scene.View) (list []*sheet) {
		for _, view := range views {
			list = append(list, &sheet{view.Name, c.cameraFacts(&view.Camera).sorted(), [][]scene.Instance{view.Annotations}})
		}
		return list
	}
	return c.sheets(View, annotation, sheets(old), sheets(now))
}

func (c *comparer) areas(old, now []*scene.Area) []Change {
	sheets := func(areas []*scene.Area) (list []*sheet) {
		for _, area := range areas {
			list = append(list, c.areaSheet(area))
		}
		return list
	}
	return c.sheets(Area, "shape", sheets(old), sheets(now))
}

// areaSheet numbers the panels by their places: a file lists them in a set.
func (c *comparer) areaSheet(area *scene.Area) *sheet {
	s := &sheet{name: area.Name}
	s.facts.measure("size", number(area.Width)+" × "+number(area.Height), c.tolerance, area.Width, area.Height)
	s.facts.background("background", area.Background)
	type panel struct {
		facts facts
		*scene.Panel
	}
	var panels []panel
	for i := range area.Panels {
		p := panel{Panel: &area.Panels[i]}
		corners, outline := slices.Clone(p.Outline), ""
		slices.SortFunc(corners, func(a, b [2]float64) int {
			return cmp.Or(cmp.Compare(math.Round(a[0]*1e3), math.Round(b[0]*1e3)), cmp.Compare(a[1], b[1]))
		})
		for _, corner := range corners {
			outline += "(" + words.Decimals(corner[0], 3) + ", " + words.Decimals(corner[1], 3) + ")"
		}
		p.facts.say("outline", outline)
		p.facts.background("background", p.Background)
		if p.Camera != nil {
			p.facts.say("viewport", fmt.Sprintf("%.5g", [][2]float64{p.Corner, p.Right, p.Up}))
			p.facts = append(p.facts, c.cameraFacts(p.Camera)...)
		}
		panels = append(panels, p)
	}
	slices.SortStableFunc(panels, func(a, b panel) int { return cmp.Compare(a.facts.String(), b.facts.String()) })
	for _, p := range panels {
		prefix := "backdrop "
		if p.Camera != nil {
			s.shown = append(s.shown, p.Instances)
			prefix = fmt.Sprintf("panel %d ", len(s.shown))
		}
		for _, f := range p.facts {
			f.name = prefix + f.name
			s.facts = append(s.facts, f)
		}
	}
	s.facts.sorted()
	return s
}

func (f *facts) background(name string, c *styles.Color) {
	if c != nil {
		f.color(name, *c)
	}
}

func (c *comparer) cameraFacts(camera *scene.Camera) (f facts) {
	vector := func(name string, v geom.Vec, margin float64) { f.measure(name, triple(v, 4), margin, v.X, v.Y, v.Z) }
	right, up, eye := geom.FromArray(camera.Right), geom.FromArray(camera.Up), geom.FromArray(camera.Eye)
	middle := geom.FromArray(camera.Corner).AddScaled(right.Add(up), 0.5)
	const turn = 1e-5 // radians
	vector("camera target", middle, c.tolerance)
	vector("camera direction", middle.Sub(eye).Unit(), turn)
	vector("camera up", up.Unit(), turn)
	f.measure("camera window", number(right.Len())+" × "+number(up.Len())+" mm", c.tolerance, right.Len(), up.Len())
	if right.Cross(up).Dot(eye.Sub(middle)) < 0 {
		f.say("camera mirroring", "on")
	}
	if f.say("projection", map[bool]string{false: "parallel", true: "perspective"}[camera.Perspective]); camera.Perspective {
		vector("camera eye", eye, c.tolerance)
	}
	f.say("side clipping", map[bool]string{false: "off", true: "on"}[camera.ClipSides])
	f.say("hidden line removal", map[scene.Hiding]string{scene.StyledFacesHide: "on", scene.NoFacesHide: "off"}[camera.Hiding])
	for name, planes := range map[string][]scene.Plane{"clipping plane": camera.Clip, "section": camera.Sections} {
		for _, plane := range planes {
			n := geom.FromArray(plane.Normal).Unit()
			offset := n.Dot(geom.FromArray(plane.Point))
			f.measure(name, triple(n, 4)+" at "+number(offset)+" mm", c.tolerance, n.X*c.tolerance/turn, n.Y*c.tolerance/turn, n.Z*c.tolerance/turn, offset)
		}
	}
	for _, light := range camera.Lights {
		f.say(lightWords(light))
	}
	return f.sorted()
}

func lightWords(l scene.Light) (name, words string) {
	along := " along " + triple(geom.FromArray(l.Direction), 4)
	at := " at " + triple(geom.FromArray(l.Position), 3) + " fading " + digits(l.ConstantAttenuation, 4) + " + " + digits(l.DistanceAttenuation, 4) + "/mm"
	switch words = l.Color.String(); l.Kind {
	case scene.DirectionalLight:
		return "directional light", words + along
	case scene.PositionalLight:
		return "positional light", words + at
	case scene.SpotLight:
		return "spot light", words + at + along + " spread " + digits(l.Spread*180/math.Pi, 4) + "° exponent " + digits(l.Concentration, 4)
	}
	return "ambient light", words
}

// serial is the count that tells namesakes apart. It follows the order of the file.
var serial = regexp.MustCompile(`[ (]+\d+\)?$`)

func (c *comparer) sheets(kind Kind, label string, old, now []*sheet) (changes []Change) {
	differences := func(a, b *sheet) []string {
		lines := contrast(a.facts, b.facts)
		for i := range min(len(a.shown), len(b.shown)) {
			m := c.match(c.items(a.shown[i], label, c.motion), c.items(b.shown[i], label, geom.Identity()))
			for _, change := range m.changes() {
				lines = append(lines, change.Subject+": "+change.Summary)
			}
		}
		return distinct(lines)
	}
	stem := func(s *sheet) string { return serial.ReplaceAllString(s.name, "") }
	sameCamera := func(a, b *sheet) bool { return slices.EqualFunc(a.facts, b.facts, fact.equal) }
	for _, belong := range []func(a, b *sheet) bool{
		func(a, b *sheet) bool { return a.name == b.name && sameCamera(a, b) && len(differences(a, b)) == 0 },
		func(a, b *sheet) bool { return sameCamera(a, b) && stem(a) == stem(b) && len(differences(a, b)) == 0 },
		func(a, b *sheet) bool { return a.name == b.name },
		sameCamera,
	} {
		old = slices.DeleteFunc(old, func(a *sheet) bool {
			// Views that all have one camera would else be tried each with each.
			tries := 0
			i := slices.IndexFunc(now, func(b *sheet) bool {
				if a.name != b.name && sameCamera(a, b) {
					tries++
				}
				return c.ctx.Err() == nil && (a.name == b.name || tries <= 4*mostTries) && belong(a, b)
			})
			if i < 0 {
				return false
			}
			lines := differences(a, now[i])
			if stem(a) != stem(now[i]) {
				lines = append(lines, "renamed from "+a.name)
			}
			if len(lines) > 0 {
				changes = append(changes, listing(kind, now[i].name, lines, "setting"))
			}
			now = slices.Delete(now, i, i+1)
			return true
		})
	}
	for _, s := range old {
		changes = append(changes, Change{Kind: kind, Subject: s.name, Summary: "removed"})
	}
	for _, s := range now {
		changes = append(changes, Change{Kind: kind, Subject: s.name, Summary: "added"})
	}
	return changes
}
