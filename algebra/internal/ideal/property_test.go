package ideal

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func newTask(o task.Options) *task.Task { return task.New(context.Background(), o) }

// operations holds each operation as a function of two ideals, with its result as text.
var operations = map[string]func(t *task.Task, I, J *Ideal) string{
	"std": func(t *task.Task, I, _ *Ideal) string { return text(I.Std(t)) },
	"reduce": func(t *task.Task, I, J *Ideal) string {
		return text(New(I.Ring, I.Reduce(t, J.Power(t, 2).Gens...)...))
	},
	"quotient":  func(t *task.Task, I, J *Ideal) string { return text(I.Quotient(t, J)) },
	"sat":       func(t *task.Task, I, J *Ideal) string { return text(I.Saturate(t, J)) },
	"diq":       func(t *task.Task, I, J *Ideal) string { return text(I.DoubleQuotient(t, J)) },
	"dsat":      func(t *task.Task, I, J *Ideal) string { return text(I.DoubleSaturate(t, J)) },
	"intersect": func(t *task.Task, I, J *Ideal) string { return text(I.Intersect(t, J)) },
	"eliminate": func(t *task.Task, I, _ *Ideal) string { return text(I.Eliminate(t, []int{0})) },
	"assTest":   func(t *task.Task, I, J *Ideal) string { return fmt.Sprint(I.Associated(t, J)) },
	"exponent": func(t *task.Task, I, J *Ideal) string {
		S, k := I.SaturateWithExponent(t, J)
		return fmt.Sprint(text(S), "; ", k)
	},
}

func text(I *Ideal) string { return I.Ring.Show(I.Gens...).String() }

// randomPair returns generators of I and J, where J is likely to hold a component of I.
func randomPair(random *rand.Rand, r *poly.Ring) (I, J []poly.Poly) {
	t, homogeneous := task.Background(), random.IntN(3) == 0
	size := []int64{1, 9, 1 << 40}[random.IntN(3)]
	draw := func(degree int) poly.Poly {
		return polytest.Random(r, random, 1+random.IntN(3), 1+random.IntN(degree), size, homogeneous)
	}
	for range 1 + random.IntN(2) {
		J = append(J, draw(2))
	}
	for range 1 + random.IntN(3) {
		f := draw(2)
		if random.IntN(3) > 0 {
			f = r.Mul(t, f, J[random.IntN(len(J))])
		}
		I = append(I, f)
	}
	return I, J
}

func TestRoutesAgree(t *testing.T) {
	orders := []monomial.Order{
		monomial.DegRevLex(0, 3), monomial.DegRevLex(0, 3), monomial.Lex(0, 3), monomial.WeightedRevLex(0, []int64{3, 1, 2}),
		slices.Concat(monomial.DegRevLex(0, 1), monomial.DegRevLex(1, 3)),
		{monomial.Weighted(0, []int64{1, 1, 0}), monomial.Weighted(0, []int64{0, -1, 1}), monomial.Weighted(0, []int64{0, 0, 1})},
	}
	for seed := range uint64(150) {
		random := rand.New(rand.NewPCG(seed, 1))
		p := []uint64{0, 0, 0, 0, 2, 3, 32003, 1<<31 - 1, 1<<61 - 1}[random.IntN(9)]
		r := polytest.Ring(p, "x,y,z").WithOrder(orders[random.IntN(len(orders))])
		I, J := randomPair(random, r)
		for name, op := range operations {
			want := op(newTask(task.Options{Route: task.Direct}), New(r, I...), New(r, J...))
			for _, o := range []task.Options{{}, {Route: task.Modular}, {Route: task.Modular, Probabilistic: true}, {Route: task.Modular, Primes: []uint64{2, 3, 5, 7}}} {
				o.Seed = seed + 1
				if got := op(newTask(o), New(r, I...), New(r, J...)); got != want {
					t.Fatalf("seed %d, %s of (%v) and (%v), p = %d, %+v:\n got %s\nwant %s", seed, name, r.Show(I...), r.Show(J...), p, o, got, want)
				}
			}
		}
	}
}
