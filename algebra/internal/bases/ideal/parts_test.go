package ideal

import (
	"fmt"
	"testing"

	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func TestFinalTestOfAPrime(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y,z,w")
	gens, inverted := polytest.List(r, "y^2-3*x*z, 5*y*z-x*w"), polytest.List(r, "y")
	checkFinal(t, "saturated prime", primeOperation(r, gens, inverted, 2))
	checkFinal(t, "hypersurface", primeOperation(r, polytest.List(r, "x^2*w-3*y*w"), polytest.List(r, "w"), 3))
	// Modulo the witness prime this line is empty.
	line := polytest.List(r, fmt.Sprintf("x+y, x+%d*y+1, z", witnessPrime+1))
	op := primeOperation(r, line, nil, 1)
	if op.Passes(run, modular.Candidate{Bases: [][]poly.Poly{{r.One()}}}, op.At(run, witnessPrime, f4.Mode{})) {
		t.Error("the whole ring passes for a line")
	}
	// These are a basis only modulo the prime.
	almost := polytest.List(r, fmt.Sprintf("z^2-y*w, y*z-%d*x*w, y^2-x*z", witnessPrime+1))
	if op = primeOperation(r, almost, nil, 2); op.Passes(run, modular.Candidate{Bases: [][]poly.Poly{almost}}, op.At(run, witnessPrime, f4.Mode{})) {
		t.Error("what is no basis passes")
	}
}

func TestFinalTestOfParts(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y")
	I := New(r, polytest.List(r, "x^2-3*y-1, y^4-4*y^2-3*y^3+12*y")...)
	checkFinal(t, "parts", partsOperation(run, I, 1, polytest.List(r, "y-3, y^2-4, y")))
	for _, wrong := range []string{"y-3, y^2-4", "y^2-3*y, y^2-2*y", "y-1, y-5"} {
		if fs := polytest.List(r, wrong); I.Parts(run, 1, fs) != nil || I.Parts(run.Likely(), 1, fs) != nil {
			t.Errorf("%s splits the ideal", wrong)
		}
	}
	passes := func(I *Ideal, by string, parts ...string) bool {
		op, c := partsOperation(run, I, 1, polytest.List(r, by)), modular.Candidate{}
		for _, part := range parts {
			c.Bases = append(c.Bases, polytest.List(r, part))
		}
		return op.Passes(run, c, op.At(run, witnessPrime, f4.Mode{}))
	}
	if passes(New(r, polytest.List(r, "x, y^3-y")...), "y, y-1", "y,x", "y-1,x") {
		t.Error("a point is lost")
	}
	// The first part is a basis only modulo the prime, and over Q the whole ring.
	r = polytest.Ring(0, "x,y,z")
	J := New(r, polytest.List(r, "x^2-x, z^2-z, x*z-y")...)
	if !passes(J, "y, y-1", "y, z^2-z, x*z, x^2-x", "z-1, y-1, x-1") {
		t.Error("the right parts are refused")
	}
	if passes(J, "y, y-1", fmt.Sprintf("y+%d, z^2-z, x*z+%[1]d, x^2-x", witnessPrime), "z-1, y-1, x-1") {
		t.Error("what is no basis passes")
	}
}

func TestFinalTestOfAMeetOverAnIdeal(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y,z")
	basis := func(text string) []poly.Poly { return New(r, polytest.List(r, text)...).Basis(run) }
	checkFinal(t, "meet", meetOverOperation(r, basis("x^2-3*y, y*z^2-5*z^2"), [][]poly.Poly{basis("x^2-3*y, y-5"), basis("x^2-3*y, z")}))
}
