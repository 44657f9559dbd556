package variety

import (
	"slices"
	"testing"

	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/decomposition/essential"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func TestMinimalPrimes(t *testing.T) {
	r := polytest.Ring(0, "x,y,z")
	for _, c := range []struct{ name, ideal, primes string }{
		{"a hypersurface", "x^2-y^2", "x-y; x+y"},
		{"a long hypersurface", "x^2*y^2+x^2*y+x^2+x*y^2+x*y+x+y^2+y+1", "x^2+x+1; y^2+y+1"},
		{"a long polynomial in one variable", "x^8+x^7+x^6+x^5+x^4+x^3+x^2+x+1", "x^2+x+1; x^6+x^3+1"},
		{"a plane and a line", "x*y+y,x*z+z", "x+1; y,z"},
		{"a branch lies in a prime", "x*y+x,x*z,y*z+z", "x,z; x,y+1; y+1,z"},
		{"an embedded line", "x^2+2*x+1,x*y+y", "x+1"},
		{"a substitution splits it", "x^2-z,y^2-z", "x-y,y^2-z; x+y,y^2-z"},
		{"no coefficient is constant", "x*y-z^2-1,x^2*z^2-y^2", "x*z-y,x*y-z^2-1; x*z+y,x*y-z^2-1"},
	} {
		t.Run(c.name, func(t *testing.T) {
			idealtest.Expect(t, r, c.primes, byBases(idealtest.Seeded(1), story.Teller{}, idealtest.Parse(r, c.ideal), 0)...)
		})
	}
}

// The two primes have no independent set in common.
func TestPrimesOfOtherIndependentSets(t *testing.T) {
	const primes = "x^2-2,y^2-3; x^2-3,z^2-2"
	r, work := polytest.Ring(0, "x,y,z"), idealtest.Seeded(1)
	I := idealtest.Meet(r, primes)
	s := newSearch(work, story.Teller{}, I)
	s.splitGenerically(branch{ideal: I}, essential.Of(work, I), false)
	idealtest.Expect(t, r, primes, s.run(branch{ideal: idealtest.Parse(r, "1")})...)
}

func TestLargerBranchesGoFirst(t *testing.T) {
	r, work := polytest.Ring(0, "x,y,z"), idealtest.Seeded(1)
	s := newSearch(work, story.Teller{}, idealtest.Parse(r, "x^2,x*y"))
	s.push(branch{ideal: idealtest.Parse(r, "x")})
	idealtest.Expect(t, r, "x", s.run(branch{ideal: idealtest.Parse(r, "x,y")})...)
}

func TestRadical(t *testing.T) {
	for _, p := range []uint64{0, 7} {
		r := polytest.Ring(p, "x,y,z")
		for text, want := range map[string]string{
			"x^2+2*x+1,x*y+y":   "x+1",
			"x^2+2*x+1,y^2-2,z": "x+1,y^2-2,z",
			"x-y,y^2-2*y+1":     "x-1,y-1",
			"x^2,x*y*z+x*z":     "x",
			"x*y^2-x*z^2,x^2*y": "x*y,x*z",
		} {
			idealtest.Expect(t, r, want, Radical(idealtest.Seeded(1), idealtest.Parse(r, text)))
		}
	}
}

// The length is 2^64+1, and the last variable's degree is 1.
func TestRadicalOfALengthPastAWord(t *testing.T) {
	r := polytest.Ring(7, "a,b,c,d,e")
	I := idealtest.Parse(r, "a^65537,a^65536*b,a^65536*c,a^65536*d,b^65536,c^65536,d^65536,e")
	idealtest.Expect(t, r, "a,b,c,d,e", finiteRadical(idealtest.Seeded(1), I))
}

// Nothing factors here, and slices see only the curve.
func TestMixedBranchesAreNotSliced(t *testing.T) {
	const curve, primes = "x^2+y*z-1,y^2+x*z+z^2-2", "x^2+y*z-1,y^2+x*z+z^2-2; x-z^2+1,y-z^3+2,z^5-z-1"
	r := polytest.Ring(0, "x,y,z")
	for seed := range uint64(4) { // the ways race
		work := idealtest.Seeded(seed + 1)
		idealtest.Expect(t, r, primes, byBases(work, story.Teller{}, idealtest.Meet(r, primes), 0)...)
		for _, b := range []branch{{}, {pure: true, nonzero: polytest.List(r, "z^5-z-1")}} {
			s := newSearch(work, story.Teller{}, idealtest.Parse(r, curve))
			b.ideal, b.dim = idealtest.Meet(r, primes), 1
			s.refine(b)
			idealtest.Expect(t, r, curve, s.run(branch{ideal: idealtest.Parse(r, "1")})...)
		}
	}
}

func TestOnlyTheLastSimpleFactorGivesASaturation(t *testing.T) {
	r := polytest.Ring(0, "x,y,z")
	for text, want := range map[string]int{"x*y*z": 1, "x^2*y^2": 0} {
		I := idealtest.Parse(r, text)
		s := newSearch(idealtest.Seeded(1), story.Teller{}, I)
		s.splitByFactors(branch{ideal: I, pure: true}, false)
		if pure := slices.DeleteFunc(s.open, func(b branch) bool { return !b.pure }); len(pure) != want {
			t.Errorf("%s has %d pure branches", text, len(pure))
		}
	}
}

func TestEssentialPartKeepsFewGenerators(t *testing.T) {
	r, work := polytest.Ring(0, "x,y,z,u"), idealtest.Seeded(1)
	c := essential.Of(work, idealtest.Parse(r, "x^2-y*z+u*x*y*z-u*z^3+u*x*y-u*z^2,x*y-z^2"))
	if small := c.Ideal.Ring; small.Show(c.Ideal.Gens...).String() != small.Show(small.Distinct(polytest.List(small, "x^2-y*z,x*y-z^2"))...).String() {
		t.Errorf("the generators are %v", small.Show(c.Ideal.Gens...))
	}
}

func TestLongBasesAreSaturatedFirst(t *testing.T) {
	idealtest.ForBuilt(t, func(t *testing.T, work *task.Task, b idealtest.Built) {
		s := newSearch(work, story.Teller{}, b.Ideal)
		s.long = 0
		if got, want := idealtest.Show(s.run(branch{ideal: b.Ideal})...), idealtest.Show(byBases(work, story.Teller{}, b.Ideal, 0)...); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	})
}
