package fglm

import (
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Values returns the monic normal forms of polynomials in the variable v alone. If one is 0, they are on no tape.
// Each power is the last one times v, so no monomial of a high degree is ever reduced.
func Values(t *task.Task, mode f4.Mode, r *poly.Ring, basis []trace.Poly, v int, fs []trace.Poly) []trace.Poly {
	q := newQuotient(t, mode, r, basis)
	if len(q.monos) == 0 {
		return make([]trace.Poly, len(fs))
	}
	e := evaluation{replay: replay{quotient: q}, variable: v, fs: trace.Plain(fs)}
	sums := make([]sum, len(fs))
	for i := range sums {
		sums[i] = newSum(r.F, len(q.monos))
	}
	form := q.one()
	e.powers(func() { t.Check(); form = q.times(t, form, v) }, func(i, term int) { sums[i].add(0, form, fs[i].Mod[term]) })
	values := make([]poly.Poly, len(fs))
	for i, s := range sums {
		var f poly.Poly
		for k, c := range s.reduced() {
			if c != 0 {
				f.Exp, f.Mod = append(f.Exp, q.monos[k]...), append(f.Mod, c)
			}
		}
		values[i] = r.Monic(r.Collect(t, f))
	}
	if e.values = values; slices.ContainsFunc(values, poly.Poly.IsZero) {
		return trace.Untraced(values)
	}
	return mode.Tape.Call(slices.Concat(q.border, fs), values, e.run)
}

// evaluation repeats Values modulo 16 primes.
type evaluation struct {
	replay
	variable   int
	fs, values []poly.Poly
}

// powers calls add for each term by rising degree, and next whenever that rises by 1.
func (e evaluation) powers(next func(), add func(i, term int)) {
	left := make([]int, len(e.fs))
	for i, f := range e.fs {
		left[i] = f.Len()
	}
	for degree := int32(0); slices.Max(left) > 0; degree++ {
		if degree > 0 {
			next()
		}
		for i, f := range e.fs {
			if left[i] > 0 && e.ring.Mono(f, left[i]-1)[e.variable] == degree {
				left[i]--
				add(i, left[i])
			}
		}
	}
}

func (e evaluation) run(t *task.Task, batch *rns.Batch, tails [][]kernel.Packed) (results [][]kernel.Packed, failed rns.Lanes) {
	l, n := e.lanes(batch, tails[:len(e.border)]), len(e.monos)
	sums := make([]*matrix.Accumulator[kernel.Packed], len(e.fs))
	for i := range sums {
		sums[i] = accumulator(batch, n)
	}
	l.forms = [][]kernel.Packed{l.form(move{parent: -1})}
	e.powers(func() { t.Check(); l.forms[0] = l.form(move{variable: e.variable}) }, func(i, term int) {
		c := matrix.Ones()
		if term > 0 {
			c = tails[len(e.border)+i][term-1]
		}
		by := c.Vec()
		sums[i].Add(l.all[:n], l.forms[0], &by)
	})
	for i, f := range e.values {
		l.acc = sums[i]
		value, terms := l.drain(n), make([]kernel.Packed, f.Len())
		for k := range terms {
			at := e.index[e.ring.Mono(f, k).Key()]
			terms[k], value[at] = value[at], kernel.Packed{}
		}
		l.expectZero(value...)
		l.failed |= rns.Zeros(&terms[0])
		inverse := batch.Inverse(terms[0])
		batch.Scale(terms[1:], &inverse)
		results = append(results, terms[1:])
	}
	return results, l.failed
}
