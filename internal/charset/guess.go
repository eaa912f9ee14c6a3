package charset

// The guess decodes the text under each candidate and counts roughly how many bits a reader of
// that candidate's languages would need for it. Common characters are cheap; rare ones, and
// changes of script or case inside a word, are dear. The cheapest reading wins. One or two
// characters are often too few to tell by, and then the more widespread encoding wins.

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"
)

// usage describes the text that is usually written in an encoding.
type usage struct {
	rarity int    // of the encoding itself, in bits
	common string // the most frequent characters, in lower case
	// Double-byte encodings keep their everyday characters between these lead bytes.
	firstLead, lastLead byte
	lowestTrail         byte
	kana                bool
}

// The lists of ideographs and syllables lean towards the words of mechanical design.
var (
	western = usage{common: "äöüßéèàçáíóúñãõåøæêô"}
	central = usage{rarity: 3, common: "áéíóúýčěřšžůłąęśżćńőűöüăşţ"}
	russian = usage{rarity: 2, common: "оеаинтсрвлкп"}

	simplified = usage{rarity: 1, firstLead: 0xb0, lastLead: 0xd7, lowestTrail: 0xa1,
		common: "的一中大小上下左右前后内外零部件装配体实机电支架底板盖壳座轴承齿轮螺钉栓母丝垫圈片销键弹簧" +
			"孔槽圆角倒凸台拉伸切除旋转阵列镜像面线点基准模型图默认未命名新建组合连接器头管法兰固定安" +
			"动主侧顶长短方形块杆套筒箱钢铝铜材料金属塑标号口开关总成分割输入出放样扫描曲平六手车压力"}
	traditional = usage{rarity: 4, firstLead: 0xa4, lastLead: 0xc6, lowestTrail: 0x40,
		common: "的一中大小上下左右前後內外零部件裝配體實機電支架底板蓋殼座軸承齒輪螺釘栓帽絲墊圈片銷鍵彈簧" +
			"孔槽圓角導填伸長除料旋轉排列鏡射面線點基準模型圖預設組合連接器頭管固定動主側頂馬達鋼鋁銅"}
	kanji = usage{rarity: 1, firstLead: 0x88, lastLead: 0x98, lowestTrail: 0x40, kana: true,
		common: "部品組立図面板軸受歯車本体上下左右前後内外側底台座穴押出回転取付金具固定用表示基準平線点円形大小中"}
	hangul = usage{rarity: 4, firstLead: 0xb0, lastLead: 0xc8, lowestTrail: 0xa1,
		common: "가고기나너다대도동드라래러레로리링립마모면바베보본볼부브사상서솔수스시어오우원이일자전정제조좌주지" +
			"체축출치커켓크터트파판품프플하형우징돌버디"}
)

// Guess returns the legacy encoding under which the samples are the most plausible text.
func Guess(samples []string) *Encoding {
	var best *Encoding
	least := math.MaxInt
	for i := range encodings {
		e := &encodings[i]
		if e.usage == nil {
			continue
		}
		bits := e.usage.rarity
		for _, sample := range samples {
			bits += e.cost(sample)
		}
		if bits < least {
			best, least = e, bits
		}
	}
	return best
}

// Mimics reports whether raw, though valid UTF-8, is more likely in the encoding e of its neighbours.
// Many pairs of bytes in GBK are by chance a UTF-8 letter of some rare alphabet.
func (e *Encoding) Mimics(raw string) bool {
	if e.usage == nil || e.usage.firstLead == 0 {
		return false
	}
	for _, r := range raw {
		if r >= 0x800 {
			return false // longer sequences are seldom chance
		}
	}
	return e.cost(raw) < min(textCost(raw, &western, nil), textCost(raw, &russian, nil))
}

func (e *Encoding) cost(raw string) int {
	encoder, u := e.codec.NewEncoder(), e.usage
	return textCost(e.Decode(raw), u, func(r rune) bool {
		pair, err := encoder.String(string(r))
		return err == nil && len(pair) == 2 && u.firstLead <= pair[0] && pair[0] <= u.lastLead && pair[1] >= u.lowestTrail
	})
}

func textCost(text string, u *usage, everyday func(rune) bool) (bits int) {
	previous := ' '
	for _, r := range text {
		bits += u.runeCost(r, everyday) + pairCost(previous, r)
		previous = r
	}
	return bits
}

// runeCost needs everyday only for ideographs and syllables.
func (u *usage) runeCost(r rune, everyday func(rune) bool) int {
	if r < utf8.RuneSelf {
		return 4 // not free, since a double-byte reading may swallow it
	}
	common := strings.ContainsRune(u.common, unicode.ToLower(r))
	switch {
	case r == utf8.RuneError || !unicode.IsGraphic(r):
		return 40
	case unicode.In(r, unicode.Han, unicode.Hangul):
		if common {
			return 7
		} else if everyday(r) {
			return 12
		}
		return 20
	case 0x3041 <= r && r <= 0x30fc: // kana
		if u.kana {
			return 6
		}
		return 16
	case 0xff66 <= r && r <= 0xff9f: // half-width kana, a byte each
		return 7
	case 0x3000 <= r && r <= 0x3011, 0xff01 <= r && r <= 0xff5e: // full-width punctuation and letters
		return 11
	case strings.ContainsRune("°±×Øµ²³®©–№\u00a0", r):
		return 7
	case u.firstLead != 0:
		return 15
	case common && u == &russian:
		return 4
	case common, 'А' <= r && r <= 'я':
		return 6
	case unicode.IsLetter(r):
		return 10
	}
	return 12
}

// pairCost is for what seldom stands side by side.
func pairCost(a, b rune) (bits int) {
	if a < utf8.RuneSelf && b < utf8.RuneSelf {
		return 0
	}
	if unicode.IsLower(a) && unicode.IsUpper(b) {
		bits += 6
	}
	latinA, latinB := unicode.Is(unicode.Latin, a), unicode.Is(unicode.Latin, b)
	switch letterA, letterB := unicode.IsLetter(a), unicode.IsLetter(b); {
	case latinA && latinB:
		if a >= utf8.RuneSelf && b >= utf8.RuneSelf {
			bits += 3
		}
	case letterA && letterB:
		if unicode.Is(unicode.Cyrillic, a) != unicode.Is(unicode.Cyrillic, b) {
			bits += 7
		} else if latinA != latinB {
			bits += 2
		}
	case letterA && b >= utf8.RuneSelf, letterB && a >= utf8.RuneSelf:
		bits += 3
	}
	return bits
}
