package primary

import (
	"fmt"
	"testing"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/decomposition/variety"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func TestFalseComponentsAreMended(t *testing.T) {
	r, work := polytest.Ring(0, "x,y"), task.Background()
	I, line, point := idealtest.Parse(r, "x^3,x^2*y"), idealtest.Parse(r, "x"), idealtest.Parse(r, "x,y")
	parts := addEmbedded(work, story.Teller{}, I, []Component{{line, line}, {point, point}}, func(*ideal.Ideal) bool { return true }, true)
	if len(parts) != 2 || !ideal.Meet(work, Primaries(parts)).Equal(work, I) {
		t.Fatalf("the components are %s", idealtest.Show(Primaries(parts)...))
	}
	for i, P := range []*ideal.Ideal{line, point} {
		if Q := parts[i].Primary; idealtest.Show(variety.Radical(work, Q), funcfield.Hull(work, Q)) != idealtest.Show(P, Q) {
			t.Errorf("%s is not primary for %s", idealtest.Show(Q), idealtest.Show(P))
		}
	}
}

// Guesses spare most ideals the saturations, so here they have to do all the work.
func TestSaturationIsolatesComponents(t *testing.T) {
	idealtest.ForBuilt(t, func(t *testing.T, work *task.Task, b idealtest.Built) {
		var parts []*Component
		for _, P := range variety.MinimalPrimes(work, story.Teller{}, b.Ideal) {
			parts = append(parts, &Component{Prime: P})
		}
		isolate(work, b.Ideal, parts)
		for _, c := range parts {
			if want := b.Meet(func(P *ideal.Ideal) bool { return P.Equal(work, c.Prime) }); !c.Primary.Equal(work, want) {
				t.Errorf("%s: got the component %s, want %s", idealtest.Show(b.Ideal), idealtest.Show(c.Primary), idealtest.Show(want))
			}
		}
	})
}

// If the torsion had a part away from the prime, the search for exponents would never end.
func TestTorsionWhereTheFixedChoicesAreSpecial(t *testing.T) {
	r, work := polytest.Ring(32003, "x,y,z"), idealtest.Seeded(1)
	D, P := idealtest.Parse(r, "x"), idealtest.Parse(r, "x,y,z")
	g := fixedCombination(r, P.Basis(work))
	I := idealtest.Meet(r, fmt.Sprintf("x; x^2,y,z; x^2,y-%d,z+%d", g.Mod[2], g.Mod[1]))
	if length := torsionIn(work, I, D, P).length; length.Int64() != 1 {
		t.Errorf("with a second point where the element vanishes, the length is %v", length)
	}
	P = idealtest.Parse(r, "x,y")
	I = idealtest.Meet(r, fmt.Sprintf("x; x^2,y^3; x^2,z-%d", fixedZ(work, P)))
	if m := torsionIn(work, I, D, P); m.length.Sign() < 0 || len(m.exponents(work)) != 2 {
		t.Errorf("with a line in the fibre, the length is %v", m.length)
	}
}

func fixedZ(t *task.Task, P *ideal.Ideal) uint64 {
	return funcfield.FixedPoint(t, P, P, []int{2}).Values(t, P.Ring.Var(2))[0].Mod[0]
}

// A model lacks the far components, and races with the whole ideal. Here one lies in the fixed fibre.
func TestComponentIgnoresWhatIsFar(t *testing.T) {
	for _, p := range []uint64{0, 32003} {
		r, work := polytest.Ring(p, "x,y,z"), idealtest.Seeded(1)
		P := idealtest.Parse(r, "x,y")
		for _, far := range []string{"x-1,y^2", "x^5,y^4,z-1", fmt.Sprint("x^5,y^4,z-", fixedZ(work, P))} {
			Q := ComponentOf(work, story.Teller{}, idealtest.Meet(r, "x; x^2,y; "+far), P, []int{2})
			idealtest.Expect(t, r, "x^2,y", Q)
		}
	}
}
