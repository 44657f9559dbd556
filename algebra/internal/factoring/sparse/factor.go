package sparse

import (
	"slices"

	"diq/algebra/internal/factoring/bivariate"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/task"
)

// Pattern returns monic polynomials whose product is f's at the anchor, where f is
// separable. It is certain that f has no more factors than these. For most lines
// through the anchor, and enough effort, they are the images of f's factors (Bertini).
func (r Ring) Pattern(f Poly, anchor, direction []uint64, effort int) []upoly.Poly {
	degree := 0
	for _, e := range f.Support {
		d := 0
		for v, step := range direction {
			if step != 0 {
				d += e[v+1]
			}
		}
		degree = max(degree, d)
	}
	if degree >= MaxDense/(f.Degree(0)+1) {
		task.Fail(ErrTooLarge)
	}
	if !slices.ContainsFunc(direction[1:], func(step uint64) bool { return step != 0 }) {
		return r.Ring.Pattern(r.Shift(r.plane(f, anchor[1:], degree), anchor[0]), effort)
	}
	n, point := r.Interpolate(), make([]uint64, len(anchor))
	for range degree + 1 {
		y := n.Point()
		copy(point, anchor)
		r.F.AddMul(point, direction, y)
		n.Add(y, r.Image(f, point))
	}
	return r.Ring.Pattern(n.Result(), effort)
}

// plane returns f, of that degree in the first variable after x, with the others set to the point.
func (r Ring) plane(f Poly, point []uint64, degree int) bivariate.Poly {
	values, plane, width := slices.Clone(f.Coefs), make(bivariate.Poly, degree+1), f.Degree(0)+1
	r.scale(values, f.Support, 2, point)
	for j := range plane {
		plane[j] = make(upoly.Poly, width)
	}
	for i, e := range f.Support {
		plane[e[1]][e[0]] = r.F.Add(plane[e[1]][e[0]], values[i])
	}
	return plane
}

// Factors returns candidates for the factors of f that are multiples of the given
// images at the anchor, each scaled to have f's leading coefficient in x. It returns
// nil if it finds that there are none, or is unlucky.
func (r Ring) Factors(f Poly, anchor []uint64, images []upoly.Poly) []Poly {
	lead := r.Image(f, anchor).Lead()
	scaled := make([]upoly.Poly, len(images))
	for i, image := range images {
		scaled[i] = r.F.Scaled(r.Monic(image), lead)
	}
	solve := func(planes []bivariate.Poly, a uint64, known []upoly.Poly) []bivariate.Poly {
		for i, g := range known {
			known[i] = r.Monic(g)
		}
		return r.Lift(planes[0], a, known)
	}
	return r.interpolate([]Poly{f}, anchor, scaled, solve)
}

// Descend multiplies together the factors that are conjugate over the base.
// It returns nil unless each one's conjugates are among them.
func (r Ring) Descend(factors []Poly) (products []Poly) {
	for len(factors) > 0 {
		first := factors[0]
		product := first
		factors = slices.Clone(factors[1:])
		for g := r.conjugate(first); !g.equal(first); g = r.conjugate(g) {
			at := slices.IndexFunc(factors, g.equal)
			if at < 0 {
				return nil
			}
			product, factors = r.mul(product, g), slices.Delete(factors, at, at+1)
		}
		products = append(products, product)
	}
	return products
}

func (r Ring) conjugate(f Poly) Poly {
	coefs := make([]uint64, len(f.Coefs))
	for i, c := range f.Coefs {
		coefs[i] = r.F.Pow(c, r.Base.Q)
	}
	return Poly{f.Support, coefs}
}

// equal compares two results of interpolate, which lists terms in a fixed order.
func (f Poly) equal(g Poly) bool {
	return slices.Equal(f.Coefs, g.Coefs) && slices.EqualFunc(f.Support, g.Support, slices.Equal)
}
