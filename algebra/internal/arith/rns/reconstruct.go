package rns

import (
	"math/big"
	"math/bits"

	"diq/algebra/internal/task"
)

// reconstruct looks for a fraction num/den that is x modulo m, is much shorter
// than m, and is accepted by the caller.
//
// Each step of Euclid's algorithm on m and x yields such a fraction, and
// |num|*den*q is about m for the quotient q that follows. So a large quotient
// marks a short fraction, however the length is shared between its two parts
// (Monagan 2004). A few wrong residues only put their primes in both parts.
func reconstruct(t *task.Task, x, m *big.Int, accept func(num, den *big.Int) bool) (num, den *big.Int, ok bool) {
	large := uint(min(16, m.BitLen()/8))
	e := euclid{r0: new(big.Int).Set(m), r1: new(big.Int).Abs(x), s0: new(big.Int), s1: big.NewInt(int64(x.Sign()))}
	q, rest := new(big.Int), new(big.Int)
	for e.r1.Sign() != 0 {
		t.Check()
		if e.lehmer(large) {
			continue
		}
		if q.QuoRem(e.r0, e.r1, rest); uint(q.BitLen()) > large {
			num, den = new(big.Int).Set(e.r1), new(big.Int).Abs(e.s1)
			if e.s1.Sign() < 0 {
				num.Neg(num)
			}
			if accept(num, den) {
				return num, den, true
			}
		}
		e.r0, e.r1, rest = e.r1, rest, e.r0
		e.s0, e.s1 = e.s1, e.s0.Sub(e.s0, q.Mul(q, e.s1))
	}
	return nil, nil, false
}

// euclid holds two remainders, with r = s*x modulo m.
type euclid struct {
	r0, r1, s0, s1 *big.Int
	factor         big.Int
	products       [4]big.Int
}

// lehmer takes the steps that the leading words decide, short of a large quotient.
func (e *euclid) lehmer(large uint) bool {
	shift := e.r0.BitLen() - 62
	if shift <= 0 {
		return false
	}
	x, y := leading(e.r0, shift), leading(e.r1, shift)
	a, b, c, d := int64(1), int64(0), int64(0), int64(1)
	for y+c > 0 && y+d > 0 {
		q := (x + a) / (y + c)
		if q>>large != 0 || q != (x+b)/(y+d) {
			break
		}
		a, b, c, d, x, y = c, d, a-q*c, b-q*d, y, x-q*y
	}
	if b == 0 {
		return false
	}
	e.transform(e.r0, e.r1, a, b, c, d)
	e.transform(e.s0, e.s1, a, b, c, d)
	return true
}

// leading returns x >> shift, which fits in a word.
func leading(x *big.Int, shift int) int64 {
	words := x.Bits()
	var top uint64
	for i := shift / bits.UintSize; i < len(words); i++ {
		if at := i*bits.UintSize - shift; at < 0 {
			top |= uint64(words[i]) >> -at
		} else {
			top |= uint64(words[i]) << at
		}
	}
	return int64(top)
}

func (e *euclid) transform(x, y *big.Int, a, b, c, d int64) {
	p := &e.products
	p[0].Mul(x, e.factor.SetInt64(a))
	p[1].Mul(y, e.factor.SetInt64(b))
	p[2].Mul(x, e.factor.SetInt64(c))
	p[3].Mul(y, e.factor.SetInt64(d))
	x.Add(&p[0], &p[1])
	y.Add(&p[2], &p[3])
}
