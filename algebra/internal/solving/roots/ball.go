// Package roots isolates the real or complex roots of a squarefree polynomial over Z, and narrows them down.
// Approximations only suggest where they are. Each claim rests on integer arithmetic with a bound on its errors.
package roots

import (
	"math"
	"math/big"
	"math/cmplx"
)

// Exact is the Rad of a ball that is a point. It is also the size of 0.
const Exact = math.MinInt32 / 2

// Ball is the complex numbers within 2^Rad of (Re + i*Im) * 2^Exp. It is immutable.
type Ball struct {
	Re, Im   *big.Int
	Exp, Rad int
}

var zero = new(big.Int)

func realPoint(x *big.Int, exp int) Ball { return Ball{x, zero, exp, Exact} }

// shift sets z to x*2^by, rounded down.
func shift(z, x *big.Int, by int) *big.Int {
	if by < 0 {
		return z.Rsh(x, uint(-by))
	}
	return z.Lsh(x, uint(by))
}

func shifted(x *big.Int, by int) *big.Int { return shift(new(big.Int), x, by) }

// size returns an s with the centre's absolute value below 2^s, and at least 2^(s-2) unless it is 0.
func (b Ball) size() int {
	if b.Re.Sign() == 0 && b.Im.Sign() == 0 {
		return Exact
	}
	return max(b.Re.BitLen(), b.Im.BitLen()) + b.Exp + 1
}

// accuracy returns an a with the radius at most 2^-a times the centre's absolute value.
func (b Ball) accuracy() int { return b.size() - 2 - b.Rad }

// IsAway reports that the ball does not hold 0.
func (b Ball) IsAway() bool { return b.accuracy() > 0 }

// centre returns a point within 2^(exp+1) of the centre, with no bits below 2^exp.
func (b Ball) centre(exp int) Ball {
	exp = max(exp, b.Exp)
	return Ball{shifted(b.Re, b.Exp-exp), shifted(b.Im, b.Exp-exp), exp, Exact}
}

// Conjugate returns the mirror image.
func (b Ball) Conjugate() Ball { return Ball{b.Re, new(big.Int).Neg(b.Im), b.Exp, b.Rad} }

// minus returns the difference of the centres.
func (b Ball) minus(c Ball) Ball {
	exp := min(b.Exp, c.Exp)
	re, im := shifted(b.Re, b.Exp-exp), shifted(b.Im, b.Exp-exp)
	return Ball{re.Sub(re, shifted(c.Re, c.Exp-exp)), im.Sub(im, shifted(c.Im, c.Exp-exp)), exp, Exact}
}

// Widened returns the ball with b's centre that holds c too.
func (b Ball) Widened(c Ball) Ball {
	b.Rad = max(b.Rad, max(b.minus(c).size(), c.Rad)+1)
	return b
}

// Over returns a ball that holds each quotient, and false if c comes near 0. It has about prec bits at most.
func (b Ball) Over(c Ball, prec int) (Ball, bool) {
	if c.accuracy() < 1 {
		return Ball{}, false
	}
	if b.size() == Exact && b.Rad == Exact {
		return b, true
	}
	// The quotient moves by at most (b.Rad + c.Rad * |b/c|) / (|c|/2).
	least := c.size() - 2
	size := max(b.size(), b.Rad) - least
	rad := max(max(b.Rad, c.Rad+size)+2-least, size-prec)
	dot := func(w, x, y, z *big.Int) *big.Int {
		sum := new(big.Int).Mul(w, x)
		return sum.Add(sum, new(big.Int).Mul(y, z))
	}
	exp, norm := rad-2, dot(c.Re, c.Re, c.Im, c.Im)
	part := func(x *big.Int) *big.Int { return x.Quo(shift(x, x, b.Exp-c.Exp-exp), norm) }
	return Ball{part(dot(b.Re, c.Re, b.Im, c.Im)), part(dot(b.Im, c.Re, b.Re, new(big.Int).Neg(c.Im))), exp, rad + 1}, true
}

// float returns the centre as m*2^exp, where m is between 1/4 and 1 and right to 50 bits.
func (b Ball) float() (m complex128, exp int) {
	if exp = b.size(); exp == Exact {
		return 0, 0
	}
	var top big.Int
	part := func(x *big.Int) float64 { return float64(shift(&top, x, b.Exp-exp+62).Int64()) / (1 << 62) }
	return complex(part(b.Re), part(b.Im)), exp
}

// fromFloat returns the point m*2^exp, to 52 bits.
func fromFloat(m complex128, exp int) Ball {
	_, e := math.Frexp(max(math.Abs(real(m)), math.Abs(imag(m))))
	part := func(x float64) *big.Int { return big.NewInt(int64(math.Ldexp(x, 52-e))) }
	return Ball{part(real(m)), part(imag(m)), exp + e - 52, Exact}
}

// logBound returns an upper bound on the binary logarithm of the ball's numbers.
func (b Ball) logBound() float64 {
	m, _ := b.float()
	top := max(b.size(), b.Rad)
	return math.Log2(math.Ldexp(cmplx.Abs(m), b.size()-top)+math.Ldexp(1, b.Rad-top)) + float64(top) + 1e-6
}
