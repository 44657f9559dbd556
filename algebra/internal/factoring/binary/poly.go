// Package binary is polynomials in one variable over F_2, with 64 coefficients in a word.
package binary

import (
	"math/bits"
	"slices"

	"diq/algebra/internal/task"
)

// Poly has the coefficient of x^i in bit i%64 of word i/64. The last word is not 0.
type Poly []uint64

// Pack returns the polynomial with these coefficients, from the constant one up.
func Pack(coefficients []uint64) Poly {
	a := make(Poly, (len(coefficients)+63)/64)
	for i, c := range coefficients {
		a[i/64] |= c << (i % 64)
	}
	return a.trimmed()
}

// Coefficients undoes Pack.
func (a Poly) Coefficients() []uint64 {
	coefficients := make([]uint64, a.degree()+1)
	for i := range coefficients {
		coefficients[i] = a[i/64] >> (i % 64) & 1
	}
	return coefficients
}

func (a Poly) trimmed() Poly {
	for len(a) > 0 && a[len(a)-1] == 0 {
		a = a[:len(a)-1]
	}
	return a
}

func (a Poly) degree() int {
	if len(a) == 0 {
		return -1
	}
	return 64*len(a) - 1 - bits.LeadingZeros64(a[len(a)-1])
}

// window returns the 64 coefficients from that of x^i up, for any integer i.
func (a Poly) window(i int) (word uint64) {
	at, shift := i>>6, uint(i&63)
	if at >= 0 && at < len(a) {
		word = a[at] >> shift
	}
	if at >= -1 && at+1 < len(a) {
		word |= a[at+1] << (64 - shift)
	}
	return word
}

// divide returns the quotient and remainder of a, which it spoils, by a nonzero b.
func divide(t *task.Task, a, b Poly) (quotient, remainder Poly) {
	d := b.degree()
	quotient = make(Poly, max(a.degree()-d, 0)/64+1)
	for ; a.degree() >= d; a = a.trimmed() {
		t.Check()
		e := uint(a.degree() - d)
		quotient[e/64] |= 1 << (e % 64)
		rest, carry := a[e/64:], uint64(0)
		for i, word := range b {
			rest[i] ^= word<<(e%64) | carry
			carry = word >> 1 >> (63 - e%64)
		}
		if carry != 0 {
			rest[len(b)] ^= carry
		}
	}
	return quotient.trimmed(), a
}

// GCD returns the greatest common divisor.
func GCD(t *task.Task, a, b Poly) Poly {
	a, b = slices.Clone(a), slices.Clone(b)
	for len(b) > 0 {
		_, remainder := divide(t, a, b)
		a, b = b, remainder
	}
	return a
}
