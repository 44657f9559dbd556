package exact

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// swell multiplies each coefficient by its own number of up to that many bits.
func swell(r *poly.Ring, random *rand.Rand, f poly.Poly, bits int) poly.Poly {
	var terms []poly.Poly
	for i := range f.Len() {
		c := new(big.Int).Lsh(new(big.Int).SetUint64(random.Uint64()), uint(random.IntN(bits)))
		terms = append(terms, r.Scale(r.Slice(f, i, i+1), new(big.Rat).SetInt(c.Add(c, big.NewInt(random.Int64())))))
	}
	return r.Sum(task.Background(), terms)
}

func TestRemaindersAgainstDivision(t *testing.T) {
	run := task.Background()
	for seed := range uint64(80) {
		random := rand.New(rand.NewPCG(seed, 3))
		r, bits := polytest.Ring([]uint64{0, 0, 0, 7, 1<<61 - 1}[seed%5], "x,y,z"), []int{1, 300, 3000}[seed%3]
		draw := func(terms, degree int) poly.Poly {
			return swell(r, random, polytest.Random(r, random, terms, degree, 5, false), bits)
		}
		basis, _ := buchberger.Basis(run, r, []poly.Poly{draw(3, 2), draw(3, 2)}, buchberger.Unlimited)
		fs := []poly.Poly{draw(4, 5), {}, draw(2, 3)}
		d := NewReducer(run, r, basis)
		got, want := d.Remainders(run, fs), buchberger.Remainders(run, r, basis, fs)
		if !slices.EqualFunc(got, want, poly.Poly.Equal) {
			t.Fatalf("seed %d: the remainders differ", seed)
		}
		if !d.Vanish(run, []poly.Poly{r.Sub(fs[0], got[0])}) || d.Vanish(run, fs[:1]) != got[0].IsZero() || !d.IsBasis(run) {
			t.Fatalf("seed %d: a membership is wrong", seed)
		}
	}
}

// The fixed primes must not matter, whether they divide a remainder or a denominator.
func TestMultiplesOfTheSharedPrimes(t *testing.T) {
	run, r, n := task.Background(), polytest.Ring(0, "x,y"), big.NewInt(1)
	for i := range 4 {
		for _, p := range rns.Fixed(i).Primes {
			n.Mul(n, big.NewInt(int64(p)))
		}
	}
	N := n.String()
	for _, c := range [][3]string{
		{"x-y", "x^2-y^2+" + N + "*y", N + "*y"},
		{"x-" + N + "*y", "x", N + "*y"},
		{N + "*x-y", "x", "1/" + N + "*y"},
	} {
		d, fs := NewReducer(run, r, polytest.List(r, c[0])), polytest.List(r, c[1])
		if d.Vanish(run, fs) || !d.Remainders(run, fs)[0].Equal(polytest.Parse(r, c[2])) {
			t.Errorf("wrong remainder of %.20s... by %.20s...", c[1], c[0])
		}
	}
}

func TestIsBasisRefusesOtherLists(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y")
	if NewReducer(run, r, polytest.List(r, "x^2-y, x*y-1")).IsBasis(run) {
		t.Error("y^2-x is missing")
	}
}
