package upoly

import (
	"context"
	"slices"
	"testing"

	"diq/algebra/internal/task"
)

// rings covers small and large primes, and each way of multiplying in an extension.
func rings() (all []Ring) {
	t := task.New(context.Background(), task.Options{Seed: 1})
	for _, field := range [][2]uint64{
		{2, 2}, {3, 3}, {32003, 1}, {1<<31 - 1, 1}, {1<<63 - 25, 1},
		{2, 256}, {3, 500}, {2, 1 << 40}, {3, 1 << 30}, {32003, 1 << 20}, {1<<30 - 35, 1 << 59},
	} {
		all = append(all, Over(t, field[0], field[1]))
	}
	return all
}

func random(r Ring, degree int) Poly {
	a := make(Poly, degree+1)
	for i := range a {
		a[i] = r.T.Rand().Uint64N(r.F.Q)
	}
	a[degree] = 1
	return a
}

func TestFieldLaws(t *testing.T) {
	for _, r := range rings() {
		for range 200 {
			f, x := r.F, r.F.Units(r.T.Rand(), 3)
			a, b, c := x[0], x[1], x[2]
			if f.Mul(a, f.Sub(b, c)) != f.Sub(f.Mul(b, a), f.Mul(c, a)) || f.Mul(a, f.Inv(a)) != 1 ||
				f.Pow(a, f.Q) != a || f.Dot(x[:2], x[1:]) != f.Mul(b, f.Add(a, c)) {
				t.Fatalf("F_%d breaks a law at %v", f.Q, x)
			}
		}
	}
}

func TestMulAgreesWithEvaluation(t *testing.T) {
	for _, r := range rings() {
		for _, degree := range []int{0, 3, 70, 200} {
			a, b, x := random(r, degree), random(r, degree+9), r.F.Unit(r.T.Rand())
			product := r.Mul(a, b)
			if r.Eval(product, x) != r.F.Mul(r.Eval(a, x), r.Eval(b, x)) || !slices.Equal(r.Quo(product, b), a) {
				t.Fatalf("F_%d: wrong product at degree %d", r.F.Q, degree)
			}
		}
	}
}

// isIrreducible is Ben-Or's test.
func isIrreducible(r Ring, f Poly) bool {
	q, power := r.modulo(f), identity
	for range f.Degree() / 2 {
		if power = q.pow(power, r.F.Q); r.GCD(f, r.Sub(power, identity)).Degree() > 0 {
			return false
		}
	}
	return true
}

func TestFactor(t *testing.T) {
	for _, r := range rings() {
		largest := 90
		if r.F.K > 1 {
			largest = 12
		}
		for degree := 1; degree <= largest; degree += 1 + degree/8 {
			f := random(r, degree)
			for !r.IsSeparable(f) {
				f = random(r, degree)
			}
			factors := r.Factor(f)
			if !slices.Equal(r.Product(factors), f) || slices.ContainsFunc(factors, func(g Poly) bool { return !isIrreducible(r, g) }) {
				t.Fatalf("F_%d: %v factors as %v", r.F.Q, f, factors)
			}
		}
	}
}

// The degrees lie on either side of a byte's and a word's length.
func TestProofOfBinaryFactors(t *testing.T) {
	r := primeField(2)
	for _, degree := range []int{1, 2, 7, 8, 9, 63, 64, 65, 127, 128, 129, 255, 400} {
		f := random(r, degree)
		for !r.IsSeparable(f) {
			f = random(r, degree)
		}
		if degree == 255 { // x^255+1 has 35
			clear(f[1:degree])
			f[0] = 1
		}
		got, want := r.Factor(f), r.SplitParts(r.Parts(f))
		slices.SortFunc(got, slices.Compare)
		if slices.SortFunc(want, slices.Compare); !slices.EqualFunc(got, want, slices.Equal) {
			t.Errorf("%v factors as %v", f, got)
		}
	}
}

func primeField(p uint64) Ring {
	return Over(task.New(context.Background(), task.Options{Seed: 1}), p, 0)
}

func TestProofOfFactors(t *testing.T) {
	r := primeField(2)
	want := []Poly{{0, 1}, {1, 0, 1, 1}, {1, 1}, {1, 1, 0, 1}, {1, 1, 1}} // over F_2
	parts := r.Parts(r.Product(want))
	if len(parts) != 3 {
		t.Fatalf("the parts of the degrees 1, 2 and 3 are %v", parts)
	}
	got := r.SplitParts(parts)
	if slices.SortFunc(got, slices.Compare); !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v", got)
	}
	if r.IsSeparable(r.Mul(want[4], want[4])) {
		t.Error("a square is separable")
	}
}

func TestProofThatExtensionsAreFields(t *testing.T) {
	for _, r := range []Ring{primeField(2), primeField(3)} {
		for k := 2; k <= 16; k++ {
			if m := r.irreducible(k); !isIrreducible(r, m) {
				t.Errorf("%v splits modulo %d", m, r.F.P)
			}
		}
	}
}
