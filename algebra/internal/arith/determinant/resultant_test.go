package determinant

import (
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func TestResultantIsSylvestersDeterminant(t *testing.T) {
	for seed := range uint64(120) {
		r, random := polytest.Ring([]uint64{0, 2, 32003}[seed%3], "x,y,z"), rand.New(rand.NewPCG(seed, 1))
		run, fs := task.Background(), []poly.Poly{polytest.Random(r, random, 3, 5, 4, false), polytest.Random(r, random, 3, 5, 4, false)}
		if fs[0].IsZero() || fs[1].IsZero() {
			continue
		}
		degrees := []int{int(r.Degrees(fs[0])[0]), int(r.Degrees(fs[1])[0])}
		var rows, copied [][]poly.Poly
		for k, f := range fs {
			for shift := range degrees[1-k] {
				row := make([]poly.Poly, degrees[0]+degrees[1])
				for _, part := range r.Split(f, 0) {
					row[shift+degrees[k]-int(part.Exponent)] = part.Coefficient
				}
				rows, copied = append(rows, row), append(copied, slices.Clone(row))
			}
		}
		if got := Resultant(run, r, fs[0], fs[1], 0); !got.Equal(expansion(run, r, rows)) || !got.Equal(bareiss(run, r, copied)) {
			t.Fatalf("the resultant of %v is not %v", r.Show(fs...), r.Show(got))
		}
	}
}
