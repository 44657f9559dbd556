// Package fglm changes the ordering of a zero-dimensional basis over F_p by
// linear algebra in R/I (Faugere, Gianni, Lazard and Mora 1993).
//
// It goes up the monomials in the new ordering. One whose normal form depends on
// those before it leads an element of the new basis, and its multiples are
// skipped. The others are the new standard monomials, so there are finitely many.
package fglm

import (
	"math/bits"
	"slices"

	"diq/algebra/internal/exact"
	"diq/algebra/internal/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
	"diq/algebra/internal/zp"
)

// Convert returns the reduced basis, in the ring to, of the part of a proper
// ideal that lies in the variables vars.
func Convert(t *task.Task, from, to *poly.Ring, basis []poly.Poly, vars []int) []poly.Poly {
	type candidate struct {
		mono             monomial.Mono
		parent, variable int
	}
	q := newQuotient(t, from, basis)
	span := &span{field: from.F}
	var standard, leads []monomial.Mono
	var forms [][]uint64
	var result []poly.Poly
	for queue := []candidate{{make(monomial.Mono, to.N), -1, 0}}; len(queue) > 0; {
		t.Check()
		c := queue[len(queue)-1]
		if queue = queue[:len(queue)-1]; c.mono.In(leads) {
			continue
		}
		form := q.one()
		if c.parent >= 0 {
			form = q.times(t, forms[c.parent], c.variable)
		}
		if relation := span.add(form); relation != nil {
			leads, result = append(leads, c.mono), append(result, polynomial(c.mono, standard, relation))
			continue
		}
		for _, v := range vars {
			next := candidate{slices.Clone(c.mono), len(forms), v}
			next.mono[v]++
			if at, found := slices.BinarySearchFunc(queue, next, func(a, b candidate) int { return to.Order.Compare(b.mono, a.mono) }); !found {
				queue = slices.Insert(queue, at, next)
			}
		}
		standard, forms = append(standard, c.mono), append(forms, form)
	}
	return result
}

func polynomial(lead monomial.Mono, standard []monomial.Mono, tail []uint64) poly.Poly {
	f := poly.Poly{Exp: slices.Clone(lead), Mod: []uint64{1}}
	for i, m := range slices.Backward(standard) {
		if tail[i] != 0 {
			f.Exp, f.Mod = append(f.Exp, m...), append(f.Mod, tail[i])
		}
	}
	return f
}

// quotient is R/I, with the old standard monomials as its basis.
type quotient struct {
	ring     *poly.Ring
	reducer  *exact.Reducer
	monos    []monomial.Mono
	index    map[string]int
	products [][]*product // by variable and monomial, as far as they were needed
}

// product is a normal form: the standard monomial at, or else dense.
type product struct {
	at    int
	dense []uint64
}

func newQuotient(t *task.Task, r *poly.Ring, basis []poly.Poly) *quotient {
	q := &quotient{ring: r, reducer: exact.NewReducer(t, r, basis), index: map[string]int{}, products: make([][]*product, r.N)}
	monomial.Standard(t, r.N, r.Leads(basis), monomial.MaxDegree, func(m monomial.Mono) bool {
		q.index[m.Key()], q.monos = len(q.monos), append(q.monos, slices.Clone(m))
		return true
	})
	return q
}

func (q *quotient) one() []uint64 {
	form := make([]uint64, len(q.monos))
	form[0] = 1
	return form
}

// times returns the normal form of a variable times a normal form.
func (q *quotient) times(t *task.Task, form []uint64, v int) []uint64 {
	q.learn(t, form, v)
	s := newSum(q.ring.F, len(form))
	for i, c := range form {
		if p := q.products[v][i]; c != 0 && p.dense != nil {
			s.add(0, p.dense, c)
		} else if c != 0 {
			s.add(p.at, []uint64{1}, c)
		}
	}
	return s.reduced()
}

// learn finds the products that form needs. Once that is more than a few, it finds them all.
func (q *quotient) learn(t *task.Task, form []uint64, v int) {
	if q.products[v] == nil {
		q.products[v] = make([]*product, len(form))
	}
	var missing []int
	for i, c := range form {
		if c != 0 && q.products[v][i] == nil {
			missing = append(missing, i)
		}
	}
	if len(missing) > 4 {
		missing = missing[:0]
		for i, p := range q.products[v] {
			if p == nil {
				missing = append(missing, i)
			}
		}
	}
	var border []poly.Poly
	missing = slices.DeleteFunc(missing, func(i int) bool {
		m := slices.Clone(q.monos[i])
		m[v]++
		at, standard := q.index[m.Key()]
		if q.products[v][i] = (&product{at: at}); !standard {
			border = append(border, q.ring.Monomial(m))
		}
		return standard
	})
	if len(border) == 0 {
		return
	}
	for k, f := range q.reducer.Remainders(t, border) {
		t.Check()
		dense := make([]uint64, len(form))
		for i, c := range f.Mod {
			dense[q.index[q.ring.Mono(f, i).Key()]] = c
		}
		q.products[v][missing[k]].dense = dense
	}
}

// span is an echelon form that remembers how its rows were made.
type span struct {
	field  zp.Field
	pivots []int
	rows   [][]uint64 // from the pivot on: a vector, and then its combination of the vectors added
}

// add takes in v and returns nil, or returns the c with v + sum of c[i]*(vector i) = 0.
func (s *span) add(v []uint64) []uint64 {
	n := len(v)
	sum := newSum(s.field, n+len(s.rows)+1)
	copy(sum.values, v)
	sum.values[n+len(s.rows)] = 1
	for i, at := range s.pivots {
		if c := s.field.Reduce(sum.values[at]); c != 0 {
			sum.add(at, s.rows[i], s.field.Neg(c))
		}
	}
	row := sum.reduced()
	at := slices.IndexFunc(row, func(c uint64) bool { return c != 0 })
	if at >= n {
		return row[n:]
	}
	row, inverse := row[at:], s.field.Inv(row[at])
	for k, c := range row {
		row[k] = s.field.Mul(c, inverse)
	}
	s.pivots, s.rows = append(s.pivots, at), append(s.rows, row)
	return nil
}

// sum is a vector whose reduction waits, if the prime is small enough.
type sum struct {
	field  zp.Field
	values []uint64
	bound  uint64 // a multiple of the prime
}

func newSum(field zp.Field, n int) sum {
	return sum{field, make([]uint64, n), field.P << (63 - bits.Len64(field.P))}
}

func (s sum) add(at int, row []uint64, c uint64) {
	values := s.values[at:][:len(row)]
	if s.field.P >= 1<<31 {
		for k, x := range row {
			values[k] = s.field.Add(values[k], s.field.Mul(c, x))
		}
		return
	}
	for k, x := range row {
		y := values[k] + c*x
		values[k] = min(y, y-s.bound)
	}
}

func (s sum) reduced() []uint64 {
	for k, x := range s.values {
		s.values[k] = s.field.Reduce(x)
	}
	return s.values
}
