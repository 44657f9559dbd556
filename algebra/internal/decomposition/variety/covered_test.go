package variety

import (
	"math/rand/v2"
	"testing"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/decomposition/cells"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func byCells(t *task.Task, I *ideal.Ideal) []*ideal.Ideal {
	gens := I.Ring.Distinct(poly.Nonzero(I.Gens))
	return ofCells(t, I, cells.Cover(t, I.Ring, gens, 0))
}

func TestCells(t *testing.T) {
	for name, text := range map[string]string{
		"a graph":                                "x*u-y^2,z*y-u-1",
		"a component where the initial is 0":     "x*y-z*u,x*z-y*u",
		"a cell lies in a larger component":      "x*u-y*z,y^2-x*z,z^2-y*u",
		"a double structure":                     "x-y^2,x^2-2*x*z+z^2",
		"a tower that splits":                    "x^2-2*u^2,y^2-8*u^2",
		"a tower that splits at its third step":  "x^2-u,y^2-u-1,z^2-u^2-u",
		"a tower with no irreducible fibre":      "x^2-u,y^2-u-1",
		"an initial vanishes on the tower":       "x^2-u^3,x^2*y^2-u^3*y^2+u*y^3*x^2-u^4*y^3+z^2-u",
		"a link's initial vanishes there":        "x^2+u^2+1,y*x^2+y*u^2+y+z^2*u+z^3,z^2+z*u",
		"nothing is linear":                      "x^2*y^2-z^2-u^2,x^2+y^2-z^2*u^2",
		"an inseparable step over F_2":           "x^2-u,y^2-u*z^2",
		"components of two dimensions":           "x*y+x,x*z",
		"a component in an initial of the tower": "x^2*z^2-u^3-u^2,y^3*z^2-u^5-u",
		"the square of a long factor":            "x^2+2*x*y+2*x*z+2*x*u+2*x^2*y+2*x*z*u+2*x+y^2+2*y*z+2*y*u+2*x*y^2+2*y*z*u+2*y+z^2+2*z*u+2*x*y*z+2*z^2*u+2*z+u^2+2*x*y*u+2*z*u^2+2*u+x^2*y^2+2*x*y*z*u+2*x*y+z^2*u^2+2*z*u+1",
		"the whole ring":                         "x*y-1,x",
	} {
		for _, p := range []uint64{0, 2, 7} {
			work, s := idealtest.Seeded(1), polytest.Ring(p, "x,y,z,u")
			var got []*ideal.Ideal
			if err := task.Try(func() { got = byCells(work, idealtest.Parse(s, text)) }); err != nil && p != 2 {
				t.Fatalf("%s modulo %d: %v", name, p, err)
			} else if want := byBases(work, story.Teller{}, idealtest.Parse(s, text), 0); err == nil && idealtest.Show(got...) != idealtest.Show(want...) {
				t.Errorf("%s modulo %d: got %s, want %s", name, p, idealtest.Show(got...), idealtest.Show(want...))
			}
		}
	}
}

func TestCellsAgreeWithBases(t *testing.T) {
	random, compared := rand.New(rand.NewPCG(1, 2)), 0
	const cases = 240
	for i := range uint64(cases) {
		r, work := polytest.Ring([]uint64{0, 0, 3, 32003}[i%4], "x,y,z,u"), idealtest.Seeded(i+1)
		gens := make([]poly.Poly, 2+i%3)
		for k := range gens {
			gens[k] = polytest.Random(r, random, 2+random.IntN(2), 3, 2, i%5 == 0)
		}
		if i%7 == 0 { // so many that some have to wait
			gens = polytest.Products(r, gens, polytest.List(r, "x+y-1, z*u-x+2, y^2+z+u+1"))
		}
		var got []*ideal.Ideal
		if task.Try(func() { got = byCells(work, ideal.New(r, gens...)) }) != nil {
			continue
		}
		if compared++; idealtest.Show(got...) != idealtest.Show(byBases(work, story.Teller{}, ideal.New(r, gens...), 0)...) {
			t.Errorf("modulo %d, %v: got %s", r.P, r.Show(gens...), idealtest.Show(got...))
		}
	}
	if compared < cases*9/10 {
		t.Errorf("the descent ended for only %d of %d", compared, cases)
	}
}

// These equations of the twisted cubic's cone leave an embedded line.
func TestCellsOfNoCompleteIntersection(t *testing.T) {
	const three = "x*z-y^2,x*u-y*z,y*z*u-z^3+x*z*u-y^2*u"
	r, work := polytest.Ring(0, "x,y,z,u"), idealtest.Seeded(1)
	I := idealtest.Parse(r, three)
	top := cells.Cover(work, r, r.Distinct(I.Gens), 0)[:1]
	idealtest.Expect(t, r, three+",y*u-z^2", ofCells(work, I, top)...)
}

func TestCellsOfALargerPrimeAreDropped(t *testing.T) {
	r, work := polytest.Ring(0, "x,y"), idealtest.Seeded(1)
	line := idealtest.ParseAll(r, "x-1")
	if unlessOver(work, idealtest.Parse(r, "x-1,y"), line) != nil || unlessOver(work, idealtest.Parse(r, "x,y"), line) == nil {
		t.Error("just the point on the line is to be dropped")
	}
}
