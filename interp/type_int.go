package interp

import (
	"math"
	"math/big"

	"diq/algebra"
)

// The types of an [Int].
const (
	IntType    Type = "int"
	BigIntType Type = "bigint"
)

// Int is an integer of any size.
type Int struct {
	Big  *big.Int
	Wide bool // it is a bigint
}

func init() {
	declareType(IntType, kind{
		adopt: func(in *Interpreter, v Value) Value { return plain(in.convert(v, IntType)) },
	})
	declareType(BigIntType, kind{conversions: []conversion{
		{distances{IntType: 1}, BigIntType, func(_ *Interpreter, v Value) Value { return Int{v.(Int).Big, true} }},
		{distances{BigIntType: 1}, IntType, func(_ *Interpreter, v Value) Value { return Int{v.(Int).Big, false} }},
	}})
}

// Type implements Value.
func (n Int) Type() Type {
	if n.Wide {
		return BigIntType
	}
	return IntType
}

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

func isInt(v Value) bool {
	_, ok := v.(Int)
	return ok
}

// smallInt returns v as a machine integer, or fails.
func (in *Interpreter) smallInt(v Value) int { return small(in.convert(v, IntType).(Int).Big) }

func (Int) calculate(in *Interpreter, op string, x, y Value) Value {
	if m, n, ok := both[Int](x, y); ok {
		return in.intOp(op, m, n)
	}
	return nil
}

func (Int) compare(_ *Interpreter, op string, x, y Value) Value {
	if m, n, ok := both[Int](x, y); ok {
		return Bool(holds(op, m.Big.Cmp(n.Big)))
	}
	return nil
}

func (n Int) negated(*Interpreter) Value { return Int{new(big.Int).Neg(n.Big), n.Wide} }

func (n Int) raised(in *Interpreter, e *big.Int) Value {
	if e.Sign() < 0 {
		return in.numberPower(in.number(n), e)
	}
	return Int{in.intPower(n.Big, e), n.Wide}
}

func (n Int) entry(_ *Interpreter, p position) Value {
	p.within(n, 1)
	return n
}

func (n Int) size() int                      { return len(n.Big.Bits()) }
func (n Int) inline(in *Interpreter) string  { return patiently(in, n.Big.BitLen(), n.Big.String) }
func (n Int) literal(in *Interpreter) string { return in.cast(n) }
func (n Int) latex(w *latexWriter) string    { return n.inline(w.in) }
func (n Int) save(w *snapshot, name string)  { w.statement(n.Type(), spelt(name), n.inline(w.in)) }

func (n Int) preview(in *Interpreter) string { return in.previewNumber(n, n.Big.BitLen()) }

// previewNumber spares a huge number its conversion to decimal, which takes seconds.
func (in *Interpreter) previewNumber(v Value, bits int) string {
	if bits > 1<<16 {
		return count(bits, "bit")
	}
	return in.inline(v)
}

func (n Int) savedItem(w *snapshot) string {
	if n.Wide {
		return savedCall(BigIntType, n.inline(w.in))
	}
	return n.inline(w.in)
}

// intOp returns nil for an operator that integers lack. As in Singular, div
// rounds an int towards 0, and leaves a bigint a remainder that is not negative.
func (in *Interpreter) intOp(op string, x, y Int) Value {
	z, wide, bits := IntOf(0).Big, x.Wide || y.Wide, x.Big.BitLen()+y.Big.BitLen()
	var method func(z, x, y *big.Int) *big.Int
	switch op {
	case "+":
		return Int{z.Add(x.Big, y.Big), wide}
	case "-":
		return Int{z.Sub(x.Big, y.Big), wide}
	case "..", ":":
		return sequence(op, x.Big, y.Big)
	case "/":
		return in.fraction(x, y)
	case "*":
		checkBits(bits - 1)
		method = (*big.Int).Mul
	case "div":
		if method = (*big.Int).Quo; wide {
			method = (*big.Int).Div
		}
	case "mod":
		if method = (*big.Int).Rem; wide {
			method = (*big.Int).Mod
		}
	}
	if op != "*" && y.Big.Sign() == 0 {
		fail(errZero)
	}
	return Int{patiently(in, bits, func() *big.Int { return method(z, x.Big, y.Big) }), wide}
}

// fraction returns x/y: an int if that is exact, and otherwise a number.
func (in *Interpreter) fraction(x, y Int) Value {
	if in.intOp("mod", x, y).(Int).Big.Sign() == 0 {
		return in.intOp("div", x, y)
	}
	return in.numberOp("/", in.number(x), in.number(y))
}

func (in *Interpreter) intPower(x, e *big.Int) *big.Int {
	bits := 0
	if x.BitLen() > 1 {
		top := new(big.Int).Rsh(new(big.Int).Abs(x), uint(max(x.BitLen()-53, 0)))
		exponent, _ := e.Float64()
		size := exponent * (math.Log2(float64(top.Int64())) + float64(x.BitLen()-top.BitLen()))
		bits = int(min(size, algebra.MaxBits+1))
	} else if e.Sign() > 0 {
		e = big.NewInt(2 + int64(e.Bit(0))) // for 0, 1 and -1 only the parity matters
	}
	checkBits(bits)
	return patiently(in, bits, func() *big.Int { return new(big.Int).Exp(x, e, nil) })
}
