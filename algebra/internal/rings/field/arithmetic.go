package field

import (
	"math/big"

	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Whole returns the value of a polynomial in the parameters.
func (k *Field) Whole(t *task.Task, f poly.Poly) Number {
	r, d := k.Base, int32(k.Degree())
	if !k.IsAlgebraic() || f.IsZero() || f.Exp[0] < d {
		return Number{Num: f}
	}
	if f.Exp[0] < 4*d {
		return Number{Num: r.Lower(t, f, k.Minimal)}
	}
	var sum Number
	root := k.Whole(t, r.Var(0))
	for i, e := range f.Exp { // by Horner's rule, since the exponents may be far apart
		if i+1 < len(f.Exp) {
			e -= f.Exp[i+1]
		}
		sum = k.Mul(t, Number{Num: r.Add(sum.Num, r.Constant(r.Coefficient(f, i)))}, k.Pow(t, root, int64(e)))
	}
	return sum
}

// Fraction returns num/den, for polynomials in the parameters.
func (k *Field) Fraction(t *task.Task, num, den poly.Poly) Number {
	if k.IsAlgebraic() || den.IsZero() {
		return k.Mul(t, k.Whole(t, num), k.Inverse(t, k.Whole(t, den)))
	}
	num, den, _ = k.cancel(t, num, den)
	return k.Coprime(num, den)
}

// Coprime is Fraction for polynomials that the caller has shown to have no common factor.
func (k *Field) Coprime(num, den poly.Poly) Number {
	if num.IsZero() {
		return Number{}
	}
	r := k.Base
	a := Number{Num: r.Scale(num, new(big.Rat).Inv(r.Coefficient(den, 0)))}
	if !r.IsConstant(den) {
		a.den = r.Monic(den)
	}
	return a
}

// cancel divides f and g by their gcd, and returns that too.
func (k *Field) cancel(t *task.Task, f, g poly.Poly) (_, _, common poly.Poly) {
	r := k.Base
	if r.IsConstant(f) || r.IsConstant(g) {
		return f, g, r.One()
	}
	if common = factor.GCD(t, r, f, g); !r.IsConstant(common) {
		f, _ = r.Quotient(t, f, common)
		g, _ = r.Quotient(t, g, common)
	}
	return f, g, common
}

// Neg returns -a.
func (k *Field) Neg(a Number) Number { return Number{k.Base.Neg(a.Num), a.den} }

// Scale returns c*a.
func (k *Field) Scale(a Number, c *big.Rat) Number {
	if a.Num = k.Base.Scale(a.Num, c); a.IsZero() {
		return Number{}
	}
	return a
}

// Add returns a+b. Only a factor of both denominators can cancel (Henrici).
func (k *Field) Add(t *task.Task, a, b Number) Number {
	r := k.Base
	if a.IsWhole() && b.IsWhole() {
		return Number{Num: r.Add(a.Num, b.Num)}
	}
	c, d, common := k.cancel(t, k.Den(a), k.Den(b))
	num, common, _ := k.cancel(t, r.Add(r.Mul(t, a.Num, d), r.Mul(t, b.Num, c)), common)
	return k.Coprime(num, r.Product(t, c, d, common))
}

// Mul returns a*b.
func (k *Field) Mul(t *task.Task, a, b Number) Number {
	r := k.Base
	if a.IsWhole() && b.IsWhole() {
		return k.Whole(t, r.Mul(t, a.Num, b.Num))
	}
	f, d, _ := k.cancel(t, a.Num, k.Den(b))
	g, c, _ := k.cancel(t, b.Num, k.Den(a))
	return k.Coprime(r.Mul(t, f, g), r.Mul(t, c, d))
}

// Pow returns a^e, for e >= 0.
func (k *Field) Pow(t *task.Task, a Number, e int64) Number {
	r := k.Base
	if !k.IsAlgebraic() || e < 2 {
		return k.Coprime(r.Pow(t, a.Num, e), r.Pow(t, k.Den(a), e))
	}
	if words := k.Words(); words != nil {
		return k.OfWord(words.Pow(k.Word(a), uint64(e)))
	}
	half := k.Pow(t, a, e/2)
	poly.CheckBits(2 * half.Num.Bits())
	return k.Mul(t, k.Mul(t, half, half), k.Pow(t, a, e%2))
}

// Inverse returns 1/a. It fails for 0.
func (k *Field) Inverse(t *task.Task, a Number) Number {
	if a.IsZero() {
		task.Fail(ErrZero)
	}
	if !k.IsAlgebraic() {
		return k.Coprime(k.Den(a), a.Num)
	}
	return Number{Num: numberfield.Invert(t, k.Base.P, a.Num, k.Minimal)}
}
