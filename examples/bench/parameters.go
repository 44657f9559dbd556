package main

import (
	"fmt"
	"slices"
	"strings"
)

var parameterPeers = []system{
	singularSystem("Singular slimgb", "singular", calls{basis: "slimgb(%s)"}),
	singularSystem("Singular std", "singular", calls{basis: "std(%s)"}),
	singularSystem("Singular ffmodStd", "singular", calls{basis: "ffmodStd(%s)"}, `LIB "ffmodstd.lib";`),
}

// over returns p over the field of u1 to un.
func (p problem) over(n int) problem {
	p.params = each(1, n, func(i int) string { return fmt.Sprint("u", i) })
	p.name = fmt.Sprintf("%s over Q(%s)", p.name, strings.Join(p.params, ","))
	return p
}

// weighted has parameters for the coefficients of the first n variables in p's first equation, which is linear.
func (p problem) weighted(n int) problem {
	p = p.over(n)
	gens := slices.Clone(p.generators())
	terms := strings.SplitN(gens[0], "+", len(p.vars))
	for i, u := range p.params {
		terms[i] = u + "*" + terms[i][strings.Index(terms[i], "x"):]
	}
	gens[0] = sum(terms...)
	p.ideals = []ideal{{"F", gens}}
	return p
}

func theorem(name string, parameters, variables int, hypotheses ...string) problem {
	return basisOf(name, each(1, variables, x), hypotheses).over(parameters)
}

// parameterRows ends with the hypotheses of theorems in plane geometry, as the SymbolicData collection
// (github.com/symbolicdata/data) has them. The numbers are those in Chou's "Mechanical Geometry Theorem Proving".
func parameterRows() []problem {
	return []problem{
		katsura(5).weighted(1), katsura(4).weighted(4), cyclic(5).weighted(2),
		theorem("Chou.115_2", 3, 8,
			"2*x1-u2", "x7^2+x8^2-u1^2", "-x4*x7+x3*x8-x3*u2+x4*u1+x7*u2-x8*u1", "x5^2+x6^2-u1^2",
			"-x2*x5+x2*u1+x5*u2-x6*u1+x6*u3-u2*u3", "x3^2+x4^2-u1^2", "-x1*x3+x2*x3+x1*u3-x2*u1+x4*u1-x4*u3", "x2^2-u1^2+u3^2",
		),
		theorem("Chou.337_1", 3, 12,
			"-x7*u3-x8*u1+x8*u2+u1*u3", "-x5*u3+x6*u2", "x3*u2+x4*u3", "2*x1*u2*u3-x2*u2^2+x2*u3^2", "x2*x11-x1*x12",
			"x2*x9-x1*x10-x2*u1+x10*u1", "-x1*x7-x2*x8+x1*x11+x2*x12", "-x1*x5-x2*x6+x1*x9+x2*x10+x5*u1-x9*u1",
			"x2*x3-x1*x4+x1*u3-x2*u2-x3*u3+x4*u2", "x1^2+x2^2-x1*x7-x2*x8-x1*u2-x2*u3+x7*u2+x8*u3",
			"x1^2+x2^2-x1*x5-x2*x6-x1*u2-x2*u3+x5*u2+x6*u3",
			"-2*x1^3*u3-x1^2*x2*u1+2*x1^2*x2*u2-2*x1*x2^2*u3-x2^3*u1+2*x2^3*u2+2*x1^2*u1*u3+2*x1^2*u2*u3-2*x1*x2*u2^2"+
				"+2*x1*x2*u3^2+2*x2^2*u1*u3-2*x2^2*u2*u3-2*x1*u1*u2*u3+x2*u1*u2^2-x2*u1*u3^2",
		),
		theorem("Chou.393_1", 3, 8,
			"2*x7-u1", "2*x1*u2*u3-x2*u2^2+x2*u3^2", "-x5^2-x6^2+2*x5*x7+2*x6*x8", "-x4*x5+x3*x6-x3*u3+x4*u2+x5*u3-x6*u2",
			"-x3^2-x4^2+2*x3*u2+2*x4*u3-u2^2", "-x3^2-x4^2+2*x3*x7+2*x4*x8", "-x1^2-x2^2+2*x1*x7+2*x2*x8",
			"-2*x1^3*u3-x1^2*x2*u1+2*x1^2*x2*u2-2*x1*x2^2*u3-x2^3*u1+2*x2^3*u2+2*x1^2*u1*u3+2*x1^2*u2*u3-2*x1*x2*u2^2"+
				"+2*x1*x2*u3^2+2*x2^2*u1*u3-2*x2^2*u2*u3-2*x1*u1*u2*u3+x2*u1*u2^2-x2*u1*u3^2",
		),
		theorem("Butterfly_3", 4, 9,
			"x1*x8-x2*x8-x1*u2+x2*u1-x9*u1+x9*u2", "-x5*x6+x4*x7+x5*x8-x7*x8-x4*x9+x6*x9", "-x4*x6-x5*x7+x4*x8+x5*x9",
			"-x3*x6+x3*u4+x7*u3-x7*u4", "-x2*x4+x2*u4+x5*u2-x5*u4", "x1*x4-x3*x4-x1*u3+x3*u1-x5*u1+x5*u3", "x3^2+u3^2-u4^2",
			"x2^2+u2^2-u4^2", "x1^2+u1^2-u4^2",
		),
	}
}
