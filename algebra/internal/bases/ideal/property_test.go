package ideal

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func newTask(o task.Options) *task.Task { return task.New(context.Background(), o) }

// operations holds each operation as a function of two ideals, with its result as text.
var operations = map[string]func(t *task.Task, I, J *Ideal) string{
	"std": func(t *task.Task, I, _ *Ideal) string { return text(I.Std(t)) },
	"reduce": func(t *task.Task, I, J *Ideal) string {
		return I.Ring.Show(I.Reduce(t, polytest.Products(I.Ring, J.Gens, J.Gens)...)...).String()
	},
	"extend":    func(t *task.Task, I, J *Ideal) string { return text(I.Extend(t, J.Gens...)) },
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

func TestHomogenizedBasis(t *testing.T) {
	for seed := range uint64(60) {
		r := polytest.Ring(0, "x,y,z").WithOrder(monomial.WeightedRevLex(0, []int64{1, 1 + int64(seed%3), 1}))
		I, J := randomPair(rand.New(rand.NewPCG(seed, 2)), r)
		sum := New(r, append(I, r.Add(J[0], r.Var(2)))...)
		if sum.IsZero() {
			continue
		}
		got := homogenizedBasis(task.Background(), r, generators(task.Background(), sum))
		if want := sum.Basis(newTask(task.Options{Route: task.Direct})); !slices.EqualFunc(got, want, poly.Poly.Equal) {
			t.Fatalf("seed %d: got %v, want %v", seed, r.Show(got...), r.Show(want...))
		}
	}
}

func TestCountedBasis(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y,z")
	for seed := range uint64(60) {
		I, J := randomPair(rand.New(rand.NewPCG(seed, 2)), r)
		sum := New(r, append(I, r.Add(J[0], r.Var(2)))...)
		if sum.IsZero() {
			continue
		}
		got := countedBasis(run, r, generators(run, sum))
		if want := sum.Basis(newTask(task.Options{Route: task.Direct})); !slices.EqualFunc(got, want, poly.Poly.Equal) {
			t.Fatalf("seed %d: got %v, want %v", seed, r.Show(got...), r.Show(want...))
		}
	}
}

// From a basis under another ordering, the degree falls many times on the way back to dp.
func TestSwellingDerivationGivesWay(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y,z")
	I := New(r, polytest.Products(r, polytest.List(r, "97*x^2*z-1-11*z+y*z^2, 65*x*z^2-29*x*z, x*y*z+3*y-23*x*z^2"),
		polytest.List(r, "32*y^2*z-5*y, 54*x^2*y+2*y*z^2+2*y, 12*z^3-z+64*x*y^2"))...)
	other := r.WithOrder(slices.Insert(monomial.DegRevLex(0, 3), 0, monomial.Weighted(0, []int64{2, 1, 0})))
	homogenised := false
	watched := newTask(task.Options{Observer: func(e event.Event) {
		phase, _ := e.(event.Phase)
		homogenised = homogenised || phase.Name == "basis of the homogenised generators"
	}})
	if again := New(r, r.ConvertAll(run, other, I.In(run, other).Basis(run))...); !again.Equal(watched, I) || !homogenised {
		t.Errorf("the same ideal: %t; by way of homogenising: %t", again.Equal(run, I), homogenised)
	}
}

func TestSumsAndPastedBasesUnderLex(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y,z").WithOrder(monomial.Lex(0, 3))
	gens, f := polytest.List(r, "7*x^2*y+y^2-5*z, 3*y^3+x*z-11, x*z^2+13*y*z-x"), polytest.Parse(r, "x*z^2+13*y*z-x")
	K := New(r, gens[:2]...).Std(newTask(task.Options{Route: task.Modular}))
	want := New(r, gens...).Std(run)
	if got := K.Plus(f).Plus(r.Neg(f)).Std(run); text(got) != text(want) {
		t.Errorf("the sum is %s", text(got))
	}
	pasted := append([]poly.Poly{r.Normalize(r.Add(want.Gens[1], want.Gens[0]))}, want.Gens...)
	if got, ok := hiddenBasis(run, r, pasted); !ok || text(New(r, got...)) != text(want) {
		t.Errorf("the pasted basis is recognised: %t", ok)
	}
	if _, ok := hiddenBasis(run, r, gens); ok {
		t.Error("the generators are no basis")
	}
}
