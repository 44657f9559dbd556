package main

import "fmt"

const sparseBasis operation = "std(%s)"

// sparseRows are bases of ideals of matrices, in 16 to 25 variables.
func sparseRows() []problem {
	type matrix func(i, j int) string
	generic := func(first, columns int) matrix {
		return func(i, j int) string { return x(first + (i-1)*columns + j) }
	}
	times := func(a, b matrix, inner int) matrix {
		return func(i, j int) string {
			return "(" + sum(each(1, inner, func(k int) string { return a(i, k) + "*" + b(k, j) })...) + ")"
		}
	}
	vanishing := func(variables, n int, m matrix) problem {
		return basisOf("", each(1, variables, x), each(0, n*n-1, func(k int) string { return m(k/n+1, k%n+1) }))
	}
	A, B, C, D := generic(0, 3), generic(9, 3), generic(0, 4), generic(0, 5)
	anticommuting := vanishing(18, 3, func(i, j int) string { return times(A, B, 3)(i, j) + "+" + times(B, A, 3)(i, j) })
	idempotent := vanishing(16, 4, func(i, j int) string { return fmt.Sprint(times(C, C, 4)(i, j), "-", C(i, j)) })
	curve := ideal{"C", []string{"x1^3-x20", "(x2-1)^6+x1", "x1*x3^2"}}
	return []problem{
		anticommuting.apply("AB + BA = 0 for 3x3", sparseBasis, "F", ""),
		vanishing(18, 3, times(A, B, 3)).apply("AB = 0 for 3x3, squared", sparseBasis, "F^2", "").modulo(31991),
		vanishing(25, 5, times(D, D, 5)).apply("A^2 = 0 for 5x5", sparseBasis, "F", ""),
		vanishing(16, 4, times(times(C, C, 4), C, 4)).apply("A^3 = 0 for 4x4", sparseBasis, "F", "").modulo(31991),
		idempotent.apply("A^2 = A for 4x4", sparseBasis, "F", ""),
		minors(3, 4, 5).apply("3-minors of 4x5, squared", sparseBasis, "F^2", ""),
		minors(3, 5, 5).apply("3-minors of 5x5 times a curve", sparseBasis, "F*C", "", curve),
		permanents(4, 5).apply("permanents 4x5 times adjacent minors", sparseBasis, "F*G", "", ideal{"G", adjacentMinors(4, 5).generators()}),
	}
}
