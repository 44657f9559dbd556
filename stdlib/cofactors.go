package stdlib

import (
	"errors"
	"fmt"
	"slices"

	"diq/algebra"
	"diq/interp"
)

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
