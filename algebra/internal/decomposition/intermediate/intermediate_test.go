package intermediate

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// Each candidate reduces to the parts modulo 7, and only the first is right.
func TestFinalTestRefusesWrongLists(t *testing.T) {
	r := polytest.Ring(0, "z,x,y")
	for _, c := range []struct{ name, components, lists, refusal string }{
		{"all is right", "z,x; z,x^3,y; z,x^2+1", "y; z,x^3+x; z,x^3+x; 0; y,x,z; y,z,x^3; x^3+x", ""},
		{"J is not reduced", "z,x,y", "0; y,x+7*y,z; y,x,z", "a reduced basis"},
		{"Q is no basis", "z,x^2,x*y,y^2", "0; y,x,z; z,y^2,x*y,x^2+7", "a reduced basis"},
		{"a coefficient is wrong", "z,x^2+8", "y; z,x^2+1; z,x^2+1", "holds I"},
		{"two primes meet", "z,x^2-7*x", "y; x,z; z,x^2-7*x", "the radical of"},
		{"a prime loses a set", "z,x+7*y; z,y", "y; x+7*y,z; x+7*y,z; x; y,z; y,z", "all the primes"},
		{
			"three lines come to lie in a plane", "z,x; z,y; z-7*x,x-y",
			"y; z-7*x,x^2-x*y; z-7*x,x^2-x*y; x; z-7*y,x*y-y^2; z-7*y,x*y-y^2; 0; y,x,z; y,x,z^2; z", "associated",
		},
	} {
		var refusal string
		work := task.New(context.Background(), task.Options{Observer: func(e event.Event) {
			if test, ok := e.(event.Test); ok && !test.Passed {
				refusal = test.Name
			}
		}})
		var candidate modular.Candidate
		for list := range strings.SplitSeq(c.lists, ";") {
			candidate.Bases = append(candidate.Bases, poly.Nonzero(polytest.List(r, list)))
		}
		op := liftingOperation(work, idealtest.Meet(r, c.components), goal{})
		if passed := op.Passes(work, candidate, op.At(work, 7, f4.Mode{})); passed != (c.refusal == "") || !strings.Contains(refusal, c.refusal) {
			t.Errorf("%s: the answer is %t, after %q", c.name, passed, refusal)
		}
	}
}

func show(parts []Part) string {
	var texts []string
	for _, part := range parts {
		texts = append(texts, fmt.Sprint(part.U, " ", idealtest.Show(part.J)))
		if part.Q != part.J && idealtest.Show(part.Q) != idealtest.Show(part.J) {
			texts[len(texts)-1] += " | " + idealtest.Show(part.Q)
		}
	}
	return strings.Join(texts, "; ")
}

func paperParts(t *task.Task, I *ideal.Ideal) []Part { return lifted(t, t, I, goal{}) }

func TestPartsByIndependentSets(t *testing.T) {
	for _, p := range []uint64{0, 5, 32003} {
		r := polytest.Ring(p, "x,y,z")
		for _, c := range []struct{ components, want string }{
			{"x; y,z", "[1 2] x; [0] z, y"},
			{"x; x^2,y", "[1 2] x; [2] y, x | y, x^2"},
			{"y; x-y", "[0 2] x*y-y^2"},                        // the set that is chosen first is not needed
			{"x,y; y^2-2,z^2-y", "[2] y, x; [0] z^2-y, y^2-2"}, // z^4-2 is in no basis
			{"x; y; x-y", "[1 2] x^2-x*y; [0 2] x*y-y^2"},
			{"x^2; y; x-y", "[1 2] x^2-x*y | x^3-x^2*y; [0 2] x*y-y^2"},
			{"x-1; x^2,y,z", "[1 2] x-1; [] z, y, x | z, y, x^2"},
			{"x-1; x^2-2*x+1,y,z-1", "[1 2] x-1; [] z-1, y, x-1 | z-1, y, x^2-2*x+1"},
			{"x-y; x^2,y,z", "[1 2] x-y; [] z, y, x | z, y, x^2"},
			{"x; x^2,y; x-1,y^2", "[1 2] x; [2] y, x^2-x | y^2, x*y-y, x^3-x^2"},
		} {
			if got := show(paperParts(idealtest.Seeded(1), idealtest.Meet(r, c.components))); got != c.want {
				t.Errorf("%s modulo %d: got %s, want %s", c.components, p, got, c.want)
			}
		}
	}
}

// The fibres are taken where z is C.
func TestSpecialPoints(t *testing.T) {
	r, work := polytest.Ring(32003, "x,y,z"), idealtest.Seeded(1)
	zero := idealtest.Parse(r, "0")
	at := funcfield.FixedPoint(work, zero, zero, []int{2})
	z := r.Sub(r.Var(2), r.ScaleMod(r.One(), at.Values(work, r.Var(2))[0].Mod[0]))
	moved := func(text string) []poly.Poly {
		return poly.Each(polytest.List(r, text), func(f poly.Poly) poly.Poly { return r.Substitute(work, f, 2, z) })
	}
	for _, c := range []struct{ name, ideal, J, Q string }{
		{"the fibre of a prime is not reduced", "x^2-z,y", "x^2-z,y", "x^2-z,y"},
		{"the fibre has too few points", "x^4-2*x^2*z+z^2,y", "x^2-z,y", "x^4-2*x^2*z+z^2,y"},
		{"the fibre is infinite", "x^2*z,y", "x,y", "x^2,y"},
		{"the fibre needs too low a power", "x*y-x^2*z,x^3", "x,y", "x*y-x^2*z,y^2,x^2*y,x^3"},
	} {
		found := false
		for _, part := range paperParts(work, zero.Plus(moved(c.ideal)...)) {
			found = found || part.J.Equal(work, zero.Plus(moved(c.J)...)) && part.Q.Equal(work, zero.Plus(moved(c.Q)...))
		}
		if !found {
			t.Errorf("%s, and the part is wrong", c.name)
		}
	}
}

// Squarefree parts, saturations and powers with long coefficients all have to be replayed.
func TestOneWitnessIsEnough(t *testing.T) {
	r, work := polytest.Ring(0, "x,y,z"), idealtest.Seeded(1)
	fs := polytest.List(r, strings.ReplaceAll("x-C*z-1,y^2+C*y*z+7,C*z-5,z^3+C*z+1", "C", "123456789123456789"))
	f, g, h, k := fs[0], fs[1], fs[2], fs[3]
	replayed(t, ideal.New(r, r.Product(work, f, f, f, h), r.Product(work, f, f, g, h)), ideal.New(r, r.Mul(work, f, h)))
	replayed(t, ideal.New(r, r.Mul(work, f, f), g, r.Mul(work, k, k)), ideal.New(r, f, g, k))
}

// replayed checks the first part's radical, and that no prime but the witness has to do the work.
func replayed(t *testing.T, I, J *ideal.Ideal) {
	t.Helper()
	work := idealtest.Seeded(1)
	op, tape := liftingOperation(work, I, goal{}), new(trace.Tape)
	for _, list := range op.At(work, op.First, f4.Mode{Tape: tape}).Bases {
		if !tape.Holds(list) {
			t.Fatal("a result is not on the tape")
		}
	}
	run := task.New(context.Background(), task.Options{Observer: func(e event.Event) {
		if _, ok := e.(event.Dropped); ok {
			t.Error("a replay went astray")
		}
	}})
	if parts := paperParts(run, I); !parts[0].J.Equal(work, J) {
		t.Errorf("the parts are %s", show(parts))
	}
}

// Modulo 3 the parameter a is 0 on a component.
func TestAPrimeThatBindsAParameterIsRefused(t *testing.T) {
	r, work := polytest.Ring(0, "x,y,a"), task.Background()
	for _, components := range []string{"a*x-3", "a*x-3*y", "a*x-3*y; y,x-1"} {
		op := liftingOperation(work, idealtest.Meet(r, components), goal{parameters: 1})
		if image := op.At(work, 3, f4.Mode{}); len(image.Bases) > 0 || op.Passes(work, modular.Candidate{}, image) {
			t.Errorf("%s: modulo 3 it gives %v, or that passes", components, image)
		}
		op.First = 3
		if bases, _ := modular.Run(work, op); !r.Normalize(bases[1][0]).Equal(polytest.List(r, strings.Split(components, ";")[0])[0]) {
			t.Errorf("%s: the first J is %v", components, r.Show(bases[1]...))
		}
	}
}

// Both ways give the same sets and radicals, and the same components unless one is embedded.
func TestGroupedPrimesGiveTheSameParts(t *testing.T) {
	for _, p := range []uint64{0, 5, 32003} {
		r, work := polytest.Ring(p, "x,y,z"), idealtest.Seeded(1)
		for _, c := range []struct {
			components string
			parameters int
		}{
			{"x; y,z", 0}, {"y; x-y", 0}, {"x,y; y^2-2,z^2-y", 0}, {"x^2; y; x-y", 0}, {"x^2,y; x*z-1,y-z; z,y^3", 0},
			{"x-1; x^2,y,z", 0}, {"x^2-z; y; x*y-z", 1}, {"x-y^2,z^2-2; x-z,y", 0},
		} {
			I := idealtest.Meet(r, c.components)
			if got, want := show(grouped(work, I, c.parameters)), show(lifted(work, work, I, goal{parameters: c.parameters})); got != want || show(Decompose(work, I, c.parameters)) != want {
				t.Errorf("%s modulo %d: got %s, want %s", c.components, p, got, want)
			}
		}
	}
}

func TestGroupedPrimesIntersectToTheIdeal(t *testing.T) {
	idealtest.ForBuilt(t, func(t *testing.T, work *task.Task, b idealtest.Built) {
		I := b.Ideal.Graded(work)
		parts, others := grouped(work, I, 0), paperParts(work, I)
		if !slices.EqualFunc(parts, others, func(a, b Part) bool { return slices.Equal(a.U, b.U) && a.J.Equal(work, b.J) }) {
			t.Fatalf("got %s, want the radicals of %s", show(parts), show(others))
		}
		meet := ideal.Unit(work, I.Ring)
		for _, part := range parts {
			meet = meet.Intersect(work, part.Q)
		}
		if !meet.Equal(work, I) {
			t.Errorf("%s does not intersect to %s", show(parts), idealtest.Show(I))
		}
	})
}

// The fibre over the fixed point is a line, though y and z are dependent.
func TestAnInfiniteFibreShowsNoIndependence(t *testing.T) {
	r, work := polytest.Ring(32003, "w,x,y,z"), idealtest.Seeded(1)
	zero := idealtest.Parse(r, "0")
	values := funcfield.FixedPoint(work, zero, zero, []int{2, 3}).Values(work, r.Var(2), r.Var(3))
	y, z := r.Sub(r.Var(2), r.ScaleMod(r.One(), values[0].Mod[0])), r.Sub(r.Var(3), r.ScaleMod(r.One(), values[1].Mod[0]))
	if P := zero.Plus(r.Sub(r.Pow(work, r.Var(1), 2), y), r.Sub(r.Pow(work, r.Var(1), 3), z)); isIndependent(work, P, []int{2, 3}) {
		t.Error("the set passes")
	}
}

// Past the budget, no turn may end with the paper's choice of an embedded component.
func TestGivingUp(t *testing.T) {
	r, work := polytest.Ring(0, "x,y"), idealtest.Seeded(1)
	I := idealtest.Meet(r, "x; x^3,y; x^2+1")
	for budget, want := range map[int64]error{1: errCostly, shortBudget: nil} {
		if err := task.Try(func() { lifted(work, work, I, goal{spend: within(budget)}) }); !errors.Is(err, want) {
			t.Errorf("within %d: got %v, want %v", budget, err, want)
		}
	}
	if err := task.Try(func() { withoutEmbedded(work, I, 0) }); !errors.Is(err, errEmbedded) {
		t.Errorf("an embedded prime gives %v", err)
	}
}
