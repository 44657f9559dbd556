package upoly

import (
	"slices"
	"testing"

	"diq/algebra/internal/factoring/gf"
	"diq/algebra/internal/task"
)

func TestProofOfSubfields(t *testing.T) {
	for _, c := range []struct {
		p, size, want uint64
		m             Poly
	}{{2, 0, 4, Poly{1, 1, 1}}, {2, 100, 512, Poly{1, 0, 1, 1}}, {3, 500, 729, Poly{2, 1, 1}}, {5, 500, 625, Poly{2, 0, 1}}} {
		r, sub := Around(task.Background(), c.p, c.m, c.size)
		if r.F.Q != c.want {
			t.Fatalf("%v: the field has %d elements", c, r.F.Q)
		}
		small := gf.Extension(c.p, c.m)
		for a := range small.Q {
			for b := range small.Q {
				inner := []uint64{a, b, small.Add(a, b), small.Mul(a, b)}
				x := sub.Up(inner)
				if back, _ := sub.Down(x); x[2] != r.F.Add(x[0], x[1]) || x[3] != r.F.Mul(x[0], x[1]) || !slices.Equal(back, inner) {
					t.Fatalf("%v: %v went to %v, and came back as %v", c, inner, x, back)
				}
			}
		}
		for x := range r.F.Q {
			if _, within := sub.Down([]uint64{x}); within != (r.F.Pow(x, sub.Q) == x) {
				t.Fatalf("%v: Down says %t of %d", c, within, x)
			}
		}
	}
}
