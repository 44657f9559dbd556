package rns

import (
	"math"
	"math/big"
	"math/bits"
	"sync"
	"sync/atomic"
	"unsafe"

	"diq/algebra/internal/arith/kernel"
)

// System is a list of batches, with the lanes of each that count.
type System struct {
	lock    sync.Mutex
	batches []*Batch
	live    []Lanes
	nodes   map[[2]int]*node
	bases   map[int]*Base
}

// Append adds a batch.
func (s *System) Append(b *Batch, live Lanes) {
	s.lock.Lock()
	defer s.lock.Unlock()
	s.batches, s.live = append(s.batches, b), append(s.live, live)
}

// Base does the Chinese remaindering for the first batches of a system.
//
// With M the product of the primes, an integer z has the coordinates
// y_i = z / (M/p_i) mod p_i, and z/M is the sum of the y_i/p_i less the nearest integer.
type Base struct {
	*node
	Batches    []*Batch
	Weights    []kernel.Packed // turn residues into coordinates
	reciprocal []float64
	width      uint // of a digit in fractions
	fractions  atomic.Pointer[[][]kernel.Packed]
}

// node is a part of the product tree of the primes.
type node struct {
	Modulus     *big.Int
	size        int // in batches
	left, right *node
	cofactors   [][]kernel.Packed // at a leaf: by 16 digits, and then by prime
}

const (
	leafBatches = 8
	digitBits   = 26 // so that a leaf's 128 products with coordinates, and a carry, fit in a word
)

// Base returns the base of the first n batches.
func (s *System) Base(n int) *Base {
	s.lock.Lock()
	defer s.lock.Unlock()
	if s.bases == nil {
		s.bases, s.nodes = map[int]*Base{}, map[[2]int]*node{}
	}
	if s.bases[n] == nil {
		s.bases[n] = s.newBase(n)
	}
	return s.bases[n]
}

func (s *System) newBase(n int) *Base {
	b := &Base{node: s.node(0, n), Batches: s.batches[:n:n], Weights: make([]kernel.Packed, n)}
	b.width = uint(33 - bits.Len(uint(n*kernel.Lanes)))
	for i, batch := range b.Batches {
		for lane, p := range batch.Primes {
			b.reciprocal = append(b.reciprocal, 1/float64(p))
			if s.live[i].Has(lane) {
				b.Weights[i][lane] = 1
			}
		}
	}
	// Modulo p_i, the sum of all cofactors is M/p_i.
	sum := new(big.Int)
	b.combine(sum, b.Weights)
	for i, batch := range b.Batches {
		b.Weights[i] = batch.Times(batch.Inverse(batch.Residue(sum)), &b.Weights[i])
	}
	return b
}

func (s *System) node(from, to int) *node {
	n := s.nodes[[2]int{from, to}]
	if n != nil {
		return n
	}
	if to-from > leafBatches {
		middle := from + 1<<(bits.Len(uint(to-from-1))-1)
		n = &node{size: to - from, left: s.node(from, middle), right: s.node(middle, to)}
		n.Modulus = new(big.Int).Mul(n.left.Modulus, n.right.Modulus)
	} else {
		n = newLeaf(s.batches[from:to], s.live[from:to])
	}
	s.nodes[[2]int{from, to}] = n
	return n
}

func newLeaf(batches []*Batch, live []Lanes) *node {
	n := &node{Modulus: big.NewInt(1), size: len(batches)}
	var primes []int64 // 0 in a dead lane
	var p, cofactor, rest big.Int
	for i, b := range batches {
		for lane, prime := range b.Primes {
			if primes = append(primes, 0); live[i].Has(lane) {
				primes[len(primes)-1] = int64(prime)
				n.Modulus.Mul(n.Modulus, p.SetInt64(int64(prime)))
			}
		}
	}
	n.cofactors = make([][]kernel.Packed, n.Modulus.BitLen()/(digitBits*kernel.Lanes)+1)
	for chunk := range n.cofactors {
		n.cofactors[chunk] = make([]kernel.Packed, len(primes))
	}
	for i, prime := range primes {
		if prime == 0 {
			continue
		}
		cofactor.QuoRem(n.Modulus, p.SetInt64(prime), &rest)
		words := digits(&cofactor)
		for d := 0; d*digitBits < cofactor.BitLen(); d++ {
			at, shift := d*digitBits/32, d*digitBits%32
			x := uint64(words[at])
			if at+1 < len(words) {
				x |= uint64(words[at+1]) << 32
			}
			n.cofactors[d/kernel.Lanes][i][d%kernel.Lanes] = uint32(x>>shift) & (1<<digitBits - 1)
		}
	}
	return n
}

func flat(ys []kernel.Packed) []uint32 { return unsafe.Slice(&ys[0][0], len(ys)*kernel.Lanes) }

// combine sets z to the sum of the y_i * M/p_i.
func (n *node) combine(z *big.Int, ys []kernel.Packed) {
	if n.left != nil {
		var a, b big.Int
		n.left.combine(&a, ys[:n.left.size])
		n.right.combine(&b, ys[n.left.size:])
		z.Add(z.Mul(&a, n.right.Modulus), a.Mul(&b, n.left.Modulus))
		return
	}
	out := bitWriter{words: z.Bits()[:0]}
	var carry uint64
	for _, table := range n.cofactors {
		var sum kernel.Vec
		kernel.Dot(&sum, flat(ys), table)
		for lane := range kernel.Lanes {
			carry += sum[kernel.At(lane)]
			out.write(carry)
			carry >>= digitBits
		}
	}
	out.write(carry)
	out.write(carry >> digitBits)
	z.SetBits(append(out.words, out.word))
}

type bitWriter struct {
	words []big.Word
	word  big.Word
	used  uint
}

// write appends the lowest digit of x.
func (w *bitWriter) write(x uint64) {
	digit := big.Word(x & (1<<digitBits - 1))
	w.word |= digit << (w.used % bits.UintSize)
	if w.used += digitBits; w.used >= bits.UintSize {
		w.used -= bits.UintSize
		w.words, w.word = append(w.words, w.word), digit>>((digitBits-w.used)%bits.UintSize)
	}
}

// Lifter turns coordinates into integers. It has the scratch space of one goroutine.
type Lifter struct{ sum, multiple, count big.Int }

// Lift returns the integer nearest to 0 with these coordinates, give or take M
// if it is very near M/2. The result is valid until the next call.
func (l *Lifter) Lift(b *Base, ys []kernel.Packed) *big.Int {
	var even, odd float64
	coordinates := flat(ys)
	for i := 0; i < len(coordinates); i += 2 {
		even += float64(coordinates[i]) * b.reciprocal[i]
		odd += float64(coordinates[i+1]) * b.reciprocal[i+1]
	}
	b.combine(&l.sum, ys)
	l.multiple.Mul(b.Modulus, l.count.SetInt64(int64(math.Round(even+odd))))
	return l.sum.Sub(&l.sum, &l.multiple)
}

// maxFractionTable bounds the entries of the table that Small needs.
const maxFractionTable = 1 << 17

// Small reports that the integer nearest to 0 with these coordinates is at most
// 2^size in absolute value. It is never wrong when it says so, and says so of
// any integer below 2^(size-3) unless its table would be too large.
//
// It computes z/M modulo 1, only to the precision that is needed.
func (b *Base) Small(ys []kernel.Packed, size int) bool {
	same := b.Modulus.BitLen() - size + 1 // leading bits that must be all 0 or all 1
	width := int(b.width)
	chunks := (same + 64 - width + width*kernel.Lanes - 1) / (width * kernel.Lanes)
	if chunks*len(b.reciprocal) > maxFractionTable {
		return false
	}
	tables, mask := b.fractionsTo(chunks), uint64(1)<<width-1
	var carry, or, nor uint64
	for chunk := chunks - 1; chunk >= 0; chunk-- {
		var sum kernel.Vec
		kernel.Dot(&sum, flat(ys), tables[chunk])
		for lane := kernel.Lanes - 1; lane >= 0; lane-- {
			carry += sum[kernel.At(lane)]
			if n := same - (chunk*kernel.Lanes+lane)*width; n > 0 {
				counted := mask &^ (mask >> (min(n, width) & 63))
				or, nor = or|carry&counted, nor|^carry&counted
			}
			carry >>= b.width & 63
		}
	}
	return or == 0 || nor == 0
}

// fractionsTo returns the digits of the 1/p_i: by 16 digits, and then by prime.
func (b *Base) fractionsTo(chunks int) [][]kernel.Packed {
	var tables [][]kernel.Packed
	if known := b.fractions.Load(); known != nil {
		if tables = *known; len(tables) >= chunks {
			return tables
		}
	}
	done := len(tables)
	tables = append(tables[:done:done], make([][]kernel.Packed, chunks-done)...)
	for chunk := done; chunk < chunks; chunk++ {
		tables[chunk] = make([]kernel.Packed, len(b.reciprocal))
	}
	shift := new(big.Int).Lsh(big.NewInt(1), uint(done*kernel.Lanes)*b.width)
	for i, batch := range b.Batches {
		rests := batch.Residue(shift)
		for d := done * kernel.Lanes; d < chunks*kernel.Lanes; d++ {
			table := tables[d/kernel.Lanes][i*kernel.Lanes:]
			for lane, p := range batch.Primes {
				x := uint64(rests[lane]) << b.width
				table[lane][d%kernel.Lanes], rests[lane] = uint32(x/uint64(p)), uint32(x%uint64(p))
			}
		}
	}
	b.fractions.Store(&tables)
	return tables
}
