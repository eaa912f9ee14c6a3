package appearance

import (
	"math"
	"testing"
)

func TestColor(t *testing.T) {
	for text, want := range map[string]string{
		"#1a2B3c": "#1a2b3c", "#f80": "#ff8800", "0x102030": "#102030", "C0FFEE": "#c0ffee", "red (#100000)": "#100000",
		"gentian blue": "#0000ff", "Dark Slate-Grey": "#2f4f4f", "red oxide": "#ff0000", "blue green": "#008000",
		"RAL 5010": "", "123456": "", "#12345": "", "": "",
	} {
		if c, ok := Color(text); ok != (want != "") || ok && c.String() != want {
			t.Errorf("%q gives %v, %v; want %q", text, c, ok, want)
		}
	}
}

func TestNumbersFromWords(t *testing.T) {
	const none = -9
	gloss := func(text string) (float64, bool) {
		if finish := Lustre(text); finish != nil {
			return finish.Specular, true
		}
		return 0, false
	}
	for _, c := range []struct {
		read func(string) (float64, bool)
		want map[string]float64
	}{
		{gloss, map[string]float64{"Matt": 0, "semi-gloss": 0.5, "low gloss": 0.2, "high gloss": 1, "70 GU": 0.7, "30 gloss units": 0.3, "odd": none}},
		{Transparency, map[string]float64{"opaque": 0, "not transparent": 0, "clear": 0.75, "0,3": 0.3, "1%": 0.01, "-1": none, "150": none}},
		{Angle, map[string]float64{"90°": math.Pi / 2, "1.5 rad": 1.5, "vertical": math.Pi / 2, "45 deg clockwise": -math.Pi / 4, "any": none}},
	} {
		for text, want := range c.want {
			if got, ok := c.read(text); ok != (want != none) || ok && math.Abs(got-want) > 1e-12 {
				t.Errorf("%q gives %v, %v; want %v", text, got, ok, want)
			}
		}
	}
}
