package scene

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path"
	"strings"
)

var (
	errNoFolder   = errors.New("the input has no folder to look in")
	errOutside    = errors.New("it is outside the model's folder")
	errNotThere   = errors.New("it is not in the model's folder")
	errNotRegular = errors.New("it is not a regular file")
)

// folder finds files in one directory or below it, and nowhere else. Its paths have forward slashes.
type folder struct {
	dir  string
	root *os.Root // opened on first use, since most models are one file
	// spellings has, for each directory that was listed, its entries by their names in lower case.
	spellings map[string]map[string]string
}

// entry is a regular file in a folder.
type entry struct {
	path string
	info fs.FileInfo
	// guessed is set if only the last part of the written path led to it.
	guessed bool
}

func (f *folder) close() {
	if f.root != nil {
		_ = f.root.Close() // it was only read
	}
}

// find returns the first file that one of the names leads to, from the directory near or from the top.
// Failing that it tries their last parts, since exporters write the paths of their own machine.
func (f *folder) find(names []string, near string) (entry, error) {
	if f.root == nil {
		root, err := os.OpenRoot(f.dir)
		if err != nil {
			return entry{}, withoutPath(err)
		}
		f.root, f.spellings = root, map[string]map[string]string{}
	}
	var failure error
	for _, guessed := range [...]bool{false, true} {
		for _, name := range names {
			if name = strings.ReplaceAll(name, `\`, "/"); guessed {
				name = path.Base(name)
			}
			for _, dir := range [...]string{near, "."} {
				found, err := f.lookUp(dir, name)
				if err == nil {
					found.guessed = guessed
					return found, nil
				}
				failure = cmp.Or(failure, err)
			}
		}
	}
	return entry{}, failure
}

func (f *folder) lookUp(dir, name string) (entry, error) {
	first, _, hasSlash := strings.Cut(name, "/")
	absolute := hasSlash && (first == "" || strings.HasSuffix(first, ":")) // a drive or a URL's scheme
	if name = path.Join(dir, name); absolute || name == ".." || strings.HasPrefix(name, "../") {
		return entry{}, errOutside
	}
	info, err := f.root.Stat(name)
	if errors.Is(err, fs.ErrNotExist) {
		name = f.respell(name)
		info, err = f.root.Stat(name)
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return entry{}, errNotThere
	case err != nil:
		return entry{}, withoutPath(err)
	case !info.Mode().IsRegular():
		return entry{}, errNotRegular
	}
	return entry{path: name, info: info}, nil
}

// respell gives each part of a path the letter case that it has on disk. It returns the name as it is if there is no such path.
func (f *folder) respell(name string) string {
	dir := "."
	for part := range strings.SplitSeq(name, "/") {
		if _, err := f.root.Lstat(path.Join(dir, part)); err != nil {
			if part = f.list(dir)[strings.ToLower(part)]; part == "" {
				return name
			}
		}
		dir = path.Join(dir, part)
	}
	return dir
}

func (f *folder) list(dir string) map[string]string {
	if names, known := f.spellings[dir]; known {
		return names
	}
	names := map[string]string{}
	// Opening a named pipe would block.
	if info, err := f.root.Stat(dir); err == nil && info.IsDir() {
		entries, _ := fs.ReadDir(f.root.FS(), dir) // what cannot be listed is reported as not there
		for _, e := range entries {
			key := strings.ToLower(e.Name())
			names[key] = cmp.Or(names[key], e.Name())
		}
	}
	f.spellings[dir] = names
	return names
}
