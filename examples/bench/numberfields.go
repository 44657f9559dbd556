package main

import (
	"fmt"
	"strings"
)

// minimalPolynomials are by their degree. The Galois groups of those of degree 3, 5 and 8 are the symmetric ones.
var minimalPolynomials = map[int]string{
	2: "a^2+1", 3: "a^3-a-1", 4: "a^4+a^3+a^2+a+1", 5: "a^5-a-1", 6: "a^6+3", 7: "a^7-7*a+3", 8: "a^8-a-1",
}

func numberFieldTable() table {
	const library = `LIB "nfmodstd.lib";`
	// Quotients and decompositions start from the method's basis.
	after := func(method string) system {
		return singularSystem("Singular "+method, "singular", calls{
			basis: method + "(%s)", quotient: "quotientAfter(%s)", decomposition: "primdecGTZ(" + method + "(%s))",
		}, library, "proc quotientAfter(ideal I, ideal J) { return(quotient("+method+"(I), J)); }")
	}
	return table{name: "number-fields", title: "Number fields, proven", rows: numberFieldRows(),
		subject: diq, others: []system{after("std"), after("slimgb"), after("nfmodStd"), singularSY}}
}

// adjoin returns p over the field of that degree, whose generator is a.
func (p problem) adjoin(degree int) problem {
	p.params, p.minpoly, p.name = []string{"a"}, minimalPolynomials[degree], fmt.Sprintf("%s, degree %d", p.name, degree)
	return p
}

// twisted adds a times the k-th variable to the k-th equation, for the first n equations.
func (p problem) twisted(n int) problem {
	gens := p.generators()
	return basisOf("twisted "+p.name, p.vars, each(1, len(gens), func(k int) string {
		if k > n {
			return gens[k-1]
		}
		return gens[k-1] + "+a*" + p.vars[k-1]
	}))
}

func numberFieldRows() []problem {
	// I1 of the paper, with a in its coefficients.
	forms := ideal{"A", strings.Fields(`8*x^2*y^2+5*a*x*y^3+3*x^3*z+x^2*y*z x^5+2*y^3*z^2+(a+13)*y^2*z^3+5*y*z^4
		8*x^3+12*y^3+a*x*z^2 7*x^2*y^4+18*x*y^3*z^2+a*y^3*z^3`)}
	return []problem{
		katsura(7).twisted(2).adjoin(2), cyclic(6).twisted(1).adjoin(3), katsura(6).twisted(2).adjoin(5), eco(8).twisted(2).adjoin(7),
		space.apply("A^2:A", quotient, "A^2", "A", forms).adjoin(2),
		katsura(6).twisted(2).apply("twisted katsura6:(x2,x5)", quotient, "F", "ideal(x2,x5)").adjoin(3),
		katsura(5).twisted(2).apply("twisted katsura5:(x2,x5)", quotient, "F", "ideal(x2,x5)").adjoin(8),
		cyclic(5).apply("primdec cyclic5", decomposition, "F", "").adjoin(4),
		katsura(4).twisted(2).apply("primdec twisted katsura4", decomposition, "F", "").adjoin(6),
	}
}
