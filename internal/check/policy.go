package check

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/stepshade/stepshade/scene"
)

// Codes is a set of finding codes.
type Codes map[string]bool

// Add takes in a list separated by commas. Case does not matter. An entity's name stands for all
// of its rules, and "warnings" for every code that is a warning.
func (c Codes) Add(list string) error {
	kinds := Catalogue()
	names := strings.FieldsFunc(list, func(r rune) bool { return r == ',' || r == ' ' })
	if len(names) == 0 {
		return errors.New("it names no code")
	}
	for _, name := range names {
		found := false
		for _, k := range kinds {
			entity, _, _ := strings.Cut(k.Code, ".")
			if strings.EqualFold(name, k.Code) || strings.EqualFold(name, entity) || strings.EqualFold(name, "warnings") && k.Severity == warns {
				c[k.Code], found = true, true
			}
		}
		if !found {
			return fmt.Errorf("no finding has the code %q; %s", name, hint(name, kinds))
		}
	}
	return nil
}

// hint suggests the code that shares the most pairs of letters with a name, if it shares enough.
func hint(name string, kinds []Kind) string {
	if strings.EqualFold(name, "all") {
		return `"warnings" stands for all warnings`
	}
	const listing = "'stepshade check --codes' lists them"
	pairs := func(s string) (all []string) {
		s = strings.ReplaceAll(strings.ToLower(s), "_", "-")
		for i := 1; i < len(s); i++ {
			all = append(all, s[i-1:i+1])
		}
		slices.Sort(all)
		return slices.Compact(all)
	}
	typed, best, bestShare := pairs(name), "", 0.5
	for _, k := range append(kinds, Kind{Code: "warnings"}) {
		own, shared := pairs(k.Code), 0
		for _, pair := range typed {
			if slices.Contains(own, pair) {
				shared++
			}
		}
		if share := 2 * float64(shared) / float64(len(own)+len(typed)); share > bestShare {
			best, bestShare = k.Code, share
		}
	}
	if best == "" {
		return listing
	}
	return fmt.Sprintf("did you mean %q? %s", best, listing)
}

// Policy is what a user makes of findings. A code in both sets is ignored.
type Policy struct{ Ignore, Error Codes }

// Apply returns the findings that count, with their final severities.
func (p Policy) Apply(findings []scene.Finding) (kept []scene.Finding) {
	for _, f := range findings {
		if p.Error[f.Code] {
			f.Severity = scene.SeverityError
		}
		if !p.Ignore[f.Code] {
			kept = append(kept, f)
		}
	}
	return kept
}
