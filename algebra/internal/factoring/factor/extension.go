package factor

import (
	"diq/algebra/internal/factoring/gf"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Extension is the polynomials over a finite field F_p(a), with the exact arithmetic that proves
// their gcds and factors. The last variable of the ring is a, which its ordering compares last.
// Polynomials lie below the degree of a, and count as normalized if they are monic over the field.
type Extension struct {
	Ring      *poly.Ring
	Minimal   poly.Poly // monic and irreducible, in one variable
	Normalize func(f poly.Poly) poly.Poly
	Quotient  func(f, g poly.Poly) (poly.Poly, bool)
	GCD       func(f, g poly.Poly) poly.Poly
}

// FieldSize returns p^d, or 0 if that is no size of a field for an Extension.
func FieldSize(p uint64, d int) uint64 {
	q := uint64(1)
	for range d {
		if p == 0 || q > gf.MaxExtension/p {
			return 0
		}
		q *= p
	}
	return q
}

// PlainGCD returns the normalized gcd of f and g, which are not constant, and divisible by no variable.
func (e *Extension) PlainGCD(t *task.Task, f, g poly.Poly) poly.Poly {
	if f.Len() > g.Len() {
		f, g = g, f
	}
	h, _, _ := ring{e.Ring, t, e}.modularGCD(e.Normalize(f), e.Normalize(g))
	return h
}

// Irreducibles returns the factors of a squarefree f, which is not constant, and divisible by no variable.
func (e *Extension) Irreducibles(t *task.Task, f poly.Poly) []poly.Poly {
	return ring{e.Ring, t, e}.irreducibles(e.Normalize(f))
}

// base returns a minimal polynomial of the finite field of the coefficients, and its size.
func (r ring) base() (upoly.Poly, uint64) {
	if r.over == nil {
		return upoly.Poly{0, 1}, r.P
	}
	m := r.Dense(r.InLast(r.over.Minimal), r.N-1)
	return m, FieldSize(r.P, len(m)-1)
}

// packed returns f with one term for each monomial over the field, whose coefficient is written
// as gf.Subfield says. That is no residue, so no arithmetic applies to the result.
func (r ring) packed(f poly.Poly) (g poly.Poly) {
	if r.over == nil {
		return f
	}
	for from, to := 0, 0; from < f.Len(); from = to {
		to = r.EndOfRun(f, from)
		var c uint64
		for i := from; i < to; i++ {
			c += f.Mod[i] * FieldSize(r.P, int(r.Mono(f, i)[r.N-1]))
		}
		g.Exp, g.Mod = append(append(g.Exp, r.Mono(f, from)[:r.N-1]...), 0), append(g.Mod, c)
	}
	return g
}

// unpacked inverts packed, but for the order of the terms.
func (r ring) unpacked(g poly.Poly) (f poly.Poly) {
	if r.over == nil {
		return g
	}
	for i, c := range g.Mod {
		for e := int32(0); c > 0; e, c = e+1, c/r.P {
			f.Exp, f.Mod = append(append(f.Exp, r.Mono(g, i)[:r.N-1]...), e), append(f.Mod, c%r.P)
		}
	}
	return f
}

// plain returns f normalized, and less its monomial factor.
func (r ring) plain(f poly.Poly) poly.Poly {
	if _, f = r.strip(f); r.over != nil {
		return r.over.Normalize(f)
	}
	return f
}

func (r ring) gcd(f, g poly.Poly) poly.Poly {
	if r.over == nil {
		return GCD(r.t, r.Ring, f, g)
	}
	return r.over.GCD(f, g)
}

func (r ring) multiply(fs []poly.Poly) poly.Poly {
	if r.over == nil {
		return r.Product(r.t, fs...)
	}
	product := r.One()
	for _, f := range fs {
		product = r.Lower(r.t, r.Mul(r.t, product, f), r.over.Minimal)
	}
	return product
}
