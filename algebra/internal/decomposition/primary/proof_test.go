package primary

import (
	"fmt"
	"strings"
	"testing"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

var space = polytest.Ring(0, "x,y,z")

// withP puts for P the prime modulo which the guesses are made.
func withP(text string) string {
	return strings.ReplaceAll(text, "P", fmt.Sprint(modular.PermissiblePrime(1<<30, nil)))
}

func meet(text string) *ideal.Ideal { return idealtest.Meet(space, withP(text)) }

func all(*ideal.Ideal) bool { return true }

func TestProofOfShortcuts(t *testing.T) {
	work, I, J := idealtest.Seeded(1), meet("x^2,x*y"), meet("x+1")
	if I.PlainlyUnmixed(work) || I.SquarefreeLeads(work) || I.Inside(work, J) || J.Holds(work, space.Var(0)) {
		t.Error("the leading monomials decided what they cannot")
	}
}

// Without the criterion the searches for components never end, so it is tested first.
func TestProofByLengths(t *testing.T) {
	work, I, P := idealtest.Seeded(1), meet("x; x^5,y"), meet("x,y")
	m := newTorsion(work, I, I.Saturate(work, P), 2)
	if _, e := m.leastPower(work, space.Var(0), 2); e != 5 {
		t.Fatalf("x^%d passed", e)
	}
	// A prime that comes up again has a false component, which is mended in its place.
	_, parts := embeddedLayer(work, story.Teller{}, I, []*ideal.Ideal{P}, []Component{{P, P}})
	idealtest.Expect(t, space, "x^5,y", Primaries(parts)...)
}

func TestProofOfComponents(t *testing.T) {
	work := idealtest.Seeded(1)
	if Associated(work, meet("x"), meet("x,y")) {
		t.Error("a line in a plane is associated with it")
	}
	for _, c := range []struct{ ideal, radical, component string }{
		{"x^2; y", "x", "x^2"},
		{"x; x^2,y", "x,y", "x^2,y"},
		{"x; x^2,y; y-1,z", "x,y; y-1,z", "x^2,y; y-1,z"},
		{"x; x^2,y; x^3,z", "x,y; x,z", "x^2,y; x^3,z"}, // no one fibre shows both primes
	} {
		J := meet(c.radical)
		if got := ComponentOf(work, story.Teller{}, meet(c.ideal), J, funcfield.FreeSet(work, J)); !got.Equal(work, meet(c.component)) {
			t.Errorf("%s: got %s, want %s", c.ideal, idealtest.Show(got), c.component)
		}
	}
}

func TestProofOfMissingPrimes(t *testing.T) {
	for _, c := range []struct{ ideal, found, primes string }{
		{"x; x^2,y", "x", "x,y"},
		{"x; x^2,y,z-1", "x", "x,y,z-1"},
	} {
		idealtest.Expect(t, space, c.primes, missingPrimes(idealtest.Seeded(1), story.Teller{}, meet(c.ideal), meet(c.found), all)...)
	}
	// Of the four elements of D, only the last shows the prime at z = 1.
	work, P := idealtest.Seeded(1), meet("x,y,z-1")
	I, D := meet("x^4,x^3*y,x^2*y^2,x*y^3,y^4,z; x^4,x^2*y,x*y^2,y^3,z-1; x^3,x^2*y,x*y^2,y^3"), meet("x^3,x^2*y,x*y^2,y^3")
	wanted := func(prime *ideal.Ideal) bool { return prime.Inside(work, P) }
	idealtest.Expect(t, space, "x,y,z-1", missingPrimes(work, story.Teller{}, I, D, wanted)...)
}

func TestProofOfIsolation(t *testing.T) {
	for _, c := range []struct{ components, primes string }{
		{"x^2; y", "x; y"},
		{"x; y^2,z", "x; y,z"},
		{"x^2,y; x^2,z; y^2,z", "x,y; x,z; y,z"},
		{"x^2,y,z; x-1,y^2,z; x,y-1,z^2", "x,y,z; x-1,y,z; x,y-1,z"},
	} {
		var parts []*Component
		for _, P := range idealtest.ParseAll(space, c.primes) {
			parts = append(parts, &Component{Prime: P})
		}
		isolate(idealtest.Seeded(1), meet(c.components), parts)
		for i, want := range strings.Split(c.components, ";") {
			idealtest.Expect(t, space, want, parts[i].Primary)
		}
	}
}

func TestProofOfExcess(t *testing.T) {
	parts := []*Component{{Prime: meet("x")}, {Prime: meet("y,z")}}
	if d := excess(idealtest.Seeded(1), meet("x^2; y,z"), parts); d.Int64() != 1 {
		t.Errorf("the line counts against the double plane: the excess is %v", d)
	}
}

func TestProofOfDecomposition(t *testing.T) {
	for _, c := range []struct{ name, components, primes string }{
		{"an embedded line", "x+1; x^2+2*x+1,y", "x+1; x+1,y"},
		{"unmixed, and only modulo P is x^2 in a component", "x^2-P*y,y^2,z; x-1,y,z", "x,y,z; x-1,y,z"},
		{"unmixed, and modulo P a point is fat", "x^2,y,z; x+P,y,z; x-1,y,z", "x,y,z; x+P,y,z; x-1,y,z"},
	} {
		t.Run(c.name, func(t *testing.T) {
			work, I := idealtest.Seeded(1), meet(c.components)
			if got := ideal.Meet(work, Primaries(Decompose(work, story.Teller{}, I, nil))); !got.Equal(work, I) {
				t.Fatalf("the components intersect to %s", idealtest.Show(got))
			}
			idealtest.Expect(t, space, withP(c.primes), AssociatedPrimes(work, story.Teller{}, I)...)
		})
	}
}

func TestProofOfLocalization(t *testing.T) {
	for _, text := range []string{"x; y; y^2,z", "x; y+1; y^2+2*y+1,z"} {
		idealtest.Expect(t, space, "x", Primaries(Decompose(idealtest.Seeded(1), story.Teller{}, meet(text), func(P *ideal.Ideal) bool { return P.Inside(task.Background(), meet("x,z")) }))...)
	}
}

func TestProofOfHull(t *testing.T) {
	for name, top := range map[string]string{
		"modulo P a guess is too small":   "x^2-P*y,y^2; x-1,y",
		"modulo P a guess costs too much": "x; x^40+P; y^2+2*y+1",
	} {
		work := idealtest.Seeded(1)
		if H := HullByPrimes(work, meet(top+"; x-2,y-2,z")); H != nil && !H.Equal(work, meet(top)) {
			t.Errorf("%s, and the hull is %s", name, idealtest.Show(H))
		}
	}
}

func TestProofThatASuspectIsAssociated(t *testing.T) {
	work, I, D := idealtest.Seeded(1), meet("x; x^2,y"), meet("x")
	for _, c := range []struct {
		primary, prime string
		shows          bool
	}{{"x^2,y", "x,y", true}, {"x^2,y,z", "x,y,z", false}, {"x,z", "x,z", false}} {
		if showsAssociated(work, I, D, Component{meet(c.primary), meet(c.prime)}) != c.shows {
			t.Errorf("wrong for %s", c.primary)
		}
	}
	P := meet("x,y")
	if len(suspects(work, I, D, nil)) != 1 || suspects(work, I, D, []Component{{P, P}}) != nil {
		t.Error("the line is to be found just if it has no component yet")
	}
}
