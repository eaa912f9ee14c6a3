// Package charset decodes text in the code pages that exporters write names in,
// and guesses which one it is.
package charset

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
)

// Encoding is a character encoding in which ASCII stands for itself.
type Encoding struct {
	Name    string
	aliases string
	codec   encoding.Encoding
	usage   *usage // nil if it is never guessed
}

var encodings = [...]Encoding{
	{"utf-8", "", unicode.UTF8, nil},
	{"windows-1252", "latin1 iso88591", charmap.Windows1252, &western},
	{"windows-1251", "", charmap.Windows1251, &russian},
	{"gbk", "gb2312 cp936", simplifiedchinese.GBK, &simplified},
	{"shift-jis", "sjis cp932", japanese.ShiftJIS, &kanji},
	{"windows-1250", "", charmap.Windows1250, &central},
	{"big5", "cp950", traditionalchinese.Big5, &traditional},
	{"euc-kr", "cp949", korean.EUCKR, &hangul},
	{"gb18030", "", simplifiedchinese.GB18030, nil},
	{"euc-jp", "", japanese.EUCJP, nil},
	{"windows-1253", "", charmap.Windows1253, nil},
	{"windows-1254", "", charmap.Windows1254, nil},
	{"windows-1255", "", charmap.Windows1255, nil},
	{"windows-1256", "", charmap.Windows1256, nil},
	{"windows-1257", "", charmap.Windows1257, nil},
	{"windows-1258", "", charmap.Windows1258, nil},
	{"windows-874", "", charmap.Windows874, nil},
	{"iso-8859-2", "latin2", charmap.ISO8859_2, nil},
	{"iso-8859-15", "latin9", charmap.ISO8859_15, nil},
	{"koi8-r", "", charmap.KOI8R, nil},
	{"cp437", "", charmap.CodePage437, nil},
	{"cp850", "", charmap.CodePage850, nil},
	{"cp866", "", charmap.CodePage866, nil},
	{"macintosh", "macroman", charmap.Macintosh, nil},
}

// UTF8 is the encoding of text that needs no decoding.
var UTF8 = &encodings[0]

// Lookup finds an encoding by name, whatever its case and punctuation.
func Lookup(name string) (*Encoding, error) {
	fold := strings.NewReplacer("-", "", "_", "", " ", "", "windows", "cp").Replace
	key := fold(strings.ToLower(name))
	var names []string
	for i := range encodings {
		e := &encodings[i]
		if key == fold(e.Name) || slices.Contains(strings.Fields(e.aliases), key) {
			return e, nil
		}
		names = append(names, e.Name)
	}
	return nil, fmt.Errorf("unknown encoding %q: choose from %s", name, strings.Join(names, ", "))
}

// Decode returns raw as UTF-8, with U+FFFD for bytes that the encoding does not have.
func (e *Encoding) Decode(raw string) string {
	text, err := e.codec.NewDecoder().String(raw)
	if err != nil {
		return strings.ToValidUTF8(raw, "\ufffd")
	}
	return text
}
