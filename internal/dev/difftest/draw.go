package main

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
)

// A drawer makes the parts of one case.
type drawer struct {
	*rand.Rand
	ring
	atOrigin    bool // constant terms are rare, since they make units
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
func draw(seed uint64, number int, ops []*operation, larger bool) testCase {
	d := drawer{Rand: rand.New(rand.NewPCG(seed, uint64(number)))}
	c := testCase{number: number, op: pick(d, ops...)}
	wanted := d.kinds() &^ c.op.without
	d.field = d.chooseField(wanted)
	d.vars = pick(d, 1, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4, maxVars)
	d.homogeneous = d.IntN(3) == 0
	d.digits = pick(d, 0, 0, 0, 2, 2, 9, 25)
	d.extra = pick(d, 0, 0, 1)
	if wanted|c.op.kind != 0 { // the peers would seldom answer at those sizes
		d.vars, d.digits, d.extra = min(d.vars, 4), pick(d, 0, 0, d.digits), pick(d, 0, 0, d.extra)
	}
	if larger {
		d.vars, d.extra = max(d.vars, 3), 1
	}
	d.atOrigin, d.ordering = wanted&notGlobal != 0, d.chooseOrdering(wanted)
	if c.op.graded && wanted&local == 0 {
		d.homogeneous, d.ordering = true, whole(pick(d, "dp", "dp", "Dp", "lp"), d.vars)
	}
	if wanted&quotientRing != 0 {
		d.relations = d.chooseRelations()
	}
	c.route = pick(d, plain, plain, plain, modular, smallPrimes, smallPrimes, direct, probabilistic)
	switch {
	case c.op.polynomials:
		c.I, c.J = d.polynomialsWithCommonFactors()
	case c.op.kind&(modules|resolutions) != 0:
		c.rank, d.position = pick(d, 1, 2, 2, 2, 3), pick(d, "", "", "c,%s", "C,%s", "%s,c")
		c.I, c.J = d.entries(c.rank)
	case c.op.kind == solving:
		c.I, c.J = pick(d, d.square, d.square, d.square, d.square, d.embedded)()
	default:
		c.I, c.J = pick(d, d.generic, d.generic, d.binomial, d.factored, d.embedded, d.embedded)()
	}
	if slices.Contains([]string{"dp", "Dp", "lp"}, d.ordering.text) && c.op.without&manyVariables == 0 && d.IntN(4) == 0 {
		d.spare = [2]int{d.between(1, 36), d.between(1, 16)}
	}
	if c.ring = d.ring; c.routed() == c.op.diq {
		c.route = plain
	}
	return c
}

// kinds draws a field, a quotient and a kind of ordering apart, so that they come alone and combined.
func (d drawer) kinds() kind {
	return pick(d, 0, 0, 0, 0, 0, 0, algebraic, algebraic, galois, parameter) |
		pick(d, 0, 0, 0, 0, quotientRing) | pick(d, 0, 0, 0, 0, 0, 0, 0, 0, 0, local, local, mixed)
}

func (d drawer) chooseField(wanted kind) field {
	return pick(d, map[kind][]field{0: primeFields, algebraic: extensions, galois: galoisFields, parameter: freeFields}[wanted&wideFields]...)
}

// chooseRelations has no constant terms, so that the quotient is never the zero ring.
func (d drawer) chooseRelations() piece {
	form := func() sum {
		return slices.DeleteFunc(d.form(), func(t term) bool { return t.exponents == [maxVars]int{} })
	}
	return several(d, 1, min(2, d.vars), func() product {
		if d.IntN(2) == 0 {
			return product{form(), form()}
		}
		d.extra = 1
		return product{form()}
	})
}

func (d drawer) chooseOrdering(wanted kind) ordering {
	n := d.vars
	weights := several(d, n, n, func() int { return d.between(1, 4) })
	global := func() string { return pick(d, "dp", "dp", "lp", "lp", "Dp", "wp", "Wp") }
	below := func() string { return pick(d, "ds", "ds", "ds", "ls", "Ds", "ws", "Ws") }
	blocks := func(first, second string) ordering {
		cut := d.between(1, n-1)
		return block(first, 0, cut, n, weights).then(block(second, cut, n, n, weights))
	}
	switch choice := d.IntN(10); {
	case wanted&mixed != 0 && n > 1 && choice < 5:
		return blocks(global(), below())
	case wanted&mixed != 0 && n > 1:
		return blocks(below(), global())
	case wanted&local != 0 && n > 1 && choice == 0:
		return blocks(below(), below())
	case wanted&local != 0:
		return block(below(), 0, n, n, weights)
	case choice < 3:
		return whole("dp", n)
	case choice < 5 && n > 1:
		return blocks(global(), global())
	case choice == 5:
		row := several(d, n, n, func() int { return d.IntN(3) })
		return ordering{"a(" + list(row) + ")", [][]int{row}}.then(block(global(), 0, n, n, weights))
	case choice == 6 && n > 1:
		rows := [][]int{weights}
		for _, v := range d.Perm(n)[1:] {
			rows = append(rows, unitRow(n, v, pick(d, 1, -1)))
		}
		return ordering{"M(" + join(rows, ",", list) + ")", rows}
	}
	return block(global(), 0, n, n, weights)
}

func (d drawer) coefficient() string {
	text := pick(d, "", "-") + strconv.Itoa(pick(d, 1, 1, 1, 2, 3))
	for range d.IntN(d.digits + 1) {
		text += strconv.Itoa(d.IntN(10))
	}
	if n, _ := new(big.Int).SetString(text, 10); d.char > 0 && n.Mod(n, big.NewInt(int64(d.char))).Sign() == 0 {
		text = "1" // or a small field would lose many terms
	}
	if d.char == 0 && d.digits > 0 && d.IntN(6) == 0 {
		text += fmt.Sprint("/", d.between(2, 40))
	}
	if d.kind != 0 && d.IntN(3) == 0 {
		text = fmt.Sprintf(pick(d, "%s*a", "(%s+a)", "(%s+a^2)", "%s/a"), text)
		if d.second {
			text = pick(d, text, strings.ReplaceAll(text, "a", "b"), "("+text+"-b)")
		}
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
			if size == 0 && d.atOrigin && d.IntN(4) > 0 {
				size = degree + 1
			}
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
