package main

import (
	"fmt"
	"strings"
)

const (
	milnor  operation = "milnor"
	tjurina operation = "tjurina"
)

var (
	diqLocal    = diqSystem("diq", calls{milnor: "milnor(%s[1])", tjurina: "tjurina(%s[1])"})
	localStd    = colengthBy("std")
	localModStd = colengthBy("modStd")
)

// colengthBy is Singular with one way to a standard basis. It need not reduce the tails.
func colengthBy(command string) system {
	return singularSystem("Singular "+command, "singular",
		calls{milnor: "colength(jacob(%s[1]))", tjurina: "colength(jacob(%[1]s[1])+%[1]s)"},
		fmt.Sprintf("proc colength(ideal J) { option(noredSB); return(vdim(%s(J))); }", command))
}

// singularityRows are isolated singularities of hypersurfaces. Those named gps follow Greuel, Pfister and
// Schoenemann, "Using semicontinuity for standard bases computations", and the sparse ones are in their manner.
// The family is from Singular's manual.
func singularityRows() []problem {
	row := func(op operation, name, f string) problem {
		vars := strings.Fields("x y z")
		if strings.Contains(f, "w") {
			vars = append(vars, "w")
		}
		return problem{name: fmt.Sprint(op, " ", name), vars: vars, ordering: "ds", ideals: []ideal{{"F", []string{f}}}, op: op, I: "F"}
	}
	family := func(a, b, c int) string {
		return fmt.Sprintf("x^%d+y^%d+z^%d+x^%d*y^%d+x^%[5]d*y^%[5]d*z^3+x^%d*y^%d*(y^2+x)^2", a, b, 3*c, c+2, c-1, c-2, c)
	}
	const (
		gps2     = "x*y*z*(x+y+z)^2+(x+y+z)^3+x^15+y^15+z^15"
		sparse20 = "x^8*y^6+x^10*y^5+x^8*y^7+2*x^7*y^8+x^7*y^6*z^2+x^16+x^6*y^10+y^18+z^20"
		sparse21 = "y^10+x^7*y^7+x^15+x^9*y^6+2*x^6*y^9+x^6*y^6*z^3+x^5*y^11+z^21"
	)
	return []problem{
		row(tjurina, "gps1", family(25, 13, 3)),
		row(milnor, "gps2", gps2),
		row(milnor, "sparse20", sparse20),
		row(tjurina, "sparse20", sparse20),
		row(milnor, "sparse21", sparse21),
		row(tjurina, "sparse21", sparse21),
		row(tjurina, "family 37,27,6", family(37, 27, 6)),
		row(milnor, "double cubic", "(x^3+y^3+z^3+x*y*z)^2+(x+2*y+3*z)^9+x^10+y^11"),
		row(tjurina, "double quadric", "(x^2+y^2+z^2+w^2)^2+x^6+y^6+z^6+w^6+x*y*z*w*(x+2*y+3*z)"),
		row(milnor, "octic", "x^8+y^8+z^8+(x+2*y-z)^4*(x-y+3*z)^4+(x*y+2*y*z+z*x)^3*(x+y+5*z)^3"),
	}
}
