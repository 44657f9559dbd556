package picture

import (
	"context"
	"math/big"
	"slices"

	"diq/algebra"
)

// Limits on the degree of a resultant, whose roots cost about the fourth power of that.
const (
	mostMeetings = 625
	mostForFrame = 200 // where the points would only place the window
)

// curve is an irreducible f, on which real points are found without a Groebner basis.
//
// The coordinates of a point that f shares with g are roots of their two resultants. So
// each pair of real roots is put in an ever smaller box, until exact arithmetic decides.
// Either f or g has no zero there, which comes to pass unless the pair is such a point. Or
// f changes sign between the corners, which comes to pass at a smooth point and shows a
// real one. Only the singular points can stay undecided, and an ideal gives those.
type curve struct {
	f        algebra.Poly
	singular []point
	solved   bool // whether singular is known
}

// meet returns real points of the curve: those that it shares with a factor of g other than
// itself, if complete. It passes over factors whose resultants may exceed the limit.
func (c *curve) meet(ctx context.Context, g algebra.Poly, limit int) (points []point, complete bool, err error) {
	factors, err := g.Factor(ctx)
	complete = true
	for _, power := range factors.Powers {
		if meetings(c.f, power.Base) > limit {
			complete = false
			continue
		}
		more, err := c.meetFactor(ctx, power.Base)
		if err != nil {
			return nil, false, err
		}
		points = append(points, more...)
	}
	return points, complete, err
}

// meetings bounds the degrees of the resultants.
func meetings(f, g algebra.Poly) int {
	a, b := tabulated(f), tabulated(g)
	return min(f.Degree()*g.Degree(), (len(a)-1)*(len(b[0])-1)+(len(a[0])-1)*(len(b)-1))
}

func (c *curve) meetFactor(ctx context.Context, g algebra.Poly) (points []point, err error) {
	xs, err := coordinates(ctx, c.f, g, 0)
	if len(xs) == 0 || err != nil {
		return nil, err
	}
	ys, err := coordinates(ctx, c.f, g, 1)
	if err != nil {
		return nil, err
	}
	both := [2]bivariate{tabulated(c.f), tabulated(g)}
	for _, x := range xs {
		for _, y := range ys {
			if p, found, err := c.decide(ctx, both, x, y); err != nil {
				return nil, err
			} else if found {
				points = append(points, p)
			}
		}
	}
	return points, nil
}

// coordinates returns the real roots of the resultant in which variable v is left.
func coordinates(ctx context.Context, f, g algebra.Poly, v int) (all []root, err error) {
	resultant, err := f.Resultant(ctx, g, 1-v)
	if err != nil {
		return nil, err
	}
	factors, err := resultant.Factor(ctx)
	if err != nil {
		return nil, err
	}
	for _, power := range factors.Powers {
		more, err := rootsOf(ctx, power.Base)
		if err != nil {
			return nil, err
		}
		all = append(all, more...)
	}
	return all, nil
}

func (c *curve) decide(ctx context.Context, both [2]bivariate, x, y root) (p point, found bool, err error) {
	for bits := firstBits; ctx.Err() == nil; bits *= 2 {
		b, err := boxAround(ctx, x, y, bits)
		if err != nil || both[0].misses(b) || both[1].misses(b) {
			return p, false, err
		}
		p = rounded(b.centre)
		if x.rational != nil && y.rational != nil && both[0].at(b.centre).Sign() == 0 || both[0].changesSign(b) {
			return p, true, nil
		}
		if err := c.findSingular(ctx); err != nil {
			return p, false, err
		}
		if i := slices.IndexFunc(c.singular, func(q point) bool { return near(p, q) }); i >= 0 {
			return c.singular[i], true, nil
		}
	}
	return p, false, context.Cause(ctx)
}

func (c *curve) findSingular(ctx context.Context) error {
	if c.solved {
		return nil
	}
	locus, err := c.f.Ring().Ideal(c.f, c.f.Derivative(0), c.f.Derivative(1))
	if err == nil {
		c.singular, err = realPoints(ctx, locus)
	}
	c.solved = err == nil
	return err
}

type box struct{ centre, radius [2]*big.Rat }

// boxAround returns a box whose inner half holds (x, y), with each coordinate known to so many bits.
func boxAround(ctx context.Context, x, y root, bits int) (b box, err error) {
	scale := new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Lsh(big.NewInt(1), uint(bits)))
	for v, r := range []root{x, y} {
		values, err := r.values(ctx, bits)
		if err != nil {
			return b, err
		}
		b.centre[v], b.radius[v] = values[r.index], scale
		if b.centre[v].Sign() != 0 {
			b.radius[v] = new(big.Rat).Mul(scale, new(big.Rat).Abs(b.centre[v]))
		}
	}
	return b, nil
}

// corner returns the corner that lies towards the two signs.
func (b box) corner(signs [2]int64) (p [2]*big.Rat) {
	for v, sign := range signs {
		p[v] = new(big.Rat).Mul(b.radius[v], big.NewRat(sign, 1))
		p[v].Add(p[v], b.centre[v])
	}
	return p
}
