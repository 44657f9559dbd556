package modp

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
)

// Bounded reports whether it can show that the top forms of gens have no common zero but 0. It goes no higher than
// the work that led to their basis G.
func (e Engine) Bounded(gens []trace.Poly, G f4.Result) bool {
	r := e.ring
	if r.Tagged || !monomial.Finite(r.N, leads(r, G.Basis)) {
		return false
	}
	var terms []monomial.Mono
	forms := poly.Each(trace.Plain(gens), func(f poly.Poly) poly.Poly {
		k, degree := 0, r.Lead(f).Weight(r.Grading())
		for ; k < f.Len() && r.Mono(f, k).Weight(r.Grading()) == degree; k++ {
			terms = append(terms, r.Mono(f, k))
		}
		return r.Slice(f, 0, k)
	})
	if !monomial.Finite(r.N, terms) { // they vanish on an axis
		return false
	}
	var powers []monomial.Mono
	shown := false
	finite := func(lead monomial.Mono) bool {
		if len(lead.Support()) <= 1 {
			powers = append(powers, lead)
		}
		shown = monomial.Finite(r.N, powers)
		return shown
	}
	if !slices.ContainsFunc(r.Leads(forms), finite) {
		none := func(monomial.Mono) bool { return false }
		f4.Basis(e.t, f4.Problem{Ring: r, Gens: trace.Untraced(forms), Until: G.Degree + 2, Enough: finite, Keep: none})
	}
	return shown
}

// Charts returns the saturation of the ideal of some forms by that of the first n variables: what is seen
// where one of them is 1. It needs no basis of the forms, most of which may be due to the origin.
func (e Engine) Charts(forms []trace.Poly, n int) Basis {
	charts, last := make([]Basis, n), e.ring.N-1
	for v := range charts {
		swapped := func(fs []trace.Poly) []trace.Poly {
			return e.rewrite(e.ring, e.ring, fs, func(dst, src monomial.Mono) {
				copy(dst, src)
				dst[v], dst[last] = src[last], src[v]
			})
		}
		saturated := f4.Basis(e.t, f4.Problem{Mode: e.Mode, Ring: e.ring, Gens: swapped(forms), Saturate: true}).Basis
		charts[v] = e.reorder(e.ring, swapped(saturated), e.hilbert(saturated), nil)
	}
	return e.Intersect(nil, charts...)
}
