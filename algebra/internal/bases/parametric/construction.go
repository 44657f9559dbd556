package parametric

import (
	"cmp"
	"slices"

	"diq/algebra/internal/arith/monomial"
)

// constructionOrder returns an ordering under which a nearly triangular system, such as a construction
// in geometry, is nearly a basis. It gathers variables until as many equations have no others, makes
// them a block above the earlier ones, and goes on with the rest.
func constructionOrder(n int, gens []vector) (order monomial.Order, blocks int) {
	var open [][]int // each equation's variables that are in no block
	for _, f := range gens {
		degrees := make(monomial.Mono, n)
		for _, a := range f {
			degrees = degrees.LCM(a.mono)
		}
		open = append(open, degrees.Support())
	}
	var block []int
	for settled := 0; ; {
		if open = slices.DeleteFunc(open, func(vars []int) bool { return len(vars) == 0 }); len(open) == 0 {
			return slices.Concat(blockOrder(n, block), order, monomial.DegRevLex(0, n)), blocks + min(len(block), 1)
		}
		next, count := tightest(open)
		for i, vars := range open {
			open[i] = slices.DeleteFunc(vars, func(v int) bool { return slices.Contains(next, v) })
		}
		if block, settled = append(block, next...), settled+count; settled >= len(block) {
			order, blocks, block, settled = append(blockOrder(n, block), order...), blocks+1, nil, 0
		}
	}
}

// tightest returns the set that leaves the least freedom, and how many of the sets lie in it.
func tightest(sets [][]int) (best []int, within int) {
	for _, set := range sets {
		count := 0
		for _, other := range sets {
			if !slices.ContainsFunc(other, func(v int) bool { return !slices.Contains(set, v) }) {
				count++
			}
		}
		if best == nil || cmp.Or(len(set)-count-len(best)+within, len(set)-len(best)) < 0 {
			best, within = slices.Clone(set), count
		}
	}
	return best, within
}

// blockOrder is dp on some of n variables.
func blockOrder(n int, block []int) monomial.Order {
	if len(block) == 0 {
		return nil
	}
	order := monomial.Order{monomial.Weighted(0, make([]int64, n))}
	for _, v := range slices.Backward(slices.Sorted(slices.Values(block))) {
		order[0].Weights[v], order = 1, append(order, monomial.Rule{Kind: monomial.ByRevLex, From: v, To: v + 1})
	}
	return order[:len(block)]
}
