package stdlib

import (
	"fmt"
	"math/big"
	"slices"

	"diq/algebra"
	"diq/interp"
)

func init() {
	const m = "ring r = 0,(x,y,z,w),dp;\nmatrix m[2][3] = x,y,z, y,z,w;\n"
	declare("Matrices", &builtin{
		Name:    "nrows",
		Forms:   onEach(func(c *call) (value, error) { return interp.IntOf(sizeOf(c)[0]), nil }, "int (matrix m)", "int (intmat m)", "int (module M)", "int (vector v)"),
		Help:    "The number of rows, the rank of a module's free module, or the place of a vector's last entry that is not 0.",
		Example: m + "nrows(m);",
		Output:  "2",
	}, &builtin{
		Name: "ncols",
		Forms: append(onEach(func(c *call) (value, error) { return interp.IntOf(sizeOf(c)[1]), nil }, "int (matrix m)", "int (intmat m)", "int (module M)"),
			on("int (ideal I)", func(c *call) (value, error) { return interp.IntOf(len(c.Polys(0))), nil })),
		Help:    "The number of columns, or of the generators of an ideal or module, zeros included.",
		Example: m + "ncols(m), ncols(ideal(x,0));",
		Output:  "3 2",
	}, &builtin{
		Name: "transpose",
		Forms: forms{
			on("matrix (matrix m)", func(c *call) (value, error) { return interp.Matrix{Grid: c.Args[0].(interp.Matrix).Transposed()}, nil }),
			on("intmat (intmat m)", func(c *call) (value, error) { return interp.IntMat{Grid: c.Args[0].(interp.IntMat).Transposed()}, nil }),
			on("module (module M)", func(c *call) (value, error) {
				return c.Convert(interp.ModuleType, interp.Matrix{Grid: c.Convert(interp.MatrixType, c.Args[0]).(interp.Matrix).Transposed()}), nil
			}),
		},
		Help:    "The matrix with rows and columns exchanged.",
		Example: m + "print(transpose(m));",
		Output:  "x,y,\ny,z,\nz,w",
	}, &builtin{
		Name: "det",
		Forms: forms{
			on("poly (matrix m)", func(c *call) (value, error) { return polyResult(determinant(c, c.Args[0].(interp.Matrix))) }),
			on("int (intmat m)", intDeterminant),
		},
		Help:    "The determinant of a square matrix.",
		Example: "ring r = 0,(x,y),dp;\nmatrix m[2][2] = x,1, y,x;\ndet(m);",
		Output:  "x^2-y",
	}, &builtin{
		Name:    "tensor",
		Forms:   forms{on("matrix (matrix A, matrix B)", tensor)},
		Help:    "The Kronecker product: the blocks A[i,j]*B.",
		Example: "ring r = 0,(x,y),dp;\nprint(tensor(matrix(ideal(x, 1)), matrix([y, 2])));",
		Output:  "x*y,y,\n2*x,2",
	}, &builtin{
		Name:    "minor",
		Forms:   forms{on("ideal (matrix m, int k[, ideal I])", minor)},
		Help:    "The nonzero determinants of the k by k submatrices, reduced by I if it is given. They vanish where the rank is below k.",
		Example: m + "minor(m, 2);",
		Output:  "_[1]=-y^2+x*z\n_[2]=-y*z+x*w\n_[3]=-z^2+y*w",
	})
}

func sizeOf(c *call) [2]int {
	switch m := c.Args[0].(type) {
	case interp.IntMat:
		return [2]int{m.Rows, m.Cols}
	case interp.Vector:
		return [2]int{len(m.Entries()), 1}
	case *interp.Module:
		return [2]int{m.Rank(), len(m.Generators())}
	}
	m := c.Args[0].(interp.Matrix)
	return [2]int{m.Rows, m.Cols}
}

func tensor(c *call) (value, error) {
	A, B := c.Args[0].(interp.Matrix), c.Args[1].(interp.Matrix)
	return newMatrix(c, A.Rows*B.Rows, A.Cols*B.Cols, func(i, j int) algebra.Poly {
		if f, g := A.At(i/B.Rows, j/B.Cols), B.At(i%B.Rows, j%B.Cols); !f.IsZero() && !g.IsZero() {
			return must(f.Mul(c.Context(), g))
		}
		return c.Ring().Zero()
	}), nil
}

func minorsOf(c *call, m interp.Matrix, k int) ([]algebra.Poly, error) {
	return m.Entries[0].Ring().Minors(c.Context(), slices.Collect(slices.Chunk(m.Entries, m.Cols)), k)
}

func determinant(c *call, m interp.Matrix) (algebra.Poly, error) {
	if m.Rows != m.Cols {
		return algebra.Poly{}, fmt.Errorf("det needs a square matrix, and this one has size %d by %d", m.Rows, m.Cols)
	}
	return must(minorsOf(c, m, m.Rows))[0], nil
}

func intDeterminant(c *call) (value, error) {
	m, rationals := c.Args[0].(interp.IntMat), must(algebra.NewRing(0, []string{"x"}))
	d := must(determinant(c, newMatrix(c, m.Rows, m.Cols, func(i, j int) algebra.Poly {
		return must(rationals.Term(big.NewRat(int64(m.At(i, j)), 1)))
	})))
	return interp.Int{Big: leadingCoefficient(d).(interp.Number).Rat.Num()}, nil
}

func minor(c *call) (value, error) {
	minors := must(minorsOf(c, c.Args[0].(interp.Matrix), c.Int(1)))
	if len(c.Args) > 2 {
		minors = must(c.Ideal(2).Reduce(c.Context(), minors...))
	}
	return interp.NewIdeal(c.Ring(), slices.DeleteFunc(minors, algebra.Poly.IsZero)...), nil
}
