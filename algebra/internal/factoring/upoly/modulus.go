package upoly

import (
	"math"
	"math/bits"
	"slices"
)

// residues is F[x]/(m) for a monic m of positive degree.
type residues struct {
	Ring
	m Poly
	// reciprocal is the quotient of x^(2 deg m) by m. Where it is set, a
	// remainder costs two products (Barrett).
	reciprocal Poly
}

func (r Ring) modulo(m Poly) residues {
	q := residues{Ring: r, m: m}
	if r.packs(len(m) / 3) {
		power := make(Poly, 2*m.Degree()+1)
		power[2*m.Degree()] = 1
		q.reciprocal, _ = r.divide(power, m)
	}
	return q
}

func (q residues) mul(a, b Poly) Poly {
	c, d := q.Mul(a, b), q.m.Degree()
	if q.reciprocal == nil || len(c) <= d {
		_, rem := q.divide(c, q.m)
		return rem
	}
	quotient := q.Mul(c[d:], q.reciprocal)[d:]
	return q.Sub(c[:d], q.Mul(quotient, q.m)[:d])
}

// pow returns a^e for e > 0.
func (q residues) pow(a Poly, e uint64) Poly {
	a = q.Rem(a, q.m)
	power := a
	for i := bits.Len64(e) - 2; i >= 0; i-- {
		power = q.mul(power, power)
		if e>>i&1 == 1 {
			power = q.mul(power, a)
		}
	}
	return power
}

// frobenius returns the map a -> a^q, given x^q, tuned for so many uses.
func (q residues) frobenius(xq Poly, uses int) func(Poly) Poly {
	if q.F.Q <= 5 {
		return func(a Poly) Poly { return q.pow(a, q.F.Q) }
	}
	return q.substitution(xq, uses)
}

// substitution returns the map a -> a(h), tuned for so many uses (Brent and Kung).
func (q residues) substitution(h Poly, uses int) func(Poly) Poly {
	const maxEntries = 1 << 25
	d := q.m.Degree()
	n := max(1, min(d, int(math.Sqrt(float64(d*uses))), maxEntries/d))
	table := make([]uint64, d*n) // row j holds the coefficients of x^j in the powers of h
	giant := Poly{1}
	for i := range n {
		for j, c := range giant {
			table[j*n+i] = c
		}
		giant = q.mul(giant, h)
	}
	return func(a Poly) (value Poly) {
		for _, block := range slices.Backward(slices.Collect(slices.Chunk(a, n))) {
			q.T.Check()
			sum := make(Poly, d)
			for j := range sum {
				sum[j] = q.F.Dot(block, table[j*n:])
			}
			value = q.Add(q.mul(value, giant), sum)
		}
		return value
	}
}
