package cells

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// fewTerms is the most that a short equation has.
const fewTerms = 6

// tidied takes the factors that are not 0, and any repeated ones, out of the equations, and orders those by
// size. Long ones beyond the number of variables wait. It reports whether a minimal prime can be left.
func (d *descent) tidied(s system) (_ system, ok bool) {
	r, equations := d.r, []poly.Poly(nil)
	for i, f := range d.bySize(poly.Nonzero(s.equations)) {
		if i > r.N-s.solved && f.Len() > fewTerms {
			s.waiting = with(s.waiting, d.unsheared(s, f))
			continue
		}
		if f = d.withoutUnits(f, s.units); f.Len() > longest {
			task.Fail(errSwell)
		}
		all := d.factors(f)
		factors := slices.DeleteFunc(slices.Clone(all), s.isNonzero)
		if len(factors) == 0 {
			return s, false
		}
		// Either the rest is added or what is taken out is inverted, whichever is the shorter.
		rest, out := r.Normalize(r.Product(d.t, factors...)), slices.DeleteFunc(slices.Clone(all), func(g poly.Poly) bool { return !s.isNonzero(g) })
		if rest.Len() > fewTerms && r.Degree(d.withoutUnits(f, out)) == r.Degree(rest) && (len(out) == 0 || d.size(out[len(out)-1]) < d.size(rest)) {
			s = d.inverting(s, out)
		} else if r.Degree(rest) < r.Degree(f) {
			s.added = with(s.added, d.unsheared(s, rest))
		}
		equations = with(equations, rest)
	}
	// A multiple of another equation is needless.
	s.equations = slices.DeleteFunc(slices.Clone(equations), func(f poly.Poly) bool {
		factors := d.factors(f)
		return len(factors) > 1 && slices.ContainsFunc(factors, func(g poly.Poly) bool { return has(equations, g) })
	})
	s.equations, s.codim = d.bySize(s.equations), min(s.codim, s.solved+len(s.equations)+len(s.waiting))
	return s, s.solved+d.leastCodim(s.equations) <= s.codim
}

func (d *descent) bySize(fs []poly.Poly) []poly.Poly {
	return slices.SortedStableFunc(slices.Values(fs), func(f, g poly.Poly) int { return d.size(f) - d.size(g) })
}

func (d *descent) size(f poly.Poly) int { return f.Len() * int(d.r.Degree(f)) }

// withoutUnits divides by those that go into f, which is cheaper than to find them again.
func (d *descent) withoutUnits(f poly.Poly, units []poly.Poly) poly.Poly {
	for _, u := range units {
		for d.r.Lead(u).Divides(d.r.Lead(f)) {
			q, ok := d.r.Quotient(d.t, f, u)
			if !ok {
				break
			}
			f = q
		}
	}
	return f
}

// leastCodim bounds the codimension of distinct equations from below.
func (d *descent) leastCodim(equations []poly.Poly) int {
	free, _ := monomial.Independent(d.t, d.r.N, d.r.Leads(equations))
	irreducible := 0
	for _, f := range equations {
		if len(d.factors(f)) == 1 {
			irreducible++
		}
	}
	return max(d.r.N-len(free), min(irreducible, 2))
}
