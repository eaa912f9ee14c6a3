package diag

import "testing"

func TestPrintable(t *testing.T) {
	if got, want := Printable("Träger\n\x1b[2J\u202e\u009b支"), "Träger \ufffd[2J\ufffd\ufffd支"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
