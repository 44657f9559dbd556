package intermediate

import (
	"errors"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/taped"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// sets are lists of variables.
type sets [][]int

func (s sets) has(set []int) bool {
	return slices.ContainsFunc(s, func(other []int) bool { return slices.Equal(other, set) })
}

// errDependent shows a prime to be unlucky.
var errDependent = errors.New("a component lies over a relation among the parameters")

// latestSet returns the latest of the largest independent sets that I's leading ideal over the parameters shows.
func latestSet(t *task.Task, I *ideal.Ideal, parameters int) []int {
	r, leads := I.Ring.Ground(), I.Leads(t)
	n := r.N - parameters
	if parameters > 0 {
		leads = I.In(t, r.WithOrder(slices.Concat(monomial.DegRevLex(0, n), monomial.DegRevLex(n, r.N))).Adjoin(I.Ring.Root)).Leads(t)
	}
	leads = slices.DeleteFunc(slices.Clone(leads), func(m monomial.Mono) bool { return m[r.N:].Degree() == m.Degree() }) // a root's
	for i, m := range leads {
		leads[i] = m[:n]
	}
	shown := monomial.AllIndependent(t, n, monomial.Minimal(t, leads), false)
	if len(shown) == 0 || len(shown[0])+parameters < I.Dim(t) {
		task.Fail(errDependent)
	}
	return slices.Concat(slices.MaxFunc(shown, slices.Compare), r.Complement(nil)[n:])
}

// needed drops each chosen set in turn that is nobody's only one, from those that each has too.
func needed(had []sets, chosen sets) (kept sets) {
	for _, set := range chosen {
		if slices.ContainsFunc(had, func(s sets) bool { return len(s) == 1 && s.has(set) }) {
			kept = append(kept, set)
			continue
		}
		for i := range had {
			had[i] = slices.DeleteFunc(had[i], func(s []int) bool { return slices.Equal(s, set) })
		}
	}
	return kept
}

// showsDependent reports whether one of fs has no other variables than those of a set.
func showsDependent(r *poly.Ring, fs []poly.Poly, set []int) bool {
	bound := r.Complement(set)
	return slices.ContainsFunc(fs, func(f poly.Poly) bool {
		return !taped.Involves(r.Lead(f), bound) && !taped.Involves(r.Degrees(f), bound)
	})
}
