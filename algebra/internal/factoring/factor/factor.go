// Package factor finds gcds, squarefree parts and irreducible factors of
// polynomials over Q and F_p. Its general methods also serve extensions of F_p.
//
// Random images suggest each result and bound it from one side: a gcd's degree,
// or the number of factors. Exact division or multiplication then shows that the
// bound is met. So bad luck costs time and never changes an answer.
package factor

import (
	"slices"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Power is Base^Exp.
type Power struct {
	Base poly.Poly
	Exp  int
}

// ring is a polynomial ring within a task. Its methods call a polynomial plain if
// it is normalized, not constant, and divisible by no variable.
type ring struct {
	*poly.Ring
	t *task.Task
	// over is nil for a prime field. Of the ways in, only irreducibles and modularGCD serve an extension.
	over *Extension
}

// Factor returns the irreducible factors of f, normalized and in rising order.
// A constant has none, and nor has 0.
func Factor(t *task.Task, r *poly.Ring, f poly.Poly) []Power {
	s := ring{Ring: r, t: t}
	factors, f := s.variables(f)
	primes, f := s.linearFactors(f)
	if s.indecomposable(f) {
		primes, f = append(primes, f), r.One()
	}
	for _, g := range primes {
		factors = append(factors, Power{g, 1})
	}
	for _, part := range s.squarefree(f) {
		for _, g := range s.irreducibles(part.Base) {
			factors = append(factors, Power{g, part.Exp})
		}
	}
	slices.SortFunc(factors, func(a, b Power) int { return r.Compare(a.Base, b.Base) })
	return factors
}

// variables returns the powers of variables in f, and the normalized rest.
func (r ring) variables(f poly.Poly) (powers []Power, rest poly.Poly) {
	m, rest := r.strip(f)
	for _, v := range m.Support() {
		powers = append(powers, Power{r.Var(v), int(m[v])})
	}
	return powers, rest
}

// linearFactors takes out of a plain or constant f its factors in the variables in
// which it has degree 1. For a*x+b is gcd(a, b) times an irreducible polynomial.
func (r ring) linearFactors(f poly.Poly) (primes []poly.Poly, rest poly.Poly) {
	for {
		v := r.linearVariable(f)
		if v < 0 {
			return primes, f
		}
		parts := r.Split(f, v)
		content, a, b := r.cofactors(parts[0].Coefficient, parts[1].Coefficient)
		if !r.IsConstant(content) {
			f = r.Normalize(r.Add(r.Mul(r.t, a, r.Var(v)), b))
		}
		primes, f = append(primes, f), content
	}
}

// linearVariable returns the variable of degree 1 with the shortest coefficient, or -1.
func (r ring) linearVariable(f poly.Poly) int {
	best, fewest := -1, f.Len()
	for v, d := range r.Degrees(f) {
		if d != 1 {
			continue
		}
		r.t.Check()
		with := 0
		for i := range f.Len() {
			with += int(r.Mono(f, i)[v])
		}
		if n := min(with, f.Len()-with); n < fewest {
			best, fewest = v, n
		}
	}
	return best
}

// irreducibles returns the factors of a plain squarefree f.
func (r ring) irreducibles(f poly.Poly) []poly.Poly {
	if r.over != nil {
		return r.general(f)
	}
	primes, f := r.linearFactors(f)
	if r.IsConstant(f) {
		return primes
	}
	for _, route := range []func(poly.Poly) []poly.Poly{r.collinear, r.homogeneous, r.cyclotomic, r.inflated} {
		if factors := route(f); factors != nil {
			return append(primes, factors...)
		}
	}
	return append(primes, r.general(f)...)
}

// Irreducibles returns the distinct irreducible factors of the nonzero f, simplest first.
func Irreducibles(t *task.Task, r *poly.Ring, f poly.Poly) []poly.Poly {
	var bases []poly.Poly
	switch r.Degree(f) {
	case 0:
	case 1:
		bases = []poly.Poly{f}
	default:
		for _, power := range Factor(t, r, f) {
			bases = append(bases, power.Base)
		}
	}
	return r.Distinct(bases)
}

// IsIrreducible reports whether f is, given its Irreducibles.
func IsIrreducible(r *poly.Ring, f poly.Poly, factors []poly.Poly) bool {
	return len(factors) == 1 && r.Degree(factors[0]) == r.Degree(f)
}
