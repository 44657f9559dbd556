package interp

import (
	"math/big"
	"slices"

	"diq/algebra"
	"diq/lang"
)

// Type is the name of a type in the language.
type Type string

// The types.
const (
	IntType    Type = "int"
	BigIntType Type = "bigint"
	NumberType Type = "number"
	PolyType   Type = "poly"
	IdealType  Type = "ideal"
	MatrixType Type = "matrix"
	IntVecType Type = "intvec"
	IntMatType Type = "intmat"
	StringType Type = "string"
	LinkType   Type = "link"
	ListType   Type = "list"
	RingType   Type = "ring"
	MapType    Type = "map"
	ProcType   Type = "proc"
	NoneType   Type = "none"
	AnyType    Type = "def"
)

// Value is what an expression yields. Values are immutable: nobody writes to
// the slices or numbers inside one.
type Value interface{ Type() Type }

// Int is an integer of any size.
type Int struct {
	Big  *big.Int
	Wide bool // it is a bigint
}

// Number is an element of a ring's field, or without a ring a fraction. Over F_p
// it is the representative nearest to 0.
type Number struct {
	Rat  *big.Rat
	Ring *algebra.Ring
}

// Poly is a polynomial.
type Poly struct{ algebra.Poly }

// Ideal is a list of at least one generator. It keeps what is known of its bases.
type Ideal struct {
	gens  []algebra.Poly
	ideal *algebra.Ideal // made when first needed
}

// Grid is a rectangle of entries, stored row by row.
type Grid[T int | algebra.Poly] struct {
	Rows, Cols int
	Entries    []T
}

// At returns the entry in row i and column j, counted from 0.
func (g Grid[T]) At(i, j int) T { return g.Entries[i*g.Cols+j] }

// Transposed returns the grid with rows and columns exchanged.
func (g Grid[T]) Transposed() Grid[T] {
	reserve[T](len(g.Entries))
	t := Grid[T]{g.Cols, g.Rows, make([]T, len(g.Entries))}
	for k, x := range g.Entries {
		t.Entries[k%g.Cols*g.Rows+k/g.Cols] = x
	}
	return t
}

// Matrix is a matrix of polynomials, with at least one entry.
type Matrix struct{ Grid[algebra.Poly] }

// IntMat is a matrix of integers.
type IntMat struct{ Grid[int] }

// IntVec is a list of integers.
type IntVec []int

// String is text.
type String string

// Link names a text file, as in ":w out.txt". Unlike other values, it has a state.
type Link struct {
	Name    string
	Written bool   // since it was opened
	Opened  string // "r" for reading, "w" for writing, or "" if it is closed
}

// List is a list of values of any types.
type List struct {
	items []Value
	ring  *algebra.Ring // of its items, if any has one
	depth int
}

// Map is a ring map into the ring of its images, which has at least one.
// Variables beyond them go to 0.
type Map struct {
	Source *Ring
	Images []algebra.Poly
}

// Proc is a procedure written in the language.
type Proc struct {
	Syntax *lang.Proc
	Source *lang.Source
	// Sealed procedures see no global names, so that a user's cannot disturb them.
	Sealed bool
}

// None is the value of a def that has none yet, and of a gap in a list.
type None struct{}

// Values is several results, or none. It is spliced into any list of expressions.
type Values []Value

// Type implements Value.
func (n Int) Type() Type {
	if n.Wide {
		return BigIntType
	}
	return IntType
}

// Type implements Value.
func (Number) Type() Type { return NumberType }

// Type implements Value.
func (Poly) Type() Type { return PolyType }

// Type implements Value.
func (*Ideal) Type() Type { return IdealType }

// Type implements Value.
func (Matrix) Type() Type { return MatrixType }

// Type implements Value.
func (IntMat) Type() Type { return IntMatType }

// Type implements Value.
func (IntVec) Type() Type { return IntVecType }

// Type implements Value.
func (String) Type() Type { return StringType }

// Type implements Value.
func (*Link) Type() Type { return LinkType }

// Type implements Value.
func (List) Type() Type { return ListType }

// Type implements Value.
func (*Ring) Type() Type { return RingType }

// Type implements Value.
func (Map) Type() Type { return MapType }

// Type implements Value.
func (Proc) Type() Type { return ProcType }

// Type implements Value.
func (None) Type() Type { return NoneType }

// Type implements Value.
func (Values) Type() Type { return NoneType }

// IntOf returns n as a value.
func IntOf(n int) Int {
	var x struct { // one allocation, where big.NewInt makes two
		big.Int
		word [1]big.Word
	}
	return Int{Big: x.SetBits(x.word[:0]).SetInt64(int64(n))}
}

var truths = [2]Int{IntOf(0), IntOf(1)}

// Bool returns 1 or 0.
func Bool(b bool) Int {
	if b {
		return truths[1]
	}
	return truths[0]
}

// IdealOf returns I as a value.
func IdealOf(I *algebra.Ideal) *Ideal {
	if I.Len() == 0 {
		return &Ideal{[]algebra.Poly{I.Ring().Zero()}, I}
	}
	reserve[algebra.Poly](I.Len())
	return &Ideal{I.Generators(), I}
}

// NewIdeal returns the ideal of gens, which belong to r. It keeps the slice.
func NewIdeal(r *algebra.Ring, gens ...algebra.Poly) *Ideal {
	if len(gens) == 0 {
		gens = []algebra.Poly{r.Zero()}
	}
	return &Ideal{gens: gens}
}

// Generators returns the generators, zeros included.
func (I *Ideal) Generators() []algebra.Poly { return slices.Clip(I.gens) }

// Algebra returns the ideal that the operations work on.
func (I *Ideal) Algebra() *algebra.Ideal {
	if I.ideal == nil {
		reserve[algebra.Poly](len(I.gens))
		I.ideal = must(I.gens[0].Ring().Ideal(I.gens...))
	}
	return I.ideal
}

// NewList returns the list of items. It keeps the slice.
func NewList(items ...Value) List {
	l := List{items: items}
	for _, item := range items {
		l.admit(item)
	}
	return l
}

func (l *List) admit(item Value) {
	if l.ring == nil {
		l.ring = RingOf(item)
	}
	if inner, ok := item.(List); ok {
		if l.depth = max(l.depth, inner.depth+1); l.depth > lang.MaxNesting {
			failf("lists nest deeper than the limit of %d", lang.MaxNesting)
		}
	}
}

// Items returns the items.
func (l List) Items() []Value { return slices.Clip(l.items) }

// Text returns the procedure's definition as it was written.
func (p Proc) Text() string {
	return p.Source.Text[p.Syntax.Pos.Offset : p.Syntax.Body.Close.Pos.Offset+1]
}

// RingOf returns the ring that v belongs to, or nil if it is free of any.
func RingOf(v Value) *algebra.Ring {
	switch v := v.(type) {
	case Number:
		return v.Ring
	case Poly:
		return v.Ring()
	case *Ideal:
		return v.gens[0].Ring()
	case Matrix:
		return v.Entries[0].Ring()
	case Map:
		return v.Images[0].Ring()
	case List:
		return v.ring
	}
	return nil
}
