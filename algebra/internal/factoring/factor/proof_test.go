package factor

import (
	"fmt"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"diq/algebra/internal/factoring/sparse"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
)

// list reads polynomials, in which P is the first prime that is tried over Q.
func (r ring) list(text string) []poly.Poly {
	return polytest.List(r.Ring, strings.ReplaceAll(text, "P", fmt.Sprint(uint64(firstPrime))))
}

func (r ring) productOf(text string) poly.Poly { return r.Normalize(r.Product(r.t, r.list(text)...)) }

func (r ring) expectFactors(t *testing.T, want string, got []poly.Poly) {
	t.Helper()
	if !slices.EqualFunc(r.Distinct(got), r.Distinct(r.list(want)), poly.Poly.Equal) {
		t.Fatalf("modulo %d: got %v, want %s", r.P, r.Show(got...), want)
	}
}

func TestProofOfDivision(t *testing.T) {
	r := seeded(polytest.Ring(0, "x,y"), 1)
	for _, pair := range []string{"x^2+1, x+1", "3*x+1, 2*x+1", "x^2+y^2+1, x*y+1"} {
		fs := r.list(pair)
		if q, exact := r.divide(fs[0], fs[1]); exact || !q.IsZero() {
			t.Errorf("%s: got the quotient %v", pair, r.Show(q))
		}
	}
}

func TestProofOfGCD(t *testing.T) {
	r := seeded(polytest.Ring(0, "x,y"), 1)
	for _, c := range []struct{ name, common, first, second string }{
		{"the gcd is constant modulo the prime", "P*x+1", "x+1", "x+2"},
		{"the cofactors agree modulo the prime", "x+3", "x^3+x+1", "x^3+x+P+1"},
		{"the common factor modulo the prime is a monomial", "x+3", "x+P, x+1, x+5", "x-P, x+2, x+4"},
		{"that monomial hides the gcd", "x+P", "x+1", "x+2"},
		{"both are polynomials in x^2", "x^2+1", "x^2+2", "x^2+3"},
		{"one divides the other", "x+1", "1", "y+2"},
		{"the shortest coefficient has a larger gcd", "x+1", "x-1", "x*y-y+x+3"},
	} {
		h, a, b := r.productOf(c.common), r.productOf(c.first), r.productOf(c.second)
		if gcd, overF, overG := r.cofactors(r.Mul(r.t, h, a), r.Mul(r.t, h, b)); !gcd.Equal(h) || !overF.Equal(a) || !overG.Equal(b) {
			t.Fatalf("%s: got %v", c.name, r.Show(gcd, overF, overG))
		}
	}
}

func TestProofOfSquarefreeParts(t *testing.T) {
	r := seeded(polytest.Ring(3, "x,y"), 1)
	for factors, want := range map[string]string{
		"x+1, x+1, x+1, x+1":      "(x+1)^4",
		"x+y, x+y, y+1":           "(y+1)^1 (x+y)^2",
		"x+1, x+1, x+1, x+y, x+y": "(x+y)^2 (x+1)^3",
	} {
		if got := r.show(Squarefree(r.t, r.Ring, r.productOf(factors))); got != want {
			t.Fatalf("got %s, want %s", got, want)
		}
	}
}

// Each product just misses the hypothesis of some shortcut.
func TestProofOfFactors(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20)) // endless recursion fails at once
	for _, c := range []struct {
		p       uint64
		factors string
	}{
		{0, "x+y, y+1"},
		{0, "x+1, x+2"},
		{0, "x+y+1, x+y+2"},
		{0, "x-1, x+1, x^2+x+1, x^2-x+1"},
		{0, "x^2+1, x^4-x^2+1"},
		{0, "x^4+1"},
		{0, "x^2+x+1, x^3-x^2+1"},
		{0, "x-2, x+2"},
		{7, "x-2, x+2"},
		{5, "x-2, x+2"},
		{0, "x-5, x+5"},
		{5, "x+2, x^2-2*x-1"},
		{0, "x*y+x+y, x*y-x+y"},
		{0, "x^2*y+x*y+x+y+y^2, x^2*y-x*y-x+y+y^2"},
		{0, "x^2*y^2+x^2+y^2"},
		{32003, "x+y+1, x+y+2"},
		{2, "x^2+y^2*z+z^2, x^2+y, y^2+x, x^2*y^2+z"},
		{0, "x^200+y+1, x^200+x*y+2"},
		{0, "x^2+x*y+x+y^100+y^2+y+1"},
	} {
		r := seeded(polytest.Ring(c.p, "x,y,z"), 1)
		r.expectFactors(t, c.factors, Irreducibles(r.t, r.Ring, r.productOf(c.factors)))
	}
}

func TestProofOfIsIrreducible(t *testing.T) {
	r := seeded(polytest.Ring(0, "x"), 1)
	for i, f := range r.list("x^2+1, x^2-1, x^2+2*x+1, 3") {
		if IsIrreducible(r.Ring, f, Irreducibles(r.t, r.Ring, f)) != (i == 0) {
			t.Errorf("the answer for %v is wrong", r.Show(f))
		}
	}
}

func TestProofOfCollinear(t *testing.T) {
	r := seeded(polytest.Ring(0, "x,y,z"), 1)
	// The last middle term is on the line if exponents are taken modulo 2^32.
	for _, f := range r.list("x^2+x+y^2, x*y^2+y^2+x, x*y^536870912+x^16*z^268435456+z^268435456") {
		if r.collinear(f) != nil {
			t.Errorf("%v passed", r.Show(f))
		}
	}
}

// unsheared returns the problem for a polynomial in x and y, with x as it is.
func (r ring) unsheared(f poly.Poly) problem {
	v := view{ring: r, vars: []int{0, 1}, shear: sparse.FindShear(r.t, 0, sparse.Support{{1, 0}, {0, 0}})}
	return problem{v, f, sheared{v.support(f), f.Mod, f.Num}}
}

func TestProofNeedsASeparableImage(t *testing.T) {
	r := seeded(polytest.Ring(2, "x,y"), 1)
	const factors = "x^2+y, x+y+1"
	r.expectFactors(t, factors, r.unsheared(r.productOf(factors)).overField(r.field(0), 0))
}

func TestProofByDegreesAtPoints(t *testing.T) {
	r := seeded(polytest.Ring(0, "x,y"), 1)
	for factors, want := range map[string]bool{
		"x^2+y^101+1":              true,
		"x+y^100+1, x^2+y^101+2":   false,
		"P*x+y^100+1, x^2+y^101+2": false, // the first factor loses its x
	} {
		if got := r.unsheared(r.productOf(factors)).noDegreeFits(); got != want {
			t.Errorf("%s: got %t", factors, got)
		}
	}
}

// At the first point both factors are (x^4-2)^3, and Parts finds no divisor of degree 12 in that image.
func TestProofByDegreesSkipsRepeatedFactors(t *testing.T) {
	plane := polytest.Ring(10037, "x,y")
	draw, r := seeded(plane, 1), seeded(plane, 1)
	fs := r.list(fmt.Sprintf("x^4-2, y-%d, y^200+x, x+1", draw.field(0).F.Unit(draw.t.Rand())))
	cube := r.Pow(r.t, fs[0], 3)
	a, b := r.Add(cube, r.Mul(r.t, fs[1], fs[2])), r.Add(cube, r.Mul(r.t, fs[1], fs[3]))
	if r.unsheared(r.Mul(r.t, a, b)).noDegreeFits() {
		t.Error("a product passed")
	}
}

func TestProofByUnfolding(t *testing.T) {
	r := seeded(polytest.Ring(0, "x,y"), 1)
	// With a new variable for x^100, the first two stay together.
	const factors = "x^50-y, x^50+y, x^100+y+2"
	r.expectFactors(t, factors, r.unfoldedFactors(r.productOf(factors)))
}

func TestSlantedExponents(t *testing.T) {
	for _, p := range []uint64{0, 17} {
		r := seeded(polytest.Ring(p, "x,y,z"), 1)
		for _, factors := range []string{
			"x^30*y^30+x^16*y^15+x*y+2, x^7*y^7+x+1",
			"x^60*y^40+x^30*y^20*z+1, x^9*y^6+x^3*y^2+z",
			"x^40+x^20*y^20*z+y^40+y^39, x^3+x*y^2*z+y^3",
		} {
			r.expectFactors(t, factors, r.slanted(r.productOf(factors)))
		}
		if r.slanted(r.productOf("x^40+y^40+1")) != nil {
			t.Error("a triangle passed")
		}
	}
}

func TestCandidatesLieOverThePrimeField(t *testing.T) {
	r := seeded(polytest.Ring(3, "x"), 1)
	v, _ := r.shear(0, r.productOf("x+1"))
	for c := range uint64(9) {
		image := sparse.Poly{Support: powers(2), Coefs: []uint64{c, 1}}
		if got := v.newCandidates().add(sparse.Over(r.t, 3, 9), []sparse.Poly{image}); (got != nil) != (c < 3) {
			t.Errorf("the element %d of F_9 gave %v", c, r.Show(got...))
		}
	}
}
