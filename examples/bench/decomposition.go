package main

import (
	"fmt"
	"strings"
)

// decompositionRows ends with six hard systems of dimension 0 and three of positive dimension. All but the idempotent matrices
// are in the SymbolicData collection (github.com/symbolicdata/data), the work of its contributors. There they are Cyclic_7,
// Reimer_5, Verschelde.noon7, Singular.schwarz_9, Singular.schwarz_10, FourBodyProblem, Singular.rcyclic_11 and Singular.ecyclic_6.
func decompositionRows() []problem {
	rows := []problem{
		cyclic(5), cyclic(6),
		ringOf1.apply("I1^2", decomposition, "I1^2", ""),
		ringOf2.apply("I1*I2", decomposition, "I1*I2", ""),
		adjacentMinors(3, 4), adjacentMinors(3, 5), permanents(3, 3), cycleEdges(18),
		cyclic(7), reimer(5), noon(7), schwarz(9), schwarz(10), fourBodies(),
		idempotents(4), rcyclic(11), ecyclic(6),
	}
	for i, p := range rows {
		rows[i] = p.decomposed()
	}
	return rows
}

// cycleEdges is the edge ideal of a cycle.
func cycleEdges(n int) problem {
	return basisOf(fmt.Sprintf("edges of a cycle of %d", n), each(1, n, x), each(1, n, func(i int) string { return x(i) + "*" + x(i%n+1) }))
}

// schwarz says that a vector's cyclic convolution with itself is its negative.
func schwarz(n int) problem {
	return family("schwarz", n, func(k int) string {
		return sum(each(1, n, func(i int) string { return x(i) + "*" + x((k-i+n)%n+1) })...) + "+" + x(k)
	})
}

func fourBodies() problem {
	return basisOf("four bodies", strings.Fields("bb b dd d ff f"), strings.Fields(`2+b*bb-bb*d-b*dd+d*dd-2*ff
		2*bb+b*bb-bb*d-2*dd+b*dd-d*dd-2*b*ff+2*d*ff 1-2*b+b^2-2*d-2*b*d+d^2+f b^3*bb^2-1 d^3*dd^2-1 f^3*ff^2-1`))
}

// idempotents says that an n by n matrix is its own square.
func idempotents(n int) problem {
	entry := func(i, j int) string { return x(n*i + j + 1) }
	return basisOf(fmt.Sprint("idempotents ", n), each(1, n*n, x), each(0, n*n-1, func(k int) string {
		return sum(each(0, n-1, func(l int) string { return entry(k/n, l) + "*" + entry(l, k%n) })...) + "-" + x(k+1)
	}))
}

// rcyclic has the first three terms of each equation of the cyclic system but the last.
func rcyclic(n int) problem {
	return basisOf(fmt.Sprint("rcyclic", n), each(1, n, x), each(0, n-2, func(k int) string {
		return sum(strings.Split(cyclic(n).generators()[k], "+")[:3]...)
	}))
}

// ecyclic has the terms of the cyclic system, with new variables for each further factor.
func ecyclic(n int) problem {
	product := func(first, length int) string {
		return strings.Join(each(0, length-1, func(i int) string { return x(first + n*i) }), "*")
	}
	gens := each(1, n-1, func(k int) string { return sum(each(1, n, func(i int) string { return product(i, k) })...) })
	return basisOf(fmt.Sprint("ecyclic", n), each(1, n*(n-1)+1, x), append(gens, product(1, n)+"-1"))
}
