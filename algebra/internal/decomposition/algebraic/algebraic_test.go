package algebraic

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func newRing(p uint64, minimal string, seed uint64) Ring {
	r, base := polytest.Ring(p, "x,y,z,a").WithOrder(slices.Concat(monomial.DegRevLex(0, 3), monomial.Lex(3, 4))), polytest.Ring(p, "a")
	return Over(task.New(context.Background(), task.Options{Seed: seed + 1}), r, polytest.Parse(base, minimal))
}

var fields = []struct {
	p       uint64
	minimal string
}{
	{0, "a^2+1"}, {0, "2*a^3-a-3"}, {0, "a^8-a-1"}, {0, "a^17-2"}, {0, "2*a-3"},
	{32003, "a^2+1"}, {7, "a^3+5"}, {2, "a^8+a^4+a^3+a^2+1"},
	{2, "a^2+a+1"}, {3, "a^2+1"}, {2, "a^20+a^3+1"}, {5, "a+2"}, {1<<31 - 1, "a^2+1"},
}

func (r Ring) random(random *rand.Rand) poly.Poly {
	return r.up.Lower(r.t, polytest.Random(r.up, random, 2+random.IntN(3), 1+random.IntN(3), 3, false), r.minimal)
}

// Few values make lines unlucky often.
func TestGCDAgreesWithTheQuotient(t *testing.T) {
	for _, k := range fields {
		for seed := range uint64(25) {
			r, random := newRing(k.p, k.minimal, seed), rand.New(rand.NewPCG(seed, 1))
			h := r.random(random)
			f, g := r.mul(r.power(h, 1+seed%2), r.random(random)), r.mul(h, r.random(random))
			if f.IsZero() || g.IsZero() {
				continue
			}
			if got, want := r.GCD(f, g), r.gcdByQuotient(f, g); !got.Equal(want) {
				t.Errorf("%v: the gcd of %v is %v", k, r.up.Show(f, g), r.up.Show(got, want))
			} else if k.p == 0 && r.fieldDegree() <= maxSplitDegree && !r.gcdAtRoots(f, g).Equal(want) {
				t.Errorf("%v: the gcds of %v at the roots do not give %v", k, r.up.Show(f, g), r.up.Show(want))
			}
		}
	}
}

func TestGCDInOneVariable(t *testing.T) {
	for _, k := range fields {
		r := newRing(k.p, k.minimal, 1)
		fs := poly.Each(polytest.List(r.up, "x^5+a*x^2-3, x^7-a^2*x^3+x+a, a*x^6+x^5-1, x+a"), func(f poly.Poly) poly.Poly { return r.up.Lower(r.t, f, r.minimal) })
		f, g := r.mul(fs[0], fs[1]), r.mul(fs[0], fs[2])
		if got := r.GCD(f, g); !got.Equal(r.euclid(f, g, 0)) || !r.isGCD(fs[0], 5, f, g) || r.isGCD(r.up.One(), 5, f, g) {
			t.Errorf("%v: the gcd is %v", k, r.up.Show(got))
		}
		if r.isGCD(fs[1], 7, f, g) || r.isGCD(fs[2], 6, f, g) {
			t.Errorf("%v: a divisor of one polynomial passes for the gcd", k)
		}
	}
}

// The common factor is a constant at the first place that the seed draws.
func TestUnluckyPlaceBoundsNoDegree(t *testing.T) {
	s, _ := newRing(0, "a^2+1", 3).atPlace(newRing(0, "a^2+1", 3).up.One())
	r := newRing(0, "a^2+1", 3)
	fs := polytest.List(r.up, fmt.Sprintf("%d*x+a, x+1, x+2", s.P))
	if g := r.GCD(r.mul(fs[0], fs[1]), r.mul(fs[0], fs[2])); r.degree(g) != 1 {
		t.Errorf("the gcd is %v", r.up.Show(g))
	}
	r = newRing(0, "a^2+1", 3)
	if g := r.GCD(polytest.Parse(r.up, "x+a"), polytest.Parse(r.up, fmt.Sprintf("x+a+%d", s.P))); r.degree(g) != 0 {
		t.Errorf("polynomials that are the same only at the place have the gcd %v", r.up.Show(g))
	}
}

// On the lines with y = 1 these look as if one divided the other, or as if they had a common factor.
func TestUnluckyLinesGiveNoGCD(t *testing.T) {
	for seed := range uint64(30) {
		r := newRing(0, "a^2+1", seed)
		for _, pair := range []string{"x-a*y, x-a", "x^2-a*x*y+x-a*y, x^2-a*x-2*x+2*a", "x^2+a*y-1-a, x^2-x*y"} {
			fs := polytest.List(r.up, pair)
			if g := r.gcdByLine(fs[0], fs[1], []int{0, 1}, int(seed%2)); r.degree(g) > 0 {
				t.Errorf("the gcd of %s is %v", pair, r.up.Show(g))
			}
		}
		// The common factor is constant on the lines with the slope 1.
		fs := polytest.List(r.up, "x^2-x*y+a*x, x*y-y^2+a*y")
		if g := r.gcdByLine(fs[0], fs[1], []int{0, 1}, 2); r.degree(g) == 0 {
			t.Errorf("%v are coprime", r.up.Show(fs...))
		}
	}
}

func TestFactorsAgreeWithNorms(t *testing.T) {
	for _, k := range slices.Concat(fields[:2], fields[4:7], fields[12:]) {
		for seed := range uint64(25) {
			r, random := newRing(k.p, k.minimal, seed), rand.New(rand.NewPCG(seed, 2))
			f := r.mul(r.power(r.random(random), 1+seed%2), r.random(random))
			product := r.up.One()
			for _, p := range r.Factor(f) {
				if product = r.mul(product, r.power(p.Base, uint64(p.Exp))); len(r.byNorms(p.Base, 1)) != 1 {
					t.Errorf("%v: %v is reducible", k, r.up.Show(p.Base))
				}
			}
			if !f.IsZero() && !r.normalize(product).Equal(r.normalize(f)) {
				t.Errorf("%v: the factors of %v multiply to %v", k, r.up.Show(f), r.up.Show(product))
			}
		}
	}
}

func TestKnownFactors(t *testing.T) {
	for _, c := range []struct {
		p                uint64
		minimal, f, want string
	}{
		{0, "a^4+1", "x^4+y^4", "[1 1 1 1]"},
		{0, "a^2+1", "x^3+a*x^2+x^2+x+a+1", "[1 1 1]"}, // two factors have the same norm
		{0, "a^2-2", "x^4-10*x^2+1", "[2 2]"},
		{0, "a^2-5", "x^4-10*x^2+1", "[4]"},
		{0, "a^3-2", "x^3-2*y^3", "[1 2]"},
		{0, "a^2+1", "x^4+2*x^2*y^2+y^4+z^2", "[2 2]"},
		{0, "a^2+1", "x^4-2*x^2*y+y^2-x^2*z^2+a*x^3*z-a*x*y*z+x^2*z^2", "[2 2]"},
		{0, "a^2+1", "x^200*y^200+z^2", "[200 200]"},
		{3, "a^2+1", "x^9-a*y^9", "[1 1 1 1 1 1 1 1 1]"},
		{3, "a^2+1", "x^3*y-a*y^2+x^6-a*x^3*y", "[3 3]"},
		{32003, "a^2+1", "x^4+x^2*y-y^3*x^2-y^4", "[2 3]"},
		{2, "a^2+a+1", "x^4+x+1", "[2 2]"},
		{2, "a^2+a+1", "x^2+x*y+a*y^2", "[2]"},
		{2, "a^2+a+1", "x^2+x*y*z+x+a*y^2*z^2+a", "[4]"},
		{2, "a^3+a+1", "x^7+y^7", "[1 1 1 1 1 1 1]"},
		{2, "a^20+a^3+1", "x^3+y^3", "[1 1 1]"},
		{3, "a^2+1", "x^256*y^256+z^2", "[256 256]"},
		{32003, "a^2+1", "x^6+a*x*y+y^5+1", "[6]"},
	} {
		for seed := range uint64(8) {
			r := newRing(c.p, c.minimal, seed)
			f, product := polytest.Parse(r.up, c.f), r.up.One()
			var degrees []int
			for _, p := range r.Factor(f) {
				degrees, product = append(degrees, slices.Repeat([]int{r.degree(p.Base)}, p.Exp)...), r.mul(product, r.power(p.Base, uint64(p.Exp)))
			}
			if fmt.Sprint(degrees) != c.want || !r.normalize(product).Equal(r.normalize(f)) {
				t.Errorf("%+v: the factors have the degrees %v, and multiply to %v", c, degrees, r.up.Show(product))
			}
		}
	}
}
