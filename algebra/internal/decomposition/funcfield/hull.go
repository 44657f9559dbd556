package funcfield

import (
	"math/big"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/essential"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// FreeSet returns a maximal independent set of the proper ideal I. Of those that
// its leading ideal shows, it takes one over which that ideal has the least degree.
func FreeSet(t *task.Task, I *ideal.Ideal) []int {
	const fewSets = 1000 // the degree bounds their number
	n, ground, leads := I.Ring.N, I.Ring.Ground().N, I.Leads(t)
	best, _ := monomial.Independent(t, n, leads)
	if len(best) == 0 || I.Degree(t).Cmp(big.NewInt(fewSets)) > 0 {
		return best
	}
	var least *big.Int
	for _, free := range monomial.AllIndependent(t, n, leads, false) {
		bound := I.Ring.Complement(free)
		var restricted []monomial.Mono
		for _, m := range leads {
			if m[:ground].Degree() > 0 {
				restricted = append(restricted, poly.Gather(m, bound))
			}
		}
		d := monomial.Hilbert(t, restricted, monomial.Ones(len(bound))).Multiplicity(len(bound))
		if least == nil || d.Cmp(least) < 0 {
			best, least = free, d
		}
	}
	return best
}

// Hull returns the intersection of the components of top dimension of the proper
// ideal I. Each independent set gives some of them, and the degree counts them all.
func Hull(t *task.Task, I *ideal.Ideal) *ideal.Ideal {
	if I.PlainlyUnmixed(t) {
		return I
	}
	c := essential.Of(t, I)
	var parts []*ideal.Ideal
	for rest := c.Ideal; ; {
		part := Contract(t, rest, FreeSet(t, rest))
		if parts = append(parts, part); part.Degree(t).Cmp(rest.Degree(t)) == 0 {
			return c.Expand(t, ideal.Meet(t, parts))
		}
		rest = rest.Saturate(t, part)
	}
}
