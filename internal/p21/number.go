package p21

import (
	"math"
	"strconv"
)

// Float returns a real or an integer, with or without a type name around it.
// It reports false for anything else, and for a number too large for float64.
func (v Value) Float() (float64, bool) {
	x, length := parseNumber(string(v.Bare()))
	return x, length > 0
}

// Int is like Float for whole numbers, however they are written.
func (v Value) Int() (int, bool) {
	x, ok := v.Float()
	if !ok || !whole(x) {
		return 0, false
	}
	return int(x), true
}

func whole(x float64) bool { return x == math.Trunc(x) && math.Abs(x) < min(1<<53, math.MaxInt) }

// Floats appends a list of numbers to dst. It reports false if v is anything else.
func (v Value) Floats(dst []float64) ([]float64, bool) {
	for item := v.First(); item != ""; {
		x, next, ok := item.floatAndNext()
		if !ok {
			return dst, false
		}
		dst, item = append(dst, x), next
	}
	return dst, v.IsList()
}

// Ints is like Floats for whole numbers.
func (v Value) Ints(dst []int) ([]int, bool) {
	for item := v.First(); item != ""; {
		x, next, ok := item.floatAndNext()
		if !ok || !whole(x) {
			return dst, false
		}
		dst, item = append(dst, int(x)), next
	}
	return dst, v.IsList()
}

func (v Value) floatAndNext() (x float64, next Value, ok bool) {
	if x, length := parseNumber(string(v)); length > 0 {
		return x, v.after(length), true
	}
	x, ok = v.Float()
	return x, v.Next(), ok
}

// exactPowers are the powers of ten that float64 holds exactly.
var exactPowers = [...]float64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
	1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
}

// parseNumber reads the validated value at the start of s. The length is 0 unless it is a finite number.
//
// If the digits and the power of ten are both exact in float64, one multiplication or division
// rounds correctly (Clinger's fast path). All else is left to strconv.
func parseNumber(s string) (x float64, length int) {
	i, sign := 0, 1.0
	switch at(s, 0) {
	case '-':
		i, sign = 1, -1
	case '+':
		i = 1
	}
	var mantissa uint64
	start := i
	for ; i < len(s) && s[i]-'0' <= 9; i++ {
		mantissa = mantissa*10 + uint64(s[i]-'0')
	}
	digits, exponent := i-start, 0
	if at(s, i) == '.' {
		for i++; i < len(s) && s[i]-'0' <= 9; i++ {
			mantissa = mantissa*10 + uint64(s[i]-'0')
			exponent--
		}
		digits -= exponent
	}
	if digits == 0 {
		return 0, 0
	}
	if at(s, i)|0x20 == 'e' {
		var power int
		power, i = parseExponent(s, i+1)
		exponent += power
	}

	const safeDigits = 19 // more may have overflowed the mantissa
	if digits <= safeDigits && mantissa <= 1<<53 && -len(exactPowers) < exponent && exponent < len(exactPowers) {
		if exponent < 0 {
			return sign * float64(mantissa) / exactPowers[-exponent], i
		}
		return sign * float64(mantissa) * exactPowers[exponent], i
	}
	x, err := strconv.ParseFloat(s[:i], 64)
	if err != nil {
		return 0, 0
	}
	return x, i
}

func parseExponent(s string, i int) (power, end int) {
	sign := 1
	switch at(s, i) {
	case '-':
		i, sign = i+1, -1
	case '+':
		i++
	}
	const huge = 1 << 20 // enough to miss the fast path, without overflowing
	for ; at(s, i)-'0' <= 9; i++ {
		power = min(power*10+int(s[i]-'0'), huge)
	}
	return sign * power, i
}
