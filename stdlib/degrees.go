package stdlib

import (
	"errors"
	"fmt"
	"slices"

	"diq/algebra"
	"diq/interp"
)

func init() {
	const f = "ring r = 0,(x,y,z),dp;\npoly f = -3/2*x^2*y+4*z^2-x+7;\n"
	declare("Polynomials", &builtin{
		Name:    "deg",
		Forms:   onEach(deg, "int (poly f[, intvec weights])", "int (ideal I[, intvec weights])", "int (matrix m[, intvec weights])"),
		Help:    "The highest degree of a term, and -1 for 0. The variables have the given weights, or else those of the ring's ordering.",
		Example: f + "deg(f), deg(f, intvec(1,1,5));",
		Output:  "3 10",
	}, &builtin{
		Name: "ord",
		Forms: onEach(func(c *call) (value, error) {
			return interp.IntOf(weightedDegree(c, leadAt(c), degreeWeights(c.Ring()))), nil
		}, "int (poly f)", "int (vector v)"),
		Help:    "The degree of the leading term, and -1 for 0.",
		Example: "ring r = 0,(x,y),lp;\nord(x+y^3);",
		Output:  "1",
	}, &builtin{
		Name: "jet",
		Forms: append(onEach(jet, "poly (poly f, int d[, intvec weights])", "ideal (ideal I, int d[, intvec weights])", "matrix (matrix m, int d[, intvec weights])",
			"vector (vector v, int d[, intvec weights])", "module (module M, int d[, intvec weights])"),
			onEach(jetOfQuotient, "poly (poly f, poly unit, int d[, intvec weights])", "ideal (ideal I, matrix units, int d[, intvec weights])")...),
		Help: "The terms of degree at most d. Each variable counts 1 unless weights are given. " +
			"With a unit, which has a constant term, they are those of the power series f/unit; for an ideal the units stand on a diagonal.",
		Example: f + "jet(f, 2);\njet(1, 1-x, 3);",
		Output:  "4*z^2-x+7\nx^3+x^2+x+1",
	}, &builtin{
		Name: "homog",
		Forms: slices.Concat(onEach(homogenize, "poly (poly f, poly variable)", "ideal (ideal I, poly variable)"),
			onEach(homogenizeVectors, "vector (vector v, poly variable)", "module (module M, poly variable)"),
			onEach(isHomogeneous, "int (ideal I[, intvec weights])", "int (module M[, intvec weights])")),
		Help: "With a variable, multiplies each term by its powers up to the degree of the whole. Without, tells whether each generator is homogeneous, " +
			"for a module under some degrees of the unit vectors.",
		Example: "ring r = 0,(x,y,h),dp;\nhomog(x^2+y+1, h);\nhomog(x^2+y);",
		Output:  "x^2+y*h+h^2\n0",
	})
}

// weightsAt returns argument i as weights, or a default if it is left out.
func weightsAt(c *call, i int, otherwise []int) ([]int, error) {
	const heaviest = 1<<31 - 1
	if i >= len(c.Args) {
		return otherwise, nil
	}
	weights := c.Args[i].(interp.IntVec)
	if slices.ContainsFunc(weights, func(w int) bool { return w > heaviest || w < -heaviest }) {
		return nil, fmt.Errorf("a weight is past the limit of %d", heaviest)
	}
	return weights, nil
}

// weight counts 0 for a variable without a weight.
func weight(exponents, weights []int) (sum int) {
	for v := range min(len(exponents), len(weights)) {
		sum += exponents[v] * weights[v]
	}
	return sum
}

func weightedDegree(c *call, f algebra.Poly, weights []int) int {
	degree := -1
	for i := range f.Len() {
		c.Check()
		if d := weight(f.Exponents(i), weights); i == 0 || d > degree {
			degree = d
		}
	}
	return degree
}

func deg(c *call) (value, error) {
	weights := must(weightsAt(c, 1, degreeWeights(c.Ring())))
	var degrees []int
	for _, f := range c.Polys(0) {
		if !f.IsZero() {
			degrees = append(degrees, weightedDegree(c, f, weights))
		}
	}
	if degrees == nil {
		return interp.IntOf(-1), nil
	}
	return interp.IntOf(slices.Max(degrees)), nil
}

func jet(c *call) (value, error) {
	weights, bound := must(weightsAt(c, 2, slices.Repeat([]int{1}, c.Ring().NumVariables()))), c.Int(1)
	return eachPoly(c, func(f algebra.Poly) algebra.Poly { return truncated(c, f, weights, bound) })
}

func truncated(c *call, f algebra.Poly, weights []int, bound int) algebra.Poly {
	return must(f.Rewrite(c.Context(), func(exponents []int) bool { return weight(exponents, weights) <= bound }))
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

// homogenizer returns the variable that the second argument names, and the weights.
func homogenizer(c *call) (int, []int) {
	v, weights := variableAt(c, 1), degreeWeights(c.Ring())
	if weights[v] != 1 {
		must(0, fmt.Errorf("the variable that homogenises must have weight 1, not %d", weights[v]))
	}
	return v, weights
}

func homogenized(c *call, f algebra.Poly, v int, weights []int, degree int) algebra.Poly {
	return must(f.Rewrite(c.Context(), func(exponents []int) bool {
		exponents[v] += degree - weight(exponents, weights)
		return true
	}))
}

func homogenize(c *call) (value, error) {
	v, weights := homogenizer(c)
	return eachPoly(c, func(f algebra.Poly) algebra.Poly { return homogenized(c, f, v, weights, weightedDegree(c, f, weights)) })
}

func homogenizeVectors(c *call) (value, error) {
	v, weights := homogenizer(c)
	c.Args[0] = must(eachVector(c, func(w interp.Vector) interp.Vector {
		entries, degree := cloned(w.Entries()), -1
		for _, f := range entries {
			degree = max(degree, weightedDegree(c, f, weights))
		}
		for i, f := range entries {
			entries[i] = homogenized(c, f, v, weights, degree)
		}
		return interp.NewVector(c.Ring(), entries...)
	}))
	if M, ok := c.Args[0].(*interp.Module); ok {
		return M.WithDegrees(nil), nil
	}
	return c.Args[0], nil
}

func isHomogeneous(c *call) (value, error) {
	if c.Args[0].Type() == interp.ModuleType {
		return interp.Bool(must(moduleAt(c, 0).Degrees(c.Context(), must(weightsAt(c, 1, grading(c.Ring()))))) != nil), nil
	}
	return interp.Bool(homogeneous(c, c.Polys(0), must(weightsAt(c, 1, degreeWeights(c.Ring()))))), nil
}

func homogeneous(c *call, fs []algebra.Poly, weights []int) bool {
	for _, f := range fs {
		for i := 1; i < f.Len(); i++ {
			if c.Check(); weight(f.Exponents(i), weights) != weight(f.Exponents(0), weights) {
				return false
			}
		}
	}
	return true
}
