package batch

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func inFolderOf(t *testing.T, files ...string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for _, file := range files {
		if err := errors.Join(os.MkdirAll(filepath.Dir(file), 0o777), os.WriteFile(file, nil, 0o666)); err != nil {
			t.Fatal(err)
		}
	}
}

func TestOutputsOfInputs(t *testing.T) {
	inFolderOf(t, "in/a.step", "in/a.STP", "in/b.stpZ", "in/b.diff.p21", "in/sub/a.step.gz", "in/._a.step", "in/.git/c.step", "in/notes.txt", "x/c.step", "y/C.step")
	for name, c := range map[string]struct {
		named, listed []string
		want          map[string]string
	}{
		"folder": {named: []string{"in", "in/b.stpZ"}, want: map[string]string{
			"in/a.step": "in/a.step", "in/a.STP": "in/a.STP", "in/b.diff.p21": "b.diff", "in/b.stpZ": "b-2", "in/sub/a.step.gz": "sub/a",
		}},
		"files": {named: []string{"x/c.step", "y/C.step", "in/notes.txt"}, want: map[string]string{
			"x/c.step": "x/c.step", "y/C.step": "y/C.step", "in/notes.txt": "notes.txt",
		}},
		"list": {listed: []string{"./x/c.step", "../../d.step", "/e/f.step"}, want: map[string]string{
			"./x/c.step": "x/c.step", "../../d.step": "__/__/d.step", "/e/f.step": "e/f.step",
		}},
	} {
		if diff := cmp.Diff(c.want, Stems(Find(c.named, c.listed), ".diff")); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}

func TestAFolderWithNoSTEPFilesIsAnError(t *testing.T) {
	inFolderOf(t, "in/notes.txt")
	if got := Find([]string{"in"}, nil); len(got) != 1 || got[0].Err == nil || !strings.Contains(got[0].Err.Error(), "no STEP files") {
		t.Errorf("got %+v", got)
	}
}

func TestParseList(t *testing.T) {
	for list, want := range map[string][]string{"\ufeffa b\r\n\nc": {"a b", "c"}, "a\nb\x00c\x00": {"a\nb", "c"}} {
		if got := ParseList([]byte(list)); !slices.Equal(got, want) {
			t.Errorf("%q gives %q, want %q", list, got, want)
		}
	}
}

func TestResultsComeInOrderThoughWorkOverlaps(t *testing.T) {
	secondDone := make(chan struct{})
	var got []string
	err := Run(t.Context(), []Input{{Path: "first"}, {Path: "second"}}, func(in Input) string {
		if in.Path == "first" {
			<-secondDone
		} else {
			close(secondDone)
		}
		return in.Path
	}, func(_ Input, result string) { got = append(got, result) })
	if err != nil || !slices.Equal(got, []string{"first", "second"}) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestLargeFilesAreWorkedOnAlone(t *testing.T) {
	var busy atomic.Int32
	inputs := slices.Repeat([]Input{{size: 10 * bytesAtOnce}, {Path: "packed.stpZ", size: bytesAtOnce / packingRatio}}, 200)
	err := Run(t.Context(), inputs, func(Input) int32 {
		defer busy.Add(-1)
		busy.Add(1)
		_, _ = os.Getwd() // a system call lets other goroutines run
		return busy.Load()
	}, func(_ Input, together int32) {
		if together != 1 {
			t.Errorf("%d files at once", together)
		}
	})
	if err != nil {
		t.Error(err)
	}
}

func TestCancellingStopsARun(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var worked atomic.Int32
	err := Run(ctx, make([]Input, 10_000), func(Input) int32 { cancel(); return worked.Add(1) }, func(Input, int32) { t.Error("a result was reported") })
	if !errors.Is(err, context.Canceled) || worked.Load() == 10_000 {
		t.Errorf("%d files were worked on; the error is %v", worked.Load(), err)
	}
}
