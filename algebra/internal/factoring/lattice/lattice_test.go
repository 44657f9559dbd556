package lattice

import (
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/task"
)

func TestNarrowKeepsThePlantedVector(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 50 {
		const n = 8
		basis, planted := make(Basis, n), make([]int64, n+1)
		var sum int64
		for i := range basis {
			basis[i] = make([]int64, n+1)
			basis[i][i], basis[i][n], planted[i] = 1, random.Int64N(1<<36), random.Int64N(2)
			if i == n-1 {
				basis[i][n], planted[i] = -sum, 1
			}
			sum += planted[i] * basis[i][n]
		}
		rows := basis.Narrow(task.Background(), n)
		if len(rows) == 1 && rows[0][n-1] < 0 {
			subtract(rows[0], slices.Clone(rows[0]), 2)
		}
		if len(rows) != 1 || !slices.Equal(rows[0], planted) {
			t.Fatalf("got %v, want %v", rows, planted)
		}
	}
}

func TestCertifyDistrustsFloatingPoint(t *testing.T) {
	background := task.Background()
	// The second Gram-Schmidt vector is (0,1), and the false triangle says (1000,1).
	basis := Basis{{1, 0}, {1000, 1}}
	if basis.certify(background, [][]float64{{1, 0}, {0, 1000}}, 1, 100) || basis.certify(background, basis.triangle(background), 1, 100) {
		t.Error("dropped a row that a short vector needs")
	}
	if basis = (Basis{{1, 0}, {1000, 11}}); !basis.certify(background, basis.triangle(background), 1, 100) {
		t.Error("kept a long row")
	}
}
