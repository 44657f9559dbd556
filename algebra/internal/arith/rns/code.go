package rns

import (
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/checkpoint"
)

// Code writes or reads v.
func (v *Vector) Code(c *checkpoint.Codec) {
	checkpoint.List(c, &v.Num, c.Big)
	c.Big(&v.Den)
	c.Require(v.Den != nil && v.Den.Sign() > 0)
}

// Code writes or reads the images. It reads only residues of vectors of the given lengths, modulo true primes.
func (im *Images) Code(c *checkpoint.Codec, lengths []int) {
	var primes []uint64
	if !c.Reading() {
		for _, p := range im.Batch.Primes {
			primes = append(primes, uint64(p))
		}
	}
	checkpoint.Raw(c, &primes)
	checkpoint.Int(c, &im.Live)
	checkpoint.List(c, &im.Vectors, func(v *[]kernel.Packed) { checkpoint.Raw(c, v) })
	if !c.Reading() {
		return
	}
	sound := len(primes) == kernel.Lanes && !slices.ContainsFunc(primes, func(p uint64) bool { return p < 1<<29 || p >= 1<<30 || !zp.IsPrime(p) })
	if c.Require(sound); sound {
		im.Batch = NewBatch(primes)
		c.Require(slices.EqualFunc(im.Vectors, lengths, func(v []kernel.Packed, n int) bool { return len(v) == n && im.Batch.reduced(v) }))
	}
}

func (b *Batch) reduced(v []kernel.Packed) bool {
	for i := range v {
		for lane, x := range &v[i] {
			if x >= b.Primes[lane] {
				return false
			}
		}
	}
	return true
}
