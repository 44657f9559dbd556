package funcfield

import (
	"testing"

	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/polytest"
)

func TestProofByOrbits(t *testing.T) {
	r, work := polytest.Ring(0, "x,y,u,v"), idealtest.Seeded(1)
	for text, want := range map[string]string{
		"x^4-4*u^4, y^2-2":             "x-u*y,y^2-2; x+u*y,y^2-2; x^2+2*u^2,y^2-2",
		"x^4*u^4-v^8, y^2+v^2":         "x*u-v^2,y^2+v^2; x*u+v^2,y^2+v^2; x*u-y*v,y^2+v^2; x*u+y*v,y^2+v^2",
		"x^4*u^4-1, y^2-2*v^2":         "x*u-1,y^2-2*v^2; x*u+1,y^2-2*v^2; x^2*u^2+1,y^2-2*v^2",
		"x^4-u^2, y^2-2":               "", // u has the weight 2, and x^2-u splits where it is 1
		"x^4-u^4-u^3*v^2-v, y^2-2*u^2": "",
	} {
		g := Over(work, idealtest.Parse(r, text), []int{2, 3})
		if primes := g.primesOfOrbits(work); want != "" {
			idealtest.Expect(t, r, want, primes...)
		} else if primes != nil {
			t.Errorf("(%s) passes for orbits", text)
		}
	}
}
