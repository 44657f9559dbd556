package exact

import (
	"math/big"
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/task"
)

// worker reduces one row at a time.
type worker struct {
	*Prover
	rns.Lifter
	acc      *matrix.Accumulator[kernel.Packed]
	degree   int  // of the field
	backward bool // takes the batches from the end, so that two workers prepare different ones

	job      *job
	prepared []bool // by batch, for this job
	hint     *big.Int
	guess    int // the multipliers so far were below 2^guess

	// The row.
	row     matrix.Row
	den     *big.Int
	excess  int // each multiple in the row's sum has its entries below den * 2^excess
	terms   int // and there are fewer than 2^terms of them
	batches []*residues
	values  [][]kernel.Packed // by batch, column and coordinate: minus the entry, when its turn comes
	live    []uint32          // the columns in which some batch has a value
	base    *rns.Base
	weights []kernel.Packed // turn a value into the coordinates of den times it
	ys      []kernel.Packed
}

func newWorker(p *Prover, number int) *worker {
	return &worker{Prover: p, acc: matrix.ForPrimes(), degree: p.Field.Degree(), backward: number%2 == 1}
}

// reduce goes down the row's nonzero columns, and calls free on those without a
// pivot, as long as that returns true.
func (w *worker) reduce(t *task.Task, j *job, row int, free func(c uint32) bool) bool {
	w.start(j, row)
	w.provide(t)
	pivots := j.Matrix.Pivots
	for k := 0; k < len(w.live); k++ {
		t.Check()
		c := w.live[k]
		if int(c) < len(pivots) && pivots[c].Poly >= 0 {
			for e := range w.degree {
				w.cancel(t, int(c)*w.degree+e, j.Base+pivots[c].Poly)
			}
		} else if !free(c) {
			w.clear()
			return false
		}
	}
	w.remember()
	w.clear()
	return true
}

func (w *worker) start(j *job, row int) {
	if j != w.job {
		w.job, w.prepared, w.hint, w.guess = j, nil, big.NewInt(1), 32
	}
	w.row, w.den, w.excess = j.Matrix.Rows[row], w.hint, 0
	w.terms = bits.Len(uint(len(j.Matrix.Monos) + len(w.row.Parts)))
	if w.row.By >= 0 {
		f, g := &w.polys[j.Base+w.row.Parts[0].Poly], &w.polys[j.Base+w.row.By]
		w.absorb(new(big.Int).Mul(f.Den, g.Den))
		w.excess = f.excess + g.excess
		return
	}
	for _, part := range w.row.Parts {
		f := &w.polys[j.Base+part.Poly]
		w.absorb(f.Den)
		w.excess = max(w.excess, f.excess)
	}
}

// absorb makes the denominator a multiple of d.
func (w *worker) absorb(d *big.Int) {
	if rest := new(big.Int).Rem(w.den, d); rest.Sign() != 0 {
		rest.Quo(d, rest.GCD(nil, nil, d, rest))
		w.den = rest.Mul(rest, w.den)
	}
}

// remember keeps the denominator for the next row, which mostly needs the same.
// If this one needed much more than the last, the rows have little in common.
func (w *worker) remember() {
	if had := w.hint.BitLen(); had == 1 || w.den.BitLen() < had+had/4+64 {
		w.hint = w.den
	} else {
		w.hint = big.NewInt(1)
	}
}

func (w *worker) clear() {
	for _, values := range w.values[:len(w.batches)] {
		for _, c := range w.live {
			clear(values[int(c)*w.degree:][:w.degree])
		}
	}
	w.batches, w.live, w.base = nil, w.live[:0], nil
}

// provide makes the product of the primes more than four times the bound on an entry.
func (w *worker) provide(t *task.Task) {
	need := w.den.BitLen() + w.excess + w.terms + 3
	if w.base != nil && w.base.Modulus.BitLen() >= need {
		return
	}
	n := max(1, need/(30*kernel.Lanes))
	for ; ; n++ {
		step := 1 << max(bits.Len(uint(n))-5, 0) // keeps the number of bases small
		n = (n + step - 1) / step * step
		if w.primes.first(t, n); w.primes.Base(n).Modulus.BitLen() >= need {
			break
		}
	}
	had := len(w.batches)
	w.batches, w.base = w.primes.first(t, n), w.primes.Base(n)
	w.values = append(w.values, make([][]kernel.Packed, max(0, n-len(w.values)))...)
	w.prepared = append(w.prepared, make([]bool, max(0, n-len(w.prepared)))...)
	for i := had; i < n; i++ {
		if w.backward {
			w.sweep(t, had+n-1-i)
		} else {
			w.sweep(t, i)
		}
	}
	w.weigh()
}

func (w *worker) weigh() {
	w.weights = w.weights[:0]
	for i, b := range w.batches {
		w.weights = append(w.weights, b.Times(b.Residue(w.den), &w.base.Weights[i]))
	}
	w.ys = slices.Grow(w.ys[:0], len(w.batches))[:len(w.batches)]
}

// sweep reduces the row modulo one more batch. That shows no new column before
// the present one, since those are known exactly.
func (w *worker) sweep(t *task.Task, i int) {
	b, size := w.batches[i], w.degree*len(w.job.Matrix.Monos)
	if !w.prepared[i] {
		b.prepare(t, w.polys, w.job)
		w.prepared[i] = true
	}
	if len(w.values[i]) < size {
		w.values[i] = make([]kernel.Packed, max(size, len(w.values[i])*3/2))
	}
	for k, points := range b.points {
		w.sweepAt(t, points, b.tails[k][w.job.Base:], w.values[i])
	}
}

func (w *worker) sweepAt(t *task.Task, points numberfield.Points, tails [][]kernel.Packed, values []kernel.Packed) {
	m, a := w.job.Matrix, w.acc
	a.Moduli = points.Lanes().Moduli
	a.Resize(len(m.Monos))
	matrix.LoadPrimes(a, w.row, tails)
	a.Sweep(t, m, tails)
	free := a.Nonzero(len(m.Pivots))
	for _, list := range [...][]uint32{a.Taken, free} {
		for _, c := range list {
			points.Collect(values[int(c)*w.degree:], &a.Vecs[c])
		}
	}
	if n := len(a.Taken); n+len(free) != len(w.live) || !slices.Equal(a.Taken, w.live[:n]) || !slices.Equal(free, w.live[n:]) {
		w.live = append(append(w.live, a.Taken...), free...)
		slices.Sort(w.live)
		w.live = slices.Compact(w.live)
	}
	a.Clear()
}

func (w *worker) coordinates(c int) []kernel.Packed {
	for i, b := range w.batches {
		w.ys[i] = w.values[i][c]
		b.Scale(w.ys[i:i+1], &w.weights[i])
	}
	return w.ys
}

// entry returns minus den times the entry at c, valid until the next call.
func (w *worker) entry(c int) *big.Int { return w.Lift(w.base, w.coordinates(c)) }

// cancel makes sure that the multiplier of the pivot f at c is an integer, and bounds it.
func (w *worker) cancel(t *task.Task, c int, f int32) {
	pivot := &w.polys[f]
	w.excess = max(w.excess, w.guess+pivot.excess+1)
	w.provide(t)
	ys := w.coordinates(c)
	for i, b := range w.batches {
		b.Scale(ys[i:i+1], &b.inverses[f])
	}
	if size := w.den.BitLen() + w.guess - pivot.Den.BitLen(); size >= 0 && w.base.Small(ys, size) {
		return
	}
	z := w.entry(c)
	size := z.BitLen() - w.den.BitLen() + 1
	w.excess, w.guess = max(w.excess, size+pivot.excess), max(w.guess, size+16)
	if z.Rem(z, pivot.Den).Sign() != 0 {
		more := new(big.Int).GCD(nil, nil, pivot.Den, z)
		w.den = more.Mul(more.Quo(pivot.Den, more), w.den)
		w.weigh()
	}
	w.provide(t)
}
