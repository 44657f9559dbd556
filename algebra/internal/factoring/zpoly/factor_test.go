package zpoly

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"diq/algebra/internal/task"
)

func product(factors ...Poly) Poly {
	a := Poly{one}
	for _, b := range factors {
		c := Zeros(len(a) + len(b) - 1)
		for i, x := range a {
			for j, y := range b {
				c[i+j].Add(c[i+j], new(big.Int).Mul(x, y))
			}
		}
		a = c
	}
	return a
}

// swinnertonDyer returns the minimal polynomial of shift plus the square roots.
// Modulo each prime its factors have degree 1 or 2.
func swinnertonDyer(shift int64, squares ...int64) Poly {
	f, x := Poly{big.NewInt(-shift), one}, Poly{new(big.Int), one}
	for _, square := range squares {
		s := Poly{big.NewInt(square)}
		u, v := Poly{f.lead()}, Zeros(1) // f(x+sqrt(s)) = u+v*sqrt(s)
		for _, c := range slices.Backward(f[:len(f)-1]) {
			u, v = add(add(product(u, x), product(v, s)), Poly{c}), add(product(v, x), u)
		}
		f = sub(product(u, u), product(v, v, s))
	}
	return f
}

// eisenstein returns an irreducible polynomial.
func eisenstein(random *rand.Rand, degree int, bits uint) Poly {
	f := Zeros(degree + 1)
	for _, c := range f {
		c.Lsh(big.NewInt(random.Int64N(2001)-1000), bits).Add(c, big.NewInt(4*random.Int64N(100)))
	}
	f[0].Add(f[0], big.NewInt(2))
	f[degree].Abs(f[degree]).Add(f[degree], one)
	return f.Primitive(task.Background())
}

func checkFactors(t *testing.T, want ...Poly) {
	t.Helper()
	got := Factor(task.New(context.Background(), task.Options{Seed: 1}), product(want...))
	for _, factors := range [][]Poly{got, want} {
		slices.SortFunc(factors, func(a, b Poly) int { return slices.CompareFunc(a, b, (*big.Int).Cmp) })
	}
	if !slices.EqualFunc(got, want, func(a, b Poly) bool { return sub(a, b).bits() == 0 }) {
		t.Fatalf("got %v, want %v", got, want)
	}
}

func TestRandomProducts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 150 {
		var factors []Poly
		for range 1 + random.IntN(5) {
			factors = append(factors, eisenstein(random, 1+random.IntN(12), 2+random.UintN(100)))
		}
		checkFactors(t, factors...)
	}
	checkFactors(t, eisenstein(random, 130, 300), eisenstein(random, 110, 200))
}

func TestSplitModuloEveryPrime(t *testing.T) {
	checkFactors(t, swinnertonDyer(0, 2, 3))
	checkFactors(t, swinnertonDyer(0, 2, 3, 5, 7, 11, 13))
	checkFactors(t, swinnertonDyer(0, 2, 3, 5, 7, 11), swinnertonDyer(1, 2, 3, 5, 7), swinnertonDyer(0, -1, 3, 13, 17))
}

func TestManySmallFactors(t *testing.T) {
	factors := []Poly{swinnertonDyer(0, 2, 3, 5, 7, 11)}
	for shift := range int64(20) {
		factors = append(factors, swinnertonDyer(shift, 2, 3), swinnertonDyer(shift))
	}
	checkFactors(t, slices.Delete(factors, 2, 3)...) // all but x
}

func TestTraceBitsBoundsADivisor(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 100 {
		g, h := eisenstein(random, 1+random.IntN(8), 2+random.UintN(60)), eisenstein(random, 1+random.IntN(8), 2)
		derivative := Zeros(len(g) - 1)
		for i, c := range derivative {
			c.Mul(g[i+1], big.NewInt(int64(i+1)))
		}
		for j, c := range product(h, derivative) {
			if bound := traceBits(product(g, h), j); c.BitLen() > bound {
				t.Fatalf("%v has more than %d bits", c, bound)
			}
		}
	}
}
