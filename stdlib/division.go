package stdlib

import (
	"errors"
	"fmt"
	"slices"

	"diq/algebra"
	"diq/internal/memory"
	"diq/interp"
)

func init() {
	declare("Groebner bases", &builtin{
		Name: "reduce", Aliases: []string{"NF"},
		Forms: append(onEach(reduce, "poly (poly f, ideal I[, int lazy])", "ideal (ideal J, ideal I[, int lazy])", "matrix (matrix m, ideal I[, int lazy])",
			"vector (vector v, ideal I[, int lazy])", "module (module N, ideal I[, int lazy])"),
			onEach(reduceVectors, "vector (vector v, module M[, int lazy])", "module (module N, module M[, int lazy])")...),
		Help: "The normal form: the remainder on division by a Groebner basis of I, which is computed if need be. It is 0 just when f lies in I. " +
			"Under an ordering that is not global it is Mora's normal form: that of f times a unit.",
		Example: "ring r = 0,(x,y),dp;\nideal I = std(ideal(x^2-y, x*y-1));\nreduce(y^3+x^2, I);",
		Output:  "y+1",
	}, &builtin{
		Name:  "division",
		Forms: onEach(division, "list (ideal f, ideal divisors)", "list (module f, module divisors)"),
		Help: "The textbook's division algorithm, with the divisors in the order given. The result is list(Q, R, U): " +
			"column j of Q holds the quotients of f[j], R[j] is its remainder, and U is an identity matrix. " +
			"In a quotient ring or under an ordering that is not global, R is the normal form, and U holds units with matrix(f)*U = matrix(divisors)*Q + matrix(R).",
		Example: "ring r = 0,(x,y),lp;\ndivision(x^2*y+x*y^2+y^2, ideal(x*y-1, y^2-1));",
		Output:  "[1]:\n   _[1,1]=x+y\n   _[2,1]=1\n[2]:\n   _[1]=x+y+1\n[3]:\n   _[1,1]=1",
	}, &builtin{
		Name:  "lift",
		Forms: onEach(lift, "matrix (ideal I, ideal J[, name U, string method])", "matrix (module I, module J[, name U, string method])"),
		Help: "Writes the generators of J, which must lie in I, in terms of those of I: the result T has matrix(J)*U = matrix(I)*T. " +
			"The diagonal matrix U of units is the identity under a global ordering.",
		Example: "ring r = 0,(x,y),dp;\nlift(ideal(x-1, y-2), x*y-2);",
		Output:  "_[1,1]=y\n_[2,1]=1",
	}, &builtin{
		Name:    "liftstd",
		Forms:   onEach(liftstd, "ideal (ideal I, name T[, name S, string method])", "module (module I, name T[, name S, string method])"),
		Help:    "The Groebner basis G of I. It also sets the matrix T, so that matrix(G) = matrix(I)*T, and S to syz(I).",
		Example: "ring r = 0,(x,y),dp;\nideal I = x*y-1, x^2; matrix T;\nliftstd(I, T);\nprint(matrix(I)*T);",
		Output:  "_[1]=1\n1",
	})
}

func reduce(c *call) (value, error) {
	if r := c.Ring(); c.Interp.Options.Steps && r.IsGlobal() && r.Relations().Len() == 0 {
		return reduceInSteps(c)
	}
	fs := c.Polys(0)
	must(0, memory.ReserveFor[algebra.Poly](6*len(fs))) // the engine's copies, with their units and remainders
	return reshaped(c, 0, must(c.Ideal(1).Reduce(c.Context(), fs...))), nil
}

// reduceInSteps finds normal forms by the division algorithm, which explain can tell.
func reduceInSteps(c *call) (value, error) {
	quiet := c.Interp.Options
	quiet.Steps = false // or Std would compute a known basis again
	basis := must(c.Ideal(1).Std(algebra.WithOptions(c.Context(), quiet))).Generators()
	if observe := quiet.Observer; observe != nil {
		const name = "normal form, by the ideal's reduced Groebner basis"
		observe(algebra.PhaseEvent{Name: name})
		defer observe(algebra.PhaseEvent{Name: name, Done: true})
	}
	var remainders []algebra.Poly
	for _, f := range c.Polys(0) {
		_, remainder, err := f.Divide(c.Context(), basis...)
		if err != nil {
			return nil, err
		}
		remainders = append(remainders, remainder)
	}
	return reshaped(c, 0, remainders), nil
}

func reduceVectors(c *call) (value, error) {
	M := moduleValue(c, 0)
	rests := vectorsOf(c, must(moduleAt(c, 1).Reduce(c.Context(), columnsOf(M)...)))
	if c.Args[0].Type() == interp.VectorType {
		return rests[0], nil
	}
	return interp.NewModule(c.Ring(), M.Rank(), rests...), nil
}

// lifted says that some polynomials or vectors times the units are the generators times the cofactors, plus the remainders.
type lifted struct {
	cofactors, units interp.Matrix
	remainders       value
}

// liftOf writes the generators of fs by those of gens. Both are ideals, or both modules.
func liftOf(c *call, gens, fs value) lifted {
	if M, ok := gens.(*interp.Module); ok {
		N := fs.(*interp.Module)
		cofactors, rests, units, err := interp.NewModule(c.Ring(), M.Rank(), M.Generators()...).Algebra(c.Context()).Lift(c.Context(), columnsOf(N)...)
		return liftedBy(c, must(cofactors, err), units, interp.NewModule(c.Ring(), max(M.Rank(), N.Rank()), vectorsOf(c, rests)...))
	}
	cofactors, rests, units, err := must(c.Ring().Ideal(polysOf(c, gens)...)).LiftWithUnits(c.Context(), polysOf(c, fs)...)
	return liftedBy(c, must(cofactors, err), units, interp.NewIdeal(c.Ring(), rests...))
}

// liftedBy takes the cofactors by columns, and no units for all 1.
func liftedBy(c *call, cofactors [][]algebra.Poly, units []algebra.Poly, remainders value) lifted {
	n := len(cofactors)
	if units == nil {
		units = slices.Repeat([]algebra.Poly{c.Ring().One()}, n)
	}
	diagonal := interp.NewGrid(n, n, c.Ring().Zero())
	for i, f := range units {
		diagonal.Entries[i*n+i] = f
	}
	return lifted{newMatrix(c, len(cofactors[0]), n, func(i, j int) algebra.Poly { return cofactors[j][i] }), interp.Matrix{Grid: diagonal}, remainders}
}

// divided is liftOf by the division algorithm.
func divided(c *call, divisors, fs value) lifted {
	var quotients [][]algebra.Poly
	if M, ok := divisors.(*interp.Module); ok {
		var rests []algebra.Vector
		D := interp.NewModule(c.Ring(), M.Rank(), M.Generators()...).Algebra(c.Context())
		for _, v := range columnsOf(fs.(*interp.Module)) {
			q, rest, err := D.Divide(c.Context(), v)
			quotients, rests = append(quotients, must(q, err)), append(rests, rest)
		}
		return liftedBy(c, quotients, nil, interp.NewModule(c.Ring(), fs.(*interp.Module).Rank(), vectorsOf(c, rests)...))
	}
	var rests []algebra.Poly
	for _, f := range polysOf(c, fs) {
		q, rest, err := f.Divide(c.Context(), polysOf(c, divisors)...)
		quotients, rests = append(quotients, must(q, err)), append(rests, rest)
	}
	return liftedBy(c, quotients, nil, interp.NewIdeal(c.Ring(), rests...))
}

func division(c *call) (value, error) {
	by := divided
	if r := c.Ring(); !r.IsGlobal() || r.Relations().Len() > 0 {
		by = liftOf
	}
	l := by(c, c.Args[1], c.Args[0])
	return interp.NewList(l.cofactors, l.remainders, l.units), nil
}

func lift(c *call) (value, error) {
	l := liftOf(c, c.Args[0], c.Args[1])
	rests := c.Convert(interp.ModuleType, l.remainders).(*interp.Module).Generators()
	if j := slices.IndexFunc(rests, func(v interp.Vector) bool { return len(v.Entries()) > 0 }); j >= 0 {
		return nil, fmt.Errorf("generator %d of the second %s does not lie in the first", j+1, c.Args[1].Type())
	}
	if len(c.Args) > 2 {
		c.Assign(2, l.units)
	}
	return l.cofactors, nil
}

func liftstd(c *call) (value, error) {
	if c.Eval(1).Type() != interp.MatrixType {
		return nil, interp.WithHint(errors.New("the second argument of liftstd must name a matrix"), "declare it first, as in matrix T;")
	}
	basis := must(std(c))
	l := liftOf(c, c.Args[0], basis)
	if !c.Ring().IsGlobal() { // a unit's multiple has the same leading term
		basis = c.Convert(basis.Type(), c.Apply(c.Convert(interp.MatrixType, basis), "*", l.units))
	}
	if len(c.Args) > 2 {
		c.Assign(2, must(syz(c)))
	}
	c.Assign(1, l.cofactors)
	return basis, nil
}
