package corner

import (
	"context"
	"math/big"
	"slices"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/event"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func localRing(variables string) *poly.Ring {
	r := polytest.Ring(0, variables)
	return r.WithOrder(monomial.WeightedRevLex(0, negated(monomial.Ones(r.N))))
}

func found(r *poly.Ring, gens string) *Search {
	s := NewSearch(r, polytest.List(r, gens))
	for s.Open() {
		s.Step(task.Background())
	}
	return s
}

func sorted(r *poly.Ring, fs []poly.Poly) string {
	return r.Show(slices.SortedFunc(slices.Values(fs), r.Compare)...).String()
}

func TestUnluckyPrimes(t *testing.T) {
	r := localRing("x,y")
	for _, c := range []struct{ why, gens, want string }{
		{"a tail's term vanishes", "x^2+105*y^3, y^4", "y^4, x^2+105*y^3"},
		{"the colength rises", "x+y, x+106*y+y^3", "y, x"},
		{"the colength is infinite", "x+y, x+106*y", "y, x"},
		{"the leading monomials change", "x^2+y^2, x^2+105*x*y+2*y^2", "y^3, 105*x*y+y^2, x^2+y^2"},
		{"a unit is lost", "x+y^2, x+y^2+105*y^3+y^4, y^7", "y^3, x+y^2"},
	} {
		tried := 0
		run := task.New(context.Background(), task.Options{Primes: []uint64{3, 5, 7}, Observer: func(e event.Event) {
			used, _ := e.(event.Prime)
			if dropped, _ := e.(event.Dropped); used.P == 3 || dropped.P == 3 {
				tried++
			}
		}})
		if got := sorted(r, found(r, c.gens).Basis(run)); got != sorted(r, polytest.List(r, c.want)) || tried == 0 {
			t.Errorf("where %s, the basis is %s after %d unlucky primes", c.why, got, tried)
		}
	}
}

// Modulo 5 the height is 3, and over Q it is 4, so the cut that the search suggests is too low.
func TestUnluckySearch(t *testing.T) {
	r := localRing("x,y")
	s, p := NewSearch(r, polytest.List(r, "5*y+x^2, y^2")), r.Modulo(5)
	s.last = solveModulo(task.Background(), p, poly.Each(s.gens, p.Project), 4)
	if got, want := sorted(r, s.Basis(task.Background())), sorted(r, polytest.List(r, "5*y+x^2, x^4")); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestFinalTestRefusesWrongCandidates(t *testing.T) {
	r, run := localRing("x,y,z"), task.Background()
	for _, c := range []struct{ why, gens, candidate string }{
		{"a generator is outside", "x+6*y^2, y^3, z", "y^3, z, x+y^2"},
		{"it is no standard basis", "x^2+5*z^3, x*y, y^2, z^5", "z^5, y^2, x*y, x^2+5*z^3"},
	} {
		op := basisOperation(r, polytest.List(r, c.gens), 9)
		witness, candidate := op.At(run, 5, f4.Mode{}), modular.Candidate{Bases: [][]poly.Poly{polytest.List(r, c.candidate)}}
		reduces := false
		watched := run.With(func(o *task.Options) {
			o.Observer = func(e event.Event) {
				test, ok := e.(event.Test)
				reduces = reduces || ok && test.Passed
			}
		})
		if op.Passes(watched, candidate, witness) || !reduces {
			t.Errorf("the final test must be what notices that %s", c.why)
		}
	}
}

func TestCutTooLowShowsNothing(t *testing.T) {
	r := localRing("x,y").Modulo(7)
	// Below degree 4 the staircase is finite, but it misses x^2*y^2.
	if a := solveModulo(task.Background(), r, polytest.List(r, "x^3, y^3, x^2*y^2"), 4); len(a.basis) > 0 {
		t.Errorf("got a basis with %v", a.leads)
	}
}

func TestColengthByOrders(t *testing.T) {
	r := localRing("x,y")
	for gens, want := range map[string]*big.Int{
		"x^2+y^3, y^2+x^5":   big.NewInt(4),
		"x^2+y^4, y^6+x*y^5": big.NewInt(12),
		"1+x, y":             big.NewInt(0),
		"x*y+x^5, x*y+y^5":   nil, // the forms are not regular
		"x^2, y^3, x^3+y^4":  big.NewInt(6),
		"4*x^3+2*x*y^3, 5*y^4+3*x^2*y^2, x^4+y^5+x^2*y^3": big.NewInt(11),
		"x^2, y^2, x^2+x*y": big.NewInt(3),
		"x^2, y^2, x^2+y^2": nil, // the bounds are 3 and 4
		"x^2, y^2, x*y":     big.NewInt(3),
	} {
		if got := Colength(task.Background(), r, polytest.List(r, gens)); got.String() != want.String() {
			t.Errorf("%s has the colength %v, want %v", gens, got, want)
		}
	}
}

func TestConversion(t *testing.T) {
	r, run := localRing("x,y"), task.Background()
	ls := r.WithOrder(monomial.Order{{Kind: monomial.ByRevLex, To: 1}, {Kind: monomial.ByRevLex, From: 1, To: 2}})
	const gens = "x+y^2, x+106*y^2+y^3"
	I := NewFinite(run, r, found(r, gens).Basis(run))
	unlucky := run.With(func(o *task.Options) { o.Primes = []uint64{3, 5, 7} })
	if got, want := sorted(ls, I.Convert(unlucky, ls, polytest.List(ls, gens))), sorted(ls, polytest.List(ls, "x, y^2")); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	op := I.conversionOperation(run, ls, polytest.List(ls, gens))
	for candidate, want := range map[string]bool{"x, y^2": true, "x, y^3": false, "y, x^2": false} {
		if op.Final(run, modular.Candidate{Bases: [][]poly.Poly{polytest.List(ls, candidate)}}, modular.Image[none]{}) != want {
			t.Errorf("the final test of %s should give %t", candidate, want)
		}
	}
}
