package factor

import (
	"testing"

	"diq/algebra/internal/polytest"
)

func TestNoProductIsIndecomposable(t *testing.T) {
	shown := 0
	eachRing(func(r ring) {
		for range 100 {
			_, f := r.strip(r.random(4, 1<<r.t.Rand().IntN(9)))
			_, g := r.strip(r.random(3, 4))
			if r.IsConstant(f) || r.IsConstant(g) {
				continue
			}
			if r.indecomposable(r.Mul(r.t, f, g)) {
				t.Fatalf("modulo %d: the product of %v passed", r.P, r.Show(f, g))
			}
			if r.indecomposable(f) {
				shown++
			}
		}
	})
	if shown < 500 {
		t.Errorf("only %d factors passed", shown)
	}
}

// At such a degree the map to the plane often sends the second factor to a point.
func TestShadowKeepsEachFactor(t *testing.T) {
	r := seeded(polytest.Ring(0, "x,y,z,u"), 1)
	f := r.Product(r.t, polytest.List(r.Ring, "x^1000000000+y+1, z+u")...)
	for range 20 {
		if r.indecomposable(f) {
			t.Fatal("a product passed")
		}
	}
}
