package picture

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"diq/algebra"
	"diq/internal/screen"
)

const mostDegree = 100 // of what is drawn

// Window is the least and the greatest value of each coordinate.
type Window [2][2]float64

// component is the real points of an associated prime.
type component struct {
	prime    *algebra.Ideal
	dim      int
	embedded bool
	// landmarks are all real points of a maximal ideal. Each piece of a curve has
	// one too, even a single point or an oval that is too small to be traced.
	landmarks []point

	// What is drawn, in the unit square.
	segments []segment
	dots     []point
}

type plot struct {
	title      string
	names      []string
	window     Window
	components []*component
}

// Plot draws the real points of each associated prime of I. Without a window, it
// takes one that shows all of the finite points, and where the curves turn and meet.
func Plot(ctx context.Context, I *algebra.Ideal, window *Window) (Picture, error) {
	if I.Ring().Characteristic() != 0 {
		return nil, errors.New("plot draws real points, so it needs a ring over Q")
	}
	I, err := inPlane(ctx, I)
	if err != nil {
		return nil, err
	}
	p := &plot{title: "V(" + I.String() + ")", names: I.Ring().Variables()}
	if len(p.title) > 56 {
		p.title = "The real points of each associated prime"
	}
	if p.components, err = componentsOf(ctx, I); err != nil {
		return nil, err
	}
	if window == nil {
		if window, err = p.frame(ctx); err != nil {
			return nil, err
		}
	}
	if p.window = *window; !p.window.drawable() {
		return nil, errors.New("the window must have xmin < xmax and ymin < ymax, within the reach of floating-point numbers")
	}
	for _, c := range p.components {
		if err := c.draw(ctx, p.window); err != nil {
			return nil, err
		}
	}
	return p, nil
}

func componentsOf(ctx context.Context, I *algebra.Ideal) (all []*component, err error) {
	primes, err := I.AssociatedPrimes(ctx)
	if err != nil {
		return nil, err
	}
	for _, P := range primes { // by falling dimension
		c := &component{prime: P, dim: 2 - min(P.Len(), 2)}
		if slices.ContainsFunc(P.Generators(), func(f algebra.Poly) bool { return f.Degree() > mostDegree }) {
			return nil, fmt.Errorf("a component is past plot's limit of degree %d", mostDegree)
		}
		for _, earlier := range all {
			if earlier.dim > c.dim && !c.embedded {
				if c.embedded, err = P.Contains(ctx, earlier.prime); err != nil {
					return nil, err
				}
			}
		}
		if err := c.findLandmarks(ctx); err != nil {
			return nil, err
		}
		all = append(all, c)
	}
	return all, nil
}

// findLandmarks takes for a curve f the points where a partial derivative vanishes,
// which each bounded piece has, and those at a critical distance from the origin,
// which each piece has unless it is a circle around it.
func (c *component) findLandmarks(ctx context.Context) (err error) {
	if c.dim != 1 {
		if c.dim == 0 {
			c.landmarks, err = pointsOfPrime(ctx, c.prime)
		}
		return err
	}
	f, r := c.prime.Generator(0), c.prime.Ring()
	fx, fy := f.Derivative(0), f.Derivative(1)
	radial, err := r.Minors(ctx, [][]algebra.Poly{{fx, fy}, {r.Variable(0), r.Variable(1)}}, 2)
	if err != nil {
		return err
	}
	for _, g := range append(radial, fx, fy) {
		points, err := meet(ctx, f, g)
		if err != nil {
			return err
		}
		c.landmarks = append(c.landmarks, points...)
	}
	return nil
}

// meet returns the real points that two curves share, unless they share a component.
func meet(ctx context.Context, f, g algebra.Poly) ([]point, error) {
	both, err := f.Ring().Ideal(f, g)
	if err != nil {
		return nil, err
	}
	if dim, err := both.Dim(ctx); dim != 0 || err != nil {
		return nil, err
	}
	return realPoints(ctx, both)
}

// frame returns a square around the landmarks and the crossings.
func (p *plot) frame(ctx context.Context) (*Window, error) {
	var points []point
	for i, c := range p.components {
		points = append(points, c.landmarks...)
		for _, earlier := range p.components[:i] {
			if c.dim == 1 {
				crossings, err := meet(ctx, c.prime.Generator(0), earlier.prime.Generator(0))
				if err != nil {
					return nil, err
				}
				points = append(points, crossings...)
			}
		}
	}
	return around(points), nil
}

func around(points []point) *Window {
	var box Window
	for i, p := range points {
		for v, x := range p {
			if box[v] = [2]float64{min(box[v][0], x), max(box[v][1], x)}; i == 0 {
				box[v] = [2]float64{x, x}
			}
		}
	}
	half := 0.9 * max(box[0][1]-box[0][0], box[1][1]-box[1][0])
	if size := max(math.Abs(box[0][0]), math.Abs(box[1][0])); half <= 1e-9*size || half == 0 {
		half = max(2, 1.5*size)
	}
	unit := roundUnit(half / 2.5)
	half = math.Ceil(half/unit-1e-9) * unit
	for v, span := range box {
		centre := math.Round((span[0]+span[1])/2/unit) * unit
		box[v] = [2]float64{centre - half, centre + half}
	}
	return &box
}

// roundUnit returns the greatest of 1, 2 and 5 times a power of ten that is at most x.
func roundUnit(x float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(x) + 1e-9)))
	for _, digit := range []float64{5, 2} {
		if digit*power <= x*(1+1e-9) {
			return digit * power
		}
	}
	return power
}

func (w Window) drawable() bool {
	for _, span := range w {
		if length := span[1] - span[0]; !(length > 1e-300 && length < 1e300 && length > 1e-12*math.Abs(span[0])) {
			return false
		}
	}
	return true
}

// place returns p's coordinates in the unit square, and whether it lies there.
func (w Window) place(p point) (q point, inside bool) {
	for v, span := range w {
		q[v] = (p[v] - span[0]) / (span[1] - span[0])
	}
	return q, min(q[0], q[1]) >= 0 && max(q[0], q[1]) <= 1
}

// draw traces a curve, and puts a dot at each landmark that the trace misses.
func (c *component) draw(ctx context.Context, w Window) (err error) {
	if c.dim == 1 {
		c.segments, err = trace(ctx, c.prime.Generator(0), w)
	}
	for _, landmark := range c.landmarks {
		p, inside := w.place(landmark)
		traced := func(s segment) bool { return math.Hypot(s[0][0]-p[0], s[0][1]-p[1]) < 2.0/cells }
		if inside && !slices.ContainsFunc(c.segments, traced) && !slices.Contains(c.dots, p) {
			c.dots = append(c.dots, p)
		}
	}
	return err
}

// caption is the component's line in the legend.
func (c *component) caption() string {
	text := "(" + screen.Abridge(c.prime.String(), 36) + ")"
	if c.embedded {
		text += ", embedded"
	}
	switch {
	case c.dim == 2:
		return text + ": the whole plane"
	case len(c.segments)+len(c.dots) > 0:
		return text
	case len(c.landmarks) == 0:
		return text + ": no real points"
	}
	return text + ": outside the window"
}
