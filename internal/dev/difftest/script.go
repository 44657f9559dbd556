package main

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// The lines of a script's output that count.
const (
	markCase     = "@case " // the case of this place in the script begins, and the one before is done
	markAnswer   = "@answer "
	markAnswered = "@answered " // the time that it took; the identities follow
	markFalse    = "@false "
)

// timed has a system measure itself: by the time that a line is read here, it may be far ahead.
func timed(text string) string {
	return fmt.Sprintf("system(\"--ticks-per-sec\", 1000); int started = timer;\n%s\n%q + string(timer - started) + \"ms\";\n", text, markAnswered)
}

func begin(place int) string { return fmt.Sprint(markCase, place) }

// inputs declares I and J, and for modules M and N. The constructor makes an ideal of generators.
func (c testCase) inputs(constructor string) string {
	if c.rank == 0 {
		return fmt.Sprintf("ideal I = %s;\nideal J = %s;\nint k;\n", c.I.text(constructor), c.J.text(constructor))
	}
	vectors := slices.Collect(slices.Chunk(c.I.pieces[0], c.rank))
	module := func(vectors []piece) string {
		return fmt.Sprintf("matrix(module(%s), %d, %d)", join(vectors, ", ", func(v piece) string { return "[" + join(v, ", ", product.String) + "]" }), c.rank, len(vectors))
	}
	return fmt.Sprintf("module M = %s;\nmodule N = %s;\nideal J = %s;\nint k;\n", module(vectors), module(vectors[len(vectors)/2:]), c.J.text("ideal"))
}

// rings declares target, which has no relations and in which answers are compared, and then the case's own ring.
func (c testCase) rings() string {
	text := "if (defined(target)) { kill target; }\n" + c.declare("target") + fmt.Sprintf("short = 0; ideal relations = %s; export target, relations;\n", single(c.relations).text("ideal"))
	if len(c.relations) > 0 {
		text += "qring r = std(relations); short = 0;\n"
	}
	return text
}

var (
	plainName    = regexp.MustCompile(`\b(std|quotient|sat_with_exp|diq|dsat)\(`)
	modularNames = map[string]string{
		"std(": "modStd(", "quotient(": "modQuotient(", "sat_with_exp(": "modSat(", "diq(": "modDiq(", "dsat(": "modDsat(",
	}
	mainCall = regexp.MustCompile(`\b(std|intersect|eliminate|quotient|sat_with_exp|diq|dsat|syz|modulo|` +
		`radical|hull|minAssGTZ|assPrimes|decomposition|ipd|assTest|localize|primaryComponent)\([IM](, J|, J\*N|, L\[k]|, var\(1\))?\)`)
)

// routed returns the operation's text by the case's route.
func (c testCase) routed() string {
	answer := c.op.diq
	if c.route == modular {
		answer = plainName.ReplaceAllStringFunc(answer, func(name string) string { return modularNames[name] })
	}
	if c.route == smallPrimes && c.char == 0 {
		answer = mainCall.ReplaceAllString(answer, "explain($0, 2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)")
	}
	if c.route == direct || c.route == probabilistic {
		answer = fmt.Sprintf("option(%v);\n%s\noption(no%[1]v);", c.route, answer)
	}
	return answer
}

// forDiq takes the case's route to the answer, and the plain one for the identities.
func (c testCase) forDiq() string {
	return timed(c.rings()+c.inputs("ideal")+c.routed()) + c.op.identities + "\n"
}

// standalone is a whole diq script for the case.
func (c testCase) standalone() string { return declare(diqHelpers, c.forDiq()) + c.forDiq() }

// forSingular works in dp and without a quotient where it can, which is quicker and safer.
func (c testCase) forSingular() string {
	text := c.rings() + c.inputs("ideal")
	if !c.op.ordered {
		text = c.rings() + ring{field: c.field, vars: c.vars, spare: c.spare, ordering: whole("dp", c.vars)}.declare("upstairs") + c.inputs("withRelations")
		if len(c.relations) > 0 {
			text += "I = withRelations(I); J = withRelations(J);\n" // a product has lost them
		}
	}
	if c.rank > 0 {
		text += `if (isZero(submat(matrix(M), nrows(M), 1..ncols(M))) || isZero(J)) { ERROR("Singular would lose the rank"); }` + "\n"
	}
	return timed(text + cmp.Or(c.op.singular, c.op.diq))
}

// procedures wraps each case in a procedure, so that its names are its own.
func procedures(cases []testCase, body func(testCase) string) string {
	var bodies, calls strings.Builder
	for i, c := range cases {
		fmt.Fprintf(&bodies, "proc case%d() {\n%s}\n", i, body(c))
		fmt.Fprintf(&calls, "%q; case%d();\n", begin(i), i)
	}
	return fmt.Sprintf("%v%v%q;\n", &bodies, &calls, begin(len(cases)))
}

func diqScript(cases []testCase) string {
	text := procedures(cases, testCase.forDiq)
	return declare(diqHelpers, text) + text
}

func singularScript(cases []testCase) string {
	const start = "LIB \"primdec.lib\"; LIB \"homolog.lib\"; LIB \"rootsmr.lib\"; option(redSB); option(redTail); option(noredefine);\n"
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
	var text strings.Builder
	for i, c := range cases {
		fmt.Fprintf(&text, "say %q;\n%ssay %q;\n", begin(i), c.forMacaulay2(), markAnswered)
	}
	return fmt.Sprintf("%s%vsay %q;\n", macaulay2Helpers, &text, begin(len(cases)))
}
