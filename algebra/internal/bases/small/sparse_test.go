package small

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// Weights that fit no grading may cost time, and nothing else.
func TestSparseBasesAreRightOrFail(t *testing.T) {
	run, done, failed := task.Background(), 0, 0
	for seed := range uint64(400) {
		random := rand.New(rand.NewPCG(seed, 4))
		n, p := 4+random.IntN(6), []uint64{0, 0, 0, 2, 32003, 1<<31 - 1, 1<<61 - 1}[random.IntN(7)]
		weights := make([]int64, n)
		for v := range weights {
			weights[v] = 1 + random.Int64N(50_000)
		}
		orders := []monomial.Order{monomial.DegRevLex(0, n), monomial.Lex(0, n), monomial.WeightedRevLex(0, weights)}
		r := polytest.Ring(p, strings.Repeat("x,", n-1)+"x").WithOrder(orders[seed%3])
		var gens []poly.Poly
		for range 2 + random.IntN(4) {
			gens = append(gens, r.Normalize(polytest.Random(r, random, 2+random.IntN(2), 2, 1<<(1+8*random.IntN(4)), seed%2 == 0)))
		}
		gens = poly.Nonzero(gens)
		want, ok := buchberger.Basis(run, r, gens, 20_000)
		if !ok {
			continue
		}
		o := Sparse{Reuse: 100}
		if seed%5 == 0 {
			o.Sugar, o.Finest = weights, weights
		}
		if got, ok := o.Basis(run, r, gens); !ok {
			failed++
		} else if done++; !slices.EqualFunc(got, want, poly.Poly.Equal) {
			t.Fatalf("seed %d: the basis of %v is %v", seed, r.Show(gens...), r.Show(got...))
		}
	}
	if done < 150 || failed < 10 {
		t.Errorf("%d runs ended, and %d gave up", done, failed)
	}
}

func TestSparseNoticesEachOverflow(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y,z"+strings.Repeat(",w", 41))
	r = r.WithOrder(monomial.Lex(0, r.N))
	for _, gens := range []string{
		"x-z^15, x^3",                        // an exponent
		"x-4294967297*z, x^2+y",              // a product
		"4294967297*x-z, x*z+4294967299*y^2", // the scale of a sum
	} {
		if _, ok := (Sparse{Reuse: 100}).Basis(run, r, polytest.List(r, gens)); ok {
			t.Errorf("the basis of %s fits", gens)
		}
	}
}
