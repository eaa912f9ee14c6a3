package main

import (
	"runtime/debug"
	"strings"
	"testing"
)

func TestDescribeBuild(t *testing.T) {
	for want, info := range map[string]debug.BuildInfo{
		"devel (go":  {Main: debug.Module{Version: "(devel)"}},
		"v1.2.3 (go": {Main: debug.Module{Version: "v1.2.3"}},
		"devel (commit 0123456789ab, modified, go": {Settings: []debug.BuildSetting{
			{Key: "vcs.revision", Value: "0123456789abcdef"}, {Key: "vcs.modified", Value: "true"},
		}},
	} {
		if got := describeBuild(&info); !strings.HasPrefix(got, want) {
			t.Errorf("got %q, want it to begin %q", got, want)
		}
	}
}
