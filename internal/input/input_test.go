package input

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/stepshade/stepshade/internal/diag"
)

var (
	sample = "ISO-10303-21;" + strings.Repeat("'Träger 😀';", 200)
	// small keeps less than the sample, which is therefore unpacked twice.
	small = unpacker{wanted: func(s string) bool { return strings.HasPrefix(s, "ISO-") }, limit: 32 << 20, keep: 1000}
)

// Writing to a buffer cannot fail.
func gzipped(text string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return b.String()
}

func zipped(namesAndTexts ...string) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for i := 0; i < len(namesAndTexts); i += 2 {
		entry, _ := w.Create(namesAndTexts[i])
		_, _ = entry.Write([]byte(namesAndTexts[i+1]))
	}
	_ = w.Close()
	return b.String()
}

func TestFormsOfOneText(t *testing.T) {
	forms := []string{
		sample, "\ufeff" + sample, gzipped(sample), gzipped(sample) + strings.Repeat("\x00", 99),
		gzipped(sample[:20]) + gzipped(sample[20:]), gzipped(zipped("a", sample)), zipped("a.stpZ", gzipped(sample)),
		zipped("readme.step", "hello", "d/", "", "d/part", sample), zipped("a", "ISO-", zipRoot, sample),
	}
	for _, e := range []encoding.Encoding{
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		unicode.UTF16(unicode.BigEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
	} {
		wide, err := e.NewEncoder().String(sample)
		if err != nil {
			t.Fatal(err)
		}
		forms = append(forms, wide, zipped("a", wide))
	}
	for i, form := range forms {
		if text, err := small.read(t.Context(), []byte(form)); err != nil || text.Content != sample || text.Damage != nil {
			t.Errorf("form %d: got %.30q, %v, %v", i, text.Content, text.Damage, err)
		}
	}
}

func TestArchiveCutShort(t *testing.T) {
	long := sample
	for i := range 5000 {
		long += fmt.Sprint(i * i)
	}
	for _, packed := range []string{gzipped(long), zipped("a", long)} {
		text, err := small.read(t.Context(), []byte(packed[:len(packed)/2]))
		if err != nil || text.Damage == nil || len(text.Content) < len(sample) || !strings.HasPrefix(long, text.Content) {
			t.Errorf("%.2q: got %d bytes, %v, %v", packed, len(text.Content), text.Damage, err)
		}
	}
}

func TestBombIsNotHeld(t *testing.T) {
	long := sample + strings.Repeat(" ", int(small.limit))
	for _, bomb := range []string{gzipped(long), zipped("a", long), gzipped(gzipped(gzipped(gzipped(sample))))} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := small.read(t.Context(), []byte(bomb))
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; !errors.Is(err, diag.ErrLimit) || used > 2<<20 {
			t.Errorf("%.2q: got %v after allocating %d bytes", bomb, err, used)
		}
	}
}

func TestForeignFilesAreNamed(t *testing.T) {
	for data, want := range map[string]string{
		"": "empty", "\xff\xfe": "empty", "solid a\nfacet": "an STL", "%PDF-1.7": "PDF", "\x89PNG\r\n": "PNG",
		fmt.Sprintf("%-80s\x01\x00\x00\x00%50s", "solid", ""): "binary STL",
		fmt.Sprintf("%72sS      1\n", ""):                     "IGES",
		"\n<!DOCTYPE html>":                                   "HTML", "<?xml version='1.0'?><a/>": "XML", "version https://git-lfs.github.com/spec/v1": "LFS",
		"  0\nSECTION\n": "DXF", "# cube\nv 0 0 0": "OBJ", "\x00\x00\x00": "zero bytes", "hello": "does not start",
		gzipped("solid a"): "once unpacked, it is an STL", gzipMagic: "damaged archive", zipMagic: "damaged archive",
		zipped(): "no STEP file", zipped("3D/3dmodel.model", "<"): "3MF", zipped("a", sample, "b", sample): `"a" and "b"`,
	} {
		_, err := small.read(t.Context(), []byte(data))
		if foreign, _ := errors.AsType[ForeignError](err); !strings.Contains(string(foreign), want) {
			t.Errorf("%.20q: got %v, want %s", data, err, want)
		}
	}
}
