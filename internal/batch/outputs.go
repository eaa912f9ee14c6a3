package batch

import (
	"fmt"
	"path/filepath"
	"strings"
)

// Stems returns a relative path with no extension for the output of each input, by the input's path.
// No two are the same, even where letter case is ignored, and none is another with one of the suffixes added.
func Stems(inputs []Input, suffixes ...string) map[string]string {
	wanted := map[string]int{}
	for _, input := range inputs {
		wanted[strings.ToLower(input.stem)]++
	}
	stems, taken, numbers := map[string]string{}, map[string]bool{}, map[string]int{}
	claim := func(stem string) bool {
		stem = strings.ToLower(stem)
		free := !taken[stem]
		for _, suffix := range suffixes {
			free = free && !taken[stem+suffix]
		}
		if free {
			taken[stem] = true
			for _, suffix := range suffixes {
				taken[stem+suffix] = true
			}
		}
		return free
	}
	for _, input := range inputs {
		if input.Err != nil {
			continue
		}
		base := input.stem
		if wanted[strings.ToLower(base)] > 1 { // none of them gets the plain name, so the order does not matter
			base = flatten(input.Path)
		}
		stem := base
		for key := strings.ToLower(base); !claim(stem); {
			numbers[key]++
			stem = fmt.Sprintf("%s-%d", base, numbers[key]+1)
		}
		stems[input.Path] = filepath.Clean(stem)
	}
	return stems
}
