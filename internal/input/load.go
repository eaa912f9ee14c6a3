package input

import (
	"context"
	"fmt"
	"io"
	"io/fs"

	"github.com/stepshade/stepshade/internal/diag"
	"github.com/stepshade/stepshade/internal/memory"
)

// ErrNoRoom is the error for input that the process is not allowed the memory for.
var ErrNoRoom = fmt.Errorf("the file is past the %w of the memory that this process may use", diag.ErrLimit)

// ReadAll reads in pieces, so that it can be cancelled and stops at the limits on size and memory.
func ReadAll(ctx context.Context, r io.Reader) ([]byte, error) { return readAll(ctx, r, allocate) }

func readAll(ctx context.Context, r io.Reader, allocate func(size int64) ([]byte, error)) ([]byte, error) {
	const piece, least = 16 << 20, 64 << 10
	room := int64(least)
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			if info.Size() > MaxSize {
				return nil, ErrTooLarge
			}
			room = info.Size() + 1 // the end shows only to a read that has room
		}
	}
	var data []byte
	for ctx.Err() == nil {
		if len(data) == cap(data) {
			larger, err := allocate(room)
			if err != nil {
				return nil, err
			}
			data, room = append(larger, data...), min(max(2*room, least), MaxSize+1)
		}
		n, err := r.Read(data[len(data):min(len(data)+piece, cap(data))])
		switch data = data[:len(data)+n]; {
		case int64(len(data)) > MaxSize:
			return nil, ErrTooLarge
		case err == io.EOF:
			return data, nil
		case err != nil:
			return nil, err
		}
	}
	return nil, ctx.Err()
}

// allocate returns an empty slice with room for size bytes. Go cannot recover from a refused
// allocation, so for a large one the system is asked first, with a margin for the text's index.
func allocate(size int64) ([]byte, error) {
	const large, heapStep = 32 << 20, 128 << 20
	if size > large && !systemGrants(size+size/4+heapStep) {
		return nil, ErrNoRoom
	}
	return memory.Buffer(int(size)), nil
}
