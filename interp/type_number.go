package interp

import (
	"math/big"
	"strings"

	"diq/algebra"
)

// NumberType is the type of a [Number].
const NumberType Type = "number"

// Number is an element of a ring's prime field, or without a ring a fraction. Over F_p
// it is the representative nearest to 0.
type Number struct {
	Rat  *big.Rat
	Ring *algebra.Ring
}

func init() {
	declareType(NumberType, kind{
		conversions: []conversion{{distances{IntType: 2, BigIntType: 2}, NumberType, func(in *Interpreter, v Value) Value {
			return in.inField(new(big.Rat).SetInt(v.(Int).Big))
		}}},
		adopt: func(in *Interpreter, v Value) Value {
			in.basering()
			return in.convert(v, NumberType)
		},
	})
}

// Type implements Value.
func (Number) Type() Type { return NumberType }

func (in *Interpreter) number(v Value) Number { return in.convert(v, NumberType).(Number) }

// isNumeric reports whether v is an int or a [Number].
func isNumeric(v Value) bool {
	_, ok := v.(Number)
	return ok || isInt(v)
}

// narrowed takes a fraction into the field of the base ring, and lets one that is whole be an int.
func (c Number) narrowed(in *Interpreter, to Type) Value {
	switch whole := c.Rat.IsInt() && (c.Ring == nil || c.Ring.Characteristic() == 0); {
	case to == NumberType && c.Ring == nil:
		return in.inField(c.Rat)
	case whole && (to == IntType || to == BigIntType):
		return Int{c.Rat.Num(), to == BigIntType}
	}
	return nil
}

func (c Number) owner() *algebra.Ring                    { return c.Ring }
func (c Number) mapped(in *Interpreter, _ ringMap) Value { return in.inField(c.Rat) }

func (Number) calculate(in *Interpreter, op string, x, y Value) Value {
	if !isNumeric(x) || !isNumeric(y) {
		return nil
	}
	return in.numberOp(op, in.number(x), in.number(y))
}

func (Number) compare(in *Interpreter, op string, x, y Value) Value {
	if !isNumeric(x) || !isNumeric(y) {
		return nil
	}
	return Bool(holds(op, compareNumbers(in.number(x), in.number(y))))
}

func (c Number) negated(in *Interpreter) Value            { return in.binary("*", IntOf(-1), c) }
func (c Number) raised(in *Interpreter, e *big.Int) Value { return in.numberPower(in.number(c), e) }

func (c Number) entry(_ *Interpreter, p position) Value {
	p.within(c, 1)
	return c
}

func (c Number) size() int {
	if c.Rat.IsInt() {
		return len(c.Rat.Num().Bits())
	}
	return len(c.Rat.Num().Bits()) + len(c.Rat.Denom().Bits())
}

func (c Number) inline(in *Interpreter) string {
	if isFloating(c.Ring) {
		return in.polyText(must(c.Ring.Term(c.Rat)))
	}
	return c.exact(in)
}

func (c Number) exact(in *Interpreter) string   { return patiently(in, ratBits(c.Rat), c.Rat.RatString) }
func (c Number) preview(in *Interpreter) string { return in.previewNumber(c, ratBits(c.Rat)) }

func (c Number) literal(in *Interpreter) string { return in.cast(c) }

// writeItem does not indent, as in Singular.
func (c Number) writeItem(in *Interpreter, out *textBuilder, _ string) { out.add("\n", in.inline(c)) }

func (c Number) latex(w *latexWriter) string {
	if isFloating(c.Ring) {
		return w.poly(must(c.Ring.Term(c.Rat)))
	}
	num, den, isFraction := strings.Cut(c.exact(w.in), "/")
	if !isFraction {
		return num
	}
	size := strings.TrimPrefix(num, "-")
	return num[:len(num)-len(size)] + latexFraction(size, den)
}

func (c Number) survey(w *snapshot, _ string) { w.fraction = w.fraction || c.Ring == nil }

func (c Number) save(w *snapshot, name string) {
	t := NumberType
	if c.Ring == nil {
		t = AnyType
	}
	w.statement(t, spelt(name), c.exact(w.in))
}

func (c Number) savedItem(w *snapshot) string {
	if c.Ring == nil {
		return c.exact(w.in)
	}
	return savedCall(NumberType, c.exact(w.in))
}

// inField returns c in the field of the base ring, if there is one.
func (in *Interpreter) inField(c *big.Rat) Number {
	switch {
	case in.ring == nil:
		return Number{Rat: c}
	case in.ring.Algebra.Characteristic() > 0 || isFloating(in.ring.Algebra):
		return constantOf(must(in.ring.Algebra.Term(c))).(Number)
	}
	return Number{c, in.ring.Algebra}
}

// constantOf returns the leading coefficient of f as a number.
func constantOf(f algebra.Poly) Value {
	if f.IsZero() {
		return Number{new(big.Rat), f.Ring()}
	}
	if c := f.Coefficient(0); c != nil {
		return Number{c, f.Ring()}
	}
	return element{f.Number(0)}
}

func ratBits(c *big.Rat) int { return max(c.Num().BitLen(), c.Denom().BitLen()) }

func (in *Interpreter) numberOp(op string, x, y Number) Value {
	var method func(z, x, y *big.Rat) *big.Rat
	switch op {
	case "+":
		method = (*big.Rat).Add
	case "-":
		method = (*big.Rat).Sub
	case "*":
		method = (*big.Rat).Mul
	case "/", "div":
		if method = (*big.Rat).Quo; y.Rat.Sign() == 0 {
			in.divisionByZero()
		}
	default:
		return nil
	}
	c := patiently(in, ratBits(x.Rat)+ratBits(y.Rat), func() *big.Rat { return method(new(big.Rat), x.Rat, y.Rat) })
	checkBits(ratBits(c))
	return in.inField(c)
}

func (in *Interpreter) divisionByZero() {
	if in.ring != nil && in.ring.Algebra.Characteristic() > 0 {
		failf("%w in characteristic %d", errZero, in.ring.Algebra.Characteristic())
	}
	fail(errZero)
}

func (in *Interpreter) numberPower(x Number, e *big.Int) Number {
	if e.Sign() < 0 {
		x, e = in.numberOp("/", in.number(IntOf(1)), x).(Number), new(big.Int).Neg(e)
	}
	if isFloating(x.Ring) {
		return constantOf(must(must(x.Ring.Term(x.Rat)).Pow(in.context(), small(e)))).(Number)
	}
	c := new(big.Rat).SetInt64(1)
	if x.Ring != nil && x.Ring.Characteristic() > 0 {
		p := new(big.Int).SetUint64(x.Ring.Characteristic())
		return in.inField(c.SetInt(patiently(in, e.BitLen(), func() *big.Int { return new(big.Int).Exp(x.Rat.Num(), e, p) })))
	}
	c.Num().Set(in.intPower(x.Rat.Num(), e)) // the powers stay coprime
	c.Denom().Set(in.intPower(x.Rat.Denom(), e))
	return Number{c, x.Ring}
}

// compareNumbers orders F_p as 0, ..., p-1, as Singular does.
func compareNumbers(x, y Number) int {
	if x.Ring != nil && x.Ring.Characteristic() > 0 && x.Rat.Sign() < 0 != (y.Rat.Sign() < 0) {
		return y.Rat.Cmp(x.Rat)
	}
	return x.Rat.Cmp(y.Rat)
}
