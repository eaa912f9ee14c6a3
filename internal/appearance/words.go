// Package appearance works out a look from the free text and the images of a visual appearance (ISO 10303-1110).
package appearance

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/image/colornames"

	"github.com/stepshade/stepshade/styles"
)

// Neutral is the colour of a face that is given none.
var Neutral = styles.Color{R: 0.76, G: 0.79, B: 0.83}

// Six bare digits are as likely a catalogue's number, so without a prefix there must be a letter among them.
var (
	prefixedHex = regexp.MustCompile(`(?i)(?:#|\b0x)([0-9a-f]{6}|[0-9a-f]{3})\b`)
	bareHex     = regexp.MustCompile(`(?i)^\s*([0-9a-f]{6})\s*$`)
)

// Color returns the first colour given as hex or, failing that, the first that is named.
func Color(texts ...string) (styles.Color, bool) {
	for _, read := range [...]func(string) (styles.Color, bool){hexColor, namedColor} {
		for _, text := range texts {
			if c, ok := read(text); ok {
				return c, true
			}
		}
	}
	return styles.Color{}, false
}

// RGB returns the colour written as 0xrrggbb.
func RGB(rgb uint32) styles.Color {
	return styles.Color{R: float64(rgb>>16&255) / 255, G: float64(rgb>>8&255) / 255, B: float64(rgb&255) / 255}
}

func hexColor(text string) (styles.Color, bool) {
	match := prefixedHex.FindStringSubmatch(text)
	if match == nil && strings.ContainsFunc(text, unicode.IsLetter) {
		match = bareHex.FindStringSubmatch(text)
	}
	if match == nil {
		return styles.Color{}, false
	}
	d := match[1]
	if len(d) == 3 {
		d = string([]byte{d[0], d[0], d[1], d[1], d[2], d[2]})
	}
	rgb, err := strconv.ParseUint(d, 16, 24)
	return RGB(uint32(rgb)), err == nil
}

// namedColor finds the last name in a text, and of those that end there the longest: "dark slate grey" before "grey".
func namedColor(text string) (styles.Color, bool) {
	const longestName = 4 // words
	list := words(text)
	for end := len(list); end > 0; end-- {
		for start := max(end-longestName, 0); start < end; start++ {
			if c, ok := colornames.Map[strings.Join(list[start:end], "")]; ok {
				return RGB(uint32(c.R)<<16 | uint32(c.G)<<8 | uint32(c.B)), true
			}
		}
	}
	return styles.Color{}, false
}

func words(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) })
}

// term is the value that some words stand for.
type term struct {
	value float64
	words []string
}

// lookUp returns the value of the first term that has a word in the text.
func lookUp(text string, terms []term) (float64, bool) {
	list := words(text)
	for _, t := range terms {
		if slices.ContainsFunc(list, func(word string) bool { return slices.Contains(t.words, word) }) {
			return t.value, true
		}
	}
	return 0, false
}

var numberPattern = regexp.MustCompile(`^\s*([-+]?\d*[.,]?\d+)\s*(.*?)\s*$`)

// number splits a text such as "30,5 %" into its number and what follows, in lower case.
func number(text string) (x float64, unit string, ok bool) {
	match := numberPattern.FindStringSubmatch(text)
	if match == nil {
		return 0, "", false
	}
	x, err := strconv.ParseFloat(strings.Replace(match[1], ",", ".", 1), 64)
	return x, strings.ToLower(match[2]), err == nil
}

// Share returns a number as a share from 0 to 1. One above 1 is taken as a percentage.
func Share(x float64, unit string) (float64, bool) {
	if x > 1 || strings.HasPrefix(unit, "%") || strings.HasPrefix(unit, "percent") {
		x /= 100
	}
	return x, x >= 0 && x <= 1
}

// Words that qualify others come first: "semi-gloss", "low gloss".
var lustres = []term{
	{0, []string{"no", "non", "none"}},
	{0.5, []string{"semi", "semigloss", "satin", "silk", "silky", "brushed", "medium"}},
	{0.2, []string{"low", "eggshell"}},
	{0, []string{"matt", "matte", "mat", "flat", "dull"}},
	{1, []string{"gloss", "glossy", "high", "polished", "mirror", "shiny", "bright", "metallic"}},
}

// Lustre returns the finish for a word such as "satin", or for gloss units from 0 to 100; otherwise nil.
func Lustre(text string) *styles.Reflectance {
	gloss, ok := lookUp(text, lustres)
	if x, unit, isNumber := number(text); isNumber && (!ok || strings.HasPrefix(unit, "gloss") || strings.HasPrefix(unit, "%")) {
		gloss, ok = Share(x, unit)
	}
	if !ok {
		return nil
	}
	return &styles.Reflectance{Ambient: 1, Diffuse: 1, Specular: gloss, SpecularExponent: 8 + 88*gloss*gloss, SpecularColor: RGB(0xffffff)}
}

// Even a clear face is left visible.
var transparencies = []term{
	{0, []string{"opaque", "no", "non", "not", "none"}},
	{0.4, []string{"semi", "semitransparent", "translucent", "frosted", "tinted"}},
	{0.75, []string{"transparent", "clear"}},
}

// Transparency returns the share of light that passes, for a word such as "translucent" or a number.
func Transparency(text string) (float64, bool) {
	if x, unit, ok := number(text); ok {
		return Share(x, unit)
	}
	return lookUp(text, transparencies)
}

var directions = []term{
	{0, []string{"horizontal", "longitudinal", "lengthwise"}},
	{90, []string{"vertical", "transverse", "crosswise"}},
	{45, []string{"diagonal"}},
}

// Angle returns the anticlockwise turn in radians for an orientation such as "30°", "0.5 rad" or "vertical".
func Angle(text string) (float64, bool) {
	x, unit, ok := number(text)
	if !ok {
		x, ok = lookUp(text, directions)
	}
	if list := words(unit); slices.Contains(list, "cw") || slices.Contains(list, "clockwise") && !slices.Contains(list, "counter") && !slices.Contains(list, "anti") {
		x = -x
	}
	if strings.HasPrefix(unit, "rad") {
		return x, ok
	}
	return math.Mod(x, 360) * math.Pi / 180, ok
}
