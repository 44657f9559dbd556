package main

import "strings"

// variationRows leave the paper's rows in each direction in turn, to show which gains
// are general.
func variationRows() []problem {
	var (
		// I1 with other coefficients, small and large.
		small = ideal{"A", strings.Fields(`3*x^2*y^2-7*x*y^3+11*x^3*z+2*x^2*y*z 5*x^5-y^3*z^2+4*y^2*z^3+9*y*z^4
			2*x^3-17*y^3+6*x*z^2 x^2*y^4+23*x*y^3*z^2-10*y^3*z^3`)}
		large = ideal{"A", strings.Fields(`80021*x^2*y^2+51001*x*y^3-30011*x^3*z+10007*x^2*y*z
			x^5+20011*y^3*z^2-130003*y^2*z^3+50021*y*z^4 80039*x^3+120011*y^3-x*z^2
			70001*x^2*y^4+180001*x*y^3*z^2+y^3*z^3`)}
		// A line with points beside it, and no grading.
		affine = ideal{"B", strings.Fields(`3*x^2*y+5*x*z-2*y^2+7*x 4*x*y*z-y^3+6*x^2-y
			x^3+2*y*z^2-9*x*y+5*y`)}
		// A curve in affine 4-space, and a surface that meets it.
		curve   = ideal{"C", strings.Fields(`x1^2-3*x2*x3+2*x4-1 5*x2^2+x1*x4-7*x3 2*x3^2-x1*x2+4*x4^2+x2`)}
		surface = ideal{"S", strings.Fields(`x1*x3-2*x2+x4 3*x2*x4-x1^2+5*x3`)}
		space4  = problem{vars: each(1, 4, x), ideals: []ideal{curve, surface}}
	)
	return []problem{
		space.apply("coefficients: A^3:A", quotient, "A^3", "A", small),
		space.apply("coefficients: A^3:A, five digits", quotient, "A^3", "A", large),
		space.apply("coefficients: diq(A^3, (x,y))", doubleQuotient, "A^3", "ideal(x,y)", small),
		ringOf1.apply("coefficients: I1^4:I1", quotient, "I1^4", "I1").modulo(32003),
		space.apply("inhomogeneous: B^3:B", quotient, "B^3", "B", affine),
		space.apply("inhomogeneous: sat(B^3, (x,y))", saturation, "B^3", "ideal(x,y)", affine),
		katsura(7).apply("inhomogeneous: katsura7:(x2,x7)", quotient, "F", "ideal(x2,x7)"),
		space4.apply("dimension: C^2*S:S", quotient, "C^2*S", "S"),
		space4.apply("dimension: sat(C*S^2, S)", saturation, "C*S^2", "S"),
		space4.apply("dimension: diq(C^2*S, C)", doubleQuotient, "C^2*S", "C"),
		katsura(6).inLex(),
		cyclic(6).inLex(),
		ringOf1.apply("I1^2:I1", quotient, "I1^2", "I1").inLex(),
	}
}

// binomialRows never swell, and their matrices are nearly empty.
func binomialRows() []problem {
	// A basis of the lattice of the monomial curve with exponents
	// 1009, 1277, 1637, 2111, 2579, 3079 and 3593.
	lattice := ideal{"T", strings.Fields(`x1^2*x3^2*x4^2-x2*x5^2*x6 x1^3*x3^2*x6-x4^2*x5^2 x3^3*x6-x1*x2*x4*x7
			x2*x3^2*x4*x7-x1^2*x5^2*x6 x6^2*x7-x1*x2^3*x3^3 x2^2*x4^2*x6^5-x1^2*x3*x5^3*x7^3`)}
	return []problem{
		problem{vars: each(1, 7, x)}.apply("a toric curve", saturation, "T", "ideal(x1*x2*x3*x4*x5*x6*x7)", lattice),
		adjacentMinors(4, 4).apply("sat(adjacent minors 4x4, centre)", saturation, "F", "ideal(x6*x7*x10*x11)"),
		permanents(3, 4).apply("diq(permanents 3x4, all variables)", doubleQuotient,
			"F", "ideal("+strings.Join(each(1, 12, x), ",")+")"),
	}
}
