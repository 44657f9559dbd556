package interp

import (
	"errors"
	"math"
	"math/big"
	"strconv"

	"diq/algebra"
)

var errZero = errors.New("division by zero")

// small returns n as a machine integer, or fails.
func small(n *big.Int) int {
	if !n.IsInt64() || n.Int64() > math.MaxInt/2 || n.Int64() < math.MinInt/2 {
		failf("this integer is too large here: the limit is %d", math.MaxInt/2)
	}
	return int(n.Int64())
}

func checkBits(bits int) {
	if bits > algebra.MaxBits {
		fail(algebra.ErrTooLarge)
	}
}

// patiently returns work's result. math/big cannot be interrupted, so work on
// numbers of that many bits runs aside, and is abandoned on cancellation.
func patiently[T any](in *Interpreter, bits int, work func() T) T {
	const quick = 1 << 16
	if bits < quick {
		return work()
	}
	result := make(chan T, 1)
	go func() { result <- work() }()
	for {
		select {
		case v := <-result:
			return v
		case <-in.done:
			in.check()
		}
	}
}

// integer reads a literal. As in Singular, one past 32 bits is a bigint.
func (in *Interpreter) integer(digits string) Int {
	if n, err := strconv.ParseInt(digits, 10, 32); err == nil {
		return IntOf(int(n))
	}
	bits := int(float64(len(digits)) * math.Log2(10))
	checkBits(bits)
	return Int{patiently(in, bits, func() *big.Int { return readDigits(digits) }), true}
}

// readDigits works by halves, since SetString is quadratic.
func readDigits(digits string) *big.Int {
	if len(digits) < 2000 {
		n, _ := new(big.Int).SetString(digits, 10)
		return n
	}
	half := len(digits) / 2
	n := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(len(digits)-half)), nil)
	return n.Add(n.Mul(n, readDigits(digits[:half])), readDigits(digits[half:]))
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

// sequence returns x..y, which may fall, or x:y, which is x repeated y times.
func sequence(op string, x, y *big.Int) IntVec {
	length, step := y, 0
	if op == ".." {
		length = new(big.Int).Sub(y, x)
		step = length.Sign()
		length.Add(length.Abs(length), big.NewInt(1))
	}
	switch {
	case length.Sign() < 0:
		failf("an entry cannot be repeated a negative number of times")
	case length.Cmp(big.NewInt(MaxLength)) > 0:
		fail(errLength)
	}
	reserve[int](int(length.Int64()))
	v, first := make(IntVec, length.Int64()), small(x)
	for i := range v {
		v[i] = first + i*step
	}
	return v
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

// inField returns c in the field of the base ring, if there is one.
func (in *Interpreter) inField(c *big.Rat) Number {
	switch {
	case in.ring == nil:
		return Number{Rat: c}
	case in.ring.Algebra.Characteristic() > 0:
		return constantOf(must(in.ring.Algebra.Term(c)))
	}
	return Number{c, in.ring.Algebra}
}

func constantOf(f algebra.Poly) Number {
	if f.IsZero() {
		return Number{new(big.Rat), f.Ring()}
	}
	return Number{f.Coefficient(0), f.Ring()}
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
	c := new(big.Rat).SetInt64(1)
	if x.Ring != nil && x.Ring.Characteristic() > 0 {
		p := new(big.Int).SetUint64(x.Ring.Characteristic())
		return in.inField(c.SetInt(patiently(in, e.BitLen(), func() *big.Int { return new(big.Int).Exp(x.Rat.Num(), e, p) })))
	}
	c.Num().Set(in.intPower(x.Rat.Num(), e)) // the powers stay coprime
	c.Denom().Set(in.intPower(x.Rat.Denom(), e))
	return Number{c, x.Ring}
}
