// Package polytest makes rings and polynomials for tests.
package polytest

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Ring returns the ring of characteristic p under dp, with variables such as "x,y,z".
func Ring(p uint64, variables string) *poly.Ring {
	names := strings.Split(variables, ",")
	return poly.NewRing(p, len(names), monomial.DegRevLex(0, len(names)), names)
}

// Parse reads a sum of terms such as "3/2*x^2*y-z+1". It panics on other text.
func Parse(r *poly.Ring, text string) poly.Poly {
	var sum poly.Poly
	text = strings.NewReplacer(" ", "", "\n", "", "\t", "", "-", "+-1*").Replace(text)
	for term := range strings.SplitSeq(strings.TrimPrefix(text, "+"), "+") {
		c, m := big.NewRat(1, 1), make(monomial.Mono, r.N)
		for factor := range strings.SplitSeq(term, "*") {
			if number, ok := new(big.Rat).SetString(factor); ok {
				c.Mul(c, number)
				continue
			}
			parts := strings.Split(factor+"^1", "^")
			e, err := strconv.Atoi(parts[1])
			if err != nil {
				panic(err)
			}
			m[slices.Index(r.Names, parts[0])] += int32(e)
		}
		sum = r.Add(sum, r.Term(c, m))
	}
	return sum
}

// List reads polynomials with commas between.
func List(r *poly.Ring, text string) []poly.Poly {
	var fs []poly.Poly
	for item := range strings.SplitSeq(text, ",") {
		fs = append(fs, Parse(r, item))
	}
	return fs
}

// Random returns a sum of that many terms of degree at most degree, or exactly
// that if homogeneous, with coefficients between -size and size.
func Random(r *poly.Ring, random *rand.Rand, terms, degree int, size int64, homogeneous bool) poly.Poly {
	fs := make([]poly.Poly, terms)
	for i := range fs {
		m, d := make(monomial.Mono, r.N), degree
		if !homogeneous {
			d = max(random.IntN(degree+1), random.IntN(degree+1))
		}
		for range d {
			m[random.IntN(r.N)]++
		}
		fs[i] = r.Term(big.NewRat(random.Int64N(2*size+1)-size, 1), m)
	}
	return r.Sum(task.Background(), fs)
}

// Products returns the product of each of fs with each of gs.
func Products(r *poly.Ring, fs, gs []poly.Poly) (products []poly.Poly) {
	for _, f := range fs {
		products = append(products, poly.Each(gs, func(g poly.Poly) poly.Poly { return r.Mul(task.Background(), f, g) })...)
	}
	return products
}
