// Package batch finds STEP files, works on many at once within a bound on memory, and names their outputs.
package batch

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Input is one file of a run.
type Input struct {
	Path string
	// Err is set for a folder that could not be listed, or that has no STEP files.
	Err error

	stem string // the name that its output should have, without an extension
	size int64
}

// extensions are those of the files taken from folders. Longer ones come first.
var extensions = []string{".step.gz", ".stp.gz", ".step", ".stpz", ".stp", ".p21"}

// trim returns a name without its STEP extension, and whether it had one.
func trim(name string) (string, bool) {
	for _, extension := range extensions {
		if at := len(name) - len(extension); at > 0 && strings.EqualFold(name[at:], extension) {
			return name[:at], true
		}
	}
	return name, false
}

// IsSTEP reports whether a file's name is one that a folder's listing takes.
// Hidden names are not: among them are the ._ files that macOS puts in archives.
func IsSTEP(name string) bool {
	_, is := trim(name)
	return is && !strings.HasPrefix(name, ".")
}

// Find returns the files that are named, those in the named folders and below, and those of a list.
// A path that comes twice is taken once.
func Find(named, listed []string) []Input {
	f := finder{seen: map[string]bool{}}
	for _, path := range named {
		stem, _ := trim(filepath.Base(path))
		f.add(path, stem, func(file string) string {
			within, _ := filepath.Rel(path, file) // the walk began at path
			stem, _ := trim(within)
			return stem
		})
	}
	// A list may be one share of a run on many machines, so its outputs depend on the path alone.
	for _, path := range listed {
		f.add(path, flatten(path), flatten)
	}
	return f.inputs
}

type finder struct {
	inputs []Input
	seen   map[string]bool
}

func (f *finder) add(path, stem string, stemWithin func(file string) string) {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		f.addFile(path, stem) // loading says what is wrong with it
		return
	}
	found := false
	// The separator makes the walk enter a folder that is named by a link. It follows no others.
	_ = filepath.WalkDir(path+string(filepath.Separator), func(file string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			found, f.inputs = true, append(f.inputs, Input{Path: file, Err: err})
		case entry.IsDir() && strings.HasPrefix(entry.Name(), ".") && filepath.Clean(file) != filepath.Clean(path):
			return filepath.SkipDir
		case !entry.IsDir() && IsSTEP(entry.Name()) && entry.Type()&^fs.ModeSymlink == 0: // a pipe would wait for ever
			found = true
			f.addFile(file, stemWithin(file))
		}
		return nil
	})
	if !found {
		f.inputs = append(f.inputs, Input{Path: path, Err: errors.New(path + ": the folder has no STEP files (.step, .stp, .stpz or .p21)")})
	}
}

func (f *finder) addFile(path, stem string) {
	key, err := filepath.Abs(path)
	if err != nil {
		key = path
	}
	if f.seen[key] {
		return
	}
	f.seen[key] = true
	input := Input{Path: path, stem: stem}
	if info, err := os.Stat(path); err == nil {
		input.size = info.Size()
	}
	f.inputs = append(f.inputs, input)
}

// flatten makes a path one that stays inside the folder that it is joined to.
func flatten(path string) string {
	path = filepath.Clean(path)
	steps := strings.Split(filepath.ToSlash(path[len(filepath.VolumeName(path)):]), "/")
	for i, step := range steps {
		if step == ".." {
			steps[i] = "__"
		}
	}
	return filepath.Join(steps...)
}

// ParseList splits a list of paths: at NUL bytes if it has any, and otherwise at line ends.
func ParseList(list []byte) []string {
	text, separators := strings.TrimPrefix(string(list), "\ufeff"), "\r\n"
	if bytes.IndexByte(list, 0) >= 0 {
		separators = "\x00"
	}
	return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(separators, r) })
}
