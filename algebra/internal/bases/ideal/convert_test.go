package ideal

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func TestWaysToABasisUnderLexAgree(t *testing.T) {
	run := task.Background()
	for seed := range uint64(60) {
		r := polytest.Ring([]uint64{0, 0, 32003}[seed%3], "x,y,z").WithOrder(monomial.Lex(0, 3))
		I, _ := randomPair(rand.New(rand.NewPCG(seed, 5)), r)
		gens := generators(run, New(r, I...))
		if len(gens) == 0 {
			continue
		}
		F, want := New(r, gens...).Graded(run).Basis(run), New(r, gens...).Basis(newTask(task.Options{Route: task.Direct}))
		for name, got := range map[string][]poly.Poly{
			"converted": solve(run, conversionOperation(run, r, F)),
			"afresh":    solve(run, newTwoWays(run, r, F, gens).afreshOperation()),
			"either":    newTwoWays(run, r, F, gens).basis(run),
		} {
			if !slices.EqualFunc(got, want, poly.Poly.Equal) {
				t.Fatalf("seed %d, %s: got %v, want %v", seed, name, r.Show(got...), r.Show(want...))
			}
		}
	}
}

// Modulo the prime, the two generators are the same.
func TestUnluckyGeneratorsAreNoWitness(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y,z").WithOrder(monomial.Lex(0, 3))
	I := New(r, polytest.List(r, fmt.Sprintf("x-z^2, x-z^2+%d*y", witnessPrime))...)
	op := newTwoWays(run, r, I.Graded(run).Basis(run), I.Gens).afreshOperation()
	if witness := op.At(run, witnessPrime, f4.Mode{Tape: new(trace.Tape)}); len(witness.Bases[0]) != 2 {
		t.Errorf("the witness is %v", witness)
	}
}

func TestRivalsNeverHideAFailure(t *testing.T) {
	run, broken := task.Background(), errors.New("broken")
	endless := func(t *task.Task) {
		for {
			t.Check()
		}
	}
	if !overtakes(run, func(*task.Task) bool { return true }, 1, endless) {
		t.Error("a rival that ends has lost")
	}
	for _, rival := range []func(*task.Task) bool{
		func(*task.Task) bool { return false },
		func(t *task.Task) bool { endless(t); return true },
	} {
		if !task.Catch(broken, func() { overtakes(run, rival, 0.1, func(*task.Task) { task.Fail(broken) }) }) {
			t.Error("the failure is lost")
		}
	}
}
