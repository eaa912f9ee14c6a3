package input

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"runtime"
	"testing"
	"testing/iotest"

	"github.com/stepshade/stepshade/internal/diag"
)

func TestReadAllKeepsEveryByteOfAStream(t *testing.T) {
	for _, size := range []int{0, 1, 64 << 10, 300_000} {
		want := make([]byte, size)
		_, _ = rand.NewChaCha8([32]byte{}).Read(want) // it never fails
		got, err := ReadAll(t.Context(), iotest.DataErrReader(bytes.NewReader(want)))
		if err != nil || !bytes.Equal(got, want) {
			t.Errorf("of %d bytes, got %d and the error %v", size, len(got), err)
		}
	}
}

func TestEndlessStreamStopsWhereMemoryEnds(t *testing.T) {
	_, err := readAll(t.Context(), rand.NewChaCha8([32]byte{}), func(size int64) ([]byte, error) {
		if size > 1<<20 {
			return nil, ErrNoRoom
		}
		return allocate(size)
	})
	if !errors.Is(err, diag.ErrLimit) {
		t.Errorf("got %v, want a limit", err)
	}
}

func TestRefusedMemoryIsAnError(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows is not asked beforehand")
	}
	if _, err := allocate(1 << 60); !errors.Is(err, ErrNoRoom) {
		t.Errorf("an exabyte gives %v, want %v", err, ErrNoRoom)
	}
	if data, err := allocate(40 << 20); err != nil || cap(data) != 40<<20 {
		t.Errorf("40 MiB gives room for %d bytes and the error %v", cap(data), err)
	}
}
