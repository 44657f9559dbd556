package presented

import (
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/rings/field"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

func TestHomogenizedResolutionIsExact(t *testing.T) {
	tk := task.Background()
	r := NewRing(fieldpoly.NewRing(field.New(0), 3, monomial.Lex(0, 3), []string{"x", "y", "z"}))
	var columns [][]Poly
	for _, f := range polytest.List(r.Up, "x*y-1, x^2-z, y*z-x, x*z+y^2-3") {
		columns = append(columns, []Poly{fieldpoly.Plain(f)})
	}
	kernel := r.Module(tk, 1, columns)
	maps := kernel.homogenizedResolution(tk)
	for i, d := range maps {
		if a, b := kernel.Beside(tk, d); !a.Equal(tk, b) {
			t.Fatalf("map %d misses the kernel before it", i)
		}
		kernel = d.Modulo(tk, New(d.Ring))
	}
	if len(maps) < 4 || len(maps[len(maps)-1].Gens) > 0 {
		t.Errorf("there are %d maps, or the last is not 0", len(maps))
	}
}
