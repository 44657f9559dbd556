package factor

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/factoring/sparse"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

var characteristics = []uint64{0, 2, 3, 5, 32003, 1<<63 - 25}

func seeded(r *poly.Ring, seed uint64) ring {
	return ring{Ring: r, t: task.New(context.Background(), task.Options{Seed: seed})}
}

func (r ring) show(powers []Power) string {
	var items []string
	for _, power := range powers {
		items = append(items, fmt.Sprintf("(%v)^%d", r.Show(power.Base), power.Exp))
	}
	return strings.Join(items, " ")
}

func (r ring) expand(powers []Power) poly.Poly {
	f := r.One()
	for _, power := range powers {
		f = r.Mul(r.t, f, r.Pow(r.t, power.Base, int64(power.Exp)))
	}
	return f
}

func (r ring) random(terms, degree int) poly.Poly {
	return polytest.Random(r.Ring, r.t.Rand(), terms, degree, 1<<r.t.Rand().IntN(40), false)
}

// irreducible returns x^n+y*(1+y*a+x*b), with a and b of lower degree in x, after a
// random substitution x -> x+c(y,...). It is irreducible by Eisenstein's criterion.
func (r ring) irreducible() poly.Poly {
	random := r.t.Rand()
	order, n := random.Perm(r.N), 1+random.IntN(4)
	x, y := order[0], order[1]
	below := func(d int) poly.Poly {
		return r.Filter(r.random(2, 3), func(m monomial.Mono) bool { return int(m[x]) < d })
	}
	unit := r.Sum(r.t, []poly.Poly{r.One(), r.Mul(r.t, r.Var(y), below(n)), r.Mul(r.t, r.Var(x), below(n-1))})
	f := r.Add(r.Pow(r.t, r.Var(x), int64(n)), r.Mul(r.t, r.Var(y), unit))
	if random.IntN(3) == 0 && r.N <= 3 {
		f = r.Substitute(r.t, f, x, r.Add(r.Var(x), below(1)))
	}
	return r.Normalize(f)
}

// product returns powers of distinct irreducible polynomials, in the order of Factor.
func (r ring) product() (powers []Power) {
	for range 1 + r.t.Rand().IntN(3) {
		powers = append(powers, Power{r.irreducible(), []int{1, 1, 1, 2, 2, 3}[r.t.Rand().IntN(6)]})
	}
	slices.SortFunc(powers, func(a, b Power) int { return r.Compare(a.Base, b.Base) })
	return slices.CompactFunc(powers, func(a, b Power) bool { return a.Base.Equal(b.Base) })
}

func eachRing(work func(r ring)) {
	for _, p := range characteristics {
		for _, names := range []string{"x,y", "x,y,z", "a,b,c,d,e,f"} {
			r := polytest.Ring(p, names)
			work(seeded(r, 1))
			work(seeded(r.WithOrder(monomial.Lex(0, r.N)), 2))
		}
	}
}

func TestFactorFindsKnownFactors(t *testing.T) {
	eachRing(func(r ring) {
		for range 12 {
			want := r.product()
			if got := Factor(r.t, r.Ring, r.Scale(r.expand(want), big.NewRat(-7, 11))); r.show(got) != r.show(want) {
				t.Fatalf("modulo %d: got %s, want %s", r.P, r.show(got), r.show(want))
			}
		}
	})
}

func TestSquarefreeGroupsByMultiplicity(t *testing.T) {
	eachRing(func(r ring) {
		for range 6 {
			powers := r.product()
			var want []Power
			for exp := 1; exp <= 3; exp++ {
				part := r.One()
				for _, power := range powers {
					if power.Exp == exp {
						part = r.Mul(r.t, part, power.Base)
					}
				}
				if !r.IsConstant(part) {
					want = append(want, Power{part, exp})
				}
			}
			if got := Squarefree(r.t, r.Ring, r.expand(powers)); r.show(got) != r.show(want) {
				t.Fatalf("modulo %d: got %s, want %s", r.P, r.show(got), r.show(want))
			}
		}
	})
}

func TestGCDFindsThePlantedDivisor(t *testing.T) {
	eachRing(func(r ring) {
		for range 15 {
			h, a := r.random(6, 5), r.random(5, 4)
			b := r.Add(r.One(), r.Mul(r.t, a, r.random(2, 2))) // coprime to a
			if got := GCD(r.t, r.Ring, r.Mul(r.t, h, a), r.Mul(r.t, h, b)); !got.Equal(r.Normalize(h)) {
				t.Fatalf("modulo %d: got %v for h, a, b = %v", r.P, r.Show(got), r.Show(h, a, b))
			}
		}
	})
}

func TestIrreducibleFactorsOfEachKind(t *testing.T) {
	unlucky := fmt.Sprint(uint64(firstPrime))
	for _, c := range []struct {
		p       uint64
		factors string
	}{
		{0, "x-1, x+1, x^2+1, x^2-x+1, x^2+x+1, x^4-x^2+1"},
		{0, "x^2-2*x+2, x^2+2*x+2"},
		{0, "x^2*y-2*z^3, x^4*y^2+2*x^2*y*z^3+4*z^6"},
		{0, "x^2+y^2, x^2-2*y^2*z^2"},
		{0, "x^4-2*x^2*y^2*z-4*x^2*y^2+y^4*z^2-4*y^4*z+4*y^4"},
		{0, "x^1000000-2"},
		{0, "x^500000-y^300000+1, x^500000+y^300000+1"},
		{0, "x^1000003+y^1000003+z^1000003"},
		{0, "x^2+x*y^100000001+y^2+y+1"},
		{0, "x^536870912+1"},
		{0, "x^100001+y^100002+x*y+1"},
		{0, "x+y^1000001+1, x+y+2"},
		{3, "x^2+y^10001+z*x+1, x^2*y+y^7919+2*z^5001+z"},
		{0, "x^2-y^2+" + unlucky + "*x*y^2"},
		{0, unlucky + "*x^2*y^2+x+y, x^2*y^2+" + unlucky + "*x+y+1"},
		{2, "x^2+y, y^2+x, x^2*y^2+z, x^2+y^2*z+z^2"},
		{2, "x^2+x*y+y^2, x^2+x*y*z+x*y+y^2*z^2+y^2"},
		{2, "x^2+x*y+x+y^2+y+1"},
		{3, "x^3-y, y^3-x, x^2+y^2+2*y+1"},
		{3, "x, x-1, x+1, x^2+1, x^2+x-1, x^2-x-1"},
		{32003, "x^4-2*x^2*y^2*z-2*x^2*y^2*u+y^4*z^2-2*y^4*z*u+y^4*u^2"},
		{32003, "x^1000000+y^1000000+1"},
	} {
		for seed := range uint64(4) {
			r := seeded(polytest.Ring(c.p, "x,y,z,u"), seed+1)
			var want []Power
			for _, f := range slices.SortedFunc(slices.Values(poly.Each(polytest.List(r.Ring, c.factors), r.Normalize)), r.Compare) {
				want = append(want, Power{f, 1})
			}
			if got := Factor(r.t, r.Ring, r.expand(want)); r.show(got) != r.show(want) {
				t.Errorf("modulo %d: got %s, want %s", c.p, r.show(got), r.show(want))
			}
		}
	}
}

func TestGCDSurvivesAnUnluckyFirstPrime(t *testing.T) {
	r := seeded(polytest.Ring(0, "x,y"), 1)
	fs := polytest.List(r.Ring, fmt.Sprintf("x*y+3, x+y+1, x+y+%d", uint64(firstPrime+1)))
	if got := GCD(r.t, r.Ring, r.Mul(r.t, fs[0], fs[1]), r.Mul(r.t, fs[0], fs[2])); !got.Equal(fs[0]) {
		t.Errorf("got %v", r.Show(got))
	}
}

func TestOnlyTheRightCandidatePasses(t *testing.T) {
	r := seeded(polytest.Ring(0, "x,y"), 1)
	fs := polytest.List(r.Ring, "x+y+1, x*y+2, x-y, x*y+3")
	f, g := r.Product(r.t, fs[:2]...), r.Product(r.t, fs[1:3]...)
	for _, part := range []sparse.Part{sparse.Common, sparse.OfFirst, sparse.OfSecond} {
		for i, candidate := range fs {
			if _, _, _, ok := r.divideBoth(f, g, part, candidate); ok != (i == []int{1, 0, 2}[part]) {
				t.Errorf("%v as part %d: passed = %t", r.Show(candidate), part, ok)
			}
		}
	}
	p := problem{view: view{ring: r}, whole: f}
	for _, wrong := range [][]poly.Poly{nil, fs[:1], fs[:3], {fs[0], fs[3]}, {f, r.One()}} {
		if p.accept(wrong) != nil {
			t.Errorf("%v passed as the factors", r.Show(wrong...))
		}
	}
}

func TestFailures(t *testing.T) {
	r := polytest.Ring(0, "x")
	err := task.Try(func() { Factor(task.Background(), r, polytest.Parse(r, "x^2000000000+x+1")) })
	if !errors.Is(err, sparse.ErrTooLarge) {
		t.Errorf("a huge dense degree gave %v", err)
	}
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	err = task.Try(func() { Factor(task.New(ctx, task.Options{}), r, polytest.Parse(r, "x^100000+x+1")) })
	if !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled task gave %v", err)
	}
}
