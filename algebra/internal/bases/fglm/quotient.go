package fglm

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// quotient is R/I, with the old standard monomials as its basis.
type quotient struct {
	ring     *poly.Ring
	mode     f4.Mode
	basis    []trace.Poly
	border   []trace.Poly // monomials less their normal forms
	monos    []monomial.Mono
	index    map[string]int
	products [][]*product // by variable and monomial, as far as they were needed
}

// product is a normal form: a standard monomial, or else minus the tail of a border polynomial.
type product struct {
	cols   []uint32
	border int // or -1
}

func newQuotient(t *task.Task, mode f4.Mode, r *poly.Ring, basis []trace.Poly) *quotient {
	q := &quotient{ring: r, mode: mode, basis: basis, index: map[string]int{}, products: make([][]*product, r.N)}
	monomial.Standard(t, r.N, r.Leads(trace.Plain(basis)), monomial.MaxDegree, func(m monomial.Mono) bool {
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
		if p := q.products[v][i]; c != 0 && p.border >= 0 {
			s.scatter(p.cols, q.border[p.border].Mod[1:], q.ring.F.Neg(c))
		} else if c != 0 {
			s.scatter(p.cols, []uint64{1}, c)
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
	monos := make([]monomial.Mono, len(missing))
	for k, i := range missing {
		monos[k] = slices.Clone(q.monos[i])
		monos[k][v]++
	}
	for k, p := range q.normalForms(t, monos) {
		q.products[v][missing[k]] = p
	}
}

// normalForms returns those of distinct monomials.
func (q *quotient) normalForms(t *task.Task, monos []monomial.Mono) []*product {
	forms := make([]*product, len(monos))
	var missing []int
	for i, m := range monos {
		at, standard := q.index[m.Key()]
		if forms[i] = (&product{[]uint32{uint32(at)}, -1}); !standard {
			missing = append(missing, i)
		}
	}
	if len(missing) == 0 {
		return forms
	}
	for k, f := range f4.Rewrite(t, q.mode, q.ring, q.basis, poly.Gather(monos, missing)) {
		t.Check()
		p := &product{make([]uint32, f.Len()-1), len(q.border)}
		for i := range p.cols {
			p.cols[i] = uint32(q.index[q.ring.Mono(f.Poly, i+1).Key()])
		}
		forms[missing[k]], q.border = p, append(q.border, f)
	}
	return forms
}
