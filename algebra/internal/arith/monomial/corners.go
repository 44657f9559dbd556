package monomial

import (
	"slices"

	"diq/algebra/internal/task"
)

// corner stands for the irreducible ideal of the powers x_i^e_i with e_i > 0.
type corner Mono

func (c corner) has(m Mono) bool {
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

func (c corner) generators() []Mono {
	var gens []Mono
	for _, v := range Mono(c).Support() {
		m := make(Mono, len(c))
		m[v] = c[v]
		gens = append(gens, m)
	}
	return gens
}

// corners returns the irredundant irreducible decomposition of a monomial ideal.
// Sums distribute over intersections there, so the generators come in one by one.
func corners(t *task.Task, n int, gens []Mono) []corner {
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

func meetCorners(t *task.Task, group []corner) []Mono {
	gens := group[0].generators()
	for _, c := range group[1:] {
		var next []Mono
		for _, m := range gens {
			if c.has(m) {
				next = append(next, m)
				continue
			}
			for _, power := range c.generators() {
				next = append(next, m.LCM(power))
			}
		}
		gens = Minimal(t, next)
	}
	return gens
}

// Component is a primary monomial ideal with its prime, each by its minimal generators.
type Component struct{ Primary, Prime []Mono }

// Components decomposes the ideal of gens, in any order: it gathers the corners by their radical.
func Components(t *task.Task, n int, gens []Mono) []Component {
	groups := map[string][]corner{}
	for _, c := range corners(t, n, gens) {
		key := support(Mono(c)).Key()
		groups[key] = append(groups[key], c)
	}
	var parts []Component
	for _, group := range groups {
		parts = append(parts, Component{meetCorners(t, group), corner(support(Mono(group[0]))).generators()})
	}
	return parts
}

// Socle returns the largest monomials, by divisibility, of the finitely many outside the ideal.
func Socle(t *task.Task, n int, gens []Mono) (socle []Mono) {
	for _, c := range corners(t, n, gens) {
		for v := range c {
			c[v]--
		}
		socle = append(socle, Mono(c))
	}
	return socle
}
