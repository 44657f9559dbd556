package primary

import (
	"fmt"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/decomposition/variety"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// A suspect is a prime that is most likely associated.
type suspect struct {
	prime   *ideal.Ideal
	torsion fibreTorsion
}

// topLayer returns likely components for some of the largest primes of D/I that parts lack, and may find none.
func topLayer(t *task.Task, tell story.Teller, I, D *ideal.Ideal, parts []Component) []Component {
	end := tell.Phase("embedded primes")
	found := suspects(t, I, D, parts)
	end()
	defer tell.Phase("embedded components")()
	layer := make([]Component, len(found))
	t.Each(len(found), func(t *task.Task, i int) {
		layer[i] = Component{found[i].torsion.component(t, I, found[i].prime), found[i].prime}
	})
	return slices.DeleteFunc(layer, func(c Component) bool { return !showsAssociated(t, I, D, c) })
}

// showsAssociated takes a primary ideal over I. If it does not hold D, then D/I is not 0 at its prime.
// If that also has the dimension of D/I, it is minimal there, and so associated.
func showsAssociated(t *task.Task, I, D *ideal.Ideal, c Component) bool {
	return c.Prime.Dim(t) == dimOver(t, I, D) && !c.Primary.Has(t, beyond(t, I, D)...)
}

// suspects returns new primes over I from the annihilators of a few elements of D/I. It takes
// elements until the primes' lengths in their fibres account for the degree of D/I.
func suspects(t *task.Task, I, D *ideal.Ideal, parts []Component) (found []suspect) {
	r, dim := I.Ring, dimOver(t, I, D)
	missing := I.Series(t).Minus(0, D.Series(t)).Multiplicity(r.N - dim)
	var seen []*ideal.Ideal
	for _, c := range parts {
		seen = append(seen, c.Prime)
	}
	for open, shown := probes(t, I, D, dim), map[string]bool{}; len(open) > 0 && missing.Sign() > 0; {
		// A set that no prime has shown so far is sure to bring a new one.
		at := max(slices.IndexFunc(open, func(p probe) bool { return slices.ContainsFunc(p.sets, func(s string) bool { return !shown[s] }) }), 0)
		K := ideal.New(r, r.Vars(r.Complement(nil))...)
		if !OnlyAtOrigin(t, I, D) {
			K = I.LikelyInQuotient(t, open[at].element, dim)
		}
		primes := slices.DeleteFunc(variety.LargePrimes(t, K, dim), func(P *ideal.Ideal) bool {
			return slices.ContainsFunc(seen, func(Q *ideal.Ideal) bool { return P.Equal(t, Q) }) || !P.Has(t, I.ShorterList(t)...)
		})
		open, seen = slices.Delete(open, at, at+1), append(seen, primes...)
		more := make([]suspect, len(primes))
		t.Each(len(primes), func(t *task.Task, i int) { more[i] = suspect{primes[i], torsionIn(t, I, D, primes[i])} })
		for _, s := range more {
			if m := s.torsion; m.length.Sign() > 0 && !m.prime.IsUnit(t) {
				share := new(big.Int).Mul(m.length, s.prime.Degree(t))
				missing, found = new(big.Int).Sub(missing, share.Quo(share, m.prime.Degree(t))), append(found, s)
				for _, set := range setsOf(t, r, s.prime.Leads(t), dim) {
					shown[set] = true
				}
			}
		}
	}
	return found
}

// A probe is an element of D/I, with the largest independent sets that its leading monomial's annihilator shows.
type probe struct {
	element poly.Poly
	sets    []string
}

// probes returns the first generator of D/I for each such set.
func probes(t *task.Task, I, D *ideal.Ideal, dim int) (chosen []probe) {
	leads, shown := I.Leads(t), map[string]bool{}
	for _, f := range beyond(t, I, D) {
		colon, before := make([]monomial.Mono, len(leads)), len(shown)
		for i, m := range leads {
			colon[i] = m.Colon(I.Ring.Lead(f))
		}
		sets := setsOf(t, I.Ring, colon, dim)
		for _, set := range sets {
			shown[set] = true
		}
		if len(shown) > before {
			chosen = append(chosen, probe{f, sets})
		}
	}
	return chosen
}

// setsOf names the largest independent sets of monomials, if they have that size.
func setsOf(t *task.Task, r *poly.Ring, monos []monomial.Mono, size int) (names []string) {
	for _, set := range monomial.AllIndependent(t, r.N, monomial.Radical(t, monos), false) {
		if len(set) == size {
			names = append(names, fmt.Sprint(set))
		}
	}
	return names
}
