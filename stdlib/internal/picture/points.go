package picture

import (
	"context"
	"math"
	"math/big"

	"diq/algebra"
)

type point [2]float64

func near(a, b point) bool {
	return a == b || math.Hypot(a[0]-b[0], a[1]-b[1]) <= 1e-14*math.Min(math.Hypot(a[0], a[1]), math.Hypot(b[0], b[1]))
}

// realPoints returns the real zeros of a plane ideal that has finitely many complex ones.
func realPoints(ctx context.Context, I *algebra.Ideal) (points []point, err error) {
	found, err := I.RealSolve(ctx, 20)
	for _, p := range found.Points {
		points = append(points, rounded([2]*big.Rat{coordinateOf(p, 0), coordinateOf(p, 1)}))
	}
	return points, err
}

func coordinateOf(p algebra.Point, v int) *big.Rat {
	x, _, _ := p.Coordinates[v].Complex()
	return x
}

func rounded(p [2]*big.Rat) (q point) {
	for v, x := range p {
		q[v], _ = x.Float64()
	}
	return q
}

// firstBits is how well a root is known at first.
const firstBits = 56

// roots are the real ones of an irreducible polynomial in one of the two variables, in rising order.
type roots struct {
	onLine   *algebra.Ideal
	rational *big.Rat           // the root, if the polynomial is linear
	known    map[int][]*big.Rat // by their bits
}

// root is one of those.
type root struct {
	*roots
	index int
}

// rootsOf takes an irreducible f in one variable.
func rootsOf(ctx context.Context, f algebra.Poly) (all []root, err error) {
	r := &roots{known: map[int][]*big.Rat{}}
	if f.Degree() == 1 {
		if r.rational = new(big.Rat); f.Len() == 2 {
			r.rational.Neg(r.rational.Quo(f.Coefficient(1), f.Coefficient(0)))
		}
		return []root{{r, 0}}, nil
	}
	if r.onLine, err = onLine(ctx, f); err != nil {
		return nil, err
	}
	values, err := r.values(ctx, firstBits)
	for i := range values {
		all = append(all, root{r, i})
	}
	return all, err
}

func onLine(ctx context.Context, f algebra.Poly) (*algebra.Ideal, error) {
	line, err := algebra.NewRing(0, []string{"t"})
	if err != nil {
		return nil, err
	}
	gens, err := line.Map(ctx, []algebra.Poly{line.Variable(0), line.Variable(0)}, f)
	if err != nil {
		return nil, err
	}
	return line.Ideal(gens...)
}

// values returns the roots, each with a relative error below 2^-(bits+1).
func (r *roots) values(ctx context.Context, bits int) ([]*big.Rat, error) {
	if r.rational != nil {
		return []*big.Rat{r.rational}, nil
	}
	if values, ok := r.known[bits]; ok {
		return values, nil
	}
	found, err := r.onLine.RealSolve(ctx, bits*31/100+3)
	if err != nil {
		return nil, err
	}
	for _, p := range found.Points {
		r.known[bits] = append(r.known[bits], coordinateOf(p, 0))
	}
	return r.known[bits], nil
}
