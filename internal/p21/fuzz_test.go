package p21

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stepshade/stepshade/internal/diag"
)

// FuzzParse holds that all that is kept can be decoded, and that chunks make no difference.
func FuzzParse(f *testing.F) {
	part, err := os.ReadFile("../../scene/testdata/instance-colours.step")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(part[:1500])
	for _, data := range []string{
		sampleData,
		`#4=A('a;#5=B();');/*;#6=B();*/#8=A('\S\'','\S\',1,"0F",!B(.T.));#4=(A()B((1.E-3,$,*)));`,
		"#1=A('\\X2\\D83DDE00\\X0\\\\X\\FC\\PE\\\\S\\0','Geh\xe4use','\x83\x5c\x95\x5c');#999999999999=B\n(#1\n2);",
		"ENDSEC;REFERENCE;#1=<a#b>;ENDSEC;DATA;",
	} {
		f.Add([]byte(opening + data + closing))
	}
	var gzipped, zipped bytes.Buffer
	stream, archive := gzip.NewWriter(&gzipped), zip.NewWriter(&zipped)
	entry, err := archive.Create("a.stp")
	if err != nil {
		f.Fatal(err)
	}
	_, err = io.WriteString(io.MultiWriter(stream, entry), opening+sampleData+closing)
	if err := errors.Join(err, stream.Close(), archive.Close()); err != nil {
		f.Fatal(err)
	}
	f.Add(gzipped.Bytes())
	f.Add(zipped.Bytes())
	f.Add([]byte(strings.Join(strings.Split(opening+sampleData, ""), "\x00"))) // UTF-16
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := Parse(t.Context(), data, nil)
		if err != nil {
			if !errors.Is(err, ErrNotSTEP) && !errors.Is(err, diag.ErrLimit) {
				t.Fatalf("an error of no known kind: %v", err)
			}
			return
		}
		lines := dump(file)
		for i := range file.Len() {
			if file.Index(file.ID(i)) != i || at(file.text, file.Offset(i)) != '#' {
				t.Fatalf("#%d is not where the index says", file.ID(i))
			}
			if body := file.Body(i); !file.Types[file.TypeIndex(i)].Complex {
				checkValue(t, file, body)
			}
		}
		for _, record := range file.header {
			checkValue(t, file, record.parameters)
		}
		for _, finding := range file.Findings {
			if finding.Offset < diag.NoOffset || finding.Offset > len(file.text) {
				t.Fatalf("a finding outside the text: %v", finding)
			}
		}
		chunked, err := parse(t.Context(), file.text, 40)
		if err != nil {
			t.Fatal(err)
		}
		chunked.encoding = file.encoding
		if got := dump(chunked); !slices.Equal(got, lines) {
			t.Fatalf("in chunks %q, but whole %q", got, lines)
		}
	})
}

func checkValue(t *testing.T, file *File, v Value) {
	if text := file.Text(v); !utf8.ValidString(text) {
		t.Fatalf("%q is not UTF-8", text)
	}
	floats, _ := v.Floats(nil)
	if ints, _ := v.Ints(nil); len(ints) > len(floats) {
		t.Fatalf("%s has more integers than numbers", v.Source())
	}
	for item := v.Bare().First(); item != ""; item = item.Next() {
		checkValue(t, file, item)
	}
}
