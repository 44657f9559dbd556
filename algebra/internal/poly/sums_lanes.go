package poly

import (
	"sync"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
)

const (
	batchBits  = 30*kernel.Lanes - 1 // that the product of a fixed batch has at least
	maxBatches = 256
)

// fixedPrimes keeps the tables of the Chinese remainders for all products.
var fixedPrimes struct {
	sync.Mutex
	rns.System
	batches int
}

func fixedBase(batches int) *rns.Base {
	s := &fixedPrimes
	s.Lock()
	defer s.Unlock()
	for ; s.batches < batches; s.batches++ {
		s.Append(rns.Fixed(s.batches), rns.AllLanes)
	}
	return s.Base(batches)
}

// laneSums hold long integers modulo 16 primes at a time, so that a product is one step of a kernel.
type laneSums struct {
	*rns.Base
	rns.Lifter
	sums [][]kernel.Vec    // by batch
	row  [][]kernel.Packed // by batch, times the base's weights
	ys   []kernel.Packed
}

func batchesFor(bits int) int { return (bits+2)/batchBits + 1 }

// lanesPay compares estimates in nanoseconds: each term must go to its residues, or come back.
func lanesPay(l load) bool {
	n, products := float64(batchesFor(l.bits())), float64(l.products)
	return n <= maxBatches && 2*n*products+float64(l.terms)*(100+n*(80+30*n)) < 20*products+l.words
}

func newLaneSums(bits int) *laneSums {
	n := batchesFor(bits)
	return &laneSums{Base: fixedBase(n), sums: make([][]kernel.Vec, n), row: make([][]kernel.Packed, n), ys: make([]kernel.Packed, n)}
}

// room leaves the sums below a quarter of the modulus, where Lift is exact.
func (s *laneSums) room() int { return s.Modulus.BitLen() - 3 }

func (s *laneSums) reset() {
	for b := range s.sums {
		s.sums[b] = emptied(s.sums[b])
	}
}

func (s *laneSums) setRow(g Poly) {
	for b, batch := range s.Batches {
		s.row[b] = extend(s.row[b], g.Len())
		batch.Residues(s.row[b], g.Num...)
		batch.Scale(s.row[b], &s.Weights[b])
	}
}

func (s *laneSums) add(n int, cols []uint32, f Poly, i int) {
	for b, batch := range s.Batches {
		s.sums[b] = extend(s.sums[b], n)
		residue := batch.Residue(f.Num[i])
		by := residue.Vec()
		batch.AddLanes(s.sums[b], cols, s.row[b], &by)
	}
}

func (s *laneSums) read(place uint32, to *terms) bool {
	nonzero := false
	for b, batch := range s.Batches {
		negated := &s.sums[b][place]
		nonzero = batch.Negate(negated) || nonzero
		s.ys[b].Pack(negated)
	}
	if nonzero {
		x := s.Lift(s.Base, s.ys)
		to.keep(x.Bits(), x.Sign() > 0)
	}
	return nonzero
}
