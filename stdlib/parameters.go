package stdlib

import (
	"fmt"
	"slices"
	"strings"

	"diq/algebra"
	"diq/interp"
)

func init() {
	const ring = "ring r = (0,s,t),(x,y),dp;\n"
	declare("Rings and maps", &builtin{
		Name: "npars",
		Forms: forms{on("int (ring r)", func(c *call) (value, error) {
			return interp.IntOf(len(ringArgument(c).Algebra.Field().Parameters())), nil
		})},
		Help:    "The number of a ring's parameters.",
		Example: ring + "npars(r);",
		Output:  "2",
	}, &builtin{
		Name: "par",
		Forms: forms{on("number (int i)", func(c *call) (value, error) {
			return leadingCoefficient(c.Ring().Variable(must(parameterNumbered(c.Ring(), c.Int(0))))), nil
		})},
		Help:    "The i-th parameter of the current ring.",
		Example: ring + "par(2);",
		Output:  "(t)",
	}, &builtin{
		Name:    "parstr",
		Forms:   onEach(parstr, "string (ring r[, int i])", "string (int i)"),
		Help:    "The names of a ring's parameters, or that of the i-th.",
		Example: ring + "parstr(r), parstr(2);",
		Output:  "s,t t",
	}, &builtin{
		Name:    "pardeg",
		Forms:   forms{on("int (number c)", pardeg)},
		Help:    "The degree of a number's numerator in the parameters, and -1 for 0.",
		Example: ring + "pardeg((s^2*t+1)/t);",
		Output:  "3",
	}, &builtin{
		Name: "minpoly", Bare: true,
		Forms: forms{on("number ()", func(c *call) (value, error) { return byType.MinimalPolynomial(c.Ring()), nil })},
		Set:   func(c *call, v value) error { byType.SetMinimalPolynomial(c.Interp, v); return nil },
		Help: "The minimal polynomial of the ring's one parameter, or 0 while that is free. Assigning an irreducible polynomial " +
			"makes the parameter its root, and the ring's values go along into the larger field.",
		Example: "ring r = (0,i),x,dp;\nminpoly = i^2+1;\n1/(1+i);\nfactorize(x^2+1, 1);",
		Output:  "(-1/2*i+1/2)\n_[1]=x+(-i)\n_[2]=x+(i)",
	})
}

// namesOf returns the names of the variables and then of the parameters, as the algebra counts them.
func namesOf(r *algebra.Ring) []string { return append(r.Variables(), r.Field().Parameters()...) }

// parameterNumbered turns a parameter's number in the language into that in the algebra.
func parameterNumbered(r *algebra.Ring, n int) (int, error) {
	if most := len(r.Field().Parameters()); n < 1 || n > most {
		return 0, fmt.Errorf("there is no parameter %d: the ring has %d", n, most)
	}
	return r.NumVariables() + n - 1, nil
}

func parstr(c *call) (value, error) {
	r, last := ringArgument(c).Algebra, len(c.Args)-1
	if c.Args[last].Type() == interp.RingType {
		return interp.String(strings.Join(r.Field().Parameters(), ",")), nil
	}
	return interp.String(namesOf(r)[must(parameterNumbered(r, c.Int(last)))]), nil
}

// isMinpoly reports whether a number is the one that is 0 as a polynomial, but not in a comparison.
func isMinpoly(c *call, number value) bool {
	return c.Convert(interp.PolyType, number).(interp.Poly).IsZero() && c.Apply(number, "!=", interp.IntOf(0)).(interp.Int).Big.Sign() != 0
}

func pardeg(c *call) (value, error) {
	if m, ok := c.Ring().Field().MinimalPolynomial(); ok && isMinpoly(c, c.Args[0]) {
		return interp.IntOf(m.DegreeIn(m.Ring().NumVariables())), nil
	}
	num, _, err := c.Polys(0)[0].Fraction()
	if err != nil || num.IsZero() {
		return interp.IntOf(-1), err
	}
	return interp.IntOf(flattened(c, num)[0].Degree()), nil
}

// flattened returns fs, which have no denominators, in a ring that has the parameters as last variables.
func flattened(c *call, fs ...algebra.Poly) []algebra.Poly {
	flat := must(algebra.NewRing(c.Ring().Characteristic(), namesOf(c.Ring())))
	return must(flat.Map(c.Context(), symbolsOf(flat), fs...))
}

// symbolsOf returns the variables and then the parameters.
func symbolsOf(r *algebra.Ring) []algebra.Poly {
	symbols := make([]algebra.Poly, len(namesOf(r)))
	for v := range symbols {
		symbols[v] = r.Variable(v)
	}
	return symbols
}

// parameterGCD is that of the numerators, as polynomials in the parameters.
func parameterGCD(c *call) (value, error) {
	r, numerators := c.Ring(), make([]algebra.Poly, 2)
	if _, algebraic := r.Field().MinimalPolynomial(); algebraic {
		return leadingCoefficient(r.One()), nil
	}
	for i := range numerators {
		numerators[i], _, _ = c.Polys(i)[0].Fraction() // a number has one
	}
	fs := flattened(c, numerators...)
	return leadingCoefficient(must(r.Map(c.Context(), symbolsOf(r), must(fs[0].GCD(c.Context(), fs[1]))))[0]), nil
}

// parametersIn returns the parameters in fs, counted after the variables. There is at least one polynomial.
func parametersIn(c *call, fs ...algebra.Poly) (parameters []int) {
	r := fs[0].Ring()
	for i := range r.Field().Parameters() {
		if v := r.NumVariables() + i; slices.ContainsFunc(fs, func(f algebra.Poly) bool { c.Check(); return f.DegreeIn(v) > 0 }) {
			parameters = append(parameters, v)
		}
	}
	return parameters
}
