package scene

import (
	"cmp"
	"image"
	"slices"

	"github.com/stepshade/stepshade/internal/appearance"
	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/scene/property"
	"github.com/stepshade/stepshade/styles"
)

const (
	codeTextureUnusable diag.Code = "texture-unusable"
	codeTextureMoved    diag.Code = "texture-path-ignored"
)

// textureMaps reads the images that appearances name, each once, from the model's folder only.
type textureMaps struct {
	folder   *folder // nil for a stream
	decoder  appearance.Decoder
	byPath   map[string]*textureMap
	findings map[*source][]diag.Finding
}

type textureMap struct {
	image *image.RGBA
	mean  *styles.Color // nil unless the image is opaque
	err   error
}

func newTextureMaps(beside *folder) textureMaps {
	return textureMaps{folder: beside, byPath: map[string]*textureMap{}, findings: map[*source][]diag.Finding{}}
}

// load returns nil if the appearance names no image, or one that cannot be used.
func (t *textureMaps) load(c *property.Condition, src *source) *textureMap {
	if c.TextureMap == "" {
		return nil
	}
	e, found, err := src.model.ByID(c.ID), entry{}, errNoFolder
	if t.folder != nil {
		found, err = t.folder.find([]string{c.TextureMap}, src.dir)
	}
	if err == nil {
		if t.byPath[found.path] == nil {
			t.byPath[found.path] = t.read(found)
		}
		err = t.byPath[found.path].err
	}
	if err != nil {
		t.findings[src] = append(t.findings[src], e.Finding(diag.Warning, codeTextureUnusable,
			"the texture map %q is not shown: %v", c.TextureMap, err))
		t.findings[src][len(t.findings[src])-1].Lost = true
		return nil
	}
	if found.guessed {
		t.findings[src] = append(t.findings[src], e.Finding(diag.Warning, codeTextureMoved,
			"%q leads to no file in the model's folder; %q is read in its place", c.TextureMap, found.path))
	}
	return t.byPath[found.path]
}

func (t *textureMaps) read(found entry) *textureMap {
	file, err := t.folder.root.Open(found.path)
	if err != nil {
		return &textureMap{err: withoutPath(err)}
	}
	defer func() { _ = file.Close() }() // it was only read
	m := &textureMap{}
	if m.image, m.err = t.decoder.Decode(file, found.info.Size()); m.err == nil {
		if mean, opaque := appearance.Mean(m.image); opaque {
			m.mean = &mean
		}
	}
	return m
}

// report adds the findings to the scene's, in file order.
func (t *textureMaps) report(s *Scene, sources []*source) {
	if len(t.findings) == 0 {
		return
	}
	order := map[string]int{}
	for i, src := range sources {
		order[src.name] = i
		s.Findings = append(s.Findings, locate(t.findings[src], src.name, src.file.Locator())...)
	}
	slices.SortStableFunc(s.Findings, func(a, b Finding) int {
		return cmp.Or(cmp.Compare(order[a.File], order[b.File]), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
}
