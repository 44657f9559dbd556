package main

// moduleOperations start from a module M, a module N of some of its generators, and an ideal J.
// What has many right answers is compared by its Fitting ideals or its annihilator.
var moduleOperations = []*operation{{
	name: "module std", kind: modules, ordered: true,
	diq:        `module K = std(M); report(basis(K)); report(string(dim(K)) + " | " + string(vdim(K)));`,
	identities: `holds("it is the same module", size(reduce(M, K)) == 0 && K <= M);`,
}, {
	name: "module reduce", kind: modules, ordered: true,
	diq: `module K = std(J*M + N); vector f = M[1] + var(1)^2*gen(nrows(M)); vector g = reduce(f, K);
if (!attrib(basering, "global")) { g = lead(g); }
report(basis(module(matrix(module(g), nrows(M), 1))));`,
	identities: `holds("f and NF(f) add the same", K + module(f) == K + module(reduce(f, K)));`,
}, {
	name: "module lift", kind: modules, ordered: true,
	diq: `matrix T; module K = liftstd(M, T); report(basis(K));`,
	identities: `holds("M*T = K", isZero(matrix(M)*T - matrix(K)));
matrix U; T = lift(M, J*N, U); holds("lift", isZero(matrix(M)*T - matrix(J*N)*U) && leadmonom(det(U)) == 1);`,
}, {
	name: "syz", kind: modules, ordered: true,
	diq:        `module K = syz(M); report(basis(K));`,
	identities: `holds("they are relations", isZero(matrix(M)*matrix(K)));`,
}, {
	name: "modulo", kind: modules, ordered: true,
	diq:        `module K = modulo(M, J*N); report(basis(K));`,
	identities: `holds("M*K <= J*N", module(matrix(M)*matrix(K)) <= J*N);`,
}, {
	name: "module intersect", kind: modules, ordered: true,
	diq:        `module K = intersect(M, J*freemodule(nrows(M))); report(basis(K));`,
	identities: `holds("J*M <= K <= M, J*F", J*M <= K && K <= M && K <= J*freemodule(nrows(M)));`,
}, {
	name: "module quotient", kind: modules, ordered: true,
	diq:        `module K = quotient(M, J); ideal A = quotient(J*N, M); report(basis(K)); report(basis(A)); report(basis(diq(M, J)));`,
	identities: `holds("J*K <= M <= K", J*K <= M && M <= K); holds("A*M <= J*N", A*M <= J*N);`,
}, {
	name: "module sat", kind: modules, ordered: true,
	diq:        `list S = sat_with_exp(M, J); report(basis(S[1]) + " | " + string(S[2]));`,
	identities: `holds("it is saturated", quotient(S[1], J) == S[1]); holds("J^k takes it into M", J^S[2]*S[1] <= M);`,
}, {
	name: "prune", kind: modules, ordered: true,
	diq:      `module K = prune(M); report(fittingIdeals(K));`,
	singular: `report(fittingIdeals(M));`,
}, {
	name: "module primes", kind: modules, factors: true, without: notGlobal | quotientRing,
	diq: `list L = primdecGTZ(M); for (k = 1; k <= size(L); k++) { report(basis(L[k][2])); }`,
	identities: `module K = freemodule(nrows(M));
for (k = 1; k <= size(L); k++) {
  K = intersect(K, L[k][1]);
  holds("Q is P-primary", size(assPrimes(L[k][1])) == 1 && radical(Ann(L[k][1])) == L[k][2]);
  holds("P passes the test", assTest(M, L[k][2]));
  holds("M <= its localization <= Q", M <= localize(M, L[k][2]) && localize(M, L[k][2]) <= L[k][1]);
}
holds("the components intersect to M", K == M);`,
	// A prime of codimension c is associated just when it is minimal over the annihilator of Ext^c.
	singular: `list L; int j;
for (k = 0; k <= nvars(basering); k++) {
  L = minimalPrimes(annihilator(Ext_R(k, M)));
  for (j = 1; j <= size(L); j++) { if (dim(std(L[j])) == nvars(basering) - k) { report(basis(L[j])); } }
}`,
}, {
	name: "resolution", kind: resolutions, ordered: true,
	diq: `resolution R = mres(M, 3); report(fittingIdeals(R[1]));`,
	identities: `list L = R; holds("it ends by the length or in 0", size(L) >= 3 || size(syz(L[size(L)])) == 0 || size(L[size(L)]) == 0);
for (k = 1; k < size(L); k++) { if (size(L[k]) > 0) { holds("it is exact", syz(L[k]) == L[k+1]); } }`,
	singular: `report(fittingIdeals(M));`,
}, {
	name: "betti", kind: resolutions, counts: true, ordered: true, graded: true, without: mixed,
	diq: `intmat B = betti(mres(prune(M), 4)); report(totals(B));
if (attrib(basering, "global")) { report(entries(B)); }`,
	identities: `list L = mres(prune(M), 4);
if (size(prune(M)) > 0) {
  holds("the maps have those numbers", totals(betti(L)) == totals(B));
  for (k = 1; k <= size(L); k++) { if (size(L[k]) == 0) { break; } holds("it is minimal", size(jet(L[k], 0)) == 0); }
}`,
}, {
	// This table comes from ranks, with no maps built.
	name: "res", kind: resolutions, counts: true, ordered: true, graded: true, without: notGlobal | quotientRing,
	diq:      `intmat B = betti(res(prune(M), 0)); report(totals(B)); report(entries(B));`,
	singular: `intmat B = betti(mres(prune(M), 0)); report(totals(B)); report(entries(B));`,
}, {
	name: "Ext", kind: resolutions, ordered: true,
	diq: `for (k = 0; k <= 2; k++) { report(string(k) + " | " + basis(annihilator(Ext_R(k, M)))); }`,
}, {
	name: "Tor", kind: resolutions, ordered: true,
	diq:        `ideal A = annihilator(Tor(1, M, module(J))); report("Tor | " + basis(A)); report("Hom | " + basis(annihilator(Hom(M, module(J)))));`,
	identities: `holds("Tor is symmetric", A == annihilator(Tor(1, module(J), M)));`,
}}
