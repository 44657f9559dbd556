package ideal

import (
	"slices"

	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/small"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Eliminate returns the ideal of the elements of I that are free of the given variables.
func (I *Ideal) Eliminate(t *task.Task, vars []int) *Ideal {
	J := I.Graded(t)
	defer t.Phase("elimination")()
	if t.Route == task.Direct {
		return fromGraded(t, I.Ring, buchberger.Eliminate(t, J.Ring, J.Gens, vars))
	}
	if K, ok := ifSmall(t, J.Ring, func(a *small.Attempt) []poly.Poly { return a.Eliminate(J.Gens, vars) }, J.Gens); ok {
		return fromGraded(t, I.Ring, K)
	}
	return fromGraded(t, I.Ring, solve(t, eliminationOperation(J.Ring, J.Basis(t.Quiet()), vars)))
}

func eliminationOperation(r *poly.Ring, F []poly.Poly, vars []int) modular.Operation[none] {
	return membershipOperation(r, [][]poly.Poly{F},
		func(e modp.Engine, in []modp.Basis) modp.Basis { return e.Eliminate(in[0], vars) },
		func(t *task.Task, H []poly.Poly) bool {
			free := !slices.ContainsFunc(H, func(h poly.Poly) bool { return slices.Max(append(poly.Gather(r.Degrees(h), vars), 0)) > 0 })
			return t.Test("the candidate lies in I, and is free of the variables", free && exact.NewReducer(t, r, F).Vanish(t, H))
		})
}
