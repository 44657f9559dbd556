package exact

import (
	"maps"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Exponent returns the least k for which fs times (gs)^k lies in the ideal of
// the divisors, which are a Groebner basis, unless that is above a limit that is
// not negative. None of fs lies in the ideal, and no f or g is 0.
//
// Step k takes the normal forms of the products of one f and k of the gs, in lex
// order of their exponents. If one is 0, or depends on those before it, then the
// same holds for its multiples, which are left out as in FGLM.
func (d *Reducer) Exponent(t *task.Task, fs, gs []poly.Poly, limit int) (k int, ok bool) {
	factors := d.add(t, gs)
	names := make([]monomial.Mono, len(fs)) // the exponents, and then the number of the f
	for i := range names {
		names[i] = append(make(monomial.Mono, len(gs)), int32(i))
	}
	for ; len(fs) > 0; k++ {
		if k == limit {
			return 0, false
		}
		next, numbers := multiples(names), d.add(t, fs)
		rows := make([]matrix.Source, len(next))
		for i, m := range next {
			rows[i] = matrix.Product(numbers[m.parent], factors[m.factor])
		}
		if k+1 == limit {
			return limit, d.vanish(t, rows)
		}
		fs, names = nil, nil
		span := span{}
		for i, f := range d.remainders(t, rows) {
			// With one factor the products never grow in number, so dependence does not matter.
			if !f.IsZero() && (len(gs) == 1 || span.add(t, d.ring, f)) {
				fs, names = append(fs, d.ring.Normalize(f)), append(names, next[i].name)
			}
		}
	}
	return k, true
}

type multiple struct {
	name           monomial.Mono
	parent, factor int
	divisors       int // not yet seen among the names
}

// multiples returns, in order, the products with one more factor whose divisors are all among names.
func multiples(names []monomial.Mono) []*multiple {
	byName := map[string]*multiple{}
	for parent, name := range names {
		for factor := range len(name) - 1 {
			next := slices.Clone(name)
			next[factor]++
			m := byName[next.Key()]
			if m == nil {
				m = &multiple{next, parent, factor, len(next[:len(next)-1].Support())}
				byName[next.Key()] = m
			}
			m.divisors--
		}
	}
	all := slices.SortedFunc(maps.Values(byName), func(a, b *multiple) int { return slices.Compare(a.name, b.name) })
	return slices.DeleteFunc(all, func(m *multiple) bool { return m.divisors > 0 })
}

// span is an echelon form, by leading monomial.
type span map[string]poly.Poly

// add reports whether f is independent of the polynomials added before.
func (s span) add(t *task.Task, r *poly.Ring, f poly.Poly) bool {
	for !f.IsZero() {
		t.Check()
		f = r.Monic(f)
		key := r.Lead(f).Key()
		g, taken := s[key]
		if !taken {
			s[key] = f
			return true
		}
		f = r.Sub(f, g)
	}
	return false
}
