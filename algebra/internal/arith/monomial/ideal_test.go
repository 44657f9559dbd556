package monomial

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/task"
)

func randomIdeal(random *rand.Rand, n int) []Mono {
	gens := make([]Mono, random.IntN(9))
	for i := range gens {
		gens[i] = make(Mono, n)
		for range 1 + random.IntN(6) {
			gens[i][random.IntN(n)]++
		}
	}
	return gens
}

func TestHilbertCountsStandardMonomials(t *testing.T) {
	const top = 14
	random, run := rand.New(rand.NewPCG(1, 1)), task.Background()
	for range 300 {
		n := 1 + random.IntN(4)
		gens, w := randomIdeal(random, n), Ones(n)
		w[0] += random.Int64N(3)
		var want, got [top]int64
		Standard(run, n, gens, top, func(m Mono) bool {
			if d := m.Weight(w); d < top {
				want[d]++
			}
			return true
		})
		for _, term := range Hilbert(run, gens, w) {
			if term.Degree < top {
				got[term.Degree] = term.Coefficient.Int64()
			}
		}
		for _, step := range w {
			for d := step; d < top; d++ {
				got[d] += got[d-step]
			}
		}
		if got != want {
			t.Fatalf("%v under %v: got %v, want %v", gens, w, got, want)
		}
	}
}

func TestMultiplicityPastAWord(t *testing.T) {
	const n = 100
	gens := make([]Mono, n)
	for v := range gens {
		gens[v] = make(Mono, n)
		gens[v][v] = 2
	}
	got := Hilbert(task.Background(), gens, Ones(n)).Multiplicity(n)
	if want := new(big.Int).Lsh(big.NewInt(1), n); got.Cmp(want) != 0 {
		t.Fatalf("got %v, want %v", got, want)
	}
}

func TestIndependentSetsAgainstAllSubsets(t *testing.T) {
	const n = 6
	random := rand.New(rand.NewPCG(2, 1))
	for range 300 {
		gens := randomIdeal(random, n)
		free := func(set uint64) bool {
			return !slices.ContainsFunc(gens, func(g Mono) bool { return g.Mask()&^set == 0 })
		}
		dim, maximal := 0, 0
		for set := range uint64(1 << n) {
			if free(set) && !slices.ContainsFunc([]int{0, 1, 2, 3, 4, 5}, func(v int) bool { return set>>v&1 == 0 && free(set|1<<v) }) {
				dim, maximal = max(dim, bits.OnesCount64(set)), maximal+1
			}
		}
		vars, _ := Independent(task.Background(), n, gens)
		if all := AllIndependent(task.Background(), n, gens, true); len(vars) != dim || len(all) != maximal {
			t.Fatalf("%v: got %v and %v, want dimension %d and %d sets", gens, vars, all, dim, maximal)
		}
	}
}
