package stdlib

import (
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
		Name: "cleardenom",
		Forms: forms{on("poly (poly f)", func(c *call) (value, error) { return polyResult(cleared(c, c.Poly(0)), nil) }),
			on("vector (vector v)", func(c *call) (value, error) { return c.Apply(c.Args[0], "/", must(vectorContent(c))), nil })},
		Help:    "The multiple of f with coprime integer coefficients and a positive leading one. Over F_p only the sign may change. With parameters, it has no denominator and no factor in them alone.",
		Example: f + "cleardenom(f);",
		Output:  "3*x^2*y-8*z^2+2*x-14",
	}, &builtin{
		Name:    "content",
		Forms:   forms{on("number (poly f)", func(c *call) (value, error) { return content(c, c.Poly(0)), nil }), on("number (vector v)", vectorContent)},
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

func content(c *call, f algebra.Poly) value {
	if f.IsZero() {
		return leadingCoefficient(c.Ring().One())
	}
	return c.Apply(leadingCoefficient(f), "/", leadingCoefficient(cleared(c, f)))
}

// vectorContent is that of a polynomial with the same coefficients in the same order.
func vectorContent(c *call) (value, error) {
	r := c.Ring()
	terms := must(r.Terms(c.Context(), c.Args[0].(interp.Vector).Entries()))
	if r.Variable(0).CompareLeads(r.One()) > 0 {
		slices.Reverse(terms)
	}
	fs := withRoom[algebra.Poly](len(terms))
	for e, t := range terms {
		fs = append(fs, must(t.Term.Number(0).Mul(c.Context(), must(r.Term(big.NewRat(1, 1), e)))))
	}
	return content(c, must(r.Sum(c.Context(), fs...))), nil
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

func leadOf(c *call, v interp.Vector) algebra.VectorTerm { return byType.LeadOfVector(c.Interp, v) }

// leadAt returns the leading term of the first argument, a poly or a vector, without its unit vector.
func leadAt(c *call) algebra.Poly {
	if v, ok := c.Args[0].(interp.Vector); ok {
		return leadOf(c, v).Term
	}
	return leadingTerm(c.Poly(0))
}

func leadingVectors(c *call) (value, error) {
	return eachVector(c, func(v interp.Vector) interp.Vector {
		lead := leadOf(c, v)
		if c.Name == "leadmonom" {
			lead.Term = monic(c, lead.Term)
		}
		return termVector(c, lead.Unit, lead.Term)
	})
}

// leadingExponents ends, for a vector, in the number of its unit vector.
func leadingExponents(c *call) (value, error) {
	exponents, lead := make(interp.IntVec, c.Ring().NumVariables()), leadAt(c)
	if !lead.IsZero() {
		exponents = lead.Exponents(0)
	}
	if v, ok := c.Args[0].(interp.Vector); ok {
		exponents = append(exponents, (leadOf(c, v).Unit+1)*lead.Len())
	}
	return exponents, nil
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
