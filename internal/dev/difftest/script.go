package main

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
)

// The lines of a script's output that count.
const (
	markCase   = "@case" // a case begins, and the one before is done
	markAnswer = "@answer "
	markFalse  = "@false "
)

// A helper is a procedure that the operations' texts may call.
type helper struct{ name, text string }

// sharedHelpers are the same in diq and Singular.
var sharedHelpers = []helper{
	{"report", `(string line) { "` + markAnswer + `" + line; }`},
	{"meet", `(list L) { ideal K = 1; for (int k = 1; k <= size(L); k++) { K = intersect(K, L[k]); } return(K); }`},
	// An embedded component is not unique, so it is left out of the answer.
	{"ifIsolated", `(ideal Q, ideal P, list primes) {
  int below; for (int k = 1; k <= size(primes); k++) { below = below + (size(reduce(primes[k], std(P))) == 0); }
  if (below > 1) { return("embedded"); }
  return(basis(Q));
}`},
}

var diqHelpers = append([]helper{
	// There is no std here: diq's results must be reduced bases already.
	{"basis", `(ideal K) { return(string(simplify(K, 1))); }`},
	{"holds", `(string fact, int truth) { if (!truth) { "` + markFalse + `" + fact; } }`},
	{"decomposition", `(ideal I) { return(primdecGTZ(I)); }`},
}, sharedHelpers...)

// singularHelpers include diq's own builtins, by their definitions.
var singularHelpers = append([]helper{
	{"basis", `(ideal K) {
  if (ordered) { return(string(simplify(std(K), 1))); }
  K = std(K); def here = basering; setring target; return(string(simplify(std(imap(here, K)), 1)));
}`},
	{"sat_with_exp", `(ideal I, ideal J) {
  I = std(I); int k; ideal K = quotient(I, J);
  while (size(reduce(K, I)) > 0) { I = std(K); K = quotient(I, J); k++; }
  return(list(I, k));
}`},
	{"diq", `(ideal I, ideal J) { return(quotient(I, quotient(I, J))); }`},
	{"dsat", `(ideal I, ideal J) { list S = sat_with_exp(I, J); S = sat_with_exp(I, S[1]); return(S[1]); }`},
	{"assTest", `(ideal I, ideal P) { return(size(reduce(diq(I, P), std(P))) == 0); }`},
	{"hull", `(ideal I) { if (size(I) == 0 || dim(std(I)) < 0) { return(I); } return(equidimMax(I)); }`},
	{"minimalPrimes", `(ideal I) { if (dim(std(I)) < 0) { return(list()); } return(minAssGTZ(I)); }`},
	{"decomposition", `(ideal I) {
  if (dim(std(I)) < 0) { return(list()); }
  if (char(basering) == 2 || char(basering) == 3) { return(primdecSY(I)); } // GTZ may not stop there
  return(primdecGTZ(I));
}`},
	{"assPrimes", `(ideal I) { list L = decomposition(I); for (int k = 1; k <= size(L); k++) { L[k] = L[k][2]; } return(L); }`},
	{"isPrimary", `(ideal I) { return(size(decomposition(I)) == 1); }`},
	{"isPrime", `(ideal I) { list L = assPrimes(I); if (size(L) != 1) { return(0); } return(size(reduce(L[1], std(I))) == 0); }`},
	{"localize", `(ideal I, ideal P) {
  list L = decomposition(I); ideal K = 1;
  for (int k = 1; k <= size(L); k++) { if (size(reduce(L[k][2], std(P))) == 0) { K = intersect(K, L[k][1]); } }
  return(K);
}`},
}, sharedHelpers...)

// declare writes the helpers that text calls.
func declare(helpers []helper, text string) string {
	var declarations strings.Builder
	for _, h := range helpers {
		if strings.Contains(text, h.name+"(") {
			declarations.WriteString("proc " + h.name + h.text + "\n")
		}
	}
	return declarations.String()
}

func (c testCase) ideals() string {
	return fmt.Sprintf("ideal I = %s;\nideal J = %s;\nint k;\n", c.I.text("ideal"), c.J.text("ideal"))
}

var (
	plainName    = regexp.MustCompile(`\b(std|quotient|sat_with_exp|diq|dsat)\(`)
	modularNames = map[string]string{
		"std(": "modStd(", "quotient(": "modQuotient(", "sat_with_exp(": "modSat(", "diq(": "modDiq(", "dsat(": "modDsat(",
	}
	callOnI = regexp.MustCompile(`\b(std|intersect|eliminate|quotient|sat_with_exp|diq|dsat|` +
		`radical|hull|minAssGTZ|assPrimes|decomposition|ipd|assTest|localize|primaryComponent)\(I(, J|, L\[k]|, var\(1\))?\)`)
	routeOptions = map[route]string{direct: "direct", probabilistic: "probabilistic"}
)

// forDiq takes the case's route to the answer, and the plain one for the identities.
func (c testCase) forDiq() string {
	answer := c.op.diq
	if c.route == modular {
		answer = plainName.ReplaceAllStringFunc(answer, func(name string) string { return modularNames[name] })
	}
	if c.route == smallPrimes && c.char == 0 {
		answer = callOnI.ReplaceAllString(answer, "explain($0, 2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)")
	}
	if option, ok := routeOptions[c.route]; ok {
		answer = fmt.Sprintf("option(%s);\n%s\noption(no%[1]s);", option, answer)
	}
	return fmt.Sprintf("ring r = %d,(%s),%s;\n%s%s\n%s\n", c.char, c.variables(), c.ordering.text, c.ideals(), answer, c.op.identities)
}

// standalone is a whole diq script for the case.
func (c testCase) standalone() string { return declare(diqHelpers, c.forDiq()) + c.forDiq() }

// forSingular works in dp where it can, which is quicker and safer, and changes to the
// case's ordering for printing.
func (c testCase) forSingular() string {
	text := fmt.Sprintf("ring target = %d,(%s),%s; short = 0; export target; ordered = 1;\n", c.char, c.variables(), c.ordering.text)
	if !c.op.ordered {
		text += fmt.Sprintf("ring r = %d,(%s),dp; ordered = 0;\n", c.char, c.variables())
	}
	return text + c.ideals() + cmp.Or(c.op.singular, c.op.diq) + "\n"
}

// procedures wraps each case in a procedure, so that its names are its own.
func procedures(cases []testCase, body func(testCase) string) string {
	var text strings.Builder
	for i, c := range cases {
		fmt.Fprintf(&text, "proc case%d() {\n%s}\n%q; case%[1]d();\n", i, body(c), markCase)
	}
	fmt.Fprintf(&text, "%q;\n", markCase)
	return text.String()
}

func diqScript(cases []testCase) string {
	text := procedures(cases, testCase.forDiq)
	return declare(diqHelpers, text) + text
}

func singularScript(cases []testCase) string {
	const start = "LIB \"primdec.lib\"; option(redSB); option(redTail); option(noredefine); int ordered;\n"
	return start + join(singularHelpers, "", func(h helper) string { return "proc " + h.name + h.text + "\n" }) +
		procedures(cases, testCase.forSingular)
}

// macaulay2Helpers declares with := the names that Macaulay2 has too.
const macaulay2Helpers = `
report = line -> say("` + markAnswer + `" | replace("[()]", "", line));
flag = truth -> if truth then "1" else "0";
generatedBy = gens -> ideal apply(toList sequence gens, f -> promote(f, R));
basis := K -> (
  G := flatten entries gens gb (map(T, R, gens T)) K;
  if #G == 0 then "0" else demark(",", apply(G, f -> toString(f * (leadCoefficient f)^-1))));
meet = L -> fold((A, B) -> intersect(A, B), ideal 1_R, L);
components := I -> if I == 1 then {} else if I == 0 then {I} else primaryDecomposition I;
primes = I -> if I == 1 then {} else if I == 0 then {I} else associatedPrimes I;
ifIsolated = (Q, P, L) -> if number(L, S -> isSubset(S, P)) > 1 then "embedded" else basis Q;
`

func (c testCase) forMacaulay2() string {
	field := "QQ"
	if c.char != 0 {
		field = fmt.Sprintf("(ZZ/%d)", c.char)
	}
	weights := join(c.ordering.rows, ", ", func(row []int) string { return "Weights => {" + list(row) + "}" })
	symbols := `getSymbol \ {"` + strings.Join(variableNames[:c.vars], `","`) + `"}`
	text := fmt.Sprintf("T = %s(monoid[%s, MonomialOrder => {%s}]); R = T;\n", field, symbols, weights)
	if !c.op.ordered {
		text += fmt.Sprintf("R = %s(monoid[%s]);\n", field, symbols)
	}
	return text + fmt.Sprintf("use R; I = %s; J = %s;\n%s\n", c.I.text("generatedBy"), c.J.text("generatedBy"), c.op.macaulay2)
}

func macaulay2Script(cases []testCase) string {
	mark := fmt.Sprintf("say %q;\n", markCase)
	return macaulay2Helpers + mark + join(cases, mark, testCase.forMacaulay2) + mark
}
