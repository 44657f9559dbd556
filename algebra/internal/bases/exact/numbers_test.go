package exact

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// The first primes depend on the field alone, so a denominator can hold one.
func TestDenominatorWithAStockedPrime(t *testing.T) {
	run := task.Background()
	r, _ := polytest.Rooted("x,y", monomial.DegRevLex(0, 2), "a^2+1")
	p := numberfield.Whole(r).Batch(run, rns.Top, 0, func(uint64) bool { return true }).Primes[3]
	fs := polytest.List(r, fmt.Sprintf("%d*x-a*y, %[1]d*x^2, a*x*y", p))
	if rests := NewReducer(run, r, fs[:1]).Remainders(run, fs[1:]); rests[0].IsZero() || !rests[0].Equal(rests[1]) {
		t.Errorf("the remainders are %v", r.Show(rests...))
	}
}

// The minimal polynomial alone makes these remainders long, or gives them denominators.
func TestRemaindersOverANumberField(t *testing.T) {
	run, long := task.Background(), new(big.Int).Exp(big.NewInt(7), big.NewInt(900), nil).String()
	for _, minimal := range []string{"a^2-N", "N*a^2-1", "5*a^3+N*a^2-2", "a^8+N*a^7+1", "3*a^9-2*a-2"} {
		r, m := polytest.Rooted("x,y", monomial.DegRevLex(0, 2), strings.ReplaceAll(minimal, "N", long))
		divisors, fs := polytest.List(r, "x-a*y, a*y^3+y^3-2"), polytest.List(r, "x^2, a*x^9+x^9-y, 3*a^9*x*y, x*y-a*y^2")
		plain := r.Wider(r.N, r.Order)
		monic := NewReducer(run, r, divisors[:1]).Remainders(run, fs)
		if want := NewReducer(run, plain, []poly.Poly{m, divisors[0]}).Remainders(run, fs); !slices.EqualFunc(monic, want, poly.Poly.Equal) {
			t.Errorf("the remainders with %s differ from those over Q", minimal)
		}
		d := NewReducer(run, r, divisors)
		if !d.ProductsVanish(run, fs, divisors) || d.ProductsVanish(run, fs, fs) {
			t.Errorf("with %s, the wrong products vanish", minimal)
		}
	}
}
