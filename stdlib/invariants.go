package stdlib

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"diq/algebra"
	"diq/interp"
)

func init() {
	const (
		points = "ring r = 0,(x,y),dp;\nideal I = std(ideal(x^2-y, y^2-1));\n"
		cubic  = "ring r = 0,(x,y,z,w),dp;\nideal I = std(ideal(x*z-y^2, y*w-z^2, x*w-y*z));\n"
	)
	declare("Invariants", &builtin{
		Name: "dim",
		Forms: append(onEach(func(c *call) (value, error) { return interp.IntOf(must(measured(c).Dim(c.Context()))), nil }, "int (ideal I)", "int (module M)"),
			on("int (resolution R)", func(c *call) (value, error) { c.Args[0] = must(minres(c)); return size(c) })),
		Help:    "The Krull dimension of R/I, which is that of the affine variety. It is -1 for the unit ideal. For a resolution it is the length of the minimal one.",
		Example: cubic + "dim(I);",
		Output:  "2",
	}, &builtin{
		Name:    "vdim",
		Forms:   onEach(func(c *call) (value, error) { return interp.Int{Big: must(measured(c).VectorDim(c.Context()))}, nil }, "int (ideal I)", "int (module M)"),
		Help:    "The dimension of R/I as a vector space: the number of solutions, with multiplicity. It is -1 if there are infinitely many.",
		Example: points + "vdim(I);",
		Output:  "4",
	}, &builtin{
		Name:    "kbase",
		Forms:   forms{on("ideal (ideal I[, int d])", kbase), on("module (module M[, int d])", moduleKbase)},
		Help:    "The monomials outside the leading ideal, or those of degree d. They are a basis of R/I. If there are infinitely many, the result is 0.",
		Example: points + "kbase(I);",
		Output:  "_[1]=x*y\n_[2]=y\n_[3]=x\n_[4]=1",
	}, &builtin{
		Name:  "mult",
		Forms: onEach(func(c *call) (value, error) { return interp.Int{Big: must(measured(c).Multiplicity(c.Context()))}, nil }, "int (ideal I)", "int (module M)"),
		Help: "The degree of R modulo the leading ideal. For a homogeneous I, or under dp, it is the degree of the variety, with multiplicity. " +
			"Under ds it is the multiplicity at the origin.",
		Example: cubic + "mult(I);",
		Output:  "3",
	}, &builtin{
		Name:    "degree",
		Forms:   onEach(func(c *call) (value, error) { return interp.String(degreeText(c)), nil }, "string (ideal I)", "string (module M)"),
		Help:    "The projective dimension and the degree of the leading ideal, as text.",
		Example: cubic + "degree(I);",
		Output:  "// dimension (proj.)  = 1\n// degree (proj.)   = 3",
	}, &builtin{
		Name: "hilb",
		Forms: append(onEach(printHilbert, "(ideal I)", "(module M)"),
			onEach(hilb, "intvec (ideal I, int which[, intvec weights])", "intvec (module M, int which[, intvec weights])")...),
		Help: "The Hilbert series of R modulo the leading ideal is Q(t)/(1-t)^n for n variables, and P(t)/(1-t)^dim in lowest terms. " +
			"With 1 or 2, this gives the coefficients of Q or of P and a final 0; otherwise it prints both. " +
			"For a module, the series starts at the lowest degree of a unit vector, which takes the place of the final 0.",
		Example: cubic + "hilb(I, 1);\nhilb(I, 2);",
		Output:  "1,0,-3,2,0\n1,2,0",
	}, &builtin{
		Name:  "hilbPoly",
		Forms: onEach(hilbertPolynomial, "intvec (ideal I)", "intvec (module M)"),
		Help: "The Hilbert polynomial of R modulo the leading ideal, which counts its monomials of each large degree t. " +
			"The result v, with k+1 entries, stands for (v[1] + v[2]*t + ... + v[k+1]*t^k)/k!.",
		Example: cubic + "hilbPoly(I);",
		Output:  "1,3",
	})
	declare("Singularities", &builtin{
		Name:    "highcorner",
		Forms:   forms{on("poly (ideal I)", func(c *call) (value, error) { return polyResult(c.Ideal(0).HighCorner(c.Context())) })},
		Help:    "The least monomial outside the leading ideal, or 0 if there are none or infinitely many. Under a local ordering, I holds each monomial below it.",
		Example: "ring r = 0,(x,y),ds;\nhighcorner(ideal(x^3, x^2*y, y^3));",
		Output:  "x*y^2",
	})
}

// A measurable is an ideal or a module, for the sake of R/I or F/M.
type measurable interface {
	Dim(context.Context) (int, error)
	VectorDim(context.Context) (*big.Int, error)
	Multiplicity(context.Context) (*big.Int, error)
}

func measured(c *call) measurable {
	if c.Args[0].Type() == interp.ModuleType {
		return cokernelAt(c, 0)
	}
	return c.Ideal(0)
}

// hilbertNumerator returns the coefficients from the lowest degree of a unit vector on, and that degree.
func hilbertNumerator(c *call, weights []int) (series []*big.Int, lowest int) {
	if c.Args[0].Type() != interp.ModuleType {
		return must(c.Ideal(0).HilbertNumerator(c.Context(), weights)), 0
	}
	M, degrees := cokernelAt(c, 0), slices.Clone(moduleValue(c, 0).Degrees())
	if degrees == nil {
		degrees = must(M.Degrees(c.Context(), weights))
	}
	if degrees == nil {
		degrees = make([]int, M.Rank())
	}
	lowest = slices.Min(degrees)
	leads := make([][]algebra.Poly, M.Rank())
	for _, v := range interp.ModuleOf(must(M.Std(c.Context()))).Generators() {
		lead := leadOf(c, v)
		leads[lead.Unit] = append(leads[lead.Unit], lead.Term)
	}
	for unit, terms := range leads { // as in Singular, the sum is as long as its longest part
		for i, n := range must(must(c.Ring().Ideal(terms...)).HilbertNumerator(c.Context(), weights)) {
			at := i + degrees[unit] - lowest
			if at >= interp.MaxLength {
				must(0, fmt.Errorf("the Hilbert series is past the limit of %d terms", interp.MaxLength))
			}
			for len(series) <= at {
				c.Check()
				series = append(series, new(big.Int))
			}
			series[at].Add(series[at], n)
		}
	}
	return series, lowest
}

func kbase(c *call) (value, error) {
	I, degree := c.Ideal(0), c.IntOr(1, -1)
	if degree < 0 && must(I.Dim(c.Context())) > 0 {
		return interp.NewIdeal(c.Ring()), nil
	}
	return interp.NewIdeal(c.Ring(), inKbaseOrder(c, must(I.StandardMonomials(c.Context(), degree)))...), nil
}

func moduleKbase(c *call) (value, error) {
	M, degree := cokernelAt(c, 0), c.IntOr(1, -1)
	var basis []interp.Vector
	if degree < 0 && must(M.Dim(c.Context())) > 0 {
		return interp.NewModule(c.Ring(), M.Rank()), nil
	}
	shifts := moduleValue(c, 0).Degrees()
	if shifts == nil || degree < 0 {
		shifts = make([]int, M.Rank())
	}
	byShift := map[int][][]algebra.Poly{}
	for unit, shift := range shifts {
		if degree >= 0 && degree < shift {
			continue
		}
		if byShift[shift] == nil {
			byShift[shift] = must(M.StandardMonomials(c.Context(), degree-shift))
		}
		for _, m := range inKbaseOrder(c, slices.Clone(byShift[shift][unit])) {
			basis = append(basis, termVector(c, unit, m))
		}
	}
	return interp.NewModule(c.Ring(), M.Rank(), basis...), nil
}

// inKbaseOrder sorts monomials as Singular lists them.
func inKbaseOrder(c *call, monomials []algebra.Poly) []algebra.Poly {
	slices.SortFunc(monomials, func(f, g algebra.Poly) int {
		c.Check()
		a, b := f.Exponents(0), g.Exponents(0)
		slices.Reverse(a)
		slices.Reverse(b)
		return slices.Compare(b, a)
	})
	return monomials
}

func degreeText(c *call) string {
	dim, degree := must(measured(c).Dim(c.Context())), must(measured(c).Multiplicity(c.Context()))
	if !c.Ring().IsGlobal() {
		return fmt.Sprintf("// dimension (local)   = %d\n// multiplicity = %d", dim, degree)
	}
	if dim <= 0 {
		return fmt.Sprintf("// dimension (affine) = 0\n// degree (affine)  = %d", degree)
	}
	return fmt.Sprintf("// dimension (proj.)  = %d\n// degree (proj.)   = %d", dim-1, degree)
}

// lowestTerms divides a polynomial by 1-t as often as it can. The partial sums
// of its coefficients are the quotient's, and the last is the remainder.
func lowestTerms(c *call, series []*big.Int) []*big.Int {
	for len(series) > 0 {
		sums, sum := make([]*big.Int, len(series)), new(big.Int)
		for i, coefficient := range series {
			c.Check()
			sum = new(big.Int).Add(sum, coefficient)
			sums[i] = sum
		}
		if sum.Sign() != 0 {
			break
		}
		series = sums[:len(sums)-1]
	}
	return series
}

func hilb(c *call) (value, error) {
	var weights []int
	if len(c.Args) > 2 {
		weights = c.Args[2].(interp.IntVec)
	}
	if which := c.Int(1); which != 1 && which != 2 {
		return nil, errors.New("hilb gives the first or the second Hilbert series, so its second argument is 1 or 2")
	}
	series, lowest := hilbertNumerator(c, weights)
	if c.Int(1) == 2 {
		series = lowestTerms(c, series)
	}
	coefficients := withRoom[value](len(series) + 2)
	for _, n := range series {
		c.Check()
		coefficients = append(coefficients, interp.Int{Big: n})
	}
	if len(series) == 0 {
		coefficients = append(coefficients, interp.IntOf(0))
	}
	return c.Convert(interp.IntVecType, append(coefficients, interp.IntOf(lowest))...), nil
}

// hilbertPolynomial uses that s^i/(1-s)^(k+1) has the coefficient (t-i+1)...(t-i+k)/k! at s^t, for large t.
func hilbertPolynomial(c *call) (value, error) {
	k := must(measured(c).Dim(c.Context())) - 1
	if k < 0 {
		return interp.IntVec{0}, nil
	}
	r := must(algebra.NewRing(0, []string{"t"}))
	var terms []algebra.Poly
	series, lowest := hilbertNumerator(c, nil)
	for i, n := range lowestTerms(c, series) {
		term := must(r.Term(new(big.Rat).SetInt(n)))
		for j := 1; j <= k; j++ {
			factor := must(r.Variable(0).Add(c.Context(), must(r.Term(big.NewRat(int64(j-i-lowest), 1)))))
			term = must(term.Mul(c.Context(), factor))
		}
		terms = append(terms, term)
	}
	sum, coefficients := must(r.Sum(c.Context(), terms...)), slices.Repeat([]value{interp.IntOf(0)}, k+1)
	for i := range sum.Len() {
		coefficients[sum.Exponents(i)[0]] = interp.Int{Big: sum.Coefficient(i).Num()}
	}
	return c.Convert(interp.IntVecType, coefficients...), nil
}

func printHilbert(c *call) (value, error) {
	lines := func(series []*big.Int) string {
		var out strings.Builder
		for degree, n := range series {
			if n.Sign() != 0 {
				fmt.Fprintf(&out, "//  %8d t^%d\n", n, degree)
			}
		}
		return out.String()
	}
	first, _ := hilbertNumerator(c, nil)
	c.Println(lines(first) + "\n" + lines(lowestTerms(c, first)) + degreeText(c))
	return nil, nil
}
