package lattice

import (
	"math"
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

// Fibonacci numbers give a basis of Z^2, in which rounding errors make the second Gram-Schmidt vector look long.
func TestNarrowDistrustsFloatingPoint(t *testing.T) {
	a, b := int64(0), int64(1)
	for a+b < 1<<61 {
		a, b = b, a+b
	}
	if rows := (Basis{{b, a}, {a + b, b}}).Narrow(task.Background(), 1); len(rows) != 2 {
		t.Errorf("only %v is left", rows)
	}
}

func TestStepsStayExact(t *testing.T) {
	basis := Basis{{1 << 40, 0}, {1, 1}}
	for _, q := range []float64{1 << 30, math.NaN(), math.Inf(1)} {
		if basis.subtractRow(1, 0, q, []int{41, 1}) {
			t.Errorf("subtracted %v times a row", q)
		}
	}
	if basis.certify(task.Background(), [][]float64{{0, 0}, {0, 100}}, 1, 100) {
		t.Error("a singular triangle gave a certificate")
	}
}
