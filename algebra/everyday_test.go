package algebra

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"diq/algebra/internal/polytest"
	"diq/algebra/internal/rings/fieldpoly"
)

// sure returns v, and panics on an error that the test does not expect.
func sure[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// eachRing runs a property in several fields and orderings, with a source of random polynomials.
func eachRing(t *testing.T, property func(t *testing.T, r *Ring, draw func(n, degree int) []Poly)) {
	for _, p := range []uint64{0, 2, 32003} {
		for _, kind := range []Ordering{DegRevLex, Lex} {
			t.Run(fmt.Sprint(p, kind), func(t *testing.T) {
				r, random := sure(NewRing(p, []string{"x", "y", "z"}, Block{Kind: kind})), rand.New(rand.NewPCG(p, 1))
				for range 15 {
					property(t, r, func(n, degree int) []Poly {
						return fieldpoly.Each(make([]int, n), func(int) Poly {
							return r.wrap(fieldpoly.Plain(polytest.Random(r.ring.Up, random, 3, degree, 4, false)))
						})
					})
				}
			})
		}
	}
}

func combination(qs, gs []Poly) Poly {
	ctx, sum := context.Background(), gs[0].Ring().Zero()
	for i, q := range qs {
		sum = sure(sum.Add(ctx, sure(q.Mul(ctx, gs[i]))))
	}
	return sum
}

func TestDivisionAddsUp(t *testing.T) {
	eachRing(t, func(t *testing.T, r *Ring, draw func(n, degree int) []Poly) {
		f, divisors := draw(1, 5)[0], draw(3, 2)
		qs, rest, err := f.Divide(t.Context(), divisors...)
		if err != nil || !sure(combination(qs, divisors).Add(t.Context(), rest)).Equal(f) {
			t.Fatalf("%v by %v gave %v and %v (%v)", f, divisors, qs, rest, err)
		}
		for i := range rest.Len() {
			if r.ring.Mono(rest.poly, i).In(r.ring.Leads(fieldpoly.Nonzero(r.ownAll(divisors)))) {
				t.Fatalf("the remainder %v can be divided further by %v", rest, divisors)
			}
		}
	})
}

func TestLiftAndInterreduceKeepTheIdeal(t *testing.T) {
	eachRing(t, func(t *testing.T, r *Ring, draw func(n, degree int) []Poly) {
		gens := draw(3, 2)
		I := sure(r.Ideal(gens...))
		fs := append(sure(I.Std(t.Context())).Generators(), draw(1, 3)...)
		cofactors, rests, err := I.Lift(t.Context(), fs...)
		for j, rest := range sure(I.Reduce(t.Context(), fs...)) {
			if err != nil || !rest.Equal(rests[j]) || !sure(combination(cofactors[j], gens).Add(t.Context(), rest)).Equal(fs[j]) {
				t.Fatalf("%v times %v plus %v is not %v (%v)", cofactors, gens, rests, fs, err)
			}
		}
		if J := sure(I.Interreduce(t.Context())); !sure(J.Equal(t.Context(), I)) {
			t.Fatalf("%v became %v", I, J)
		}
	})
}

func TestParseReadsWhatIsPrinted(t *testing.T) {
	eachRing(t, func(t *testing.T, r *Ring, draw func(n, degree int) []Poly) {
		if f := draw(1, 4)[0].Monic(); !sure(r.Parse(f.String())).Equal(f) {
			t.Fatal(f)
		}
	})
	r := sure(NewRing(5, []string{"x"}))
	for _, text := range []string{"", "y", "x^-1", "x+", "1/5", "1/0", "(x+1)^2"} {
		if f, err := r.Parse(text); err == nil {
			t.Errorf("%q was read as %v", text, f)
		}
	}
}

func TestBadOrderings(t *testing.T) {
	for want, blocks := range map[string][]Block{
		"for 3 variables": {{Kind: Lex, Size: 1}, {Kind: DegLex, Size: 2}},
		"singular":        {{Kind: MatrixOrder, Weights: []int{1, 2, 2, 4}}},
		"square":          {{Kind: MatrixOrder, Weights: []int{1, 2, 2}}},
		"more weights":    {{Kind: Lex, Size: 1}, {Kind: ExtraWeight, Weights: []int{1, 1}}, {Kind: Lex}},
		"no ordering":     {{Kind: "zz"}},
	} {
		if _, err := NewRing(0, []string{"x", "y"}, blocks...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", blocks, err, want)
		}
	}
}
