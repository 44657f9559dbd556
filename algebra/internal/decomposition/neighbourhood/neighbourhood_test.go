package neighbourhood

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/idealtest"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func normalized(I *ideal.Ideal) []poly.Poly { return poly.Each(I.Gens, I.Ring.Normalize) }

// hidden returns near times far, with the generators mixed so that none factors.
func hidden(r *poly.Ring, near, far string) *ideal.Ideal {
	gens := polytest.Products(r, polytest.List(r, near), polytest.List(r, far))
	for i := range len(gens) - 1 {
		gens[i] = r.Add(gens[i], gens[len(gens)-1])
	}
	for i := 1; i < len(gens); i++ {
		gens[i] = r.Add(gens[i], gens[i-1])
	}
	return ideal.New(r, gens...)
}

// The basis of cyclic 10 is out of reach.
func TestNoBasisOfTheWholeIdeal(t *testing.T) {
	names, far := strings.Split("b,c,d,e,f,g,h,i,j,k", ","), []string{"b*c*d*e*f*g*h*i*j*k-1"}
	for length := 1; length < len(names); length++ {
		var terms []string
		for i := range names {
			terms = append(terms, strings.Join(slices.Concat(names, names)[i:i+length], "*"))
		}
		far = append(far, strings.Join(terms, "+"))
	}
	for _, p := range []uint64{0, 32003} {
		r, work := polytest.Ring(p, "x,"+strings.Join(names, ",")), idealtest.Seeded(1)
		I, P := hidden(r, "x^2+2*x*b+b^2,x*c^2+b*c^2-2*x-2*b", strings.Join(far, ",")), idealtest.Parse(r, "x+b,c^2-2")
		if !Ask(work, I, P, func(t *task.Task, I *ideal.Ideal) bool { return I.Associated(t, P) }) {
			t.Error("the embedded prime is not associated")
		}
	}
}

func TestGuessesOfBuiltIdeals(t *testing.T) {
	idealtest.ForBuilt(t, func(t *testing.T, work *task.Task, b idealtest.Built) {
		if b.Ideal.Ring.P == 2 || b.Ideal.Ring.P == 3 {
			return // each point may lie on another component
		}
		for _, P := range b.Primes(func(*ideal.Ideal) bool { return true }) {
			want := b.Meet(func(Q *ideal.Ideal) bool { return Q.Inside(work, P) })
			idealtest.Expect(t, P.Ring, idealtest.Show(want), guessed(work, normalized(b.Ideal), P))
		}
	})
}

func TestModels(t *testing.T) {
	for _, c := range []struct{ near, far, primes, want string }{
		{"x^2,x*y", "z-u,u^2-y-1", "x,y", "x^2,x*y"},
		{"x^2,x*y", "z-u,u^2-y-1", "x-1,y", "1"},
		{"x^2,x*y", "z-u,u^2-y-1", "x,y,z,u", "x^2,x*y"},
		{"x^2*z-y*u,y^2", "z-u,u^2-y-1", "x,y", "x^2*z-y*u,y^2,x^2*y,x^4"},
		{"x^2*y^3", "z-u,u^2-y-1", "x*y", "x^2*y^3"},
	} {
		for _, p := range []uint64{0, 3, 32003} {
			t.Run(fmt.Sprint(c.near, " at ", c.primes, " modulo ", p), func(t *testing.T) {
				r, work := polytest.Ring(p, "x,y,z,u"), idealtest.Seeded(2)
				I, J := hidden(r, c.near, c.far), idealtest.Parse(r, c.primes)
				L, want := Model(work, I, J), idealtest.Parse(r, c.want)
				if !L.Contains(work, I) || !want.Contains(work, L) || J.Contains(work, L.Quotient(work, want)) {
					t.Errorf("the model is %s", idealtest.Show(L))
				}
			})
		}
	}
}

func TestModelOverANumberField(t *testing.T) {
	r, _ := polytest.Rooted("x,y,z", monomial.DegRevLex(0, 3), "a^2+1")
	gens := polytest.List(r, "x^2*z-a*x*y*z+x^2-a*x*y,x*y*z-a*y^2*z+x*y-a*y^2")
	L := Model(idealtest.Seeded(1), ideal.New(r, gens...), idealtest.Parse(r, "x-a*y,y-1"))
	idealtest.Expect(t, r, "x-a*y", L)
}

func TestProofOfUnits(t *testing.T) {
	r, work := polytest.Ring(0, "x,y,z"), idealtest.Seeded(1)
	P := idealtest.Parse(r, "x,y")
	// The second generator factors only modulo the first, and the third never does.
	gens := polytest.List(r, "x^3*z+x^3,y^2*z-y^2+x^3,x^2*z+y*z+x*y")
	idealtest.Expect(t, r, "x^3,y^2,x^2*z+y*z+x*y", withoutUnits(work, gens, P))
	if _, err := task.Run(context.Background(), task.Options{}, func(t *task.Task) *ideal.Ideal { return withoutUnits(t, gens[2:], P) }); err == nil {
		t.Error("an ideal is offered as its own model")
	}
}

func TestProofRefusesWrongGuesses(t *testing.T) {
	for _, p := range []uint64{0, 2, 32003} {
		r, work := polytest.Ring(p, "x,y,z"), idealtest.Seeded(1)
		gens, P := polytest.List(r, "x^2*z^2+x^2*z+x^2,x*y*z^2+x*y*z+x*y"), idealtest.Parse(r, "x,y")
		for guess, want := range map[string]bool{"x^2,x*y": true, "x": false, "x^2,y": false, "x^2,x*y,y^9": false, "x^2": false, "x^2,x*y^2": false} {
			if agrees(work, gens, idealtest.Parse(r, guess), P) != want {
				t.Errorf("modulo %d the answer for %s is not %t", p, guess, want)
			}
		}
	}
}

func TestProofAtUnluckyPoints(t *testing.T) {
	r, work := polytest.Ring(0, "x,y,z"), idealtest.Seeded(1)
	for _, c := range []struct {
		name, gens, guess, prime string
		z                        int64
		want                     bool
	}{
		{"a lucky point", "x*z-8*x", "x", "x,y", 2, true},
		{"a point on another component modulo 7", "x*z-8*x", "x", "x,y", 1, false},
		{"no point of the prime lies over it", "x^2", "x", "x,y*z-1", 0, false},
		{"the guess is right modulo 7 alone", "x+7*y", "x", "x,y", 2, false},
	} {
		gens, L, P := polytest.List(r, c.gens), idealtest.Parse(r, c.guess), idealtest.Parse(r, c.prime)
		if got := L.Has(work, gens...) && (point{r.Modulo(7), []int{2}, []int64{c.z}}).shows(work, gens, L, P); got != c.want {
			t.Errorf("%s, and the answer is %t", c.name, got)
		}
	}
}

// Most points of so small a field give a wrong guess.
func TestProofOfGuessesInASmallField(t *testing.T) {
	r := polytest.Ring(3, "x,y,z")
	for seed := range uint64(10) {
		idealtest.Expect(t, r, "x^2,y^2", guessed(idealtest.Seeded(seed+1), polytest.List(r, "x^2*z^2-x^2*z+x^3,y^2,x^4"), idealtest.Parse(r, "x,y")))
		idealtest.Expect(t, r, "x^2,y^2,x*z^2-x*z+y,x*y", guessed(idealtest.Seeded(seed+1), polytest.List(r, "x^2,x*z^2-x*z+y"), idealtest.Parse(r, "x,y")))
	}
}

// Modulo 3 no point of the prime lies over z = 0.
func TestProofAfterAnEmptyFibre(t *testing.T) {
	r := polytest.Ring(3, "x,y,z")
	for seed := range uint64(10) {
		idealtest.Expect(t, r, "x^2", guessed(idealtest.Seeded(seed+1), polytest.List(r, "x^2"), idealtest.Parse(r, "x,y*z-1")))
	}
}
