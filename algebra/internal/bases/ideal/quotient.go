package ideal

import (
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/small"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Quotient returns I:J. For a module I, that is a module if J is an ideal, and an ideal if J is a module.
func (I *Ideal) Quotient(t *task.Task, J *Ideal) *Ideal {
	_, F, G := operands(t, I, J)
	defer t.Phase("quotient")()
	result := I.Ring
	if J.Ring.Shifts != nil {
		result = result.Free(nil).Graded()
	}
	r := result.Graded()
	if t.Route == task.Direct {
		return fromGraded(t, result, buchberger.Quotient(t, r, F, G))
	}
	if K, ok := ifSmall(t, r, func(a *small.Attempt) []poly.Poly { return a.Quotient(F, G) }, F, G); ok {
		return fromGraded(t, result, K)
	}
	return fromGraded(t, result, solve(t, quotientOperation(r, F, G)))
}

// quotientOperation is the paper's lemma on I:J: the candidate H has to satisfy H*J in I.
func quotientOperation(r *poly.Ring, F, G []poly.Poly) modular.Operation[none] {
	return membershipOperation(r, [][]poly.Poly{F, G},
		func(e modp.Engine, in []modp.Basis) modp.Basis { return e.Quotient(in[0], in[1]) },
		func(t *task.Task, H []poly.Poly) bool {
			return t.Test("the candidate times J lies in I", newOver(t, r, F).inQuotient(t, H, G))
		})
}

// DoubleQuotient returns I:(I:J).
func (I *Ideal) DoubleQuotient(t *task.Task, J *Ideal) *Ideal {
	if t.Route == task.Direct {
		return I.Quotient(t, I.Quotient(t, J))
	}
	r, F, G := operands(t, I, J)
	defer t.Phase("double quotient")()
	if K, ok := ifSmall(t, r, func(a *small.Attempt) []poly.Poly { return a.Quotient(F, a.Quotient(F, G)) }, F, G); ok {
		return fromGraded(t, I.Ring, K)
	}
	return fromGraded(t, I.Ring, solve(t, doubleQuotientOperation(t, r, F, J.Graded(t))))
}

// doubleQuotientOperation is the paper's theorem on I:(I:J). It lifts the inner
// ideal H with the result K, so that H reduces correctly at the witness prime.
// Then H is I:J by the lemma, and K is I:H by the lemma again.
//
// If K lies in J modulo the prime, a few elements of I:J serve for H: they bound
// I:(I:J) from above, and J lies in it anyway. The facts say whether that is so.
func doubleQuotientOperation(t *task.Task, r *poly.Ring, F []poly.Poly, J *Ideal) modular.Operation[bool] {
	G := generators(t, J)
	return modular.Operation[bool]{
		Ring: r, Inputs: [][]poly.Poly{F, G},
		Work: func(t *task.Task, p modular.Prime) modular.Image[bool] {
			e, I := engine(t, p), p.Inputs[0]
			H, basisOfJ := e.Quotient(I, p.Inputs[1]), e.Std(p.Inputs[1]).Basis
			inJ := func(K modp.Basis) bool { return e.Contains(basisOfJ, K) }
			K, used := e.QuotientUntil(I, e.Beyond(H, I), inJ)
			if inJ(K) {
				return modular.Image[bool]{Bases: []modp.Basis{used, K}, Facts: true}
			}
			return modular.Image[bool]{Bases: []modp.Basis{H, K}}
		},
		Final: func(t *task.Task, c modular.Candidate, witness modular.Image[bool]) bool {
			I, H, K := newOver(t, r, F), c.Bases[0], c.Bases[1]
			if witness.Facts {
				return t.Test("the inner elements times J lie in I", I.ProductsVanish(t, H, G)) &&
					t.Test("the candidate lies in J", J.Has(t, K...))
			}
			return t.Test("the inner candidate times J lies in I", I.inQuotient(t, H, G)) &&
				t.Test("the candidate times I:J lies in I", I.inQuotient(t, K, I.beyond(H)))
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
