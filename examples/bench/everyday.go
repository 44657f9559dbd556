package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// The operations of everyday work. Each is named by its call, on the polynomials that I lists.
const (
	product       operation = "%[1]s[1]*%[1]s[2]"
	exactDivision operation = "(%[1]s[1]*%[1]s[2])/%[1]s[1]"
	power30       operation = "%s[1]^30"
	resultant     operation = "resultant(%[1]s[1],%[1]s[2],x)"
	determinant12 operation = "det(matrix(%s,12,12))"
	determinant40 operation = "det(matrix(%s,40,40))"
	factorCount   operation = "size(factorize(%s[1],1))"
	loop          operation = "loop(%s)"
)

func everydayTable() table {
	rows, does := slices.Concat(arithmeticRows(), loopRows(), sparseRows()), calls{}
	for _, row := range rows {
		does[row.op] = string(row.op)
	}
	whole := diqSystem("diq", does)
	return table{name: "everyday", title: "Everyday work", rows: rows,
		subject: afterStartUp(whole), others: []system{whole, singularSystem("Singular", "singular", does)}}
}

func arithmeticRows() []problem {
	row := func(name string, char int, vars string, op operation, polys ...string) problem {
		return problem{name: name, char: char, vars: strings.Split(vars, ","), ideals: []ideal{{"F", polys}}, op: op, I: "F"}
	}
	random := rand.New(rand.NewPCG(1, 2))
	// draw sums terms with coefficients up to a size, and exponents up to a degree.
	draw := func(vars string, terms, degree, size int) string {
		return strings.Join(each(1, terms, func(int) string {
			term := fmt.Sprint(1 + random.IntN(size))
			for v := range strings.SplitSeq(vars, ",") {
				term += fmt.Sprintf("*%s^%d", v, random.IntN(degree+1))
			}
			return term
		}), "+")
	}
	entries := func(n int, vars string, terms, degree int) []string {
		return each(1, n*n, func(int) string { return draw(vars, terms, degree, 99) })
	}
	planar := func(terms, degree int) string {
		return fmt.Sprintf("(%s+1)*(%s+y)", draw("x,y", terms, degree, 100), draw("x,y", terms, degree, 100))
	}
	dense := []string{"(2+x-y+z+w)^19+x", "(1-x+y+2*z-w)^20+y"}
	return []problem{
		row("dense product", 0, "x,y,z,w", product, dense...),
		row("dense product mod p", 31991, "x,y,z,w", product, dense...),
		row("sparse product", 0, "x,y,z,v,w", product, "(1+x+2*y^2+z^3-v^4+3*w^7)^9", "(2-w+v^2+3*z^3+y^5+x^6)^9"),
		row("product and exact division", 0, "x,y,z,w", exactDivision, "(2+x-y+z+w)^13+x", "(1-x+y+2*z-w)^14+y"),
		row("power", 0, "x,y,z,w", power30, "3+x-2*y+z+w"),
		row("resultant in two variables", 0, "x,y", resultant, "(2-x+5*y)^18+x^5*y-1", "(1+3*x+2*y)^17+y^9+x"),
		row("resultant in three variables", 0, "x,y,z", resultant, "(1+x+2*y-z)^7+y^3*x", "(2-3*x+y+z)^6+z^5+x"),
		row("determinant in one variable", 0, "x", determinant40, entries(40, "x", 2, 1)...),
		row("determinant in two variables", 0, "x,y", determinant12, entries(12, "x,y", 4, 2)...),
		row("factors over F_2, degree 2000", 2, "x", factorCount, "x^2000+1+"+draw("x", 200, 1999, 1)),
		row("factors over F_2, degree 8000", 2, "x", factorCount, "x^8000+x^3001+x^52+x^3+1"),
		row("sparse factors over F_503", 503, "x,y", factorCount, planar(5, 80)),
		row("dense factors over F_251", 251, "x,y", factorCount, planar(400, 40)),
	}
}

// loopRows repeat small work on ideals that change with i, and add up the sizes of the results.
func loopRows() []problem {
	row := func(name string, char, times int, work, before string, gens ...string) problem {
		return problem{name: fmt.Sprint(times, " ", name), char: char, vars: []string{"x", "y", "z", "w"},
			ideals: []ideal{{"F", gens}}, op: loop, I: "F", procs: fmt.Sprintf(`proc loop(ideal F) {
  int s; %s
  for (int i = 1; i <= %d; i++) { s = s + size(%s); }
  return(s);
}
`, before, times, work)}
	}
	return []problem{
		row("small bases", 0, 10000, "std(ideal(F[1]+i*z, F[2], F[3]-i))", "", "x*y-w", "y^2+2*x*z", "z^2-3*x"),
		row("small bases mod p", 31991, 5000, "std(ideal(F[1]+i*z, F[2], F[3], F[4]-i))", "", "x+y+z+w", "x*y+y*z+z*w", "x*z-y^2+w", "x*y*z"),
		row("small quotients", 0, 5000, "std(quotient(ideal(F[1]+i*z*w, F[2], F[3]), ideal(y, z)))", "", "y^2", "x*y*z", "z^2*w-x*z^2"),
		row("small intersections", 0, 5000, "std(intersect(F, ideal(x-i, y*z-w)))", "", "x^2-y", "z*w+1"),
		row("remainders", 0, 5000, "reduce(x^(i mod 6)*z^(i mod 5)*w^2+i*y, G)", "ideal G = std(F);",
			"x^2+y*z-2", "y^2+x*w-3", "z^2+x*y-w", "w^2+y*z+x"),
	}
}
