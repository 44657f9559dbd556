package presented

import (
	"maps"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/determinant"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// Factors and gcds are those of the polynomials, whatever the ordering and the relations. Free
// parameters are more variables, and by Gauss's lemma only the factors in them alone are units.

// Power is Base^Exp.
type Power struct {
	Base Poly
	Exp  int
}

// flat returns the ring under a global ordering and with no relations.
func (r *Ring) flat() *Ring {
	if r.IsGlobal() {
		return NewRing(r.Ring)
	}
	return r.global()
}

// GCD returns the normalized greatest common divisor of f and g.
func (r *Ring) GCD(t *task.Task, f, g Poly) Poly {
	s := r.flat()
	f, g = s.Convert(t, r.Ring, f), s.Convert(t, r.Ring, g)
	if r.Field.IsAlgebraic() {
		f = s.algebraicGCD(t.Quiet(), f, g)
	} else {
		f = s.Down(t, factor.GCD(t, s.Up, s.Cleared(t, f), s.Cleared(t, g)))
	}
	return r.Normalize(t, r.Convert(t, s.Ring, f))
}

// algebraicGCD divides f by the generator of (f):g.
func (r *Ring) algebraicGCD(t *task.Task, f, g Poly) Poly {
	if f.IsZero() {
		return g
	}
	I := New(r, f)
	cofactor := I.Apply(t, (*ideal.Ideal).Quotient, New(r, I.Reduce(t, g)...)).Gens[0]
	common, _ := r.Quotient(t, f, cofactor)
	return common
}

// Factor returns the irreducible factors of f, normalized and in rising order.
func (r *Ring) Factor(t *task.Task, f Poly) []Power {
	powers := r.factorBy(t, f, factor.Factor)
	slices.SortFunc(powers, func(a, b Power) int { return r.Compare(a.Base, b.Base) })
	return powers
}

// Squarefree returns, for each multiplicity in f from the least up, the normalized product of the factors that have it.
func (r *Ring) Squarefree(t *task.Task, f Poly) (powers []Power) {
	products := map[int]Poly{}
	for _, p := range r.factorBy(t, f, factor.Squarefree) {
		if before, ok := products[p.Exp]; ok {
			p.Base = r.Normalize(t, r.Mul(t, before, p.Base))
		}
		products[p.Exp] = p.Base
	}
	for _, e := range slices.Sorted(maps.Keys(products)) {
		powers = append(powers, Power{products[e], e})
	}
	return powers
}

// factorBy splits f upstairs by the given method, or over an algebraic extension into irreducibles.
func (r *Ring) factorBy(t *task.Task, f Poly, split func(*task.Task, *poly.Ring, poly.Poly) []factor.Power) (powers []Power) {
	s := r.flat()
	switch f = s.Convert(t, r.Ring, f); {
	case s.IsConstant(f):
	case r.Field.IsAlgebraic():
		t = t.Quiet().With(func(o *task.Options) { o.Probabilistic = false })
		for _, g := range s.algebraicFactors(t, f, 0) {
			p := Power{Base: g}
			for q, exact := s.Quotient(t, f, g); exact; q, exact = s.Quotient(t, f, g) {
				f, p.Exp = q, p.Exp+1
			}
			powers = append(powers, p)
		}
	default:
		for _, p := range split(t, s.Up, s.Cleared(t, f)) {
			if g := s.Down(t, p.Base); !s.IsConstant(g) {
				powers = append(powers, Power{g, p.Exp})
			}
		}
	}
	for i, p := range powers {
		powers[i].Base = r.Normalize(t, r.Convert(t, s.Ring, p.Base))
	}
	return powers
}

// algebraicFactors returns the distinct irreducible factors of f over K = k(a) (Trager 1976).
//
// The norm of an irreducible polynomial is a power of an irreducible one over k. So each factor
// of f divides just one factor n of its norm, and their product g is irreducible if its norm is n
// itself. Otherwise g holds conjugates, which moving the variables mostly takes apart.
func (r *Ring) algebraicFactors(t *task.Task, f Poly, tries int) (factors []Poly) {
	const patience = 5 // a small field may have no move that helps
	switch {
	case r.Degree(f) == 1:
		return []Poly{f}
	case tries == patience:
		return fieldpoly.Each(New(r, f).MinimalPrimes(t), func(P *Ideal) Poly { return P.Gens[0] })
	}
	norm := determinant.Resultant(t, r.Up, r.Times(r.Field.Minimal, nil), r.Cleared(t, f), r.N)
	for _, n := range factor.Irreducibles(t, r.Up, norm) {
		g := r.algebraicGCD(t, f, r.Down(t, n))
		if r.Degree(g)*int64(r.Field.Degree()) == r.Up.Degree(n) {
			factors = append(factors, g)
			continue
		}
		there, back := r.translation(t, tries)
		for _, h := range r.algebraicFactors(t, there.Apply(t, g), tries+1) {
			factors = append(factors, back.Apply(t, h))
		}
	}
	return factors
}

// translation returns a move of the variables by small random multiples of powers of the root, and its inverse.
func (r *Ring) translation(t *task.Task, tries int) (there, back *fieldpoly.Substitution) {
	root := r.Var(r.N)
	var plus, minus []Poly
	for v := range r.N {
		by := r.Pow(t, root, 1+t.Rand().Int64N(int64(1+tries)))
		by = r.Mul(t, by, r.Down(t, r.Up.Constant(big.NewRat(1+t.Rand().Int64N(int64(2+2*tries)), 1))))
		plus, minus = append(plus, r.Add(t, r.Var(v), by)), append(minus, r.Sub(t, r.Var(v), by))
	}
	return r.Substitution(t, r.Ring, append(plus, root)), r.Substitution(t, r.Ring, append(minus, root))
}
