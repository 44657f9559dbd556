package stdlib

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"diq/algebra"
	"diq/interp"
)

func init() {
	const ring = "ring r = 0,(x,y,z),dp;\n"
	declare("Polynomials", &builtin{
		Name: "subst",
		Forms: onEach(subst, "poly (poly f, poly variable, poly value[, poly more...])",
			"ideal (ideal I, poly variable, poly value[, poly more...])", "matrix (matrix m, poly variable, poly value[, poly more...])",
			"vector (vector v, poly variable, poly value[, poly more...])", "module (module M, poly variable, poly value[, poly more...])"),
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
		},
		Help:    "The partial derivatives of f, or the Jacobian matrix, with a row for each generator and a column for each variable.",
		Example: ring + "jacob(x^2*y+z);",
		Output:  "_[1]=2*x*y\n_[2]=x^2\n_[3]=1",
	}, &builtin{
		Name:    "coef",
		Forms:   forms{on("matrix (ideal I, poly variables)", coef)},
		Help:    "Writes each generator as a polynomial in some variables, given as a product. The first row holds their monomials, and each further row the coefficients in one generator.",
		Example: ring + "print(coef(x^2*y+x^2*z+x+y, x));",
		Output:  "x^2,x,1,\ny+z,1,y",
	}, &builtin{
		Name:  "coeffs",
		Forms: forms{on("matrix (ideal I, poly variable)", coeffsByPower), on("matrix (ideal I, ideal monomials[, def variables])", coeffsByBasis)},
		Help: "Entry [i,j] is the coefficient in I[j] of the (i-1)-th power of a variable, or of the i-th of some monomials, " +
			"which are in all variables or in those of a product.",
		Example: ring + "print(coeffs(x^2*y+x^2*z+x+y, x));",
		Output:  "y,\n1,\ny+z",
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

func substituteInTurn(c *call) (value, error) {
	if len(c.Args)%2 == 0 {
		return nil, errors.New("substitute takes a value after each variable")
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
	fs := c.Polys(0)
	return newMatrix(c, len(fs), c.Ring().NumVariables(), func(i, v int) algebra.Poly { return fs[i].Derivative(v) })
}

// part is a monomial in some variables with its coefficient, which is in the others.
type part struct{ monomial, coefficient algebra.Poly }

// collect writes f as a polynomial in the variables, by falling monomial.
func collect(c *call, f algebra.Poly, variables []int) (parts []part) {
	r := c.Ring()
	terms := make([]part, f.Len())
	for i := range terms {
		c.Check()
		inner, outer := make([]int, r.NumVariables()), f.Exponents(i)
		for _, v := range variables {
			inner[v], outer[v] = outer[v], 0
		}
		terms[i] = part{must(r.Term(big.NewRat(1, 1), inner...)), must(f.Number(i).Mul(c.Context(), must(r.Term(big.NewRat(1, 1), outer...))))}
	}
	slices.SortFunc(terms, func(a, b part) int {
		c.Check()
		return b.monomial.CompareLeads(a.monomial)
	})
	var alike []algebra.Poly
	for i, term := range terms {
		if alike = append(alike, term.coefficient); i+1 == len(terms) || !terms[i+1].monomial.Equal(term.monomial) {
			parts, alike = append(parts, part{term.monomial, must(r.Sum(c.Context(), alike...))}), nil
		}
	}
	return parts
}

func coef(c *call) (value, error) {
	variables := must(variablesIn(c, 1))
	var monomials []algebra.Poly
	for _, f := range c.Polys(0) {
		for _, p := range collect(c, f, variables) {
			monomials = append(monomials, p.monomial)
		}
	}
	slices.SortFunc(monomials, func(f, g algebra.Poly) int { return g.CompareLeads(f) })
	if monomials = slices.CompactFunc(monomials, algebra.Poly.Equal); monomials == nil {
		monomials = []algebra.Poly{c.Ring().One()}
	}
	grid := coefficientsOf(c, monomials, variables).Transposed()
	grid.Rows, grid.Entries = grid.Rows+1, slices.Concat(monomials, grid.Entries)
	return interp.Matrix{Grid: grid}, nil
}

func coeffsByPower(c *call) (value, error) {
	fs, v := c.Polys(0), variableAt(c, 1)
	columns, rows := make([][]part, len(fs)), 1
	for j, f := range fs {
		if columns[j] = collect(c, f, []int{v}); columns[j] != nil {
			rows = max(rows, columns[j][0].monomial.Degree()+1)
		}
	}
	grid := interp.NewGrid(rows, len(fs), c.Ring().Zero())
	for j, column := range columns {
		for _, p := range column {
			grid.Entries[p.monomial.Degree()*len(fs)+j] = p.coefficient
		}
	}
	return interp.Matrix{Grid: grid}, nil
}

func coeffsByBasis(c *call) (value, error) {
	monomials, variables := c.Polys(1), occurring(c, c.Polys(0)...)
	if len(c.Args) > 2 {
		if c.Args[2].Type() == interp.MatrixType {
			return nil, errors.New("coeffs with a matrix for the powers is not supported; its rows stand for the powers 0, 1, 2 and so on")
		}
		c.Args[2] = c.Convert(interp.PolyType, c.Args[2])
		variables = must(variablesIn(c, 2))
	}
	if i := slices.IndexFunc(monomials, func(m algebra.Poly) bool { return m.Len() > 1 }); i >= 0 {
		return nil, fmt.Errorf("coeffs needs monomials, and %.60s is not one", monomials[i])
	}
	return interp.Matrix{Grid: coefficientsOf(c, monomials, variables)}, nil
}

// coefficientsOf has a row for each monomial, and a column for each polynomial of the first argument.
func coefficientsOf(c *call, monomials []algebra.Poly, variables []int) interp.Grid[algebra.Poly] {
	fs, row := c.Polys(0), map[string]int{}
	for i, m := range monomials {
		c.Check()
		row[monic(c, m).String()] = i
	}
	grid := interp.NewGrid(len(monomials), len(fs), c.Ring().Zero())
	for j, f := range fs {
		for _, p := range collect(c, f, variables) {
			if i, ok := row[p.monomial.String()]; ok {
				grid.Entries[i*len(fs)+j] = p.coefficient
			}
		}
	}
	return grid
}
