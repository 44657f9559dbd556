package ideal

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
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
			return t.Test("the candidate lies in I, and is free of the variables", free && holdsEliminated(t, r, F, H))
		})
}

// holdsEliminated reports whether H lies in the ideal of the basis F. To reduce one polynomial of a high degree
// at once may take most monomials up to it. With a finite staircase, Horner's rule stays next to that.
func holdsEliminated(t *task.Task, r *poly.Ring, F, H []poly.Poly) bool {
	const manyMonomials = 20 // bits
	reducer := exact.NewReducer(t, r, F)
	if len(H) != 1 || new(big.Int).Binomial(r.Degree(H[0])+int64(r.N), int64(r.N)).BitLen() <= manyMonomials || !monomial.Finite(r.N, r.Leads(F)) {
		return reducer.Vanish(t, H)
	}
	degrees := r.Degrees(H[0])
	v := slices.Index(degrees, slices.Max(degrees))
	var rest poly.Poly
	parts := append(r.Split(H[0], v), poly.Part{})
	for i, part := range parts[:len(parts)-1] {
		power := r.Pow(t, r.Var(v), int64(part.Exponent-parts[i+1].Exponent))
		rest = reducer.Remainders(t, []poly.Poly{r.Mul(t, r.Add(rest, part.Coefficient), power)})[0]
	}
	return rest.IsZero()
}
