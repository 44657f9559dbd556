package presented

import (
	"fmt"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// The equation for x is x^5*(x+1)^2*(x^2+x+a), whose last factor has no root in GF(4).
func TestRationalPointsKeepTheirMultiplicities(t *testing.T) {
	run := task.Background()
	r := NewRing(fieldpoly.NewRing(field.Galois(2, 2, "a"), 2, monomial.Lex(0, 2), []string{"x", "y"}))
	I := New(r, r.DownAll(run, r.Up, polytest.List(r.Up, "x^9+x^8+x^7*a+x^7+x^6+x^5*a, y^2+x^2"))...)
	got := fieldpoly.Each(I.RationalPoints(run), func(p RationalPoint) string { return fmt.Sprint(r.Show(p.Coordinates...), " ", p.Multiplicity) })
	if want := "[0, 0 10 1, 1 4]"; fmt.Sprint(got) != want {
		t.Errorf("got %v, want %s", got, want)
	}
}
