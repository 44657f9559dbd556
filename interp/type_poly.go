package interp

import (
	"math/big"
	"slices"
	"unicode/utf8"

	"diq/algebra"
)

// PolyType is the type of a [Poly].
const PolyType Type = "poly"

// Poly is a polynomial.
type Poly struct{ algebra.Poly }

func init() {
	declareType(PolyType, kind{conversions: []conversion{
		{distances{IntType: 3, BigIntType: 3}, PolyType, func(in *Interpreter, v Value) Value {
			n := v.(Int)
			if isVerdict(n) {
				in.warnHere("comparison", "a comparison is 1 or 0, and here that number is taken for a polynomial", equationHint)
			}
			return Poly{must(in.basering().Term(new(big.Rat).SetInt(n.Big)))}
		}},
		{distances{NumberType: 1}, PolyType, func(in *Interpreter, v Value) Value {
			return Poly{must(in.basering().Term(v.(Number).Rat))}
		}},
	}})
}

// Type implements Value.
func (Poly) Type() Type { return PolyType }

func (in *Interpreter) poly(v Value) algebra.Poly {
	if f, ok := v.(Poly); ok {
		return f.Poly
	}
	return in.convert(v, PolyType).(Poly).Poly
}

// isScalar reports whether v is an int, a number or a poly.
func isScalar(v Value) bool {
	_, ok := v.(Poly)
	return ok || isFieldValue(v)
}

func (Poly) reshaped(fs []algebra.Poly) Value          { return Poly{fs[0]} }
func (f Poly) owner() *algebra.Ring                    { return f.Ring() }
func (f Poly) mapped(in *Interpreter, m ringMap) Value { return Poly{m.apply(in, f.Poly)[0]} }

func (Poly) calculate(in *Interpreter, op string, x, y Value) Value {
	if !isScalar(x) || !isScalar(y) {
		return nil
	}
	if op == "*" { // a truth value may well switch a term on or off
		x, y = plain(x), plain(y)
	}
	return in.polyOp(op, in.poly(x), in.poly(y))
}

// compare orders polynomials by their leading terms.
func (Poly) compare(in *Interpreter, op string, x, y Value) Value {
	if !isScalar(x) || !isScalar(y) {
		return nil
	}
	f, g := in.poly(x), in.poly(y)
	if isEquality(op) {
		return verdict(f.Equal(g) == (op == "=="))
	}
	sign := f.CompareLeads(g)
	if sign == 0 || f.IsConstant() && g.IsConstant() {
		if c, d, ok := both[Number](constantOf(f), constantOf(g)); ok {
			sign = compareNumbers(c, d)
		}
	}
	return verdict(holds(op, sign))
}

func (f Poly) negated(*Interpreter) Value { return Poly{f.Neg()} }

func (f Poly) raised(in *Interpreter, e *big.Int) Value {
	if f.IsConstant() {
		return Poly{in.poly(constantOf(f.Poly).(raiser).raised(in, e))}
	}
	return Poly{must(f.Pow(in.context(), naturalExponent(PolyType, e)))}
}

func (f Poly) entry(_ *Interpreter, p position) Value {
	if p.row < 1 || p.row > f.Len() {
		return Poly{f.Ring().Zero()}
	}
	return Poly{f.Term(p.row - 1)}
}

// selection sums the terms.
func (f Poly) selection(in *Interpreter, indices Values) Value {
	terms := flatten(in.entriesAt(f, indices), in.polys)
	return Poly{must(f.Ring().Sum(in.context(), terms...))}
}

// previewed is the most terms or generators that a preview shows.
const previewed = 12

func (f Poly) preview(in *Interpreter) string {
	if f.Len() > previewed {
		return count(f.Len(), "term")
	}
	return in.inline(f)
}

func (f Poly) size() int                      { return f.Len() }
func (f Poly) inline(in *Interpreter) string  { return in.polyText(f.Poly) }
func (f Poly) literal(in *Interpreter) string { return in.cast(f) }
func (f Poly) latex(w *latexWriter) string    { return w.poly(f.Poly) }
func (f Poly) save(w *snapshot, name string)  { w.statement(PolyType, spelt(name), w.polys(f.Poly)...) }
func (f Poly) savedItem(w *snapshot) string   { return savedCall(PolyType, w.polys(f.Poly)...) }

// polyText uses the short style only where it can be read back.
func (in *Interpreter) polyText(f algebra.Poly) string {
	style := algebra.LongStyle()
	long := func(name string) bool { return utf8.RuneCountInString(name) > 1 }
	if in.Settings["short"] != 0 && !slices.ContainsFunc(namesOf(f.Ring()), long) {
		style = algebra.ShortStyle()
	}
	return must(f.Text(in.ctx, style))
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
		return in.polyOp("*", f, must(g.Inverse(ctx)))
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
