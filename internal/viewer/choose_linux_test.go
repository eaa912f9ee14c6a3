package viewer

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stepshade/stepshade/internal/filedialog"
)

func TestOpeningThroughTheDesktopsDialog(t *testing.T) {
	u, programs := start(t, rigFile(1)), t.TempDir()
	t.Setenv("PATH", programs)
	u.config.Choose = filedialog.Open
	choose := func(script string) {
		t.Helper()
		if script != "" {
			if err := os.WriteFile(filepath.Join(programs, "kdialog"), []byte("#!/bin/sh\n"+script), 0o777); err != nil {
				t.Fatal(err)
			}
		}
		u.toast = ""
		for u.Key("Ctrl+O"); u.files.choosing || u.files.loading != nil; u.Update() {
			<-u.woken
		}
	}
	if choose(""); !strings.Contains(u.toast, "install zenity") {
		t.Errorf("with no dialog it says %q", u.toast)
	}
	if choose("exit 1"); u.toast != "" || u.Title() != "b.step - stepshade" {
		t.Errorf("after a cancel it says %q, under the title %q", u.toast, u.Title())
	}
	if err := os.WriteFile(filepath.Join(u.folder, "other one.step"), rigFile(2), 0o666); err != nil {
		t.Fatal(err)
	}
	if choose(`echo "$2/other one.step"`); u.Title() != "other one.step - stepshade" || len(u.doc.scene.Instances) != 3 {
		t.Errorf("the title is %q, with %d instances", u.Title(), len(u.doc.scene.Instances))
	}
}
