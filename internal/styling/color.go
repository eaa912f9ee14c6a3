package styling

import (
	"strconv"
	"strings"

	"github.com/stepshade/stepshade/internal/schema"
	"github.com/stepshade/stepshade/styles"
)

var namedColors = map[string]styles.Color{
	"black": {}, "white": {R: 1, G: 1, B: 1},
	"red": {R: 1}, "green": {G: 1}, "blue": {B: 1},
	"yellow": {R: 1, G: 1}, "magenta": {R: 1, B: 1}, "cyan": {G: 1, B: 1},
}

// Color reads the colour e, which from refers to. Channels are clamped to their range.
func (s *Sheet) Color(from, e schema.Entity) (styles.Color, bool) {
	switch {
	case !s.present(from, e):
	case e.Is(schema.ColourRGB):
		r, okR := e.Get("red").Float()
		g, okG := e.Get("green").Float()
		b, okB := e.Get("blue").Float()
		if okR && okG && okB {
			return styles.Color{R: min(max(r, 0), 1), G: min(max(g, 0), 1), B: min(max(b, 0), 1)}, true
		}
		s.warn(e, "a channel of this colour is not a number; the colour is ignored")
	case e.Is(schema.PreDefinedItem):
		if color, ok := namedColors[predefinedName(e)]; ok {
			return color, true
		}
		s.warn(e, strconv.Quote(predefinedName(e))+" is not a predefined colour; it is ignored")
	}
	// A bare colour() is how a file leaves the choice to the viewer.
	return styles.Color{}, false
}

func predefinedName(e schema.Entity) string {
	return strings.ReplaceAll(strings.ToLower(strings.TrimSpace(e.Get("name").Text())), "_", " ")
}
