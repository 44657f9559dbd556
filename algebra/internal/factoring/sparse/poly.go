// Package sparse finds the gcds and factors of sparse polynomials over a finite
// field from their images in two variables, adding one variable at a time.
//
// The polynomials are in x and further variables, and their leading coefficients
// in x are monomials; a Shear makes them so. Then the same holds for each
// divisor, which settles how to scale its images, and no divisor is free of x.
//
// The results are candidates. They are right but for unlucky random points, and
// the caller proves them.
package sparse

import (
	"encoding/binary"
	"errors"
	"slices"

	"diq/algebra/internal/factoring/bivariate"
	"diq/algebra/internal/factoring/gf"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/task"
)

// MaxDense bounds the number of coefficients of a dense image.
const MaxDense = 1 << 22

// ErrTooLarge is the failure of a task that needs too large an image.
var ErrTooLarge = errors.New("the degree is too high for a gcd or a factorization: no shortcut applies, and the dense form is too large")

// Support lists the exponent vectors of a polynomial's terms. That of x is first.
type Support [][]int

// Poly is a polynomial. Its terms are in no order, and may be zero.
type Poly struct {
	Support
	Coefs []uint64
}

// Ring is the polynomials over a finite field within a task.
type Ring struct {
	bivariate.Ring
	// Base is the field of the caller's coefficients.
	Base gf.Subfield
}

// Over returns the ring over the field that upoly.Over chooses, with the base F_p.
func Over(t *task.Task, p, size uint64) Ring { return Around(t, p, upoly.Poly{0, 1}, size) }

// Around returns the ring over the field that upoly.Around chooses, with the base F_p[a]/(m).
func Around(t *task.Task, p uint64, m upoly.Poly, size uint64) Ring {
	r, base := upoly.Around(t, p, m, size)
	return Ring{bivariate.Ring{Ring: r}, base}
}

// Degree returns the degree in the variable v.
func (s Support) Degree(v int) (d int) {
	for _, e := range s {
		d = max(d, e[v])
	}
	return d
}

// Key returns a string that identifies the exponents e.
func Key(e []int) string {
	key := make([]byte, 0, 64)
	for _, x := range e {
		key = binary.AppendUvarint(key, uint64(x))
	}
	return string(key)
}

// scale multiplies each term's value by its monomial in the variables from
// first on, at the point that gives as many of them as it is long.
func (r Ring) scale(values []uint64, s Support, first int, point []uint64) {
	var known [64]uint64
	for v, x := range point {
		r.T.Check()
		clear(known[:])
		for i, exps := range s {
			switch e := exps[first+v]; {
			case e == 0:
			case e < len(known):
				if known[e] == 0 {
					known[e] = r.F.Pow(x, uint64(e))
				}
				values[i] = r.F.Mul(values[i], known[e])
			default:
				values[i] = r.F.Mul(values[i], r.F.Pow(x, uint64(e)))
			}
		}
	}
}

// Image returns f with the variables after x set to the point.
func (r Ring) Image(f Poly, point []uint64) upoly.Poly {
	values := slices.Clone(f.Coefs)
	r.scale(values, f.Support, 1, point)
	image := make([]uint64, f.Degree(0)+1)
	for i, e := range f.Support {
		image[e[0]] = r.F.Add(image[e[0]], values[i])
	}
	return upoly.Trim(image)
}

func (r Ring) mul(f, g Poly) (product Poly) {
	index := map[string]int{}
	for i, a := range f.Support {
		r.T.Check()
		for j, b := range g.Support {
			e := slices.Clone(a)
			for v := range e {
				e[v] += b[v]
			}
			at, seen := index[Key(e)]
			if !seen {
				at = len(product.Coefs)
				index[Key(e)] = at
				product.Support, product.Coefs = append(product.Support, e), append(product.Coefs, 0)
			}
			product.Coefs[at] = r.F.Add(product.Coefs[at], r.F.Mul(f.Coefs[i], g.Coefs[j]))
		}
	}
	return product
}
