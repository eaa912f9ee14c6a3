package text

import (
	"bytes"
	"image"
	"io"
	"log"
	"math"
	"sync"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/language"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/vector"
)

// phases is the number of places within a pixel at which a glyph may start.
const phases = 4

type glyphKey struct {
	r     rune
	size  float64
	bold  bool
	phase int
}

type glyph struct {
	mask    *image.Alpha // whose origin is on the baseline
	advance float64
}

var (
	mu     sync.Mutex // faces are not safe for concurrent use either
	glyphs = map[glyphKey]glyph{}

	regular = builtIn(goregular.TTF)
	bold    = builtIn(gobold.TTF)
	system  = sync.OnceValue(func() *fontscan.FontMap {
		fonts := fontscan.NewFontMap(log.New(io.Discard, "", 0))
		if fonts.UseSystemFonts("") != nil {
			return nil
		}
		fonts.SetQuery(fontscan.Query{Families: []string{fontscan.SansSerif}})
		return fonts
	})
)

func builtIn(ttf []byte) func() *font.Face {
	return sync.OnceValue(func() *font.Face {
		face, err := font.ParseTTF(bytes.NewReader(ttf))
		if err != nil {
			panic(err) // the font is compiled in
		}
		return face
	})
}

func glyphFor(key glyphKey) glyph {
	mu.Lock()
	defer mu.Unlock()
	g, found := glyphs[key]
	if !found {
		const mostKept = 1 << 14
		if len(glyphs) > mostKept {
			clear(glyphs)
		}
		g = rasterise(key)
		glyphs[key] = g
	}
	return g
}

// lookUp falls back on the built-in font's empty box.
func lookUp(key glyphKey) (*font.Face, font.GID) {
	own := regular
	if key.bold {
		own = bold
	}
	if id, found := own().NominalGlyph(key.r); found {
		return own(), id
	}
	if fonts := system(); fonts != nil {
		fonts.SetScript(language.LookupScript(key.r))
		if face := fonts.ResolveFace(key.r); face != nil {
			if id, found := face.NominalGlyph(key.r); found {
				return face, id
			}
		}
	}
	return own(), 0
}

func rasterise(key glyphKey) glyph {
	face, id := lookUp(key)
	scale, shift := float32(key.size)/float32(face.Upem()), float32(key.phase)/phases
	outline, _ := face.GlyphDataOutline(id)
	var box image.Rectangle
	for i := range outline.Segments {
		for j, p := range outline.Segments[i].ArgsSlice() {
			p.X, p.Y = p.X*scale+shift, -p.Y*scale
			outline.Segments[i].Args[j] = p
			x, y := int(math.Floor(float64(p.X))), int(math.Floor(float64(p.Y)))
			box = box.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	z := vector.NewRasterizer(box.Dx(), box.Dy())
	left, top := float32(box.Min.X), float32(box.Min.Y)
	for i, s := range outline.Segments {
		a, b, c := s.Args[0], s.Args[1], s.Args[2]
		switch s.Op {
		case opentype.SegmentOpMoveTo:
			if i > 0 {
				z.ClosePath()
			}
			z.MoveTo(a.X-left, a.Y-top)
		case opentype.SegmentOpLineTo:
			z.LineTo(a.X-left, a.Y-top)
		case opentype.SegmentOpQuadTo:
			z.QuadTo(a.X-left, a.Y-top, b.X-left, b.Y-top)
		case opentype.SegmentOpCubeTo:
			z.CubeTo(a.X-left, a.Y-top, b.X-left, b.Y-top, c.X-left, c.Y-top)
		}
	}
	mask := image.NewAlpha(box)
	if !box.Empty() {
		z.ClosePath()
		z.Draw(mask, box, image.Opaque, image.Point{})
	}
	return glyph{mask, float64(face.HorizontalAdvance(id) * scale)}
}
