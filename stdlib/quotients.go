package stdlib

import (
	"context"

	"diq/algebra"
	"diq/interp"
)

func init() {
	const ring = "ring r = 0,(x,y),dp;\nideal I = x^2, x*y;\n"
	declare("Quotients", &builtin{
		Name: "quotient", Aliases: []string{"fglmquot"}, Forms: append(twoIdeals((*algebra.Ideal).Quotient, (*call).Context), moduleQuotients((*call).Context)...),
		Help: "The ideal quotient I:J, the polynomials f with f*J inside I. For a radical I, it removes the components that lie in the variety of J. " +
			"For modules, M:J is a module and M:N an ideal.",
		Example: ring + "quotient(I, ideal(x));",
		Output:  "_[1]=y\n_[2]=x",
	}, &builtin{
		Name: "modQuotient", Forms: append(twoIdeals((*algebra.Ideal).Quotient, modular), moduleQuotients(modular)...),
		Help:    "I:J by the modular route over Q: it is computed modulo primes and lifted, and the candidate H is proven by H*J lying in I.",
		Example: ring + "modQuotient(I, ideal(x,y));",
		Output:  "_[1]=x",
	}, &builtin{
		Name: "sat", Forms: append(twoIdeals((*algebra.Ideal).Saturate, (*call).Context), byIdeal((*algebra.Module).Saturate, (*call).Context)),
		Help:         "The saturation I:J^inf, the union of all I:J^k. It keeps the primary components of I whose primes do not contain J.",
		Example:      ring + "sat(I, ideal(x,y));",
		Output:       "_[1]=x",
		IndexWarning: "sat returns the ideal, as in Singular 4.4, so this is one generator; sat_with_exp returns list(ideal, exponent)",
	}, &builtin{
		Name: "sat_with_exp", Forms: saturation((*call).Context),
		Help:    "The saturation I:J^inf, in a list with the least k for which I:J^k is that ideal.",
		Example: ring + "sat_with_exp(I, ideal(x));",
		Output:  "[1]:\n   _[1]=1\n[2]:\n   2",
	}, &builtin{
		Name: "modSat", Forms: saturation(modular),
		Help:    "The list of I:J^inf and its exponent, by the modular route over Q.",
		Example: ring + "modSat(I, ideal(x,y));",
		Output:  "[1]:\n   _[1]=x\n[2]:\n   1",
	}, &builtin{
		Name: "diq", Forms: append(twoIdeals((*algebra.Ideal).DoubleQuotient, (*call).Context), moduleDoubleQuotient((*call).Context)),
		Help:    "The double ideal quotient I:(I:J). A prime P is associated with I just when I:(I:P) is P. For a module it is the ideal M:(M:J).",
		Example: ring + "diq(I, ideal(x,y));",
		Output:  "_[1]=y\n_[2]=x",
	}, &builtin{
		Name: "modDiq", Forms: append(twoIdeals((*algebra.Ideal).DoubleQuotient, modular), moduleDoubleQuotient(modular)),
		Help:    "I:(I:J) by the modular route over Q.",
		Example: ring + "modDiq(I, ideal(x,y-1));",
		Output:  "_[1]=1",
	}, &builtin{
		Name: "dsat", Forms: twoIdeals((*algebra.Ideal).DoubleSaturate, (*call).Context),
		Help:    "The double saturation I:(I:J^inf)^inf. For an isolated prime J of I, its component of top dimension is the J-primary component of I.",
		Example: "ring r = 0,(x,y),dp;\ndsat(ideal(x^2*y^3), ideal(x));",
		Output:  "_[1]=x^2",
	}, &builtin{
		Name: "modDsat", Forms: twoIdeals((*algebra.Ideal).DoubleSaturate, modular),
		Help:    "I:(I:J^inf)^inf by the modular route over Q.",
		Example: "ring r = 0,(x,y),dp;\nmodDsat(ideal(x^2*y^3), ideal(y));",
		Output:  "_[1]=y^3",
	}, &builtin{
		Name: "assTest",
		Forms: forms{on("int (ideal I, ideal J)", func(c *call) (value, error) {
			return interp.Bool(must(c.Ideal(0).AssTest(c.Context(), c.Ideal(1)))), nil
		}), on("int (module M, ideal J)", func(c *call) (value, error) {
			return interp.Bool(must(cokernelAt(c, 0).AssTest(c.Context(), c.Ideal(1)))), nil
		})},
		Help: "For a proper radical ideal J, 1 if all of its primes are associated with I, and 0 if not. They are just when I:(I:J) lies in J. " +
			"For a module it speaks of F/M.",
		Example: ring + "assTest(I, ideal(x,y)), assTest(I, ideal(x,y-1));",
		Output:  "1 0",
	})
}

func twoIdeals(op func(*algebra.Ideal, context.Context, *algebra.Ideal) (*algebra.Ideal, error), route func(*call) context.Context) forms {
	return forms{on("ideal (ideal I, ideal J)", func(c *call) (value, error) {
		return idealResult(op(c.Ideal(0), route(c), c.Ideal(1)))
	})}
}

func saturation(route func(*call) context.Context) forms {
	return forms{on("list (ideal I, ideal J)", func(c *call) (value, error) {
		S, k, err := c.Ideal(0).SaturateWithExponent(route(c), c.Ideal(1))
		if err != nil {
			return nil, err
		}
		return interp.NewList(interp.IdealOf(S), interp.IntOf(k)), nil
	}), moduleSaturation(route)}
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
