package interp

import (
	"math"
	"math/big"
	"slices"

	"diq/algebra"
)

// The ranks of the types that widen into one another.
const (
	intRank = iota
	numberRank
	polyRank
	idealRank
	matrixRank
	otherRank
)

func rank(v Value) int {
	switch v.(type) {
	case Int:
		return intRank
	case Number:
		return numberRank
	case Poly:
		return polyRank
	case *Ideal:
		return idealRank
	case Matrix:
		return matrixRank
	}
	return otherRank
}

func (in *Interpreter) binary(op string, x, y Value) Value {
	in.check()
	var v Value
	switch op {
	case "==", "!=", "<", "<=", ">", ">=":
		v = in.compare(op, x, y)
	case "^":
		v = in.raise(x, y)
	case "":
		return in.binary("*", x, y)
	default:
		v = in.arithmetic(op, x, y)
	}
	if v == nil {
		failHint(operatorHint(op, x, y), "cannot apply %s to %s and %s", op, a(x.Type()), a(y.Type()))
	}
	return v
}

// arithmetic returns nil if the types do not suit the operator.
func (in *Interpreter) arithmetic(op string, x, y Value) Value {
	switch top := max(rank(x), rank(y)); {
	case top == intRank:
		return in.intOp(op, x.(Int), y.(Int))
	case top == numberRank:
		return in.numberOp(op, in.number(x), in.number(y))
	case top == polyRank && op == "*": // a truth value may well switch a term on or off
		return in.polyOp(op, in.poly(plain(x)), in.poly(plain(y)))
	case top == polyRank:
		return in.polyOp(op, in.poly(x), in.poly(y))
	case top == idealRank && op != "/" && op != "div":
		return in.idealOp(op, x, y)
	case isIntegral(x) && isIntegral(y):
		return in.intMatOp(op, x, y)
	case convertible(x.Type(), MatrixType) && convertible(y.Type(), MatrixType):
		return in.matrixOp(op, x, y)
	case op != "+" || x.Type() != y.Type():
		return nil
	}
	switch x := x.(type) {
	case String:
		checkText(len(x) + len(y.(String)))
		return String(joined(string(x), string(y.(String))))
	case List:
		more := y.(List).items
		return NewList(append(grown(slices.Clip(x.items), len(more)), more...)...)
	case *Ring:
		return x.join(y.(*Ring))
	}
	return nil
}

func (in *Interpreter) negate(v Value) Value {
	switch v := v.(type) {
	case Int:
		return Int{new(big.Int).Neg(v.Big), v.Wide}
	case Poly:
		return Poly{v.Neg()}
	case Number, *Ideal, Matrix, IntVec, IntMat:
		return in.binary("*", IntOf(-1), v)
	}
	failf("cannot negate %s", a(v.Type()))
	return nil
}

func (in *Interpreter) raise(x, y Value) Value {
	e, ok := y.(Int)
	if !ok {
		return nil
	}
	if n, ok := x.(Int); ok && e.Big.Sign() >= 0 {
		return Int{in.intPower(n.Big, e.Big), n.Wide}
	}
	if rank(x) <= numberRank {
		return in.numberPower(in.number(x), e.Big)
	}
	if f, ok := x.(Poly); ok && f.IsConstant() {
		return Poly{in.poly(in.numberPower(constantOf(f.Poly), e.Big))}
	}
	switch {
	case rank(x) > idealRank:
		failf("%s has no powers", a(x.Type()))
	case e.Big.Sign() < 0:
		failHint(fractionHint, "the exponent of %s cannot be negative", a(x.Type()))
	case e.Big.BitLen() > 31:
		failf("exponent too large: the limit is %d", math.MaxInt32)
	}
	if f, ok := x.(Poly); ok {
		return Poly{must(f.Pow(in.context(), small(e.Big)))}
	}
	return in.idealPower(x.(*Ideal), small(e.Big))
}

// polyOp divides as Singular does, with / dropping the remainder. Unlike div, it then warns.
func (in *Interpreter) polyOp(op string, f, g algebra.Poly) Value {
	ctx := in.context()
	switch op {
	case "+":
		return Poly{must(f.Add(ctx, g))}
	case "-":
		return Poly{must(f.Sub(ctx, g))}
	case "*":
		return Poly{must(f.Mul(ctx, g))}
	case "/", "div", "mod":
	default:
		return nil
	}
	if g.IsZero() {
		in.divisionByZero()
	}
	if g.IsConstant() && op != "mod" {
		return in.polyOp("*", f, in.poly(in.numberPower(constantOf(g), big.NewInt(-1))))
	}
	quotients, remainder, err := f.Divide(algebra.WithOptions(ctx, algebra.Options{}), g)
	if op == "mod" {
		return Poly{must(remainder, err)}
	}
	quotient := must(quotients, err)[0]
	if op == "/" && !remainder.IsZero() {
		in.warnHere("remainder", "/ drops a remainder here, since there are no fractions of polynomials",
			fractionHint+"; if the quotient is meant, write div")
	}
	return Poly{quotient}
}

// polySum holds the terms that wait to be added to a polynomial.
type polySum []algebra.Poly

func (s *polySum) add(f algebra.Poly, negative bool) {
	if negative {
		f = f.Neg()
	}
	*s = append(*s, f)
}

func (s *polySum) flush(in *Interpreter, v Value) Value {
	if len(*s) == 0 {
		return v
	}
	f := v.(Poly)
	terms := append(*s, f.Poly)
	*s = nil
	return Poly{must(f.Ring().Sum(in.context(), terms...))}
}

func (in *Interpreter) idealOp(op string, x, y Value) Value {
	ctx, I, J := in.context(), in.ideal(x), in.ideal(y)
	switch {
	case op == "+":
		return in.idealSum(I, J)
	case op == ":":
		return IdealOf(must(I.Algebra().Quotient(ctx, J.Algebra())))
	case op != "*":
		return nil
	case rank(x) < idealRank:
		return &Ideal{gens: in.entrywise("*", J.gens, I.gens[0])}
	case rank(y) < idealRank:
		return &Ideal{gens: in.entrywise("*", I.gens, J.gens[0])}
	}
	return in.compact(must(I.Algebra().Mul(ctx, J.Algebra())).Generators())
}

// idealSum adds to I's own ideal where it can, so that the sum starts from I's known basis.
func (in *Interpreter) idealSum(I, J *Ideal) *Ideal {
	sum, n := in.compact(append(grown(slices.Clip(I.gens), len(J.gens)), J.gens...)), len(I.gens)
	if len(sum.gens) <= n || !slices.EqualFunc(sum.gens[:n], I.gens, algebra.Poly.Equal) {
		return sum
	}
	return IdealOf(must(I.Algebra().Add(in.context(), NewIdeal(in.basering(), sum.gens[n:]...).Algebra())))
}

func (in *Interpreter) entrywise(op string, fs []algebra.Poly, g algebra.Poly) []algebra.Poly {
	reserve[algebra.Poly](len(fs))
	out := make([]algebra.Poly, len(fs))
	for i, f := range fs {
		out[i] = in.polyOp(op, f, g).(Poly).Poly
	}
	return out
}

func (in *Interpreter) idealPower(I *Ideal, e int) *Ideal {
	for _, f := range I.gens {
		if f.Len() > 0 {
			must(f.Term(0).Pow(in.context(), e)) // refuses at once what is too large
		}
	}
	gens := must(I.Algebra().Pow(in.context(), e)).Generators()
	return NewIdeal(in.basering(), slices.DeleteFunc(in.withoutRepeats(gens, false), algebra.Poly.IsZero)...)
}

// compact tidies a sum or a product as Singular does: it drops zeros and multiples
// of earlier generators, and a constant leaves only 1.
func (in *Interpreter) compact(gens []algebra.Poly) *Ideal {
	r := in.basering()
	if slices.ContainsFunc(gens, func(f algebra.Poly) bool { return !f.IsZero() && f.IsConstant() }) {
		return NewIdeal(r, r.One())
	}
	return NewIdeal(r, slices.DeleteFunc(in.withoutRepeats(gens, true), algebra.Poly.IsZero)...)
}

// withoutRepeats returns gens with 0 for each that equals an earlier one, or with
// multiples for each that is a scalar multiple of one.
func (in *Interpreter) withoutRepeats(gens []algebra.Poly, multiples bool) []algebra.Poly {
	gens = cloned(gens)
	seen := map[int][]algebra.Poly{}
	for i, f := range gens {
		in.check()
		if f.IsZero() {
			continue
		}
		if multiples {
			f = f.Monic()
		}
		hash := f.Len()
		for _, e := range append(f.Exponents(0), f.Exponents(f.Len()-1)...) {
			hash = hash*1_000_003 + e
		}
		if digits := f.Coefficient(f.Len() - 1).Num().Bits(); len(digits) > 0 {
			hash += int(digits[0])
		}
		if slices.ContainsFunc(seen[hash], f.Equal) {
			gens[i] = f.Ring().Zero()
		} else {
			seen[hash] = append(seen[hash], f)
		}
	}
	return gens
}
