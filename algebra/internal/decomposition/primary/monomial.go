package primary

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/task"
)

// corner stands for the irreducible ideal of the powers x_i^e_i with e_i > 0.
type corner monomial.Mono

func (c corner) has(m monomial.Mono) bool {
	for v, e := range c {
		if e > 0 && m[v] >= e {
			return true
		}
	}
	return false
}

func (c corner) inside(d corner) bool {
	for v, e := range c {
		if e > 0 && (d[v] == 0 || d[v] > e) {
			return false
		}
	}
	return true
}

func (c corner) generators() []monomial.Mono {
	var gens []monomial.Mono
	for _, v := range monomial.Mono(c).Support() {
		m := make(monomial.Mono, len(c))
		m[v] = c[v]
		gens = append(gens, m)
	}
	return gens
}

// corners returns the irredundant irreducible decomposition of a monomial ideal.
// Sums distribute over intersections there, so the generators come in one by one.
func corners(t *task.Task, n int, gens []monomial.Mono) []corner {
	all := []corner{make(corner, n)}
	for _, m := range gens {
		var kept, grown []corner
		for _, c := range all {
			if c.has(m) {
				kept = append(kept, c)
				continue
			}
			for _, v := range m.Support() {
				d := slices.Clone(c)
				d[v] = m[v]
				grown = append(grown, d)
			}
		}
		all = kept
		for i, d := range grown {
			t.Check()
			below := func(c corner) bool { return c.inside(d) }
			if !slices.ContainsFunc(all, below) && !slices.ContainsFunc(grown[i+1:], below) {
				all = append(all, d)
			}
		}
	}
	return all
}

// monomialComponents decomposes the ideal of the monomials gens: it gathers the corners by their radical.
func monomialComponents(t *task.Task, r *poly.Ring, gens []monomial.Mono) []Component {
	groups := map[string][]corner{}
	for _, c := range corners(t, r.N, gens) {
		key := support(monomial.Mono(c)).Key()
		groups[key] = append(groups[key], c)
	}
	var parts []Component
	for _, group := range groups {
		prime := corner(support(monomial.Mono(group[0])))
		parts = append(parts, Component{monomialIdeal(t, r, meetCorners(t, group)), monomialIdeal(t, r, prime.generators())})
	}
	sortComponents(t, parts)
	return parts
}

func meetCorners(t *task.Task, group []corner) []monomial.Mono {
	gens := group[0].generators()
	for _, c := range group[1:] {
		var next []monomial.Mono
		for _, m := range gens {
			if c.has(m) {
				next = append(next, m)
				continue
			}
			for _, power := range c.generators() {
				next = append(next, m.LCM(power))
			}
		}
		gens = monomial.Minimal(t, next)
	}
	return gens
}

// isMonomial reports whether monomials generate I.
func isMonomial(t *task.Task, I *ideal.Ideal) bool {
	return !slices.ContainsFunc(I.Basis(t), func(f poly.Poly) bool { return f.Len() > 1 })
}

// support returns the product of m's variables.
func support(m monomial.Mono) monomial.Mono {
	s := make(monomial.Mono, len(m))
	for v, e := range m {
		s[v] = min(e, 1)
	}
	return s
}

// monomialRadical returns the minimal generators of the radical of the ideal of gens.
func monomialRadical(t *task.Task, gens []monomial.Mono) []monomial.Mono {
	supports := make([]monomial.Mono, len(gens))
	for i, m := range gens {
		supports[i] = support(m)
	}
	return monomial.Minimal(t, supports)
}

// monomialIdeal returns the ideal of monomials of which none divides another.
func monomialIdeal(t *task.Task, r *poly.Ring, gens []monomial.Mono) *ideal.Ideal {
	basis := make([]poly.Poly, len(gens))
	for i, m := range gens {
		basis[i] = r.Monomial(m)
	}
	slices.SortFunc(basis, r.Compare)
	return ideal.FromBasis(t, r, basis)
}
