package primary

import (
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
