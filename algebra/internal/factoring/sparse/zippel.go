package sparse

import (
	"slices"

	"diq/algebra/internal/factoring/bivariate"
	"diq/algebra/internal/factoring/upoly"
)

// solver maps images of the inputs in x and y to those of the outputs, given the
// outputs' values at y = a. It returns nil if the images are unlucky.
type solver func(inputs []bivariate.Poly, a uint64, known []upoly.Poly) []bivariate.Poly

// interpolate finds polynomials from their images at an anchor, by Zippel's
// method. It returns nil if it meets an unlucky point.
//
// A stage frees one variable y from the anchor. It assumes that no coefficient
// vanished there, so that the monomials in the variables freed before are known.
// Those variables are set to the powers of one point, which makes the equations
// for the coefficients a Vandermonde system.
func (r Ring) interpolate(inputs []Poly, anchor []uint64, images []upoly.Poly, solve solver) []Poly {
	outputs := make([]Poly, len(images))
	for k, image := range images {
		// In a small field, some coefficient is likely to vanish by chance.
		keepZeros := len(anchor) > 0 && r.F.Q/64 < uint64(len(image))
		for d, c := range image {
			if c != 0 || keepZeros {
				outputs[k].Support, outputs[k].Coefs = append(outputs[k].Support, []int{d}), append(outputs[k].Coefs, c)
			}
		}
	}
	for y := 1; y <= len(anchor) && outputs != nil; y++ {
		outputs = r.stage(inputs, outputs, anchor, y, solve)
	}
	return outputs
}

// stage returns the outputs with the variable y freed.
func (r Ring) stage(inputs, outputs []Poly, anchor []uint64, y int, solve solver) []Poly {
	point, known, count := r.separate(outputs, y-1)
	if known == nil {
		return nil
	}
	if y > 1 {
		count++ // one more image tests the assumed monomials
	}
	sources := make([]orbit, len(inputs))
	for k, f := range inputs {
		values := slices.Clone(f.Coefs)
		r.scale(values, f.Support, y+1, anchor[y:])
		sources[k] = r.newOrbit(Poly{f.Support, values}, point, func(e []int) int { return e[y] })
	}
	planes, values := make([]bivariate.Poly, len(inputs)), make([]upoly.Poly, len(outputs))
	solved := make([][]bivariate.Poly, len(outputs))
	for range count {
		for k, o := range sources {
			planes[k] = r.advance(o)
		}
		for k, o := range known {
			values[k] = r.advance(o)[0]
		}
		images := solve(planes, anchor[y-1], values)
		if images == nil {
			return nil
		}
		for k, image := range images {
			solved[k] = append(solved[k], image)
		}
	}
	freed := make([]Poly, len(outputs))
	for k, o := range known {
		for _, c := range o.cells {
			if !r.vandermonde(&freed[k], outputs[k].Support, c, columns(solved[k], c.x)) {
				return nil
			}
		}
	}
	return freed
}

// separate seeks a point in n variables at which the monomials differ within each
// coefficient of x of each polynomial. It also returns the orbits, or nil if it
// finds no point, and the most terms in such a coefficient.
func (r Ring) separate(polys []Poly, n int) (point []uint64, orbits []orbit, most int) {
	const tries = 8
	for range tries {
		point, orbits = r.F.Units(r.T.Rand(), n), nil
		distinct := true
		for _, f := range polys {
			o := r.newOrbit(f, point, func([]int) int { return 0 })
			for _, c := range o.cells {
				nodes := slices.Compact(slices.Sorted(slices.Values(c.ratios)))
				distinct, most = distinct && len(nodes) == len(c.terms), max(most, len(c.terms))
			}
			orbits = append(orbits, o)
		}
		if distinct {
			return point, orbits, most
		}
	}
	return nil, nil, 0
}

// columns returns for each j the images' coefficients of x^d*y^j, or nil for zeros.
func columns(images []bivariate.Poly, d int) (columns [][]uint64) {
	for s, image := range images {
		for j, row := range image {
			if j == len(columns) {
				columns = append(columns, nil)
			}
			if c := row.Coef(d); c != 0 {
				if columns[j] == nil {
					columns[j] = make([]uint64, len(images))
				}
				columns[j][s] = c
			}
		}
	}
	return columns
}

// vandermonde adds to f, for each power of y, the combination of the cell's terms
// that has the values in that column. It reports whether there are such.
func (r Ring) vandermonde(f *Poly, s Support, c cell, columns [][]uint64) bool {
	nodes := c.ratios
	linear := make([]upoly.Poly, len(nodes))
	for j, node := range nodes {
		linear[j] = upoly.Poly{r.F.Neg(node), 1}
	}
	master := r.Product(linear)
	for _, column := range columns {
		if len(column) >= len(master) && r.F.Dot(master, column) != 0 {
			return false
		}
	}
	others := make(upoly.Poly, len(nodes)) // the master without one node
	for j, node := range nodes {
		r.T.Check()
		for d, carry := len(others)-1, uint64(0); d >= 0; d-- {
			carry = r.F.Add(master[d+1], r.F.Mul(carry, node))
			others[d] = carry
		}
		scale := r.F.Inv(r.F.Mul(node, r.Eval(others, node)))
		for power, column := range columns {
			if column == nil {
				continue
			}
			if sum := r.F.Dot(others, column); sum != 0 {
				f.Support = append(f.Support, append(slices.Clip(s[c.terms[j]]), power))
				f.Coefs = append(f.Coefs, r.F.Mul(sum, scale))
			}
		}
	}
	return true
}
