package main

import (
	"errors"
	"io"
	"strings"
	"testing"
	"time"

	"diq/internal/dev/harness"
)

// digest reads bases with | between them and commas between their elements.
func digest(t *testing.T, char int, bases string) *answer {
	t.Helper()
	a := newAnswer(problem{char: char, vars: []string{"x", "y1"}, params: []string{"s", "t"}})
	for basis := range strings.SplitSeq(bases, "|") {
		for poly := range strings.SplitSeq(basis, ",") {
			if err := a.add([]byte(poly)); err != nil {
				t.Fatal(err)
			}
		}
		a.endBasis()
	}
	return a
}

func TestAnswersAgreeUpToOrderAndScale(t *testing.T) {
	for _, c := range []struct {
		char int
		a, b string
		same bool
	}{
		{0, "4*x^2-3*y1,y1^3+1", "-y1^3-1,x^2-3/4*y1^1", true},
		{0, "100000000000000000000000*x+1", "x+1/100000000000000000000000", true},
		{0, "x,y1|x+1", "x+1|y1,x", true},
		{32003, "x-1", "2*x+32001", true},
		{0, "(s+1)*x+(-1/2*t^2)*y1+(t)", "x+(-t^2)/(2*s+2)*y1+(t)/(s+1)", true},
		{0, "(s)*x+1", "(t)*x+1", false},
		{0, "x-1", "x+32002", false},
		{0, "x^2-3*y1", "x^2+3*y1", false},
		{0, "x^2", "x^3", false},
		{0, "x,y1|x+1", "x|y1,x+1", false},
		{0, "x,y1", "x", false},
	} {
		if got := digest(t, c.char, c.a).agrees(digest(t, c.char, c.b)); got != c.same {
			t.Errorf("%s and %s modulo %d: agree is %v", c.a, c.b, c.char, got)
		}
	}
}

func TestUnreadableAnswersAreErrors(t *testing.T) {
	for _, text := range []string{"x+q", "x*", "(x+1", "x+1)", "x/y", "x + 1"} {
		if newAnswer(space).add([]byte(text)) == nil {
			t.Errorf("%q was read", text)
		}
	}
}

func TestIntegersAndLocalBases(t *testing.T) {
	read := func(lines ...string) *answer {
		w := &watch{answer: newAnswer(problem{vars: space.vars, ordering: "ds"})}
		for _, line := range lines {
			w.read([]byte(line))
		}
		return w.answer
	}
	if n := read("@number 12"); !n.agrees(read("@number 12")) || n.agrees(read("@number 13")) {
		t.Error("integers are not compared")
	}
	if G := read("@poly x+y^2", "@ideal"); !G.agrees(read("@poly 2*x+z^3", "@ideal")) || G.agrees(read("@poly y+x^2", "@ideal")) {
		t.Error("local bases are not compared by their leading monomials")
	}
}

func TestLeadingIdealFromMsolve(t *testing.T) {
	w := &watch{answer: newAnswer(problem{char: 32003, vars: []string{"x", "y1"}}), bare: true}
	for _, line := range []string{"#Leading ideal data", "#---", "[y1^1,", "x^2]:"} {
		w.read([]byte(line))
	}
	if w.end.IsZero() || !w.answer.agrees(digest(t, 32003, "y1+5,x^2-x")) || w.answer.agrees(digest(t, 32003, "y1+5,x^3-x")) {
		t.Errorf("got %+v", w.answer)
	}
}

// The numbers of solutions and the dimensions are those in the literature.
func TestClassicSystems(t *testing.T) {
	binary, err := harness.Build(t.Context(), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	for want, p := range map[string]problem{
		"0 70": cyclic(5), "0 16": katsura(5), "0 32": eco(7), "0 73": noon(4), "0 36": reimer(4),
		"6 2": adjacentMinors(3, 3), "3 24": permanents(3, 3),
	} {
		script := singularScript(request{problem: p}, "std(%s)", "") + `string(dim(answer)) + " " + string(mult(answer));`
		var got string
		if _, err := harness.Diq(binary, script).Run(t.Context(), func(line []byte, _ int) { got = string(line) }); err != nil || got != want {
			t.Errorf("%s has dimension and degree %q, want %q (%v)", p.name, got, want, err)
		}
	}
}

func TestTableCountsAStoppedPeerAsItsTimeAndShowsFaults(t *testing.T) {
	right, other := digest(t, 0, "x"), digest(t, 0, "y1")
	s := sheet{
		table:   table{subject: diq, rows: []problem{{name: "a"}, {name: "b"}}},
		systems: []system{diq, singular, macaulay2},
		results: [][]result{
			{{time: time.Second, answer: right}, {time: 8 * time.Second, stopped: true}, {err: errors.New("crash")}},
			{{time: time.Second, answer: right}, {time: 4 * time.Second, answer: right}, {time: 2 * time.Second, answer: other}},
		},
	}
	for _, want := range []string{
		"| `a` | 1.00 | >8.00 | failed | – | – | >8.00 |", "| 2.00 | 0.00100 kB | **answers differ** |",
		"| best peer | 2 | 1 | 4.00 | 2.00 | 8.00 |",
	} {
		if !strings.Contains(s.markdown(), want) {
			t.Errorf("no %q in%s", want, s.markdown())
		}
	}
	if faults := s.faults(io.Discard); len(faults) != 1 {
		t.Errorf("the faults are %v", faults)
	}
}

func TestRunWithoutPeers(t *testing.T) {
	var out strings.Builder
	args := []string{"-tables", "paper,start-up", "-rows", `x\^100,|start`, "-peers", "none", "-repeat", "0"}
	if err := run(t.Context(), args, &out, io.Discard); err != nil {
		t.Fatal(err)
	}
	if text := out.String(); !strings.Contains(text, "same as 2") || !strings.Contains(text, "| `start-up` |") {
		t.Errorf("got\n%s", text)
	}
	if err := run(t.Context(), []string{"-tables", "papers"}, &out, io.Discard); err == nil {
		t.Error("an unknown table was accepted")
	}
}
