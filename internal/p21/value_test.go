package p21

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
)

func TestFloatsAreRoundedCorrectly(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	numbers := []string{"0.", "-0.", "+1", ".5", "1.E-400", "9007199254740993.", "18446744073709551617.", "1.E22", "1.E23", "0.000000000000000000000001"}
	for range 50000 {
		x := random.NormFloat64() * math.Pow10(random.IntN(60)-30)
		numbers = append(numbers, strconv.FormatFloat(x, "Ef"[random.IntN(2)], random.IntN(22), 64))
	}
	for _, text := range numbers {
		want, _ := strconv.ParseFloat(text, 64)
		if got, ok := Value(text + ")").Float(); !ok || math.Float64bits(got) != math.Float64bits(want) {
			t.Fatalf("%s: got %v, %v", text, got, ok)
		}
	}
}

func TestWhatIsNoNumber(t *testing.T) {
	for _, v := range []Value{"", "$)", "*)", ".E.)", "'1')", "#1)", "(1))", "1.E999)", "-1E99999999999999999999)", "A())"} {
		if x, ok := v.Float(); ok {
			t.Errorf("%s was read as %v", v, x)
		}
		if _, ok := ("(1," + v).Floats(nil); ok && v != "" {
			t.Errorf("%s was read in a list", v)
		}
	}
	for _, v := range []Value{"1.5)", "1.E30)"} {
		if n, ok := v.Int(); ok {
			t.Errorf("%s was read as %d", v, n)
		}
	}
}

func TestLists(t *testing.T) {
	if got, ok := Value("( 1 , A(2.5),-3.E1 ),9").Floats([]float64{7}); !ok || !slices.Equal(got, []float64{7, 1, 2.5, -30}) {
		t.Errorf("floats: %v, %v", got, ok)
	}
	if got, ok := Value("(1,2.,-3)").Ints(nil); !ok || !slices.Equal(got, []int{1, 2, -3}) {
		t.Errorf("ints: %v, %v", got, ok)
	}
	if _, ok := Value("1)").Floats(nil); ok {
		t.Error("a number was read as a list")
	}
}

func TestText(t *testing.T) {
	for raw, want := range map[string]string{
		``: "", `''`: "'", `''a''`: "'a'", `a\\b`: `a\b`, `C:\temp\x.stp`: `C:\temp\x.stp`, `C:\S\`: `C:\S\`,
		`gr\X\FCn`: "grün", `\S\d`: "ä", `\PE\\S\0`: "А", `\S\' 1`: "§ 1", `\S\'`: "§", `\S\'' 1`: "§ 1",
		`\X2\041A0440\X0\!`: "Кр!", `\X2\D83DDE00\X0\`: "😀", `\X4\0001F600\X0\`: "😀", `\X2\04`: `\X2\04`,
		"\\X2\\04\r\n1A\\X0\\": "К", "支架": "支架", "Geh\xe4use": "Gehäuse",
	} {
		f := mustParse(t, opening+"#1=A('"+raw+"',1);"+closing)
		if f.Len() != 1 {
			t.Errorf("%s: %v", raw, f.Findings)
		} else if got := f.Text(f.Body(0).First()); got != want {
			t.Errorf("%s: got %q, want %q", raw, got, want)
		}
	}
}
