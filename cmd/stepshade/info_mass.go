package main

import (
	"strings"

	"github.com/stepshade/stepshade/internal/words"
	"github.com/stepshade/stepshade/scene"
)

// infoMass is a scene.Mass. The counts are of placed parts.
type infoMass struct {
	Kilograms float64 `json:"kilograms"`
	Weighed   int     `json:"weighed"`
	NoDensity int     `json:"no_density"`
	NotClosed int     `json:"not_closed"`
}

// massOf returns nil if there is no density to work with.
func massOf(m scene.Mass) *infoMass {
	if m.Weighed+m.NotClosed == 0 {
		return nil
	}
	m.Kilograms = words.Significant(m.Kilograms, measureDigits)
	return (*infoMass)(&m)
}

// brief does not say what is left out.
func (m *infoMass) brief() string {
	if m.NoDensity+m.NotClosed > 0 {
		return "at least " + words.Mass(m.Kilograms)
	}
	return words.Mass(m.Kilograms)
}

func (m *infoMass) String() string {
	if m == nil {
		return ""
	}
	var omitted []string
	if m.NoDensity > 0 {
		omitted = append(omitted, words.Count(m.NoDensity, "part")+" with no density")
	}
	if m.NotClosed > 0 {
		omitted = append(omitted, words.Count(m.NotClosed, "part")+" not closed")
	}
	switch list := strings.Join(omitted, " and "); {
	case m.Weighed == 0:
		return "unknown (" + list + ")"
	case list != "":
		return m.brief() + " (leaves out " + list + ")"
	}
	return words.Mass(m.Kilograms)
}
