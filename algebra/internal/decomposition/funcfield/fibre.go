package funcfield

import (
	"math/big"
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// fibre is a Ideal at a point where no leading coefficient vanishes, which
// may also be a point modulo p. Over the local ring of that point the quotient ring
// is free. So an element's characteristic polynomial and its monic factors have
// their coefficients there (Gauss), and they specialize to the fibre.
type fibre struct {
	Point
	of    *Ideal
	ideal *ideal.Ideal
}

// fibre returns the fibre at a random point, or nil if that is a bad point.
func (g *Ideal) fibre(t *task.Task, p uint64, degree int) *fibre {
	at := newPoint(t, t.Rand(), g.ring, g.bound, p, degree)
	if slices.ContainsFunc(at.Values(t, g.initials...), poly.Poly.IsZero) {
		return nil
	}
	if len(g.free) == 0 {
		return &fibre{at, g, g.Contraction.Project(t, at.Ring)}
	}
	return &fibre{at, g, at.Ideal(t, g.basis)}
}

// degrees returns those of the factors of the minimal polynomial of an element of
// the fibre, if it is squarefree, and whether the element generates the fibre. In
// that case they are the degrees of the fibre's points over the field of its point.
func (f *fibre) degrees(t *task.Task, x poly.Poly) (degrees []int, primitive bool) {
	m := MinimalPolynomial(t, f.ideal, f.Ring.Complement(nil), x)
	for _, d := range m.factorDegrees(t) {
		degrees = append(degrees, d/f.degree)
	}
	if degrees == nil {
		return nil, false
	}
	return degrees, m.Degree(m.Poly)%f.degree == 0 && f.of.hasDegree(m.Degree(m.Poly)/f.degree)
}

// element returns a random affine form over the point's field. With no free variable
// it takes the last one: if that does not generate, the ideal is likely to split anyway.
func (f *fibre) element(t *task.Task) poly.Poly {
	if len(f.of.free) == 0 {
		return f.Ring.Var(f.Ring.N - 1)
	}
	x := f.scalar(t, t.Rand())
	for i := range f.of.bound {
		x = f.Ring.Add(x, f.Ring.Mul(t, f.scalar(t, t.Rand()), f.Ring.Var(i)))
	}
	return x
}

// advice is what a fibre says about an element of a radical Ideal.
type advice int

const (
	eliminate advice = iota // its minimal polynomial is worth finding
	skip                    // that would hardly split or prove anything
	isPrime                 // the ideal is proven prime
)

// advice tries x on a fibre. Over Q, those of a prime mostly stay prime (Hilbert).
// Over a finite field they split anyway, and only tell whether x generates, which
// is worth asking before a costly elimination.
func (g *Ideal) advice(t *task.Task, x poly.Poly, isLinear bool) advice {
	p, d := g.ring.P, min(g.degree.Uint64(), 1<<15)
	if p > 0 && isLinear {
		return eliminate
	}
	f := g.fibre(t, p, extensionDegree(p, max(256, d*d))) // with room to tell the points apart
	if f == nil {
		return eliminate
	}
	degrees, primitive := f.degrees(t, f.Values(t, g.ring.Convert(t, g.Contraction.Ring, x))[0])
	if !primitive {
		if len(degrees) == 1 || p > 0 {
			return skip
		}
		return eliminate
	}
	if len(degrees) > 1 {
		return eliminate
	}
	return isPrime
}

// survey is what reduced fibres show about a Ideal. One of them proves it
// radical. The degree of each of its primes is a sum of degrees of points of each
// such fibre, and often no sum but the whole suits all of a few fibres.
type survey struct {
	sums *big.Int // the sums that suit all, as a set of bits; nil before the first fibre
}

// extensionDegree returns the degree of a field of characteristic p with at least size elements.
func extensionDegree(p, size uint64) int {
	degree := 1
	for q := p; 0 < q && q < size; q *= p {
		degree++
	}
	return degree
}

// survey looks at fibres over finite fields while they tell something new.
func (g *Ideal) survey(t *task.Task) *survey {
	const patience, smallField, fewOfMany = 4, 64, 32
	s := &survey{}
	for idle := 0; idle < patience && s.smallerPart() != 0; idle++ {
		if d := s.smallerPart(); g.isRationalPoints() && d > 0 && g.degree.Cmp(big.NewInt(fewOfMany*int64(d))) > 0 && idle > 0 {
			break // more fibres would cost more than to look for those few points
		}
		p := g.ring.P
		if p == 0 {
			p = modular.WithPlace(t, g.ring, modular.RandomPrime(t, g.basis), g.basis)
		}
		if s.add(t, g.fibre(t, p, extensionDegree(p, smallField<<(idle/2)))) {
			idle = -1
		} else if s.sums == nil && (len(g.free) == 0 || p >= smallField && idle > 0) {
			break // it is hardly radical
		}
	}
	return s
}

// add takes in a fibre, and reports whether it rules out a sum.
func (s *survey) add(t *task.Task, f *fibre) bool {
	if f == nil {
		return false
	}
	degrees, primitive := f.degrees(t, f.element(t))
	return primitive && s.note(degrees)
}

// note takes in the degrees of a reduced fibre's points, if there are any, and reports whether they rule out a sum.
func (s *survey) note(degrees []int) bool {
	if degrees == nil {
		return false
	}
	sums, before := big.NewInt(1), s.sums
	for _, d := range degrees {
		sums.Or(sums, new(big.Int).Lsh(sums, uint(d)))
	}
	s.sums = sums
	return before == nil || sums.And(sums, before).Cmp(before) != 0
}

// smallerPart returns the largest degree that the smaller side of a split could have, or -1 if nothing is known.
func (s *survey) smallerPart() int {
	if s.sums == nil {
		return -1
	}
	d := (s.sums.BitLen() - 1) / 2
	for s.sums.Bit(d) == 0 {
		d--
	}
	return d
}
