package picture

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"diq/algebra"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

var plane = must(algebra.NewRing(0, []string{"x", "y"}))

func parsed(text string) algebra.Poly { return must(plane.Parse(text)) }

func plotted(t *testing.T, w *Window, gens ...string) *plot {
	var fs []algebra.Poly
	for _, text := range gens {
		fs = append(fs, parsed(text))
	}
	return must(Plot(t.Context(), must(plane.Ideal(fs...)), w)).(*plot)
}

func covers(a, b []point) bool {
	return !slices.ContainsFunc(b, func(p point) bool {
		return !slices.ContainsFunc(a, func(q point) bool { return math.Hypot(p[0]-q[0], p[1]-q[1]) < 1e-9*(1+math.Hypot(p[0], p[1])) })
	})
}

func TestResultantsAndIdealsFindTheSamePoints(t *testing.T) {
	random, ctx := rand.New(rand.NewPCG(1, 2)), t.Context()
	some := func(degree int) algebra.Poly {
		text := fmt.Sprintf("x^%d", degree)
		for range 4 {
			i := random.IntN(degree)
			text += fmt.Sprintf("%+d*x^%d*y^%d", random.IntN(9)-4, i, random.IntN(degree-i+1))
		}
		return parsed(text)
	}
	square := func(f algebra.Poly) algebra.Poly { return must(f.Mul(ctx, f)) }
	total := 0
	for i := range 60 {
		f := some(2 + i%4)
		if i%3 == 0 { // only isolated points
			f = must(square(some(2)).Add(ctx, square(some(2))))
		}
		for _, power := range must(f.Factor(ctx)).Powers {
			c, g := curve{f: power.Base}, power.Base.Derivative(i%2)
			if g.IsZero() {
				continue
			}
			got, complete, err := c.meet(ctx, g, mostMeetings)
			want := must(realPoints(ctx, must(plane.Ideal(c.f, g))))
			if total += len(want); err != nil || !complete || !covers(got, want) || !covers(want, got) {
				t.Errorf("%s and %s: got %v (%v, %v), want %v", c.f, g, got, complete, err, want)
			}
		}
	}
	if total < 60 {
		t.Errorf("only %d points were compared", total)
	}
}

func TestNearMissesAreNoPoints(t *testing.T) {
	// Both coordinates are real roots, and f is far smaller there than the first box can tell.
	c := curve{f: must(must(parsed("x^2-2").Pow(t.Context(), 2)).Add(t.Context(), parsed("y^4-6*y^2+9")))}
	g := must(parsed("x^2-2").Mul(t.Context(), parsed("y^2-3")))
	if points, _, _ := c.meet(t.Context(), g, mostMeetings); !covers(points, []point{{math.Sqrt2, -math.Sqrt(3)}}) {
		t.Errorf("an isolated point is not among %v", points)
	}
	x, y := must(rootsOf(t.Context(), parsed("x^2-2")))[0], must(rootsOf(t.Context(), parsed("y^2-3")))[0]
	c = curve{f: must(c.f.Add(t.Context(), parsed("1/1"+strings.Repeat("0", 90))))}
	if p, found, err := c.decide(t.Context(), [2]bivariate{tabulated(c.f), tabulated(g)}, x, y); found || err != nil {
		t.Errorf("a curve without real points has %v (%v)", p, err)
	}
}

func TestRealRoots(t *testing.T) {
	huge := "1" + strings.Repeat("0", 60)
	for text, want := range map[string][]float64{
		"x^4-10*x^2+1":               {-math.Sqrt2 - math.Sqrt(3), math.Sqrt2 - math.Sqrt(3), math.Sqrt(3) - math.Sqrt2, math.Sqrt2 + math.Sqrt(3)},
		"x^2-" + huge + "*x+1":       {1e-60, 1e60},
		"x^2-2000000*x+999999999998": {1e6 - math.Sqrt2, 1e6 + math.Sqrt2},
		"x^4-x+1":                    nil,
	} {
		var got []float64
		for _, r := range must(rootsOf(t.Context(), parsed(text))) {
			x, _ := must(r.values(t.Context(), 50))[r.index].Float64()
			got = append(got, x)
		}
		if slices.Sort(got); !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a/b-1) < 1e-13 }) {
			t.Errorf("%s: got %v, want %v", text, got, want)
		}
	}
}

func TestWindowsShowTheShape(t *testing.T) {
	for _, gens := range [][]string{
		{"y-x^3+75*x"}, {"x-y^3+75*y"}, {"y^2-x^3*y+75*x*y"}, {"y-x^2-1000"}, {"1000000*y-x^2"}, {"y-x^4+50*x^2"}, {"x^2-1", "y-1000*x"},
	} {
		p := plotted(t, nil, gens...)
		last := p.components[len(p.components)-1]
		var drawn []point
		for _, s := range last.segments {
			drawn = append(drawn, s[0])
		}
		for _, c := range p.components {
			drawn = append(drawn, c.dots...)
			for _, landmark := range c.landmarks {
				if _, inside := p.window.place(landmark); !inside {
					t.Errorf("%s: %v is outside %v", gens, landmark, p.window)
				}
			}
		}
		if b := boundsOf(drawn); min(b[0][1]-b[0][0], b[1][1]-b[1][0]) < 0.3 {
			t.Errorf("%s fills only %v of the window %v", gens, b, p.window)
		}
	}
	for _, gens := range [][]string{{"x^2+y^2-1"}, {"x^2+9*y^2-9"}, {"x*y"}, {"y^2-x^2-1/100*x*y-1"}, {"x^2+y^2"}, {"y-2*x"}} {
		if w := plotted(t, nil, gens...).window; math.Abs(w[0][1]-w[0][0]-w[1][1]+w[1][0]) > 1e-9 {
			t.Errorf("%s is stretched to %v", gens, w)
		}
	}
	if w := plotted(t, nil, "y-x^2+10*x-28").window; w[0][1] < 7 || w[1][1] < 7 {
		t.Errorf("%v shows only the tip of a parabola", w)
	}
}

func TestCurvesOfHighDegree(t *testing.T) {
	for _, n := range []int{20, 60} {
		f := fmt.Sprintf("x^%d+x*y^%d-3*x^%d*y^2+y-1", n, n-1, n/2)
		p := plotted(t, &Window{{-1.5, 4.5}, {-1.5, 4.5}}, f)
		c := p.components[0]
		if len(c.segments) < cells || c.lacksBounded != (n == 60) || strings.Contains(p.Text(false), "not sought") != (n == 60) {
			t.Errorf("%s has %d segments:\n%s", f, len(c.segments), p.Text(false))
		}
		for _, s := range c.segments {
			// In this square each other term is far smaller than y-1.
			if x, y := 6*s[0][0]-1.5, 6*s[0][1]-1.5; max(math.Abs(x), math.Abs(y)) < 0.7 {
				t.Fatalf("%s is drawn through (%g, %g)", f, x, y)
			}
		}
	}
}
