package scene

import (
	"fmt"

	"github.com/stepshade/stepshade/internal/charset"
)

// Quality says how closely meshes follow curved surfaces.
type Quality int

// The qualities. Normal has at least 16 segments a circle, and chords within 0.1% of the model's diagonal.
const (
	QualityNormal Quality = iota
	QualityDraft
	QualityFine
)

// String returns "draft", "normal" or "fine".
func (q Quality) String() string {
	switch q {
	case QualityNormal:
		return "normal"
	case QualityDraft:
		return "draft"
	case QualityFine:
		return "fine"
	}
	return fmt.Sprintf("Quality(%d)", int(q))
}

// Option changes how a file is loaded.
type Option func(*settings)

type settings struct {
	work         int64 // a budget for meshing in place of the usual one
	quality      Quality
	encodingName string
	encoding     *charset.Encoding // nil to guess
}

// WithQuality sets the quality of the meshes. The default is QualityNormal.
func WithQuality(q Quality) Option { return func(s *settings) { s.quality = q } }

// WithEncoding names the encoding of the file's strings, such as "windows-1251", "gbk" or "shift-jis".
// By default, and with "", strings that are not UTF-8 are read in the most plausible encoding.
// It has no effect on a file in UTF-16. An unknown name makes loading fail.
func WithEncoding(name string) Option { return func(s *settings) { s.encodingName = name } }

func newSettings(options []Option) (settings, error) {
	var s settings
	for _, option := range options {
		option(&s)
	}
	if s.quality < QualityNormal || s.quality > QualityFine {
		return s, fmt.Errorf("unknown quality %d", int(s.quality))
	}
	var err error
	if s.encodingName != "" {
		s.encoding, err = charset.Lookup(s.encodingName)
	}
	return s, err
}
