package main

import (
	"slices"
	"strings"
)

// A helper is a procedure that the operations' texts may call.
type helper struct{ name, text string }

// sharedHelpers are the same in diq and Singular.
var sharedHelpers = []helper{
	{"report", `(string line) { "` + markAnswer + `" + line; }`},
	{"annihilator", `(module M) { if (nrows(M) == 0) { return(ideal(1)); } return(quotient(M, freemodule(nrows(M)))); }`},
	{"fittingIdeals", `(module M) {
  string text;
  for (int n = nrows(M); n > nrows(M) - 3; n--) {
    if (n < 1) { text = text + "1"; } else {
      if (n > ncols(M)) { text = text + basis(ideal(0)); } else { text = text + basis(std(minor(matrix(M), n))); }
    }
    text = text + " | ";
  }
  return(text);
}`},
	// totals and entries give the first four columns of a Betti table.
	{"totals", `(intmat B) {
  intvec v = 0, 0, 0, 0; int j;
  for (int k = 1; k <= nrows(B); k++) { for (j = 1; j <= ncols(B) && j <= 4; j++) { v[j] = v[j] + B[k, j]; } }
  return(string(v[1], " ", v[2], " ", v[3], " ", v[4]));
}`},
	{"entries", `(intmat B) {
  string text; int j;
  for (int k = 1; k <= nrows(B); k++) {
    for (j = 1; j <= ncols(B) && j <= 4; j++) { if (B[k, j] != 0) { text = text + string(k, ":", j, ":", B[k, j], " "); } }
  }
  return(text);
}`},
	// normalForm is the reduced basis with the relations. If the ordering is not global its leading
	// terms stand for it, and the identities see to the rest.
	{"normalForm", `(def K) {
  def here = basering; int n = nrows(module(K)); setring target;
  module B = imap(here, K); B = std(B + relations*freemodule(n));
  if (!attrib(basering, "global")) { B = std(lead(B)); }
  B = simplify(B, 3); string text; int j;
  for (int k = 1; k <= ncols(B); k++) {
    for (j = 1; j <= n; j++) { text = text + string(B[k][j]); if (j < n) { text = text + ";"; } }
    if (k < ncols(B)) { text = text + ","; }
  }
  return(text);
}`},
	{"isZero", `(matrix A) { return(size(reduce(ideal(A), std(ideal(0)))) == 0); }`},
	{"meet", `(list L) { ideal K = 1; for (int k = 1; k <= size(L); k++) { K = intersect(K, L[k]); } return(K); }`},
	// An embedded component is not unique, so it is left out of the answer.
	{"ifIsolated", `(ideal Q, ideal P, list primes) {
  int below; for (int k = 1; k <= size(primes); k++) { below = below + (size(reduce(primes[k], std(P))) == 0); }
  if (below > 1) { return("embedded"); }
  return(basis(Q));
}`},
}

var diqHelpers = append([]helper{
	// Where it can, it has no std: diq's results must be reduced bases already.
	{"basis", `(def K) {
  if (typeof(K) == "ideal" && size(ideal(basering)) == 0 && attrib(basering, "global")) { return(string(simplify(K, 1))); }
  return(normalForm(K));
}`},
	// vanishes allows a rounding error beside the sizes of the terms.
	{"vanishes", `(ideal I, list points) {
  poly f; poly t; number value; number scale; int i; int j; int v; list p;
  for (int k = 1; k <= size(points); k++) { p = points[k]; for (i = 1; i <= ncols(I); i++) {
    f = I[i]; value = 0; scale = 0;
    for (j = 1; j <= size(f); j++) {
      t = f[j]; for (v = 1; v <= size(p); v++) { t = subst(t, var(v), p[v]); }
      value = value + leadcoef(t); if (char(basering) == 0) { scale = scale + magnitude(leadcoef(t)); }
    }
    if (value != 0) { if (char(basering) > 0) { return(0); } if (magnitude(value)*10^50 > scale) { return(0); } }
  } }
  return(1);
}`},
	{"magnitude", `(number c) { return(max(repart(c), -repart(c)) + max(impart(c), -impart(c))); }`},
	{"distinct", `(list points) {
  int j; for (int k = 2; k <= size(points); k++) { for (j = 1; j < k; j++) { if (string(points[j]) == string(points[k])) { return(0); } } }
  return(1);
}`},
	{"holds", `(string fact, int truth) { if (!truth) { "` + markFalse + `" + fact; } }`},
	{"decomposition", `(ideal I) { return(primdecGTZ(I)); }`},
}, sharedHelpers...)

// singularHelpers include diq's own builtins, by their definitions.
var singularHelpers = append([]helper{
	{"basis", `(def K) { return(normalForm(K)); }`},
	{"withRelations", `(list #) { return(ideal(#[1..size(#)]) + imap(target, relations)); }`},
	// visible drops the entries whose last ideal has a unit of the case's ring.
	{"visible", `(list L) {
  def P = ideal(0); for (int k = size(L); k > 0; k--) {
    if (typeof(L[k]) == "list") { P = L[k][2]; } else { P = L[k]; }
    if (basis(P) == "1") { L = delete(L, k); }
  }
  return(L);
}`},
	{"sat_with_exp", `(def I, ideal J) {
  I = std(I); int k; def K = quotient(I, J);
  while (basis(K) != basis(I)) { I = std(K); K = quotient(I, J); k++; }
  return(list(I, k));
}`},
	{"powerModulo", `(poly f, int n, ideal G) {
  if (n == 1) { return(reduce(f, G)); }
  return(reduce(powerModulo(f, n div 2, G)^2*f^(n mod 2), G));
}`},
	{"diq", `(def I, ideal J) { return(quotient(I, quotient(I, J))); }`},
	{"dsat", `(ideal I, ideal J) { list S = sat_with_exp(I, J); S = sat_with_exp(I, S[1]); return(S[1]); }`},
	{"assTest", `(ideal I, ideal P) { return(size(reduce(diq(I, P), std(P))) == 0); }`},
	{"hull", `(ideal I) {
  if (size(I) == 0 || basis(I) == "1") { return(I); }
  if (attrib(target, "global")) { return(equidimMax(I)); }
  list L = decomposition(I); list top; int d = -1;
  for (int k = 1; k <= size(L); k++) {
    if (dim(std(L[k][2])) > d) { d = dim(std(L[k][2])); top = list(); }
    if (dim(std(L[k][2])) == d) { top = insert(top, L[k][1]); }
  }
  return(meet(top));
}`},
	{"minimalPrimes", `(ideal I) { if (dim(std(I)) < 0) { return(list()); } return(visible(minAssGTZ(I))); }`},
	{"decomposition", `(ideal I) {
  if (dim(std(I)) < 0) { return(list()); }
  if (char(basering) > 0 && char(basering) < 10) { return(visible(primdecSY(I))); } // GTZ may not stop there, or add primes
  return(visible(primdecGTZ(I)));
}`},
	{"assPrimes", `(ideal I) { list L = decomposition(I); for (int k = 1; k <= size(L); k++) { L[k] = L[k][2]; } return(L); }`},
	{"isPrimary", `(ideal I) { return(size(decomposition(I)) == 1); }`},
	{"isPrime", `(ideal I) { list L = assPrimes(I); if (size(L) != 1) { return(0); } return(basis(L[1]) == basis(I)); }`},
	{"localize", `(ideal I, ideal P) {
  list L = decomposition(I); ideal K = 1;
  for (int k = 1; k <= size(L); k++) { if (size(reduce(L[k][2], std(P))) == 0) { K = intersect(K, L[k][1]); } }
  return(K);
}`},
}, sharedHelpers...)

// declare writes the helpers that text calls, directly or not.
func declare(helpers []helper, text string) string {
	for i, h := range helpers {
		if strings.Contains(text, h.name+"(") {
			return "proc " + h.name + h.text + "\n" + declare(slices.Concat(helpers[:i], helpers[i+1:]), text+h.text)
		}
	}
	return ""
}
