package p21

import "strings"

// Value is a parameter that has not been decoded yet: validated text from its first byte to
// somewhere past its last. The empty Value is absent, and every method accepts it.
type Value string

func (v Value) first() byte { return at(string(v), 0) }

// Null reports whether the value is $, * or absent.
func (v Value) Null() bool { return v == "" || v[0] == '$' || v[0] == '*' }

// IsList reports whether the value is a list.
func (v Value) IsList() bool { return v.first() == '(' }

// IsText reports whether the value is a string.
func (v Value) IsText() bool { return v.first() == '\'' }

// Ref returns the number of the instance that the value refers to, or 0.
func (v Value) Ref() int64 {
	if v.first() != '#' {
		return 0
	}
	id, _ := instanceName(string(v), 0)
	return id
}

// Enum returns an enumeration value in upper case without its dots, or "".
func (v Value) Enum() string {
	s := string(v)
	if v.first() != '.' || class[at(s, 1)]&letter == 0 {
		return ""
	}
	return strings.ToUpper(s[1:skip(s, 1, letter|digit)])
}

// Typed takes NAME(inner) apart. For any other value the name is empty and inner is v itself.
func (v Value) Typed() (name string, inner Value) {
	s := string(v)
	end := keywordEnd(s, 0)
	if end == 0 {
		return "", v
	}
	return strings.ToUpper(s[:end]), v[skip(s, end, space):].First()
}

// Bare returns the value without the type names around it.
func (v Value) Bare() Value {
	for class[v.first()]&letter != 0 {
		v = v[strings.IndexByte(string(v), '('):].First()
	}
	return v
}

// First returns the first item of a list, which is absent if there is none.
func (v Value) First() Value {
	if !v.IsList() {
		return ""
	}
	if v = v[skip(string(v), 1, space):]; v.first() == ')' {
		return ""
	}
	return v
}

// Next returns the item after v in its list, which is absent if v is the last.
func (v Value) Next() Value { return v.after(v.length()) }

// after is Next for a value whose length is known.
func (v Value) after(length int) Value {
	s := string(v)
	i := skip(s, length, space)
	if at(s, i) != ',' {
		return ""
	}
	return v[skip(s, i+1, space):]
}

// At returns item n of a list.
func (v Value) At(n int) Value {
	for v = v.First(); n > 0 && v != ""; n-- {
		v = v.Next()
	}
	return v
}

// Part returns the parameter list of part n of a complex instance's body. The part must exist.
func (v Value) Part(n int) Value {
	for v = v[1:]; ; n-- {
		if v = v[strings.IndexByte(string(v), '('):]; n == 0 {
			return v
		}
		v = v[v.length():]
	}
}

// Source returns the value as it is written.
func (v Value) Source() string { return strings.TrimSpace(dropLineBreaks(string(v[:v.length()]))) }

func (v Value) length() int {
	s, i := string(v), 0
	if v.IsText() {
		return stringEnd(s, 0)
	}
	for i < len(s) && class[s[i]]&endsToken == 0 {
		i++
	}
	if at(s, i) != '(' {
		return i
	}
	for depth := 0; i < len(s); i++ {
		if class[s[i]]&bracketOrQuote == 0 {
			continue
		}
		switch s[i] {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return i + 1
			}
		default:
			i = stringEnd(s, i) - 1
		}
	}
	return i
}
