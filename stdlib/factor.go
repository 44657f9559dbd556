package stdlib

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"diq/algebra"
	"diq/interp"
)

func init() {
	const (
		ring  = "ring r = 0,(x,y),dp;\n"
		modes = "With mode 0, the default, it is a list of an ideal and an intvec of multiplicities, and the first entry is the constant factor. " +
			"Mode 2 leaves the constant out, mode 1 gives that ideal alone, and mode 3 the product of its entries."
	)
	declare("Factoring", &builtin{
		Name: "gcd",
		Forms: forms{
			on("int (int a, int b[, int more...])", integerGCD),
			on("bigint (bigint a, bigint b[, bigint more...])", integerGCD),
			on("number (number a, number b)", numberGCD),
			on("poly (poly f, poly g[, poly more...])", polynomialGCD),
			on("poly (ideal I)", polynomialGCD),
		},
		Help: "The greatest common divisor of the arguments, or of an ideal's generators. That of polynomials is monic over F_p, and over Q has coprime integer coefficients. " +
			"That of nonzero numbers is 1 unless they are integers in Q, or polynomials in free parameters.",
		Example: ring + "gcd(x^2-y^2, x^3-y^3), gcd(12, 18);",
		Output:  "x-y 6",
	}, &builtin{
		Name: "factorize", Forms: factoring(algebra.Poly.Factor),
		Help:    "The irreducible factors of f over the ring's field, by rising multiplicity and then degree. " + modes,
		Example: ring + "factorize(3*x^4-3*x^2*y^2);",
		Output:  "[1]:\n   _[1]=3\n   _[2]=x-y\n   _[3]=x+y\n   _[4]=x\n[2]:\n   1,1,1,2",
	}, &builtin{
		Name: "sqrfree", Forms: factoring(algebra.Poly.Squarefree),
		Help:    "The squarefree decomposition of f: for each multiplicity, the product of the irreducible factors that have it. " + modes,
		Example: ring + "sqrfree(3*x^4-3*x^2*y^2, 2);",
		Output:  "[1]:\n   _[1]=x^2-y^2\n   _[2]=x\n[2]:\n   1,2",
	})
}

func commonDivisor(c *call, a, b *big.Int) *big.Int {
	return interp.Patiently(c, a.BitLen()+b.BitLen(), func() *big.Int { return new(big.Int).GCD(nil, nil, a, b) })
}

func integerGCD(c *call) (value, error) {
	g := c.Args[0].(interp.Int)
	for _, arg := range c.Args[1:] {
		n := arg.(interp.Int)
		g = interp.Int{Big: commonDivisor(c, g.Big, n.Big), Wide: g.Wide || n.Wide}
	}
	return g, nil
}

func polynomialGCD(c *call) (value, error) {
	var fs []algebra.Poly
	for i := range c.Args {
		fs = append(fs, c.Polys(i)...)
	}
	g := fs[len(fs)-1]
	for _, f := range fs[:max(len(fs)-1, 1)] { // a lone generator is normalized like any other result
		g = must(f.GCD(c.Context(), g))
	}
	return polyResult(g, nil)
}

func numberGCD(c *call) (value, error) {
	a, aRational := c.Args[0].(interp.Number)
	b, bRational := c.Args[1].(interp.Number)
	if !aRational || !bRational {
		return parameterGCD(c)
	}
	switch {
	case a.Rat.Sign() == 0:
		return b, nil
	case b.Rat.Sign() == 0:
		return a, nil
	case a.Rat.IsInt() && b.Rat.IsInt() && (a.Ring == nil || a.Ring.Characteristic() == 0):
		a.Rat = new(big.Rat).SetInt(commonDivisor(c, a.Rat.Num(), b.Rat.Num()))
	default:
		a.Rat = big.NewRat(1, 1)
	}
	return a, nil
}

// The modes of factorize and sqrfree.
const (
	withConstant = iota
	factorsAlone
	withoutConstant
	productOfFactors
)

func factoring(op func(algebra.Poly, context.Context) (algebra.Factorization, error)) forms {
	return onEach(func(c *call) (value, error) {
		mode := c.IntOr(1, withConstant)
		if mode < withConstant || mode > productOfFactors {
			return nil, fmt.Errorf("the mode of %s is 0, 1, 2 or 3, and not %d", c.Name, mode)
		}
		factors, multiplicities := listFactors(c, must(op(c.Poly(0), c.Context())), mode)
		switch mode {
		case factorsAlone:
			return interp.NewIdeal(c.Ring(), factors...), nil
		case productOfFactors:
			product := factors[0]
			for _, f := range factors[1:] {
				product = must(product.Mul(c.Context(), f))
			}
			return polyResult(product, nil)
		}
		return interp.NewList(interp.NewIdeal(c.Ring(), factors...), multiplicities), nil
	}, "list (poly f)", "def (poly f, int mode)")
}

// listFactors lays a factorization out as Singular does. The lists are never empty.
func listFactors(c *call, product algebra.Factorization, mode int) (factors []algebra.Poly, multiplicities interp.IntVec) {
	slices.SortStableFunc(product.Powers, func(a, b algebra.Power) int {
		return cmp.Or(a.Exponent-b.Exponent, a.Base.Degree()-b.Base.Degree(), b.Base.CompareLeads(a.Base))
	})
	if mode == withConstant {
		factors, multiplicities = []algebra.Poly{product.Constant}, interp.IntVec{1}
	} else if len(product.Powers) == 0 {
		return []algebra.Poly{monic(c, product.Constant)}, interp.IntVec{1}
	}
	for _, power := range product.Powers {
		factors, multiplicities = append(factors, power.Base), append(multiplicities, power.Exponent)
	}
	return factors, multiplicities
}
