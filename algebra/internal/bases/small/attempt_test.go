package small

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

func TestNumbersPassTheWord(t *testing.T) {
	var values []*big.Int
	for _, bits := range []uint{0, 30, 31, 32, 61, 62, 63, 64, 130} {
		for _, offset := range []int64{-1, 0, 1} {
			x := new(big.Int).Lsh(one, bits)
			x.Add(x, big.NewInt(offset))
			values = append(values, x, new(big.Int).Neg(x))
		}
	}
	for _, x := range values {
		for _, y := range values {
			var z numbers
			a, b := z.fromBig(x), z.fromBig(y)
			check := func(name string, got number, want *big.Int) {
				if z.big(got, 0).Cmp(want) != 0 {
					t.Fatalf("the %s of %v and %v is %v", name, x, y, z.big(got, 0))
				}
			}
			check("sum", z.add(a, b), new(big.Int).Add(x, y))
			check("product", z.mul(a, b), new(big.Int).Mul(x, y))
			if a != 0 && b != 0 {
				check("gcd", z.gcd(a, b), new(big.Int).GCD(nil, nil, x, y))
				check("quotient", z.quo(z.mul(a, b), b), x)
			}
		}
	}
}

// The variables in use lie anywhere among many, and their exponents come near the fields' limits.
func TestAttemptsAreRightOrFail(t *testing.T) {
	run, done, unfit := task.Background(), 0, 0
	for seed := range uint64(240) {
		random := rand.New(rand.NewPCG(seed, 3))
		n, p := []int{3, 12, 20, 30, 44}[seed%5], []uint64{0, 0, 2, 32003, 1<<63 - 25}[random.IntN(5)]
		r, three := polytest.Ring(p, strings.Repeat("x,", n-1)+"x"), polytest.Ring(p, "x,y,z")
		if seed%3 == 0 {
			r = r.WithOrder(slices.Concat(monomial.Lex(0, n/2), monomial.DegRevLex(n/2, n)))
		}
		vars, stretch := random.Perm(n)[:3], 1+random.Int32N(int32(1+200/n))
		draw := func(count int) (fs []poly.Poly) {
			for range count {
				f := polytest.Random(three, random, 2+random.IntN(2), 2, 1<<(1+random.IntN(40)), false)
				fs = append(fs, r.Normalize(r.Map(run, three, f, func(dst, src monomial.Mono) bool {
					for v, e := range src {
						dst[vars[v]] = e * stretch
					}
					return true
				})))
			}
			return poly.Nonzero(fs)
		}
		basis := func(gens []poly.Poly) []poly.Poly {
			G, _ := buchberger.Basis(run, r, gens, buchberger.Unlimited)
			return G
		}
		J, fs := draw(1+random.IntN(2)), poly.Each(draw(2), r.Monic)
		gens := append(draw(1), polytest.Products(r, draw(1), J)...)
		I := basis(gens)
		check := func(name string, work func(*Attempt) []poly.Poly, want func() []poly.Poly) {
			a := New(run, r, 1<<(8+2*random.IntN(6)))
			if got := work(a); !a.Fits() {
				unfit++
			} else if !a.Failed() {
				if done++; !slices.EqualFunc(got, want(), poly.Poly.Equal) {
					t.Fatalf("seed %d: the %s is %v", seed, name, got)
				}
			}
		}
		check("basis", func(a *Attempt) []poly.Poly { return a.Basis(gens) }, func() []poly.Poly { return I })
		check("remainders", func(a *Attempt) []poly.Poly { return a.Remainders(I, fs) }, func() []poly.Poly { return buchberger.Remainders(run, r, I, fs) })
		if seed%3 != 0 {
			check("quotient", func(a *Attempt) []poly.Poly { return a.Quotient(I, J) }, func() []poly.Poly { return buchberger.Quotient(run, r, I, J) })
		}
	}
	if done < 200 || unfit < 10 {
		t.Errorf("%d attempts ended, and %d did not fit", done, unfit)
	}
}

// With 44 variables, exponents from 16 on do not fit.
func TestAttemptsNoticeEachOverflow(t *testing.T) {
	run, dp := task.Background(), polytest.Ring(0, "x,y,z"+strings.Repeat(",w", 41))
	lp := dp.WithOrder(monomial.Lex(0, dp.N))
	for _, c := range []struct {
		ring *poly.Ring
		gens string
	}{{lp, "y^33-z"}, {lp, "x-z^15, x^3"}, {lp, "x*z^15+z, x*y+z^15"}, {lp, "x*y, x*z+y^15"},
		{lp, "x*z+y^15, x*y"}, {dp, "x^14*y, z^14*y"}, {lp, "x*z+y*z^15, x*z^2"},
	} {
		a := New(run, c.ring, 1<<20)
		if a.Basis(polytest.List(c.ring, c.gens)); a.Fits() {
			t.Errorf("the basis of %s fits", c.gens)
		}
	}
}
