package stdlib

import (
	"fmt"
	"math/big"
	"slices"

	"diq/algebra"
	"diq/interp"
)

// These read an argument as more than its signature can say, and end the call if it is not that.

// ringArgument returns the first argument if that is a ring, and else the current ring.
func ringArgument(c *call) *interp.Ring {
	if len(c.Args) > 0 && c.Args[0].Type() == interp.RingType {
		return c.Args[0].(*interp.Ring)
	}
	c.Ring()
	return c.Interp.Basering()
}

// numbered turns a variable's number in the language into that in the algebra.
func numbered(r *algebra.Ring, n int) (int, error) {
	if n < 1 || n > r.NumVariables() {
		return 0, fmt.Errorf("there is no variable %d: the ring has %d", n, r.NumVariables())
	}
	return n - 1, nil
}

// variablesIn returns the factors of argument i, which must be a product of variables, or 1.
func variablesIn(c *call, i int) ([]int, error) {
	if f := c.Poly(i); f.Len() != 1 || f.IsConstant() && !f.Equal(c.Ring().One()) {
		return nil, interp.WithHint(fmt.Errorf("argument %d of %s must be a product of variables, not %.60s", i+1, c.Name, f),
			"for x and y, write x*y")
	}
	return occurring(c, c.Poly(i)), nil
}

// variablesListed returns the nonzero generators of argument i, which must be variables.
func variablesListed(c *call, i int) (variables []int) {
	for _, f := range c.Polys(i) {
		if v := variableNumber(f); v >= 0 {
			variables = append(variables, v)
		} else if !f.IsZero() {
			must(0, fmt.Errorf("argument %d of %s must list variables of the ring, and %.60s is not one", i+1, c.Name, f))
		}
	}
	return variables
}

// variableAt returns the variable that argument i must be.
func variableAt(c *call, i int) int {
	f := c.Convert(interp.PolyType, c.Args[i]).(interp.Poly).Poly
	v := variableNumber(f)
	if v < 0 {
		return must(0, fmt.Errorf("argument %d of %s must be a variable of the ring, not %.60s", i+1, c.Name, f))
	}
	return v
}

// variableNumber returns which variable f is, or -1.
func variableNumber(f algebra.Poly) int {
	if f.Len() != 1 || f.Degree() != 1 || !f.Number(0).Equal(f.Ring().One()) {
		return -1
	}
	return slices.Index(f.Exponents(0), 1)
}

// symbolAt returns the variable or the parameter that argument i must be.
func symbolAt(c *call, i int) int {
	f := c.Poly(i)
	if in := parametersIn(c, f); len(in) == 1 && f.Equal(f.Ring().Variable(in[0])) {
		return in[0]
	}
	return variableAt(c, i)
}

func moduleValue(c *call, i int) *interp.Module {
	return c.Convert(interp.ModuleType, c.Args[i]).(*interp.Module)
}

// moduleAt returns argument i as a submodule.
func moduleAt(c *call, i int) *algebra.Module { return moduleValue(c, i).Algebra(c.Context()) }

// cokernelAt is moduleAt for the sake of F/M, which is 0 if F has the rank 0.
func cokernelAt(c *call, i int) *algebra.Module {
	if moduleValue(c, i).Rank() == 0 {
		return freeModule(c, 1).Algebra(c.Context())
	}
	return moduleAt(c, i)
}

// polysOf returns the polynomials in a value of any ring.
func polysOf(c *call, x value) []algebra.Poly {
	return (&call{Interp: c.Interp, Args: []value{x}}).Polys(0)
}

// rational returns an int or a number as a fraction, and refuses one with a parameter.
func rational(c *call, v value) (*big.Rat, error) {
	switch v := v.(type) {
	case interp.Int:
		return new(big.Rat).SetInt(v.Big), nil
	case interp.Number:
		return v.Rat, nil
	}
	return nil, fmt.Errorf("%s needs a number without a parameter, and %.60s has one", c.Name, c.Text(v))
}

func machineInt(c *call, v value) int {
	return c.Convert(interp.IntVecType, c.Convert(interp.IntType, v)).(interp.IntVec)[0]
}
