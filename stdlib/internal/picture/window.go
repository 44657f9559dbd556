package picture

import (
	"context"
	"math"
	"slices"
)

// Window is the least and the greatest value of each coordinate.
type Window [2][2]float64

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

// A square window keeps circles round and angles true. It gives way only if its slant is
// less than enoughSlant, and a narrower one has worthStretching times as much. No
// stretch gains that on a circle.
const (
	enoughSlant     = 0.2
	worthStretching = 2.5
	mostHalvings    = 200
	sketchCells     = 63
)

// frame returns a window around the landmarks and the crossings.
func (p *plot) frame(ctx context.Context) (Window, error) {
	points, turns, err := p.sights(ctx)
	if err != nil {
		return Window{}, err
	}
	bounds := boundsOf(points)
	half := room(bounds)
	if len(turns) > 0 { // the point next to the origin is no measure of a parabola
		half = max(half, room(boundsOf(turns)))
	}
	square, err := p.view(ctx, Window{roundSpan(bounds[0], half), roundSpan(bounds[1], half)})
	if err != nil || square.slant >= enoughSlant || !square.drawable() {
		return square.Window, err
	}
	views, best := []view{square}, square.slant
	for v, span := range bounds {
		w, least := square.Window, 0.7*(span[1]-span[0])
		for k, peak := 1, 0.0; k <= mostHalvings && math.Ldexp(half, 1-k) > least; k++ {
			w[v] = roundSpan(span, max(math.Ldexp(half, -k), least))
			next, err := p.view(ctx, w)
			if err != nil {
				return w, err
			}
			if peak = max(peak, next.slant); peak >= enoughSlant && next.slant < peak/2 {
				break
			}
			views, best = append(views, next), max(best, peak)
		}
	}
	if best < max(worthStretching*square.slant, enoughSlant/4) {
		return square.Window, nil
	}
	// The first view that is nearly the best shows the most.
	return views[slices.IndexFunc(views, func(v view) bool { return v.slant >= 0.7*best })].Window, nil
}

// room returns half the side of a square that shows what lies within bounds.
func room(bounds Window) float64 {
	half := 0.9 * max(bounds[0][1]-bounds[0][0], bounds[1][1]-bounds[1][0])
	if size := max(math.Abs(bounds[0][0]), math.Abs(bounds[1][0])); half <= 1e-9*size || half == 0 {
		return max(2, 1.5*size)
	}
	return half
}

// sights returns the points that the window has to show, and those of them that are independent of the origin.
func (p *plot) sights(ctx context.Context) (points, turns []point, err error) {
	for i, c := range p.components {
		points, turns = append(points, c.landmarks...), append(turns, c.landmarks[:c.turns]...)
		for _, earlier := range p.components[:i] {
			if c.dim == 1 {
				crossings, _, err := c.curve.meet(ctx, earlier.curve.f, mostForFrame)
				if err != nil {
					return nil, nil, err
				}
				points, turns = append(points, crossings...), append(turns, crossings...)
			}
		}
	}
	return points, turns, nil
}

// view is a window with the slant of its picture: the sum, over the small pieces of the
// curves, of the lesser of width and height. Shapes that are squeezed into lines along the
// axes have next to none. The finite points count as one piece.
type view struct {
	Window
	slant float64
}

func (p *plot) view(ctx context.Context, w Window) (view, error) {
	v := view{Window: w}
	if !w.drawable() {
		return v, nil
	}
	var dots []point
	for _, c := range p.components {
		if c.dim == 0 {
			dots = append(dots, c.landmarks...)
		} else if len(c.landmarks) > 0 {
			table, err := centred(ctx, c.curve.f, w)
			if err != nil {
				return v, err
			}
			for _, s := range march(ctx, table, sketchCells) {
				v.slant += s.slant()
			}
		}
	}
	bounds := boundsOf(dots)
	from, _ := w.place(point{bounds[0][0], bounds[1][0]})
	to, _ := w.place(point{bounds[0][1], bounds[1][1]})
	v.slant += segment{from, to}.slant()
	return v, context.Cause(ctx)
}

func (s segment) slant() float64 { return min(math.Abs(s[1][0]-s[0][0]), math.Abs(s[1][1]-s[0][1])) }

func boundsOf(points []point) (bounds Window) {
	for i, p := range points {
		for v, x := range p {
			if bounds[v] = [2]float64{min(bounds[v][0], x), max(bounds[v][1], x)}; i == 0 {
				bounds[v] = [2]float64{x, x}
			}
		}
	}
	return bounds
}

// roundSpan returns round numbers that lie about half to either side of a span's middle.
func roundSpan(span [2]float64, half float64) [2]float64 {
	unit := roundUnit(half / 2.5)
	centre, steps := math.Round((span[0]+span[1])/2/unit), math.Ceil(half/unit-1e-9)
	return [2]float64{(centre - steps) * unit, (centre + steps) * unit}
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
