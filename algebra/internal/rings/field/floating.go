package field

import (
	"errors"
	"math/big"
	"strconv"

	"diq/algebra/internal/arith/decimal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// A floating field is Q for the real numbers, or Q(i) for the complex ones. Its fractions are rounded once they grow long.

// ErrFloating is the failure of what needs exact numbers.
var ErrFloating = errors.New("bases, factors and gcds need exact coefficients: they turn on whether a number is 0, " +
	"which rounding in a ring over real or complex does not tell")

// Floating returns the real numbers or, with a name for the square root of -1, the complex ones.
func Floating(digits, extra int, unit ...string) *Field {
	k := New(0, unit...)
	if k.Digits, k.Extra = digits, extra; len(unit) > 0 {
		k.Minimal = k.Base.Add(k.Base.Monomial([]int32{2}), k.Base.One())
	}
	return k
}

// IsFloating reports whether k rounds.
func (k *Field) IsFloating() bool { return k.Digits > 0 }

// RequireExact fails if k rounds.
func (k *Field) RequireExact() {
	if k.IsFloating() {
		task.Fail(ErrFloating)
	}
}

// Rounded returns f, of any ring over Q, with each coefficient rounded whose denominator is long. So 1/3*3 is still 1.
func (k *Field) Rounded(r *poly.Ring, f poly.Poly) poly.Poly {
	digits := k.Digits + k.Extra
	long := 2 * decimal.Bits(digits)
	if f.IsZero() || f.Den.BitLen() <= long {
		return f
	}
	terms := make([]poly.Poly, f.Len())
	for i := range terms {
		c := r.Coefficient(f, i)
		if c.Denom().BitLen() > long {
			c = decimal.Round(c, digits)
		}
		terms[i] = r.Term(c, r.Mono(f, i))
	}
	return r.Sum(task.Background(), terms)
}

// Complex returns the real and the imaginary part of a number of a floating field.
func (k *Field) Complex(a Number) (re, im *big.Rat) {
	parts := [2]*big.Rat{new(big.Rat), new(big.Rat)}
	for i := range a.Num.Len() {
		parts[k.Base.Mono(a.Num, i).Degree()] = k.Base.Coefficient(a.Num, i)
	}
	return parts[0], parts[1]
}

// formatFloating writes 2.5, -i or (0.1e+9-i*3), as Singular does.
func (k *Field) formatFloating(a Number, style poly.Style) string {
	write := func(c *big.Rat, plus string) (sign, text string) {
		text, exponent := decimal.Format(c, k.Digits)
		switch e := strconv.Itoa(exponent); {
		case exponent == 0:
		case style.FewBrackets:
			text += `\cdot 10` + style.Power(e)
		case exponent > 0:
			text += "e+" + e
		default:
			text += "e" + e
		}
		if c.Sign() < 0 {
			return "-", text
		}
		return plus, text
	}
	re, im := k.Complex(a)
	sign, text := write(re, "")
	if im.Sign() == 0 {
		return sign + text
	}
	start, plus, unit := sign+text, "+", k.Base.Format(task.Background(), k.Base.Var(0), style)
	if re.Sign() == 0 {
		start, plus = "", ""
	}
	switch sign, text = write(im, plus); {
	case start == "" && text == "1":
		return sign + unit
	case style.FewBrackets && text == "1":
		return "(" + start + sign + unit + ")"
	case style.FewBrackets:
		return "(" + start + sign + text + `\,` + unit + ")"
	}
	return "(" + start + sign + unit + "*" + text + ")"
}

// IsNearRoot reports whether k rounds, and x may be a root of m rounded to its digits, given m's value at x.
func (k *Field) IsNearRoot(r *poly.Ring, m poly.Poly, x, value Number) bool {
	if !k.IsFloating() {
		return false
	}
	size := func(a Number) *big.Rat {
		re, im := k.Complex(a)
		return new(big.Rat).Add(new(big.Rat).Abs(re), new(big.Rat).Abs(im))
	}
	// Such a root lies within the radius, and so near x that the bound on m's slope there bounds the value.
	step := new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(k.Digits-1)), nil))
	radius, bound := new(big.Rat).Add(step, big.NewRat(1, 1)), new(big.Rat)
	radius.Mul(radius, size(x))
	for i, e := range m.Exp {
		power := func(n *big.Int) *big.Int { return new(big.Int).Exp(n, big.NewInt(int64(e)), nil) }
		term := new(big.Rat).SetFrac(power(radius.Num()), power(radius.Denom()))
		bound.Add(bound, term.Abs(term.Mul(term, r.Coefficient(m, i)).Mul(term, big.NewRat(int64(e), 1))))
	}
	return size(value).Cmp(bound.Mul(bound, step)) <= 0
}
