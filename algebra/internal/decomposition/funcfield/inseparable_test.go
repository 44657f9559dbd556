package funcfield

import (
	"testing"

	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/polytest"
)

// A variable that is inseparable over the chosen free variables must not hide a split or a nilpotent.
func TestInseparableOverFreeVariables(t *testing.T) {
	r := polytest.Ring(2, "x,y,u")
	for _, c := range []struct{ ideal, primes string }{
		{"x^2+u,y^2+u", "x+y,y^2+u"},
		{"x^4+u,y^2+u", "x^2+y,y^2+u"},
		{"x^4+x^2+u,y^4+y^2+u", "x+y,y^4+y^2+u; x+y+1,y^4+y^2+u"},
	} {
		work := idealtest.Seeded(1)
		if got, want := idealtest.Show(Over(work, idealtest.Parse(r, c.ideal), []int{2}).Primes(work)...), idealtest.Show(idealtest.ParseAll(r, c.primes)...); got != want {
			t.Errorf("%s has the primes %s, want %s", c.ideal, got, want)
		}
	}
}
