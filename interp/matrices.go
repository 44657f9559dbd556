package interp

import (
	"math/big"
	"slices"

	"diq/algebra"
)

// NewGrid returns a grid that is filled with one entry, and fails on a size that is out of range
// or does not fit in the memory.
func NewGrid[T int | algebra.Poly](rows, cols int, fill T) Grid[T] {
	if rows < 1 || cols < 1 {
		failf("a matrix needs at least one row and one column, not %d by %d", rows, cols)
	}
	if rows > MaxLength/cols {
		fail(errLength)
	}
	reserve[T](rows * cols)
	return Grid[T]{rows, cols, slices.Repeat([]T{fill}, rows*cols)}
}

// entries is the arithmetic of a grid's entries.
type entries[T int | algebra.Poly] struct {
	zero T
	op   func(op string, x, y T) T
}

// apply computes x op y, where a scalar is a grid of one entry. As in Singular,
// adding a scalar adds it to the diagonal.
func (e entries[T]) apply(op string, x, y Grid[T], xScalar, yScalar bool) (Grid[T], bool) {
	additive := op == "+" || op == "-"
	switch {
	case additive && xScalar:
		x = e.diagonal(y, x.Entries[0])
	case additive && yScalar:
		y = e.diagonal(x, y.Entries[0])
	case op == "*" && xScalar:
		return e.apply(op, y, x, false, true)
	case yScalar && op != ".." && op != ":":
		y = NewGrid(x.Rows, x.Cols, y.Entries[0])
	case op == "*":
		return e.product(x, y), true
	case !additive:
		return x, false
	}
	if x.Rows != y.Rows || x.Cols != y.Cols {
		failf("cannot apply %s to matrices of the sizes %d by %d and %d by %d", op, x.Rows, x.Cols, y.Rows, y.Cols)
	}
	z := NewGrid(x.Rows, x.Cols, e.zero)
	for k := range z.Entries {
		z.Entries[k] = e.op(op, x.Entries[k], y.Entries[k])
	}
	return z, true
}

func (e entries[T]) diagonal(shape Grid[T], x T) Grid[T] {
	d := NewGrid(shape.Rows, shape.Cols, e.zero)
	for i := range min(d.Rows, d.Cols) {
		d.Entries[i*d.Cols+i] = x
	}
	return d
}

func (e entries[T]) product(x, y Grid[T]) Grid[T] {
	if x.Cols != y.Rows {
		failf("cannot multiply a matrix with %s by one with %s", count(x.Cols, "column"), count(y.Rows, "row"))
	}
	z := NewGrid(x.Rows, y.Cols, e.zero)
	for at := range z.Entries {
		for k := range x.Cols {
			z.Entries[at] = e.op("+", z.Entries[at], e.op("*", x.At(at/z.Cols, k), y.At(k, at%z.Cols)))
		}
	}
	return z
}

func (in *Interpreter) matrixOp(op string, x, y Value) Value {
	arithmetic := entries[algebra.Poly]{in.basering().Zero(), func(op string, f, g algebra.Poly) algebra.Poly {
		return in.polyOp(op, f, g).(Poly).Poly
	}}
	if z, ok := arithmetic.apply(op, in.matrix(x).Grid, in.matrix(y).Grid, rank(x) <= polyRank, rank(y) <= polyRank); ok {
		return Matrix{z}
	}
	return nil
}

func isIntegral(v Value) bool { return isIndex(v) || v.Type() == IntMatType }

func (in *Interpreter) intMatOp(op string, x, y Value) Value {
	arithmetic := entries[int]{0, func(op string, m, n int) int {
		in.check()
		if op == "/" && n != 0 && m%n != 0 {
			failHint("/ is exact, and div rounds", "the entry %d is not a multiple of %d", m, n)
		}
		if op == "div" || op == "mod" { // Singular leaves these no negative remainder
			return small(in.intOp(op, Int{big.NewInt(int64(m)), true}, IntOf(n)).(Int).Big)
		}
		return small(in.intOp(op, IntOf(m), IntOf(n)).(Int).Big)
	}}
	vectors := x.Type() != IntMatType && y.Type() != IntMatType
	if vectors && (op == "+" || op == "-") {
		x, y = padded(x, y), padded(y, x)
	}
	grid := func(v Value) Grid[int] { return in.convert(v, IntMatType).(IntMat).Grid }
	z, ok := arithmetic.apply(op, grid(x), grid(y), rank(x) == intRank, rank(y) == intRank)
	switch {
	case !ok:
		return nil
	case vectors || y.Type() == IntVecType:
		return IntVec(z.Entries)
	}
	return IntMat{z}
}

// padded makes v as long as other: an int is repeated, and an intvec gains zeros.
func padded(v, other Value) IntVec {
	own, length := indicesOf(v), len(indicesOf(other))
	if rank(v) != intRank && len(own) >= length {
		return own
	}
	reserve[int](length)
	if rank(v) == intRank {
		return slices.Repeat(own, length)
	}
	longer := make(IntVec, length)
	copy(longer, own)
	return longer
}
