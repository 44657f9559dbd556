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
		Name:    "coef",
		Forms:   forms{on("matrix (ideal I, poly variables)", coef)},
		Help:    "Writes each generator as a polynomial in some variables, given as a product. The first row holds their monomials, and each further row the coefficients in one generator.",
		Example: ring + "print(coef(x^2*y+x^2*z+x+y, x));",
		Output:  "x^2,x,1,\ny+z,1,y",
	}, &builtin{
		Name: "coeffs",
		Forms: forms{on("matrix (ideal I, poly variable)", coeffsByPower), on("matrix (module M, poly variable)", coeffsByPower),
			on("matrix (ideal I, ideal monomials[, def variables])", coeffsByBasis)},
		Help: "Entry [i,j] is the coefficient in I[j] of the (i-1)-th power of a variable, or of the i-th of some monomials, " +
			"which are in all variables or in those of a product. For vectors, each entry has such a block of rows.",
		Example: ring + "print(coeffs(x^2*y+x^2*z+x+y, x));",
		Output:  "y,\n1,\ny+z",
	})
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
	m, v, powers := c.Convert(interp.MatrixType, c.Args[0]).(interp.Matrix), variableAt(c, 1), 1
	for _, f := range m.Entries {
		powers = max(powers, f.DegreeIn(v)+1)
	}
	grid := interp.NewGrid(m.Rows*powers, m.Cols, c.Ring().Zero())
	for k, f := range m.Entries {
		for _, p := range collect(c, f, []int{v}) {
			grid.Entries[(k/m.Cols*powers+p.monomial.Degree())*m.Cols+k%m.Cols] = p.coefficient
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
