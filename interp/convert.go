package interp

import (
	"fmt"
	"math/big"
	"slices"

	"diq/algebra"
)

// widenings lists what each type becomes by itself, nearest first.
var widenings = map[Type][]Type{
	IntType:    {BigIntType, NumberType, PolyType, IntVecType, IdealType, IntMatType, MatrixType},
	BigIntType: {IntType, NumberType, PolyType, IntVecType, IdealType, IntMatType, MatrixType},
	NumberType: {PolyType, IdealType, MatrixType},
	PolyType:   {IdealType, MatrixType},
	IdealType:  {MatrixType},
	MatrixType: {IdealType},
	IntVecType: {IntMatType, MatrixType},
	IntMatType: {MatrixType},
	StringType: {LinkType},
}

// distance ranks a conversion, and is negative if there is none.
func distance(from, to Type) int {
	switch {
	case from == to:
		return 0
	case to == AnyType:
		return len(widenings)
	}
	if i := slices.Index(widenings[from], to); i >= 0 {
		return i + 1
	}
	return -1
}

func convertible(from, to Type) bool { return distance(from, to) >= 0 }

func (in *Interpreter) number(v Value) Number     { return in.convert(v, NumberType).(Number) }
func (in *Interpreter) poly(v Value) algebra.Poly { return in.convert(v, PolyType).(Poly).Poly }
func (in *Interpreter) ideal(v Value) *Ideal      { return in.convert(v, IdealType).(*Ideal) }
func (in *Interpreter) matrix(v Value) Matrix     { return in.convert(v, MatrixType).(Matrix) }

// convert widens v. It also lets a fraction that is whole be an int.
func (in *Interpreter) convert(v Value, to Type) Value {
	from := v.Type()
	if n, ok := v.(Number); ok {
		switch whole := n.Rat.IsInt() && (n.Ring == nil || n.Ring.Characteristic() == 0); {
		case to == NumberType && n.Ring == nil:
			return in.inField(n.Rat)
		case whole && (to == IntType || to == BigIntType):
			return Int{n.Rat.Num(), to == BigIntType}
		}
	}
	if from == to || to == AnyType {
		return v
	}
	if !convertible(from, to) {
		failHint(conversionHint(from, to), "expected %s, but found %s", a(to), a(from))
	}
	switch to {
	case IntType, BigIntType:
		return Int{v.(Int).Big, to == BigIntType}
	case NumberType:
		return in.inField(new(big.Rat).SetInt(v.(Int).Big))
	case PolyType:
		if n, ok := v.(Int); ok {
			if isVerdict(n) {
				in.warnHere("comparison", "a comparison is 1 or 0, and here that number is taken for a polynomial", equationHint)
			}
			return Poly{must(in.basering().Term(new(big.Rat).SetInt(n.Big)))}
		}
		return Poly{must(in.basering().Term(v.(Number).Rat))}
	case IdealType:
		return &Ideal{gens: in.polys(v)}
	case IntVecType:
		return IntVec(indicesOf(v))
	case IntMatType:
		column := indicesOf(v)
		grid := NewGrid(len(column), 1, 0)
		grid.Entries = column
		return IntMat{grid}
	case LinkType:
		return &Link{Name: string(v.(String))}
	}
	if isIntegral(v) {
		m := in.convert(v, IntMatType).(IntMat)
		return Matrix{Grid[algebra.Poly]{m.Rows, m.Cols, in.polys(m)}}
	}
	row := in.polys(v)
	return Matrix{Grid[algebra.Poly]{1, len(row), row}}
}

func conversionHint(from, to Type) string {
	switch {
	case from == NumberType && (to == IntType || to == BigIntType):
		return "/ is exact; to round a quotient of integers write a div b, and to convert a number int(c)"
	case from == PolyType && (to == IntType || to == NumberType):
		return "convert a constant with " + string(to) + "(f), or take leadcoef(f)"
	case from == IdealType && to == PolyType:
		return "take one generator, as in I[1]"
	case from == ListType && to == PolyType:
		return "take one item, as in L[1], or all of them, as in ideal(L[1..size(L)])"
	case from == ListType:
		return "take one item, as in L[1]"
	case to == StringType:
		return "convert it with string(...)"
	}
	return ""
}

// polys returns the polynomials in v, one after another.
func (in *Interpreter) polys(v Value) []algebra.Poly {
	switch v := v.(type) {
	case *Ideal:
		return v.gens
	case Matrix:
		return v.Entries
	case Map:
		return v.Images
	case IntVec, IntMat:
		fs := grown([]algebra.Poly(nil), len(in.ints(v)))
		for _, n := range in.ints(v) {
			in.check()
			fs = append(fs, in.poly(IntOf(n)))
		}
		return fs
	}
	return []algebra.Poly{in.poly(v)}
}

// ints returns the integers in v, one after another.
func (in *Interpreter) ints(v Value) []int {
	switch v := v.(type) {
	case IntVec:
		return v
	case IntMat:
		return v.Entries
	}
	return indicesOf(in.convert(v, IntType))
}

func flatten[T int | algebra.Poly](vs Values, parts func(Value) []T) []T {
	all := grown([]T(nil), len(vs))
	for _, v := range vs {
		more := parts(v)
		all = append(grown(all, len(more)), more...)
	}
	return all
}

// gather makes one value of a type from the right side of an assignment.
func (in *Interpreter) gather(to Type, vs Values) Value {
	if len(vs) == 1 && to == IntType {
		return plain(in.convert(vs[0], to))
	}
	if len(vs) == 1 && (vs[0].Type() == to && to != NumberType || to == AnyType) {
		return vs[0]
	}
	switch to {
	case ListType:
		return NewList(vs...)
	case IdealType:
		return NewIdeal(in.basering(), flatten(vs, in.polys)...)
	case IntVecType:
		return IntVec(flatten(vs, in.ints))
	case MapType:
		return in.newMap(vs)
	case StringType:
		var text textBuilder
		for _, v := range vs {
			text.add(string(in.convert(v, StringType).(String)))
		}
		return String(text.String())
	}
	switch {
	case len(vs) == 0:
		failf("expected %s, but found no value", a(to))
	case len(vs) > 1:
		failHint("an ideal or a list holds several", "%s takes one value, not %d", a(to), len(vs))
	case to == NumberType:
		in.basering()
	}
	return in.convert(vs[0], to)
}

// refill makes a value of the type of old, and of its size or source if it has one.
func (in *Interpreter) refill(old Value, vs Values) Value {
	whole := len(vs) == 1 && (vs[0].Type() == old.Type() || vs[0].Type() == IntMatType)
	switch old := old.(type) {
	case None:
		return in.gather(AnyType, vs)
	case Matrix:
		if !whole && (len(vs) > 1 || len(old.Entries) > 1) {
			return Matrix{filled(in, old.Grid, in.basering().Zero(), flatten(vs, in.polys))}
		}
	case IntMat:
		if !whole && (len(vs) > 1 || len(old.Entries) > 1) {
			return IntMat{filled(in, old.Grid, 0, flatten(vs, in.ints))}
		}
	case Map:
		if !whole && len(vs) > 0 && vs[0].Type() != RingType {
			return in.newMap(append(Values{old.Source}, vs...))
		}
	}
	return in.gather(old.Type(), vs)
}

func filled[T int | algebra.Poly](in *Interpreter, shape Grid[T], zero T, entries []T) Grid[T] {
	if n := len(shape.Entries); len(entries) > n {
		const hint = "a matrix gets its size when declared, as in matrix m[2][3]"
		message := fmt.Sprintf("%d entries are too many for a matrix of size %d by %d", len(entries), shape.Rows, shape.Cols)
		if n == 1 {
			failHint(hint, "%s", message)
		}
		in.warn(message, message+", so the last are left out", hint)
	}
	grid := NewGrid(shape.Rows, shape.Cols, zero)
	copy(grid.Entries, entries)
	return grid
}

// initial returns the value of a name that is declared without one.
func (in *Interpreter) initial(t Type) Value {
	switch t {
	case AnyType, ProcType:
		return None{}
	case ListType, StringType:
		return in.gather(t, nil)
	case LinkType:
		return &Link{}
	case MapType:
		in.basering()
		return in.newMap(Values{in.ring})
	}
	return in.gather(t, Values{IntOf(0)})
}

func (in *Interpreter) newMap(vs Values) Map {
	if len(vs) == 0 || vs[0].Type() != RingType {
		failHint("as in map f = r, x^2, y;", "a map starts with the ring that it comes from")
	}
	return Map{vs[0].(*Ring), NewIdeal(in.basering(), flatten(vs[1:], in.polys)...).gens}
}

// transfer returns v in the base ring, with images for the variables of its own.
func (in *Interpreter) transfer(v Value, images []algebra.Poly) Value {
	from := RingOf(v)
	if from == nil {
		return v
	}
	r := in.basering()
	padding := slices.Repeat([]algebra.Poly{r.Zero()}, max(from.NumVariables()-len(images), 0))
	images = append(slices.Clip(images), padding...)[:from.NumVariables()]
	image := func(fs ...algebra.Poly) []algebra.Poly {
		reserve[algebra.Poly](3 * len(fs)) // the engine's copy, its images, and theirs
		return must(r.Map(in.context(), images, fs...))
	}
	switch v := v.(type) {
	case Number:
		return in.inField(v.Rat)
	case Poly:
		return Poly{image(v.Poly)[0]}
	case *Ideal:
		if sameVariables(from, r, images) {
			return IdealOf(must(v.Algebra().In(in.context(), r)))
		}
		return &Ideal{gens: image(v.gens...)}
	case Matrix:
		return Matrix{Grid[algebra.Poly]{v.Rows, v.Cols, image(v.Entries...)}}
	case Map:
		return Map{v.Source, image(v.Images...)}
	}
	items := cloned(v.(List).items)
	for i, item := range items {
		in.check()
		items[i] = in.transfer(item, images)
	}
	return NewList(items...)
}

// sameVariables reports whether the map changes at most the ordering and the names.
func sameVariables(from, to *algebra.Ring, images []algebra.Poly) bool {
	if from.Characteristic() != to.Characteristic() || from.NumVariables() != to.NumVariables() {
		return false
	}
	for v, f := range images {
		if !f.Equal(to.Variable(v)) {
			return false
		}
	}
	return true
}
