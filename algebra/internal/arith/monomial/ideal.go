package monomial

import (
	"cmp"
	"slices"

	"diq/algebra/internal/task"
)

// Minimal returns the minimal generators of the ideal of gens, by rising degree.
func Minimal(t *task.Task, gens []Mono) []Mono {
	gens = slices.Clone(gens)
	slices.SortStableFunc(gens, func(a, b Mono) int { return cmp.Compare(a.Degree(), b.Degree()) })
	places := Undivided(t, gens)
	for k, i := range places {
		gens[k] = gens[i]
	}
	return gens[:len(places)]
}

// Undivided returns the places of the monomials that no earlier one divides.
func Undivided(t *task.Task, monos []Mono) (places []int) {
	masks := make([]uint64, len(monos))
	for i, m := range monos {
		t.Check()
		masks[i] = m.Mask()
		if !slices.ContainsFunc(places, func(k int) bool { return masks[k]&^masks[i] == 0 && monos[k].Divides(m) }) {
			places = append(places, i)
		}
	}
	return places
}

// support returns the product of m's variables.
func support(m Mono) Mono {
	s := make(Mono, len(m))
	for v, e := range m {
		s[v] = min(e, 1)
	}
	return s
}

// Radical returns the minimal generators of the radical of the ideal of gens.
func Radical(t *task.Task, gens []Mono) []Mono {
	supports := make([]Mono, len(gens))
	for i, m := range gens {
		supports[i] = support(m)
	}
	return Minimal(t, supports)
}

// Independent returns a largest set of the n variables that holds no
// generator's support, preferring late variables. Its size is the ideal's
// dimension. For the unit ideal it returns false.
func Independent(t *task.Task, n int, gens []Mono) (vars []int, proper bool) {
	s := newCoverSearch(t, n, gens)
	if s == nil {
		return nil, false
	}
	s.found = func(size int) { s.limit, vars = size-1, s.complement() }
	s.extend(0)
	return vars, true
}

// AllIndependent returns the independent sets of the largest size, or with
// anySize all those that cannot be enlarged.
func AllIndependent(t *task.Task, n int, gens []Mono, anySize bool) [][]int {
	best, proper := Independent(t, n, gens)
	if !proper {
		return nil
	}
	s := newCoverSearch(t, n, gens)
	if !anySize {
		s.limit = n - len(best)
	}
	var sets [][]int
	s.found = func(int) {
		if s.minimal() {
			sets = append(sets, s.complement())
		}
	}
	s.extend(0)
	slices.SortStableFunc(sets, func(a, b []int) int { return len(b) - len(a) })
	return sets
}

// coverSearch looks for sets of at most limit variables that meet each support.
type coverSearch struct {
	t             *task.Task
	supports      [][]int
	taken, barred []bool
	limit         int
	found         func(size int)
}

func newCoverSearch(t *task.Task, n int, gens []Mono) *coverSearch {
	if slices.ContainsFunc(gens, func(g Mono) bool { return g.Degree() == 0 }) {
		return nil
	}
	s := &coverSearch{t: t, taken: make([]bool, n), barred: make([]bool, n), limit: n}
	for _, g := range Radical(t, gens) {
		s.supports = append(s.supports, g.Support())
	}
	return s
}

func (s *coverSearch) extend(size int) {
	s.t.Check()
	branch, disjoint, covered := s.survey()
	if size+disjoint > s.limit {
		return
	}
	if covered {
		s.found(size)
		return
	}
	for _, v := range branch {
		s.taken[v] = true
		s.extend(size + 1)
		s.taken[v], s.barred[v] = false, true
	}
	for _, v := range branch {
		s.barred[v] = false
	}
}

// survey returns the choices for the tightest support not yet met, and a count
// of disjoint such supports: each needs a variable of its own.
func (s *coverSearch) survey() (branch []int, disjoint int, covered bool) {
	covered = true
	used := make([]bool, len(s.taken))
	for _, support := range s.supports {
		if slices.ContainsFunc(support, func(v int) bool { return s.taken[v] }) {
			continue
		}
		open := slices.DeleteFunc(slices.Clone(support), func(v int) bool { return s.barred[v] })
		if covered || len(open) < len(branch) {
			branch, covered = open, false
		}
		if !slices.ContainsFunc(open, func(v int) bool { return used[v] }) {
			disjoint++
			for _, v := range open {
				used[v] = true
			}
		}
	}
	return branch, disjoint, covered
}

// minimal reports whether each variable taken is the only one in some support.
func (s *coverSearch) minimal() bool {
	needed := make([]bool, len(s.taken))
	for _, support := range s.supports {
		if met := slices.DeleteFunc(slices.Clone(support), func(v int) bool { return !s.taken[v] }); len(met) == 1 {
			needed[met[0]] = true
		}
	}
	return slices.Equal(needed, s.taken)
}

func (s *coverSearch) complement() []int {
	var vars []int
	for v, taken := range s.taken {
		if !taken {
			vars = append(vars, v)
		}
	}
	return vars
}

// Finite reports whether only finitely many monomials in n variables lie outside the ideal.
func Finite(n int, gens []Mono) bool {
	bounded := make([]bool, n)
	for _, g := range gens {
		switch vars := g.Support(); len(vars) {
		case 0:
			return true
		case 1:
			bounded[vars[0]] = true
		}
	}
	return !slices.Contains(bounded, false)
}

// Standard calls visit on each monomial outside the ideal of degree at most
// maxDegree, until it returns false. The monomial is valid during the call.
func Standard(t *task.Task, n int, gens []Mono, maxDegree int64, visit func(Mono) bool) {
	m := make(Mono, n)
	var walk func(v int, left int64) bool
	walk = func(v int, left int64) bool {
		t.Check()
		if v == n {
			return visit(m)
		}
		more := walk(v+1, left)
		for more && left > 0 {
			m[v]++
			left--
			if m.In(gens) {
				break
			}
			more = walk(v+1, left)
		}
		m[v] = 0
		return more
	}
	if !m.In(gens) {
		walk(0, maxDegree)
	}
}
