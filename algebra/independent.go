package algebra

import (
	"cmp"
	"context"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/task"
)

// IndependentSet returns as many variables as I's dimension, counted from 0, such
// that no leading monomial of I is in them alone. It is the first of
// [Ideal.IndependentSets], and empty for the whole ring.
func (I *Ideal) IndependentSet(ctx context.Context) ([]int, error) {
	return run(ctx, func(t *task.Task) []int {
		r, leads := I.ring.ring, I.ideal.Leads(t)
		best, _ := monomial.Independent(t, r.N, leads)
		used := make(monomial.Mono, r.N)
		for _, m := range leads {
			used = used.LCM(m)
		}
		for _, v := range slices.Backward(used.Support()) {
			barred, set := append(slices.Clip(leads), r.Lead(r.Var(v))), best
			if slices.Contains(best, v) {
				set, _ = monomial.Independent(t, r.N, barred)
			}
			if len(set) == len(best) {
				leads, best = barred, set
			}
		}
		return best
	})
}

// IndependentSets returns all the largest sets of variables in which no leading
// monomial of I lies, and with anySize also the smaller ones that cannot be
// enlarged. Among sets of one size, those that avoid late variables come first.
func (I *Ideal) IndependentSets(ctx context.Context, anySize bool) ([][]int, error) {
	return run(ctx, func(t *task.Task) [][]int {
		sets := monomial.AllIndependent(t, I.ring.ring.N, I.ideal.Leads(t), anySize)
		slices.SortFunc(sets, func(a, b []int) int {
			t.Check()
			order := len(b) - len(a)
			for i := len(a) - 1; i >= 0 && order == 0; i-- {
				order = cmp.Compare(a[i], b[i])
			}
			return order
		})
		return sets
	})
}
