package picture

import (
	"context"
	"math"
	"math/big"

	"diq/algebra"
)

type point [2]float64

// realPoints returns the real zeros of a plane ideal that has finitely many complex ones.
func realPoints(ctx context.Context, I *algebra.Ideal) (points []point, err error) {
	primes, err := I.MinimalPrimes(ctx)
	for _, P := range primes {
		more, err := pointsOfPrime(ctx, P)
		if err != nil {
			return nil, err
		}
		points = append(points, more...)
	}
	return points, err
}

// pointsOfPrime finds a k for which u = x+k*y tells the points of the maximal ideal P
// apart; all but finitely many do. The lex basis is then g(u) and c*y+h(u), so the
// real points are over the real roots of g, and those are counted exactly.
func pointsOfPrime(ctx context.Context, P *algebra.Ideal) ([]point, error) {
	lex, err := algebra.NewRing(0, []string{"y", "u"}, algebra.Block{Kind: algebra.Lex})
	if err != nil {
		return nil, err
	}
	y, x := lex.Variable(0), lex.Variable(1)
	for k := int64(0); ; k++ {
		Q, err := mapped(ctx, P, []algebra.Poly{x, y})
		if err == nil {
			Q, err = Q.Std(ctx)
		}
		if err != nil {
			return nil, err
		}
		if Q.Len() == 2 && Q.Generator(1).Exponents(0)[0] == 1 {
			return shape{k, coefficients(Q.Generator(0), 0, 1), coefficients(Q.Generator(1), 1, 1), Q.Generator(1).Coefficient(0)}.points(ctx)
		}
		if x, err = x.Sub(ctx, y); err != nil {
			return nil, err
		}
	}
}

type shape struct {
	k    int64
	g, h univariate
	c    *big.Rat
}

func (s shape) over(u *big.Rat) (p point) {
	y := s.h.at(u)
	y.Neg(y.Quo(y, s.c))
	p[1], _ = y.Float64()
	p[0], _ = y.Sub(u, y.Mul(y, big.NewRat(s.k, 1))).Float64()
	return p
}

// points narrows each root until both ends give the same point.
func (s shape) points(ctx context.Context) (points []point, err error) {
	for _, root := range s.g.realRoots(ctx) {
		for i := 0; ctx.Err() == nil && (i < 64 || i%32 != 0 || !near(s.over(root.from), s.over(root.to))); i++ {
			root.halve()
		}
		points = append(points, s.over(root.middle()))
	}
	return points, context.Cause(ctx)
}

func near(a, b point) bool {
	return a == b || math.Hypot(a[0]-b[0], a[1]-b[1]) <= 1e-14*math.Min(math.Hypot(a[0], a[1]), math.Hypot(b[0], b[1]))
}
