package intermediate

import (
	"testing"

	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/arith/polytest"
	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/task"
)

func TestIntermediateRefusesWrongLists(t *testing.T) {
	r, work := polytest.Ring(0, "x,y"), task.Background()
	I := idealtest.Parse(r, "x^3*y+x*y,x^5+x^3").Std(work)
	lists := func(texts ...string) (all [][]poly.Poly) {
		for _, text := range texts {
			all = append(all, poly.Nonzero(polytest.List(r, text)))
		}
		return all
	}
	if prove(work, I, lists("y", "x^3+x", "0", "y,x")) == nil {
		t.Error("the right lists are refused")
	}
	for name, wrong := range map[string][][]poly.Poly{
		"a part is missing":         lists("y", "x^3+x"),
		"a prime is missing":        lists("y", "x", "0", "y,x"),
		"a prime is not over I":     lists("y", "x^4-x^3+x^2-x", "0", "y,x"),
		"a prime is not associated": lists("y", "x^3+x", "0", "x,y^2-y"),
		"a set is wrong":            lists("x", "x^3+x", "0", "y,x"),
		"a part is split":           lists("y", "x", "y", "x^2+1", "0", "y,x"),
		"a part is mixed":           lists("y", "x^2*y+y,x^3+x", "y", "x"),
		"a basis is not reduced":    lists("y", "x^3+x", "0", "y,x+y"),
	} {
		if prove(work, I, wrong) != nil {
			t.Errorf("%s, and the lists pass", name)
		}
	}
}
