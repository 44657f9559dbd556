package monomial

import (
	"math/rand/v2"
	"testing"

	"diq/algebra/internal/task"
)

func TestHighestLiesInTheSocle(t *testing.T) {
	random, run := rand.New(rand.NewPCG(1, 1)), task.Background()
	for range 500 {
		n := 1 + random.IntN(5)
		w, gens := make([]int64, n), make([]Mono, n+random.IntN(8))
		for i := range gens {
			if gens[i] = make(Mono, n); i < n {
				w[i], gens[i][i] = random.Int64N(4), 1+random.Int32N(6)
				continue
			}
			for range 3 {
				gens[i][random.IntN(n)] += random.Int32N(4)
			}
		}
		want := int64(-1)
		for _, m := range Socle(run, n, gens) {
			want = max(want, m.Weight(w))
		}
		if got := Highest(run, gens, w); got != want {
			t.Fatalf("%v under %v: got %d, want %d", gens, w, got, want)
		}
	}
}
