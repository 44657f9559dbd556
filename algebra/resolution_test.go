package algebra_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra"
)

// form returns a sum of terms of one degree.
func (r wide) form(random *rand.Rand, variables, degree, terms int) algebra.Poly {
	f := r.Zero()
	for range terms {
		term := r.number(random)
		for range degree {
			term = ok(term.Mul(r.ctx, r.Variable(random.IntN(variables))))
		}
		f = ok(f.Add(r.ctx, term))
	}
	return f
}

// graded returns a module that is homogeneous if the unit vectors have these degrees.
func (r wide) graded(random *rand.Rand, variables, gens, terms int, degrees []int) *algebra.Module {
	vs := make([]algebra.Vector, gens)
	for i := range vs {
		degree := slices.Max(degrees) + 1 + random.IntN(2) + 1/len(degrees)*random.IntN(2) - random.IntN(8)/7
		for _, d := range degrees {
			vs[i] = append(vs[i], r.form(random, variables, degree-d, terms))
		}
	}
	return r.module(vs...)
}

// checkExact tests that the maps start from M, and that each one's image is the kernel of the one before.
func (r wide) checkExact(t *testing.T, M *algebra.Module, ds []*algebra.Module, complete bool) {
	t.Helper()
	zero, kernel := r.module(), M
	for i, d := range ds {
		if !r.same(d, kernel) {
			t.Fatalf("%v: map %d is %v, and the kernel %v", M, i, d, kernel)
		}
		for _, v := range d.Generators() {
			if i > 0 && (len(v) != ds[i-1].Len() || !ok(zero.Contains(r.ctx, r.module(r.combine(v, ds[i-1].Generators()))))) {
				t.Fatalf("%v: map %d does not compose to 0 with the one before", M, i)
			}
		}
		kernel = ok(d.Syzygies(r.ctx))
	}
	if complete && !r.same(kernel, zero) {
		t.Fatalf("%v: the last map has the kernel %v", M, kernel)
	}
}

func TestResolutionsAreExact(t *testing.T) {
	forRings(t, moduleRings, 3, func(t *testing.T, r wide, random *rand.Rand) {
		ideal := r.module(r.vector(random, 1), r.vector(random, 1), r.vector(random, 1))
		for _, M := range []*algebra.Module{ideal, r.module(r.vector(random, 2), r.vector(random, 2), r.vector(random, 2)), r.graded(random, 3, 3, 2, []int{0, 0})} {
			R := ok(M.Resolution(r.ctx, 5, nil))
			ds, given := ok(R.Maps(r.ctx, -1)), ok(R.WithGenerators().Maps(r.ctx, 3))
			r.checkExact(t, M, ds, len(ds) < 5)
			r.checkExact(t, M, given, len(given) < 3)
			if given[0].String() != M.String() {
				t.Errorf("the generators %v have become %v", M, given[0])
			}
		}
	})
}

// checkSeries tests that the alternating sums of the Betti numbers are the Hilbert numerator.
func checkSeries(t *testing.T, r wide, M *algebra.Module, degrees []int, table []map[int]int) {
	t.Helper()
	rest := map[int]int{}
	for d, c := range ok(M.HilbertNumerator(r.ctx, nil, degrees)) {
		rest[d] = int(c.Int64())
	}
	for i, column := range table {
		for d, b := range column {
			rest[d] -= b * (1 - i%2*2)
		}
	}
	if maps.DeleteFunc(rest, func(_, c int) bool { return c == 0 }); len(rest) > 0 {
		t.Errorf("%v: the Betti numbers %v miss the Hilbert series by %v", M, table, rest)
	}
}

func TestBettiNumbersGiveTheHilbertSeries(t *testing.T) {
	rings := []string{"0 - dp -", "2 - C,lp -", "32003 - dp,c -", "0 a:a^2-2 dp -", "32003 s dp -", "0 - ds -"}
	forRings(t, rings, 4, func(t *testing.T, r wide, random *rand.Rand) {
		for _, degrees := range [][]int{{0}, {1, 0}} {
			M := r.graded(random, 3, 4, 2, degrees)
			checkSeries(t, r, M, degrees, ok(ok(M.Resolution(r.ctx, 0, nil)).Betti(r.ctx, degrees)))
		}
	})
}

func (r wide) cyclic(text string) *algebra.Module {
	var vs []algebra.Vector
	for _, f := range r.ideal(text).Generators() {
		vs = append(vs, algebra.Vector{f})
	}
	return r.module(vs...)
}

func TestKnownBettiNumbers(t *testing.T) {
	for _, c := range []struct {
		ring, ideal string
		length      int
		weights     []int
		want        string
	}{
		{"0 - dp -", "x,y,z,x+y", 0, nil, "[map[0:1] map[1:3] map[2:3] map[3:1]]"},
		{"0 - dp -", "x,y,z", 2, nil, "[map[0:1] map[1:3] map[2:3]]"},
		{"0 - dp -", "0", 0, nil, "[map[0:1]]"},
		{"0 - dp -", "x,1", 0, nil, "[]"},
		{"7 - dp -", "x^2-y^3,z", 0, []int{3, 2, 1}, "[map[0:1] map[1:1 6:1] map[7:1]]"},
		{"0 - dp x*y-z^2", "x,y,z", 5, nil, "[map[0:1] map[1:3] map[2:4] map[3:4] map[4:4] map[5:4]]"},
		{"0 - ds -", "x+x^2,y-z^2,x*y", 0, nil, "[map[0:1] map[1:2] map[2:1]]"},
	} {
		r := newWide(c.ring)
		if got := fmt.Sprint(ok(ok(r.cyclic(c.ideal).Resolution(r.ctx, c.length, c.weights)).Betti(r.ctx, nil))); got != c.want {
			t.Errorf("%s in %s: got %s, want %s", c.ideal, c.ring, got, c.want)
		}
	}
}

func TestBettiRoutesAgree(t *testing.T) {
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 3))
		k := ok(algebra.NewField([]uint64{0, 2, 32003}[seed%3]))
		order := [][]algebra.Block{{{Kind: "dp"}}, {{Kind: "dp"}, {Kind: "c"}}, {{Kind: "C"}, {Kind: "Dp"}}, {{Kind: "ds"}}}[seed%4]
		r := wide{ok(k.Ring([]string{"x", "y", "z", "w"}, order...)), t.Context()}
		degrees := [][]int{{0}, {0}, {1, 0}}[random.IntN(3)]
		gens := r.graded(random, 4, 3+random.IntN(3)/len(degrees), 3-len(degrees), degrees).Generators()
		var weights []int
		if seed%5 == 0 { // x stands for its square
			weights, degrees = []int{1, 2, 2, 2}, []int{2 * degrees[0], 0}[:len(degrees)]
			for _, v := range gens {
				for i := range v {
					v[i] = ok(v[i].Substitute(r.ctx, 0, r.poly("x^2")))
				}
			}
		}
		table := func(o algebra.Options) []map[int]int {
			ctx := algebra.WithOptions(r.ctx, o)
			return ok(ok(r.module(gens...).Resolution(ctx, 0, weights)).Betti(ctx, degrees))
		}
		want := fmt.Sprint(table(algebra.Options{Route: algebra.Direct}))
		for _, o := range []algebra.Options{{Seed: seed + 1, Threads: 1}, {Primes: []uint64{2, 3}, Threads: 3}, {Probabilistic: true}} {
			if got := fmt.Sprint(table(o)); got != want {
				t.Errorf("seed %d, %v with %+v: got %s, want %s", seed, gens, o, got, want)
			}
		}
	}
}

func TestGradedSyzygiesAreMinimal(t *testing.T) {
	forRings(t, []string{"0 - dp -", "2 - C,lp -", "32003 - dp,c -"}, 8, func(t *testing.T, r wide, random *rand.Rand) {
		degrees := [][]int{{0}, {1, 0}}[random.IntN(2)]
		gens := r.graded(random, 3, 4, 2, degrees).Generators()
		M := r.module(append(gens, r.combine([]algebra.Poly{r.Variable(0)}, gens), algebra.Vector{})...)
		S, whole := ok(M.Syzygies(r.ctx)), ok(M.Modulo(r.ctx, r.module()))
		if !r.same(S, whole) || S.Len() != ok(whole.MinimalGenerators(r.ctx, nil)).Len() {
			t.Errorf("%v has the syzygies %v, not %v", M, whole, S)
		}
		R := ok(M.Resolution(r.ctx, 0, nil))
		r.checkExact(t, M, ok(R.Maps(r.ctx, -1)), true)
		r.checkExact(t, M, ok(R.WithGenerators().Maps(r.ctx, -1)), true)
	})
}

// With a linear generator one cofactor is a quotient, and without a fall of the degree the syzygies form no pairs.
func TestCofactorsOfABasis(t *testing.T) {
	forRings(t, []string{"0 - dp -", "2 - lp -", "32003 - dp -", "0 a:a^2-2 dp -"}, 3, func(t *testing.T, r wide, random *rand.Rand) {
		for _, degree := range []int{1, 2} {
			gens := []algebra.Vector{{r.form(random, 3, 2, 3)}, {ok(r.form(random, 3, degree, 3).Add(r.ctx, r.number(random)))}, r.vector(random, 1)}
			M := r.module(gens...)
			basis := ok(M.Std(r.ctx)).Generators()
			cofactors, _, _, err := M.Lift(r.ctx, basis...)
			for j, g := range basis {
				if err != nil || fmt.Sprint(r.combine(cofactors[j], gens)) != fmt.Sprint(g) {
					t.Fatalf("%v: the cofactors %v do not give %v (%v)", M, cofactors, g, err)
				}
			}
		}
	})
}
