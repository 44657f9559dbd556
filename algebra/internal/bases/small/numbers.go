package small

import (
	"math/big"
	"math/bits"

	"diq/algebra/internal/arith/zp"
)

// number is a residue, or over Q an integer: itself if it is below long in size, and otherwise long plus
// its place in a list. So terms hold no pointers.
type number int64

const long = 1 << 62

// numbers is the arithmetic of coefficients.
type numbers struct {
	field     zp.Field   // P is 0 over Q
	extension *Extension // if set, the numbers are its elements
	digits    []uint64   // of those that fit no word
	longs     []*big.Int
	used      int // of longs; the others are spare
	scratch   [3]big.Int
	budget    int64 // the work that is left, in steps of about 3 ns
}

func size(a number) uint64 { return uint64(max(a, -a)) }

// big returns a's value, in a place of the scratch if it is short.
func (z *numbers) big(a number, place int) *big.Int {
	if a >= long {
		return z.longs[a-long]
	}
	return z.scratch[place].SetInt64(int64(a))
}

// next returns room for a result, which keep then takes.
func (z *numbers) next() *big.Int {
	if z.used == len(z.longs) {
		z.longs = append(z.longs, new(big.Int))
	}
	return z.longs[z.used]
}

func (z *numbers) keep(x *big.Int) number {
	n := int64(len(x.Bits()))
	if z.budget -= 12 + n*n; x.BitLen() <= 62 {
		return number(x.Int64())
	}
	z.used++
	return long + number(z.used-1)
}

func (z *numbers) fromBig(x *big.Int) number {
	if x.BitLen() <= 62 {
		return number(x.Int64())
	}
	return z.keep(z.next().Set(x))
}

func (z *numbers) mul(a, b number) number {
	if z.extension != nil {
		return z.product(a, b)
	}
	if z.field.P > 0 {
		return number(z.field.Mul(uint64(a), uint64(b)))
	}
	if high, low := bits.Mul64(size(a), size(b)); high == 0 && low < long {
		return a * b
	}
	return z.keep(z.next().Mul(z.big(a, 0), z.big(b, 1)))
}

func (z *numbers) add(a, b number) number {
	if z.extension != nil {
		return z.total(a, b)
	}
	if z.field.P > 0 {
		return number(z.field.Add(uint64(a), uint64(b)))
	}
	if max(a, b) < long && size(a+b) < long {
		return a + b
	}
	return z.keep(z.next().Add(z.big(a, 0), z.big(b, 1)))
}

func (z *numbers) neg(a number) number {
	if z.extension != nil {
		return z.product(a, number(z.field.P-1))
	}
	if z.field.P > 0 {
		return number(z.field.Neg(uint64(a)))
	}
	return z.mul(a, -1)
}

// quo returns a/b over Q, where b divides a.
func (z *numbers) quo(a, b number) number {
	if max(a, b) < long {
		return a / b
	}
	x := z.next()
	x.QuoRem(z.big(a, 0), z.big(b, 1), &z.scratch[2])
	return z.keep(x)
}

// gcd returns the positive one of integers that are not 0.
func (z *numbers) gcd(a, b number) number {
	if max(a, b) >= long {
		x, y := z.big(a, 0), z.big(b, 1)
		z.budget -= 100 * int64(min(len(x.Bits()), len(y.Bits())))
		return z.keep(z.next().GCD(nil, nil, x, y))
	}
	x, y := size(a), size(b)
	for y != 0 {
		x, y = y, x%y
	}
	return number(x)
}

// normalize makes f monic over a finite field, and over Q primitive with a positive leading coefficient.
func (z *numbers) normalize(f []term) {
	by := f[0].c
	if by == 1 {
		return
	}
	if z.extension != nil {
		z.scale(f, z.inverse(by))
		return
	}
	if z.field.P > 0 {
		z.scale(f, number(z.field.Inv(uint64(by))))
		return
	}
	for i := len(f) - 1; i >= 0 && by != 1; i-- {
		by = z.gcd(f[i].c, by)
	}
	if z.big(f[0].c, 0).Sign() < 0 {
		by = z.neg(by)
	}
	for i := 0; i < len(f) && by != 1; i++ {
		f[i].c = z.quo(f[i].c, by)
	}
}

func (z *numbers) scale(f []term, by number) {
	for i := range f {
		f[i].c = z.mul(f[i].c, by)
	}
	z.budget -= int64(len(f) / 2)
}
