package zpoly

import (
	"context"
	"errors"
	"math/big"
	"testing"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/factoring/gf"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/task"
)

func seeded() *task.Task { return task.New(context.Background(), task.Options{Seed: 1}) }

func ints(coefficients ...int64) (f Poly) {
	for _, c := range coefficients {
		f = append(f, big.NewInt(c))
	}
	return f
}

// At degree 2 the search for a prime starts at 24, so it meets 29 first.
func TestProofChoosesAGoodPrime(t *testing.T) {
	for name, f := range map[string]Poly{
		"the degree falls":       product(ints(1, 29), ints(1, 1)),
		"0 is a root":            product(ints(29, 1), ints(1, 1)),
		"there is a double root": product(ints(30, 1), ints(1, 1)),
	} {
		r, parts := choosePrime(seeded(), f)
		if parts == nil || r.F.P == 29 || !zp.IsPrime(r.F.P) {
			t.Fatalf("%s modulo 29, and the parts are %v modulo %d", name, parts, r.F.P)
		}
	}
}

func TestProofOfDivision(t *testing.T) {
	for _, pair := range [][2]Poly{{ints(1, 3), ints(1, 2)}, {ints(1, 0, 1), ints(1, 1)}} {
		if _, exact := divide(seeded(), pair[0], pair[1]); exact {
			t.Errorf("%v divides %v", pair[1], pair[0])
		}
	}
}

// Modulo 29, x^2+30*x-2 has the factors x+2 and x-1, whose constant terms divide its own.
func TestProofRefusesLocalFactors(t *testing.T) {
	lifted := func() *lifting {
		return newLifting(upoly.Ring{T: seeded(), F: gf.Prime(29)}, ints(-2, 30, 1), []upoly.Poly{{2, 1}, {28, 1}})
	}
	if found, _, open := lifted().peel([][]int{{0}, {1}}); found != nil || len(open) != 2 {
		t.Errorf("peel found %v", found)
	}
	s := &sieve{lifting: lifted(), used: make([]bool, 2), rest: lifted().f}
	if s.try([]int{0}); s.divisors != nil {
		t.Errorf("the sieve found %v", s.divisors)
	}
}

// The one divisor has all the local factors, so its vector has no room for the rounding errors of a new column.
func TestProofKeepsTheLongestVector(t *testing.T) {
	const locals, precision = 3, 20
	work := seeded()
	k := newKnapsack(work, locals)
	fractions, sum := Zeros(locals), big.NewInt(1)
	for _, x := range fractions[1:] {
		sum.Sub(sum, x.SetUint64(work.Rand().Uint64N(1<<precision)))
	}
	fractions[0].Mod(sum, big.NewInt(1<<precision))
	if k.feed(fractions, precision); len(k.basis) != 1 || len(k.classes()) != 1 {
		t.Errorf("the lattice is %v", k.basis)
	}
}

func TestProofStopsBeforeAnOverflow(t *testing.T) {
	k := newKnapsack(seeded(), 2)
	k.basis[1][0] = 1 << 55
	if err := task.Try(func() { k.feed(ints(12345678901, 987654321), 40) }); !errors.Is(err, errPrecision) {
		t.Errorf("got %v and the lattice %v", err, k.basis)
	}
}
