package stdlib

import (
	"fmt"
	"math/big"
	"slices"

	"diq/algebra"
	"diq/interp"
)

func init() {
	const f = "ring r = 0,(x,y,z),dp;\npoly f = -3/2*x^2*y+4*z^2-x+7;\n"
	declare("Polynomials", &builtin{
		Name: "lead",
		Forms: append(onEach(func(c *call) (value, error) { return eachPoly(c, leadingTerm) }, "poly (poly f)", "ideal (ideal I)"),
			onEach(leadingVectors, "vector (vector v)", "module (module M)")...),
		Help:    "The leading term: the greatest in the ring's ordering. For an ideal, that of each generator; lead(std(I)) is the leading ideal.",
		Example: f + "lead(f);",
		Output:  "-3/2*x^2*y",
	}, &builtin{
		Name:    "leadcoef",
		Forms:   onEach(func(c *call) (value, error) { return leadingCoefficient(leadAt(c)), nil }, "number (poly f)", "number (vector v)"),
		Help:    "The coefficient of the leading term.",
		Example: f + "leadcoef(f);",
		Output:  "-3/2",
	}, &builtin{
		Name: "leadmonom",
		Forms: forms{on("poly (poly f)", func(c *call) (value, error) { return polyResult(monic(c, leadingTerm(c.Poly(0))), nil) }),
			on("vector (vector v)", leadingVectors)},
		Help:    "The leading term without its coefficient.",
		Example: f + "leadmonom(f);",
		Output:  "x^2*y",
	}, &builtin{
		Name:    "leadexp",
		Forms:   onEach(leadingExponents, "intvec (poly f)", "intvec (vector v)"),
		Help:    "The exponents of the leading monomial, and for a vector then the number of its unit vector.",
		Example: f + "leadexp(f);",
		Output:  "2,1,0",
	}, &builtin{
		Name: "monomial",
		Forms: forms{on("poly (intvec exponents)", func(c *call) (value, error) {
			return polyResult(c.Ring().Term(big.NewRat(1, 1), c.Args[0].(interp.IntVec)...))
		})},
		Help:    "The monomial with these exponents.",
		Example: "ring r = 0,(x,y,z),dp;\nmonomial(intvec(1,0,2));",
		Output:  "x*z^2",
	}, &builtin{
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
	}, &builtin{
		Name:    "cleardenom",
		Forms:   forms{on("poly (poly f)", func(c *call) (value, error) { return polyResult(cleared(c, c.Poly(0)), nil) })},
		Help:    "The multiple of f with coprime integer coefficients and a positive leading one. Over F_p only the sign may change. With parameters, it has no denominator and no factor in them alone.",
		Example: f + "cleardenom(f);",
		Output:  "3*x^2*y-8*z^2+2*x-14",
	}, &builtin{
		Name: "content",
		Forms: forms{on("number (poly f)", func(c *call) (value, error) {
			if c.Poly(0).IsZero() {
				return interp.Number{Rat: big.NewRat(1, 1), Ring: c.Ring()}, nil
			}
			return c.Apply(leadingCoefficient(c.Poly(0)), "/", leadingCoefficient(cleared(c, c.Poly(0)))), nil
		})},
		Help:    "The number c with f = c*cleardenom(f).",
		Example: "ring r = 0,(x,y),dp;\ncontent(4*x+6*y);",
		Output:  "2",
	}, &builtin{
		Name: "variables",
		Forms: onEach(func(c *call) (value, error) {
			var gens []algebra.Poly
			for _, v := range occurring(c, c.Polys(0)...) {
				gens = append(gens, c.Ring().Variable(v))
			}
			return interp.NewIdeal(c.Ring(), gens...), nil
		}, "ideal (ideal I)", "ideal (matrix m)"),
		Help:    "The variables that occur.",
		Example: "ring r = 0,(x,y,z),dp;\nvariables(x^2+z);",
		Output:  "_[1]=x\n_[2]=z",
	}, &builtin{
		Name: "univariate",
		Forms: forms{on("int (poly f)", func(c *call) (value, error) {
			switch variables := occurring(c, c.Poly(0)); len(variables) {
			case 0:
				return interp.IntOf(-1), nil
			case 1:
				return interp.IntOf(variables[0] + 1), nil
			}
			return interp.IntOf(0), nil
		})},
		Help:    "The number of the only variable in f. It is 0 if there are several, and -1 for a constant.",
		Example: "ring r = 0,(x,y),dp;\nunivariate(y^2+1), univariate(x*y);",
		Output:  "2 0",
	})
}

func cleared(c *call, f algebra.Poly) algebra.Poly {
	switch {
	case f.Ring().Characteristic() == 0 || f.Ring().Field().Parameters() != nil:
		return must(f.Primitive(c.Context()))
	case !f.IsZero() && f.Coefficient(0).Sign() < 0:
		return f.Neg()
	}
	return f
}

func leadingTerm(f algebra.Poly) algebra.Poly {
	if f.IsZero() {
		return f
	}
	return f.Term(0)
}

func leadingCoefficient(f algebra.Poly) value { return byType.LeadingCoefficient(f) }

func monic(c *call, f algebra.Poly) algebra.Poly { return byType.Monic(c.Interp, f) }

// occurring returns the variables in fs, in order. There is at least one polynomial.
func occurring(c *call, fs ...algebra.Poly) (variables []int) {
	occurs := make([]bool, fs[0].Ring().NumVariables())
	for _, f := range fs {
		for i := range f.Len() {
			c.Check()
			for v, e := range f.Exponents(i) {
				occurs[v] = occurs[v] || e > 0
			}
		}
	}
	for v, ok := range occurs {
		if ok {
			variables = append(variables, v)
		}
	}
	return variables
}

// variablesIn returns the factors of argument i, which must be a product of variables, or 1.
func variablesIn(c *call, i int) ([]int, error) {
	if f := c.Poly(i); f.Len() != 1 || f.IsConstant() && !f.Equal(c.Ring().One()) {
		return nil, interp.WithHint(fmt.Errorf("argument %d of %s must be a product of variables, not %.60s", i+1, c.Name, f),
			"for x and y, write x*y")
	}
	return occurring(c, c.Poly(i)), nil
}

// variablesListed returns the nonzero generators of argument i, which must be variables.
func variablesListed(c *call, i int) (variables []int) {
	for _, f := range c.Polys(i) {
		if v := variableNumber(f); v >= 0 {
			variables = append(variables, v)
		} else if !f.IsZero() {
			must(0, fmt.Errorf("argument %d of %s must list variables of the ring, and %.60s is not one", i+1, c.Name, f))
		}
	}
	return variables
}

// variableAt returns the variable that argument i must be.
func variableAt(c *call, i int) int {
	f := c.Convert(interp.PolyType, c.Args[i]).(interp.Poly).Poly
	v := variableNumber(f)
	if v < 0 {
		return must(0, fmt.Errorf("argument %d of %s must be a variable of the ring, not %.60s", i+1, c.Name, f))
	}
	return v
}

// variableNumber returns which variable f is, or -1.
func variableNumber(f algebra.Poly) int {
	if f.Len() != 1 || f.Degree() != 1 || !f.Number(0).Equal(f.Ring().One()) {
		return -1
	}
	return slices.Index(f.Exponents(0), 1)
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
