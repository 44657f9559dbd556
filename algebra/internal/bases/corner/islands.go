package corner

import (
	"cmp"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// An island is a few of the variables, with generators in those alone that have a finite colength there. The ideal then holds all
// monomials in them from the island's own height on, which lies far below the cut if there are many islands, as in the gradient of a sum
// in separate variables. As reducers, those monomials end the chains that would else branch all the way up to the cut.

// islandMonomials returns those monomials, which certainly lie in the ideal. No cut is tried that passes the given one.
func islandMonomials(t *task.Task, r *poly.Ring, gens []poly.Poly, cut int64) (monos []poly.Poly) {
	const most = 1000 // for one island
	w := weights(r)
	if slices.Min(w) == 0 {
		return nil
	}
	t = t.Quiet().Proving()
	for _, vars := range islands(r, gens) {
		s := poly.NewRing(r.P, len(vars), monomial.WeightedRevLex(0, negated(poly.Gather(w, vars))), nil)
		var own []poly.Poly
		for _, f := range within(r, gens, vars) {
			own = append(own, s.Map(t, r, f, func(dst, src monomial.Mono) bool { copy(dst, poly.Gather(src, vars)); return true }))
		}
		search := NewSearch(s, own)
		for search.Open() && !search.Stuck() && search.cut < cut {
			search.Step(t)
		}
		if !search.Found() {
			continue
		}
		for _, m := range rim(weights(s), Height(t, s, s.Leads(search.Basis(t))), most) {
			monos = append(monos, r.Rename(t, s, s.Monomial(m), vars))
		}
	}
	return monos
}

// islands returns disjoint sets of at most half of the variables, in which alone there are at least as many generators.
// They grow from the generators with the fewest variables.
func islands(r *poly.Ring, gens []poly.Poly) (sets [][]int) {
	var supports [][]int
	for _, f := range gens {
		supports = append(supports, r.Degrees(f).Support())
	}
	slices.SortStableFunc(supports, func(a, b []int) int { return cmp.Compare(len(a), len(b)) })
	isIsland := func(vars []int) bool { return len(within(r, gens, vars)) >= len(vars) }
	for _, vars := range supports {
		meets := func(set []int) bool {
			return slices.ContainsFunc(set, func(v int) bool { return slices.Contains(vars, v) })
		}
		if slices.ContainsFunc(sets, func(set []int) bool { return meets(set) && isIsland(set) }) {
			continue
		}
		union := slices.Clone(vars)
		for _, set := range sets {
			if meets(set) {
				union = append(union, set...)
			}
		}
		slices.Sort(union)
		if union = slices.Compact(union); len(union) > 0 && 2*len(union) <= r.N {
			sets = append(slices.DeleteFunc(sets, meets), union)
		}
	}
	return slices.DeleteFunc(sets, func(set []int) bool { return !isIsland(set) })
}

// within returns the generators that have no other variables than vars.
func within(r *poly.Ring, gens []poly.Poly, vars []int) []poly.Poly {
	return slices.DeleteFunc(slices.Clone(gens), func(f poly.Poly) bool {
		return slices.ContainsFunc(r.Degrees(f).Support(), func(v int) bool { return !slices.Contains(vars, v) })
	})
}

// rim returns the minimal monomials whose degrees reach the height, or nil if there may be more than the most.
func rim(w []int64, height int64, most int) (monos []monomial.Mono) {
	m := make(monomial.Mono, len(w))
	var fill func(v int, left, least int64)
	fill = func(v int, left, least int64) { // least is the lowest weight that occurs so far
		switch {
		case left <= 0 && left+least > 0:
			monos = append(monos, slices.Clone(m))
		case left <= 0 || v == len(w):
		case v == len(w)-1:
			m[v], most = int32((left+w[v]-1)/w[v]), most-1
			fill(v+1, left-int64(m[v])*w[v], min(least, w[v]))
			m[v] = 0
		default:
			fill(v+1, left, least)
			for m[v] = 1; int64(m[v]-1)*w[v] < left && most >= 0; m[v]++ {
				fill(v+1, left-int64(m[v])*w[v], min(least, w[v]))
			}
			m[v] = 0
		}
	}
	if fill(0, height, height); most < 0 {
		return nil
	}
	return monos
}
