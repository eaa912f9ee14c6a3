package charset

import (
	"strings"
	"testing"
)

// Each name is guessed alone, which is the hardest case.
func TestGuess(t *testing.T) {
	for name, texts := range map[string]string{
		"windows-1252": "Gehäuse für Getriebe|Größe|Pièce|Écrou à tête|Ø12|90°|Peça|Extrusão|Säule|Rør|m²|TRÄGER|Año",
		"windows-1251": "Корпус редуктора|Вал|Деталь1|ГАЙКА М8|Сборка|болт|Крышка|Шайба 8 ГОСТ",
		"gbk":          "电机支架底板|零件1|装配体|凸台-拉伸1|圆角2|散热风扇|轴|导轨滑块",
		"shift-jis":    "ソケット表示板|部品1|ボス - 押し出し1|ｿﾘｯﾄﾞ1|ねじ|歯車",
		"windows-1250": "Łożysko ślizgowe|Część|Hřídel převodovky těleso",
		"big5":         "馬達固定座|零件1|組合件",
		"euc-kr":       "모터 브라켓|부품1|하우징 커버",
	} {
		e, err := Lookup(name)
		if err != nil {
			t.Fatal(err)
		}
		for text := range strings.SplitSeq(texts, "|") {
			raw, err := e.codec.NewEncoder().String(text)
			if err != nil {
				t.Fatal(err)
			}
			if got := Guess([]string{raw}); got.Decode(raw) != text {
				t.Errorf("%s in %s is read as %s in %s", text, name, got.Decode(raw), got.Name)
			}
		}
	}
}

func TestLookup(t *testing.T) {
	for alias, want := range map[string]string{"CP1251": "windows-1251", "Shift_JIS": "shift-jis", "ISO-8859-1": "windows-1252", "UTF8": "utf-8"} {
		if e, err := Lookup(alias); err != nil || e.Name != want {
			t.Errorf("%s: got %v, %v", alias, e, err)
		}
	}
	if _, err := Lookup("morse"); err == nil || !strings.Contains(err.Error(), "gbk") {
		t.Errorf("the error should list the choices: %v", err)
	}
}
