package roots

import (
	"math/big"

	"diq/algebra/internal/factoring/zpoly"
	"diq/algebra/internal/task"
)

// newton is a point on its way to a root.
type newton struct {
	f, slope zpoly.Poly
	at       Ball
	lost     int // about how many bits cancel in the slope there
}

// step returns f/f' at the point, to about so many bits or else to within 2^floor. It is false if the slope is 0.
func (n *newton) step(t *task.Task, accuracy, floor int) (Ball, bool) {
	slope, ok := accurateValue(t, n.slope, n.at, accuracy, &n.lost)
	if !ok {
		return Ball{}, false
	}
	for prec := n.lost + max(0, n.at.size()-floor) + 16; ; prec *= 2 {
		if step, _ := Value(t, n.f, n.at, prec).Over(slope, accuracy+8); step.accuracy() >= accuracy-12 || step.Rad <= floor {
			return step, true
		}
	}
}

// Root is a root that is known to any precision asked for. It is for one goroutine at a time.
type Root struct {
	IsReal bool
	newton
	best       Ball // holds the root, once it is set
	near, gain int  // guesses: the point is within 2^near of the root, and the last step gained so many bits
	reach      int  // the last step was below 2^reach

	// The root is the only one in a disc, and Newton's method converges from the point.
	// Or it is the only one in an interval, at whose lower end f has the sign.
	disc     Ball
	from, to Ball
	sign     int
}

func exactRoot(z Ball) *Root { return &Root{IsReal: true, best: z} }

// Lost returns about how many bits cancel in the values of polynomials like f, near the root.
func (r *Root) Lost() int { return r.lost }

// Ball returns a ball that holds the root, with a radius of at most 2^-prec times its absolute value. A real root has a real centre.
func (r *Root) Ball(t *task.Task, prec int) Ball {
	for spare := 32; r.best.Re == nil || r.best.Rad != Exact && r.best.accuracy() < prec; {
		switch rad := r.at.size() - max(prec, r.lost) - spare; {
		case r.near > rad-8:
			r.advance(t, rad-12)
		case !r.encloses(t, Ball{r.at.Re, r.at.Im, r.at.Exp, rad}):
			spare, r.near = 2*spare, max(r.near, rad)
		}
	}
	return r.best
}

// advance takes a step of Newton's method, but no nearer than 2^floor. In an interval, one that fails to close in is a bisection.
func (r *Root) advance(t *task.Task, floor int) {
	accuracy := min(4*r.gain, r.near-floor) + 40
	step, ok := r.step(t, accuracy, max(floor, r.near-accuracy-32))
	if !ok {
		r.bisect(t)
		return
	}
	reach := max(step.size(), step.Rad, floor)
	next := r.at.minus(step).centre(max(floor, reach-accuracy) - 4)
	if r.sign != 0 && (reach >= r.reach && reach > floor || !r.isInside(next)) {
		r.bisect(t)
		return
	}
	r.gain = max(0, r.reach-reach)
	r.at, r.reach, r.near = next, reach, max(floor, reach-2*r.gain, step.Rad)
}

func (r *Root) bisect(t *task.Task) {
	middle := midpoint(r.from, r.to)
	switch value, ok := accurateValue(t, r.f, middle, 1, new(r.lost)); {
	case !ok:
		r.best = middle
	case value.Re.Sign() == r.sign:
		r.from = middle
	default:
		r.to = middle
	}
	r.restart()
}

// restart puts the point in the middle of the interval.
func (r *Root) restart() {
	r.at, r.reach, r.gain = midpoint(r.from, r.to), r.to.minus(r.from).size(), 0
	r.near = r.reach
}

func midpoint(a, b Ball) Ball {
	sum := a.minus(realPoint(new(big.Int).Neg(b.Re), b.Exp))
	sum.Exp--
	return sum
}

// isInside reports that b lies in the disc, or its real numbers in the interval.
func (r *Root) isInside(b Ball) bool {
	if r.sign == 0 {
		return r.disc.Widened(b).Rad == r.disc.Rad
	}
	above, below := b.minus(r.from), r.to.minus(b)
	return above.Re.Sign() > 0 && below.Re.Sign() > 0 && min(above.size(), below.size())-2 > b.Rad
}

// encloses makes b the best ball if it can show that it holds the root. If f' stays within a quarter of some s on b, and
// f/s at the centre is below half of the radius, then z - f(z)/s contracts b into itself. So it does b's real numbers, if the centre is one.
func (r *Root) encloses(t *task.Task, b Ball) bool {
	prec := b.accuracy() + 16
	slope, value := Value(t, r.slope, b, prec), Value(t, r.f, b.centre(b.Exp), prec+r.lost)
	if slope.accuracy() < 2 || max(value.size(), value.Rad)+1 > b.Rad+slope.size()-3 || !r.isInside(b) {
		return false
	}
	r.best = b
	return true
}

// withoutZero returns f without the factor x, and the root 0 if it had that.
func withoutZero(f zpoly.Poly) (zpoly.Poly, []*Root) {
	if f[0].Sign() != 0 {
		return f, nil
	}
	return f[1:], []*Root{exactRoot(realPoint(zero, 0))}
}
