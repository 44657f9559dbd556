package buchberger

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// The operations here take generators in a ring under dp and return reduced bases.

// Eliminate returns the part of the ideal that is free of the given variables.
func Eliminate(t *task.Task, r *poly.Ring, gens []poly.Poly, vars []int) []poly.Poly {
	w := monomial.Marks(r.N, vars)
	s := r.WithOrder(append(monomial.Order{monomial.Weighted(0, w)}, r.Order...))
	basis, _ := Basis(t.Quiet(), s, s.ConvertAll(t, r, gens), Unlimited)
	return slices.DeleteFunc(basis, func(f poly.Poly) bool { return s.Lead(f).Weight(w) > 0 })
}

// withExtra eliminates a new variable u from the ideal that build makes of it.
func withExtra(t *task.Task, r *poly.Ring, build func(s *poly.Ring, u poly.Poly) []poly.Poly) []poly.Poly {
	s := r.Wider(r.N+1, slices.Concat(r.Order, monomial.Lex(r.N, r.N+1)))
	return r.ConvertAll(t, s, Eliminate(t, s, build(s, s.Var(r.N)), []int{r.N}))
}

// Intersect eliminates u from u*I + (1-u)*J.
func Intersect(t *task.Task, r *poly.Ring, I, J []poly.Poly) []poly.Poly {
	return withExtra(t, r, func(s *poly.Ring, u poly.Poly) []poly.Poly {
		times := func(fs []poly.Poly, c poly.Poly) []poly.Poly {
			return poly.Each(fs, func(f poly.Poly) poly.Poly { return s.Mul(t, c, s.Convert(t, r, f)) })
		}
		return append(times(I, u), times(J, s.Sub(s.One(), u))...)
	})
}

// Quotient intersects the ideals I:g = (I meet (g))/g, for g in J.
func Quotient(t *task.Task, r *poly.Ring, I, J []poly.Poly) []poly.Poly {
	return intersectOver(t, r, J, func(g poly.Poly) []poly.Poly {
		return poly.Each(Intersect(t, r, I, r.Multiples(g)), func(f poly.Poly) poly.Poly {
			q, _ := r.Quotient(t, f, g)
			return q
		})
	})
}

// Saturate intersects the ideals I:g^inf, for g in J: each eliminates u from I + (1-u*g).
func Saturate(t *task.Task, r *poly.Ring, I, J []poly.Poly) []poly.Poly {
	return intersectOver(t, r, J, func(g poly.Poly) []poly.Poly {
		return withExtra(t, r, func(s *poly.Ring, u poly.Poly) []poly.Poly {
			return append(s.ConvertAll(t, r, I), s.Multiples(s.Sub(s.One(), s.Mul(t, u, s.Convert(t, r, g))))...)
		})
	})
}

func intersectOver(t *task.Task, r *poly.Ring, J []poly.Poly, part func(g poly.Poly) []poly.Poly) []poly.Poly {
	result := slices.SortedFunc(slices.Values(r.Units()), r.Compare)
	for i, g := range poly.Nonzero(J) {
		if i == 0 {
			result, _ = Basis(t.Quiet(), r, part(g), Unlimited)
		} else {
			result = Intersect(t, r, result, part(g))
		}
	}
	return result
}
