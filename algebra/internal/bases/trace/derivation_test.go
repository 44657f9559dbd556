package trace_test

import (
	"context"
	"math/big"
	"slices"
	"testing"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func seeded() *task.Task { return task.New(context.Background(), task.Options{Seed: 1}) }

// record returns the program of a basis of gens, and the true values of its outputs.
func record(r *poly.Ring, gens []poly.Poly) (*trace.Program, []rns.Vector) {
	t, image, tape := seeded(), r.Modulo(1073741789), new(trace.Tape)
	basis := f4.Basis(t, f4.Problem{Mode: f4.Mode{Tape: tape}, Ring: image, Gens: tape.Input(numberfield.Place{Residues: image.F}, r, gens)}).Basis
	program, _ := tape.Compile(basis).WithIntermediates()
	primes := make([]uint64, kernel.Lanes)
	for i := range primes {
		primes[i] = rns.RandomPrime(t.Rand())
	}
	var lifting rns.Lifting
	lifting.Add(program.Replay(t, rns.NewBatch(primes)))
	values, _ := lifting.Lift(t)
	return program, values
}

func TestEachWrongCoefficientIsNoticed(t *testing.T) {
	r := polytest.Ring(0, "a,b,c,d,e,f,g,h,i,j,k,l,m")
	program, values := record(r, polytest.List(r, "a+c+d+e+f+g+h+i+j+k+l+m, b+2*c+3*d+f+g+h+i+j+k+l+m"))
	if !program.Derive(values).Holds(seeded()) {
		t.Fatal("the true derivation is refused")
	}
	padded := false
	for i, v := range values {
		for k, c := range v.Num {
			wrong := slices.Clone(values)
			wrong[i].Num = slices.Replace(slices.Clone(v.Num), k, k+1, big.NewInt(12345))
			if padded = padded || c == nil; program.Derive(wrong).Holds(seeded()) {
				t.Errorf("coefficient %d of polynomial %d may be anything", k, i)
			}
		}
	}
	if !padded {
		t.Error("the input should have a padded tail")
	}
}

// The rows reduce to 0 by x and y whatever the inputs are, but only independent ones span them.
func TestDependentRowsDeriveNothing(t *testing.T) {
	r := polytest.Ring(0, "x,y")
	for _, c := range []int64{2, int64(rns.RandomPrime(seeded().Rand()))} {
		gens := polytest.List(r, "x+y, 3*x+2*y")
		program, values := record(r, gens)
		for k := range gens[1].Num {
			gens[1].Num[k] = big.NewInt(c)
		}
		if program.Derive(values).Holds(seeded()) {
			t.Errorf("x+y and %d times it generate x and y", c)
		}
	}
}
