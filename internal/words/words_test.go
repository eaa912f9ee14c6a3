package words

import "testing"

func TestWords(t *testing.T) {
	for _, c := range [][2]string{
		{Count(1, "face"), "1 face"}, {Count(0, "face"), "0 faces"}, {List(", ", "a", "", "b"), "a, b"},
		{Decimals(100, 0), "100"}, {Decimals(100, 2), "100"}, {Decimals(1.2504, 3), "1.25"}, {Decimals(-0.0001, 3), "0"},
		{Decimals(Significant(123456, 4), 9), "123500"}, {Mass(0.012345678), "12.35 g"}, {Mass(0.99999), "1.000 kg"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
