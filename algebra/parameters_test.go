package algebra_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"diq/algebra"
)

var parameterRings = []string{"0 s dp -", "0 s,t lp -", "2 s,t dp -", "3 s lp -", "32003 s,t Dp -", "0 s,t dp x*y-s*z"}

// The direct route works upstairs, and reduces in the field's own arithmetic.
func TestParametersAgainstUpstairs(t *testing.T) {
	forRings(t, parameterRings, 6, func(t *testing.T, r wide, random *rand.Rand) {
		gens, f := []algebra.Poly{r.random(random, 2), r.random(random, 2)}, ok(r.random(random, 2).Pow(r.ctx, 2))
		images := []algebra.Poly{r.Variable(1), r.random(random, 1), r.Variable(0)}
		results := func(o algebra.Options) string {
			ctx, I := algebra.WithOptions(r.ctx, o), ok(r.Ideal(gens...))
			S, k, err := ok(I.Pow(ctx, 2)).SaturateWithExponent(ctx, ok(r.Ideal(gens[0])))
			return fmt.Sprint(ok(I.Std(ctx)), ok(I.Reduce(ctx, f)), ok(I.Dim(ctx)), ok(I.Eliminate(ctx, 1)), S, k, err, ok(r.Preimage(ctx, images, I)))
		}
		if got, want := results(algebra.Options{Primes: []uint64{2, 3}}), results(algebra.Options{Route: algebra.Direct}); got != want {
			t.Errorf("%v and %s:\n got %s\nwant %s", gens, f, got, want)
		}
	})
}

// conditions returns I's basis, and the polynomials that are told with it.
func (r wide) conditions(I *algebra.Ideal) (basis *algebra.Ideal, told []algebra.Poly) {
	observe := func(e algebra.Event) {
		if found, is := e.(algebra.FoundEvent); is && strings.Contains(found.Name, "specializes") {
			told = r.ideal(found.Value.String()).Generators()
		}
	}
	basis = ok(I.Std(algebra.WithOptions(r.ctx, algebra.Options{Steps: true, Observer: observe})))
	return basis, told
}

func TestConditions(t *testing.T) {
	for _, c := range [][3]string{
		{"0 s,t dp -", "x+y, x+s*y", "[(s-1)]"}, // the basis itself shows nothing
		{"0 s,t dp -", "x^2+s*y, y^2+t", "[]"},
		{"0 s,t dp -", "x+1/(t)*y, y", "[(t)]"},
		{"0 s,t dp -", "1/(t)*x", "[(t)]"},
		{"0 s,t lp -", "x-s, x-t", "[(s-t)]"},
		{"0 s,t ds -", "s*x+x^2, y^2", "[(s)]"},
	} {
		r := newWide(c[0])
		if _, told := r.conditions(r.ideal(c[1])); fmt.Sprint(told) != c[2] {
			t.Errorf("%s in %s: got %s, want %s", c[1], c[0], told, c[2])
		}
	}
}

// At each point where no condition vanishes, the generators are defined and the basis becomes one of theirs.
func TestBasesSpecialize(t *testing.T) {
	visited := 0
	forRings(t, []string{"5 s,t dp -", "5 s,t lp -", "0 s,t dp -", "5 s,t ds -", "5 s,t dp,ds -"}, 8, func(t *testing.T, r wide, random *rand.Rand) {
		gens := []algebra.Poly{r.random(random, 2), r.random(random, 2), r.random(random, 2)}[random.IntN(2):]
		basis, told := r.conditions(ok(r.Ideal(gens...)))
		for i := range int64(25) {
			images := []algebra.Poly{r.Variable(0), r.Variable(1), r.Variable(2), ok(r.Term(big.NewRat(i%5-2, 1))), ok(r.Term(big.NewRat(i/5-2, 1)))}
			if slices.ContainsFunc(ok(r.Map(r.ctx, images, told...)), algebra.Poly.IsZero) {
				continue
			}
			there, special := ok(r.Ideal(ok(r.Map(r.ctx, images, gens...))...)), ok(r.Ideal(ok(r.Map(r.ctx, images, basis.Generators()...))...))
			leads := func(I *algebra.Ideal) (all [][]int) {
				for _, f := range I.Generators() {
					all = append(all, f.Exponents(0))
				}
				return all
			}
			if visited++; fmt.Sprint(leads(special)) != fmt.Sprint(leads(ok(there.Std(r.ctx)))) || !ok(there.Contains(r.ctx, special)) {
				t.Fatalf("the basis %s of %s, with the conditions %s, fails at %s", basis, gens, told, images[3:])
			}
		}
	})
	if visited < 300 {
		t.Errorf("the conditions leave only %d points", visited)
	}
}

// Small fields have many fibres that split, or are not reduced, though the ideal does neither.
func TestPrimesOverParameters(t *testing.T) {
	forRings(t, parameterRings, 4, func(t *testing.T, r wide, random *rand.Rand) {
		f := r.random(random, 1)
		gens := []algebra.Poly{ok(f.Mul(r.ctx, r.random(random, 1))), ok(r.poly("x^2-s").Mul(r.ctx, f)), r.poly("z^2-s*y^2")}[:2+random.IntN(2)]
		if random.IntN(2) == 0 {
			gens = []algebra.Poly{r.poly("x^2-s"), r.poly("y^2-s*z^2"), r.random(random, 1)}
		}
		results := func(o algebra.Options) string {
			ctx, I := algebra.WithOptions(r.ctx, o), ok(r.Ideal(gens...))
			return fmt.Sprint(ok(I.MinimalPrimes(ctx)), ok(I.Radical(ctx)), ok(I.IsPrime(ctx)), ok(I.PrimaryDecomposition(ctx)))
		}
		if got, want := results(algebra.Options{Seed: random.Uint64()}), results(algebra.Options{Steps: true}); got != want {
			t.Errorf("%v:\n got %s\nwant %s", gens, got, want)
		}
	})
}
