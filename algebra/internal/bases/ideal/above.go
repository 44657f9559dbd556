package ideal

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/small"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Above returns an ideal of that dimension, under dp, that holds gens and whose basis reduces to the result
// of some work modulo a prime. The work gets the images of the inputs. All are nonzero and normalized.
//
// Nothing that the work makes on its way is lifted. Such an ideal is flat at the prime, so each of its associated
// primes goes to some of the result's: it is unmixed if that is, and has no zero divisor that the result lacks.
func Above(t *task.Task, r *poly.Ring, gens []poly.Poly, dim int, work func(*task.Task, modular.Prime) modp.Basis, inputs ...[]poly.Poly) *Ideal {
	return FromBasis(t, r, solve(t, aboveOperation(r, gens, dim, work, inputs)))
}

func aboveOperation(r *poly.Ring, gens []poly.Poly, dim int, work func(*task.Task, modular.Prime) modp.Basis, inputs [][]poly.Poly) modular.Operation[none] {
	return modular.Operation[none]{
		Ring: r, Inputs: inputs,
		Work: func(t *task.Task, p modular.Prime) modular.Image[none] {
			return imageOf(work(t, p))
		},
		Final: func(t *task.Task, c modular.Candidate, _ modular.Image[none]) bool {
			free, proper := monomial.Independent(t, r.N, r.Leads(c.Bases[0]))
			return t.Test("the candidate has the right dimension", proper && len(free) == dim) && isBasisOver(t, r, c.Bases[0], gens)
		},
	}
}

// SaturatedPrime returns the ideal of gens with some polynomials inverted, under dp. The caller has
// shown that to be prime, and of that dimension. All are nonzero and normalized.
func SaturatedPrime(t *task.Task, r *poly.Ring, gens, inverted []poly.Poly, dim int) *Ideal {
	defer t.Phase("basis of a prime")()
	if P, ok := ifSmall(t, r, func(a *small.Attempt) []poly.Poly {
		P := a.Basis(gens)
		for i := range inverted {
			P = a.Saturate(P, inverted[i:i+1])
		}
		return P
	}, gens, inverted); ok {
		return FromBasis(t, r, P)
	}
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
