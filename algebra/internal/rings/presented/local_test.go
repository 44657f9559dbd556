package presented

import (
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

func TestMembershipByLeadingIdeals(t *testing.T) {
	ds := monomial.WeightedRevLex(0, []int64{-1, -1, -1})
	r, run := NewRing(fieldpoly.NewRing(field.New(0), 3, ds, []string{"x", "y", "z"})), task.Background()
	parse := func(text string) []Poly { return fieldpoly.Each(polytest.List(r.Up, text), fieldpoly.Plain) }
	I := New(r, parse("x+y^2-x*z-y^2*z")...)
	for text, want := range map[string]bool{"x+y^2": true, "x*y+y^3": true, "x": false, "x+y^2+z^9": false} {
		if f := parse(text)[0]; I.hasByLeads(run, f) != want || I.Has(run, f) != want {
			t.Errorf("that %s lies in I should be %t", text, want)
		}
	}
}

func TestOnlyUnitsLeaveTheGenerators(t *testing.T) {
	mixed := slices.Concat(monomial.DegRevLex(0, 1), monomial.WeightedRevLex(1, []int64{-1}))
	r, run := NewRing(fieldpoly.NewRing(field.New(0), 2, mixed, []string{"x", "y"})), task.Background()
	U := ideal.New(r.engine, polytest.List(r.engine, "x*y+x+y+1, x^2*y+x^2, y^2+x")...)
	if got, want := r.withoutUnits(run, U).Gens, polytest.List(r.engine, "x+1, x^2, y^2+x"); !slices.EqualFunc(got, want, poly.Poly.Equal) {
		t.Errorf("got %s", r.engine.Show(got...))
	}
}

// A point may suggest a cut that is too low.
func TestCutsOverParameters(t *testing.T) {
	ds := monomial.WeightedRevLex(0, []int64{-1, -1})
	r, run := NewRing(fieldpoly.NewRing(field.New(0, "s"), 2, ds, []string{"x", "y"})), task.Background()
	for _, text := range []string{"s*y+x^2, y^2", "x^3+s*x*y^2+y^5, x^2*y+s*y^4+x^4", "x*y+s*x^3, x^2"} {
		gens := r.DownAll(run, r.Up, polytest.List(r.Up, text))
		want := plainly(run, r, New(r, gens...).upstairs(run))
		if got := New(r, gens...).Basis(run); !slices.EqualFunc(got, want.Gens, Poly.Equal) {
			t.Errorf("the basis of %s is not %s", text, r.Show(got...))
		}
		for cut := range int64(8) {
			if got := New(r, gens...).basisBelow(run, 1+cut); !generates(run, got, want) {
				t.Errorf("below %d, the basis of %s is not %s", 1+cut, text, r.Show(got...))
			}
		}
	}
}
