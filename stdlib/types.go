package stdlib

import (
	"fmt"

	"diq/algebra"
	"diq/interp"
)

func init() {
	const ring = "ring r = 0,(x,y),dp;\n"
	declare("Types", &builtin{
		Name: "int", Forms: onEach(toInt(interp.IntType), "int (bigint n)", "int (number c)", "int (poly constant)"),
		Help:    "An integer of any size. A fraction is cut towards 0, and an element of F_p gives the integer nearest to 0.",
		Example: ring + "int(leadcoef(3*x))+1;",
		Output:  "4",
	}, &builtin{
		Name: "bigint", Forms: onEach(toInt(interp.BigIntType), "bigint (bigint n)", "bigint (number c)", "bigint (poly constant)"),
		Help:    "An integer, like int. The remainder of a bigint under mod is never negative.",
		Example: "bigint(2)^80;\nbigint(-7) mod 3;",
		Output:  "1208925819614629174706176\n2",
	}, &builtin{
		Name: "number",
		Forms: onEach(func(c *call) (value, error) { return c.Convert(interp.NumberType, must(constant(c))), nil },
			"number (number c)", "number (poly constant)"),
		Help:    "An element of the ring's field.",
		Example: ring + "number(2)/6;",
		Output:  "1/3",
	}, &builtin{
		Name: "poly", Forms: forms{on("poly (poly f)", func(c *call) (value, error) { return c.Args[0], nil })},
		Help:    "A polynomial of the current ring. f[i] is its i-th term.",
		Example: ring + "typeof(poly(1));\n(x+y)^2;",
		Output:  "poly\nx^2+2*x*y+y^2",
	}, &builtin{
		Name: "ideal", Forms: forms{on("ideal ([def generators...])", gather(interp.IdealType)), on("ideal (ring q)", relations)},
		Help: "The ideal of some polynomials, and of the entries of ideals and matrices. Ideals have +, * and ^, and compare with == and <=. " +
			"For a quotient ring, it is the ideal of its relations.",
		Example: ring + "ideal(x, y)^2;",
		Output:  "_[1]=x^2\n_[2]=x*y\n_[3]=y^2",
	}, &builtin{
		Name: "list", Forms: forms{on("list ([def items...])", makeList)},
		Help:    "A list of values of any types. L[i] is an item, and + joins lists. The list of just one resolution is that of its maps.",
		Example: "list(1, \"two\");",
		Output:  "[1]:\n   1\n[2]:\n   two",
	}, &builtin{
		Name: "intvec", Forms: forms{on("intvec (def entries...)", gather(interp.IntVecType))},
		Help:    "A vector of integers. a..b counts from a to b, and a:n repeats a n times.",
		Example: "intvec(7, 1..3, 0:2);",
		Output:  "7,1,2,3,0,0",
	}, &builtin{
		Name: "intmat",
		Forms: forms{on("intmat (intmat m)", gather(interp.IntMatType)), on("intmat (intmat entries, int rows, int columns)", func(c *call) (value, error) {
			return interp.IntMat{Grid: refilled(c, c.Args[0].(interp.IntMat).Entries, 0)}, nil
		})},
		Help:    "A matrix of integers, filled row by row.",
		Example: "print(intmat(1..6, 2, 3));",
		Output:  "     1     2     3\n     4     5     6",
	}, &builtin{
		Name: "matrix",
		Forms: forms{
			on("matrix (matrix m)", gather(interp.MatrixType)),
			on("matrix (ideal entries, int rows, int columns)", func(c *call) (value, error) {
				return interp.Matrix{Grid: refilled(c, c.Polys(0), c.Ring().Zero())}, nil
			}),
			on("matrix (matrix m, int rows, int columns)", resized),
		},
		Help:    "A matrix of polynomials. A module gives its generators as columns. An ideal becomes one row, or fills the given size row by row; a matrix is cut or padded to it.",
		Example: ring + "print(matrix(ideal(x,y,1), 2, 2));",
		Output:  "x,y,\n1,0",
	}, &builtin{
		Name: "string",
		Forms: forms{on("string ([def parts...])", func(c *call) (value, error) {
			parts := make([]value, len(c.Args))
			for i, arg := range c.Args {
				parts[i] = interp.String(c.Text(arg))
			}
			return c.Convert(interp.StringType, parts...), nil
		})},
		Help:    "The values as text, one after another.",
		Example: ring + "string(\"I = \", ideal(x, y^2));",
		Output:  "I = x,y^2",
	}, &builtin{
		Name: "typeof",
		Forms: forms{on("string (expr x)", func(c *call) (value, error) {
			if !c.Knows(0) {
				return interp.String("?unknown type?"), nil
			}
			return interp.String(c.Eval(0).Type()), nil
		})},
		Help:    "The name of a value's type.",
		Example: ring + "typeof(x+1), typeof(1/2);",
		Output:  "poly number",
	}, &builtin{
		Name: "defined", Forms: forms{on("int (name x)", defined)},
		Help:    "0 if the name is not defined. Otherwise its level: 1 if it is global, more inside procedures, and -1 for a variable of the ring.",
		Example: "int n;\ndefined(n), defined(m);",
		Output:  "1 0",
	}, &builtin{
		Name: "nameof",
		Forms: forms{on("string (name x)", func(c *call) (value, error) {
			name := c.Spelling(0)
			x := c.Eval(0)
			if ring, ok := x.(*interp.Ring); ok && (name == "basering" || name == "") {
				name = ring.Name
			} else if f, ok := x.(interp.Poly); ok && c.LevelOf(name) == 0 && variableNumber(f.Poly) >= 0 {
				name = c.Text(f)
			} else if c.LevelOf(name) == 0 {
				name = ""
			}
			return interp.String(name), nil
		})},
		Help:    "The name of a variable, as text.",
		Example: ring + "nameof(basering);",
		Output:  "r",
	}, &builtin{
		Name: "size", Forms: forms{on("int (def x)", size)},
		Help: "The number of terms of a polynomial or vector, of nonzero generators of an ideal or module, of characters of a string, " +
			"of entries of a list, intvec or matrix, of maps of a resolution, or of elements of a ring's field (-1 if infinite).",
		Example: ring + "size(x^2+x*y+1), size(ideal(x,0,y)), size(\"abc\");",
		Output:  "3 2 3",
	})
}

func gather(t interp.Type) func(*call) (value, error) {
	return func(c *call) (value, error) { return c.Convert(t, c.Args...), nil }
}

func makeList(c *call) (value, error) {
	if len(c.Args) == 1 && c.Args[0].Type() == interp.ResolutionType {
		return c.Convert(interp.ListType, c.Args...), nil
	}
	return interp.NewList(c.Args...), nil
}

// constant returns the first argument as an int or a number.
func constant(c *call) (value, error) {
	f, ok := c.Args[0].(interp.Poly)
	switch {
	case !ok:
		return c.Args[0], nil
	case !f.IsConstant():
		return nil, interp.WithHint(fmt.Errorf("%s needs a constant, and %.60s is not one", c.Name, f), "its leading coefficient is leadcoef(f)")
	}
	return leadingCoefficient(f.Poly), nil
}

func relations(c *call) (value, error) {
	return bringByName(c, interp.IdealOf(ringArgument(c).Algebra.Relations()))
}

func toInt(t interp.Type) func(*call) (value, error) {
	return func(c *call) (value, error) {
		x, err := rational(c, must(constant(c)))
		if err != nil {
			return nil, err
		}
		return c.Convert(t, c.Apply(interp.Int{Big: x.Num()}, "div", interp.Int{Big: x.Denom()})), nil
	}
}

// refilled lays entries out in the size that arguments 1 and 2 give.
func refilled[T int | algebra.Poly](c *call, entries []T, zero T) interp.Grid[T] {
	grid := interp.NewGrid(c.Int(1), c.Int(2), zero)
	copy(grid.Entries, entries)
	return grid
}

func resized(c *call) (value, error) {
	m := c.Args[0].(interp.Matrix)
	return newMatrix(c, c.Int(1), c.Int(2), func(i, j int) algebra.Poly {
		if i < m.Rows && j < m.Cols {
			return m.At(i, j)
		}
		return c.Ring().Zero()
	}), nil
}

func defined(c *call) (value, error) {
	name := c.Spelling(0)
	if ring := c.Interp.Basering(); name == "basering" {
		if ring == nil {
			return interp.IntOf(0), nil
		}
		return interp.IntOf(max(c.LevelOf(ring.Name), 1)), nil
	}
	level := c.LevelOf(name)
	if level == 0 && c.Knows(0) {
		level = -1
	}
	return interp.IntOf(level), nil
}

func size(c *call) (value, error) {
	n, ok := byType.Size(c.Interp, c.Args[0])
	if !ok {
		return nil, fmt.Errorf("a value of type %s has no size", c.Args[0].Type())
	}
	return interp.IntOf(n), nil
}
