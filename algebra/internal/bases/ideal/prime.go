package ideal

import (
	"slices"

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
	return aboveOperation(r, gens, dim, func(t *task.Task, p modular.Prime) modp.Basis {
		e, inverted := engine(t, p), append(slices.Clip(p.Inputs[1]), trace.Unit(p.Ring))
		P := e.StdSaturated(p.Inputs[0], inverted[0])
		for _, f := range inverted[1:] {
			P = e.Saturate(P, []trace.Poly{f})
		}
		return P
	}, [][]poly.Poly{gens, inverted})
}
