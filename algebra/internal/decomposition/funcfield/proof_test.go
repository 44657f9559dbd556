package funcfield

import (
	"runtime/debug"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
)

func TestProofOfHull(t *testing.T) {
	r := polytest.Ring(0, "x,y")
	I := idealtest.Parse(r, "x^2*y,x*y^2")
	idealtest.Expect(t, r, "x", Over(idealtest.Seeded(1), I, []int{1}).Contraction)
	idealtest.Expect(t, r, "x*y", Hull(idealtest.Seeded(1), I))
}

// The embedded prime lies where the leading coefficient y+a*z vanishes, and y+z does not.
func TestProofOfHullOverANumberField(t *testing.T) {
	r, _ := polytest.Rooted("x,y,z", monomial.DegRevLex(0, 3), "a^2-2")
	g := Over(idealtest.Seeded(1), idealtest.Parse(r, "x^2,x*y+x*z*a"), []int{1, 2})
	idealtest.Expect(t, r, "x,a^2-2", g.Contraction)
}

func TestProofThatPointsLieInFields(t *testing.T) {
	r, work := polytest.Ring(2, "x,u"), idealtest.Seeded(1)
	for range 10 {
		// The one irreducible quadratic over F_2 is the one with three terms.
		if m := newPoint(work, work.Rand(), r, nil, 2, 2).field; m.Gens[0].Len() != 3 {
			t.Fatalf("%s defines no field", idealtest.Show(m))
		}
	}
}

// Over F_2 the leading coefficient vanishes at each point.
func TestProofAvoidsBadPoints(t *testing.T) {
	r, work := polytest.Ring(2, "x,u"), idealtest.Seeded(1)
	if extend(work, idealtest.Parse(r, "u^2*x^2+u*x^2+x+1"), []int{1}).fibre(work, 2, 1) != nil {
		t.Error("a fibre has lost a degree")
	}
}

// None of these is prime over Q(u). The minimal polynomial of y splits, is a square, or has too low a degree.
func TestProofByFibres(t *testing.T) {
	r, work := polytest.Ring(0, "x,y,u"), idealtest.Seeded(1)
	for _, text := range []string{"x,y^2-u^2", "x,y^2", "x^2-u^2,y-1"} {
		I := idealtest.Parse(r, text)
		if extend(work, I, []int{2}).advice(work, r.Var(1), true) == isPrime {
			t.Errorf("%s passed as a prime", text)
		}
		if extend(work, I, []int{2}).survey(work).smallerPart() == 0 {
			t.Errorf("the survey finds no room for %s to split", text)
		}
	}
	if extend(work, idealtest.Parse(r, "x,y^2"), []int{2}).survey(work).smallerPart() >= 0 {
		t.Error("the survey takes a double line for radical")
	}
	// With no free variable the survey goes by the last one, which has one value at the two points.
	if extend(work, idealtest.Parse(r, "x^2-1,y,u"), nil).survey(work).smallerPart() == 0 {
		t.Error("the survey trusts an element that does not generate")
	}
}

func TestProofOfPrimes(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20)) // endless recursion fails at once
	r := polytest.Ring(0, "x,y,u")
	for _, c := range []struct {
		name          string
		free          []int
		ideal, primes string
	}{
		{"the polynomial splits", nil, "x,y,u^2-1", "x,y,u-1; x,y,u+1"},
		{"it is a square", nil, "x,y,u^2", "x,y,u"},
		{"its large factor is repeated", nil, "x,y,u^5-u^4+2*u^3-2*u^2+u-1", "x,y,u-1; x,y,u^2+1"},
		{"it is irreducible, of too low a degree", nil, "x,y^2-2,u^2-2", "x,y-u,u^2-2; x,y+u,u^2-2"},
		{"each factor leaves more to split", nil, "x,y^2-1,u^3-2*u", "x,y-1,u; x,y+1,u; x,y-1,u^2-2; x,y+1,u^2-2"},
		{"the large factor leaves more to split", []int{2}, "x^2-u^2,y^3-y^2-u*y+u", "x-u,y-1; x+u,y-1; x-u,y^2-u; x+u,y^2-u"},
		{"it is a square over Q(u)", []int{2}, "x,y^2-2*u*y+u^2", "x,y-u"},
		{"each fibre splits", []int{2}, "x,y^2-u^2", "x,y-u; x,y+u"},
	} {
		t.Run(c.name, func(t *testing.T) {
			for _, r := range []*poly.Ring{r, r.Modulo(19)} { // where neither 2 nor -1 is a square
				work := idealtest.Seeded(1)
				idealtest.Expect(t, r, c.primes, Over(work, idealtest.Parse(r, c.ideal), c.free).Primes(work)...)
			}
		})
	}
}

func TestProofOfPeelingTrustsNoGuess(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20)) // endless recursion fails at once
	r, work := polytest.Ring(0, "x"), idealtest.Seeded(1)
	g := Over(work, idealtest.Parse(r, "x^3-2*x"), nil)
	for _, guess := range []string{"x, x+1", "x, x^2-2", "x, x^2+x"} {
		idealtest.Expect(t, r, "x; x^2-2", g.peelBy(work, polytest.List(r, guess))...)
	}
	for _, guess := range []string{"x+1", "x^3-2*x"} {
		if primes := g.peelBy(work, polytest.List(r, guess)); primes != nil {
			t.Errorf("%s leaves all or nothing, and gave %s", guess, idealtest.Show(primes...))
		}
	}
}

func TestProofOfGraph(t *testing.T) {
	r, work := polytest.Ring(7, "x,y"), idealtest.Seeded(1)
	G := graph(work, idealtest.Parse(r, "x^2-2,y^2-3"), polytest.Parse(r, "x*y"))
	if d := G.VectorDim(work); d == nil || d.Int64() != 4 {
		t.Errorf("the graph over four points has the length %v", d)
	}
}

func TestProofDoesNotTrustAGuess(t *testing.T) {
	r, work := polytest.Ring(0, "x,y"), idealtest.Seeded(1)
	for _, c := range []struct{ ideal, guess, primes string }{
		{"x,y^2-1", "y^2-2", "x,y-1; x,y+1"},
		{"x,y^2-1", "y^2-2*y+1", "x,y-1; x,y+1"},
		{"x^2-1,y^2", "y^2", "x-1,y; x+1,y"},
		{"x^2-1,y^2-y", "y^2-y", "x-1,y; x+1,y; x-1,y-1; x+1,y-1"},
	} {
		I := idealtest.Parse(r, c.ideal)
		m := Minimal{ideal: I, element: r.Var(1), ring: r, variable: 1, Poly: polytest.Parse(r, c.guess)}
		idealtest.Expect(t, r, c.primes, extend(work, I, nil).primesBy(work, m, 0, 0)...)
	}
}

func TestProofBySlices(t *testing.T) {
	r, work := polytest.Ring(0, "x,y,u"), idealtest.Seeded(1)
	for text, prime := range map[string]bool{"x^2-y*u-1,y^3-u^2-x": true, "x^2-u^2": false, "x^2,y-u": false, "x^2-y^2,u": false} {
		if primeBySlices(work, idealtest.Parse(r, text)) != prime {
			t.Errorf("wrong for %s", text)
		}
	}
}

func TestProofOfSomePrimes(t *testing.T) {
	r := polytest.Ring(0, "x,y,u")
	for _, c := range []struct {
		name, components, primes string
		unmixed                  bool
	}{
		{"slices miss a smaller component", "x; y,u", "x", false},
		{"slices show two components", "x-u; x+u", "x-u; x+u", true},
		{"a cone", "x^2-2*u^2,y; x-u,y-u", "x^2-2*u^2,y; x-u,y-u", true},
		{"no cone", "x^2-u-1,y", "x^2-u-1,y", true},
		{"a cone at infinity", "y,u", "y,u", true},
	} {
		for seed := range uint64(8) { // the ways race
			primes, _ := SomePrimes(idealtest.Seeded(seed+1), idealtest.Meet(r, c.components), c.unmixed)
			if got := idealtest.Show(primes...); got != idealtest.Show(idealtest.ParseAll(r, c.primes)...) {
				t.Fatalf("%s: got %s", c.name, got)
			}
		}
	}
}
