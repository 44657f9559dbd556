package stdlib

import (
	"errors"
	"fmt"
	"slices"

	"diq/algebra"
	"diq/interp"
)

func init() {
	declare("Singularities", &builtin{
		Name:    "highcorner",
		Forms:   forms{on("poly (ideal I)", func(c *call) (value, error) { return polyResult(c.Ideal(0).HighCorner(c.Context())) })},
		Help:    "The least monomial outside the leading ideal, or 0 if there are none or infinitely many. Under a local ordering, I holds each monomial below it.",
		Example: "ring r = 0,(x,y),ds;\nhighcorner(ideal(x^3, x^2*y, y^3));",
		Output:  "x*y^2",
	})
}

// jetOfQuotient finds the series of 1/u by Newton's step v(2-uv), which doubles the order of 1-uv.
func jetOfQuotient(c *call) (value, error) {
	r, ctx, bound := c.Ring(), c.Context(), c.Int(2)
	weights := must(weightsAt(c, 3, slices.Repeat([]int{1}, r.NumVariables())))
	if len(weights) < r.NumVariables() || slices.Min(weights) < 1 {
		return nil, errors.New("a power series needs a positive weight for each variable")
	}
	fs, units := cloned(c.Polys(0)), c.Convert(interp.MatrixType, c.Args[1]).(interp.Matrix)
	if units.Rows != len(fs) || units.Cols != len(fs) {
		return nil, fmt.Errorf("jet needs the units on the diagonal of a matrix of size %d by %[1]d", len(fs))
	}
	product := func(f, g algebra.Poly, degree int) algebra.Poly {
		return truncated(c, must(truncated(c, f, weights, degree).Mul(ctx, g)), weights, degree)
	}
	for i, f := range fs {
		u := units.At(i, i)
		constant := truncated(c, u, weights, 0)
		if constant.IsZero() {
			return nil, fmt.Errorf("%.60s has no constant term, so it is no unit among the power series", u)
		}
		v := must(constant.Inverse(ctx))
		for degree := 0; degree < bound; {
			degree = min(2*degree+1, bound)
			v = must(v.Add(ctx, product(v, must(r.One().Sub(ctx, product(u, v, degree))), degree)))
		}
		fs[i] = product(f, v, bound)
	}
	return reshaped(c, 0, fs), nil
}
