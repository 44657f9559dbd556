// Package zpoly factors dense univariate polynomials over the integers.
package zpoly

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/remyoudompheng/bigfft"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/task"
)

// Poly lists coefficients from the constant one up. They are never changed
// once it is built, so polynomials may share them.
type Poly []*big.Int

var one = big.NewInt(1)

// Zeros returns n new coefficients.
func Zeros(n int) Poly {
	a, store := make(Poly, n), make([]big.Int, n)
	for i := range a {
		a[i] = &store[i]
	}
	return a
}

func fromResidues(a upoly.Poly) Poly {
	b := Zeros(len(a))
	for i, c := range a {
		b[i].SetUint64(c)
	}
	return b
}

// Residues returns a modulo the prime p.
func (a Poly) Residues(p uint64) upoly.Poly {
	field, b := zp.New(p), make([]uint64, len(a))
	for i, c := range a {
		b[i] = field.FromBig(c)
	}
	return upoly.Trim(b)
}

func (a Poly) lead() *big.Int { return a[len(a)-1] }

func (a Poly) bits() (n int) {
	for _, c := range a {
		n = max(n, c.BitLen())
	}
	return n
}

func (a Poly) reversed() Poly {
	b := slices.Clone(a)
	slices.Reverse(b)
	return b
}

// apply returns the polynomial whose coefficients are op(c, x) for those c of a.
func (a Poly) apply(t *task.Task, op func(z, c, x *big.Int) *big.Int, x *big.Int) Poly {
	b := Zeros(len(a))
	for i, c := range a {
		t.Check()
		op(b[i], c, x)
	}
	return b
}

func (a Poly) mod(t *task.Task, m *big.Int) Poly   { return a.apply(t, (*big.Int).Mod, m) }
func (a Poly) times(t *task.Task, c *big.Int) Poly { return a.apply(t, (*big.Int).Mul, c) }
func (a Poly) over(t *task.Task, c *big.Int) Poly  { return a.apply(t, (*big.Int).Quo, c) }

// Primitive returns a without its content, and with a positive leading coefficient.
func (a Poly) Primitive(t *task.Task) Poly {
	content := new(big.Int)
	for _, c := range a {
		t.Check()
		content.GCD(nil, nil, content, c)
	}
	if a.lead().Sign() < 0 {
		content.Neg(content)
	}
	return a.over(t, content)
}

// combine returns a+b or a-b, as op says.
func combine(op func(z, x, y *big.Int) *big.Int, a, b Poly) Poly {
	c := Zeros(max(len(a), len(b)))
	for i, x := range a {
		c[i].Set(x)
	}
	for i, y := range b {
		op(c[i], c[i], y)
	}
	return c
}

func add(a, b Poly) Poly { return combine((*big.Int).Add, a, b) }
func sub(a, b Poly) Poly { return combine((*big.Int).Sub, a, b) }

// mul returns a*b, for polynomials that are not empty and have no negative coefficient.
func mul(t *task.Task, a, b Poly) Poly {
	const maxWords = 1 << 17 // keeps each multiplication short enough to cancel
	if len(a) > len(b) {
		a, b = b, a
	}
	width := (a.bits()+b.bits()+bits.Len(uint(len(a))))/bits.UintSize + 1
	if half := len(b) / 2; len(b)*width > maxWords && half > 0 {
		return add(mul(t, a, b[:half]), append(Zeros(half), mul(t, a, b[half:])...))
	}
	c := Zeros(len(a) + len(b) - 1)
	if len(a) < 8 || width > 8 && len(a) < 24 {
		var term big.Int
		for i, x := range a {
			t.Check()
			for j, y := range b {
				c[i+j].Add(c[i+j], term.Mul(x, y))
			}
		}
		return c
	}
	t.Check()
	words := bigfft.Mul(pack(a, width), pack(b, width)).Bits()
	for i := 0; i*width < len(words); i++ {
		c[i].SetBits(slices.Clip(words[i*width : min(len(words), (i+1)*width)]))
	}
	return c
}

func pack(a Poly, width int) *big.Int {
	words := make([]big.Word, len(a)*width)
	for i, c := range a {
		copy(words[i*width:], c.Bits())
	}
	return new(big.Int).SetBits(words)
}

// divide returns a/b, and whether that is a polynomial over the integers.
func divide(t *task.Task, a, b Poly) (Poly, bool) {
	rest, d := add(a, nil), len(b)-1
	limit := a.bits() + 2*len(a) // beyond Mignotte's bound on a divisor
	var term big.Int
	for i := len(a) - 1; i >= d; i-- {
		t.Check()
		if rest[i].QuoRem(rest[i], b.lead(), &term); term.Sign() != 0 || rest[i].BitLen() > limit {
			return nil, false
		}
		for j, c := range b[:d] {
			rest[i-d+j].Sub(rest[i-d+j], term.Mul(rest[i], c))
		}
	}
	return rest[d:], rest[:d].bits() == 0
}

// remainders returns the map to remainders by the monic h, modulo m.
func remainders(t *task.Task, h Poly, m *big.Int) func(Poly) Poly {
	h, d := h.mod(t, m), len(h)-1
	if d < 96 {
		return func(a Poly) Poly {
			a = add(a, nil)
			var term big.Int
			for i := len(a) - 1; i >= d; i-- {
				t.Check()
				a[i].Mod(a[i], m)
				for j, c := range h[:d] {
					a[i-d+j].Sub(a[i-d+j], term.Mul(a[i], c))
				}
			}
			return a[:min(d, len(a))].mod(t, m)
		}
	}
	reciprocal := invertSeries(t, h.reversed(), d, m).reversed()
	return func(a Poly) Poly {
		for a = a.mod(t, m); len(a) > d; {
			low := max(0, len(a)-2*d)
			top := a[low:]
			quotient := mul(t, top[d:], reciprocal)[d-1:].mod(t, m)
			a = append(a[:low], sub(top[:d], mul(t, quotient, h)[:d]).mod(t, m)...)
		}
		return a
	}
}

// invertSeries returns 1/a modulo x^n and m, for a with the constant term 1 and n terms or more.
func invertSeries(t *task.Task, a Poly, n int, m *big.Int) Poly {
	if n == 1 {
		return Poly{one}
	}
	half := (n + 1) / 2
	b := invertSeries(t, a, half, m)
	excess := mul(t, a[:n], b)[half:n].mod(t, m)
	return append(b, sub(nil, mul(t, excess, b)[:n-half]).mod(t, m)...)
}
