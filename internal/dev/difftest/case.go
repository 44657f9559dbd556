package main

import (
	"fmt"
	"slices"
	"strings"
)

// A testCase is an operation on two ideals, I and J. They keep the shape in which they
// were drawn, so that shrinking can take them apart.
type testCase struct {
	number   int
	op       *operation
	route    route
	char     int
	vars     int
	ordering ordering
	I, J     ideal
}

// A route is one of diq's ways to the same answer.
type route int

const (
	plain route = iota
	modular
	smallPrimes // modular, from primes that are often unlucky
	direct
	probabilistic
)

// An ideal is the product or the intersection of its pieces.
type ideal struct {
	pieces    []piece
	intersect bool
}

type (
	piece   []product // generators
	product []sum     // factors
	sum     []term
	term    struct {
		coefficient string
		exponents   [maxVars]int
	}
)

const maxVars = 5

var variableNames = [maxVars]string{"x", "y", "z", "u", "v"}

func (c testCase) variables() string { return strings.Join(variableNames[:c.vars], ",") }

func join[T any](items []T, separator string, text func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return strings.Join(texts, separator)
}

func (t term) String() string {
	factors := []string{t.coefficient}
	for v, e := range t.exponents {
		if e == 1 {
			factors = append(factors, variableNames[v])
		} else if e > 1 {
			factors = append(factors, fmt.Sprint(variableNames[v], "^", e))
		}
	}
	return strings.TrimPrefix(strings.Join(factors, "*"), "1*")
}

func (s sum) String() string {
	return strings.NewReplacer("+-1*", "-", "+-", "-").Replace(join(s, "+", term.String))
}

func (p product) String() string {
	if len(p) == 1 {
		return p[0].String()
	}
	return "(" + join(p, ")*(", sum.String) + ")"
}

// text writes I for any of the systems, which differ in the function that makes an ideal.
func (I ideal) text(constructor string) string {
	one := func(p piece) string { return constructor + "(" + join(p, ", ", product.String) + ")" }
	if I.intersect && len(I.pieces) > 1 {
		return "intersect(" + join(I.pieces, ", ", one) + ")"
	}
	return join(I.pieces, " * ", one)
}

// An ordering is Singular's notation and, for Macaulay2, the rows of its matrix.
type ordering struct {
	text string
	rows [][]int
}

// block is the ordering of the given kind on the variables from `from` up to `to`, of n.
// The weights are used by wp and Wp.
func block(kind string, from, to, n int, weights []int) ordering {
	o := ordering{text: kind}
	if to-from < n {
		o.text = fmt.Sprintf("%s(%d)", kind, to-from)
	}
	if kind == "wp" || kind == "Wp" {
		o.text = kind + "(" + list(weights[from:to]) + ")"
	} else {
		weights = slices.Repeat([]int{1}, n)
	}
	if kind != "lp" {
		o.rows = append(o.rows, make([]int, n))
		copy(o.rows[0][from:to], weights[from:])
	}
	for v := from; v < to; v++ {
		if kind == "dp" || kind == "wp" {
			o.rows = append(o.rows, unitRow(n, from+to-1-v, -1))
		} else {
			o.rows = append(o.rows, unitRow(n, v, 1))
		}
	}
	return o
}

// then breaks o's ties by next.
func (o ordering) then(next ordering) ordering {
	return ordering{"(" + o.text + "," + next.text + ")", slices.Concat(o.rows, next.rows)}
}

func unitRow(n, at, sign int) []int {
	row := make([]int, n)
	row[at] = sign
	return row
}

func list(numbers []int) string {
	return join(numbers, ",", func(n int) string { return fmt.Sprint(n) })
}
