package input

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/klauspost/compress/gzip"
)

const gzipMagic, zipMagic, emptyZipMagic = "\x1f\x8b", "PK\x03\x04", "PK\x05\x06"

func isPacked(data []byte) bool {
	return bytes.HasPrefix(data, []byte(gzipMagic)) || bytes.HasPrefix(data, []byte(zipMagic)) ||
		bytes.HasPrefix(data, []byte(emptyZipMagic))
}

type unpacker struct {
	wanted func(start string) bool
	limit  int64
	// keep is how much is held before the size is known. Anything longer is unpacked twice.
	keep int
}

type unpacked struct {
	data   []byte
	damage error
}

// opener starts a packed stream from its beginning.
type opener func() (io.Reader, error)

func (u unpacker) unpack(ctx context.Context, data []byte) (unpacked, error) {
	if bytes.HasPrefix(data, []byte(gzipMagic)) {
		return u.inflate(ctx, func() (io.Reader, error) { return gzip.NewReader(bytes.NewReader(data)) })
	}
	open, err := u.zipEntry(ctx, data)
	if err != nil {
		return unpacked{}, err
	}
	return u.inflate(ctx, open)
}

// promising reports whether a file that starts with head is worth unpacking in full.
func (u unpacker) promising(head []byte) bool {
	return isPacked(head) || u.wanted(decode(head).Content)
}

// inflate believes no stated size. It counts first, so that a bomb is refused without being held.
func (u unpacker) inflate(ctx context.Context, open opener) (unpacked, error) {
	r, err := open()
	if err != nil {
		return unpacked{damage: err}, nil
	}
	meter := meter{ctx: ctx, unpacker: u}
	_, damage := io.Copy(&meter, struct{ io.Reader }{r}) // only Read passes on all that precedes a fault
	switch {
	case ctx.Err() != nil:
		return unpacked{}, ctx.Err()
	case meter.size > u.limit:
		return unpacked{}, fmt.Errorf("once unpacked, %w", ErrTooLarge)
	case errors.Is(damage, gzip.ErrHeader): // padding after a whole stream
		damage = nil
	}
	if int64(len(meter.kept)) == meter.size || !u.promising(meter.kept) {
		return unpacked{meter.kept, damage}, nil
	}
	if r, err = open(); err != nil {
		return unpacked{}, err
	}
	data, err := allocate(meter.size)
	if err != nil {
		return unpacked{}, fmt.Errorf("once unpacked, %w", err)
	}
	data = data[:meter.size]
	for done := 0; done < len(data); done += u.keep {
		if err := ctx.Err(); err != nil {
			return unpacked{}, err
		}
		if _, err := io.ReadFull(r, data[done:min(done+u.keep, len(data))]); err != nil {
			return unpacked{}, err
		}
	}
	return unpacked{data, damage}, nil
}

// meter counts what is written to it up to the limit, and keeps the start.
type meter struct {
	unpacker
	ctx  context.Context
	size int64
	kept []byte
}

func (m *meter) Write(p []byte) (int, error) {
	m.kept = append(m.kept, p[:min(len(p), m.keep-len(m.kept))]...)
	if m.size += int64(len(p)); m.size > m.limit {
		return 0, ErrTooLarge
	}
	return len(p), m.ctx.Err()
}
