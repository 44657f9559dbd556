package funcfield

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/decomposition/taped"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// A basis over K(U) has far longer coefficients than the contraction that it leads to. So where
// that is all that is wanted, the whole way goes on one tape. Binomials do not swell, and need none.
//
// Let H be the result, which is unmixed and holds I. Modulo the witness prime it has I's lengths at all its primes,
// and over Q it has no greater ones. So it is an intersection of components of I.

func suitsTape(t *task.Task, r *poly.Ring) bool { return t.Route != task.Direct && r.Root == nil }

func lifts(t *task.Task, I *ideal.Ideal, free []int) bool {
	return suitsTape(t, I.Ring) && I.Ring.P == 0 && len(free) > 0 && !ideal.Binomials(I.Basis(t))
}

// Contract returns the intersection of some of I's components for which free is an independent set, and
// most likely of all. It must be one of the largest for I's leading ideal.
func Contract(t *task.Task, I *ideal.Ideal, free []int) *ideal.Ideal {
	if !lifts(t, I, free) {
		return Over(t, I, free).Contraction
	}
	defer t.Phase("contraction")()
	return ideal.Above(t, I.Ring, I.ShorterList(t), len(free), func(t *task.Task, p modular.Prime) taped.Basis {
		return taped.New(t, p.Ring, p.Mode).Over(p.Inputs[0], free).Contraction
	}, I.Basis(t))
}

// Primary returns the hull of I + (fs), whose radical is a prime with the maximal independent set free.
// It needs no basis of that sum over Q.
func Primary(t *task.Task, I *ideal.Ideal, fs []poly.Poly, free []int) *ideal.Ideal {
	r := I.Ring
	if !suitsTape(t, r) || len(free) == 0 {
		return Hull(t, I.Extend(t, fs...))
	}
	if ideal.Binomials(fs) && ideal.Binomials(I.Basis(t)) {
		return Over(t, I.Extend(t, fs...).Invert(t, r.Vars(free)), free).Contraction
	}
	defer t.Phase("contraction")()
	gens := poly.Each(slices.Concat(fs, I.ShorterList(t)), r.Normalize)
	return ideal.Above(t, r, gens, len(free), func(t *task.Task, p modular.Prime) taped.Basis {
		w := taped.New(t, p.Ring, p.Mode)
		// Most of the smaller components lie where a variable vanishes, and would burden the basis over K(U).
		variables := w.Variables(free)
		L := w.StdSaturated(p.Inputs[0], variables[0])
		for i := 1; i < len(variables); i++ {
			L = w.SaturateBy(L, variables[i])
		}
		g := w.Over(L, free)
		return g.Contraction
	}, gens)
}
