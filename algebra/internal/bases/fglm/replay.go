package fglm

import (
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/task"
)

// move is what the walk did at one monomial.
type move struct {
	parent, variable int
	pivot            int   // of the new row in the span, or -1 for a relation
	terms            []int // of a relation: the standard monomials in its tail, from the top
}

func newMove(parent, variable int, s *span, relation []uint64) move {
	if relation == nil {
		return move{parent, variable, s.pivots[len(s.pivots)-1], nil}
	}
	m := move{parent, variable, -1, nil}
	for i, c := range slices.Backward(relation[:len(relation)-1]) {
		if c != 0 {
			m.terms = append(m.terms, i)
		}
	}
	return m
}

// replay repeats a walk modulo 16 primes.
type replay struct {
	*quotient
	walk []move
}

// lanes is the state of a replay. The accumulator holds a normal form, and then
// its combination of the new standard monomials.
type lanes struct {
	*replay
	batch       *rns.Batch
	acc         *matrix.Accumulator[kernel.Packed]
	all         []uint32 // 0, 1, 2, ...
	border      [][]kernel.Packed
	forms, rows [][]kernel.Packed
	pivots      []uint32
	failed      rns.Lanes
}

func accumulator(batch *rns.Batch, columns int) *matrix.Accumulator[kernel.Packed] {
	a := matrix.ForPrimes()
	a.Moduli = batch.Moduli
	a.Resize(columns)
	return a
}

func (r *replay) lanes(batch *rns.Batch, border [][]kernel.Packed) *lanes {
	n := 2*len(r.monos) + 1
	l := &lanes{replay: r, batch: batch, acc: accumulator(batch, n), all: make([]uint32, n), border: border}
	for i := range l.all {
		l.all[i] = uint32(i)
	}
	return l
}

// Run returns the tails of the relations.
func (r *replay) Run(t *task.Task, batch *rns.Batch, border [][]kernel.Packed) (tails [][]kernel.Packed, failed rns.Lanes) {
	l := r.lanes(batch, border)
	for _, m := range r.walk {
		t.Check()
		form := l.form(m)
		row := l.reduce(form)
		if m.pivot < 0 {
			tails = append(tails, l.relation(row, m.terms))
			continue
		}
		l.expectZero(row[:m.pivot]...)
		l.failed |= rns.Zeros(&row[m.pivot])
		inverse := batch.Inverse(row[m.pivot])
		batch.Scale(row[m.pivot+1:], &inverse)
		l.forms, l.rows, l.pivots = append(l.forms, form), append(l.rows, row[m.pivot+1:]), append(l.pivots, uint32(m.pivot))
	}
	return tails, l.failed
}

func (l *lanes) expectZero(xs ...kernel.Packed) {
	for i := range xs {
		if xs[i] != (kernel.Packed{}) {
			l.failed |= ^rns.Zeros(&xs[i])
		}
	}
}

// drain returns minus the first n columns, and clears the accumulator.
func (l *lanes) drain(n int) []kernel.Packed {
	values := make([]kernel.Packed, n)
	for _, c := range l.acc.Nonzero(0) {
		values[c].Pack(&l.acc.Vecs[c])
	}
	l.acc.Clear()
	return values
}

func (l *lanes) form(m move) []kernel.Packed {
	one := []kernel.Packed{matrix.Ones()}
	if m.parent < 0 {
		return append(one, make([]kernel.Packed, len(l.monos)-1)...)
	}
	var by kernel.Vec
	for i, c := range l.forms[m.parent] {
		p := l.products[m.variable][i]
		switch by = c.Vec(); {
		case p == nil:
			l.expectZero(c)
		case by == kernel.Vec{}:
		case p.border >= 0:
			l.acc.Add(p.cols, l.border[p.border], &by)
		default:
			l.acc.Negate(&by)
			l.acc.Add(p.cols, one, &by)
		}
	}
	return l.drain(len(l.monos))
}

// reduce returns the form, with the next standard monomial's unit vector, reduced by the span.
func (l *lanes) reduce(form []kernel.Packed) []kernel.Packed {
	a, end, one := l.acc, len(form)+len(l.rows)+1, matrix.Ones()
	by := one.Vec()
	a.Negate(&by)
	a.Add(l.all[:len(form)], form, &by)
	a.Add(l.all[end-1:end], []kernel.Packed{one}, &by)
	for i, c := range l.pivots {
		if a.Take(c) {
			a.Add(l.all[c+1:][:len(l.rows[i])], l.rows[i], &a.Vecs[c])
			a.Vecs[c] = kernel.Vec{}
		}
	}
	return l.drain(end)
}

func (l *lanes) relation(row []kernel.Packed, terms []int) []kernel.Packed {
	tail := make([]kernel.Packed, len(terms))
	for k, i := range terms {
		tail[k], row[len(l.monos)+i] = row[len(l.monos)+i], kernel.Packed{}
	}
	l.expectZero(row[:len(row)-1]...)
	return tail
}
