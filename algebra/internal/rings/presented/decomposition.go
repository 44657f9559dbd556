package presented

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition"
	"diq/algebra/internal/decomposition/intermediate"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// isAtOrigin reports whether I is primary to the maximal ideal of a local ring, which leaves nothing to decompose.
func (I *Ideal) isAtOrigin(t *task.Task) bool { return I.isFinite(t) && !I.IsUnit(t) }

func (r *Ring) extendAll(t *task.Task, ideals []*ideal.Ideal) []*Ideal {
	return fieldpoly.Each(ideals, func(U *ideal.Ideal) *Ideal { return r.extend(t, U) })
}

// Component is a primary ideal with its prime.
type Component struct{ Primary, Prime *Ideal }

// Decompose returns an irredundant primary decomposition of I, by falling dimension.
func (I *Ideal) Decompose(t *task.Task) (parts []Component) {
	if I.isAtOrigin(t) {
		return []Component{{I.Std(t.Quiet()), I.Radical(t)}}
	}
	if I.isRadicalByFibre(t) {
		return fieldpoly.Each(I.MinimalPrimes(t), func(P *Ideal) Component { return Component{P, P} })
	}
	for _, c := range decomposition.Decompose(t, I.contract(t)) {
		parts = append(parts, Component{I.Ring.extend(t, c.Primary), I.Ring.extend(t, c.Prime)})
	}
	if r := I.Ring; r.isGeneric() {
		slices.SortFunc(parts, func(a, b Component) int { return r.comparePrimes(t, a.Prime, b.Prime) })
	}
	return parts
}

// Part is a part of an intermediate primary decomposition: see package intermediate.
type Part struct {
	Q, J *Ideal
	U    []int
}

// Intermediate returns parts whose Q intersect to I. Upstairs, each independent set holds the free parameters.
func (I *Ideal) Intermediate(t *task.Task) (parts []Part) {
	r, free := I.Ring, I.Ring.Field.Free()
	for _, p := range intermediate.Decompose(t, I.contract(t), free) {
		parts = append(parts, Part{r.extend(t, p.Q), r.extend(t, p.J), p.U[:len(p.U)-free]})
	}
	return parts
}

// AssociatedPrimes returns the primes of Decompose.
func (I *Ideal) AssociatedPrimes(t *task.Task) []*Ideal {
	if I.isAtOrigin(t) || I.isRadicalByFibre(t) {
		return I.MinimalPrimes(t)
	}
	return I.Ring.sortedPrimes(t, I.Ring.extendAll(t, decomposition.AssociatedPrimes(t, I.contract(t))))
}

// MinimalPrimes returns the minimal primes of I, in the order of Decompose.
func (I *Ideal) MinimalPrimes(t *task.Task) []*Ideal {
	ways := []task.Way[[]*Ideal]{{Share: 0.5, Work: I.primesUpstairs}}
	if I.Ring.staysDown(t) {
		ways = slices.Insert(ways, 0, task.Way[[]*Ideal]{Share: 1, Work: I.primesBySplitting})
	}
	return I.Ring.sortedPrimes(t, task.Turns(t, ways...))
}

func (I *Ideal) primesUpstairs(t *task.Task) []*Ideal {
	primes := I.Ring.extendAll(t, decomposition.MinimalPrimes(t, I.support(t)))
	return slices.DeleteFunc(primes, func(P *Ideal) bool { return !I.Ring.IsGlobal() && P.IsUnit(t) })
}

// Radical returns the radical of I.
func (I *Ideal) Radical(t *task.Task) *Ideal {
	return I.Ring.either(t, I.radicalOverField, func(t *task.Task) *Ideal {
		return I.Ring.extend(t, decomposition.Radical(t, I.support(t)))
	})
}

// Hull returns the intersection of I's components of top dimension.
func (I *Ideal) Hull(t *task.Task) *Ideal {
	if I.isAtOrigin(t) {
		return I.Std(t.Quiet())
	}
	return I.Ring.extend(t, decomposition.Hull(t, I.contract(t)))
}

// IsPrime reports whether I is prime.
func (I *Ideal) IsPrime(t *task.Task) bool {
	return I.fibreIs(t, decomposition.IsPrime) || decomposition.IsPrime(t, I.contract(t))
}

// IsPrimary reports whether I is primary.
func (I *Ideal) IsPrimary(t *task.Task) bool {
	return I.isAtOrigin(t) || decomposition.IsPrimary(t, I.contract(t))
}

// Associated reports whether all primes of J are associated with I. It fails unless J is proper and
// radical. The ring sees each prime of J's contraction, so I's other components do not matter.
func (I *Ideal) Associated(t *task.Task, J *Ideal) bool {
	return decomposition.Associated(t, I.near(t), J.RequireRadical(t))
}

// RequireRadical fails unless I is proper and radical, and returns its contraction.
func (I *Ideal) RequireRadical(t *task.Task) *ideal.Ideal {
	decomposition.RequireRadical(t, I.contract(t))
	return I.contract(t)
}

// Localize returns the intersection of the components of I whose primes lie in P. It fails unless P is prime.
func (I *Ideal) Localize(t *task.Task, P *Ideal) *Ideal {
	return I.Ring.extend(t, decomposition.Localize(t, I.near(t), P.contract(t)))
}

// ComponentOf returns the intersection of primary components of I for the primes of J. It fails
// unless J is an unmixed intersection of associated primes.
func (I *Ideal) ComponentOf(t *task.Task, J *Ideal) *Ideal {
	return I.Ring.extend(t, decomposition.ComponentOf(t, I.upstairs(t), J.contract(t)))
}

// IsComponent reports whether Q is a primary component of I, or an unmixed intersection of such.
func (I *Ideal) IsComponent(t *task.Task, Q *Ideal) bool {
	return decomposition.IsComponent(t, I.upstairs(t), Q.contract(t))
}

// SymbolicPower returns the intersection of the components of I^n whose primes lie in an associated prime of I.
func (I *Ideal) SymbolicPower(t *task.Task, n int64) *Ideal {
	primes := decomposition.AssociatedPrimes(t.Quiet(), I.contract(t))
	return I.Ring.extend(t, decomposition.Restrict(t, I.Power(t, n).upstairs(t), func(Q *ideal.Ideal) bool {
		return slices.ContainsFunc(primes, func(P *ideal.Ideal) bool { return Q.Inside(t, P.Graded(t)) })
	}))
}
