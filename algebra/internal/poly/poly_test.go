package poly_test

import (
	"errors"
	"math/big"
	"math/rand/v2"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func TestRingLaws(t *testing.T) {
	run := task.Background()
	for seed := range uint64(200) {
		r, random := polytest.Ring([]uint64{0, 0, 2, 5, 1<<61 - 1}[seed%5], "x,y,z"), rand.New(rand.NewPCG(seed, 9))
		draw := func() poly.Poly {
			return r.Scale(polytest.Random(r, random, random.IntN(6), 3, 9, false), big.NewRat(1, []int64{1, 3, 21}[random.IntN(3)]))
		}
		f, g, h := draw(), draw(), draw()
		fg := r.Mul(run, f, g)
		laws := map[string][2]poly.Poly{
			"distributive": {r.Mul(run, f, r.Sub(g, h)), r.Sub(fg, r.Mul(run, h, f))},
			"power":        {r.Pow(run, f, 5), r.Product(run, f, f, f, f, f)},
			"Leibniz":      {r.Derivative(fg, 1), r.Add(r.Mul(run, r.Derivative(f, 1), g), r.Mul(run, f, r.Derivative(g, 1)))},
			"substitution": {r.Substitute(run, f, 0, g), r.Evaluate(run, r, f, []poly.Poly{g, r.Var(1), r.Var(2)})},
		}
		if !g.IsZero() {
			q, _ := r.Quotient(run, fg, g)
			laws["division"] = [2]poly.Poly{q, f}
		}
		for name, sides := range laws {
			if !sides[0].Equal(sides[1]) {
				t.Fatalf("seed %d, %s law: %v is not %v", seed, name, r.Show(sides[0]), r.Show(sides[1]))
			}
		}
	}
}

func TestDegreeLimit(t *testing.T) {
	r := polytest.Ring(0, "x,y")
	f := polytest.Parse(r, "x^2000000000+y")
	if err := task.Try(func() { r.Mul(task.Background(), f, f) }); !errors.Is(err, monomial.ErrDegree) {
		t.Fatalf("got %v", err)
	}
}

func TestHomogenizeRefusesALargeGap(t *testing.T) {
	run, r, wide := task.Background(), polytest.Ring(0, "x,y,a"), polytest.Ring(0, "x,y,h,a")
	f := polytest.List(r, "x^4*a+y")[0]
	form := wide.Homogenize(run, r, f, []int64{2, 1})
	if !form.Equal(polytest.List(wide, "x^4*a+y*h^7")[0]) || !r.Without(run, wide, form, 2).Equal(f) {
		t.Errorf("the form is %v", wide.Show(form))
	}
	if !task.Catch(monomial.ErrDegree, func() { wide.Homogenize(run, r, f, []int64{1<<30 + 1, 1}) }) {
		t.Error("an exponent of 2^32+3 fits")
	}
}
