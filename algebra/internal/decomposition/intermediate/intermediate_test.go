package intermediate

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

var plane = polytest.Ring(0, "x,y")

func lists(texts ...string) (all [][]poly.Poly) {
	for _, text := range texts {
		all = append(all, poly.Nonzero(polytest.List(plane, text)))
	}
	return all
}

func TestIntermediateRefusesWrongLists(t *testing.T) {
	work := idealtest.Seeded(1)
	I := idealtest.Parse(plane, "x^3*y+x*y,x^5+x^3").Std(work)
	if prove(work, I, 0, lists("y", "x^3+x", "0", "y,x")) == nil {
		t.Error("the right lists are refused")
	}
	for name, wrong := range map[string][][]poly.Poly{
		"a part is missing":         lists("y", "x^3+x"),
		"a prime is missing":        lists("y", "x", "0", "y,x"),
		"a prime is not over I":     lists("y", "x^4-x^3+x^2-x", "0", "y,x"),
		"a prime is not associated": lists("y", "x^3+x", "0", "x,y^2-y"),
		"a set is wrong":            lists("x", "x^3+x", "0", "y,x"),
		"a part is split":           lists("y", "x", "y", "x^2+1", "0", "y,x"),
		"a part is mixed":           lists("y", "x^2*y+y,x^3+x", "y", "x"),
		"a basis is not reduced":    lists("y", "x^3+x", "0", "y,x+y"),
	} {
		if prove(work, I, 0, wrong) != nil {
			t.Errorf("%s, and the lists pass", name)
		}
	}
}

// The line x = y has both independent sets, and each axis has one.
func TestEachPartHasJustThePrimesOfItsSet(t *testing.T) {
	work := idealtest.Seeded(1)
	op := liftingOperation(idealtest.Meet(plane, "x; y; x-y").Std(work), 0, new([]Part))
	for second, want := range map[string]bool{"x*y-y^2": true, "y": false, "x^2*y-x*y^2": false} {
		if op.Final(work, modular.Candidate{Bases: lists("y", "x^2-x*y", "x", second)}, modular.Image[struct{}]{}) != want {
			t.Errorf("for J(x) = %s the answer is not %t", second, want)
		}
	}
}

// The later tests take a list for a basis, and mean nothing if it is none.
func TestNoTestPassesWithoutABasis(t *testing.T) {
	I := idealtest.Parse(plane, "x^2-y").Std(task.Background())
	work := task.New(context.Background(), task.Options{Observer: func(e event.Event) {
		if test, ok := e.(event.Test); ok && test.Passed {
			t.Fatalf("passed: %s", test.Name)
		}
	}})
	if prove(work, I, 0, lists("y", "x*y-1,x^2-y")) != nil {
		t.Error("the lists pass")
	}
}

func TestGroupsByIndependentSets(t *testing.T) {
	r := polytest.Ring(5, "x,y,z")
	for _, c := range []struct{ primes, want string }{
		{"x; y,z", "[1 2] x; [0] z, y"},
		{"y; x-y", "[0 2] x*y-y^2"},                        // the set that is chosen first is not needed
		{"x,y; y^2-2,z^2-y", "[2] y, x; [0] z^2-y, y^2-2"}, // z^4-2 is in no basis
		{"x; y; x-y", "[1 2] x^2-x*y; [0 2] x*y-y^2"},
	} {
		var got []string
		for _, part := range group(idealtest.Seeded(1), idealtest.Meet(r, c.primes), 0) {
			got = append(got, fmt.Sprint(part.U, " ", idealtest.Show(part.J)))
		}
		if got := strings.Join(got, "; "); got != c.want {
			t.Errorf("%s: got %s, want %s", c.primes, got, c.want)
		}
	}
}
