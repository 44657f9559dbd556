package picture

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"diq/algebra"
)

const mostDegree = 100 // of what is drawn

// component is the real points of an associated prime.
type component struct {
	prime    *algebra.Ideal
	dim      int
	embedded bool
	// landmarks are all real points of a maximal ideal. Each piece of a curve has
	// one too, even a single point or an oval that is too small to be traced.
	landmarks []point
	turns     int   // how many of the first landmarks are independent of the origin
	curve     curve // if dim is 1
	// Of a curve of too high a degree, bounded or unbounded pieces may have no landmark.
	lacksBounded, lacksUnbounded bool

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
	if I.Ring().Characteristic() != 0 || I.Ring().Field().Parameters() != nil {
		return nil, errors.New("plot draws real points, so it needs a ring over Q or real, without parameters")
	}
	I, err := inPlane(ctx, I)
	if err != nil {
		return nil, err
	}
	p := &plot{title: "V(" + I.String() + ")", names: I.Ring().Variables()}
	if textWidth(p.title) > side+margin {
		p.title = "The real points of each associated prime"
	}
	if p.components, err = componentsOf(ctx, I, window == nil); err != nil {
		return nil, err
	}
	if window != nil {
		p.window = *window
	} else if p.window, err = p.frame(ctx); err != nil {
		return nil, err
	}
	if !p.window.drawable() {
		return nil, errors.New("the window must have xmin < xmax and ymin < ymax, within the reach of floating-point numbers")
	}
	for _, c := range p.components {
		if err := c.draw(ctx, p.window); err != nil {
			return nil, err
		}
	}
	return p, nil
}

func componentsOf(ctx context.Context, I *algebra.Ideal, framing bool) (all []*component, err error) {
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
		if err := c.findLandmarks(ctx, framing); err != nil {
			return nil, err
		}
		all = append(all, c)
	}
	return all, nil
}

// findLandmarks takes for a curve the points where a partial derivative vanishes, which
// each bounded piece has, and those at a critical distance from the origin, which each
// piece has unless it is a circle around it. Unless they are to frame the picture, it
// takes no more than show the bounded pieces, and that there is a real point.
func (c *component) findLandmarks(ctx context.Context, framing bool) (err error) {
	if c.dim != 1 {
		if c.dim == 0 {
			c.landmarks, err = realPoints(ctx, c.prime)
			c.turns = len(c.landmarks)
		}
		return err
	}
	f, r := c.prime.Generator(0), c.prime.Ring()
	gradient, position := []algebra.Poly{f.Derivative(0), f.Derivative(1)}, []algebra.Poly{r.Variable(0), r.Variable(1)}
	radial, err := r.Minors(ctx, [][]algebra.Poly{gradient, position}, 2)
	c.curve.f = f
	take := func(limit int, gs ...algebra.Poly) (all bool) {
		all = true
		for _, g := range gs {
			if err == nil {
				points, complete, failure := c.curve.meet(ctx, g, limit)
				c.landmarks, all, err = append(c.landmarks, points...), all && complete, failure
			}
		}
		return all
	}
	if c.lacksBounded = !take(mostMeetings, gradient[0]); c.lacksBounded {
		c.lacksBounded = !take(mostMeetings, gradient[1])
	} else if framing {
		take(mostForFrame, gradient[1])
	}
	if c.turns = len(c.landmarks); framing || c.turns == 0 {
		limit := mostForFrame
		if c.turns == 0 {
			limit = mostMeetings
		}
		if c.lacksUnbounded = !take(limit, radial...); c.lacksUnbounded {
			take(limit, position...)
		}
	}
	return err
}

// draw traces a curve, and puts a dot at each landmark that the trace misses.
func (c *component) draw(ctx context.Context, w Window) (err error) {
	if c.dim == 1 {
		c.segments, err = trace(ctx, c.curve.f, w)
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
func (c *component) caption() caption {
	after := ")"
	if c.embedded {
		after += ", embedded"
	}
	switch {
	case c.dim == 2:
		after += ": the whole plane"
	case c.lacksBounded:
		after += ": isolated points not sought"
	case len(c.segments)+len(c.dots) > 0:
	case len(c.landmarks) > 0:
		after += ": outside the window"
	case c.lacksUnbounded:
		after += ": no points in the window"
	default:
		after += ": no real points"
	}
	return caption{"(", c.prime.String(), after}
}
