package small

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"sync/atomic"

	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

var errUnsuited = errors.New("the work is too dense, or its numbers too long")

// denseTerms is how many terms a block subtracts before its reuse counts.
const denseTerms = 30_000

// mostGroups is the most by which separate groups raise the limit on reuse.
const mostGroups = 8

// Sparse computes a basis however long that takes, unless the work turns dense or a coefficient outgrows a word.
type Sparse struct {
	// Sugar, if set, holds positive weights under which the generators are homogeneous.
	Sugar []int64
	// Finest holds such weights of any sign, which tell many monomials apart.
	Finest []int64
	// Reuse is how often each multiple of an element may be subtracted, on average.
	Reuse int
}

// sparse is a run that treats all pairs of a sugar at once, as F4 does, but multiplies out only the reducers
// that a nonzero entry asks for. Pairs of different degrees under a grading share no monomial, so they are
// reduced in separate blocks, which stay in the cache.
type sparse struct {
	*run
	Sparse
	reuse  int // in the present step
	sieve  sieve
	sizes  []float64 // by element, of its largest coefficient
	blocks []*block  // by worker
}

// Basis returns that of nonzero generators.
func (o Sparse) Basis(t *task.Task, r *poly.Ring, gens []poly.Poly) (basis []poly.Poly, ok bool) {
	a := New(t, r, math.MaxInt64/2)
	unsuited := r.P >= 1<<31 || task.Catch(errUnsuited, func() {
		a.run(r, 0, func(b *run) {
			b.weights = o.Sugar
			b.offerAll(gens)
			basis = (&sparse{run: b, Sparse: o}).basis()
		})
	})
	return basis, !unsuited && !a.Failed()
}

func (s *sparse) basis() []poly.Poly {
	for _, f := range s.elements {
		s.sizes = append(s.sizes, largest(f.terms))
	}
	for len(s.pairs) > 0 && s.budget >= 0 {
		s.step()
	}
	if s.budget < 0 {
		return nil
	}
	s.sieve.fill(s.run)
	s.sortByLead(s.active)
	done := make([]element, len(s.active))
	s.each(len(done), func(b *block, i int) { done[i].terms = b.finished(s.active[i]) })
	return s.export(done)
}

func (s *sparse) each(n int, work func(b *block, i int)) {
	t := s.t
	if len(s.active) < 32 {
		t = t.Serial()
	}
	for len(s.blocks) < min(t.Threads, n) {
		s.blocks = append(s.blocks, &block{columns: columns{sparse: s}})
	}
	t.EachWorker(n, func(t *task.Task, worker, i int) {
		s.blocks[worker].t, s.blocks[worker].applied = t, 0
		work(s.blocks[worker], i)
	})
}

// step treats the pairs of the lowest sugar.
func (s *sparse) step() {
	sugar, waiting := s.pairs[len(s.pairs)-1].sugar, len(s.pairs)
	groups := s.take(sugar)
	found := make([][]row, len(groups))
	// F4 would fill its lanes with rows of different groups, which share no reducer.
	s.reuse = s.Reuse * min(len(groups), mostGroups)
	var columns atomic.Int64
	s.sieve.fill(s.run)
	s.each(len(groups), func(b *block, i int) {
		found[i] = b.echelon(groups[i])
		columns.Add(int64(len(b.monos)))
	})
	s.t.Emit(event.Matrix{Degree: int(sugar), Rows: waiting - len(s.pairs), Columns: int(columns.Load())})
	// From the top down, so that a leading monomial never meets a divisor of its own.
	fresh := slices.Concat(found...)
	slices.SortFunc(fresh, func(f, g row) int { return s.compare(g.terms[0].mono, f.terms[0].mono) })
	for _, f := range fresh {
		s.t.Check()
		s.elements, s.sizes = append(s.elements, element{f.terms, max(sugar, s.degree(&f.terms[0].mono))}), append(s.sizes, f.size)
		s.insert(int32(len(s.elements) - 1))
	}
}

// take removes the pairs of a sugar, and returns them by their degree under the finest weights, the most first.
func (s *sparse) take(sugar int64) (groups [][]pair) {
	places := map[int64]int{}
	for ; len(s.pairs) > 0 && s.pairs[len(s.pairs)-1].sugar == sugar; s.pairs = s.pairs[:len(s.pairs)-1] {
		p := s.pairs[len(s.pairs)-1]
		s.unpack(s.exponent, &p.lcm)
		degree := s.exponent.Weight(s.Finest)
		if _, ok := places[degree]; !ok {
			places[degree], groups = len(groups), append(groups, nil)
		}
		groups[places[degree]] = append(groups[places[degree]], p)
	}
	slices.SortStableFunc(groups, func(a, b []pair) int { return cmp.Compare(len(b), len(a)) })
	return groups
}
