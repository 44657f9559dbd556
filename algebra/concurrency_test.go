package algebra_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"diq/algebra"
)

// A workload is a set of ideals that have not yet computed or remembered anything.
type workload struct {
	ring, lex              *algebra.Ring
	points, embedded, line *algebra.Ideal
	swelling               *algebra.Ideal // the paper's I1, whose proofs are long
	f, g                   algebra.Poly
}

func newWorkload(t *testing.T, characteristic uint64) workload {
	t.Helper()
	check := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	var w workload
	var err error
	variables := []string{"x", "y", "z"}
	w.ring, err = algebra.NewRing(characteristic, variables)
	check(err)
	w.lex, err = algebra.NewRing(characteristic, variables, algebra.Block{Kind: algebra.Lex})
	check(err)
	ideal := func(text string) *algebra.Ideal {
		var gens []algebra.Poly
		for field := range strings.FieldsSeq(text) {
			f, err := w.ring.Parse(field)
			check(err)
			gens = append(gens, f)
		}
		I, err := w.ring.Ideal(gens...)
		check(err)
		return I
	}
	w.points = ideal("3*x^3+5*y*z-7*x+2*y 2*y^3-11*x*z+y 13*z^2+x*y-17*z+4*x")
	w.swelling = ideal(`8*x^2*y^2+5*x*y^3+3*x^3*z+x^2*y*z x^5+2*y^3*z^2+13*y^2*z^3+5*y*z^4
		8*x^3+12*y^3+x*z^2 7*x^2*y^4+18*x*y^3*z^2+y^3*z^3`)
	w.line = ideal("x-2*z+1 y+3*z")
	w.embedded, err = ideal("x^2-4*x*z+4*z^2+2*x-4*z+1 y+3*z").Mul(t.Context(), ideal("x*y-5*z^2+z 7*x^2+y*z-3*y"))
	check(err)
	w.f, err = ideal("3*x*y+5*z^2-x+2").Generator(0).Pow(t.Context(), 3)
	check(err)
	w.g, err = w.f.Mul(t.Context(), w.points.Generator(0))
	check(err)
	return w
}

func shown[T any](value T, err error) (string, error) { return fmt.Sprint(value), err }

func shownBoth[T, U any](a T, b U, err error) (string, error) { return fmt.Sprint(a, b), err }

// longOperations calls each operation that can take long, and gives the result as text.
func (w workload) longOperations(ctx context.Context) map[string]func() (string, error) {
	P, E, L := w.points, w.embedded, w.line
	return map[string]func() (string, error){
		"Std":                  func() (string, error) { return shown(P.Std(ctx)) },
		"Reduce":               func() (string, error) { return shown(P.Reduce(ctx, w.g, w.f)) },
		"Contains":             func() (string, error) { return shown(P.Contains(ctx, E)) },
		"Dim":                  func() (string, error) { return shown(E.Dim(ctx)) },
		"VectorDim":            func() (string, error) { return shown(P.VectorDim(ctx)) },
		"Multiplicity":         func() (string, error) { return shown(E.Multiplicity(ctx)) },
		"StandardMonomials":    func() (string, error) { return shown(P.StandardMonomials(ctx, 3)) },
		"In":                   func() (string, error) { return shown(P.In(ctx, w.lex)) },
		"Pow":                  func() (string, error) { return shown(E.Pow(ctx, 2)) },
		"Lift":                 func() (string, error) { return shownBoth(P.Lift(ctx, w.g)) },
		"Interreduce":          func() (string, error) { return shown(E.Interreduce(ctx)) },
		"Intersect":            func() (string, error) { return shown(P.Intersect(ctx, L)) },
		"Eliminate":            func() (string, error) { return shown(P.Eliminate(ctx, 0)) },
		"Preimage":             func() (string, error) { return shown(w.ring.Preimage(ctx, P.Generators(), L)) },
		"Quotient":             func() (string, error) { return shown(E.Quotient(ctx, L)) },
		"Saturate":             func() (string, error) { return shown(E.Saturate(ctx, L)) },
		"SaturateWithExponent": func() (string, error) { return shownBoth(E.SaturateWithExponent(ctx, L)) },
		"DoubleQuotient":       func() (string, error) { return shown(E.DoubleQuotient(ctx, L)) },
		"DoubleSaturate":       func() (string, error) { return shown(E.DoubleSaturate(ctx, L)) },
		"AssTest":              func() (string, error) { return shown(E.AssTest(ctx, L)) },
		"Hull":                 func() (string, error) { return shown(E.Hull(ctx)) },
		"Radical":              func() (string, error) { return shown(E.Radical(ctx)) },
		"MinimalPrimes":        func() (string, error) { return shown(P.MinimalPrimes(ctx)) },
		"AssociatedPrimes":     func() (string, error) { return shown(E.AssociatedPrimes(ctx)) },
		"PrimaryDecomposition": func() (string, error) { return shown(E.PrimaryDecomposition(ctx)) },
		"PrimaryComponent":     func() (string, error) { return shown(E.PrimaryComponent(ctx, L)) },
		"IsPrimaryComponent":   func() (string, error) { return shown(E.IsPrimaryComponent(ctx, L)) },
		"ipd":                  func() (string, error) { return shown(E.IntermediateDecomposition(ctx)) },
		"Localize":             func() (string, error) { return shown(E.Localize(ctx, L)) },
		"IsPrime":              func() (string, error) { return shown(P.IsPrime(ctx)) },
		"IsPrimary":            func() (string, error) { return shown(E.IsPrimary(ctx)) },
		"Factor":               func() (string, error) { return shown(w.g.Factor(ctx)) },
		"GCD":                  func() (string, error) { return shown(w.g.GCD(ctx, w.f)) },
		"Resultant":            func() (string, error) { return shown(w.f.Resultant(ctx, P.Generator(0), 0)) },
		"Divide":               func() (string, error) { return shownBoth(w.g.Divide(ctx, E.Generators()...)) },
		"Substitute":           func() (string, error) { return shown(w.f.Substitute(ctx, 0, w.f)) },
	}
}

// eachSetting runs a test over Q by two routes, and over a prime field.
func eachSetting(t *testing.T, test func(t *testing.T, ctx context.Context, characteristic uint64)) {
	for _, s := range []struct {
		name           string
		characteristic uint64
		route          algebra.Route
	}{{"Q", 0, algebra.Fastest}, {"modular", 0, algebra.Modular}, {"F_p", 32003, algebra.Fastest}} {
		t.Run(s.name, func(t *testing.T) {
			test(t, algebra.WithOptions(t.Context(), algebra.Options{Route: s.route, Threads: 2}), s.characteristic)
		})
	}
}

// An operation runs on a workload, and gives its result as text.
type operation func(context.Context, workload) (string, error)

// interrupt cancels an operation at random moments, and returns how often that struck.
// Wherever it does, it must leave no goroutine and no half-made basis.
func interrupt(t *testing.T, ctx context.Context, characteristic uint64, name string, op operation, tries int) (struck int) {
	t.Helper()
	goroutines, w := runtime.NumGoroutine(), newWorkload(t, characteristic)
	began := time.Now()
	want, err := op(ctx, w)
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	length, random := time.Since(began), rand.New(rand.NewPCG(1, 1))
	for range tries {
		w := newWorkload(t, characteristic)
		short, cancel := context.WithTimeout(ctx, time.Duration(random.Float64()*float64(length)))
		got, err := op(short, w)
		cancel()
		if errors.Is(err, context.DeadlineExceeded) {
			struck++
			got, err = op(ctx, w)
		}
		if err != nil || got != want {
			t.Errorf("%s gives %s, %v\nwant %s", name, got, err, want)
		}
	}
	awaitGoroutines(t, name, goroutines)
	return struck
}

func TestCancelledOperationsCanBeRepeated(t *testing.T) {
	eachSetting(t, func(t *testing.T, ctx context.Context, characteristic uint64) {
		struck := 0
		for name := range (workload{}).longOperations(ctx) {
			struck += interrupt(t, ctx, characteristic, name, func(ctx context.Context, w workload) (string, error) {
				return w.longOperations(ctx)[name]()
			}, 3)
		}
		if struck == 0 {
			t.Error("no operation was cancelled")
		}
	})
}

// Here the time goes to many primes, the lifting and the proofs.
func TestCancelledProofsCanBeRepeated(t *testing.T) {
	ctx := algebra.WithOptions(t.Context(), algebra.Options{Threads: 2})
	struck := interrupt(t, ctx, 0, "I1^3:I1", func(ctx context.Context, w workload) (string, error) {
		cube, err := w.swelling.Pow(ctx, 3)
		if err != nil {
			return "", err
		}
		return shown(cube.Quotient(ctx, w.swelling))
	}, 40)
	if struck == 0 {
		t.Error("it was never cancelled")
	}
}

// awaitGoroutines allows for goroutines that have reported their end and not yet exited.
func awaitGoroutines(t *testing.T, name string, want int) {
	t.Helper()
	for tries := 0; runtime.NumGoroutine() > want; tries++ {
		if tries == 5000 {
			stacks := make([]byte, 1<<16)
			t.Fatalf("%s leaves goroutines:\n%s", name, stacks[:runtime.Stack(stacks, true)])
		}
		time.Sleep(time.Millisecond)
	}
}

// All operations run at once on the same ideals, and so race to remember their bases.
func TestIdealsCanBeSharedByGoroutines(t *testing.T) {
	eachSetting(t, func(t *testing.T, ctx context.Context, characteristic uint64) {
		want := map[string]string{}
		for name, op := range newWorkload(t, characteristic).longOperations(ctx) {
			want[name], _ = op()
		}
		var group sync.WaitGroup
		for name, op := range newWorkload(t, characteristic).longOperations(ctx) {
			group.Go(func() {
				if got, err := op(); err != nil || got != want[name] {
					t.Errorf("%s gives %s, %v\nwant %s", name, got, err, want[name])
				}
			})
		}
		group.Wait()
	})
}
