package main

var solvingOperations = []*operation{{
	name: "solve", kind: solving, counts: true, weight: 3, without: manyVariables | notGlobal | parameter,
	diq: `if (dim(I) == 0) {
  def here = basering; int length = vdim(I); int reals; int points; int counted; string equations = string(I);
  if (char(basering) == 0 && npars(basering) == 0) { reals = nrRootsDeterm(I); }
  def S = solve(I, 60, 1, "nodisplay"); setring S;
  for (k = 1; k <= size(SOL); k++) { points = points + size(SOL[k][1]); counted = counted + size(SOL[k][1])*SOL[k][2]; }
  report(string(points) + " | " + string(reals));
  if (char(basering) == 0) { for (k = 1; k <= size(SOL); k++) { report(string(size(SOL[k][1])) + " of order " + string(SOL[k][2])); } }
}`,
	identities: `if (defined(S)) {
  holds("the multiplicities add up", counted == length || (char(basering) > 0 && counted < length));
  execute("ideal F = " + equations + ";");
  for (k = 1; k <= size(SOL); k++) { holds("each point is a zero", vanishes(F, SOL[k][1])); holds("none is repeated", distinct(SOL[k][1])); }
  if (char(basering) == 0 && npars(here) == 0) {
    setring here; def T = realSolve(I, "nodisplay"); setring T; holds("the real ones are counted", size(SOL) == reals);
  }
}`,
	singular: `I = std(I);
if (dim(I) == 0 && char(basering) == 0) {
  int reals; if (npars(basering) == 0) { reals = nrRootsDeterm(I); }
  report(string(vdim(std(radical(I)))) + " | " + string(reals));
  list L = primdecGTZ(I); intvec points = 0:vdim(I); int d;
  for (k = 1; k <= size(L); k++) { d = vdim(std(L[k][2])); points[vdim(std(L[k][1])) div d] = points[vdim(std(L[k][1])) div d] + d; }
  for (k = 1; k <= vdim(I); k++) { if (points[k] > 0) { report(string(points[k]) + " of order " + string(k)); } }
}
if (dim(I) == 0 && char(basering) > 0) {
  ideal K = I; for (k = 1; k <= nvars(basering); k++) { K = K + (powerModulo(var(k), size(basering), I) - var(k)); }
  report(string(vdim(std(K))) + " | 0");
}`,
}}
