// Package rns moves integers to and from their residues modulo many primes, 16
// at a time: the Chinese remainder theorem and rational reconstruction.
package rns

import (
	"math/big"
	"math/bits"
	"sync/atomic"
	"unsafe"

	"golang.org/x/sys/cpu"

	"diq/algebra/internal/arith/kernel"
)

// Lanes is a set of lanes, a bit for each.
type Lanes uint16

// AllLanes holds each lane.
const AllLanes Lanes = 1<<kernel.Lanes - 1

// Has reports whether the set holds a lane.
func (l Lanes) Has(lane int) bool { return l>>lane&1 == 1 }

// Count returns the size of the set.
func (l Lanes) Count() int { return bits.OnesCount16(uint16(l)) }

// Zeros returns the lanes in which x is 0.
func Zeros(x *kernel.Packed) (zeros Lanes) {
	for lane, r := range x {
		if r == 0 {
			zeros |= 1 << lane
		}
	}
	return zeros
}

// Batch is a prime below 2^30 for each lane.
type Batch struct {
	*kernel.Moduli
	Primes kernel.Packed

	powers atomic.Pointer[[]kernel.Packed] // of 2^32
}

// maxDigits bounds the table of powers. Longer numbers go by Horner's rule.
const maxDigits = 256

// NewBatch returns the batch of some primes. Lanes left over repeat the first.
func NewBatch(primes []uint64) *Batch {
	b := new(Batch)
	for lane := range b.Primes {
		b.Primes[lane] = uint32(primes[0])
		if lane < len(primes) {
			b.Primes[lane] = uint32(primes[lane])
		}
	}
	b.Moduli = kernel.Mixed(&b.Primes)
	return b
}

// powersFor returns the powers of 2^32 up to the n-th, or up to maxDigits.
func (b *Batch) powersFor(n int) []kernel.Packed {
	n = min(n, maxDigits)
	if known := b.powers.Load(); known != nil && len(*known) > n {
		return *known
	}
	powers := make([]kernel.Packed, 4<<bits.Len(uint(max(n-1, 0)/4))+1)
	for lane, p := range b.Primes {
		powers[0][lane], powers[1][lane] = 1, uint32(1<<32%uint64(p))
	}
	for k := 1; 2*k < len(powers); k *= 2 {
		copy(powers[k+1:2*k+1], powers[1:])
		b.Scale(powers[k+1:2*k+1], &powers[k])
	}
	b.powers.Store(&powers)
	return powers
}

// digits returns |x| in base 2^32, the lowest first.
func digits(x *big.Int) []uint32 {
	words := x.Bits()
	if !cpu.IsBigEndian {
		return unsafe.Slice((*uint32)(unsafe.Pointer(unsafe.SliceData(words))), len(words)*bits.UintSize/32)
	}
	var out []uint32
	for _, w := range words {
		for shift := 0; shift < bits.UintSize; shift += 32 {
			out = append(out, uint32(w>>shift))
		}
	}
	return out
}

// Residues sets out[i] to xs[i] modulo the primes. A nil stands for 0.
func (b *Batch) Residues(out []kernel.Packed, xs ...*big.Int) {
	for i, x := range xs {
		var sum kernel.Vec
		if x != nil {
			b.accumulate(&sum, digits(x))
			if b.Negate(&sum); x.Sign() > 0 {
				b.Negate(&sum)
			}
		}
		out[i].Pack(&sum)
	}
}

func (b *Batch) accumulate(sum *kernel.Vec, digits []uint32) {
	powers := b.powersFor(len(digits))
	start := max(len(digits)-1, 0) / maxDigits * maxDigits
	for b.Dot(sum, digits[start:], powers); start > 0; start -= maxDigits {
		var high kernel.Packed
		b.Negate(sum)
		high.Pack(sum)
		high = b.Times(high, &powers[maxDigits])
		*sum = high.Vec()
		b.Negate(sum)
		b.Dot(sum, digits[start-maxDigits:start], powers)
	}
}

// Residue returns x modulo the primes.
func (b *Batch) Residue(x *big.Int) kernel.Packed {
	var out [1]kernel.Packed
	b.Residues(out[:], x)
	return out[0]
}

// Times returns x*y, lane by lane.
func (b *Batch) Times(x kernel.Packed, y *kernel.Packed) kernel.Packed {
	product := [1]kernel.Packed{x}
	b.Scale(product[:], y)
	return product[0]
}

// Inverse returns 1/x, and 0 in the lanes where x is 0.
func (b *Batch) Inverse(x kernel.Packed) kernel.Packed {
	v := x.Vec()
	b.Invert(&v)
	x.Pack(&v)
	return x
}
