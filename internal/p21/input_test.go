package p21

import (
	"errors"
	"strings"
	"testing"

	"github.com/stepshade/stepshade/internal/charset"
)

func TestOneGuessServesTheFile(t *testing.T) {
	// In GBK; then a GBK character that is valid UTF-8 by chance; then real UTF-8.
	f := mustParse(t, opening+"#1=A('\xb5\xe7\xbb\xfa\xd6\xa7\xbc\xdc','\xd4\xb2','Träger 支架');"+closing+"'\xff\xff\xff")
	if got, want := show(f, f.Body(0)), "(<电机支架> <圆> <Träger 支架>)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if found := f.TextFindings(); len(found) != 1 || !strings.Contains(found[0].Message, "gbk") {
		t.Errorf("findings: %v", found)
	}
}

func TestGivenEncoding(t *testing.T) {
	greek, err := charset.Lookup("windows-1253")
	if err != nil {
		t.Fatal(err)
	}
	f, err := Parse(t.Context(), []byte(opening+"#1=A('\xe1\xe2');"+closing), greek)
	if err != nil {
		t.Fatal(err)
	}
	if got := show(f, f.Body(0)); got != "(<αβ>)" || f.TextFindings() != nil {
		t.Errorf("got %s, %v", got, f.TextFindings())
	}
}

func TestIFCIsNamed(t *testing.T) {
	_, err := Parse(t.Context(), []byte(strings.Replace(opening, "'S'", "'IFC4'", 1)+closing), nil)
	if !errors.Is(err, ErrNotSTEP) || !strings.Contains(err.Error(), "IFC") {
		t.Errorf("got %v", err)
	}
}

// If each fault read on to the end of the file, this would take hours.
func TestFloodOfFaults(t *testing.T) {
	for _, fault := range []string{"#1=A(/*", `#1=A(\S\'x`, "#1=;"} {
		f := mustParse(t, opening+strings.Repeat(fault, 200_000)+"\n#999999999999999999=B();"+closing)
		if len(f.Findings) > maxFindings+2 || f.Index(999999999999999999) != 0 {
			t.Errorf("%s: %d findings, and instances %q", fault, len(f.Findings), dump(f))
		}
	}
}
