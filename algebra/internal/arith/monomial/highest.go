package monomial

import (
	"slices"

	"diq/algebra/internal/task"
)

// Highest returns the greatest weight of the finitely many monomials outside an ideal, or -1 if there are none.
// No weight is negative.
//
// A monomial is a multiple of a power m or it is not, which leaves I:m and I+m. Generators in separate variables
// are independent, so their results add up, while their socles would multiply.
func Highest(t *task.Task, gens []Mono, w []int64) int64 {
	if slices.ContainsFunc(gens, func(g Mono) bool { return g.Degree() == 0 }) {
		return -1
	}
	return highest{t, w, map[string]int64{}}.of(Minimal(t, gens))
}

type highest struct {
	t       *task.Task
	weights []int64
	known   map[string]int64 // by the generators of a connected ideal
}

// of takes the minimal generators of a proper ideal.
func (h highest) of(gens []Mono) (sum int64) {
	for _, group := range connected(gens) {
		key := slices.Concat(group...).Key()
		if _, ok := h.known[key]; !ok {
			h.known[key] = h.split(group)
		}
		sum += h.known[key]
	}
	return sum
}

// split takes for m a median power of the commonest variable, as far as it occurs beside others.
func (h highest) split(gens []Mono) int64 {
	if h.t.Check(); len(gens) == 1 {
		return gens[0].Weight(h.weights) - h.weights[gens[0].Support()[0]]
	}
	exponents, v := make([][]int32, len(h.weights)), 0
	for _, g := range gens {
		degree := g.Degree()
		for u, e := range g {
			if e > 0 && int64(e) < degree {
				if exponents[u] = append(exponents[u], e); len(exponents[u]) > len(exponents[v]) {
					v = u
				}
			}
		}
	}
	slices.Sort(exponents[v])
	m := make(Mono, len(h.weights))
	m[v] = exponents[v][len(exponents[v])/2]
	colon, sum := make([]Mono, len(gens)), []Mono{m}
	for i, g := range gens {
		if colon[i] = g.Colon(m); g[v] < m[v] {
			sum = append(sum, g)
		}
	}
	return max(h.of(sum), m.Weight(h.weights)+h.of(Minimal(h.t, colon)))
}

// connected sorts monomials other than 1 into as many groups as can be, of which no two share a variable.
func connected(gens []Mono) [][]Mono {
	if len(gens) == 0 {
		return nil
	}
	leader := make([]int, len(gens[0])) // the same for variables that are joined
	for v := range leader {
		leader[v] = v
	}
	first := func(g Mono) int { return leader[slices.IndexFunc(g, func(e int32) bool { return e > 0 })] }
	for _, g := range gens {
		to := first(g)
		for v, e := range g {
			if from := leader[v]; e > 0 && from != to {
				for u := range leader {
					if leader[u] == from {
						leader[u] = to
					}
				}
			}
		}
	}
	groups := make([][]Mono, len(leader))
	for _, g := range gens {
		groups[first(g)] = append(groups[first(g)], g)
	}
	return slices.DeleteFunc(groups, func(group []Mono) bool { return group == nil })
}
