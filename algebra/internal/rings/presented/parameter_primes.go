package presented

import (
	"cmp"
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/parametric"
	"diq/algebra/internal/decomposition"
	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// isRadicalByFibre reports whether the ideal at some values of the free parameters shows I to be radical.
func (I *Ideal) isRadicalByFibre(t *task.Task) bool { return I.fibreIs(t, decomposition.IsRadical) }

func (I *Ideal) fibreIs(t *task.Task, property func(*task.Task, *ideal.Ideal) bool) bool {
	if !I.Ring.staysDown(t) || I.Ring.Up.Tagged {
		return false
	}
	fibre := I.overField(t).Fibre(t)
	return fibre != nil && property(silently(t), fibre)
}

// primesBySplitting returns the minimal primes over free parameters. Unlike the route
// upstairs, it never meets the components that lie over special values of them.
func (I *Ideal) primesBySplitting(t *task.Task) (primes []*Ideal) {
	r := I.Ring
	found := I.withRelations(t, r.global()).cover(t)
	slices.SortStableFunc(found, func(P, Q *Ideal) int { return Q.Dim(t) - P.Dim(t) })
	for _, P := range found {
		if !slices.ContainsFunc(primes, func(Q *Ideal) bool { return P.Has(t, Q.Gens...) }) {
			primes = append(primes, P)
		}
	}
	return fieldpoly.Each(primes, func(P *Ideal) *Ideal { return r.fromField(t, P.overField(t).In(r.parametric())) })
}

// cover returns primes over I, and among them all minimal ones: each holds a factor of each element.
func (I *Ideal) cover(t *task.Task) (primes []*Ideal) {
	r := I.Ring
	splits := func(f Poly, rest ...Poly) bool {
		factors := r.factorBy(t, f, factor.Factor)
		if len(factors) == 0 || len(factors) == 1 && factors[0].Exp == 1 {
			return false
		}
		for _, p := range factors {
			// Each multiple of the factor would part the branch again.
			others := slices.DeleteFunc(slices.Clone(rest), func(g Poly) bool {
				_, divides := r.Up.Quotient(t, r.Cleared(t, g), r.Cleared(t, p.Base))
				return divides
			})
			primes = append(primes, New(r, append(others, p.Base)...).cover(t)...)
		}
		return true
	}
	for i, f := range I.Gens {
		if splits(f, slices.Concat(I.Gens[:i], I.Gens[i+1:])...) {
			return primes
		}
	}
	if I.IsUnit(t) {
		return nil
	}
	if I.fibreIs(t, decomposition.IsPrime) {
		return []*Ideal{I}
	}
	for v := 0; v < r.N && I.Dim(t) == 0; v++ {
		if splits(I.Eliminate(t, r.Up.Complement([]int{v})[:r.N-1]).Gens[0], I.Gens...) {
			return primes
		}
	}
	for _, f := range I.Basis(t) {
		if splits(f, I.Gens...) {
			return primes
		}
	}
	return I.primesUpstairs(t)
}

func (I *Ideal) radicalOverField(t *task.Task) *parametric.Ideal {
	if I.isRadicalByFibre(t) || I.IsUnit(t) {
		return I.overField(t)
	}
	primes := fieldpoly.Each(I.primesBySplitting(t), func(P *Ideal) *parametric.Ideal { return P.overField(t) })
	return primes[0].Intersect(t, primes[1:]...)
}

// comparePrimes is their order over free parameters, which is the same by each route.
func (r *Ring) comparePrimes(t *task.Task, P, Q *Ideal) int {
	return cmp.Or(Q.Dim(t)-P.Dim(t), slices.CompareFunc(P.Gens, Q.Gens, r.Compare))
}

func (r *Ring) sortedPrimes(t *task.Task, primes []*Ideal) []*Ideal {
	if r.isGeneric() {
		slices.SortFunc(primes, func(P, Q *Ideal) int { return r.comparePrimes(t, P, Q) })
	}
	return primes
}
