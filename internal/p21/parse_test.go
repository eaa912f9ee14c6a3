package p21

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stepshade/stepshade/internal/diag"
)

const (
	opening = "ISO-10303-21;\nHEADER;FILE_SCHEMA(('S'));ENDSEC;\nDATA;\n" // so data starts on line 4
	closing = "\nENDSEC;\nEND-ISO-10303-21;\n"
)

func mustParse(t testing.TB, text string) *File {
	t.Helper()
	f, err := Parse(t.Context(), []byte(text), nil)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// show decodes a value in full.
func show(f *File, v Value) string {
	if name, inner := v.Typed(); name != "" {
		return name + "(" + show(f, inner) + ")"
	}
	if x, ok := v.Float(); ok {
		return fmt.Sprint(x)
	}
	switch {
	case v.IsList():
		var items []string
		for item := v.First(); item != ""; item = item.Next() {
			items = append(items, show(f, item))
		}
		return "(" + strings.Join(items, " ") + ")"
	case v.IsText():
		return "<" + f.Text(v) + ">"
	case v.Enum() != "":
		return "." + v.Enum()
	}
	return v.Source()
}

func dump(f *File) []string {
	var lines []string
	for i := range f.Len() {
		line, kind := fmt.Sprint(f.ID(i)), f.Types[f.TypeIndex(i)]
		for part, name := range kind.Names {
			body := f.Body(i)
			if kind.Complex {
				body = body.Part(part)
			}
			line += " " + name + show(f, body)
		}
		lines = append(lines, line)
	}
	return lines
}

const sampleData = `#7=POINT('it''s; (#1=) /* no */',(1.5,-2.E-1,3));#2=(A()B(#7,.T.)C(((1,2),()),'x'));#30=M(LENGTH(2.),$,*,"0F");`

var sampleDump = []string{
	"7 POINT(<it's; (#1=) /* no */> (1.5 -0.2 3))",
	"2 A() B(#7 .T) C(((1 2) ()) <x>)",
	`30 M(LENGTH(2) $ * "0F")`,
}

func wrap(text string, width int, end string) string {
	var b strings.Builder
	for line := range slices.Chunk([]byte(text), width) {
		b.WriteString(string(line) + end)
	}
	return b.String()
}

func TestSpellingsOfOneFile(t *testing.T) {
	clean := opening + sampleData + closing
	commented := strings.NewReplacer(",", "/* ; ' */,/**/", "=(", "= /* #9=X(); */ (", "DATA;", "DATA;/*'*/").Replace(clean)
	spellings := map[string]string{
		"clean":           clean,
		"one line":        strings.ReplaceAll(clean, "\n", ""),
		"byte-order mark": "\ufeff" + clean,
		"padding":         clean + "\x00\x00#9=(",
		"spaces":          strings.NewReplacer(",", " ,\r\n\t", "=P", " = P", "H(", "H ( ", ");#", " ) ; #", "B(", " B (").Replace(clean),
		"lower case":      strings.NewReplacer("POINT", "Point", ".T.", ".t.", "LENGTH", "length", "E-1", "e-1", "END", "end").Replace(clean),
		"comments":        commented,
		"two sections":    strings.Replace(clean, "#30", "ENDSEC;DATA('b',('S'));#30", 1),
		"anchors":         strings.Replace(clean, "DATA;", "ANCHOR;<a>=#7;ENDSEC;DATA;", 1),
	}
	for width := 1; width < 20; width++ {
		spellings[fmt.Sprint("wrapped at ", width)] = wrap(clean, width, "\n")
		spellings[fmt.Sprint("comments wrapped at ", width)] = wrap(commented, width, "\r\n")
	}
	for name, text := range spellings {
		f := mustParse(t, text)
		if got := dump(f); !slices.Equal(got, sampleDump) || len(f.Findings) > 0 {
			t.Errorf("%s: got %q with findings %v", name, got, f.Findings)
		}
		if got := f.Text(f.Header("FILE_SCHEMA").At(0).At(0)); got != "S" {
			t.Errorf("%s: schema %q", name, got)
		}
	}
}

func TestDamageCostsOneInstance(t *testing.T) {
	for broken, column := range map[string]int{
		"#2=B(1.2.3);": 9, "#2=B(1E);": 6, "#2=B(-);": 6, "#2=B(NaN);": 6, "#2=B(1,,2);": 8, "#2=B(1,);": 8,
		"#2=B(.T);": 6, "#2=B(#);": 6, "#2=B((1);": 9, "#2=B(1));": 8, "#2=();": 5, "#2 B(1);": 4,
		"#2=B(/*c*/@);": 11, "#2=B(1)": 1, "#2=B('lost);": 6, "#2=B(#1234567890123456789);": 6,
	} {
		f := mustParse(t, opening+"#1=A('');\n"+broken+"\n#3=C('');"+closing)
		if got := dump(f); !slices.Equal(got, []string{"1 A(<>)", "3 C(<>)"}) || len(f.Findings) != 1 {
			t.Errorf("%s: got %q with findings %v", broken, got, f.Findings)
			continue
		}
		finding := f.Findings[0]
		line, col := f.Locator().Locate(finding.Offset)
		if finding.Code != CodeSyntax || finding.Instance != 2 || !finding.Lost || line != 5 || col != column {
			t.Errorf("%s: %+v at %d:%d, want 5:%d", broken, finding, line, col, column)
		}
	}
}

func TestEveryCutIsReported(t *testing.T) {
	text := opening + sampleData + closing
	for end := len("ISO-10303-21"); end < len(text)-1; end++ {
		f := mustParse(t, text[:end])
		if got := dump(f); !slices.Equal(got, sampleDump[:len(got)]) {
			t.Errorf("cut at %d: %q", end, got)
		}
		if !slices.ContainsFunc(f.Findings, func(f diag.Finding) bool { return f.Code == CodeTruncated }) {
			t.Errorf("cut at %d: findings %v", end, f.Findings)
		}
	}
}

func TestNumbering(t *testing.T) {
	for _, id := range []int64{9, 900_000_000_000} {
		f := mustParse(t, fmt.Sprintf("%s#%d=A(1);\n#%[2]d=A(2);\n  #3=B();%s", opening, id, closing))
		if f.Index(id) != 0 || f.Index(3) != 1 || f.Index(4) != -1 || f.Index(id+1) != -1 || show(f, f.Body(0)) != "(1)" {
			t.Errorf("#%d: wrong index in %q", id, dump(f))
		}
		if len(f.Findings) != 1 || f.Findings[0].Code != CodeDuplicateID {
			t.Errorf("#%d: findings %v", id, f.Findings)
		}
		if line, column := f.Locator().Locate(f.Offset(1)); line != 6 || column != 3 {
			t.Errorf("#3 is at %d:%d", line, column)
		}
	}
}

func TestRefusals(t *testing.T) {
	nested := func(depth int) string {
		return opening + "#1=A" + strings.Repeat("(", depth) + strings.Repeat(")", depth) + ";" + closing
	}
	for text, want := range map[string]error{
		"": ErrNotSTEP, "solid cube": ErrNotSTEP, nested(MaxNesting): nil, nested(MaxNesting + 1): diag.ErrLimit,
	} {
		if _, err := Parse(t.Context(), []byte(text), nil); !errors.Is(err, want) {
			t.Errorf("%.20q: got %v, want %v", text, err, want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Parse(ctx, []byte(nested(1)), nil); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

// Whatever is done to a file, all that is kept can be decoded, and chunks make no difference.
func TestChunksAgreeOnDamagedFiles(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	const alphabet = "'();#=,/*\n\\S.E1 "
	for range 5000 {
		text := []byte(opening + sampleData + `#4=A('a;#5=B();');/*;#6=B();*/#8=A('\S\'','\S\',1);` + closing)
		for range random.IntN(5) {
			text[random.IntN(len(text))] = alphabet[random.IntN(len(alphabet))]
		}
		whole, err := parse(t.Context(), string(text), len(text))
		if err != nil {
			t.Fatal(err)
		}
		pieces, err := parse(t.Context(), string(text), 1+random.IntN(40))
		if err != nil || !slices.Equal(dump(whole), dump(pieces)) || !slices.Equal(whole.Findings, pieces.Findings) {
			t.Fatalf("%s\nin one piece: %q %v\nin chunks: %q %v (%v)", text, dump(whole), whole.Findings, dump(pieces), pieces.Findings, err)
		}
	}
}

func BenchmarkParse(b *testing.B) {
	text := []byte(opening)
	random := rand.New(rand.NewPCG(1, 2))
	for id := 1; len(text) < 16<<20; id += 4 {
		text = fmt.Appendf(text, "#%d=CARTESIAN_POINT('',(%.12f,%.12f,%.12E));\n#%d=DIRECTION('',(0.,0.,1.));\n",
			id, random.NormFloat64(), random.NormFloat64(), random.NormFloat64(), id+1)
		text = fmt.Appendf(text, "#%d=ORIENTED_EDGE('',*,*,#%d,.T.);\n#%d=EDGE_CURVE('',#%d,#%d,#%[2]d,.F.);\n", id+2, id+3, id+3, id, id+1)
	}
	text = append(text, closing...)
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for b.Loop() {
		if f, err := Parse(b.Context(), text, nil); err != nil || len(f.Findings) > 0 {
			b.Fatal(err, f)
		}
	}
}
