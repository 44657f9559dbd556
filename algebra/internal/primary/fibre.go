package primary

import (
	"math/big"
	"slices"

	"diq/algebra/internal/factor"
	"diq/algebra/internal/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// fibre is a generic ideal with numbers for its free variables, at a point where no
// leading coefficient vanishes. Near that point the quotient ring is free over
// K[U], so an element's characteristic polynomial is monic with coefficients that
// are defined there, and so are its factors (Gauss). It specializes to the fibre's.
type fibre struct {
	of     *generic
	ideal  *ideal.Ideal
	images []poly.Poly // of the variables
}

// fibre returns the fibre at a random point with coordinates up to size, if that is a good point.
func (g *generic) fibre(t *task.Task, size int) (*fibre, bool) {
	r := subring(g.ring, g.bound)
	f := &fibre{of: g, images: make([]poly.Poly, g.ring.N)}
	for i, v := range g.bound {
		f.images[v] = r.Var(i)
	}
	for _, u := range g.free {
		f.images[u] = r.Int(int64(1+t.Rand().IntN(size)) * int64(2*t.Rand().IntN(2)-1))
	}
	at := func(h poly.Poly) poly.Poly { return r.Evaluate(t, g.ring, h, f.images) }
	if slices.ContainsFunc(g.initials, func(c poly.Poly) bool { return at(c).IsZero() }) {
		return nil, false
	}
	f.ideal = ideal.New(r, poly.Each(g.basis, at)...)
	return f, true
}

// degrees returns those of the factors of x's minimal polynomial on the fibre, if
// it is squarefree, and whether it is the characteristic polynomial.
func (f *fibre) degrees(t *task.Task, x poly.Poly) (degrees []int, primitive bool) {
	r := f.ideal.Ring
	m := minimalPolynomial(t, f.ideal, complement(r, nil), r.Evaluate(t, f.of.ideal.Ring, x, f.images))
	factors := m.factors(t)
	if slices.ContainsFunc(factors, func(p factor.Power) bool { return p.Exp > 1 }) {
		return nil, false
	}
	for _, p := range factors {
		degrees = append(degrees, m.degree(p.Base))
	}
	return degrees, f.of.hasDegree(m.degree(m.poly))
}

// learnsNothing reports whether x neither splits nor generates the reduced fibre.
// That is only advice: it spares an elimination that would hardly help.
func (f *fibre) learnsNothing(t *task.Task, x poly.Poly) bool {
	if f.ideal.Ring.P > 0 && x.Len() > 1 {
		return false
	}
	degrees, primitive := f.degrees(t, x)
	return len(degrees) == 1 && !primitive
}

// surveyFibres tries to prove that g is prime. If some element's characteristic
// polynomial is squarefree on a fibre, then g is radical, and the degree of each
// of its primes is a sum of degrees of that polynomial's factors. Often no proper
// sum suits all of a few fibres. It also returns such a reduced fibre, if it saw one.
func (g *generic) surveyFibres(t *task.Task) (sample *fibre, prime bool) {
	tries, size := 3, 20
	if g.ring.P > 0 { // here the fibres of a prime split too, and each is cheap
		tries, size = 12, 1<<30
	}
	var possible *big.Int // as a set of bits
	for try := range tries {
		f, ok := g.fibre(t, size+try*try*20)
		if !ok {
			continue
		}
		degrees, primitive := f.degrees(t, g.linearForm(t, size))
		if !primitive {
			continue
		}
		sums := big.NewInt(1)
		for _, d := range degrees {
			sums.Or(sums, new(big.Int).Lsh(sums, uint(d)))
		}
		if sample = f; possible != nil {
			sums.And(sums, possible)
		}
		possible = sums
		if least := new(big.Int).Rsh(possible, 1).TrailingZeroBits() + 1; g.hasDegree(int(least)) {
			return f, true
		}
	}
	return sample, false
}
