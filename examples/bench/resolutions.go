package main

import (
	"fmt"
	"strings"

	"diq/internal/dev/harness"
)

const (
	bettiTable operation = "betti"
	syzygies   operation = "syz"
)

// The prime of the graded rows. Macaulay2's fastest method needs one below 2^15.
const gradedPrime = 32003

func (p problem) resolved() problem { return p.apply("betti: "+p.name, bettiTable, p.I, "") }
func (p problem) related() problem  { return p.apply("syz: "+p.name, syzygies, p.I, "") }

func resolutionRowsModuloP() []problem {
	const p = gradedPrime
	return []problem{
		minors(3, 4, 6).modulo(p).resolved(), minors(3, 5, 5).modulo(p).resolved(),
		veronese(4, 2).modulo(p).resolved(), veronese(2, 5).modulo(p).resolved(),
		points(24, 10, p).resolved(), canonicalCurve(13, p).resolved(), gorenstein(10, p).resolved(),
		veronese(4, 3).modulo(p).related(), points(32, 12, p).related(),
	}
}

func resolutionRows() []problem {
	return []problem{
		minors(3, 4, 6).resolved(), minors(3, 5, 5).resolved(), veronese(4, 2).resolved(),
		points(11, 6, 0).resolved(), canonicalCurve(9, 0).resolved(),
		gorenstein(7, 0).resolved(), gorenstein(10, 0).resolved(),
		veronese(4, 3).related(), points(18, 9, 0).related(),
	}
}

var (
	diqResolving = system{name: "diq", job: func(r request) (harness.Job, bool) {
		script, ok := gradedScript(r, calls{bettiTable: "betti(mres(I,0))", syzygies: "syz(I)"}, "", "answer")
		return harness.Diq(r.diq, script), ok
	}}
	// The likely winners go first, so that more is pruned.
	resolvingPeers = []system{
		singularResolving("syz", calls{syzygies: "syz(I)"}),
		macaulay2Resolving("minimalBetti", calls{bettiTable: "minimalBetti I"}),
		singularResolving("fres", calls{bettiTable: "betti(fres(std(I),0))"}),
		singularResolving("mres", calls{bettiTable: "betti(mres(I,0))", syzygies: "mres(I,2)[2]"}),
		macaulay2Resolving("res", calls{bettiTable: "betti res I", syzygies: "(res(I, LengthLimit => 2)).dd_2"}),
		macaulay2Resolving("syz", calls{syzygies: "syz gens I"}),
	}
)

func singularResolving(name string, does calls) system {
	return system{name: "Singular " + name, peer: "singular", job: func(r request) (harness.Job, bool) {
		script, ok := gradedScript(r, does, fmt.Sprintf("%q;\n", markStart), "minbase(answer)")
		return harness.Singular(script), ok
	}}
}

// gradedScript prints a table's nonzero entries, or the number of minimal syzygies, given an expression for those.
func gradedScript(r request, does calls, afterRing, minimal string) (string, bool) {
	call, ok := does[r.op]
	script := r.ring() + afterRing + r.definitions("ideal %s = %s;") + fmt.Sprintf("def answer = %s;\n%q;\n", call, markStop)
	switch {
	case r.print && r.op == syzygies:
		script += fmt.Sprintf("%q + string(size(%s));\n", markNumber, minimal)
	case r.print:
		script += fmt.Sprintf(`string entries; int i, j;
for (i = 1; i <= ncols(answer); i++) { for (j = 1; j <= nrows(answer); j++) {
  if (answer[j,i] != 0) { entries = entries + string(i-1) + "," + string(i+j-2) + ":" + string(answer[j,i]) + ";"; }
} }
%q + entries;
`, markNumber)
	}
	return script + fmt.Sprintf("%q;\n", markEnd), ok
}

func macaulay2Resolving(name string, does calls) system {
	return system{name: "Macaulay2 " + name, peer: "macaulay2", job: func(r request) (harness.Job, bool) {
		call, ok := does[r.op]
		field, text := "QQ", `concatenate apply(sort pairs answer, (k, b) -> if b == 0 then "" else k#0 | "," | k#2 | ":" | b | ";")`
		if r.char != 0 {
			field = fmt.Sprint("ZZ/", r.char)
		}
		if r.op == syzygies {
			text = "toString numColumns answer"
		}
		script := fmt.Sprintf("R = %s[%s];\nsay %q;\nI = ideal(%s);\nanswer = %s;\nsay %q;\n",
			field, strings.Join(r.vars, ","), markStart, strings.Join(r.generators(), ", "), call, markStop)
		if r.print {
			script += fmt.Sprintf("say(%q | %s);\n", markNumber, text)
		}
		return harness.Macaulay2(script + fmt.Sprintf("say %q;\n", markEnd)), ok && (r.char != 0 || name != "minimalBetti")
	}}
}
