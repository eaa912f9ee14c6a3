// Package input turns the bytes of a file into plain text: it unpacks, reads byte-order marks
// and UTF-16, and says what a file is when it is not what was wanted.
package input

import (
	"context"
	"fmt"
	"math"
	"strings"
	"unsafe"

	"github.com/stepshade/stepshade/internal/diag"
)

// MaxSize is the most bytes that a file may have: offsets are kept in 32 bits.
const MaxSize = math.MaxUint32

// ErrTooLarge is the error for input longer than MaxSize.
var ErrTooLarge = fmt.Errorf("the file is past the size %w of 4 GiB", diag.ErrLimit)

// maxLayers allows for a file that was packed again for a download, and stops one that holds itself.
const maxLayers = 3

// headSize is how much of a packed file is looked at to tell what it is.
const headSize = 64 << 10

// Text is the contents of a file.
type Text struct {
	Content string
	// Unicode is set if the file was UTF-16 or UTF-32, so that all of Content is UTF-8 now.
	Unicode bool
	// Damage is why unpacking stopped early or gave wrong bytes, if it did.
	Damage error
}

// ForeignError says what a file is that is not of the wanted kind, as in "it is empty".
type ForeignError string

func (e ForeignError) Error() string { return string(e) }

// Read returns the text in data, which it keeps. The function wanted tells by the start of a text
// whether it is of the right kind. If it is not, the error is a ForeignError.
func Read(ctx context.Context, data []byte, wanted func(start string) bool) (Text, error) {
	return unpacker{wanted: wanted, limit: MaxSize, keep: 64 << 20}.read(ctx, data)
}

func (u unpacker) read(ctx context.Context, data []byte) (Text, error) {
	if int64(len(data)) > u.limit {
		return Text{}, ErrTooLarge
	}
	var damage error
	layers := 0
	for ; isPacked(data); layers++ {
		if layers == maxLayers {
			return Text{}, fmt.Errorf("the file is packed past the %w of %d layers", diag.ErrLimit, maxLayers)
		}
		inner, err := u.unpack(ctx, data)
		if err != nil {
			return Text{}, err
		}
		if data = inner.data; damage == nil {
			damage = inner.damage
		}
	}
	text := decode(data)
	switch {
	case int64(len(text.Content)) > u.limit:
		return Text{}, ErrTooLarge
	case u.wanted(text.Content):
		text.Damage = damage
		return text, nil
	case damage != nil:
		return Text{}, ForeignError("it is a damaged archive: " + damage.Error())
	case layers > 0:
		return Text{}, ForeignError("once unpacked, " + describe(text.Content))
	}
	return Text{}, ForeignError(describe(text.Content))
}

// decode deals with the encodings that apply to a whole file. For the others it makes no copy.
func decode(data []byte) Text {
	s := unsafe.String(unsafe.SliceData(data), len(data))
	if content, wide := fromWide(s); wide {
		return Text{Content: strings.TrimLeft(content, "\ufeff"), Unicode: true}
	}
	// Editors put a UTF-8 mark before bytes of any kind, so it proves nothing.
	return Text{Content: strings.TrimLeft(s, "\ufeff")}
}
