package corner

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// Most of these ideals have islands, not all of which are finite, and one or two generators that join them.
func TestSparseAgreesWithF4(t *testing.T) {
	random, run, finite := rand.New(rand.NewPCG(1, 1)), task.Background(), 0
	polynomial := func(vars string, terms int) string {
		var sum []string
		for range terms {
			term := fmt.Sprint(1 + random.IntN(9))
			for range 2 + random.IntN(2) {
				term += "*" + string(vars[random.IntN(len(vars))])
			}
			sum = append(sum, term)
		}
		return strings.Join(sum, "+")
	}
	for i := range 150 {
		w := []int64{1, 1, 1, 1}
		w[random.IntN(4)] += int64(i % 3)
		r := localRing("x,y,u,v").WithOrder(monomial.WeightedRevLex(0, negated(w)))
		gens := poly.Each(polytest.List(r, strings.Join([]string{
			polynomial("xy", 3), polynomial("xy", 2), polynomial("uv", 3), polynomial("uv", 3), polynomial("xyuv", 4), polynomial("xu", 2),
		}[:5+i%2], ",")), r.Normalize)
		p, cut := r.Modulo(101), int64(4+random.IntN(10))
		images := poly.Each(gens, p.Project)
		want, got := trace.Plain(solve(run, f4.Mode{}, p, trace.Untraced(images), cut).basis), trace.Plain(solveSparse(run, p, images, cut).basis)
		if !slices.EqualFunc(got, want, poly.Poly.Equal) {
			t.Fatalf("%s below %d: got %s, want %s", p.Show(images...), cut, p.Show(got...), p.Show(want...))
		}
		if len(want) == 0 || i%2 > 0 {
			continue
		}
		finite++
		want, got = NewSearch(r, gens).lift(run, cut), trace.Plain(solveSparse(run, r, gens, cut).basis)
		if !slices.EqualFunc(got, want, poly.Poly.Equal) {
			t.Fatalf("%s below %d: got %s, want %s", r.Show(gens...), cut, r.Show(got...), r.Show(want...))
		}
	}
	if finite < 5 {
		t.Errorf("only %d bases were compared over Q", finite)
	}
}

func TestIslands(t *testing.T) {
	r := localRing("x,y,u,v")
	for gens, want := range map[string]string{
		"x^2+y^3, y^2+x^3, u^2+v*x, v^2+u": "x^3, x^2*y, x*y^2, y^3",
		"x*y, x^2*y, u^2+u^3, v^2+x":       "u^2",
		"x^2+y^2, x*y+u, u*v, v^3+x":       "",
	} {
		var monos []poly.Poly
		if want != "" {
			monos = polytest.List(r, want)
		}
		if got := sorted(r, islandMonomials(task.Background(), r, polytest.List(r, gens), 20)); got != sorted(r, monos) {
			t.Errorf("%s: got %s, want %s", gens, got, want)
		}
	}
}
