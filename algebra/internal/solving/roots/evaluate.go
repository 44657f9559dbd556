package roots

import (
	"math"
	"math/big"
	"math/bits"

	"diq/algebra/internal/factoring/zpoly"
	"diq/algebra/internal/task"
)

// Value returns a ball that holds all values of f on b. Its errors are about prec bits below f's largest term.
//
// Step k of Horner's rule is later multiplied by z^k, so it keeps that many more bits, or fewer. Each then adds
// the same error to the result. The derivative on b is at most n^2 times the largest term, over the bound on z.
func Value(t *task.Task, f zpoly.Poly, b Ball, prec int) Ball {
	if len(f) == 1 || b.size() == Exact && b.Rad == Exact {
		return realPoint(f[0], 0)
	}
	log, top, length := b.logBound(), math.MinInt, bits.Len(uint(len(f)))
	weight := func(k int) int { return int(math.Ceil(float64(k) * log)) }
	for k, c := range f {
		if c.Sign() != 0 {
			top = max(top, c.BitLen()+weight(k))
		}
	}
	if top == math.MinInt {
		return realPoint(zero, 0)
	}
	re, im, exp := new(big.Int), new(big.Int), 0
	var x, y, term big.Int
	for k := len(f) - 1; k >= 0; k-- {
		t.Check()
		next := top - prec - weight(k)
		x.Mul(re, b.Re)
		if b.Im.Sign() != 0 {
			x.Sub(&x, term.Mul(im, b.Im))
			y.Add(y.Mul(re, b.Im), term.Mul(im, b.Re))
			shift(im, &y, exp+b.Exp-next)
		}
		re.Add(shift(re, &x, exp+b.Exp-next), shift(&term, f[k], -next))
		exp = next
	}
	rad := exp + length + 2
	if b.Rad != Exact {
		rad = max(rad, b.Rad+top+2*length-int(math.Floor(log))) + 1
	}
	return Ball{re, im, exp, rad}
}

// Derivative returns f', for f of positive degree.
func Derivative(f zpoly.Poly) zpoly.Poly {
	d := zpoly.Zeros(len(f) - 1)
	for k, c := range d {
		c.Mul(f[k+1], big.NewInt(int64(k+1)))
	}
	return d
}

// accurateValue returns f at a point to so many bits, and false if it is 0. lost is a guess at the bits that cancel, and is mended.
func accurateValue(t *task.Task, f zpoly.Poly, z Ball, accuracy int, lost *int) (Ball, bool) {
	const guard = 32
	for prec, tried := *lost+accuracy+guard, false; ; {
		switch value := Value(t, f, z, prec); {
		case value.Rad == Exact:
			return value, value.size() != Exact
		case value.accuracy() >= accuracy:
			*lost = max(0, prec-value.accuracy())
			return value, true
		case value.IsAway():
			prec += accuracy - value.accuracy() + guard
		case !tried && isZeroAt(t, f, z):
			return value, false
		default:
			prec, tried = 2*prec, true
		}
	}
}

// isZeroAt evaluates exactly, unless a residue tells.
func isZeroAt(t *task.Task, f zpoly.Poly, z Ball) bool {
	if z.Exp > 0 {
		z = Ball{shifted(z.Re, z.Exp), shifted(z.Im, z.Exp), 0, Exact}
	}
	vanishes := func(reduce func(*big.Int)) bool {
		re, im, power := new(big.Int), new(big.Int), big.NewInt(1)
		var a, b big.Int
		for k := len(f) - 1; k >= 0; k-- {
			t.Check()
			a.Sub(a.Mul(re, z.Re), b.Mul(im, z.Im))
			im.Add(im.Mul(im, z.Re), b.Mul(re, z.Im))
			re.Add(&a, b.Mul(f[k], power))
			power.Lsh(power, uint(-z.Exp))
			reduce(re)
			reduce(im)
			reduce(power)
		}
		return re.Sign() == 0 && im.Sign() == 0
	}
	prime := big.NewInt(1<<63 - 25)
	return vanishes(func(x *big.Int) { x.Rem(x, prime) }) && vanishes(func(*big.Int) {})
}
