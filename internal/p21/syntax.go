package p21

import "strings"

// MaxNesting is how deep lists may be nested.
const MaxNesting = 256

// fault says what the validator missed where it stopped. It is empty if all is well.
type fault string

const tooDeep fault = "lists nested less deeply"

// Classes of bytes.
const (
	space = 1 << iota
	letter
	digit
	bracketOrQuote
	endsToken
)

var class = func() (table [256]uint8) {
	for bit, members := range [...]string{
		" \t\r\n\f\v", "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_", "0123456789", "()'", ",()",
	} {
		for _, c := range []byte(members) {
			table[c] |= 1 << bit
		}
	}
	return table
}()

// at returns 0 past the end, which no rule accepts.
func at(s string, i int) byte {
	if uint(i) < uint(len(s)) {
		return s[i]
	}
	return 0
}

func skip(s string, i int, classes uint8) int {
	for uint(i) < uint(len(s)) && class[s[i]]&classes != 0 {
		i++
	}
	return i
}

// skipFiller passes white space and comments. A comment with no end takes the rest.
func skipFiller(s string, i int) int {
	for {
		if i = skip(s, i, space); at(s, i) != '/' {
			return i
		}
		end := commentEnd(s, i)
		if end == i {
			return i
		}
		i = end
	}
}

// commentEnd returns the end of the comment that the slash at i opens, or i if it opens none.
// Even the two characters at either end may have a line break between them.
func commentEnd(s string, i int) int {
	j := skipLineBreaks(s, i+1)
	if at(s, j) != '*' {
		return i
	}
	for j++; ; {
		n := strings.IndexByte(s[j:], '*')
		if n < 0 {
			return len(s)
		}
		if j = skipLineBreaks(s, j+n+1); at(s, j) == '/' {
			return j + 1
		}
	}
}

func skipLineBreaks(s string, i int) int {
	for at(s, i) == '\n' || at(s, i) == '\r' {
		i++
	}
	return i
}

// keywordEnd returns the end of the keyword at i, or i if there is none.
func keywordEnd(s string, i int) int {
	if c := at(s, i); class[c]&letter == 0 && c != '!' {
		return i
	}
	return skip(s, i+1, letter|digit)
}

// stringEnd returns the end of the string that opens at i, or -1 if it has none.
func stringEnd(s string, i int) int {
	if at(s, i+1) == '\'' && at(s, i+2) != '\'' {
		return i + 2 // most strings are empty
	}
	for i++; ; {
		n := strings.IndexByte(s[i:], '\'')
		if n < 0 {
			return -1
		}
		i += n + 1
		switch {
		case at(s, i) == '\'' && (!strings.HasSuffix(s[:i], `\S\'`) || !closes(s, i+1)):
			i++
		case !strings.HasSuffix(s[:i], `\S\'`) || closes(s, i):
			return i
		}
	}
}

// closes reports whether what follows a quote at i-1 could follow a string. It settles \S\',
// which is a section sign by the standard, but the end of a Windows path in some files.
func closes(s string, i int) bool {
	c := at(s, skip(s, i, space))
	return c == ',' || c == ')'
}

// maxIDDigits keeps instance numbers within int64.
const maxIDDigits = 18

// instanceName reads the number after the # at i. If there is none, end is i.
func instanceName(s string, i int) (id int64, end int) {
	for end = i + 1; at(s, end)-'0' <= 9; end++ {
		id = id*10 + int64(s[end]-'0')
	}
	if digits := end - i - 1; digits == 0 || digits > maxIDDigits {
		return 0, i
	}
	return id, end
}

// numberEnd returns the end of the number at i, or i if there is none.
func numberEnd(s string, i int) int {
	start := i
	if s[i] == '-' || s[i] == '+' {
		start++
	}
	end := skip(s, start, digit)
	digits := end - start
	if at(s, end) == '.' {
		end = skip(s, end+1, digit)
		digits = end - start - 1
	}
	if digits == 0 {
		return i
	}
	if at(s, end)|0x20 != 'e' {
		return end
	}
	if start = end + 1; at(s, start) == '-' || at(s, start) == '+' {
		start++
	}
	if end = skip(s, start, digit); end == start {
		return i
	}
	return end
}

// checkList validates the list that opens at i, and returns its end or the place of the fault.
// It allows white space between tokens, but no comments.
func checkList(s string, i int) (int, fault) {
	if at(s, i) != '(' {
		return i, "'('"
	}
	for depth := 0; ; {
		i = skip(s, i, space)
		end := i
		switch c := at(s, i); c {
		case '(':
			if depth++; depth > MaxNesting {
				return i, tooDeep
			}
			if i = skip(s, i+1, space); at(s, i) != ')' {
				continue
			}
			end = i
		case '#':
			if _, end = instanceName(s, i); end == i {
				return i, "an instance number"
			}
		case '\'':
			if end = stringEnd(s, i); end < 0 {
				return i, "an end to this string"
			}
		case '$', '*':
			end++
		case '"':
			if end = skip(s, i+1, letter|digit) + 1; at(s, end-1) != '"' {
				return i, "an end to this binary value"
			}
		case '.', '-', '+', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9':
			if c == '.' && class[at(s, i+1)]&letter != 0 {
				if end = skip(s, i+1, letter|digit) + 1; at(s, end-1) != '.' {
					return i, "a dot after this enumeration value"
				}
			} else if end = numberEnd(s, i); end == i {
				return i, "a number"
			}
		default:
			if end = skip(s, keywordEnd(s, i), space); end == i || at(s, end) != '(' {
				return i, "a value"
			}
			i = end
			continue
		}
		for i = skip(s, end, space); at(s, i) == ')'; i = skip(s, i+1, space) {
			if depth--; depth == 0 {
				return i + 1, ""
			}
		}
		if at(s, i) != ',' {
			return i, "',' or ')'"
		}
		i++
	}
}
