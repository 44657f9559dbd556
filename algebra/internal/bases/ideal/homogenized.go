package ideal

import (
	"slices"
	"sort"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// homogenizedBasis proves the basis of the homogenised generators. With the new
// variable set to 1 that is a basis of the ideal, and it remains to reduce it.
func homogenizedBasis(t *task.Task, r *poly.Ring, gens []poly.Poly) []poly.Poly {
	w, ground := r.Grading(), r.Ground()
	n := ground.N
	wide := ground.Wider(n+1, slices.Insert(slices.Clone(ground.Order), 0, monomial.Weighted(0, append(slices.Clip(w), 1)))).Adjoin(r.Root)
	forms := homogenized(t, wide, r, gens)
	return reduced(t, r, minimal(t, r, poly.Each(solve(t, basisOperation(wide, forms)), func(f poly.Poly) poly.Poly {
		return r.Without(t, wide, f, n)
	})))
}

// homogenized returns gens made homogeneous in the ring wide, which has one more variable before a root.
func homogenized(t *task.Task, wide, r *poly.Ring, gens []poly.Poly) []poly.Poly {
	return poly.Each(gens, func(f poly.Poly) poly.Poly { return wide.Homogenize(t, r, f, r.Grading()) })
}

// countedBasis proves the basis of an ideal I under dp with no derivation, by accounting for what lies at infinity.
//
// Let H be the ideal of the generators homogenised by h, and write P for the Hilbert polynomial of a quotient ring.
// For each k, P(H:h^k) shifted by k is P(H) - P(H+h^k). A rank can only fall modulo p, so P(H) is at most what it is
// there. Any ideal L over H+h^k has P(L) at most P(H+h^k). Any ideal K over I homogenises to one over H:h^k. So if
// P(K) shifted and P(L) add up to P(H) modulo p, then K and H:h^k agree in high degrees, and K is I.
//
// K and L need only be lifted and hold their generators. Neither has the long coefficients that
// H's own basis owes to its component at the origin, once L is saturated.
func countedBasis(t *task.Task, r *poly.Ring, gens []poly.Poly) []poly.Poly {
	for {
		K := solve(t, enclosureOperation(r, gens, false))
		p := modular.WithPlace(t, r, modular.RandomPrime(t, gens), gens)
		if t.Test("the candidate and what lies at infinity have the homogenised generators' Hilbert polynomial", balances(t, r, gens, K, p)) {
			return K
		}
	}
}

// balances reports whether the basis K and some L add up to the homogenised generators modulo p.
func balances(t *task.Task, r *poly.Ring, gens, K []poly.Poly, p uint64) bool {
	n := r.Ground().N + 1
	wide := r.Ground().Wider(n, monomial.DegRevLex(0, n)).Adjoin(r.Root)
	forms := homogenized(t, wide, r, gens)
	b := balance{n: n, leads: wide.Ground().Leads(trace.Plain(enclosureOperation(wide, forms, false).At(t, p, f4.Mode{}).Bases[0]))}
	b.whole, b.affine = monomial.Hilbert(t, b.leads, monomial.Ones(n)), monomial.Hilbert(t, groundLeads(r, K), monomial.Ones(n-1))
	k, ok := b.depth(t)
	return ok && b.holds(t, k, groundLeads(wide, atInfinity(t, wide, forms, k)))
}

// enclosureOperation returns the basis of an ideal that certainly holds gens. It is likely to be
// theirs, or for forms its saturation by the ideal of all variables but the last.
func enclosureOperation(r *poly.Ring, gens []poly.Poly, saturate bool) modular.Operation[none] {
	return modular.Operation[none]{
		Ring: r, Inputs: [][]poly.Poly{gens},
		Work: func(t *task.Task, p modular.Prime) modular.Image[none] {
			e := modp.New(t, p.Ring, p.Mode)
			if saturate {
				return imageOf(e.Charts(p.Inputs[0], p.Ring.N-1))
			}
			return imageOf(e.Std(p.Inputs[0]).Basis)
		},
		Final: func(t *task.Task, c modular.Candidate, _ modular.Image[none]) bool {
			return isBasisOver(t, r, c.Bases[0], gens)
		},
	}
}

// atInfinity returns the basis of an ideal L that holds the forms and h^k.
func atInfinity(t *task.Task, wide *poly.Ring, forms []poly.Poly, k int) []poly.Poly {
	gens := append(slices.Clip(forms), wide.Pow(t, wide.Var(wide.Ground().N-1), int64(k)))
	way := func(share float64, saturate bool) basisWay {
		return basisWay{Share: share, Work: func(t *task.Task) []poly.Poly {
			return solve(t, enclosureOperation(wide, gens, saturate))
		}}
	}
	return task.Turns(t, way(1, true), way(0.5, false))
}

// groundLeads returns the leading monomials of a basis over the ring's field.
func groundLeads(r *poly.Ring, basis []poly.Poly) []monomial.Mono {
	leads := r.Leads(numberfield.Strip(r, basis))
	for i, m := range leads {
		leads[i] = m[:r.Ground().N]
	}
	return leads
}

// balance compares Hilbert polynomials in n variables, of which h is the last.
type balance struct {
	n             int
	leads         []monomial.Mono // of H modulo a prime
	whole, affine monomial.Series // the numerators of those, and of K
}

// holds reports whether the Hilbert polynomials of K, shifted by k, and of the monomials L add up to that of H.
func (b balance) holds(t *task.Task, k int, L []monomial.Mono) bool {
	gap := b.whole.Minus(int64(k), b.affine).Minus(0, monomial.Hilbert(t, L, monomial.Ones(b.n)))
	for order := range b.n {
		if gap.Multiplicity(order).Sign() != 0 {
			return false
		}
	}
	return true
}

// depth returns the least k that will do modulo the prime. Under dp, the leading ideal of H+h^k is that of H with h^k.
func (b balance) depth(t *task.Task) (k int, ok bool) {
	var most int
	for _, m := range b.leads {
		most = max(most, int(m[b.n-1]))
	}
	k = sort.Search(most+1, func(k int) bool {
		power := make(monomial.Mono, b.n)
		power[b.n-1] = int32(k)
		return b.holds(t, k, append(slices.Clip(b.leads), power))
	})
	return k, k <= most
}
