package exact

import (
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/checkpoint"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func TestSharesHoldOnlyWhatWasShown(t *testing.T) {
	dir := t.TempDir()
	r, _ := polytest.Rooted("x,y", monomial.DegRevLex(0, 2), "a^2+1")
	other, _ := polytest.Rooted("x,y", monomial.DegRevLex(0, 2), "a^2-1009")
	// vanish is a new process each time. It also tells whether a row had to be reduced.
	vanish := func(r *poly.Ring, divisors, fs string) (all, worked bool) {
		folder, err := checkpoint.Open(dir, func(err error) { t.Error(err) })
		if err != nil {
			t.Fatal(err)
		}
		folder.Patience = 0
		run := task.New(t.Context(), task.Options{Checkpoint: folder.Begin(), Threads: 1})
		d := NewReducer(run, r, polytest.List(r, divisors))
		return d.Vanish(run, polytest.List(r, fs)), len(d.prover.primes.list) > 0
	}
	const divisor, members = "x-a*y", "x-a*y, x^2+y^2"
	if all, worked := vanish(r, divisor, members); !all || !worked {
		t.Fatal("the first proof fails")
	}
	if all, worked := vanish(r, divisor, members); !all || worked {
		t.Error("a finished proof is not found")
	}
	for _, c := range []struct {
		what         string
		ring         *poly.Ring
		divisors, fs string
	}{
		{"another coefficient", r, divisor, "x-a*y, x^2+2*y^2"},
		{"another monomial", r, divisor, "x-a*y, x^2+x*y"},
		{"another field", other, divisor, members},
		{"a row that failed", r, divisor, "x-a*y, x^2+y^2, x^2+2*y^2"},
	} {
		for range 2 {
			if all, _ := vanish(c.ring, c.divisors, c.fs); all {
				t.Errorf("a share stands for %s", c.what)
			}
		}
	}
}
