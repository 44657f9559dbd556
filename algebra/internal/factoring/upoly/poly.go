// Package upoly is dense univariate polynomials over a finite field.
package upoly

import (
	"slices"

	"diq/algebra/internal/factoring/binary"
	"diq/algebra/internal/factoring/gf"
	"diq/algebra/internal/task"
)

// Poly lists coefficients from the constant one up. The last is not zero.
type Poly []uint64

// Ring is F[x] within a task. Its methods leave their arguments unchanged.
type Ring struct {
	T *task.Task
	F *gf.Field
}

// Trim returns the polynomial with the coefficients a.
func Trim(a []uint64) Poly {
	for len(a) > 0 && a[len(a)-1] == 0 {
		a = a[:len(a)-1]
	}
	return a
}

// Degree returns the degree, and -1 for zero.
func (a Poly) Degree() int { return len(a) - 1 }

// Lead returns the leading coefficient of a nonzero polynomial.
func (a Poly) Lead() uint64 { return a[len(a)-1] }

// Coef returns the coefficient of x^i.
func (a Poly) Coef(i int) uint64 {
	if i < len(a) {
		return a[i]
	}
	return 0
}

// AddMul returns a+c*b.
func (r Ring) AddMul(a, b Poly, c uint64) Poly {
	sum := make(Poly, max(len(a), len(b)))
	copy(sum, a)
	r.F.AddMul(sum, b, c)
	return Trim(sum)
}

// Add returns a+b.
func (r Ring) Add(a, b Poly) Poly { return r.AddMul(a, b, 1) }

// Sub returns a-b.
func (r Ring) Sub(a, b Poly) Poly { return r.AddMul(a, b, r.F.P-1) }

// Monic returns a nonzero a divided by its leading coefficient.
func (r Ring) Monic(a Poly) Poly { return r.F.Scaled(a, r.F.Inv(a.Lead())) }

// Derivative returns a'.
func (r Ring) Derivative(a Poly) Poly {
	var d Poly
	for i := 1; i < len(a); i++ {
		d = append(d, r.F.Mul(a[i], uint64(i)%r.F.P))
	}
	return Trim(d)
}

// Eval returns a(x).
func (r Ring) Eval(a Poly, x uint64) (value uint64) {
	for _, c := range slices.Backward(a) {
		value = r.F.Add(r.F.Mul(value, x), c)
	}
	return value
}

// DivRem returns the quotient and remainder of a by a nonzero b.
func (r Ring) DivRem(a, b Poly) (quotient, remainder Poly) {
	return r.divide(slices.Clone(a), b)
}

// divide is DivRem in the space of a.
func (r Ring) divide(a, b Poly) (quotient, remainder Poly) {
	d := b.Degree()
	if len(a) <= d {
		return nil, a
	}
	inverse := r.F.Inv(b.Lead())
	for i := a.Degree(); i >= d; i-- {
		if a[i] != 0 {
			r.T.Check()
			a[i] = r.F.Mul(a[i], inverse)
			r.F.AddMul(a[i-d:], b[:d], r.F.Neg(a[i]))
		}
	}
	return a[d:], Trim(a[:d:d])
}

// Quo returns the quotient of a by a nonzero b.
func (r Ring) Quo(a, b Poly) Poly {
	q, _ := r.DivRem(a, b)
	return q
}

// Rem returns the remainder of a by a nonzero b.
func (r Ring) Rem(a, b Poly) Poly {
	_, rem := r.DivRem(a, b)
	return rem
}

// GCD returns the monic gcd of a and b, which are not both zero.
func (r Ring) GCD(a, b Poly) Poly {
	if r.F.Q == 2 {
		return binary.GCD(r.T, binary.Pack(a), binary.Pack(b)).Coefficients()
	}
	a, b = slices.Clone(a), slices.Clone(b)
	for len(b) > 0 {
		_, rem := r.divide(a, b)
		a, b = b, rem
	}
	return r.Monic(a)
}

// IsSeparable reports whether a nonzero a has no multiple root.
func (r Ring) IsSeparable(a Poly) bool { return r.GCD(a, r.Derivative(a)).Degree() == 0 }

// InvMod returns 1/a modulo m, and whether there is one.
func (r Ring) InvMod(a, m Poly) (Poly, bool) {
	r0, r1 := slices.Clone(m), r.Rem(a, m)
	s0, s1 := Poly(nil), Poly{1}
	for len(r1) > 1 {
		q, rem := r.divide(r0, r1)
		r0, r1 = r1, rem
		s0, s1 = s1, r.Sub(s0, r.Mul(q, s1))
	}
	if len(r1) == 0 {
		return nil, false
	}
	return r.F.Scaled(s1, r.F.Inv(r1[0])), true
}

// Product returns the product of the factors.
func (r Ring) Product(factors []Poly) Poly {
	switch n := len(factors); n {
	case 0:
		return Poly{1}
	case 1:
		return factors[0]
	default:
		return r.Mul(r.Product(factors[:n/2]), r.Product(factors[n/2:]))
	}
}

// Products returns for each group of indices the product of those factors.
func (r Ring) Products(factors []Poly, groups [][]int) []Poly {
	products := make([]Poly, len(groups))
	for k, group := range groups {
		members := make([]Poly, len(group))
		for j, i := range group {
			members[j] = factors[i]
		}
		products[k] = r.Product(members)
	}
	return products
}
