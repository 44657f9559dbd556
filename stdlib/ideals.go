package stdlib

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"diq/algebra"
	"diq/interp"
)

func init() {
	declare("Ideals", &builtin{
		Name:    "intersect",
		Forms:   append(onEach(intersect, "ideal (ideal I...)", "ideal (list ideals)"), on("module (module M...)", intersectModules)),
		Help:    "The intersection of ideals. Its variety is the union of theirs.",
		Example: "ring r = 0,(x,y),dp;\nintersect(ideal(x,y), ideal(x-1));",
		Output:  "_[1]=x*y-y\n_[2]=x^2-x",
	}, &builtin{
		Name: "eliminate",
		Forms: onEach(eliminate, "ideal (ideal I, poly variables[, intvec hilbert])", "ideal (ideal I, ideal variables)", "ideal (ideal I, intvec variables)",
			"module (module M, poly variables)", "module (module M, ideal variables)", "module (module M, intvec variables)"),
		Help:    "The polynomials of I that are free of some variables, which are given as a product, as an ideal or by their numbers. Its variety is the closure of a projection.",
		Example: "ring r = 0,(t,x,y),dp;\neliminate(ideal(x-t^2, y-t^3), t);",
		Output:  "_[1]=x^3-y^2",
	}, &builtin{
		Name: "minbase",
		Forms: forms{on("ideal (ideal I)", func(c *call) (value, error) {
			return idealResult(c.Ideal(0).MinimalGenerators(c.Context(), grading(c.Ring())))
		}), onModule("module (module M)", func(c *call, M *algebra.Module) (*algebra.Module, error) {
			return M.MinimalGenerators(c.Context(), grading(c.Ring()))
		})},
		Help:    "As few generators as possible of a homogeneous ideal or module, or of any under a local ordering.",
		Example: "ring r = 0,(x,y),dp;\nminbase(ideal(x^2, y, x*y, x^2+y^2));",
		Output:  "_[1]=y\n_[2]=x^2",
	}, &builtin{
		Name:    "maxideal",
		Forms:   forms{on("ideal (int d)", maxideal)},
		Help:    "The d-th power of the ideal of all variables: the monomials of degree d.",
		Example: "ring r = 0,(x,y),dp;\nmaxideal(2);",
		Output:  "_[1]=y^2\n_[2]=x*y\n_[3]=x^2",
	}, &builtin{
		Name:    "cyclic",
		Forms:   forms{on("ideal (int n)", cyclic)},
		Help:    "The ideal of the cyclic n-roots in the first n variables: the cyclic sums of products of 1 to n-1 neighbours, and the whole product minus 1.",
		Example: "ring r = 0,(x,y,z),dp;\ncyclic(3);",
		Output:  "_[1]=x+y+z\n_[2]=x*y+x*z+y*z\n_[3]=x*y*z-1",
	}, &builtin{
		Name:    "katsura",
		Forms:   forms{on("ideal ([int n])", katsura)},
		Help:    "Katsura's n equations from magnetism in the first n variables, or in all. They have 2^(n-1) solutions.",
		Example: "ring r = 0,(x,y,z),dp;\nkatsura(3);",
		Output:  "_[1]=x+2*y+2*z-1\n_[2]=x^2+2*y^2+2*z^2-x\n_[3]=2*x*y+2*y*z-y",
	})
}

func intersect(c *call) (value, error) {
	args := c.Args
	if l, ok := args[0].(interp.List); ok {
		if args = l.Items(); len(args) == 0 {
			args = []value{interp.IntOf(1)}
		}
	}
	if slices.ContainsFunc(args, func(v value) bool { return v.Type() == interp.ModuleType }) {
		c.Args = args
		return intersectModules(c)
	}
	ideals := make([]*algebra.Ideal, len(args))
	for i, arg := range args {
		ideals[i] = c.Convert(interp.IdealType, arg).(*interp.Ideal).Algebra()
	}
	return idealResult(ideals[0].Intersect(c.Context(), ideals[1:]...))
}

func intersectModules(c *call) (value, error) {
	M := moduleAt(c, 0)
	for i := 1; i < len(c.Args); i++ {
		M = must(M.Intersect(c.Context(), moduleAt(c, i)))
	}
	return interp.ModuleOf(must(M.Std(c.Context()))), nil
}

func eliminate(c *call) (value, error) {
	var variables []int
	switch which := c.Args[1].(type) {
	case interp.IntVec:
		for _, n := range which {
			variables = append(variables, must(numbered(c.Ring(), n)))
		}
	case *interp.Ideal:
		variables = variablesListed(c, 1)
	default:
		variables = must(variablesIn(c, 1))
	}
	if c.Args[0].Type() == interp.ModuleType {
		return moduleResult(c, must(moduleAt(c, 0).Eliminate(c.Context(), variables...))), nil
	}
	return idealResult(c.Ideal(0).Eliminate(c.Context(), variables...))
}

func maxideal(c *call) (value, error) {
	r, degree := c.Ring(), max(c.Int(0), 0)
	free := r.Relations().Ring() // a quotient ring leaves none out
	monomials := must(must(free.Ideal()).StandardMonomials(c.Context(), degree))
	if free != r {
		monomials = must(must(free.Ideal(monomials...)).In(c.Context(), r)).Generators()
	}
	if degree == 1 { // the order is Singular's
		slices.Reverse(monomials)
	}
	return interp.NewIdeal(r, monomials...), nil
}

// monomialOf returns k times the product of the variables, which may repeat.
func monomialOf(c *call, k int64, variables ...int) algebra.Poly {
	c.Check()
	exponents := make([]int, c.Ring().NumVariables())
	for _, v := range variables {
		exponents[v]++
	}
	return must(c.Ring().Term(big.NewRat(k, 1), exponents...))
}

func familySize(c *call) (int, error) {
	const largest = 500
	n, most := c.IntOr(0, c.Ring().NumVariables()), c.Ring().NumVariables()
	switch {
	case n < 1:
		return 0, errors.New("the number of variables must be positive")
	case n > most:
		return 0, fmt.Errorf("%s(%d) needs %d variables, and the ring has %d", c.Name, n, n, most)
	case n > largest:
		return 0, fmt.Errorf("%s(%d) is past the limit of %d variables", c.Name, n, largest)
	}
	return n, nil
}

func cyclic(c *call) (value, error) {
	n := must(familySize(c))
	twice := make([]int, 2*n)
	for i := range twice {
		twice[i] = i % n
	}
	gens := make([]algebra.Poly, n)
	for length := 1; length <= n; length++ {
		var terms []algebra.Poly
		for from := range n {
			terms = append(terms, monomialOf(c, 1, twice[from:from+length]...))
		}
		if length == n {
			terms = append(terms[:1], monomialOf(c, -1))
		}
		gens[length-1] = must(c.Ring().Sum(c.Context(), terms...))
	}
	return interp.NewIdeal(c.Ring(), gens...), nil
}

// katsura has u(-i) = u(i), which is 0 from n on. The u(i) sum to 1, and the
// u(i)*u(m-i) to u(m).
func katsura(c *call) (value, error) {
	n := must(familySize(c))
	abs := func(i int) int { return max(i, -i) }
	gens := make([]algebra.Poly, n)
	for m := -1; m < n-1; m++ {
		terms := []algebra.Poly{monomialOf(c, -1)}
		if m >= 0 {
			terms[0] = monomialOf(c, -1, m)
		}
		for i := 1 - n; i < n; i++ {
			if m < 0 {
				terms = append(terms, monomialOf(c, 1, abs(i)))
			} else if abs(m-i) < n {
				terms = append(terms, monomialOf(c, 1, abs(i), abs(m-i)))
			}
		}
		gens[m+1] = must(c.Ring().Sum(c.Context(), terms...))
	}
	return interp.NewIdeal(c.Ring(), gens...), nil
}
