package main

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"diq/internal/dev/harness"
)

type verdict int

const (
	agrees verdict = iota
	agreesWithMacaulay2
	answerOnly
	identitiesOnly
	singularWrong
	tooHard
	slow
	broken
	falseIdentity
	wrong
	verdicts
)

func (v verdict) failed() bool { return v >= slow }

func (v verdict) String() string {
	return [...]string{
		agrees:              "same as Singular",
		agreesWithMacaulay2: "same as Macaulay2, where Singular has no answer",
		answerOnly:          "same as a peer, but the identities ran past the limit",
		identitiesOnly:      "the identities hold, and no peer has an answer",
		singularWrong:       "Singular is wrong: Macaulay2 has diq's answer",
		tooHard:             "past the limit, and too hard for Singular or by the direct route",
		slow:                "past the limit, though Singular is quick",
		broken:              "diq stops with an error",
		falseIdentity:       "an identity does not hold",
		wrong:               "a peer has another answer, and none has diq's",
	}[v]
}

// A finding is a case with what became of it.
type finding struct {
	testCase
	diq, singular, macaulay2 outcome
	verdict                  verdict
}

func (f finding) title() string {
	return fmt.Sprintf("case %d, %s (%s; %v)", f.number, f.op.name, strings.Join(f.kinds().names(), ", "), f.route)
}

// lags reports whether diq chose its own route, and took over 0.1 s and ten times as long as Singular.
func (f finding) lags() bool {
	return f.singular.done && f.route != direct && f.route != smallPrimes && f.diq.time > max(10*f.singular.time, time.Second/10)
}

// trivial reports whether diq's answer is so bare that a fault would hardly show: no line
// has a variable, as with 0 and the whole ring, or no count is above 1.
func (f finding) trivial() bool {
	telling := strings.Join(variableNames[:], "")
	if f.op.counts {
		telling = "23456789"
	}
	return f.diq.done && !strings.ContainsAny(strings.Join(f.diq.answer, ""), telling)
}

// String returns a script that shows the finding, with the evidence as comments.
func (f finding) String() string {
	var notes []string
	for i, o := range []outcome{f.diq, f.singular, f.macaulay2} {
		name := []string{"diq", "Singular", "Macaulay2"}[i]
		for _, line := range slices.Concat(o.answer, o.falsehood, strings.Split(o.chatter, "\n")) {
			if line != "" {
				notes = append(notes, fmt.Sprintf("// %s: %.300s\n", name, line))
			}
		}
	}
	return f.standalone() + strings.Join(notes, "")
}

func (f finding) decide() verdict {
	same := func(peer outcome) bool { return peer.done && slices.Equal(peer.answer, f.diq.answer) }
	switch {
	case len(f.diq.falsehood) > 0:
		return falseIdentity
	case !f.diq.finished && !f.diq.timedOut:
		return broken
	case !f.diq.done && f.singular.done && f.route != direct:
		return slow
	case !f.diq.done || f.diq.timedOut && !f.singular.done && !f.macaulay2.done:
		return tooHard
	case f.diq.timedOut && (same(f.singular) || same(f.macaulay2)):
		return answerOnly
	case same(f.singular):
		return agrees
	case same(f.macaulay2) && f.singular.done:
		return singularWrong
	case same(f.macaulay2):
		return agreesWithMacaulay2
	case f.singular.done || f.macaulay2.done:
		return wrong
	}
	return identitiesOnly
}

type tester struct {
	binary           string
	seed             uint64
	threads, shrinks int
	verbose          bool
	limit            time.Duration
	out              io.Writer
}

// judge runs the cases in diq and Singular, and those that are still open in Macaulay2.
func (t *tester) judge(ctx context.Context, cases []testCase) []finding {
	findings := make([]finding, len(cases))
	for i, o := range runAll(ctx, cases, t.limit, t.diqJob) {
		findings[i] = finding{testCase: cases[i], diq: o}
		findings[i].verdict = findings[i].decide()
	}
	t.consult(ctx, findings, singularJob, func(f *finding) *outcome {
		if f.verdict == broken {
			return nil
		}
		return &f.singular
	})
	if harness.Macaulay2("").Installed() {
		t.consult(ctx, findings, macaulay2Job, func(f *finding) *outcome {
			if f.verdict != wrong && f.verdict != identitiesOnly || f.kinds() != 0 || f.op.macaulay2 == "" {
				return nil
			}
			return &f.macaulay2
		})
	}
	if t.threads > 1 {
		t.retime(ctx, findings)
	}
	return findings
}

// retime runs each lagging case again on one thread, since a thread that waits for work uses the processor too.
func (t *tester) retime(ctx context.Context, findings []finding) {
	alone := *t
	alone.threads = 1
	for i, f := range findings {
		if f.lags() {
			if again := runAll(ctx, []testCase{f.testCase}, t.limit, alone.diqJob)[0]; again.done {
				findings[i].diq.time = min(f.diq.time, again.time)
			}
		}
	}
}

// consult asks a peer about each finding for which slot gives a place for the outcome.
func (t *tester) consult(ctx context.Context, findings []finding, job func([]testCase) harness.Job, slot func(*finding) *outcome) {
	var asked []*finding
	var cases []testCase
	for i := range findings {
		if f := &findings[i]; slot(f) != nil && (!f.op.factors || f.char < 1<<29 && f.kind != galois) {
			asked, cases = append(asked, f), append(cases, f.testCase)
		}
	}
	for i, o := range runAll(ctx, cases, t.limit/5, job) {
		*slot(asked[i]) = o
		asked[i].verdict = asked[i].decide()
	}
}

func (t *tester) diqJob(cases []testCase) harness.Job {
	return harness.Diq(t.binary, diqScript(cases), "--threads", strconv.Itoa(t.threads), "--seed", fmt.Sprint(t.seed))
}

func singularJob(cases []testCase) harness.Job  { return harness.Singular(singularScript(cases)) }
func macaulay2Job(cases []testCase) harness.Job { return harness.Macaulay2(macaulay2Script(cases)) }
