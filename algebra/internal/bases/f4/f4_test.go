package f4

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func basisOf(r *poly.Ring, gens []poly.Poly, threads int, mode Mode, hilbert bool) []poly.Poly {
	p := Problem{Mode: mode, Ring: r, Gens: trace.Untraced(poly.Nonzero(gens))}
	if hilbert {
		p.Excess = RegularExcess(r, p.Gens)
	}
	return trace.Plain(Basis(task.New(context.Background(), task.Options{Threads: threads, Seed: 1}), p).Basis)
}

func TestAgainstBuchberger(t *testing.T) {
	for seed := range uint64(120) {
		random := rand.New(rand.NewPCG(seed, 6))
		r := polytest.Ring([]uint64{2, 3, 32003, 1<<31 - 1, 1<<63 - 25}[seed%5], "a,b,c,d")
		gens := make([]poly.Poly, 1+random.IntN(5))
		for i := range gens {
			gens[i] = polytest.Random(r, random, 2+random.IntN(4), 2+random.IntN(2), 50, seed%2 == 0)
		}
		want, _ := buchberger.Basis(task.Background(), r, gens, buchberger.Unlimited)
		if !slices.EqualFunc(basisOf(r, gens, 2, Mode{}, true), want, poly.Poly.Equal) {
			t.Fatalf("seed %d: wrong basis of %v modulo %d", seed, r.Show(gens...), r.P)
		}
	}
}

// Matrices this large have bundles, several stages, random combinations and parallel waves.
func TestShortcutsChangeNothing(t *testing.T) {
	for _, p := range []uint64{2, 1073741827, 1<<31 - 1} {
		r, random := polytest.Ring(p, "a,b,c,d,e,f,g,h"), rand.New(rand.NewPCG(p, 7))
		gens := make([]poly.Poly, 8)
		for i := range gens {
			gens[i] = polytest.Random(r, random, 60, 2, 1000, false)
		}
		want := basisOf(r, gens, 1, Mode{}, false)
		for _, mode := range []Mode{{}, {Sample: p > 2}} {
			for _, hilbert := range []bool{false, true} {
				if !slices.EqualFunc(basisOf(r, gens, 3, mode, hilbert), want, poly.Poly.Equal) {
					t.Errorf("p = %d, %+v, Hilbert bound %t: another basis", p, mode, hilbert)
				}
			}
		}
	}
}

func TestExponentsWiden(t *testing.T) {
	r := polytest.Ring(7, "x,y,z")
	for _, e := range []string{"63", "126", "127", "32766", "40000", "1000000000"} {
		gens := polytest.List(r, "x^"+e+"*y-z, y^"+e+"*z, x*z")
		want, _ := buchberger.Basis(task.Background(), r, gens, buchberger.Unlimited)
		if got := basisOf(r, gens, 1, Mode{}, true); !slices.EqualFunc(got, want, poly.Poly.Equal) {
			t.Errorf("exponent %s: got %v", e, r.Show(got...))
		}
	}
}

// The series of a regular sequence is no guide once the generators have shown that they are none.
func TestHilbertBoundGivesUp(t *testing.T) {
	for seed := range uint64(90) {
		r, terms, random := polytest.Ring(32003, "a,b,c,d,e"), 4, rand.New(rand.NewPCG(seed, 8))
		if seed < 12 { // a limit only tells where a degree has several batches of rows
			r, terms = polytest.Ring(32003, "a,b,c,d,e,f,g,h"), 3+2*int(seed)
		}
		draw := func(degree int) poly.Poly { return polytest.Random(r, random, terms, degree, 50, seed%2 == 0) }
		common, gens := draw(1), make([]poly.Poly, r.N-1)
		for i := range gens {
			if gens[i] = draw(2 + random.IntN(9-r.N)/2); i < 2 {
				gens[i] = r.Mul(task.Background(), common, draw(1))
			}
		}
		if !slices.EqualFunc(basisOf(r, gens, 1, Mode{}, true), basisOf(r, gens, 1, Mode{}, false), poly.Poly.Equal) {
			t.Fatalf("seed %d: wrong basis of %v", seed, r.Show(gens...))
		}
	}
}

func TestFallIsReported(t *testing.T) {
	r := polytest.Ring(7, "x,y")
	for gens, want := range map[string]bool{"x^2+y, x^2+1": true, "x^2+y, x^2+y^2": false} {
		if Basis(task.Background(), Problem{Ring: r, Gens: trace.Untraced(polytest.List(r, gens))}).Fell != want {
			t.Errorf("%s: a fall of the degree should be %t", gens, want)
		}
	}
}

// Over F_2 random combinations often miss a row, which the exact mode must then find.
func TestExactModeMissesNothing(t *testing.T) {
	r := polytest.Ring(2, "a,b,c,d,e,f,g,h")
	const rank = 16
	var gens []poly.Poly
	for k := range rank {
		gens = append(gens, r.Mul(task.Background(), r.Var(k%4), r.Var(4+k/4)))
	}
	rows := make([]matrix.Source, 5*rank) // those of the second block are all the same
	for i := 0; i < len(rows); i += 2 {
		rows[i], rows[i+1] = matrix.Whole(int32(i/2%rank)), matrix.Whole(0)
	}
	for seed := range uint64(60) {
		run := start(task.New(context.Background(), task.Options{Threads: 1, Seed: seed + 1}), Problem{Ring: r, Gens: trace.Untraced(gens)})
		if found := run.reduce(2, rows, rank); len(found) != rank {
			t.Fatalf("seed %d: the rank is %d", seed, len(found))
		}
	}
}
