package picture

import (
	"context"
	"math"

	"diq/algebra"
)

// cells is the resolution at which a curve is traced. It is odd, so that the axes
// of a centred window run through cells and not along their edges.
const cells = 321

// segment joins two points of the unit square.
type segment [2]point

// trace finds where f changes sign in the window, by marching squares. A
// squarefree f does so across each of its smooth real points.
func trace(ctx context.Context, f algebra.Poly, w Window) (segments []segment, err error) {
	table, err := centred(ctx, f, w)
	if err != nil {
		return nil, err
	}
	segments = march(ctx, table, cells)
	for line, other := 0, table.transposed(); line <= cells && ctx.Err() == nil; line++ {
		for _, x := range slivers(table.section(line, cells)) {
			p := point{x, float64(line) / cells}
			segments = append(segments, segment{p, p})
		}
		for _, y := range slivers(other.section(line, cells)) {
			p := point{float64(line) / cells, y}
			segments = append(segments, segment{p, p})
		}
	}
	return segments, context.Cause(ctx)
}

// march returns the segments in a grid of n by n cells.
func march(ctx context.Context, table surface, n int) (segments []segment) {
	below, size := table.valuesAlong(0, n), float64(n)
	for j := 1; j <= n && ctx.Err() == nil; j++ {
		above := table.valuesAlong(j, n)
		for i := range n {
			x0, x1, y0, y1 := float64(i)/size, float64(i+1)/size, float64(j-1)/size, float64(j)/size
			segments = append(segments, crossings([4]point{{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}}, [4]float64{below[i], below[i+1], above[i+1], above[i]})...)
		}
		below = above
	}
	return segments
}

// slivers returns the places in [0,1] where p changes sign twice within one cell.
// Two branches do that as they run into a cusp, and the corners show nothing.
func slivers(along section) (places []float64) {
	p := along.inX
	slope := make([]float64, len(p)-1)
	for i := range slope {
		slope[i] = float64(i+1) * p[i+1]
	}
	for i := range cells {
		from, to := coordinate(i, cells), coordinate(i+1, cells)
		start, sure := along.at(from)
		positive, rising := start > 0, horner(slope, from) > 0
		if !sure || positive != (horner(p, to) > 0) || rising == (horner(slope, to) > 0) {
			continue
		}
		for range 40 {
			if middle := (from + to) / 2; rising == (horner(slope, middle) > 0) {
				from = middle
			} else {
				to = middle
			}
		}
		if value, sure := along.at(from); sure && positive != (value > 0) {
			places = append(places, (from+1)/2)
		}
	}
	return places
}

// crossings joins the zeros on a cell's edges. Four are joined crosswise, as at a node.
func crossings(corners [4]point, values [4]float64) []segment {
	var zeros []point
	for i, a := range corners {
		if u, v, b := values[i], values[(i+1)%4], corners[(i+1)%4]; (u > 0) != (v > 0) {
			t := u / (u - v)
			zeros = append(zeros, point{math.FMA(t, b[0]-a[0], a[0]), math.FMA(t, b[1]-a[1], a[1])})
		}
	}
	switch len(zeros) {
	case 2:
		return []segment{{zeros[0], zeros[1]}}
	case 4:
		return []segment{{zeros[0], zeros[2]}, {zeros[1], zeros[3]}}
	}
	return nil
}
