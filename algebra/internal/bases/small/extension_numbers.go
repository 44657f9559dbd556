package small

import (
	"math/big"
	"slices"

	"diq/algebra/internal/factoring/gf"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/task"
)

// Extension is a finite field over F_p. A number of it is a polynomial in the generator, whose coefficients
// are its digits. Those of F_p stand for themselves. The others are words of package gf if the field is
// small enough, and else negative: the complement of where their digits start in a list.
type Extension struct {
	degree  int
	minimal upoly.Poly
	words   *gf.Field
}

// NewExtension takes a monic irreducible polynomial of a degree above 1, from its constant coefficient up.
func NewExtension(p uint64, minimal []uint64) *Extension {
	k := &Extension{degree: len(minimal) - 1, minimal: minimal}
	if size := new(big.Int).SetUint64(p); size.Exp(size, big.NewInt(int64(k.degree)), nil).Cmp(big.NewInt(gf.MaxExtension)) <= 0 {
		k.words = gf.Extension(p, minimal)
	}
	return k
}

// Words returns the field of package gf, or nil if it is too large for that.
func (k *Extension) Words() *gf.Field { return k.words }

// expand returns a's digits, for which it may use the room.
func (z *numbers) expand(room []uint64, a number) []uint64 {
	if a < 0 {
		return z.digits[^a:][:z.extension.degree]
	}
	for i := range room {
		room[i], a = uint64(a)%z.field.P, a/number(z.field.P)
	}
	return room
}

// fresh returns n zeros at the end of the digits, which settle then makes a number.
func (z *numbers) fresh(n int) []uint64 {
	z.digits = append(z.digits, make([]uint64, n)...)
	return z.digits[len(z.digits)-n:]
}

// settle reduces the fresh digits c by the minimal polynomial, and returns their number.
func (z *numbers) settle(c []uint64) number {
	d, at := z.extension.degree, len(z.digits)-len(c)
	for top := len(c) - 1; top >= d; top-- {
		z.addMultiple(c[top-d:], z.extension.minimal[:d], z.field.Neg(c[top]))
	}
	if z.digits = z.digits[:at+d]; slices.Max(c[1:d]) > 0 {
		return ^number(at)
	}
	z.digits = z.digits[:at]
	return number(c[0])
}

func (z *numbers) addMultiple(to, from []uint64, by uint64) {
	z.budget -= int64(len(from))
	for i, x := range from {
		if x != 0 {
			to[i] = z.field.Add(to[i], z.field.Mul(x, by))
		}
	}
}

func (z *numbers) product(a, b number) number {
	d := z.extension.degree
	if k := z.extension.words; k != nil {
		return number(k.Mul(uint64(a), uint64(b)))
	}
	if a, b = min(a, b), max(a, b); a >= 0 {
		return number(z.field.Mul(uint64(a), uint64(b)))
	}
	if b >= 0 {
		c := z.fresh(d)
		z.addMultiple(c, z.expand(nil, a), uint64(b))
		return z.settle(c)
	}
	c := z.fresh(2*d - 1)
	for i, x := range z.expand(nil, b) {
		z.addMultiple(c[i:], z.expand(nil, a), x)
	}
	return z.settle(c)
}

func (z *numbers) total(a, b number) number {
	if k := z.extension.words; k != nil {
		return number(k.Add(uint64(a), uint64(b)))
	}
	c := z.fresh(z.extension.degree)
	for _, x := range [...]number{a, b} {
		if x >= 0 {
			c[0] = z.field.Add(c[0], uint64(x))
			continue
		}
		for i, digit := range z.expand(nil, x) {
			c[i] = z.field.Add(c[i], digit)
		}
	}
	return z.settle(c)
}

// power returns one of the generator.
func (z *numbers) power(e int32) number {
	if k := z.extension.words; k != nil {
		return number(k.Pow(k.P, uint64(e)))
	}
	c := z.fresh(max(int(e)+1, z.extension.degree))
	c[e] = 1
	return z.settle(c)
}

func (z *numbers) inverse(a number) number {
	if k := z.extension.words; k != nil {
		return number(k.Inv(uint64(a)))
	}
	if a >= 0 {
		return number(z.field.Inv(uint64(a)))
	}
	line := upoly.Over(task.Background(), z.field.P, 0)
	inverse, _ := line.InvMod(upoly.Trim(z.expand(nil, a)), z.extension.minimal)
	c := z.fresh(z.extension.degree)
	copy(c, inverse)
	return z.settle(c)
}
