package parametric

import (
	"maps"
	"slices"

	"diq/algebra/internal/task"
)

// entry is a nonzero number at a place in a sparse row.
type entry struct {
	at int
	number
}

// echelon finds linear relations among rows, by a decomposition into triangular matrices.
type echelon struct {
	*field
	pivots []pivot
}

// pivot is a row, less multiples of the earlier pivots, over its entry in one column.
type pivot struct {
	column    int
	rest      []entry // by column
	multiples []entry // by pivot
	inverse   number  // of that entry
}

// sums is a row whose entries are not yet worked out.
type sums map[int][]product

func (s sums) add(c number, row []entry) {
	for _, a := range row {
		s[a.at] = append(s[a.at], product{c, a.number})
	}
}

// reduce writes a row as multiples of the pivots plus a rest.
func (e *echelon) reduce(t *task.Task, row []entry) (multiples, rest []entry) {
	s, x, size := sums{}, e.newExpansions(), 0
	s.add(e.one(), row)
	for j, p := range e.pivots {
		t.Check()
		if c := x.dot(t, s[p.column]); !c.IsZero() {
			multiples, size = append(multiples, entry{j, c}), size+c.size()*len(p.rest)
			s.add(e.neg(c), p.rest)
		}
		delete(s, p.column)
	}
	for _, column := range slices.Sorted(maps.Keys(s)) {
		rest = append(rest, entry{at: column})
	}
	spread(t, len(rest), size, func(t *task.Task, i int) { rest[i].number = x.dot(t, s[rest[i].at]) })
	return multiples, slices.DeleteFunc(rest, entry.IsZero)
}

// insert takes in a row, and reports whether it is independent of the earlier ones.
func (e *echelon) insert(t *task.Task, row []entry) bool {
	multiples, rest := e.reduce(t, row)
	if len(rest) == 0 {
		return false
	}
	shortest, size := slices.MinFunc(rest, func(a, b entry) int { return a.size() - b.size() }), 0
	p := pivot{column: shortest.at, multiples: multiples, inverse: e.inverse(t, shortest.number)}
	for _, a := range rest {
		if a.at != p.column {
			p.rest, size = append(p.rest, a), size+a.size()
		}
	}
	spread(t, len(p.rest), size, func(t *task.Task, i int) { p.rest[i].number = e.mul(t, p.rest[i].number, p.inverse) })
	e.pivots = append(e.pivots, p)
	return true
}

// solve writes a row as a combination of those taken in, from the last to the first, if it is one.
func (e *echelon) solve(t *task.Task, row []entry) (combination []entry, ok bool) {
	multiples, rest := e.reduce(t, row)
	if len(rest) > 0 {
		return nil, false
	}
	s, x := sums{}, e.newExpansions()
	s.add(e.one(), multiples)
	for j, p := range slices.Backward(e.pivots) {
		t.Check()
		if c := e.mul(t, x.dot(t, s[j]), p.inverse); !c.IsZero() {
			combination = append(combination, entry{j, c})
			s.add(e.neg(c), p.multiples)
		}
	}
	return combination, true
}
