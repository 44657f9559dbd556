package stdlib

import (
	"context"
	"errors"
	"slices"

	"diq/algebra"
	"diq/interp"
)

func init() {
	declare("Groebner bases", &builtin{
		Name: "std", Aliases: []string{"groebner", "slimgb", "stdfglm", "stdhilb"},
		Forms: append(
			onEach(std, "ideal (ideal I)", "ideal (ideal I, intvec hilbert[, intvec weights])", "ideal (ideal I, string method...)",
				"module (module M)", "module (module M, intvec hilbert[, intvec weights])", "module (module M, string method...)"),
			on("ideal (ideal I, ideal more)", func(c *call) (value, error) {
				return idealResult(must(c.Ideal(0).Add(c.Context(), c.Ideal(1))).Std(c.Context()))
			}),
			on("module (module M, module more)", func(c *call) (value, error) {
				c.Args[0] = c.Convert(interp.ModuleType, c.Args...)
				return std(c)
			})),
		Help: "The reduced Groebner basis: its leading monomials generate those of all of I, and none divides a term of another element. " +
			"It rises by leading monomial, and is monic over F_p; over Q the coefficients are coprime integers. " +
			"Under an ordering that is not global it is a minimal standard basis. Singular's hints are accepted and not needed.",
		Example: "ring r = 0,(x,y),lp;\nstd(ideal(x^2+y^2-1, x-y));",
		Output:  "_[1]=2*y^2-1\n_[2]=x-y",
	}, &builtin{
		Name: "modStd",
		Forms: forms{on("ideal (ideal I[, int exactness])", func(c *call) (value, error) {
			return idealResult(c.Ideal(0).Std(modular(c)))
		}), unary((*algebra.Module).Std, modular)},
		Help:    "The basis that std gives, always by the modular route over Q: it is computed modulo primes, lifted to fractions, and proven.",
		Example: "ring r = 0,(x,y),dp;\nmodStd(ideal(3*x^2-y, 5*x*y-1));",
		Output:  "_[1]=5*y^2-3*x\n_[2]=5*x*y-1\n_[3]=3*x^2-y",
	}, &builtin{
		Name:  "mstd",
		Forms: forms{on("list (ideal I)", mstd), on("list (module M)", moduleMstd)},
		Help: "A list of the Groebner basis and of few generators of I. They are as few as possible if I is homogeneous, " +
			"and otherwise no more than I or its basis has.",
		Example: "ring r = 0,(x,y,z),dp;\nmstd(ideal(x^2, x*y+z^2, x^2*z))[2];",
		Output:  "_[1]=x*y+z^2\n_[2]=x^2",
	}, &builtin{
		Name: "interred",
		Forms: forms{on("ideal (ideal I)", func(c *call) (value, error) { return idealResult(c.Ideal(0).Interreduce(c.Context())) }),
			unary((*algebra.Module).Interreduce, (*call).Context)},
		Help:    "Divides the generators by one another until no leading monomial divides a term of another. The result need not be a Groebner basis.",
		Example: "ring r = 0,(x,y,z),dp;\ninterred(ideal(x+y, x-y, z^2+x));",
		Output:  "_[1]=y\n_[2]=x\n_[3]=z^2",
	}, &builtin{
		Name:    "fglm",
		Forms:   forms{on("ideal (ring r, name I)", fglm)},
		Help:    "The Groebner basis, under the current ring's ordering, of an ideal of a ring r that has the same variables.",
		Example: "ring r = 0,(x,y),dp;\nideal I = std(ideal(x^2-y, y^2-x));\nring s = 0,(x,y),lp;\nfglm(r, I);",
		Output:  "_[1]=y^4-y\n_[2]=x-y^2",
	})
}

func std(c *call) (value, error) {
	if c.Args[0].Type() == interp.ModuleType {
		return moduleResult(c, must(moduleAt(c, 0).Std(c.Context()))), nil
	}
	return idealResult(c.Ideal(0).Std(c.Context()))
}

func mstd(c *call) (value, error) {
	basis, weights := must(c.Ideal(0).Std(c.Context())), grading(c.Ring())
	few := basis
	if c.Ring().IsLocal() || homogeneous(c, basis.Generators(), weights) {
		few = must(basis.MinimalGenerators(c.Context(), weights))
	} else if reduced := must(c.Ideal(0).Interreduce(c.Context())); reduced.Len() < basis.Len() {
		few = reduced
	}
	return interp.NewList(interp.IdealOf(basis), interp.IdealOf(few)), nil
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

// modular returns the context of the mod... builtins.
func modular(c *call) context.Context {
	options := c.Interp.Options
	options.Route = algebra.Modular
	return algebra.WithOptions(c.Context(), options)
}

func fglm(c *call) (value, error) {
	source := c.Args[0].(*interp.Ring)
	from, to := source.Algebra.Variables(), c.Ring().Variables()
	slices.Sort(from)
	slices.Sort(to)
	if !slices.Equal(from, to) || !source.Algebra.Field().Equal(c.Ring().Field()) {
		return nil, errors.New("fglm needs two rings with the same field and the same variables")
	}
	I := c.Convert(interp.IdealType, must(imap(c))).(*interp.Ideal)
	return idealResult(I.Algebra().Std(c.Context()))
}
