package ideal

import (
	"testing"

	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// Modulo the first prime that is tried, the S-polynomial of the lower elements is 0.
func TestFreshSurvivesAnUnluckyPrime(t *testing.T) {
	r := polytest.Ring(0, "x,y,z,w")
	lower, fs := polytest.List(r, "x*y+1073741789*z^2, x^2"), polytest.List(r, "w^3, x*z^2")
	if got := fresh(task.Background(), r, lower, fs, 1); len(got) != 1 || !got[0].Equal(fs[0]) {
		t.Errorf("got %v, want w^3", r.Show(got...))
	}
}
