package cells

import (
	"testing"

	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
)

func testPivot(r *poly.Ring, text string, x int) pivot {
	return (&descent{r: r}).pivotOf(system{equations: polytest.List(r, text)}, 0, x)
}

func TestPointsAvoidBadPlaces(t *testing.T) {
	r := polytest.Ring(0, "x,y,u")
	p := randomPoint(idealtest.Seeded(1), r)
	p.values[2] = 1
	for _, text := range []string{"x^2-u+1", "x^2*u-x^2+x+1"} {
		if p.climb([]pivot{testPivot(r, text, 0)}) {
			t.Errorf("%s is not etale at u = 1", text)
		}
	}
	if p.follow([]link{{0, polytest.Parse(r, "u-1"), r.One()}}) {
		t.Error("the link has no value at u = 1")
	}
}

// Without a point, membership is decided exactly.
func TestInsideWithAndWithoutAPoint(t *testing.T) {
	r, work := polytest.Ring(0, "x,y,u"), idealtest.Seeded(1)
	c := Cover(work, r, polytest.List(r, "x*u-y, y^2-u^3-1"), 0)[0]
	for _, c.point = range []*point{c.point, nil} {
		if !c.Inside(work, polytest.List(r, "x^2*u^2-u^3-1")) || c.Inside(work, polytest.List(r, "x^2*u^2-u^3-1, x-1")) {
			t.Errorf("wrong with the point %v", c.point)
		}
	}
}

func TestNoCellWhereAnInitialVanishes(t *testing.T) {
	r := polytest.Ring(0, "x,y,u")
	d, zero := &descent{t: idealtest.Seeded(1), r: r}, polytest.Parse(r, "y^2-u^3")
	tower := []pivot{testPivot(r, "y^2-u^3", 1)}
	for name, s := range map[string]system{"of a link": {links: []link{{0, zero, r.One()}}}, "that was inverted": {initials: []poly.Poly{zero}}} {
		if c, again := d.cellOf(s, tower); c != nil || again != nil {
			t.Errorf("an initial %s vanishes", name)
		}
	}
	if c, again := d.cellOf(system{}, append([]pivot{testPivot(r, "x^2*y^2-x^2*u^3+x+u", 0)}, tower...)); c != nil || again != nil {
		t.Error("an initial of the tower vanishes")
	}
}
