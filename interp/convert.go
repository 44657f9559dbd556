package interp

import "diq/algebra"

// A conversion is made wherever a value of one of the types in from is taken for one of the type to.
// The later of two types declares the conversions between them, both ways.
type conversion struct {
	from distances
	to   Type
	by   func(in *Interpreter, v Value) Value
}

// distances rank conversions, from 1 to below farthest. A call takes the form with the least sum.
type distances map[Type]int

// farthest is the distance of each type from def.
const farthest = 9

type widening struct {
	to       Type
	distance int
	by       func(in *Interpreter, v Value) Value
}

// widenings holds the declared conversions by the type that they start from.
var widenings = map[Type][]widening{}

func findWidening(from, to Type) *widening {
	all := widenings[from]
	for i := range all {
		if all[i].to == to {
			return &all[i]
		}
	}
	return nil
}

// distance is negative if there is no conversion.
func distance(from, to Type) int {
	switch {
	case from == to:
		return 0
	case to == AnyType:
		return farthest
	}
	if w := findWidening(from, to); w != nil {
		return w.distance
	}
	return -1
}

func convertible(from, to Type) bool { return distance(from, to) >= 0 }

type (
	// A narrower has conversions that depend on its value. It returns nil to leave one to its type.
	narrower interface {
		narrowed(in *Interpreter, to Type) Value
	}
	// A polyHolder is several polynomials to whatever gathers them, such as an ideal.
	polyHolder interface {
		polys(in *Interpreter) []algebra.Poly
	}
	// A reshaper makes a value like itself with other polynomials, as many as it holds.
	reshaper interface {
		reshaped(fs []algebra.Poly) Value
	}
	// An intHolder is several integers to whatever gathers them.
	intHolder interface{ ints() []int }
	// A refiller keeps something, such as its size, when its name is assigned to.
	// It returns nil if these values replace it whole.
	refiller interface {
		refilled(in *Interpreter, vs Values) Value
	}
)

func (in *Interpreter) convert(v Value, to Type) Value {
	if n, ok := v.(narrower); ok {
		if v := n.narrowed(in, to); v != nil {
			return v
		}
	}
	from := v.Type()
	if from == to || to == AnyType {
		return v
	}
	w := findWidening(from, to)
	if w == nil {
		failHint(conversionHint(from, to), "expected %s, but found %s", a(to), a(from))
	}
	return w.by(in, v)
}

func conversionHint(from, to Type) string {
	switch {
	case from == NumberType && (to == IntType || to == BigIntType):
		return "/ is exact; to round a quotient of integers write a div b, and to convert a number int(c)"
	case from == PolyType && (to == IntType || to == NumberType):
		return "convert a constant with " + string(to) + "(f), or take leadcoef(f)"
	case from == IdealType && to == PolyType:
		return "take one generator, as in I[1]"
	case from == VectorType && to == PolyType:
		return "take one entry, as in v[1]"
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
	if v, ok := v.(polyHolder); ok {
		return v.polys(in)
	}
	return []algebra.Poly{in.poly(v)}
}

// reshaped returns fs as a value like v, or else as an ideal.
func (in *Interpreter) reshaped(v Value, fs []algebra.Poly) Value {
	if v, ok := v.(reshaper); ok {
		return v.reshaped(fs)
	}
	return NewIdeal(in.basering(), fs...)
}

// ints returns the integers in v, one after another.
func (in *Interpreter) ints(v Value) []int {
	if v, ok := v.(intHolder); ok {
		return v.ints()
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
	switch k := kindOf(to); {
	case len(vs) == 1 && k.adopt != nil:
		return k.adopt(in, vs[0])
	case len(vs) == 1 && (vs[0].Type() == to || to == AnyType):
		return vs[0]
	case k.gather != nil:
		return k.gather(in, vs)
	case len(vs) == 0:
		failf("expected %s, but found no value", a(to))
	case len(vs) > 1:
		failHint("an ideal or a list holds several", "%s takes one value, not %d", a(to), len(vs))
	}
	return in.convert(vs[0], to)
}

// refill makes the value that takes the place of old.
func (in *Interpreter) refill(old Value, vs Values) Value {
	if old, ok := old.(refiller); ok {
		if v := old.refilled(in, vs); v != nil {
			return v
		}
	}
	return in.gather(old.Type(), vs)
}

// initial returns the value of a name that is declared without one.
func (in *Interpreter) initial(t Type) Value {
	if k := kindOf(t); k.initial != nil {
		return k.initial(in)
	}
	return in.gather(t, Values{IntOf(0)})
}
