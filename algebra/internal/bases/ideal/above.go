package ideal

import (
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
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
			return modular.Image[none]{Bases: []modp.Basis{work(t, p)}}
		},
		Final: func(t *task.Task, c modular.Candidate, _ modular.Image[none]) bool {
			free, proper := monomial.Independent(t, r.N, r.Leads(c.Bases[0]))
			return t.Test("the candidate has the right dimension", proper && len(free) == dim) && isBasisOver(t, r, c.Bases[0], gens)
		},
	}
}

// LikelyInQuotient guesses at elements of low degree in I:f that leave at most the dimension dim, as I:f does.
// I is under dp. Nothing is proven about them.
func (I *Ideal) LikelyInQuotient(t *task.Task, f poly.Poly, dim int) *Ideal {
	defer t.Phase("low degrees of a quotient")()
	return New(I.Ring, solve(t, membershipOperation(I.Ring, [][]poly.Poly{I.Basis(t), {f}},
		func(e modp.Engine, in []modp.Basis) modp.Basis { return e.LowQuotient(in[0], in[1][0], dim) },
		func(*task.Task, []poly.Poly) bool { return true }))...)
}
