package picture

import (
	"context"
	"math"
	"math/big"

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
	below := valuesAlong(table, 0)
	for j := 1; j <= cells && ctx.Err() == nil; j++ {
		above := valuesAlong(table, j)
		for i := range cells {
			x0, x1, y0, y1 := float64(i)/cells, float64(i+1)/cells, float64(j-1)/cells, float64(j)/cells
			segments = append(segments, crossings([4]point{{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}}, [4]float64{below[i], below[i+1], above[i+1], above[i]})...)
		}
		below = above
	}
	for line, other := 0, transposed(table); line <= cells && ctx.Err() == nil; line++ {
		for _, x := range slivers(restricted(table, line)) {
			p := point{x, float64(line) / cells}
			segments = append(segments, segment{p, p})
		}
		for _, y := range slivers(restricted(other, line)) {
			p := point{float64(line) / cells, y}
			segments = append(segments, segment{p, p})
		}
	}
	return segments, context.Cause(ctx)
}

// slivers returns the places in [0,1] where p changes sign twice within one cell.
// Two branches do that as they run into a cusp, and the corners show nothing.
func slivers(p []float64) (places []float64) {
	slope := make([]float64, len(p)-1)
	for i := range slope {
		slope[i] = float64(i+1) * p[i+1]
	}
	for i := range cells {
		from, to := coordinate(i), coordinate(i+1)
		positive, rising := horner(p, from) > 0, horner(slope, from) > 0
		if positive != (horner(p, to) > 0) || rising == (horner(slope, to) > 0) {
			continue
		}
		for range 40 {
			if middle := (from + to) / 2; rising == (horner(slope, middle) > 0) {
				from = middle
			} else {
				to = middle
			}
		}
		if positive != (horner(p, from) > 0) {
			places = append(places, (from+1)/2)
		}
	}
	return places
}

func transposed(table [][]float64) [][]float64 {
	other := make([][]float64, len(table))
	for _, row := range table {
		for j, c := range row {
			other[j] = append(other[j], c)
		}
	}
	return other
}

// centred returns f's coefficients, by powers of x and y, after an exact change of
// coordinates that takes the window to [-1,1]^2. Rounding then does little harm.
func centred(ctx context.Context, f algebra.Poly, w Window) ([][]float64, error) {
	r := f.Ring()
	images := make([]algebra.Poly, 2)
	for v, span := range w {
		exponents := make([]int, 2)
		exponents[v] = 1
		half, err := r.Term(new(big.Rat).SetFloat64(span[1]/2-span[0]/2), exponents...)
		if err != nil {
			return nil, err
		}
		centre, err := r.Term(new(big.Rat).SetFloat64(span[0]/2 + span[1]/2))
		if err != nil {
			return nil, err
		}
		if images[v], err = half.Add(ctx, centre); err != nil {
			return nil, err
		}
	}
	moved, err := r.Map(ctx, images, f)
	if err != nil {
		return nil, err
	}
	return rounded(moved[0].Normalize()), nil
}

// rounded scales f's integer coefficients into the range of floats.
func rounded(f algebra.Poly) [][]float64 {
	table, bits := make([][]float64, f.Degree()+1), 0
	for i := range table {
		table[i] = make([]float64, len(table)-i)
	}
	for k := range f.Len() {
		bits = max(bits, f.Coefficient(k).Num().BitLen())
	}
	for k := range f.Len() {
		e, c := f.Exponents(k), new(big.Float).SetInt(f.Coefficient(k).Num())
		table[e[0]][e[1]], _ = c.SetMantExp(c, 500-bits).Float64()
	}
	return table
}

// coordinate returns the place of a grid line in [-1,1].
func coordinate(line int) float64 { return float64(2*line-cells) / cells }

// restricted returns the polynomial in x along a row of the grid.
func restricted(table [][]float64, row int) []float64 {
	inX := make([]float64, len(table))
	for i, inY := range table {
		inX[i] = horner(inY, coordinate(row))
	}
	return inX
}

func valuesAlong(table [][]float64, row int) []float64 {
	inX, values := restricted(table, row), make([]float64, cells+1)
	for i := range values {
		values[i] = horner(inX, coordinate(i))
	}
	return values
}

// horner fuses on all processors, so that each draws the same picture.
func horner(coefficients []float64, x float64) (sum float64) {
	for i := len(coefficients) - 1; i >= 0; i-- {
		sum = math.FMA(sum, x, coefficients[i])
	}
	return sum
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
