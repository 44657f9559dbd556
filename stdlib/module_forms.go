package stdlib

import (
	"context"
	"slices"

	"diq/algebra"
	"diq/interp"
)

// The forms for vectors and modules of builtins that are declared beside those for ideals.

// onModule returns the form of an operation that makes another submodule.
func onModule(signature string, op func(c *call, M *algebra.Module) (*algebra.Module, error)) interp.Form {
	return on(signature, func(c *call) (value, error) { return moduleResult(c, must(op(c, moduleAt(c, 0)))), nil })
}

func unary(op func(*algebra.Module, context.Context) (*algebra.Module, error), route func(*call) context.Context) interp.Form {
	return onModule("module (module M)", func(c *call, M *algebra.Module) (*algebra.Module, error) { return op(M, route(c)) })
}

func byIdeal(op func(*algebra.Module, context.Context, *algebra.Ideal) (*algebra.Module, error), route func(*call) context.Context) interp.Form {
	return on("module (module M, ideal J)", func(c *call) (value, error) {
		return interp.ModuleOf(must(op(cokernelAt(c, 0), route(c), c.Ideal(1)))), nil
	})
}

func moduleQuotients(route func(*call) context.Context) forms {
	return forms{byIdeal((*algebra.Module).Quotient, route), on("ideal (module M, module N)", func(c *call) (value, error) {
		return idealResult(moduleAt(c, 0).Colon(route(c), moduleAt(c, 1)))
	})}
}

func moduleDoubleQuotient(route func(*call) context.Context) interp.Form {
	return on("ideal (module M, ideal J)", func(c *call) (value, error) {
		return idealResult(cokernelAt(c, 0).DoubleQuotient(route(c), c.Ideal(1)))
	})
}

// eachVector returns the first argument, a vector or a module, with change applied to each vector.
func eachVector(c *call, change func(interp.Vector) interp.Vector) (value, error) {
	if v, ok := c.Args[0].(interp.Vector); ok {
		return change(v), nil
	}
	M := moduleValue(c, 0)
	gens := cloned(M.Generators())
	for i, v := range gens {
		c.Check()
		gens[i] = change(v)
	}
	return interp.NewModule(c.Ring(), M.Rank(), gens...).WithDegrees(M.Degrees()), nil
}

func leadOf(c *call, v interp.Vector) algebra.VectorTerm { return byType.LeadOfVector(c.Interp, v) }

// leadAt returns the leading term of the first argument, a poly or a vector, without its unit vector.
func leadAt(c *call) algebra.Poly {
	if v, ok := c.Args[0].(interp.Vector); ok {
		return leadOf(c, v).Term
	}
	return leadingTerm(c.Poly(0))
}

func leadingVectors(c *call) (value, error) {
	return eachVector(c, func(v interp.Vector) interp.Vector {
		lead := leadOf(c, v)
		if c.Name == "leadmonom" {
			lead.Term = monic(c, lead.Term)
		}
		return termVector(c, lead.Unit, lead.Term)
	})
}

// leadingExponents ends, for a vector, in the number of its unit vector.
func leadingExponents(c *call) (value, error) {
	exponents, lead := make(interp.IntVec, c.Ring().NumVariables()), leadAt(c)
	if !lead.IsZero() {
		exponents = lead.Exponents(0)
	}
	if v, ok := c.Args[0].(interp.Vector); ok {
		exponents = append(exponents, (leadOf(c, v).Unit+1)*lead.Len())
	}
	return exponents, nil
}

func monicVector(c *call, v interp.Vector) interp.Vector {
	if len(v.Entries()) == 0 {
		return v
	}
	return c.Apply(v, "/", leadingCoefficient(leadOf(c, v).Term)).(interp.Vector)
}

func simplifyModule(c *call) (value, error) {
	flags, M := c.Int(1), moduleValue(c, 0)
	gens := cloned(M.Generators())
	if flags&(16|32) != 0 {
		leads := make([]algebra.VectorTerm, len(gens))
		for i, v := range gens {
			leads[i] = leadOf(c, v)
		}
		for _, i := range needlessLeads(c, leads, flags&32 != 0) {
			gens[i] = interp.NewVector(c.Ring())
		}
	}
	if flags&(4|8) != 0 {
		gens = byType.WithoutRepeats(c.Interp, interp.NewModule(c.Ring(), M.Rank(), gens...), flags&8 != 0).(*interp.Module).Generators()
	}
	if flags&2 != 0 {
		gens = slices.DeleteFunc(gens, func(v interp.Vector) bool { return len(v.Entries()) == 0 })
	}
	if flags&1 != 0 {
		for i, v := range gens {
			gens[i] = monicVector(c, v)
		}
	}
	simple := interp.NewModule(c.Ring(), M.Rank(), gens...).WithDegrees(M.Degrees())
	if c.Args[0].Type() == interp.VectorType {
		return simple.Generators()[0], nil
	}
	return simple, nil
}

func reduceVectors(c *call) (value, error) {
	M := moduleValue(c, 0)
	rests := vectorsOf(c, must(moduleAt(c, 1).Reduce(c.Context(), columnsOf(M)...)))
	if c.Args[0].Type() == interp.VectorType {
		return rests[0], nil
	}
	return interp.NewModule(c.Ring(), M.Rank(), rests...), nil
}

func intersectModules(c *call) (value, error) {
	M := moduleAt(c, 0)
	for i := 1; i < len(c.Args); i++ {
		M = must(M.Intersect(c.Context(), moduleAt(c, i)))
	}
	return interp.ModuleOf(must(M.Std(c.Context()))), nil
}

func moduleSaturation(route func(*call) context.Context) interp.Form {
	return on("list (module M, ideal J)", func(c *call) (value, error) {
		S, k, err := cokernelAt(c, 0).SaturateWithExponent(route(c), c.Ideal(1))
		if err != nil {
			return nil, err
		}
		return interp.NewList(interp.ModuleOf(S), interp.IntOf(k)), nil
	})
}

func moduleKbase(c *call) (value, error) {
	M, degree := cokernelAt(c, 0), c.IntOr(1, -1)
	var basis []interp.Vector
	if degree < 0 && must(M.Dim(c.Context())) > 0 {
		return interp.NewModule(c.Ring(), M.Rank()), nil
	}
	shifts := moduleValue(c, 0).Degrees()
	if shifts == nil || degree < 0 {
		shifts = make([]int, M.Rank())
	}
	byShift := map[int][][]algebra.Poly{}
	for unit, shift := range shifts {
		if degree >= 0 && degree < shift {
			continue
		}
		if byShift[shift] == nil {
			byShift[shift] = must(M.StandardMonomials(c.Context(), degree-shift))
		}
		for _, m := range inKbaseOrder(c, slices.Clone(byShift[shift][unit])) {
			basis = append(basis, termVector(c, unit, m))
		}
	}
	return interp.NewModule(c.Ring(), M.Rank(), basis...), nil
}

func moduleMstd(c *call) (value, error) {
	basis := must(moduleAt(c, 0).Std(c.Context()))
	few := basis
	if c.Ring().IsLocal() || byType.UnitDegrees(c.Interp, moduleValue(c, 0)) != nil {
		few = must(moduleAt(c, 0).MinimalGenerators(c.Context(), grading(c.Ring())))
	} else if reduced := must(moduleAt(c, 0).Interreduce(c.Context())); reduced.Len() < basis.Len() {
		few = reduced
	}
	return interp.NewList(moduleResult(c, basis), moduleResult(c, few)), nil
}

func decomposeModule(c *call) (value, error) {
	var items []value
	for _, part := range must(cokernelAt(c, 0).PrimaryDecomposition(c.Context())) {
		items = append(items, interp.NewList(interp.ModuleOf(part.Primary), interp.IdealOf(part.Prime)))
	}
	return interp.NewList(items...), nil
}

func homogenizeVectors(c *call) (value, error) {
	v, weights := homogenizer(c)
	c.Args[0] = must(eachVector(c, func(w interp.Vector) interp.Vector {
		entries, degree := cloned(w.Entries()), -1
		for _, f := range entries {
			degree = max(degree, weightedDegree(c, f, weights))
		}
		for i, f := range entries {
			entries[i] = homogenized(c, f, v, weights, degree)
		}
		return interp.NewVector(c.Ring(), entries...)
	}))
	if M, ok := c.Args[0].(*interp.Module); ok {
		return M.WithDegrees(nil), nil
	}
	return c.Args[0], nil
}
