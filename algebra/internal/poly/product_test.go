package poly_test

import (
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// termwise multiplies with none of Dot's machinery.
func termwise(r *poly.Ring, f, g poly.Poly) poly.Poly {
	parts := make([]poly.Poly, f.Len())
	for i := range parts {
		parts[i] = r.Scale(r.Shift(g, r.Mono(f, i)), r.Coefficient(f, i))
	}
	return r.Sum(task.Background(), parts)
}

// long returns a polynomial whose coefficients have that many bits, often all of them 1.
func long(r *poly.Ring, random *rand.Rand, terms, degree int, bits uint) poly.Poly {
	parts, signs := make([]poly.Poly, terms), random.IntN(3)
	for i := range parts {
		m, c := make(monomial.Mono, r.N), new(big.Int).Lsh(big.NewInt(1), bits)
		for v := range m {
			m[v] = int32(random.IntN(degree + 1))
		}
		if c.Sub(c, big.NewInt(1+random.Int64N(2))); random.IntN(2) < signs {
			c.Neg(c)
		}
		parts[i] = r.Term(new(big.Rat).SetInt(c), m)
	}
	return r.Sum(task.Background(), parts)
}

func TestProductsOfEachShapeAndLength(t *testing.T) {
	run, random := task.Background(), rand.New(rand.NewPCG(1, 2))
	for _, shape := range []struct{ variables, degree int }{{1, 90}, {2, 6}, {3, 40}, {30, 9}} {
		for _, bits := range []uint{2, 30, 58, 61, 63, 64, 232, 236, 239, 700} {
			for _, p := range []uint64{0, 0, 7, 1<<63 - 25} {
				r := polytest.Ring(p, strings.Repeat("x,", shape.variables-1)+"x")
				if random.IntN(2) == 0 {
					r = r.WithOrder(monomial.Lex(0, r.N))
				}
				draw := func() poly.Poly { return long(r, random, 2+random.IntN(40), shape.degree, bits) }
				f, g, h := draw(), draw(), r.Scale(draw(), big.NewRat(2, 3))
				fg := r.Mul(run, f, g)
				if !fg.Equal(termwise(r, f, g)) {
					t.Fatalf("%v, %d bits, p = %d: wrong product", shape, bits, p)
				}
				if !r.Dot(run, []poly.Poly{f, h, {}, g}, []poly.Poly{g, f, g, r.Neg(f)}).Equal(termwise(r, h, f)) {
					t.Fatalf("%v, %d bits, p = %d: wrong sum of products", shape, bits, p)
				}
				if g.Len() < 2 {
					continue
				}
				if q, exact := r.Quotient(run, fg, g); !exact || !q.Equal(f) {
					t.Fatalf("%v, %d bits, p = %d: wrong quotient", shape, bits, p)
				}
				if _, exact := r.Quotient(run, r.Add(fg, r.Monomial(r.Mono(g, 0))), g); exact {
					t.Fatalf("%v, %d bits, p = %d: a remainder is lost", shape, bits, p)
				}
			}
		}
	}
}

// The coefficients of (x^9-1)^k / (x-1)^k are far longer than those of either.
func TestQuotientLongerThanTheDividend(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x")
	for _, k := range []int64{30, 200} {
		power := func(text string) poly.Poly { return r.Pow(run, polytest.Parse(r, text), k) }
		if q, exact := r.Quotient(run, power("x^9-1"), power("x-1")); !exact || !q.Equal(power("x^8+x^7+x^6+x^5+x^4+x^3+x^2+x+1")) {
			t.Errorf("wrong quotient for k = %d", k)
		}
	}
}

func TestQuotientByATerm(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "x,y,z")
	if q, exact := r.Quotient(run, polytest.Parse(r, "x^3+x*y+x"), polytest.Parse(r, "2*x")); !exact || !q.Equal(polytest.Parse(r, "1/2*x^2+1/2*y+1/2")) {
		t.Error("wrong quotient")
	}
	if _, exact := r.Quotient(run, polytest.Parse(r, "x^3+y^2+x"), polytest.Parse(r, "x")); exact {
		t.Error("a remainder is lost")
	}
}

// With 2^16 exponents for each of five variables, keys are hashes. The first two monomials share one.
func TestProductsWhoseKeysCollide(t *testing.T) {
	run, r := task.Background(), polytest.Ring(0, "a,b,c,d,e")
	f, g := polytest.Parse(r, "a^5925+b^171*c^920*d^3263*e^1539+a^65536*b^65536*c^65536*d^65536*e^65536"), polytest.Parse(r, "a+1")
	if !r.Mul(run, f, g).Equal(termwise(r, f, g)) {
		t.Error("two monomials are taken for one")
	}
}

func TestProductsOfWordsThatOverflowTwo(t *testing.T) {
	r := polytest.Ring(0, "x")
	f := r.Scale(polytest.Parse(r, "x^4+x^3+x^2+x+1"), big.NewRat(1<<63-1, 1))
	if !r.Mul(task.Background(), f, f).Equal(termwise(r, f, f)) {
		t.Error("wrong product")
	}
}

// Dense factors are interpolated unless p is small, and sparse ones go in layers.
func TestLargeProductsAndPowers(t *testing.T) {
	run, random := task.Background(), rand.New(rand.NewPCG(1, 2))
	orders := []monomial.Order{
		monomial.DegRevLex(0, 3), monomial.Lex(0, 3), monomial.WeightedRevLex(0, []int64{-2, 1, -1}),
		append(monomial.DegRevLex(0, 1), monomial.DegRevLex(1, 3)...),
	}
	for k, p := range []uint64{0, 0, 0, 0, 5, 32003, 1<<63 - 25} {
		r := polytest.Ring(p, "x,y,z").WithOrder(orders[k%len(orders)])
		for _, stride := range []int32{1, 1 << (3 * k)} {
			draw := func() poly.Poly {
				f := r.Scale(long(r, random, 1500, 7, uint(20+9*k)), big.NewRat(2, 3))
				return r.Map(run, r, f, func(dst, src monomial.Mono) bool {
					dst[0], dst[1], dst[2] = src[0]*stride, src[1]*stride, src[2]*stride
					return true
				})
			}
			f, g := draw(), draw()
			if !r.Mul(run, f, g).Equal(termwise(r, f, g)) {
				t.Fatalf("case %d, stride %d: wrong product", k, stride)
			}
		}
		f, power := polytest.Parse(r, "1/2*x-3*y+z+7"), r.One()
		for range 30 {
			power = termwise(r, f, power)
		}
		if !r.Pow(run, f, 30).Equal(power) {
			t.Fatalf("case %d: wrong power", k)
		}
	}
}
