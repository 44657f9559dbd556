// Package exact reduces polynomials over Q with certainty, though nearly all of
// its work is modulo primes.
//
// Take the pivots of a matrix as integer polynomials, and a row times a
// denominator d that makes it integral. Going down the columns, the entry Z of
// the next one is an integer with a known bound: it is the row's entry less the
// earlier multiples. If the product M of the primes is more than twice the
// bound, then Z's residues determine it. If the pivot's leading coefficient
// divides Z, the multiplier is an integer too, and otherwise d grows until it
// does. Divisibility shows as Z/lc being small modulo M, since then both sides
// of Y*lc = Z are below M/2. So each step is that of fraction-free reduction,
// and the free columns end as the exact remainder. Primes are added whenever the
// bound asks for more; which primes they are does not matter.
//
// Over a number field an entry is several integers, its coordinates, and the same goes for each.
package exact

import (
	"errors"
	"math/big"
	"slices"
	"sync"
	"sync/atomic"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/task"
)

// Prover holds monic polynomials over Q, by their tails, and their residues.
// One goroutine uses it at a time.
type Prover struct {
	Field   numberfield.Field // of the coefficients
	polys   []monic
	primes  *primes
	workers []*worker
}

type monic struct {
	rns.Vector
	excess int // multiplying by a coefficient adds at most that many bits
}

// Job is a matrix, whose polynomial 0 is the prover's polynomial Base. A pivot
// with a negative Poly stands for a free column.
type Job struct {
	Matrix *matrix.Matrix
	Base   int32
}

// Set gives polynomial f its padded tail.
func (p *Prover) Set(f int32, tail rns.Vector) {
	if missing := int(f) + 1 - len(p.polys); missing > 0 {
		p.polys = append(p.polys, make([]monic, missing)...)
	}
	tail, growth := p.Field.ForProducts(tail)
	size := tail.Den.BitLen()
	for _, c := range tail.Num {
		if c != nil {
			size = max(size, c.BitLen())
		}
	}
	p.polys[f] = monic{tail, size - tail.Den.BitLen() + 1 + growth}
}

// Vanish reports whether each row of each job reduces to zero.
func (p *Prover) Vanish(t *task.Task, jobs ...Job) bool {
	var failed atomic.Bool
	done := p.shares(t, jobs)
	defer done.keep()
	p.eachRow(t, jobs, func(t *task.Task, w *worker, j *job, row int) {
		switch {
		case failed.Load() || done.has(j, row):
		case w.reduce(t, j, row, func(uint32) bool { return false }):
			done.add(j, row)
		default:
			failed.Store(true)
		}
	})
	return !failed.Load()
}

// Remainder is a reduced row: Num[k]/Den in column Cols[k]. Over a number field, Num has each column's coordinates.
type Remainder struct {
	rns.Vector
	Cols []uint32
}

// Remainders returns the reduced rows of each job.
func (p *Prover) Remainders(t *task.Task, jobs ...Job) [][]Remainder {
	all := make([][]Remainder, len(jobs))
	for i, j := range jobs {
		all[i] = make([]Remainder, len(j.Matrix.Rows))
	}
	p.eachRow(t, jobs, func(t *task.Task, w *worker, j *job, row int) {
		var r Remainder
		w.reduce(t, j, row, func(c uint32) bool {
			r.Cols = append(r.Cols, c)
			for e := range w.degree {
				r.Num = append(r.Num, new(big.Int).Neg(w.entry(int(c)*w.degree+e)))
			}
			return true
		})
		r.Den = w.den
		all[j.number][row] = r
	})
	return all
}

type job struct {
	Job
	number int
	uses   []int32
}

var errDenominator = errors.New("a prime divides a denominator")

func (p *Prover) eachRow(t *task.Task, jobs []Job, work func(t *task.Task, w *worker, j *job, row int)) {
	type place struct {
		job *job
		row int
	}
	var places []place
	cost := 0
	for i, given := range jobs {
		j := &job{Job: given, number: i}
		j.Matrix.Uses(func(f int32) { j.uses = append(j.uses, j.Base+f) })
		slices.Sort(j.uses)
		j.uses = slices.Compact(j.uses)
		for row := range j.Matrix.Rows {
			places = append(places, place{j, row})
		}
		cost += len(j.Matrix.Rows) * (j.Matrix.Entries() + 500)
	}
	if cost < 20_000 {
		t = t.Serial()
	}
	if p.primes == nil {
		p.primes = &primes{field: p.Field, fixed: p.Field.Degree() == 1, drawn: map[uint64]bool{}}
	}
	for {
		p.primes.resize(len(p.polys))
		p.primes.cost = cost
		for len(p.workers) < min(t.Threads, len(places)) {
			p.workers = append(p.workers, newWorker(p, len(p.workers)))
		}
		unfit := task.Catch(errDenominator, func() {
			t.EachWorker(len(places), func(t *task.Task, w, i int) { work(t, p.workers[w], places[i].job, places[i].row) })
		})
		if !unfit {
			return
		}
		p.primes, p.workers = &primes{field: p.Field, drawn: p.primes.drawn}, nil
	}
}

// primes is the batches in use, with the polynomials' residues.
type primes struct {
	rns.System
	field numberfield.Field
	lock  sync.Mutex
	list  []*residues
	polys int
	fixed bool // whether the fixed batches serve
	drawn map[uint64]bool
	cost  int // of the present jobs, for each batch
}

type residues struct {
	*rns.Batch
	lock     sync.Mutex
	points   []numberfield.Points
	tails    [][][]kernel.Packed // by points and polynomial
	inverses []kernel.Packed     // of the denominators
}

func (s *primes) resize(polys int) {
	s.polys = polys
	for _, r := range s.list {
		r.resize(polys)
	}
}

func (r *residues) resize(polys int) {
	for i, tails := range r.tails {
		r.tails[i] = append(tails, make([][]kernel.Packed, polys-len(tails))...)
	}
	r.inverses = append(r.inverses, make([]kernel.Packed, polys-len(r.inverses))...)
}

// first returns the first n batches.
func (s *primes) first(t *task.Task, n int) []*residues {
	s.lock.Lock()
	defer s.lock.Unlock()
	for len(s.list) < n {
		t.Check()
		r := &residues{Batch: s.nextBatch(t)}
		r.points = s.field.Spread(t, r.Batch)
		r.tails = make([][][]kernel.Packed, len(r.points))
		r.resize(s.polys)
		s.list = append(s.list, r)
		s.Append(r.Batch, rns.AllLanes)
	}
	return s.list[:n]
}

func (s *primes) nextBatch(t *task.Task) *rns.Batch {
	if s.fixed {
		return rns.Fixed(len(s.list))
	}
	return s.field.Batch(t, rns.Top, s.cost, func(p uint64) bool {
		fresh := !s.drawn[p]
		s.drawn[p] = true
		return fresh
	})
}

// prepare takes the polynomials that a job uses modulo the batch.
func (r *residues) prepare(t *task.Task, polys []monic, j *job) {
	r.lock.Lock()
	defer r.lock.Unlock()
	for _, f := range j.uses {
		if r.tails[0][f] != nil {
			continue
		}
		t.Check()
		den := r.Residue(polys[f].Den)
		if rns.Zeros(&den) != 0 {
			task.Fail(errDenominator)
		}
		tail := make([]kernel.Packed, len(polys[f].Num))
		r.inverses[f] = r.Inverse(den)
		r.Residues(tail, polys[f].Num...)
		r.Scale(tail, &r.inverses[f])
		for i, points := range r.points {
			r.tails[i][f] = points.Values(tail)
		}
	}
}
