package stdlib

import (
	"errors"

	"diq/algebra"
	"diq/interp"
)

func init() {
	const ring = "ring r = 0,(x,y,z),dp;\n"
	declare("Polynomials", &builtin{
		Name: "subst",
		Forms: append(onEach(subst, "poly (poly f, poly variable, poly value[, poly more...])",
			"ideal (ideal I, poly variable, poly value[, poly more...])", "matrix (matrix m, poly variable, poly value[, poly more...])",
			"vector (vector v, poly variable, poly value[, poly more...])", "module (module M, poly variable, poly value[, poly more...])"),
			on("poly (number c, poly variable, poly value[, poly more...])", substInNumber)),
		Help:    "Puts a value in the place of a variable or a parameter. Further pairs are substituted one after another; substitute and maps can do all at once.",
		Example: ring + "subst(x^2*y+z, x, y+1);\nsubst(x^2*y+z, x, 2, y, 3);",
		Output:  "y^3+2*y^2+y+z\nz+12",
	}, &builtin{
		Name:  "substitute",
		Forms: forms{on("def (def x, poly variable, poly value[, poly more...])", substituteInTurn), on("def (def x, ideal variables, ideal values)", substituteAtOnce)},
		Help: "Puts values in the place of variables, in anything that holds polynomials. Pairs are substituted one after another, as by subst. " +
			"With two ideals, all are substituted at once, and variables beyond the last value stay.",
		Example: ring + "substitute(x+2*y, x, y, y, x);\nsubstitute(x+2*y, ideal(x,y), ideal(y,x));",
		Output:  "3*x\n2*x+y",
	}, &builtin{
		Name: "diff",
		Forms: append(onEach(diff, "poly (poly f, poly variable)", "ideal (ideal I, poly variable)", "matrix (matrix m, poly variable)",
			"vector (vector v, poly variable)", "module (module M, poly variable)"),
			on("matrix (ideal operators, ideal I)", diffByOperators)),
		Help:    "The partial derivative by a variable or a free parameter. With two ideals, entry [i,j] is the i-th generator of the first, as a differential operator, applied to I[j].",
		Example: ring + "diff(x^3*y+y, x);",
		Output:  "3*x^2*y",
	}, &builtin{
		Name: "jacob",
		Forms: forms{
			on("ideal (poly f)", func(c *call) (value, error) { return interp.NewIdeal(c.Ring(), jacobian(c).Entries...), nil }),
			on("matrix (ideal I)", func(c *call) (value, error) { return jacobian(c), nil }),
			on("matrix (matrix m)", func(c *call) (value, error) { return jacobian(c), nil }),
			on("module (module M)", func(c *call) (value, error) { return c.Convert(interp.ModuleType, jacobian(c)), nil }),
		},
		Help: "The partial derivatives of f, or the Jacobian matrix, with a row for each generator and a column for each variable. " +
			"For vectors or columns, each variable has a block with a column for each entry.",
		Example: ring + "jacob(x^2*y+z);",
		Output:  "_[1]=2*x*y\n_[2]=x^2\n_[3]=1",
	}, &builtin{
		Name: "resultant",
		Forms: forms{on("poly (poly f, poly g, poly variable)", func(c *call) (value, error) {
			return polyResult(c.Poly(0).Resultant(c.Context(), c.Poly(1), variableAt(c, 2)))
		})},
		Help:    "The determinant of the Sylvester matrix of f and g in a variable. It is free of the variable, and vanishes where they have a common root.",
		Example: ring + "resultant(x^2+y^2-1, x-y, x);",
		Output:  "2*y^2-1",
	})
}

func subst(c *call) (value, error) {
	if len(c.Args)%2 == 0 {
		return nil, errors.New("subst takes a value after each variable")
	}
	return eachPoly(c, func(f algebra.Poly) algebra.Poly {
		for i := 1; i < len(c.Args); i += 2 {
			f = must(f.Substitute(c.Context(), symbolAt(c, i), c.Poly(i+1)))
		}
		return f
	})
}

// substInNumber takes minpoly for the polynomial that it is, and not for 0.
func substInNumber(c *call) (value, error) {
	if isMinpoly(c, c.Args[0]) {
		return c.Convert(interp.PolyType, must(substituteInTurn(c))), nil
	}
	c.Args[0] = c.Convert(interp.PolyType, c.Args[0])
	return subst(c)
}

func substituteInTurn(c *call) (value, error) {
	if len(c.Args)%2 == 0 {
		return nil, errors.New(c.Name + " takes a value after each variable")
	}
	x := c.Args[0]
	for i := 1; i < len(c.Args); i += 2 {
		x = substituted(c, x, []int{symbolAt(c, i)}, c.Polys(i+1))
	}
	return x, nil
}

func substituteAtOnce(c *call) (value, error) {
	return substituted(c, c.Args[0], variablesListed(c, 1), c.Polys(2)), nil
}

func substituted(c *call, x value, variables []int, values []algebra.Poly) value {
	images := symbolsOf(c.Ring())
	for k := range min(len(variables), len(values)) {
		images[variables[k]] = values[k]
	}
	return c.Transfer(x, images)
}

func diff(c *call) (value, error) {
	v, n := symbolAt(c, 1), c.Ring().NumVariables()
	return eachPoly(c, func(f algebra.Poly) algebra.Poly {
		if v >= n {
			return must(f.DerivativeByParameter(c.Context(), v-n))
		}
		return f.Derivative(v)
	})
}

func diffByOperators(c *call) (value, error) {
	operators, fs := c.Polys(0), c.Polys(1)
	return newMatrix(c, len(operators), len(fs), func(i, j int) algebra.Poly {
		terms := make([]algebra.Poly, operators[i].Len())
		for k := range terms {
			f := must(fs[j].Mul(c.Context(), operators[i].Number(k)))
			for v, e := range operators[i].Exponents(k) {
				for ; e > 0 && !f.IsZero(); e-- {
					c.Check()
					f = f.Derivative(v)
				}
			}
			terms[k] = f
		}
		return must(c.Ring().Sum(c.Context(), terms...))
	}), nil
}

func jacobian(c *call) interp.Matrix {
	m := c.Convert(interp.MatrixType, c.Args[0]).(interp.Matrix)
	return newMatrix(c, m.Cols, c.Ring().NumVariables()*m.Rows, func(j, k int) algebra.Poly { return m.At(k%m.Rows, j).Derivative(k / m.Rows) })
}
