package roots

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"diq/algebra/internal/factoring/zpoly"
	"diq/algebra/internal/task"
)

// Real returns the real roots of a squarefree f.
//
// It halves intervals until f keeps its sign on each, or is monotone. It sees an interval through a model, which keeps only
// the bits that matter there. On a short interval few terms have any, so the work falls quickly with the depth.
func Real(t *task.Task, f zpoly.Poly) []*Root {
	f, roots := withoutZero(f)
	if len(f) == 1 {
		return roots
	}
	var found [2][]*Root
	bound := rootBound(f)
	t.Each(2, func(t *task.Task, side int) {
		s := search{t: t, direction: int64(1 - 2*side), margin: 24 + 2*bits.Len(uint(len(f)))}
		s.visit(interval{f, Derivative(f), zero, bound}, model{})
		found[side] = s.roots
	})
	return slices.Concat(roots, found[0], found[1])
}

// rootBound returns a k with all roots below 2^k in absolute value (Fujiwara).
func rootBound(f zpoly.Poly) int {
	n, k := len(f)-1, math.MinInt
	for i, c := range f[:n] {
		if c.Sign() != 0 {
			k = max(k, 1+int(math.Ceil(float64(c.BitLen()-f[n].BitLen()+1)/float64(n-i))))
		}
	}
	return k
}

// search goes through the positive numbers, or the negative ones.
type search struct {
	t         *task.Task
	direction int64
	margin    int // a value is clear if it has so many bits
	roots     []*Root
}

// interval reaches from index*2^exp to the next such number. f has the roots in it, and none at its ends.
type interval struct {
	f, slope zpoly.Poly
	index    *big.Int
	exp      int
}

// point returns the interval's start for 0, its middle for 1 and its end for 2.
func (s *search) point(v interval, halves int64) Ball {
	x := new(big.Int).Lsh(v.index, 1)
	x.Add(x, big.NewInt(halves))
	return realPoint(x.Mul(x, big.NewInt(s.direction)), v.exp-1)
}

func (s *search) visit(v interval, m model) {
	if m.least(0, 2) < s.margin {
		m = s.afresh(v, 0, 2)
	}
	if s.settle(v, m.without(m.least(0, 2)-s.margin)) {
		return
	}
	if m.least(1) < s.margin {
		if middle := s.point(v, 1); isZeroAt(s.t, v.f, middle) {
			s.roots, v.f = append(s.roots, exactRoot(middle)), deflated(v.f, middle)
			v.slope = Derivative(v.f)
		}
		m = s.afresh(v, 0, 1, 2)
	}
	for side := range int64(2) {
		half := v
		half.index, half.exp = new(big.Int).Add(shifted(v.index, 1), big.NewInt(side)), v.exp-1
		s.visit(half, m.without(m.least(side, side+1)-s.keep(v, len(m.terms))).half(s.t, side))
	}
}

// keep returns how many bits a model should have at the ends. The more terms it has, the deeper f may dip between them.
func (s *search) keep(v interval, terms int) int { return 2*s.margin + terms + 2*v.index.BitLen() }

// settle reports whether the model shows that the interval has at most one root, and takes that.
func (s *search) settle(v interval, m model) bool {
	start, end := m.at(0), m.at(2)
	if start.Sign() == end.Sign() && keepsSign(s.t, m.terms, m.err) {
		return true
	}
	if len(m.terms) < 2 || !keepsSign(s.t, Derivative(m.terms), m.err*int64(len(v.f))) {
		return false
	}
	if start.Sign() != end.Sign() {
		r := &Root{IsReal: true, newton: newton{f: v.f, slope: v.slope}, from: s.point(v, 0), to: s.point(v, 2), sign: start.Sign()}
		if s.direction < 0 {
			r.from, r.to, r.sign = r.to, r.from, -r.sign
		}
		r.restart()
		s.roots = append(s.roots, r)
	}
	return true
}

// afresh returns a model in which the values at some points are clear, with bits to spare.
func (s *search) afresh(v interval, points ...int64) model {
	unit, lost := math.MaxInt, 0
	for _, halves := range points {
		value, _ := accurateValue(s.t, v.f, s.point(v, halves), 1, &lost)
		unit = min(unit, value.size()-s.keep(v, len(v.f)))
	}
	depth := v.index.BitLen()
	m := model{terms: make(zpoly.Poly, len(v.f))}
	for k, c := range v.f {
		if m.terms[k] = shifted(c, k*(v.exp+depth)-unit); s.direction < 0 && k%2 == 1 {
			m.terms[k].Neg(m.terms[k])
		}
	}
	for m = m.rounded(); depth > 0; depth-- {
		m = m.half(s.t, int64(v.index.Bit(depth-1)))
	}
	return m
}

// deflated returns f over its linear factor at a real point.
func deflated(f zpoly.Poly, root Ball) zpoly.Poly {
	twos := int(root.Re.TrailingZeroBits())
	exp := root.Exp + twos
	num, q := shifted(root.Re, max(exp, 0)-twos), make(zpoly.Poly, len(f)-1)
	for k, carry := len(q)-1, new(big.Int); k >= 0; k-- {
		q[k] = shifted(carry.Add(carry, f[k+1]), min(exp, 0))
		carry.Mul(q[k], num)
	}
	return q
}
