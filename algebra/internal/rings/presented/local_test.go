package presented

import (
	"testing"

	"diq/algebra/internal/arith/monomial"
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
