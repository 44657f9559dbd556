package main

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"diq/internal/dev/harness"
)

func drawMany(t *testing.T, pattern string, n int) []testCase {
	t.Helper()
	ops, err := chooseOperations(pattern)
	if err != nil {
		t.Fatal(err)
	}
	cases := make([]testCase, n)
	for i := range cases {
		cases[i] = draw(1, i, ops, false)
	}
	return cases
}

func TestCasesAreRepeatableAndVaried(t *testing.T) {
	cases := drawMany(t, "", 1000)
	if !reflect.DeepEqual(cases, drawMany(t, "", 1000)) {
		t.Error("one seed gave two series")
	}
	script := diqScript(cases)
	for _, want := range []string{
		"= 0,", "= 2,", "= 3,", "= 32003,", "= 2147483647,", "),lp;", "),Dp;", "),wp(", "),(a(", "),M(", "),(lp(",
		"modQuotient(", "explain(sat_with_exp(I, J), 2,", "option(direct)", "option(probabilistic)", "I = intersect(", "ipd(", "factorize(",
		"minpoly = ", "(9,a)", "(32003,a)", "(0,a,b)", "explain(syz(M),", "qring r", "),ds;", ",ds(", "(c,", "syz(", "mres(", "solve(",
	} {
		if !strings.Contains(script, want) {
			t.Errorf("no case has %q", want)
		}
	}
}

func TestVerdicts(t *testing.T) {
	a, b := outcome{done: true, finished: true, answer: []string{"x"}}, outcome{done: true, answer: []string{"y"}}
	late, none := outcome{timedOut: true}, outcome{}
	unchecked := outcome{done: true, timedOut: true, answer: a.answer} // the identities took too long
	for _, c := range []struct {
		diq, singular, macaulay2 outcome
		want                     verdict
	}{
		{a, a, none, agrees},
		{a, late, a, agreesWithMacaulay2},
		{a, late, none, identitiesOnly},
		{a, b, a, singularWrong},
		{a, b, b, wrong},
		{a, b, late, wrong},
		{a, none, b, wrong},
		{late, a, none, slow},
		{late, late, none, tooHard},
		{none, a, none, broken},
		{outcome{done: true, answer: a.answer}, a, none, broken},
		{unchecked, a, none, answerOnly},
		{unchecked, b, none, wrong},
		{unchecked, late, none, tooHard},
		{outcome{done: true, answer: a.answer, falsehood: []string{"fact"}}, a, none, falseIdentity},
	} {
		if got := (finding{diq: c.diq, singular: c.singular, macaulay2: c.macaulay2}).decide(); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}

func TestShrinkingKeepsTheFaultAndNothingElse(t *testing.T) {
	judge := func(cases []testCase) []finding {
		findings := make([]finding, len(cases))
		for i, c := range cases {
			if findings[i].testCase = c; strings.Contains(c.I.text(""), "x^2") {
				findings[i].verdict = wrong
			}
		}
		return findings
	}
	failures := slices.DeleteFunc(judge(drawMany(t, "^(std|quotient)$", 40)), func(f finding) bool { return f.verdict != wrong })
	if len(failures) == 0 {
		t.Fatal("no case fails")
	}
	for _, f := range failures {
		small := shrinkWith(f, judge)
		if got := small.I.text("") + small.ordering.text + small.variables(); got != "(x^2)dpx" && got != "(x^2)dsx" {
			t.Errorf("case %d shrinks to %s", f.number, got)
		}
	}
}

// A case that stops diq or runs on must not take the rest of its batch with it.
func TestABatchGoesOnAfterAFault(t *testing.T) {
	cases := drawMany(t, "^std$", 4)
	cases[0].op = &operation{diq: `ERROR("on purpose");`}
	cases[1].op = &operation{diq: `while (1) {}`}
	cases[2].op = &operation{diq: `report("y,x | 2");`, identities: `holds("false", 0); holds("true", 1);`}
	cases[3].op = &operation{diq: `while (timer - started < 20) {}`}
	got := runAll(t.Context(), cases, time.Second, (&tester{binary: build(t), seed: 1, threads: 1}).diqJob)
	if got[0].done || !strings.Contains(got[0].chatter, "on purpose") || !got[1].timedOut || !got[3].done || got[3].time < 20*time.Millisecond {
		t.Errorf("got %+v", got)
	}
	if want := (outcome{done: true, finished: true, answer: []string{"x,y | 2"}, falsehood: []string{"false"}, time: got[2].time}); !reflect.DeepEqual(got[2], want) {
		t.Errorf("got %+v, want %+v", got[2], want)
	}
}

func TestAScriptThatSkipsACaseIsStopped(t *testing.T) {
	script := fmt.Sprintf("%q; %q; %q; %q; %q;", begin(0), begin(1), begin(3), markAnswer+"x", begin(4))
	got := runSome(t.Context(), harness.Diq(build(t), script), time.Minute)
	if len(got) != 2 || !got[0].finished || got[1].finished || got[1].timedOut || got[1].answer != nil {
		t.Errorf("got %+v", got)
	}
}

func TestACaseCountsInEachOfItsKinds(t *testing.T) {
	c := testCase{op: moduleOperations[0], ring: ring{field: extensions[0], vars: 2, ordering: block("dp", 0, 1, 2, nil).then(block("ds", 1, 2, 2, nil))}}
	got := tally{}
	got.add(finding{testCase: c, verdict: wrong, diq: outcome{time: time.Second}, singular: outcome{done: true}})
	one := counts{cases: 1, lagging: 1, verdicts: [verdicts]int{wrong: 1}}
	if want := (tally{"minpoly": one, "mixed": one, "modules": one, "combined": one, "module std()": one, everything: one}); !maps.Equal(got, want) {
		t.Errorf("got\n%v", got)
	}
}

func build(t *testing.T) string {
	t.Helper()
	binary, err := harness.Build(t.Context(), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	return binary
}
