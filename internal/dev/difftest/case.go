package main

import (
	"cmp"
	"fmt"
	"strings"
)

// A testCase is an operation on two ideals, I and J. They keep the shape in which they
// were drawn, so that shrinking can take them apart.
type testCase struct {
	ring
	number int
	op     *operation
	route  route
	rank   int // of the free module, whose vectors are runs of I's generators
	I, J   ideal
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

func (r route) String() string {
	return [...]string{"plain", "modular", "small primes", "direct", "probabilistic"}[r]
}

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

func (c testCase) kinds() kind { return c.ring.kinds() | c.op.kind }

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
	one := func(p piece) string { return constructor + "(" + cmp.Or(join(p, ", ", product.String), "0") + ")" }
	if I.intersect && len(I.pieces) > 1 {
		return "intersect(" + join(I.pieces, ", ", one) + ")"
	}
	return join(I.pieces, " * ", one)
}
