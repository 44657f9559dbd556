package main

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
)

// The graded ideals whose resolutions are timed. Random choices are seeded by the sizes.

// subsets returns the sets of k numbers below n.
func subsets(n, k int) [][]int {
	if k == 0 {
		return [][]int{nil}
	}
	var sets [][]int
	for last := k - 1; last < n; last++ {
		for _, set := range subsets(last, k-1) {
			sets = append(sets, append(slices.Clip(set), last))
		}
	}
	return sets
}

// minors is the ideal of those of one size of a generic matrix.
func minors(size, rows, columns int) problem {
	var expand func(sign int, factors string, is, js []int) string
	expand = func(sign int, factors string, is, js []int) string {
		if len(is) == 0 {
			return "+-"[sign%2:][:1] + factors[1:]
		}
		return strings.Join(each(0, len(js)-1, func(k int) string {
			return expand(sign+k, factors+"*"+x(is[0]*columns+js[k]+1), is[1:], slices.Delete(slices.Clone(js), k, k+1))
		}), "")
	}
	var gens []string
	for _, is := range subsets(rows, size) {
		for _, js := range subsets(columns, size) {
			gens = append(gens, expand(0, "", is, js)[1:])
		}
	}
	return basisOf(fmt.Sprintf("%d-minors of %dx%d", size, rows, columns), each(1, rows*columns, x), gens)
}

// veronese is the ideal of P^n, embedded by the forms of a degree.
func veronese(n, degree int) problem {
	monomials := subsets(n+degree, degree) // entry k, less k, is a variable
	first := map[string]string{}
	var gens []string
	for i, a := range monomials {
		for j, b := range monomials[:i+1] {
			exponents := make([]int, n+1)
			for k := range degree {
				exponents[a[k]-k]++
				exponents[b[k]-k]++
			}
			if key, product := fmt.Sprint(exponents), x(j+1)+"*"+x(i+1); first[key] == "" {
				first[key] = product
			} else {
				gens = append(gens, product+"-"+first[key])
			}
		}
	}
	return basisOf(fmt.Sprintf("Veronese %d of P^%d", degree, n), each(1, len(monomials), x), gens)
}

// smallNumbers returns a source of integers of at most a size.
func smallNumbers(size int64, seeds ...int) func() *big.Int {
	random := rand.New(rand.NewPCG(uint64(seeds[0]), uint64(seeds[len(seeds)-1])))
	return func() *big.Int { return big.NewInt(random.Int64N(2*size+1) - size) }
}

// points is the ideal of the quadrics through random points of P^n, which are few enough to be cut out by them.
func points(count, n, char int) problem {
	next := smallNumbers(int64(max(char, 5)), count, n)
	return through(fmt.Sprintf("%d points in P^%d", count, n), char, each(1, count, func(int) []*big.Int {
		return each(0, n, func(int) *big.Int { return next() })
	}))
}

// canonicalCurve is that of a line with g random pairs of points made into nodes. Differential i has its poles at pair i.
func canonicalCurve(g, char int) problem {
	poles := rand.New(rand.NewPCG(uint64(g), 0)).Perm(max(char/2, 3*g))[:2*g]
	return through(fmt.Sprint("canonical curve of genus ", g), char, each(1, 4*g-3, func(t int) []*big.Int {
		return each(0, g-1, func(i int) *big.Int {
			value := big.NewInt(1)
			for k, pole := range poles {
				if k/2 != i {
					value.Mul(value, big.NewInt(int64(pole+t)))
				}
			}
			return value
		})
	}))
}

// gorenstein is the ideal of the differential operators that kill a random cubic in n variables.
func gorenstein(n, char int) problem {
	next, derivatives := smallNumbers(int64(max(char, 5)), n), map[[3]int]*big.Int{}
	return quadrics(fmt.Sprintf("Gorenstein 1,%d,%d,1", n, n), char, n, n, func(k, i, j int) *big.Int {
		key := [3]int(slices.Sorted(slices.Values([]int{i, j, k})))
		if derivatives[key] == nil {
			derivatives[key] = next()
		}
		return derivatives[key]
	})
}

func through(name string, char int, points [][]*big.Int) problem {
	return quadrics(name, char, len(points[0]), len(points), func(k, i, j int) *big.Int { return new(big.Int).Mul(points[k][i], points[k][j]) })
}

// quadrics is the ideal of those in n variables that meet linear conditions, given the value of condition k on each product.
func quadrics(name string, char, n, conditions int, value func(k, i, j int) *big.Int) problem {
	products := subsets(n+1, 2)
	slices.Reverse(products)
	rows := each(0, conditions-1, func(k int) []*big.Int {
		return each(0, len(products)-1, func(c int) *big.Int { return new(big.Int).Set(value(k, products[c][0], products[c][1]-1)) })
	})
	var gens []string
	for _, solution := range kernel(rows, big.NewInt(int64(char))) {
		var text strings.Builder
		for c, a := range slices.Backward(solution) {
			if a.Sign() != 0 {
				fmt.Fprintf(&text, "%+d*%s*%s", a, x(products[c][0]+1), x(products[c][1]))
			}
		}
		gens = append(gens, strings.TrimPrefix(text.String(), "+"))
	}
	p := basisOf(name, each(1, n, x), gens)
	if char == 0 {
		return p
	}
	return p.modulo(char)
}

// kernel returns a basis of the solutions of linear equations, modulo p or for 0 in coprime integers.
func kernel(rows [][]*big.Int, p *big.Int) (solutions [][]*big.Int) {
	var pivots []int
	for _, row := range rows {
		shorten(row, p)
	}
	for c := range rows[0] {
		rank := len(pivots)
		if at := slices.IndexFunc(rows[rank:], func(row []*big.Int) bool { return row[c].Sign() != 0 }); at >= 0 {
			rows[rank], rows[rank+at], pivots = rows[rank+at], rows[rank], append(pivots, c)
			for i, row := range rows {
				if by, factor := rows[rank], new(big.Int).Set(row[c]); i != rank {
					for k, a := range row {
						a.Mul(a, by[c]).Sub(a, new(big.Int).Mul(factor, by[k]))
					}
					shorten(row, p)
				}
			}
			continue
		}
		solution := each(1, len(rows[0]), func(int) *big.Int { return new(big.Int) })
		solution[c].SetInt64(-1)
		for i, pivot := range pivots {
			solution[pivot].Mul(solution[c], rows[i][c]).Neg(solution[pivot])
			for k, a := range solution {
				if k != pivot {
					a.Mul(a, rows[i][pivot])
				}
			}
			shorten(solution, p)
		}
		solutions = append(solutions, solution)
	}
	return solutions
}

// shorten takes a vector modulo p, or for 0 over its content.
func shorten(v []*big.Int, p *big.Int) {
	content := new(big.Int)
	for _, a := range v {
		if p.Sign() > 0 {
			a.Mod(a, p)
		} else {
			content.GCD(nil, nil, content, a)
		}
	}
	for _, a := range v {
		if content.Sign() > 0 {
			a.Quo(a, content)
		}
	}
}
