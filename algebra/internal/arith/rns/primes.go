package rns

import (
	"math/rand/v2"
	"sync"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/zp"
)

// Range is the Size numbers below End, from which primes are drawn.
type Range struct{ End, Size uint64 }

// Top holds the six million primes just below 2^30.
var Top = Range{1 << 30, 1 << 27}

// Below returns the i-th of n disjoint ranges between 2^29 and Top, counted from 0.
func Below(i, n int) Range {
	size := (Top.End - Top.Size - 1<<29) / uint64(n) &^ 1
	return Range{Top.End - Top.Size - uint64(i)*size, size}
}

// Prime returns a random one.
func (r Range) Prime(random *rand.Rand) uint64 {
	for {
		if p := (r.End - 1 - random.Uint64N(r.Size)) | 1; zp.IsPrime(p) {
			return p
		}
	}
}

// RandomPrime returns one from Top.
func RandomPrime(random *rand.Rand) uint64 { return Top.Prime(random) }

var fixed struct {
	sync.Mutex
	batches []*Batch
	used    uint64 // how far below 2^30 they go
}

// Fixed returns the i-th batch of the primes below 2^30, from the top down. They serve
// where a bound makes the result certain, so that no prime is unlucky.
func Fixed(i int) *Batch {
	fixed.Lock()
	defer fixed.Unlock()
	for len(fixed.batches) <= i {
		var primes []uint64
		for len(primes) < kernel.Lanes {
			if fixed.used++; zp.IsPrime(Top.End - fixed.used) {
				primes = append(primes, Top.End-fixed.used)
			}
		}
		fixed.batches = append(fixed.batches, NewBatch(primes))
	}
	return fixed.batches[i]
}
