package stepgen

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
)

// Value is an argument of an instance. String gives it as it stands in the file.
type Value interface{ String() string }

// Ref is the number of an instance.
type Ref int64

func (r Ref) String() string { return "#" + strconv.FormatInt(int64(r), 10) }

// Int is an integer.
type Int int

func (i Int) String() string { return strconv.Itoa(int(i)) }

// Real is a real number. It is written to nine decimal places, which keeps rounding
// noise out of the file, so that the file is the same on every processor.
type Real float64

func (r Real) String() string {
	s := strings.TrimRight(strconv.FormatFloat(float64(r), 'f', 9, 64), "0")
	if s == "-0." {
		return "0."
	}
	return s
}

// Str is a string. It is escaped as needed.
type Str string

func (s Str) String() string {
	var b strings.Builder
	b.WriteByte('\'')
	for _, r := range s {
		switch {
		case r == '\'' || r == '\\':
			b.WriteString(string([]rune{r, r}))
		case r >= ' ' && r <= '~':
			b.WriteRune(r)
		case utf16.RuneLen(r) == 1:
			fmt.Fprintf(&b, `\X2\%04X\X0\`, r)
		default:
			fmt.Fprintf(&b, `\X4\%08X\X0\`, r)
		}
	}
	b.WriteByte('\'')
	return b.String()
}

// Enum is a value of an enumeration, without its dots.
type Enum string

func (e Enum) String() string { return "." + string(e) + "." }

// Bool is a boolean or a logical.
type Bool bool

func (b Bool) String() string {
	if b {
		return ".T."
	}
	return ".F."
}

// Raw is written as it is.
type Raw string

func (r Raw) String() string { return string(r) }

// Values that most instances need.
const (
	NoName  Str  = ""
	Unset   Raw  = "$"
	Derived Raw  = "*"
	True    Bool = true
	False   Bool = false
)

// List is a list or a set.
type List []Value

func (l List) String() string {
	items := make([]string, len(l))
	for i, v := range l {
		items[i] = v.String()
	}
	return "(" + strings.Join(items, ",") + ")"
}

// Refs returns a list of instances.
func Refs(refs ...Ref) List { return listOf(refs, func(r Ref) Ref { return r }) }

// Ints returns a list of integers.
func Ints(ints ...int) List { return listOf(ints, func(i int) Int { return Int(i) }) }

// Reals returns a list of real numbers.
func Reals(reals ...float64) List { return listOf(reals, func(x float64) Real { return Real(x) }) }

// Triples returns a list of coordinate lists, as AP242 meshes have.
func Triples(vs ...Vec) List { return listOf(vs, triple) }

func triple(v Vec) List { return Reals(v.X, v.Y, v.Z) }

func listOf[T any, V Value](items []T, value func(T) V) List {
	list := make(List, len(items))
	for i, item := range items {
		list[i] = value(item)
	}
	return list
}

// Record is a name with arguments: a typed value, or one part of a complex instance.
type Record struct {
	Name string
	Args List
}

// Rec returns a record.
func Rec(name string, args ...Value) Record { return Record{name, args} }

func (r Record) String() string { return r.Name + r.Args.String() }
