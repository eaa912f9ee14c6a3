package main

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/stepshade/stepshade/internal/window"
)

// scripts/package sets these with the linker's -X. Otherwise they are what Go recorded.
var version, commit string

// buildLine describes this program's build.
func buildLine() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		info = &debug.BuildInfo{}
	}
	return describeBuild(info)
}

func describeBuild(info *debug.BuildInfo) string {
	settings := map[string]string{}
	for _, s := range info.Settings {
		settings[s.Key] = s.Value
	}
	var facts []string
	if revision := cmp.Or(commit, settings["vcs.revision"]); revision != "" {
		facts = append(facts, fmt.Sprintf("commit %.12s", revision))
	}
	if settings["vcs.modified"] == "true" {
		facts = append(facts, "modified")
	}
	kind := "no window"
	if window.Built {
		kind = "with window"
	}
	facts = append(facts, runtime.Version(), runtime.GOOS+"/"+runtime.GOARCH, kind)
	return fmt.Sprintf("%s (%s)", cmp.Or(version, strings.Trim(info.Main.Version, "()"), "devel"), strings.Join(facts, ", "))
}
