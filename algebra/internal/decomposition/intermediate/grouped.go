package intermediate

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/decomposition/primary"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// grouped returns the parts by way of the associated primes, with the sets that cover would choose.
func grouped(t *task.Task, I *ideal.Ideal, parameters int) (parts []Part) {
	all := primary.Decompose(t, story.Teller{}, I, nil)
	for rest := all; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].Prime.Dim(t) == rest[0].Prime.Dim(t) {
			n++
		}
		sets, had := chooseSets(t, rest[:n], parameters)
		for _, set := range sets {
			var components, primes []*ideal.Ideal
			for i, c := range rest[:n] {
				if had[i].has(set) {
					components, primes = append(components, c.Primary), append(primes, c.Prime)
				}
			}
			part := Part{Q: I, U: set}
			if len(components) < len(all) {
				part.Q = I.MeetOver(t, components...)
			}
			if part.J = part.Q; !slices.EqualFunc(components, primes, func(Q, P *ideal.Ideal) bool { return Q.Equal(t, P) }) {
				part.J = part.Q.MeetOver(t, primes...)
			}
			parts = append(parts, part)
		}
		rest = rest[n:]
	}
	return parts
}

// chooseSets returns sets for primes of one dimension, and those of them that each prime has.
func chooseSets(t *task.Task, layer []primary.Component, parameters int) (chosen sets, had []sets) {
	had, shown := make([]sets, len(layer)), make(sets, len(layer))
	for i, c := range layer {
		shown[i] = latestSet(t, c.Prime, parameters)
	}
	for {
		var open sets
		for i, set := range shown {
			if had[i] == nil {
				open = append(open, set)
			}
		}
		if open == nil {
			return needed(had, chosen), had
		}
		set := slices.MaxFunc(open, slices.Compare)
		chosen = append(chosen, set)
		t.Each(len(layer), func(t *task.Task, i int) {
			if slices.Equal(shown[i], set) || isIndependent(t, layer[i].Prime, set) {
				had[i] = append(had[i], set)
			}
		})
	}
}

// isIndependent takes a prime and a set of its dimension. If the set is dependent, no fibre over it has an isolated point.
func isIndependent(t *task.Task, P *ideal.Ideal, set []int) bool {
	r, basis := P.Ring, numberfield.Strip(P.Ring, P.Basis(t))
	if showsDependent(r, basis, set) {
		return false
	}
	at := funcfield.FixedPoint(t, P, P, set)
	if at.Ring.N == r.Ground().N-len(set) && at.Ideal(t, poly.Each(basis, r.Normalize)).Dim(t) == 0 {
		return true
	}
	return P.Eliminate(t, r.Ground().Complement(set)).IsZero()
}
