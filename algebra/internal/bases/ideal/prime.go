package ideal

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// SaturatedPrime returns the ideal of gens with some polynomials inverted, under dp. The caller has
// shown that to be prime, and of that dimension. All are nonzero and normalized.
func SaturatedPrime(t *task.Task, r *poly.Ring, gens, inverted []poly.Poly, dim int) *Ideal {
	defer t.Phase("basis of a prime")()
	return FromBasis(t, r, solve(t, primeOperation(r, gens, inverted, dim)))
}

// primeOperation needs no basis of the generators over Q. The inverted polynomials divide no zero modulo the
// witness, and so none modulo a Groebner basis that reduces to it. If the generators lie in that,
// so does the prime, and an ideal over a prime that has its dimension is that prime.
func primeOperation(r *poly.Ring, gens, inverted []poly.Poly, dim int) modular.Operation[none] {
	inverted = slices.SortedStableFunc(slices.Values(inverted), func(f, g poly.Poly) int { return f.Len()*int(r.Degree(f)) - g.Len()*int(r.Degree(g)) })
	return modular.Operation[none]{
		Ring: r, Inputs: [][]poly.Poly{gens, inverted},
		Work: func(t *task.Task, p modular.Prime) modular.Image[none] {
			e := engine(t, p)
			P := e.Std(p.Inputs[0]).Basis
			for _, f := range p.Inputs[1] {
				P = e.Saturate(P, []trace.Poly{f})
			}
			return modular.Image[none]{Bases: []modp.Basis{P}}
		},
		Final: func(t *task.Task, c modular.Candidate, _ modular.Image[none]) bool {
			H := exact.NewReducer(t, r, c.Bases[0])
			free, proper := monomial.Independent(t, r.N, r.Leads(c.Bases[0]))
			return t.Test("the candidate has the prime's dimension", proper && len(free) == dim) &&
				t.Test("the generators reduce to 0 by the candidate", H.Vanish(t, gens)) &&
				t.Test("the candidate's S-polynomials reduce to 0", H.IsBasis(t))
		},
	}
}
