package sparse

import (
	"diq/algebra/internal/factoring/bivariate"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/task"
)

// orbit walks through a polynomial's images in x and y, with some variables set to
// the powers of a point. A step costs one multiplication for each term.
type orbit struct {
	cells         []cell
	width, height int
}

// cell holds the terms with one power of x and of y.
type cell struct {
	x, y           int
	terms          []int
	values, ratios []uint64
}

// newOrbit starts at the power 0 of a point for the first variables after x. The
// function gives a term's power of y.
func (r Ring) newOrbit(f Poly, point []uint64, power func([]int) int) (o orbit) {
	ratios := make([]uint64, len(f.Coefs))
	for i := range ratios {
		ratios[i] = 1
	}
	r.scale(ratios, f.Support, 1, point)
	index := map[[2]int]int{}
	for i, e := range f.Support {
		x, y := e[0], power(e)
		at, known := index[[2]int{x, y}]
		if !known {
			at, index[[2]int{x, y}] = len(o.cells), len(o.cells)
			o.cells, o.width, o.height = append(o.cells, cell{x: x, y: y}), max(o.width, x+1), max(o.height, y+1)
		}
		c := &o.cells[at]
		c.terms, c.values, c.ratios = append(c.terms, i), append(c.values, f.Coefs[i]), append(c.ratios, ratios[i])
	}
	if o.height = max(o.height, 1); o.width > MaxDense/o.height {
		task.Fail(ErrTooLarge)
	}
	return o
}

// advance moves the orbit to the next power, and returns the image there.
func (r Ring) advance(o orbit) bivariate.Poly {
	r.T.Check()
	f := make(bivariate.Poly, o.height)
	for _, c := range o.cells {
		if f[c.y] == nil {
			f[c.y] = make(upoly.Poly, o.width)
		}
		f[c.y][c.x] = r.F.MulSum(c.values, c.ratios)
	}
	for j, row := range f {
		f[j] = upoly.Trim(row)
	}
	return f
}
