package stdlib

import (
	"slices"
	"strings"
)

// recipe says how to do a task that textbooks or other systems name otherwise.
type recipe struct {
	task string
	// code does it, for polynomials f and g and ideals I and J in x, y and t.
	code string
	// names are what other systems call it, and words what else a search may ask for.
	names, words string
}

var recipes = []recipe{
	{"ideal membership", "reduce(f, I) == 0", "member isMember contains inIdeal IdealMembership", "test element belongs lies in"},
	{"radical membership", "rad_con(f, I)", "inRadical RadicalMembership", "test nullstellensatz vanishes nilpotent"},
	{"inclusion of ideals", "I <= J", "isSubset subset IdealContainment", "containment contains"},
	{"equality of ideals", "I == J", "", "equal same"},
	{"the sum of ideals", "I + J", "", "add intersection of varieties"},
	{"a product or power of ideals", "I*J, I^2", "", "multiply"},
	{"an intersection", "intersect(I, J)", "intersection meet", "union of varieties"},
	{"an ideal quotient", "quotient(I, J)", "colon IdealQuotient", "colon ideal"},
	{"a saturation", "sat(I, J)", "saturate saturation", "Zariski closure difference of varieties"},
	{"the radical", "radical(I)", "rad", "nullstellensatz ideal of a variety"},
	{"a Groebner basis", "std(I)", "gb GroebnerBasis groebner_basis gbasis Basis grobner buchberger", "standard reduced minimal Buchberger's algorithm"},
	{"a test for a Groebner basis", "lead(I) == lead(std(I))", "isGroebner is_groebner basis_is_groebner isGB", "Buchberger's criterion check"},
	{"Buchberger's algorithm in steps", "explain(std(I))", "", "pairs criterion"},
	{"the S-polynomial", "spoly(f, g)", "S Spol SPolynomial s_polynomial spair", "S-pair"},
	{"a normal form", "reduce(f, I)", "normalForm normal_form", "remainder coset residue class quotient ring"},
	{"division with remainder", "division(f, I)", "divide quotientRemainder quo_rem quo rem remainder divmod PolynomialReduce", "algorithm long"},
	{"a combination of generators", "lift(I, f)", "", "cofactors certificate express"},
	{"a Bezout identity", "extgcd(x^2-1, x^3-1) // in one variable", "xgcd gcdex gcdCoefficients", "extended Euclidean algorithm"},
	{"the leading term", "lead(f)", "LT leadTerm leading_term", "initial"},
	{"the leading monomial", "leadmonom(f)", "LM leadMonomial leading_monomial", "initial"},
	{"the leading coefficient", "leadcoef(f)", "LC leadCoefficient leading_coefficient leadcoeff lcoeff", ""},
	{"the multidegree", "leadexp(f)", "multideg multidegree exponents", "exponent vector"},
	{"the leading ideal", "lead(std(I))", "initial initialIdeal leading_ideal", "initial ideal of leading terms"},
	{"a monomial ideal's generators", "std(lead(I))", "monomialIdeal", "Dickson's lemma minimal basis"},
	{"the total degree", "deg(f)", "total_degree totalDegree", ""},
	{"the degree in one variable", "nrows(coeffs(f, x))-1", "", ""},
	{"a term", "f[1]", "terms monomials", ""},
	{"coefficients", "coef(f, x)", "coeff coefficient coefficients collect", ""},
	{"a generator", "I[1]", "gens generators", ""},
	{"minimal generators", "mstd(I)[2]", "mingens trim", ""},
	{"the number of entries", "size(I)", "len length numgens ngens nops", "generators terms"},
	{"the solutions, in decimals", "solve(ideal(x^2-2, y-x, t))", "Solve NSolve nsolve fsolve solveSystem", "solutions system of equations numerical approximate complex points zeros"},
	{"the real solutions", "realSolve(ideal(x^3-2, y-x, t))", "RealRoots real_roots realroots", "solve system of equations numerical"},
	{"solving by back substitution", "std(I) // under lp", "", "solve solutions system of equations triangular extension theorem"},
	{"the solutions, as prime ideals", "minAssGTZ(I)", "variety V", "solve points system of equations zeros roots rational"},
	{"the solutions' values of y", "factorize(eliminate(I, t*x)[1])", "", "solve solutions system of equations roots"},
	{"the number of solutions", "vdim(I), vdim(radical(I))", "", "solve count how many points finite finiteness theorem system of equations"},
	{"a test for no solutions", "std(I) == 1", "", "solve consistency consistent empty weak nullstellensatz unit ideal system of equations"},
	{"the roots in the field", "factorize(f)", "roots", "zeros"},
	{"the factors", "factorize(f)", "factor factors factorise factorization", "irreducible"},
	{"the squarefree part", "sqrfree(f, 3)", "squarefree squarefree_part sqf", "square-free reduction"},
	{"a polynomial's value", "subst(f, x, 1, y, 2)", "sub subs evaluate eval", "evaluation substitution plug in point"},
	{"a derivative", "diff(f, x)", "derivative differentiate D", "partial"},
	{"the gradient", "jacob(f)", "gradient grad", "tangent Lagrange multipliers critical points"},
	{"the Jacobian matrix", "jacob(I)", "jacobian", "tangent space"},
	{"the Hessian matrix", "jacob(jacob(f))", "hessian", "inflection"},
	{"singular points", "slocus(I)", "singularLocus", "locus singularities smooth nonsingular"},
	{"an envelope", "eliminate(ideal(f, diff(f, t)), t)", "envelope", "family of curves"},
	{"implicitization", "eliminate(ideal(x-t^2, y-t^3), t)", "implicitize implicit", "parametrization parametrisation parametric equations"},
	{"a rational parametrization", "eliminate(sat(ideal(t*x-1, y-t), t), t)", "", "implicitization fractions clear denominators functions"},
	{"an elimination ideal", "eliminate(I, t*x)", "elimination_ideal EliminationIdeal", "projection theorem"},
	{"the discriminant, up to a factor", "resultant(f, diff(f, x), x)", "discriminant disc discrim", "multiple roots"},
	{"homogenization", "homog(f, t)", "homogenize homogenise", "projective"},
	{"dehomogenization", "subst(f, t, 1)", "dehomogenize dehomogenise", "affine chart"},
	{"the projective closure", "homog(std(I), t) // under dp", "", "homogenization of an ideal points at infinity"},
	{"a test for homogeneity", "homog(I)", "isHomogeneous is_homogeneous", ""},
	{"the dimension", "dim(I)", "dimension krull_dimension", ""},
	{"the codimension", "nvars(basering)-dim(I)", "codim codimension height", ""},
	{"a basis of R/I", "kbase(I)", "basis normal_basis NormalSet", "standard monomials quotient coordinate ring"},
	{"the dimension of R/I", "vdim(I)", "vector_space_dimension", "quotient coordinate ring"},
	{"the Hilbert function", "size(kbase(I, 3))", "hilbertFunction HF", ""},
	{"the Hilbert polynomial", "hilbPoly(I)", "hilbertPolynomial hilbert_polynomial HP", ""},
	{"the Hilbert series", "hilb(I)", "hilbertSeries hilbert_series poincare", ""},
	{"a primary decomposition", "primdecGTZ(I)", "primaryDecomposition primary_decomposition primdec", "Lasker-Noether"},
	{"irreducible components", "minAssGTZ(I)", "decompose minimalPrimes minprimes minimal_associated_primes minAss", "minimal primes variety decomposition"},
	{"associated primes", "assPrimes(I)", "associatedPrimes associated_primes ass", "embedded"},
	{"a test for a prime ideal", "isPrime(I)", "is_prime", "irreducible variety"},
	{"a test for a radical ideal", "radical(I) == I", "isRadical is_radical", ""},
	{"f as a polynomial in t = g", "reduce(f, t-g) // under lp, with t last", "", "elementary symmetric polynomials invariants subring subalgebra membership"},
	{"a determinant", "det(jacob(ideal(f, g, t)))", "determinant", ""},
	{"minors", "minor(jacob(I), 2)", "minors", "rank"},
	{"the normalization", "normal(radical(I))", "integralClosure normalization normalisation", "integral closure delta invariant"},
	{"a Noether normalization", "noetherNormal(I)", "noetherNormalization", "finite projection system of parameters"},
	{"subalgebra membership", "inSubring(f, I)", "", "subring invariants express"},
	{"algebraic dependence", "algDependent(I)", "algebraic_dependence", "independent relations transcendence"},
	{"the factors over the complex numbers", "absFactorize(f)", "", "absolute absolutely irreducible algebraic closure"},
	{"equidimensional parts", "equidim(I)", "", "unmixed pure dimension"},
	{"a toric ideal", "toric_ideal(intmat(intvec(3,4,5), 1, 3))", "toricIdeal ToricIdeal toricGroebner", "lattice binomial monomial curve"},
	{"the prime factors of an integer", "primefactors(360)", "ifactor factorint FactorInteger", ""},
	{"Chinese remainders", "chinrem(intvec(2,3), intvec(3,5))", "crt CRT ChineseRemainder", "theorem congruences"},
	{"the variables", "maxideal(1)", "vars", "origin irrelevant ideal"},
	{"a ring under lex", "ring R = 0,(x,y),lp;", "PolynomialRing polynomial_ring", "lexicographic monomial term ordering"},
	{"a ring under grlex", "ring R = 0,(x,y),Dp;", "", "graded lexicographic deglex monomial term ordering"},
	{"a ring under grevlex", "ring R = 0,(x,y),dp;", "", "graded reverse lexicographic degrevlex monomial term ordering"},
	{"a finite field", "ring R = 7,(x,y),dp;", "GF FiniteField", "modulo prime characteristic"},
	{"a field with 9 elements", "ring R = (9,g),(x,y),dp;", "GaloisField", "finite prime power Conway"},
	{"rational functions as coefficients", "ring R = (0,a,b),(x,y),dp;", "frac FractionField", "parameters generic field of fractions"},
	{"a quotient ring", "qring Q = I;", "QuotientRing quo", "coordinate ring residue class factor ring"},
	{"the local ring at the origin", "ring R = 0,(x,y),ds;", "localRing", "localization germ standard basis Mora"},
	{"a change of ordering", "ring R = 0,(t,x,y),lp; ideal K = imap(r, I);", "change_ring", "switch monomial term"},
	{"a square root", "ring R = (0,a),(x,y),dp; minpoly = a^2-2;", "sqrt", "algebraic irrational imaginary complex number field extension adjoin"},
	{"a sine x and a cosine y", "ideal(x^2+y^2-1)", "sin cos tan", "trigonometric angle robot kinematics"},
	{"an expanded product", "(x+y)^2", "expand", "multiply out"},
	{"a picture of a curve", "plot(x^2+y^2-1)", "draw implicit_plot implicitplot", "graph sketch"},
	{"LaTeX", "latex(f)", "tex texMath", ""},
	{"the last result", "_", "oo ans", "previous"},
	{"a list of your names", "listvar()", "who whos ls listUserSymbols show_identifiers", "variables defined"},
	{"forgetting a name", "kill f;", "clear del erase", "delete remove"},
	{"truth", "1", "true", "boolean"},
	{"falsehood", "0", "false", "boolean"},
}

// Advice returns what to write in place of a name from a textbook or another system, or "".
func (Library) Advice(name string) string {
	meant := func(known string) bool { return known == name || len(name) > 1 && strings.EqualFold(known, name) }
	for _, r := range recipes {
		if slices.ContainsFunc(strings.Fields(r.names), meant) {
			return "for " + r.task + ", write " + r.code
		}
	}
	return ""
}
