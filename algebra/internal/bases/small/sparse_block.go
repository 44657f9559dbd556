package small

import (
	"slices"

	"diq/algebra/internal/task"
)

// block reduces polynomials that have many monomials in common, one at a time. The sum is an array
// by column. Only its reducible monomials need an order, so a sum that vanishes is never sorted.
type block struct {
	columns
	t       *task.Task
	stamp   int32
	touched []uint32 // the sum's columns
	queue   []uint32 // those that are still to cancel, as a heap
	bound   float64  // over Q, on the sum's entries
	applied int      // terms that were subtracted
}

// row is a normalized polynomial whose tail is in no order.
type row struct {
	terms []term
	cols  []uint32
	size  float64
}

func (b *block) begin() {
	b.stamp, b.touched, b.queue, b.bound = b.stamp+1, b.touched[:0], b.queue[:0], 0
}

// raise takes a new bound on the entries. Sums of two such numbers still fit in a word.
func (b *block) raise(bound float64) {
	if b.bound = bound; b.field.P == 0 && bound >= long/2 {
		task.Fail(errUnsuited)
	}
}

// subtract takes by times some terms in these columns from the sum. Over F_p its entries stay below p^2.
func (b *block) subtract(by number, terms []term, cols []uint32, size float64) {
	b.raise(b.bound + float64(max(by, -by))*size)
	had, cells, stamp, square := len(b.touched), b.cells, b.stamp, number(b.field.P*b.field.P)
	touched, n := slices.Grow(b.touched, len(cols))[:had+len(cols)], had
	for k, c := range cols {
		at := &cells[c]
		x, fresh := at.value-by*terms[k].c, 0
		if at.stamp != stamp {
			fresh = 1
		}
		at.value, at.stamp = x+x>>63&square, stamp
		touched[n], n = c, n+fresh
	}
	b.touched, b.applied = touched[:n], b.applied+len(cols)
	for _, c := range touched[had:n] {
		if cells[c].reducer >= 0 {
			b.push(c)
		}
	}
}

// take returns an entry, and leaves 0 in its place.
func (b *block) take(c uint32) number {
	x := b.cells[c].value
	if b.cells[c].value = 0; b.field.P > 0 && x != 0 {
		return number(b.field.Reduce(uint64(x)))
	}
	return x
}

// multiplier returns what cancels the entry x by a leading coefficient. It scales the sum if that is no integer.
func (b *block) multiplier(x, lead number) number {
	if lead == 1 {
		return x
	}
	common := b.gcd(x, lead)
	if scale := lead / common; scale != 1 {
		b.raise(b.bound * float64(scale))
		for _, c := range b.touched {
			b.cells[c].value *= scale
		}
	}
	return x / common
}

// load adds the multiple of element k that leads in m.
func (b *block) load(k int32, m mono) {
	f := b.terms(k)
	cols := b.multiples(f, m.minus(f[0].mono))
	b.subtract(b.neg(1), f, cols, b.sizes[k])
}

// cancel clears the sum's reducible columns, and then the leading ones of some rows.
func (b *block) cancel(rows []row) {
	for steps := 0; len(b.queue) > 0; steps++ {
		if steps&255 == 0 {
			b.t.Check()
		}
		c := b.pop()
		if x := b.take(c); x != 0 {
			k := b.cells[c].reducer
			g := b.terms(k)
			b.subtract(b.multiplier(x, g[0].c), g[1:], b.tail(c, g), b.sizes[k])
		}
	}
	for i := range rows {
		if r := &rows[i]; b.cells[r.cols[0]].value != 0 {
			if x := b.take(r.cols[0]); x != 0 {
				b.subtract(b.multiplier(x, r.terms[0].c), r.terms[1:], r.cols[1:], r.size)
			}
		}
	}
}

// collect empties the sum into a row.
func (b *block) collect() (r row) {
	b.touched = slices.DeleteFunc(b.touched, func(c uint32) bool {
		b.cells[c].value = b.take(c)
		return b.cells[c].value == 0
	})
	if len(b.touched) == 0 {
		return r
	}
	r.cols, r.terms = slices.Clone(b.touched), make([]term, len(b.touched))
	for k, c := range r.cols {
		if r.terms[k] = (term{b.monos[c], b.take(c)}); b.above(r.terms[k].mono, r.terms[0].mono) {
			r.terms[0], r.terms[k], r.cols[0], r.cols[k] = r.terms[k], r.terms[0], c, r.cols[0]
		}
	}
	(&numbers{field: b.field}).normalize(r.terms)
	r.size = largest(r.terms)
	return r
}

func largest(f []term) float64 {
	var most uint64
	for k := range f {
		most = max(most, size(f[k].c))
	}
	return float64(most)
}

// echelon returns the reduced echelon form of the remainders of some pairs.
func (b *block) echelon(pairs []pair) (found []row) {
	b.reset()
	for _, p := range pairs {
		b.begin()
		if b.load(p.i, p.lcm); p.j >= 0 {
			g := b.terms(p.j)
			lead := b.take(b.touched[0])
			b.subtract(b.multiplier(lead, g[0].c), g[1:], b.multiples(g[1:], p.lcm.minus(g[0].mono)), b.sizes[p.j])
		}
		b.cancel(found)
		if r := b.collect(); len(r.terms) > 0 {
			found = append(found, r)
		}
		b.weigh()
	}
	for i := len(found) - 2; i >= 0; i-- {
		b.begin()
		b.subtract(b.neg(1), found[i].terms, found[i].cols, found[i].size)
		b.cancel(found[i+1:])
		found[i] = b.collect()
	}
	return found
}

// finished returns the active element k with its tail reduced and in order.
func (b *block) finished(k int32) []term {
	f := b.terms(k)
	if slices.ContainsFunc(f[1:], func(x term) bool { return b.sieve.divisor(x.mono) >= 0 }) {
		b.reset()
		b.begin()
		b.load(k, f[0].mono)
		b.pop() // the leading monomial stays
		b.cancel(nil)
		f = b.collect().terms
	} else {
		f = slices.Clone(f)
	}
	slices.SortFunc(f[1:], func(x, y term) int { return b.compare(y.mono, x.mono) })
	return f
}

// weigh gives up where rows are used so often that F4's lanes would do better.
func (b *block) weigh() {
	if b.applied > denseTerms+b.reuse*len(b.lists) || len(b.lists) > 1<<30 {
		task.Fail(errUnsuited)
	}
}

func (b *block) push(c uint32) {
	q, m := append(b.queue, c), b.monos[c]
	at := len(q) - 1
	for ; at > 0 && b.above(m, b.monos[q[(at-1)/2]]); at = (at - 1) / 2 {
		q[at] = q[(at-1)/2]
	}
	q[at], b.queue = c, q
}

func (b *block) pop() uint32 {
	q, monos := b.queue, b.monos
	top, last, at := q[0], len(q)-1, 0
	for child := 1; child < last; at, child = child, 2*child+1 {
		if child+1 < last && b.above(monos[q[child+1]], monos[q[child]]) {
			child++
		}
		if b.above(monos[q[last]], monos[q[child]]) {
			break
		}
		q[at] = q[child]
	}
	q[at], b.queue = q[last], q[:last]
	return top
}
