package main

import (
	"fmt"
	"strings"
)

// The ideals of the paper's section 3.
var (
	p1 = ideal{"P1", strings.Fields(`-15*x5+16*x6^3-60*x6^2+225*x6-4 2*x5^2-7*x5+2*x6^2-7*x6+28
		(4*x6-1)*x5-x6+4 4*x1+x5+x6 4*x2+x5+x6 4*x3+x5+x6 4*x4+x5+x6`)}
	p2 = ideal{"P2", strings.Fields(`x2^2+4*x2+1 x1+x2+4 x3-1 x4-1 x5-1 x6-1`)}
	q1 = ideal{"Q1", append([]string{"(" + p1.gens[0] + ")^2", "(" + p1.gens[1] + ")^2"}, p1.gens[2:]...)}
	i1 = ideal{"I1", strings.Fields(`8*x^2*y^2+5*x*y^3+3*x^3*z+x^2*y*z x^5+2*y^3*z^2+13*y^2*z^3+5*y*z^4
		8*x^3+12*y^3+x*z^2 7*x^2*y^4+18*x*y^3*z^2+y^3*z^3`)}
	i2 = ideal{"I2", strings.Fields(`x*w11-y*w10 y*w12-z*w11 -w11*w20+w21*w10 -w21*w12+w22*w11`)}
)

// The rings of those ideals.
var (
	space   = problem{vars: []string{"x", "y", "z"}}
	ringOf1 = problem{vars: space.vars, ideals: []ideal{i1}}
	ringOf2 = problem{vars: strings.Fields("x y z w10 w11 w12 w20 w21 w22"), ideals: []ideal{i1, i2}}
)

func powerQuotient(k int) problem {
	return ringOf1.apply(fmt.Sprintf("I1^%d:I1", k), quotient, fmt.Sprint("I1^", k), "I1")
}

func deepSaturation(n int) problem {
	I := fmt.Sprintf("I1*ideal(x^%d,x*y)", n)
	return ringOf1.apply(fmt.Sprintf("sat(I1*(x^%d,xy), (x,y))", n), saturation, I, "ideal(x,y)")
}

func paperRows() []problem {
	c6 := cyclic(6)
	var rows []problem
	for i, table := range [][]problem{{
		c6.apply("cyclic6:P1", quotient, "F", "P1", p1),
		c6.apply("cyclic6:P2", quotient, "F", "P2", p2),
		powerQuotient(2), powerQuotient(3), powerQuotient(4),
		ringOf2.apply("I1*I2:I2", quotient, "I1*I2", "I2"),
	}, {
		c6.apply("sat(cyclic6 ∩ Q1, P1)", saturation, "intersect(F,Q1)", "P1", p1, q1),
		ringOf2.apply("sat(I1*I2^2, I2)", saturation, "I1*I2^2", "I2"),
		deepSaturation(100), deepSaturation(500), deepSaturation(1000),
	}, {
		c6.apply("diq(cyclic6, P1)", doubleQuotient, "F", "P1", p1),
		c6.apply("diq(cyclic6, P2)", doubleQuotient, "F", "P2", p2),
		ringOf1.apply("diq(I1^3, (x,y))", doubleQuotient, "I1^3", "ideal(x,y)"),
		ringOf1.apply("diq(I1^4, (x,y))", doubleQuotient, "I1^4", "ideal(x,y)"),
		ringOf2.apply("diq(I1^2*I2, (x,y,z))", doubleQuotient, "I1^2*I2", "ideal(x,y,z)"),
	}} {
		for _, p := range table {
			p.name = fmt.Sprintf("table%d %s", i+1, p.name)
			rows = append(rows, p)
		}
	}
	return rows
}

func growthRows() []problem {
	rows := each(2, 6, powerQuotient)
	for _, n := range []int{100, 1000, 3000, 10000} {
		rows = append(rows, deepSaturation(n))
	}
	return append(rows, each(10, 13, func(n int) problem { return katsura(n).modulo(largePrime) })...)
}
