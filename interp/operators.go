package interp

import (
	"math"
	"math/big"
)

// A binary operator is offered to the left operand and then to the right, and each gets both in their
// order. A type answers only for operands that it knows, and returns nil for others. So the later of
// two types says what they do together, and the earlier needs no word of it.
type (
	// A calculator has some of + - * / div mod : and ..
	calculator interface {
		calculate(in *Interpreter, op string, x, y Value) Value
	}
	// A comparer has some of == != < <= > and >=.
	comparer interface {
		compare(in *Interpreter, op string, x, y Value) Value
	}
	raiser interface {
		raised(in *Interpreter, e *big.Int) Value
	}
	negater interface{ negated(in *Interpreter) Value }
)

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
	for _, side := range [...]Value{x, y} {
		if side, ok := side.(calculator); ok {
			if v := side.calculate(in, op, x, y); v != nil {
				return v
			}
		}
	}
	return nil
}

// compare returns nil if the types cannot be compared in that way.
func (in *Interpreter) compare(op string, x, y Value) Value {
	for _, side := range [...]Value{x, y} {
		if side, ok := side.(comparer); ok {
			if v := side.compare(in, op, x, y); v != nil {
				return v
			}
		}
	}
	return nil
}

func (in *Interpreter) negate(v Value) Value {
	n, ok := v.(negater)
	if !ok {
		failf("cannot negate %s", a(v.Type()))
	}
	return n.negated(in)
}

func (in *Interpreter) raise(x, y Value) Value {
	e, ok := y.(Int)
	if !ok {
		return nil
	}
	base, ok := x.(raiser)
	if !ok {
		failf("%s has no powers", a(x.Type()))
	}
	return base.raised(in, e.Big)
}

// naturalExponent returns e, for a type that has no inverses.
func naturalExponent(t Type, e *big.Int) int {
	switch {
	case e.Sign() < 0:
		failHint(fractionHint, "the exponent of %s cannot be negative", a(t))
	case e.BitLen() > 31:
		failf("exponent too large: the limit is %d", math.MaxInt32)
	}
	return small(e)
}

// both returns x and y, if they are of the type T.
func both[T Value](x, y Value) (v, w T, ok bool) {
	if v, ok = x.(T); ok {
		w, ok = y.(T)
	}
	return v, w, ok
}
