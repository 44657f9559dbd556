package f4

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/buchberger"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
	"diq/algebra/internal/trace"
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
