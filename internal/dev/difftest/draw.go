package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
)

// A drawer makes the parts of one case.
type drawer struct {
	*rand.Rand
	char, vars  int
	homogeneous bool
	digits      int // of the coefficients; 0 means 1, 2 or 3
	extra       int // is added to degrees and numbers of terms, for a harder case
}

func pick[T any](d drawer, items ...T) T { return items[d.IntN(len(items))] }

func (d drawer) between(low, high int) int { return low + d.IntN(high-low+1) }

// several returns between low and high items.
func several[T any](d drawer, low, high int, item func() T) []T {
	items := make([]T, d.between(low, high))
	for i := range items {
		items[i] = item()
	}
	return items
}

// draw returns a case that depends on nothing but its arguments.
func draw(seed uint64, number int, ops []*operation) testCase {
	d := drawer{Rand: rand.New(rand.NewPCG(seed, uint64(number)))}
	d.char = pick(d, 0, 0, 0, 0, 2, 3, 32003, 1<<31-1)
	d.vars = pick(d, 1, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4, maxVars)
	d.homogeneous = d.IntN(3) == 0
	d.digits = pick(d, 0, 0, 0, 2, 2, 9, 25)
	d.extra = pick(d, 0, 0, 1)
	c := testCase{number: number, op: pick(d, ops...), char: d.char, vars: d.vars, ordering: d.ordering()}
	c.route = pick(d, plain, plain, plain, modular, smallPrimes, smallPrimes, direct, probabilistic)
	if c.op.polynomials {
		c.I, c.J = d.polynomialsWithCommonFactors()
	} else {
		c.I, c.J = pick(d, d.generic, d.generic, d.binomial, d.factored, d.embedded, d.embedded)()
	}
	return c
}

func (d drawer) ordering() ordering {
	n := d.vars
	weights := several(d, n, n, func() int { return d.between(1, 4) })
	kind := func() string { return pick(d, "dp", "dp", "lp", "lp", "Dp", "wp", "Wp") }
	switch choice := d.IntN(10); {
	case choice < 3:
		return block("dp", 0, n, n, nil)
	case choice < 5 && n > 1:
		cut := d.between(1, n-1)
		return block(kind(), 0, cut, n, weights).then(block(kind(), cut, n, n, weights))
	case choice == 5:
		row := several(d, n, n, func() int { return d.IntN(3) })
		return ordering{"a(" + list(row) + ")", [][]int{row}}.then(block(kind(), 0, n, n, weights))
	case choice == 6 && n > 1:
		rows := [][]int{weights}
		for _, v := range d.Perm(n)[1:] {
			rows = append(rows, unitRow(n, v, pick(d, 1, -1)))
		}
		return ordering{"M(" + join(rows, ",", list) + ")", rows}
	}
	return block(kind(), 0, n, n, weights)
}

func (d drawer) coefficient() string {
	text := pick(d, "", "-") + strconv.Itoa(pick(d, 1, 1, 1, 2, 3))
	for range d.IntN(d.digits + 1) {
		text += strconv.Itoa(d.IntN(10))
	}
	if d.char == 0 && d.digits > 0 && d.IntN(6) == 0 {
		text += fmt.Sprint("/", d.between(2, 40))
	}
	return text
}

// sum returns up to the given number of terms. The first has the given degree.
func (d drawer) sum(degree, terms int) sum {
	var s sum
	for i := range terms {
		t, size := term{coefficient: d.coefficient()}, degree
		if i > 0 && !d.homogeneous {
			size = d.between(0, degree)
		}
		for range size {
			t.exponents[d.IntN(d.vars)]++
		}
		if !slices.ContainsFunc(s, func(other term) bool { return other.exponents == t.exponents }) {
			s = append(s, t)
		}
	}
	return s
}

// piece returns between low and high unfactored generators, or rarely the zero or unit ideal.
func (d drawer) piece(low, high, degree, terms int) piece {
	if d.IntN(60) == 0 {
		return piece{{{{coefficient: pick(d, "0", "1")}}}}
	}
	return several(d, low, high, func() product {
		return product{d.sum(d.between(1+d.extra, degree+d.extra), d.between(2, terms+d.extra))}
	})
}

// form returns a linear form or a quadric.
func (d drawer) form() sum { return d.sum(pick(d, 1, 1, 1+d.extra, 2), d.between(1, 3)+d.extra) }

func single(p piece) ideal { return ideal{pieces: []piece{p}} }

// generic draws sparse generators, of any number and so of any dimension.
func (d drawer) generic() (I, J ideal) {
	if d.IntN(2) == 0 {
		return single(d.piece(1, min(d.vars, 4), 3, 4)), single(d.piece(1, 2, 2, 3))
	}
	I = ideal{several(d, 2, 2, func() piece { return d.piece(1, min(d.vars, 3), 2, 3) }), d.IntN(2) == 0}
	return I, single(pick(d, I.pieces[0], slices.Concat(I.pieces...), d.piece(1, 2, 1, 2)))
}

// binomial draws monomials and binomials, which are rich in embedded components.
func (d drawer) binomial() (I, J ideal) {
	generator := func(degree int) func() product {
		return func() product { return product{d.sum(d.between(1+d.extra, degree+d.extra), pick(d, 1, 2, 2, 2))} }
	}
	return single(several(d, 2, d.vars+1, generator(5))), single(several(d, 1, 3, generator(2)))
}

// factored draws generators that are products from a small stock of factors.
func (d drawer) factored() (I, J ideal) {
	stock := several(d, 3, 5, d.form)
	generator := func(factors int) func() product {
		return func() product { return several(d, 1, factors, func() sum { return pick(d, stock...) }) }
	}
	return single(several(d, 2, 3, generator(3))), single(several(d, 1, 3, generator(1)))
}

// embedded draws a chain of ideals in skew coordinates, each with the next embedded in it.
// A quadric among the coordinates makes primes that split modulo some p and not others.
func (d drawer) embedded() (I, J ideal) {
	forms := several(d, d.vars, d.vars, d.form)
	primary := func(forms []sum, power int) piece {
		var p piece
		for _, form := range forms {
			p = append(p, slices.Repeat(product{form}, d.between(1, power)))
		}
		return p
	}
	I.intersect = d.IntN(3) > 0
	for power := range d.between(2, 3) {
		I.pieces = append(I.pieces, primary(forms[:d.between(min(power+1, d.vars), d.vars)], power+1))
	}
	if len(I.pieces) < 3 && d.IntN(2) == 0 {
		I.pieces = append(I.pieces, d.piece(1, 2, 1, 3))
	}
	return I, single(primary(forms[:d.between(1, d.vars)], 1))
}

// polynomialsWithCommonFactors draws two principal ideals, with repeated factors.
func (d drawer) polynomialsWithCommonFactors() (I, J ideal) {
	stock := several(d, 2, 5, func() sum { return d.sum(d.between(1, 4+2*d.extra), d.between(1, 5+3*d.extra)) })
	one := func() ideal { return single(piece{several(d, 1, 4, func() sum { return pick(d, stock...) })}) }
	return one(), one()
}
