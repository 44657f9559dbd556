package sparse

import (
	"context"
	"slices"
	"testing"

	"diq/algebra/internal/task"
)

func seeded() *task.Task { return task.New(context.Background(), task.Options{Seed: 1}) }

func TestShearIsAnAutomorphismWithOneTopTerm(t *testing.T) {
	work := seeded()
	for range 300 {
		s := Support{{0, 0, 0, 0}, {1, 2, 2, 0}}
		for range work.Rand().IntN(60) {
			e := make([]int, 4)
			for v := range e {
				e[v] = work.Rand().IntN(3)
			}
			if !slices.ContainsFunc(s, func(known []int) bool { return slices.Equal(known, e) }) {
				s = append(s, e)
			}
		}
		h := FindShear(work, 2, s)
		if w := h.weights[h.pivot]; w*w != 1 {
			t.Fatalf("%v: the pivot has the weight %d", s, w)
		}
		sheared := h.Apply(s)
		degree := sheared.Degree(0)
		if !slices.ContainsFunc(sheared, func(e []int) bool { return e[0]%2 == 1 }) {
			t.Fatalf("%v: the derivative of %v by x is 0", s, sheared)
		}
		if top := slices.DeleteFunc(sheared, func(e []int) bool { return e[0] < degree }); len(top) != 1 {
			t.Fatalf("%v: the top terms are %v", s, top)
		}
	}
}

func TestDescendNeedsEachConjugate(t *testing.T) {
	r := Over(seeded(), 2, 4) // the elements 2 and 3 are the roots of x^2+x+1
	plus := func(degree int, c uint64) Poly { return Poly{Support{{degree}, {0}}, []uint64{1, c}} }
	products := r.Descend([]Poly{plus(1, 2), plus(1, 1), plus(1, 3)})
	if len(products) != 2 || !slices.Equal(products[0].Coefs, []uint64{1, 1, 1}) || !products[1].equal(plus(1, 1)) {
		t.Errorf("got %v, want x^2+x+1 and x+1", products)
	}
	for _, other := range []Poly{plus(1, 1), plus(2, 3)} {
		if r.Descend([]Poly{plus(1, 2), other}) != nil {
			t.Errorf("%v passed as a conjugate", other)
		}
	}
}
