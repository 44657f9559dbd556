package algebraic

import (
	"testing"

	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func TestMemoryGoesByTheWholePolynomial(t *testing.T) {
	r, memory := polytest.Ring(0, "x"), Memory{}
	for i, f := range polytest.List(r, "x^2+1, x^2-1") {
		if factors := memory.Irreducibles(task.Background(), r, f); len(factors) != i+1 {
			t.Errorf("%v has the factors %v", r.Show(f), r.Show(factors...))
		}
	}
}
