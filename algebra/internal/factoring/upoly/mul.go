package upoly

import (
	"math/big"
	"math/bits"

	"github.com/remyoudompheng/bigfft"
)

// Mul returns a*b.
func (r Ring) Mul(a, b Poly) Poly {
	if len(a) == 0 || len(b) == 0 {
		return nil
	}
	product := make(Poly, len(a)+len(b)-1)
	r.AddProduct(product, a, b)
	return product
}

// AddProduct adds a*b to the coefficients dst, which have room for it.
func (r Ring) AddProduct(dst []uint64, a, b Poly) {
	if len(a) > len(b) {
		a, b = b, a
	}
	if r.packs(len(a)) {
		r.addPackedProduct(dst, a, b)
		return
	}
	for i, c := range a {
		if i%64 == 0 {
			r.T.Check()
		}
		r.F.AddMul(dst[i:], b, c)
	}
}

// packs reports whether polynomials of length n multiply faster as integers.
func (r Ring) packs(n int) bool { return r.F.K == 1 && n >= 50 }

const chunk = 1 << 15 // keeps each multiplication short enough to cancel

// addPackedProduct multiplies by Kronecker's substitution of a power of two for x.
func (r Ring) addPackedProduct(dst []uint64, a, b Poly) {
	if len(b) > chunk {
		r.AddProduct(dst, a, b[:len(b)/2])
		r.AddProduct(dst[len(b)/2:], a, b[len(b)/2:])
		return
	}
	r.T.Check()
	width := r.width(len(a))
	r.AddUnpacked(dst[:len(a)+len(b)-1], bigfft.Mul(Pack(a, width), Pack(b, width)), width)
}

// width returns the bits in a sum of so many products of residues.
func (r Ring) width(products int) int { return 2*bits.Len64(r.F.P-1) + bits.Len(uint(products)) }

// Width returns the width at which to pack polynomials of up to n coefficients, for a sum of so
// many products of them. It is 0 where packing does not pay, even if each is packed only once.
func (r Ring) Width(n, products int) int {
	if !r.packs(n) || n > chunk {
		return 0
	}
	return r.width(n * products)
}

// AddUnpacked adds to dst the digits of x, which have that width.
func (r Ring) AddUnpacked(dst []uint64, x *big.Int, width int) {
	p, words := r.F.P, x.Bits()
	for i := range dst {
		var c uint64
		for low := (width - 1) / 64 * 64; low >= 0; low -= 64 {
			_, c = bits.Div64(c, bitsAt(words, i*width+low, min(64, width-low)), p)
		}
		dst[i] = r.F.Add(dst[i], c)
	}
}

// Pack returns a(2^width), with integers for the coefficients.
func Pack(a Poly, width int) *big.Int {
	const w = bits.UintSize
	words := make([]big.Word, len(a)*width/w+1)
	for i, c := range a {
		for at := uint(i * width); c != 0; at += w - at%w {
			words[at/w] |= big.Word(c << (at % w))
			c >>= w - at%w
		}
	}
	return new(big.Int).SetBits(words)
}

// bitsAt returns n <= 64 bits of a number, from the bit start up.
func bitsAt(words []big.Word, start, n int) (value uint64) {
	const w = bits.UintSize
	for at := uint(start); at < uint(start+n) && at/w < uint(len(words)); at += w - at%w {
		value |= uint64(words[at/w]>>(at%w)) << (at - uint(start))
	}
	return value & (1<<n - 1)
}
