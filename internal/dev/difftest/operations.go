package main

import "slices"

var operations = slices.Concat(idealOperations, decompositionOperations, polynomialOperations, moduleOperations, solvingOperations)

// An operation says what a case computes from its ideals I and J, in each system. Each
// text calls report with the lines of its answer; script.go has the helpers that it uses.
type operation struct {
	name string
	// diq gives the answer, and identities then calls holds for each fact about it.
	diq, identities string
	// singular is empty where diq's text serves. macaulay2 is empty where it has no say.
	singular, macaulay2 string
	kind, without       kind // its own, and the rings that it is not drawn in
	weight              int  // if positive, it is drawn that many times as often
	ordered             bool // the peers must work in the case's own ring, and not in a polynomial ring with dp
	graded              bool // the input is homogeneous, or the ordering local
	polynomials         bool // I and J have one generator each
	counts              bool // the answer is some numbers
	factors             bool // the peers need to factor, which they do not from 2^29 on or in GF(q)
}

// singularity declares a polynomial whose singularities are mostly isolated.
const singularity = `poly f = J[1]^2*J[ncols(J)]; for (k = 1; k <= nvars(basering); k++) { f = f + var(k)^(3 + 2*(k mod 2)); }
`

var idealOperations = []*operation{{
	name: "std",
	diq:  `ideal K = std(I); report(basis(K));`,
	identities: `holds("the generators reduce to 0", size(reduce(I, K)) == 0);
holds("a basis is its own basis", basis(std(K + ideal(K[1]*var(1)))) == basis(K));`,
	macaulay2: `report basis I;`,
}, {
	name: "reduce", ordered: true, without: notGlobal,
	diq: `poly f = J[1]^2 + var(1)^3; poly g = reduce(f, std(I)); report(string(g));`,
	identities: `holds("f - NF(f) lies in I", ideal(f - g) <= I);
holds("NF is additive", reduce(f + J[1], I) == g + reduce(J[1], I));`,
	macaulay2: `report toString((J_0^2 + x^3) % I);`,
}, {
	// A weak normal form is not unique, but its leading monomial is.
	name: "normal form", ordered: true,
	diq: `ideal K = std(I);
for (k = 1; k <= ncols(J); k++) { report(string(leadmonom(reduce(J[k]^2 + J[k]*var(1)^3, K)))); }`,
	identities: `poly f = J[1]^2 + J[1]*var(1)^3; holds("f and NF(f) add the same", I + ideal(f) == I + ideal(reduce(f, K)));`,
	macaulay2:  `for g in J_* do report toString(if (g^2 + g*x^3) % I == 0 then 0 else leadMonomial((g^2 + g*x^3) % I));`,
}, {
	name: "milnor", ordered: true, counts: true, without: quotientRing | mixed | manyVariables,
	diq:        singularity + `report(string(milnor(f)) + " | " + string(tjurina(f)));`,
	identities: `holds("it is the basis's colength", milnor(f) == vdim(std(jacob(f))));`,
	singular:   singularity + `report(string(vdim(std(jacob(f)))) + " | " + string(vdim(std(jacob(f) + f))));`,
}, {
	name: "preimage", ordered: true, without: notGlobal | quotientRing,
	diq:        `def here = basering; ideal images = maxideal(1); images[1] = J[1]; ideal K = preimage(here, images, I); report(basis(K));`,
	identities: `map phi = here, images; holds("K lands in I", phi(K) <= I);`,
}, {
	name: "dim", ordered: true, counts: true,
	diq: `ideal K = std(I); report(string(dim(K)) + " | " + string(vdim(K)));`,
	identities: `if (dim(K) == 0) { holds("kbase has vdim elements", size(kbase(K)) == vdim(K)); }
if (dim(K) >= 0) { holds("indepSet has dim variables", sum(indepSet(K)) == dim(K)); }`,
	macaulay2: `report(toString max(dim I, -1) | " | " | toString(if dim I > 0 then -1 else if I == 1 then 0 else degree I));`,
}, {
	name: "intersect",
	diq:  `ideal K = intersect(I, J); report(basis(K));`,
	identities: `holds("I*J <= K <= I, J", I*J <= K && K <= I && K <= J);
holds("it commutes", basis(intersect(J, I)) == basis(K));`,
	macaulay2: `report basis intersect(I, J);`,
}, {
	name: "eliminate", without: notGlobal,
	diq:        `ideal K = eliminate(I, var(1)); report(basis(K)); report(basis(eliminate(K + J, var(nvars(basering)))));`,
	identities: `holds("K lies in I and is free of x", K <= I && (size(diff(K, var(1))) == 0 || size(ideal(basering)) > 0));`,
	macaulay2:  `K = eliminate(I, x); report basis K; report basis eliminate(K + J, last gens R);`,
}, {
	name: "quotient",
	diq:  `ideal K = quotient(I, J); report(basis(K));`,
	identities: `holds("K*J <= I <= K", K*J <= I && I <= K);
holds("(I:J):x = I:(x*J)", quotient(K, ideal(var(1))) == quotient(I, J*ideal(var(1))));`,
	macaulay2: `report basis(I : J);`,
}, {
	name: "sat",
	diq:  `list S = sat_with_exp(I, J); report(basis(S[1]) + " | " + string(S[2]));`,
	identities: `holds("sat is the same ideal", sat(I, J) == S[1]);
holds("it is saturated", quotient(S[1], J) == S[1]);`,
	macaulay2: `K = I; k = 0; while K : J != K do (K = K : J; k = k + 1); report(basis K | " | " | toString k);`,
}, {
	name: "diq",
	diq:  `ideal K = diq(I, J); report(basis(K));`,
	identities: `holds("I + J <= K", I + J <= K);
holds("I:K = I:J", quotient(I, K) == quotient(I, J));`,
	macaulay2: `report basis(I : (I : J));`,
}, {
	name:       "dsat",
	diq:        `ideal K = dsat(I, J); report(basis(K));`,
	identities: `holds("it is two saturations", K == sat(I, sat(I, J)));`,
	macaulay2:  `report basis saturate(I, saturate(I, J));`,
}, {
	name: "lift", ordered: true,
	diq: `matrix T; ideal K = liftstd(I, T); report(basis(std(K)));`,
	identities: `holds("I*T = K", isZero(matrix(I)*T - matrix(K)));
matrix U; T = lift(I, I*J, U); holds("lift", isZero(matrix(I)*T - matrix(I*J)*U) && leadmonom(det(U)) == 1);`,
	singular:  `matrix T; ideal K = liftstd(I, T); T = lift(I, I*J); report(basis(K));`,
	macaulay2: `report basis I;`,
}}

var decompositionOperations = []*operation{{
	name: "radical", factors: true,
	diq: `ideal K = radical(I); report(basis(K));`,
	identities: `holds("I <= K, and a power of K lies in I", I <= K && sat(I, K) == ideal(1));
holds("it is the intersection of the minimal primes", K == meet(minAssGTZ(I)));`,
	macaulay2: `report basis meet minimalPrimes I;`,
}, {
	name: "hull", factors: true, without: mixed,
	diq:        `ideal K = hull(I); report(basis(K));`,
	identities: `holds("I <= K, with the same dimension", I <= K && dim(K) == dim(I)); holds("K is its own hull", hull(K) == K);`,
	macaulay2:  `report basis meet select(components I, Q -> dim Q == dim I);`,
}, {
	name: "minAssGTZ", factors: true,
	diq: `list L = minAssGTZ(I); for (k = 1; k <= size(L); k++) { report(basis(L[k])); }`,
	identities: `for (k = 1; k <= size(L); k++) { holds("each is a prime over I", isPrime(L[k]) && I <= L[k]); }
holds("they cover I", sat(I, meet(L)) == ideal(1));`,
	singular:  `list L = minimalPrimes(I); for (k = 1; k <= size(L); k++) { report(basis(L[k])); }`,
	macaulay2: `for P in minimalPrimes I do report basis P;`,
}, {
	name: "assPrimes", factors: true,
	diq: `list L = assPrimes(I); for (k = 1; k <= size(L); k++) { report(basis(L[k])); }
report(string(isPrime(I)) + " | " + string(isPrimary(I)));`,
	identities: `for (k = 1; k <= size(L); k++) { holds("I:(I:P) = P", diq(I, L[k]) == L[k]); }`,
	macaulay2: `L = primes I; for P in L do report basis P;
report(flag(#L == 1 and L#0 == I) | " | " | flag(#L == 1));`,
}, {
	name: "primdecGTZ", factors: true,
	diq: `list L = decomposition(I); list Qs; list Ps;
for (k = 1; k <= size(L); k++) { Qs[k] = L[k][1]; Ps[k] = L[k][2]; }
for (k = 1; k <= size(L); k++) { report(basis(Ps[k]) + " | " + ifIsolated(Qs[k], Ps[k], Ps)); }`,
	identities: `holds("the components intersect to I", meet(Qs) == I);
for (k = 1; k <= size(L); k++) {
  holds("Q is P-primary", isPrimary(Qs[k]) && radical(Qs[k]) == Ps[k]);
  holds("Q passes the criterion", isPrimaryComponent(I, Qs[k]));
  holds("Q is needed", meet(delete(Qs, k)) != I);
}`,
	macaulay2: `for Q in components I do (P = radical Q; report(basis P | " | " | ifIsolated(Q, P, primes I)));`,
}, {
	name: "assTest", factors: true,
	diq: `list L = assPrimes(I + J) + assPrimes(J);
for (k = 1; k <= size(L); k++) { report(basis(L[k]) + " | " + string(assTest(I, L[k]))); }
if (size(L) > 0) { report(string(assTest(I, meet(L)))); }`,
	identities: `list Ps = assPrimes(I); if (size(Ps) > 0) { holds("all of I's primes pass", assTest(I, meet(Ps))); }`,
	macaulay2: `L = primes(I + J) | primes J; test = P -> flag isSubset(I : (I : P), P);
for P in L do report(basis P | " | " | test P); if #L > 0 then report test meet L;`,
}, {
	name: "localize", factors: true,
	diq: `list L = assPrimes(I + J); for (k = 1; k <= size(L); k++) { report(basis(L[k]) + " | " + basis(localize(I, L[k]))); }`,
	identities: `for (k = 1; k <= size(L); k++) {
  holds("I:K leaves P", !(quotient(I, localize(I, L[k])) <= L[k]));
}`,
	macaulay2: `for P in primes(I + J) do report(basis P | " | " | basis meet select(components I, Q -> isSubset(Q, P)));`,
}, {
	name: "primaryComponent", factors: true,
	diq: `list L = assPrimes(I); list Qs;
for (k = 1; k <= size(L); k++) { Qs[k] = primaryComponent(I, L[k]); report(basis(L[k]) + " | " + ifIsolated(Qs[k], L[k], L)); }`,
	identities: `holds("the components intersect to I", meet(Qs) == I);
for (k = 1; k <= size(L); k++) {
  holds("Q is P-primary", isPrimary(Qs[k]) && radical(Qs[k]) == L[k]);
  if (Qs[k] != L[k]) { holds("P is no component unless it completes I", isPrimaryComponent(I, L[k]) == (intersect(meet(delete(Qs, k)), L[k]) == I)); }
}`,
	singular: `list D = decomposition(I); list L = assPrimes(I);
for (k = 1; k <= size(D); k++) { report(basis(D[k][2]) + " | " + ifIsolated(D[k][1], D[k][2], L)); }`,
	macaulay2: `for Q in components I do (P = radical Q; report(basis P | " | " | ifIsolated(Q, P, primes I)));`,
}, {
	name: "ipd", factors: true, without: notGlobal | quotientRing,
	diq: `list L = ipd(I); list Qs; list Ps = assPrimes(I); list Own; int j; poly outside;
for (k = 1; k <= size(Ps); k++) { report(basis(Ps[k])); }`,
	identities: `for (k = 1; k <= size(L); k++) {
  Qs[k] = L[k][1]; outside = 1; Own = list();
  for (j = 1; j <= nvars(basering); j++) { if (!(ideal(var(j)) <= L[k][3])) { outside = outside*var(j); } }
  for (j = 1; j <= size(Ps); j++) {
    if (dim(Ps[j]) == size(L[k][3])) { if (size(eliminate(Ps[j], outside)) == 0) { Own[size(Own)+1] = Ps[j]; } }
  }
  holds("J is the intersection of U's primes", size(Own) > 0 && meet(Own) == L[k][2]);
  holds("Q is unmixed with radical J", hull(Qs[k]) == Qs[k] && radical(Qs[k]) == L[k][2]);
}
holds("the parts intersect to I", meet(Qs) == I);
for (k = 1; k <= size(L); k++) { holds("each part is needed", meet(delete(Qs, k)) != I); }`,
	singular:  `list Ps = assPrimes(I); for (k = 1; k <= size(Ps); k++) { report(basis(Ps[k])); }`,
	macaulay2: `for P in primes I do report basis P;`,
}}

var polynomialOperations = []*operation{{
	name: "factorize", without: notGlobal | quotientRing, polynomials: true, factors: true,
	diq: `list F = factorize(I[1]);
for (k = 1; k <= ncols(F[1]); k++) { if (F[1][k] != leadcoef(F[1][k])) { report(basis(ideal(F[1][k])) + " | " + string(F[2][k])); } }`,
	identities: `poly f = 1; for (k = 1; k <= ncols(F[1]); k++) { f = f*F[1][k]^F[2][k]; }
holds("the factors multiply to f", f == I[1]);`,
	macaulay2: `if I != 0 then for F in toList factor I_0 do if not isConstant F#0 then report(basis ideal F#0 | " | " | toString F#1);`,
}, {
	name: "gcd", without: notGlobal | quotientRing, polynomials: true,
	diq:        `poly g = gcd(I[1], J[1]); report(basis(ideal(g)));`,
	identities: `holds("gcd*lcm = f*g", ideal(g*lcm(I[1], J[1])) == I*J);`,
	singular:   `if (size(I*J) == 0) { report(basis(I + J)); } else { report(basis(quotient(I*J, intersect(I, J)))); }`,
	macaulay2:  `report basis(if I*J == 0 then I + J else I*J : intersect(I, J));`,
}, {
	name: "resultant", without: quotientRing, ordered: true, factors: true,
	diq:        `poly f = J[1]^2 + var(1)^2; poly g = J[ncols(J)]*var(1) + 1; poly h = resultant(f, g, var(1)); report(string(h));`,
	identities: `holds("it is multiplicative", resultant(f, g*(var(1) - 2), var(1)) == h*resultant(f, var(1) - 2, var(1)));`,
	macaulay2:  `report toString resultant(J_0^2 + x^2, last(J_*)*x + 1, x);`,
}}
