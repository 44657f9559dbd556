package main

import (
	"fmt"
	"runtime"
	"strconv"
	"strings"

	"diq/internal/dev/harness"
)

// The lines by which a script tells how far it is. The answer comes between the last
// two: each polynomial on a line, and a line markIdeal after each ideal of a list. An
// integer follows markNumber.
const (
	markStart  = "@start"
	markStop   = "@stop"
	markEnd    = "@end"
	markIdeal  = "@ideal"
	markPoly   = "@poly "
	markNumber = "@number "
)

// A request asks a system for one run.
type request struct {
	problem
	diq   string // the binary
	print bool   // the answer is wanted
}

// A system is a program with a way of using it.
type system struct {
	name string
	peer string // the name for -peers; empty for diq
	// job returns false if the system does not do such problems.
	job func(request) (harness.Job, bool)
	// started says that diq's time begins at a start mark, as Singular's does.
	started bool
}

var peerNames = []string{"singular", "moddiq", "macaulay2", "giac", "msolve"}

// calls gives the expression for each operation that a system does. %s are the arguments.
type calls map[operation]string

var (
	plainCalls = calls{
		basis: "std(%s)", quotient: "quotient(%s)", saturation: "sat(%s)", doubleQuotient: "diq(%s)",
		decomposition: "primdecGTZ(%s)", startUp: "",
	}
	diq        = diqSystem("diq", plainCalls)
	diqModular = diqSystem("diq, mod… names", calls{
		quotient: "modQuotient(%s)", saturation: "modSat(%s)[1]", doubleQuotient: "modDiq(%s)",
	})

	singular = singularSystem("Singular", "singular", calls{
		basis: "groebner(%s)", quotient: "quotient(%s)", saturation: "saturated(sat(%s))",
		doubleQuotient: "twice(%s)", startUp: "",
	})
	moddiq = singularSystem("moddiq.lib", "moddiq", calls{
		basis: "modStd(%s)", quotient: "modQuotient(%s)", saturation: "saturated(modSat(%s))",
		doubleQuotient: "modTwice(%s)",
	})
	modStd      = singularSystem("Singular modStd", "singular", calls{basis: "modStd(%s)"})
	singularGTZ = singularSystem("Singular GTZ", "singular", calls{decomposition: "primdecGTZ(%s)"})
	singularSY  = singularSystem("Singular SY", "singular", calls{decomposition: "primdecSY(%s)"})
	macaulay2   = system{name: "Macaulay2", peer: "macaulay2", job: macaulay2Job}
	giac        = system{name: "Giac", peer: "giac", job: giacJob}
	msolve      = system{name: "msolve", peer: "msolve", job: msolveJob}

	diqProbabilistic = system{name: "diq, probabilistic", job: func(r request) (harness.Job, bool) {
		r.probabilistic = true
		job, ok := diq.job(r)
		return job, ok && r.char == 0
	}}
	// The parts of an intermediate decomposition have no counterpart to be held against.
	diqIntermediate = system{name: "diq, ipd", job: func(r request) (harness.Job, bool) {
		r.print = false
		return diqSystem("", calls{decomposition: "ipd(%s)"}).job(r)
	}}
)

func diqSystem(name string, does calls, flags ...string) system {
	return system{name: name, job: func(r request) (harness.Job, bool) {
		call, ok := does[r.op]
		if r.op == startUp {
			return harness.Job{Args: []string{r.diq, "-e", "1;"}, File: "empty"}, ok
		}
		script := singularScript(r, call, "")
		if r.probabilistic {
			script = "option(probabilistic);\n" + script
		}
		return harness.Diq(r.diq, script, flags...), ok
	}}
}

func diqThreads(n int) system {
	if n == runtime.GOMAXPROCS(0) { // the default, so the other tables' runs serve
		return system{name: fmt.Sprint("diq --threads ", n), job: diq.job}
	}
	return diqSystem(fmt.Sprint("diq --threads ", n), plainCalls, "--threads", strconv.Itoa(n))
}

// afterStartUp leaves out of diq's time what a peer's lacks too. Reading the script still counts.
func afterStartUp(whole system) system {
	return system{name: whole.name + " after start-up", started: true, job: func(r request) (harness.Job, bool) {
		job, ok := whole.job(r)
		job.Args = []string{r.diq, "-e", fmt.Sprintf("%q;", markStart), "-e", fmt.Sprintf("< %q;", job.File)}
		return job, ok
	}}
}

func diqKernel(kernel string) system {
	return system{name: "diq, " + kernel, job: func(r request) (harness.Job, bool) {
		job, ok := diq.job(r)
		job.Env = []string{"DIQ_KERNEL=" + kernel}
		return job, ok
	}}
}

// singularPrelude is outside the timed part. sat returns a list or an ideal, by the version.
const singularPrelude = `LIB "primdec.lib"; LIB "moddiq.lib";
proc saturated(list #) { return(#[1]); }
proc twice(ideal I, ideal J) { I = std(I); return(quotient(I, quotient(I, J))); }
proc modTwice(ideal I, ideal J) { I = modStd(I); return(modQuotient(I, modQuotient(I, J))); }
`

// singularSystem runs the lines of setup, such as LIB commands, before the clock starts.
func singularSystem(name, peer string, does calls, setup ...string) system {
	return system{name: name, peer: peer, job: func(r request) (harness.Job, bool) {
		call, ok := does[r.op]
		if r.op == startUp {
			return harness.Singular(""), ok
		}
		prelude := singularPrelude + strings.Join(setup, "\n") + fmt.Sprintf("\nsetcores(%d);\n", runtime.NumCPU())
		script := singularScript(r, call, fmt.Sprintf("short = 0; option(redSB); %q;\n", markStart))
		return harness.Singular(prelude + script), ok && (r.char == 0 || !strings.HasPrefix(call, "mod"))
	}}
}

// singularScript is in the language that diq and Singular share.
func singularScript(r request, call, afterRing string) string {
	script := r.ring() + r.procs + afterRing + r.definitions("ideal %s = %s;") +
		fmt.Sprintf("def answer = "+call+";\n%q;\n", r.arguments(), markStop)
	if r.print {
		script += printing(r.problem)
	}
	return script + fmt.Sprintf("%q;\n", markEnd)
}

// printing prints the answer: an integer, an ideal, or the primes of a decomposition.
func printing(p problem) string {
	reduced := "std(G)"
	if p.minpoly != "" { // the digest does not know the relation, so it cannot scale
		reduced = "simplify(std(G), 1)"
	}
	script := fmt.Sprintf(`proc printBasis(ideal G) {
  G = %s;
  for (int i = 1; i <= size(G); i++) { %q + string(G[i]); }
  %q;
}
`, reduced, markPoly, markIdeal)
	if p.op == decomposition {
		return script + "for (int k = 1; k <= size(answer); k++) { printBasis(answer[k][2]); }\n"
	}
	return script + fmt.Sprintf(`if (typeof(answer) == "int") { %q + string(answer); } else { printBasis(answer); }`+"\n", markNumber)
}

func macaulay2Job(r request) (harness.Job, bool) {
	call, ok := calls{
		basis: "{ideal gens gb(%s)}", quotient: "{quotient(%s)}", saturation: "{saturate(%s)}",
		doubleQuotient: "{quotient(I, quotient(%s))}", decomposition: "primaryDecomposition(%s)",
	}[r.op]
	field, order, ideals := "QQ", "GRevLex", "answer"
	if r.char != 0 {
		field = fmt.Sprint("ZZ/", r.char)
	}
	if r.ordering == "lp" {
		order = "Lex"
	}
	if r.op == decomposition {
		ideals = "associatedPrimes I"
	}
	script := fmt.Sprintf("R = %s[%s, MonomialOrder => %s];\nsay %q;\n", field, strings.Join(r.vars, ","), order, markStart) +
		"gather = a -> if instance(a, Ideal) then a else ideal a;\n" + r.definitions("%s = gather(%s);") +
		fmt.Sprintf("answer = "+call+";\nsay %q;\n", r.arguments(), markStop)
	if r.print {
		script += fmt.Sprintf("for K in %s do (for f in flatten entries gens gb K do say(%q | toString f); say %q);\n",
			ideals, markPoly, markIdeal)
	}
	return harness.Macaulay2(script + fmt.Sprintf("say %q;\n", markEnd)), ok && r.plainRing()
}

// plainBasis reports whether p is the one kind of problem that Giac and msolve are given.
func plainBasis(p problem) bool {
	return p.op == basis && p.plainRing() && p.ordering == "" && p.generators() != nil
}

func giacJob(r request) (harness.Job, bool) {
	gens, element := "["+strings.Join(r.generators(), ",")+"]", "g"
	if r.char != 0 {
		gens, element = fmt.Sprint(gens, " % ", r.char), "g % 0"
	}
	script := fmt.Sprintf("threads:=%d:;\nproba_epsilon:=1e-7:;\nprint(%q):;\nG:=gbasis(%s,[%s],revlex):;\nprint(%q):;\n",
		runtime.NumCPU(), markStart, gens, strings.Join(r.vars, ","), markStop)
	if r.print {
		script += fmt.Sprintf("for g in G do print(%q+string(%s)); od:;\nprint(%q):;\n", markPoly, element, markIdeal)
	}
	script += fmt.Sprintf("print(%q):;\n", markEnd)
	return harness.Job{Args: []string{"giac", "job.giac"}, File: "job.giac", Script: script}, plainBasis(r.problem)
}

// msolveJob uses msolve's fastest settings. Modulo p they print the leading ideal alone.
func msolveJob(r request) (harness.Job, bool) {
	args := []string{"msolve", "-f", "job.ms", "-t", strconv.Itoa(runtime.NumCPU())}
	if r.char == 0 {
		args = append(args, "-g", "2")
	} else {
		args = append(args, "-l", "44", "-g", "1")
	}
	script := fmt.Sprintf("%s\n%d\n%s\n", strings.Join(r.vars, ","), r.char, strings.Join(r.generators(), ",\n"))
	return harness.Job{Args: args, File: "job.ms", Script: script}, plainBasis(r.problem)
}
