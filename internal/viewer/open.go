package viewer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"

	"github.com/stepshade/stepshade/internal/batch"
	"github.com/stepshade/stepshade/internal/memory"
	"github.com/stepshade/stepshade/internal/pick"
	"github.com/stepshade/stepshade/internal/progress"
)

// files is which file is open, and those that the arrow keys lead to.
type files struct {
	list    []string
	current string // the last one asked for, though it may have failed
	// alone is set if one file was named, so that the list is of its folder.
	alone bool

	choosing bool // the file dialog is open
	loading  *load
	unwatch  func()
	reloadAt time.Time
}

type load struct {
	stage  progress.Stage
	cancel context.CancelFunc
}

// isFile tells a path from the sample and from standard input.
func isFile(path string) bool { return path != "" && path != "-" }

// Open shows the first of some files, or of those in some folders.
func (v *Viewer) Open(paths []string) {
	v.repaint = true
	if len(paths) == 0 {
		v.open("")
		return
	}
	var list []string
	for _, input := range batch.Find(paths, nil) {
		if input.Err != nil {
			v.problem = input.Err.Error()
		} else {
			list = append(list, input.Path)
		}
	}
	if len(list) > 0 {
		v.files.list, v.files.alone = list, len(paths) == 1 && list[0] == paths[0] && isFile(list[0])
		v.open(list[0])
	}
}

// choose opens the desktop's file dialog, and leaves the window working meanwhile.
func (v *Viewer) choose() {
	if v.files.choosing {
		return
	}
	v.files.choosing = true
	folder := filepath.Dir(v.files.current)
	go func() {
		path, err := v.config.Choose(v.ctx, folder)
		v.post(func() {
			if v.files.choosing = false; err != nil {
				v.say("Drop a file on the window to open it; " + err.Error() + ".")
			} else if path != "" {
				v.Open([]string{path})
			}
		})
	}()
}

// relist reads the folder again, since files come and go.
func (f *files) relist() {
	if !f.alone {
		return
	}
	folder := filepath.Dir(f.current)
	entries, _ := os.ReadDir(folder) // one that cannot be listed has no other files to offer
	f.list = []string{f.current}
	for _, entry := range entries {
		if !entry.IsDir() && batch.IsSTEP(entry.Name()) && entry.Name() != filepath.Base(f.current) {
			f.list = append(f.list, filepath.Join(folder, entry.Name()))
		}
	}
	slices.SortFunc(f.list, func(a, b string) int {
		return cmp.Or(cmp.Compare(strings.ToLower(filepath.Base(a)), strings.ToLower(filepath.Base(b))), cmp.Compare(a, b))
	})
}

func (v *Viewer) stepFile(by int) {
	f := &v.files
	if f.relist(); len(f.list) < 2 {
		v.say("There are no other STEP files here.")
		return
	}
	v.open(f.list[(slices.Index(f.list, f.current)+by+len(f.list))%len(f.list)])
}

func (v *Viewer) open(path string) {
	v.files.current = path
	v.files.relist()
	v.watch(path)
	v.load(path)
}

func (v *Viewer) reload() {
	if isFile(v.files.current) {
		v.load(v.files.current)
	}
}

// load gives up any load under way. The model that is shown stays until the new one is ready.
func (v *Viewer) load(path string) {
	if v.files.loading != nil {
		v.files.loading.cancel()
	}
	ctx, cancel := context.WithCancel(v.ctx)
	this := &load{cancel: cancel}
	v.files.loading, v.repaint = this, true
	go func() {
		defer cancel()
		s, err := v.config.Load(progress.With(ctx, func(stage progress.Stage) {
			v.post(func() { this.stage = max(this.stage, stage) })
		}), path)
		var doc *document
		if err == nil {
			doc = newDocument(path, s)
			memory.Return()
		}
		v.post(func() {
			if v.files.loading == this {
				v.files.loading = nil
				v.loaded(doc, err)
			}
		})
	}()
}

func (v *Viewer) loaded(doc *document, err error) {
	again := doc != nil && v.doc != nil && v.doc.path == doc.path
	if again && doc.empty() && !v.doc.empty() { // as when a program has written only the file's start
		err = fmt.Errorf("%s: the file now has nothing to draw", doc.path)
	}
	if err != nil {
		v.problem = err.Error()
		return
	}
	if v.problem = ""; again {
		if !v.doc.empty() {
			v.holdStill()
		}
		doc.inherit(v.doc)
		v.say("Reloaded.")
	}
	if v.doc != nil {
		v.unused = append(v.unused, v.doc)
	}
	v.doc, v.drag, v.boxes = doc, nil, pick.Boxes{}
	v.canvas.Forget() // its zones are of the last file
	if v.config.View != "" {
		v.showView(v.config.View)
		v.config.View = ""
	}
	if !again && doc.subject().Area != nil {
		v.tab, v.colorBy = viewsTab, byStyle
	}
	doc.paint(v.colorBy)
	v.changed()
}

// quietTime is how long a file must rest before it is read again. Programs write in many pieces.
const quietTime = 250 * time.Millisecond

// watch follows the file's folder, not the file, since many programs save by replacing it.
func (v *Viewer) watch(path string) {
	if v.files.reloadAt = (time.Time{}); v.files.unwatch != nil {
		v.files.unwatch()
	}
	target, err := filepath.EvalSymlinks(path)
	if !isFile(path) || err != nil { // loading says what is wrong with it
		return
	}
	ctx, cancel := context.WithCancel(v.ctx)
	v.files.unwatch = cancel
	watcher, err := fsnotify.NewWatcher()
	if err == nil {
		context.AfterFunc(ctx, func() { _ = watcher.Close() }) // there is nothing to lose
		err = watcher.Add(filepath.Dir(target))
	}
	if err != nil {
		v.say("Changes to the file cannot be followed (" + err.Error() + "). F5 reloads it.")
		return
	}
	putOffReload := func() {
		if ctx.Err() == nil {
			v.files.reloadAt = v.now().Add(quietTime)
		}
	}
	go func() {
		for {
			select {
			case event := <-watcher.Events:
				if filepath.Base(event.Name) == filepath.Base(target) && event.Has(fsnotify.Write|fsnotify.Create) {
					v.post(putOffReload)
				}
			case err := <-watcher.Errors:
				if errors.Is(err, fsnotify.ErrEventOverflow) { // a save may be among the events that were dropped
					v.post(putOffReload)
				}
			case <-ctx.Done():
				return
			}
		}
	}()
}
