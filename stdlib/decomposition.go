package stdlib

import (
	"context"
	"errors"
	"fmt"

	"diq/algebra"
	"diq/interp"
)

func init() {
	const plane = "ring r = 0,(x,y),dp;\n"
	const ring = plane + "ideal I = x^2, x*y;\n"
	declare("Decomposition", &builtin{
		Name: "primdecGTZ", Aliases: []string{"primdecSY"}, Forms: append(tunable("list", primdec), on("list (module M)", decomposeModule)),
		Help: "An irredundant primary decomposition: a list of list(Q, P), with Q primary for the prime P, by falling dimension. " +
			"The Q intersect to I. Embedded components are not unique, but the choice depends on I alone. The unit ideal has none. " +
			"For a module, the Q are submodules and the P those of F/M.",
		Example: ring + "primdecGTZ(I);",
		Output: "[1]:\n   [1]:\n      _[1]=x\n   [2]:\n      _[1]=x\n" +
			"[2]:\n   [1]:\n      _[1]=y\n      _[2]=x^2\n   [2]:\n      _[1]=y\n      _[2]=x",
	}, &builtin{
		Name: "ipd", Forms: forms{on("list (ideal I)", intermediate)},
		Help: "An intermediate primary decomposition: a list of list(Q, J, U). U is an ideal of variables, J the intersection of all " +
			"associated primes for which U is a maximal independent set, and Q that of primary components for them. " +
			"The Q intersect to I, and none can be dropped. Over Q, the J are found modulo primes and lifted.",
		Example: plane + "ipd(ideal(x^5+x^3))[1];",
		Output:  "[1]:\n   _[1]=x^5+x^3\n[2]:\n   _[1]=x^3+x\n[3]:\n   _[1]=y",
	}, &builtin{
		Name: "minAssGTZ", Aliases: []string{"minAssChar"}, Forms: tunable("list", primes((*algebra.Ideal).MinimalPrimes)),
		Help:    "The minimal primes over I, by falling dimension. They are the ideals of the irreducible components of its variety.",
		Example: plane + "minAssGTZ(ideal(x^2-2, y^2-2));",
		Output:  "[1]:\n   _[1]=x-y\n   _[2]=y^2-2\n[2]:\n   _[1]=x+y\n   _[2]=y^2-2",
	}, &builtin{
		Name: "assPrimes", Forms: append(tunable("list", primes((*algebra.Ideal).AssociatedPrimes)), on("list (module M)", func(c *call) (value, error) {
			return idealList(must(cokernelAt(c, 0).AssociatedPrimes(c.Context()))), nil
		})),
		Help:    "The associated primes of I, embedded ones included: the primes of the form I:f. They are those of primdecGTZ.",
		Example: ring + "assPrimes(I);",
		Output:  "[1]:\n   _[1]=x\n[2]:\n   _[1]=y\n   _[2]=x",
	}, &builtin{
		Name: "radical", Forms: tunable("ideal", func(c *call) (value, error) { return idealResult(c.Ideal(0).Radical(c.Context())) }),
		Help:    "The radical of I, the polynomials that have a power in I. It is the intersection of the minimal primes.",
		Example: ring + "radical(I);",
		Output:  "_[1]=x",
	}, &builtin{
		Name: "hull", Aliases: []string{"equidimMax"},
		Forms: forms{on("ideal (ideal I)", func(c *call) (value, error) { return idealResult(c.Ideal(0).Hull(c.Context())) }),
			unary((*algebra.Module).Hull, (*call).Context)},
		Help:    "The equidimensional hull: the intersection of the primary components of I that have the top dimension.",
		Example: plane + "hull(ideal(x^3, x^2*y));",
		Output:  "_[1]=x^2",
	}, &builtin{
		Name: "localize",
		Forms: forms{on("ideal (ideal I, ideal P)", func(c *call) (value, error) {
			return idealResult(c.Ideal(0).Localize(c.Context(), c.Ideal(1)))
		}), byIdeal((*algebra.Module).Localize, (*call).Context)},
		Help:    "I localized at the prime P and contracted again: the intersection of the components of I whose primes lie in P.",
		Example: ring + "localize(I*(y-1), ideal(x,y));",
		Output:  "_[1]=x*y\n_[2]=x^2",
	}, &builtin{
		Name: "primaryComponent", Forms: append(twoIdeals((*algebra.Ideal).PrimaryComponent, (*call).Context), byIdeal((*algebra.Module).PrimaryComponent, (*call).Context)),
		Help: "A primary component of I for the associated prime J, found without decomposing I. " +
			"If J is an intersection of associated primes of one dimension, the intersection of their components.",
		Example: ring + "primaryComponent(I, ideal(x,y));",
		Output:  "_[1]=y\n_[2]=x^2",
	}, &builtin{
		Name: "isPrimaryComponent",
		Forms: forms{on("int (ideal I, ideal Q)", func(c *call) (value, error) {
			return interp.Bool(must(c.Ideal(0).IsPrimaryComponent(c.Context(), c.Ideal(1)))), nil
		})},
		Help: "1 if Q is a component in some irredundant primary decomposition of I, " +
			"or an intersection of such components of one dimension, and 0 if not.",
		Example: ring + "isPrimaryComponent(I, ideal(x^2,x+y)), isPrimaryComponent(I, ideal(x,y^2));",
		Output:  "1 0",
	}, &builtin{
		Name: "symbolicPower",
		Forms: forms{on("ideal (ideal I, int n)", func(c *call) (value, error) {
			return idealResult(c.Ideal(0).SymbolicPower(c.Context(), c.Int(1)))
		})},
		Help: "The intersection of localize(I^n, P) over the associated primes P of I. " +
			"For a radical I in characteristic 0, it holds the polynomials that vanish to order n on its variety.",
		Example: "ring r = 0,(x,y,z),dp;\nideal I = x*y, x*z, y*z;\nx*y*z <= symbolicPower(I, 2), x*y*z <= I^2;",
		Output:  "1 0",
	}, &builtin{
		Name: "isPrime", Forms: property((*algebra.Ideal).IsPrime),
		Help:    "1 if the ideal I is prime over the ring's field, and 0 if not.",
		Example: plane + "isPrime(ideal(x^2-2, y^2-3)), isPrime(ideal(x^2-2, y^2-8));",
		Output:  "1 0",
	}, &builtin{
		Name: "isPrimary", Forms: property((*algebra.Ideal).IsPrimary),
		Help:    "1 if I is primary, which means that it has exactly one associated prime, and 0 if not.",
		Example: ring + "isPrimary(ideal(x^2, y)), isPrimary(I);",
		Output:  "1 0",
	}, &builtin{
		Name: "indepSet", Forms: forms{on("intvec (ideal I)", independentSet), on("list (ideal I, int anySize)", independentSets)},
		Help: "A largest set of variables in which no leading monomial of I lies, marked by 1s. Its size is the dimension. " +
			"With 0 as second argument, the list of all such sets; with 1, also the smaller ones that cannot be enlarged.",
		Example: ring + "indepSet(I);",
		Output:  "0,1",
	})
}

// tunable returns a form that accepts and ignores the arguments by which Singular
// chooses an algorithm. It refuses those that would ask for another result.
func tunable(result string, run func(*call) (value, error)) forms {
	return forms{on(result+" (ideal I[, def tuning...])", func(c *call) (value, error) {
		for i, v := range c.Args[1:] {
			switch v := v.(type) {
			case interp.Int:
				if c.Name == "radical" && v.Big.Sign() != 0 {
					return nil, errEquidimensional
				}
			case interp.String:
				if v == "equiRad" {
					return nil, errEquidimensional
				}
			default:
				return nil, fmt.Errorf("argument %d of %s can only be an int or a string that names an algorithm", i+2, c.Name)
			}
		}
		return run(c)
	})}
}

var errEquidimensional = interp.WithHint(errors.New("the equidimensional radical is not supported as an option"), "write radical(hull(I))")

func primdec(c *call) (value, error) {
	var items []value
	for _, part := range must(c.Ideal(0).PrimaryDecomposition(c.Context())) {
		items = append(items, interp.NewList(interp.IdealOf(part.Primary), interp.IdealOf(part.Prime)))
	}
	return interp.NewList(items...), nil
}

func decomposeModule(c *call) (value, error) {
	var items []value
	for _, part := range must(cokernelAt(c, 0).PrimaryDecomposition(c.Context())) {
		items = append(items, interp.NewList(interp.ModuleOf(part.Primary), interp.IdealOf(part.Prime)))
	}
	return interp.NewList(items...), nil
}

func intermediate(c *call) (value, error) {
	var items []value
	for _, part := range must(c.Ideal(0).IntermediateDecomposition(c.Context())) {
		U := make([]algebra.Poly, len(part.Independent))
		for i, v := range part.Independent {
			U[i] = c.Ring().Variable(v)
		}
		items = append(items, interp.NewList(interp.IdealOf(part.Ideal), interp.IdealOf(part.Radical), interp.NewIdeal(c.Ring(), U...)))
	}
	return interp.NewList(items...), nil
}

func primes(op func(*algebra.Ideal, context.Context) ([]*algebra.Ideal, error)) func(*call) (value, error) {
	return func(c *call) (value, error) { return idealList(must(op(c.Ideal(0), c.Context()))), nil }
}

func idealList(ideals []*algebra.Ideal) value {
	var items []value
	for _, P := range ideals {
		items = append(items, interp.IdealOf(P))
	}
	return interp.NewList(items...)
}

func property(op func(*algebra.Ideal, context.Context) (bool, error)) forms {
	return forms{on("int (ideal I)", func(c *call) (value, error) { return interp.Bool(must(op(c.Ideal(0), c.Context()))), nil })}
}

func independentSet(c *call) (value, error) {
	return marked(c, must(c.Ideal(0).IndependentSet(c.Context()))), nil
}

func independentSets(c *call) (value, error) {
	var items []value
	for _, set := range must(c.Ideal(0).IndependentSets(c.Context(), c.Int(1) != 0)) {
		if len(set) > 0 { // as in Singular, the empty set is not listed
			items = append(items, marked(c, set))
		}
	}
	return interp.NewList(items...), nil
}

// marked returns a 1 for each variable of the set and a 0 for each other.
func marked(c *call, set []int) interp.IntVec {
	marks := make(interp.IntVec, c.Ring().NumVariables())
	for _, v := range set {
		marks[v] = 1
	}
	return marks
}
