package stdlib

import (
	"diq/algebra"
	"diq/interp"
)

// idealResult returns an operation's result as a builtin's.
func idealResult(I *algebra.Ideal, err error) (value, error) {
	if err != nil {
		return nil, err
	}
	return interp.IdealOf(I), nil
}

// polyResult returns an operation's result as a builtin's.
func polyResult(f algebra.Poly, err error) (value, error) { return interp.Poly{Poly: f}, err }

// moduleResult returns a submodule of the first argument's free module, whose degrees it keeps.
func moduleResult(c *call, M *algebra.Module) *interp.Module {
	if first := moduleValue(c, 0); first.Rank() > 0 {
		return interp.ModuleOf(M).WithDegrees(first.Degrees())
	}
	return moduleValue(c, 0)
}

// reshaped returns fs as a value of the shape of argument i, such as a poly, an ideal or a matrix.
func reshaped(c *call, i int, fs []algebra.Poly) value {
	return byType.Reshaped(c.Interp, c.Args[i], fs)
}

// eachPoly returns the first argument with change applied to each polynomial in it.
func eachPoly(c *call, change func(algebra.Poly) algebra.Poly) (value, error) {
	fs := cloned(c.Polys(0))
	for i, f := range fs {
		c.Check()
		fs[i] = change(f)
	}
	return reshaped(c, 0, fs), nil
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

// newMatrix returns the matrix whose entries are given by their row and column, counted from 0.
func newMatrix(c *call, rows, cols int, entry func(i, j int) algebra.Poly) interp.Matrix {
	return interp.Matrix{Grid: newGrid(c, rows, cols, entry)}
}

func newGrid[T int | algebra.Poly](c *call, rows, cols int, entry func(i, j int) T) interp.Grid[T] {
	var blank T
	grid := interp.NewGrid(rows, cols, blank)
	for k := range grid.Entries {
		c.Check()
		grid.Entries[k] = entry(k/cols, k%cols)
	}
	return grid
}
