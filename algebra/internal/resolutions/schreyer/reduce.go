package schreyer

import (
	"slices"

	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/packed"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// term is a monomial times an element.
type term struct {
	element uint32
	mono    packed.ID
}

// tail is the terms of an element after its leading one. No leading term of its level divides them.
type tail struct {
	terms  []term
	values []uint64
}

// reducer finds the tails of elements of one grade, by one matrix.
//
// An element's leading term maps to a multiple of its parent, which the parent's level reduces to 0, and
// the multipliers are its tail. As the remainder is known, only the reducible terms get a column
// (Erocal, Motsak, Schreyer and Steenpass 2016). A column goes by the multiple that leads in it.
type reducer struct {
	calculator
	*Complex
	solver  *matrix.Solver
	columns []term
	known   index // the columns, plus 1
	// The entries of the rows and then of the pivots, which end at these places.
	cols   []uint32
	values []uint64
	ends   []int
}

// reduce shows to visit the tail of each of some elements of the next level, in columns.
func (r *reducer) reduce(t *task.Task, elements []int32, visit func(columns []term, tail matrix.Sparse)) {
	r.columns, r.cols, r.values, r.ends = r.columns[:0], r.cols[:0], r.values[:0], append(r.ends[:0], 0)
	r.refresh()
	r.known.reset()
	for _, k := range elements {
		e := &r.next[k]
		parent := &r.here[e.parent]
		r.enter(uint32(parent.parent), r.mul(e.lead, parent.lead), 1)
		r.multiply(term{uint32(e.parent), e.lead})
	}
	for c, counted := 0, 0; c < len(r.columns); c++ {
		if r.multiply(r.columns[c]); c%256 == 0 || c == len(r.columns)-1 {
			r.spend(t, float64(len(r.cols)-counted)*(entryCost+float64(len(elements))*laneCost))
			counted = len(r.cols)
		}
	}
	columns, pivots, rows := r.triangular(len(elements))
	m, tails := matrix.Given(len(columns), pivots, rows)
	r.solver.Multipliers(t, m, tails, func(row matrix.Sparse) { visit(columns, row) })
}

// Rough nanoseconds for an element, for placing an entry, and for subtracting that from one row.
const elementCost, entryCost, laneCost = 1000, 60, 0.05

// multiply adds a line with the reducible terms of a multiple of a tail.
func (r *reducer) multiply(by term) {
	below, tail, mask := r.below, &r.tails[by.element], r.list[by.mono].mask
	if room := len(tail.terms) + 1; len(r.cols)+room > cap(r.cols) { // append's small steps would copy much
		r.cols, r.values = slices.Grow(r.cols, len(r.cols)+room), slices.Grow(r.values, len(r.cols)+room)
	}
	for k, x := range tail.terms {
		if r.families[below[x.element].family].support&mask != 0 {
			r.enter(x.element, r.mul(by.mono, x.mono), tail.values[k])
		}
	}
	r.ends = append(r.ends, len(r.cols))
}

// enter adds an entry for m times an element, if a child of that divides it. The first such child reduces it.
func (r *reducer) enter(element uint32, m packed.ID, value uint64) {
	e := &r.below[element]
	leads := r.families[e.family].leads
	k := r.divisor(leads, m)
	if k < 0 {
		return
	}
	c := r.known.get(element, m)
	if c == 0 {
		r.columns = append(r.columns, term{uint32(int(e.first) + k), r.div(m, leads[k])})
		c = uint32(len(r.columns))
		r.known.set(element, m, c)
	}
	r.cols, r.values = append(r.cols, c-1), append(r.values, value)
}

// triangular orders the columns so that each pivot's entries come after its own. Schreyer's ordering
// shows that this can be done, and following the entries is faster than comparing by it.
func (r *reducer) triangular(rowCount int) (columns []term, pivots, rows []matrix.Sparse) {
	n := len(r.columns)
	line := func(i int) matrix.Sparse {
		return matrix.Sparse{Cols: r.cols[r.ends[i]:r.ends[i+1]], Values: r.values[r.ends[i]:r.ends[i+1]]}
	}
	waiting, place := make([]int32, n), make([]uint32, n)
	for _, c := range r.cols[r.ends[rowCount]:] {
		waiting[c]++
	}
	order := make([]uint32, 0, n)
	for c, count := range waiting {
		if count == 0 {
			order = append(order, uint32(c))
		}
	}
	columns, pivots, rows = make([]term, n), make([]matrix.Sparse, n), make([]matrix.Sparse, rowCount)
	for i := range n {
		c := order[i]
		place[c], columns[i], pivots[i] = uint32(i), r.columns[c], line(rowCount+int(c))
		for _, later := range pivots[i].Cols {
			if waiting[later]--; waiting[later] == 0 {
				order = append(order, later)
			}
		}
	}
	for k, c := range r.cols {
		r.cols[k] = place[c]
	}
	for i := range rows {
		rows[i] = line(i)
	}
	return columns, pivots, rows
}

// load is reduce for level 1, which is given.
func (r *reducer) load(t *task.Task, elements []int32, visit func([]term, matrix.Sparse)) {
	ring := r.module.Ring
	for i, k := range elements {
		t.Check()
		f, row := r.module.Basis[r.order[k]], matrix.Sparse{Row: i}
		if r.overQ() {
			f = r.residues(f)
		}
		terms := make([]term, f.Len()-1)
		for c := range terms {
			m := ring.Mono(f, c+1)
			terms[c], row.Cols = term{uint32(m[0]), r.monos.insert(m[poly.Tags:])}, append(row.Cols, uint32(c))
		}
		row.Values = f.Mod[1:]
		visit(terms, row)
	}
}

// keep returns the terms of a tail that some multiple makes reducible: those of elements with children.
func (c *Complex) keep(columns []term, row matrix.Sparse) tail {
	level, n := c.here, 0
	matters := func(col uint32) bool { return c.families[level[columns[col].element].family].support != 0 }
	for _, col := range row.Cols {
		if matters(col) {
			n++
		}
	}
	kept := tail{make([]term, 0, n), make([]uint64, 0, n)}
	for k, col := range row.Cols {
		if matters(col) {
			kept.terms, kept.values = append(kept.terms, columns[col]), append(kept.values, row.Values[k])
		}
	}
	return kept
}
