package interp

import (
	"fmt"
	"slices"
	"strings"

	"diq/algebra"
)

// Grid is a rectangle of entries, stored row by row.
type Grid[T int | algebra.Poly] struct {
	Rows, Cols int
	Entries    []T
}

// At returns the entry in row i and column j, counted from 0.
func (g Grid[T]) At(i, j int) T { return g.Entries[i*g.Cols+j] }

// Transposed returns the grid with rows and columns exchanged.
func (g Grid[T]) Transposed() Grid[T] {
	reserve[T](len(g.Entries))
	t := Grid[T]{g.Cols, g.Rows, make([]T, len(g.Entries))}
	for k, x := range g.Entries {
		t.Entries[k%g.Cols*g.Rows+k/g.Cols] = x
	}
	return t
}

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

func (g Grid[T]) offset(p position) int {
	if p.row < 1 || p.row > g.Rows || p.col < 1 || p.col > g.Cols {
		failf("the index [%d,%d] is out of range: the matrix has size %d by %d", p.row, p.col, g.Rows, g.Cols)
	}
	return (p.row-1)*g.Cols + p.col - 1
}

// with is put for a grid, which does not grow.
func (g Grid[T]) with(x Value, offset int, entry T, owned bool) Grid[T] {
	g.Entries = put(x, g.Entries, position{row: offset + 1, col: 1}, entry, entry, owned)
	return g
}

// keepsSize reports whether vs fill the grid of a value of the type t, rather than replace it.
func (g Grid[T]) keepsSize(t Type, vs Values) bool {
	whole := len(vs) == 1 && (vs[0].Type() == t || vs[0].Type() == IntMatType || vs[0].Type() == ModuleType)
	return !whole && (len(vs) > 1 || len(g.Entries) > 1)
}

func filled[T int | algebra.Poly](in *Interpreter, shape Grid[T], zero T, entries []T) Grid[T] {
	if n := len(shape.Entries); len(entries) > n {
		const hint = "a matrix gets its size when declared, as in matrix m[2][3]"
		message := fmt.Sprintf("%d entries are too many for a matrix of size %d by %d", len(entries), shape.Rows, shape.Cols)
		if n == 1 {
			failHint(hint, "%s", message)
		}
		in.warn(message, message+", so the last are left out", hint)
	}
	grid := NewGrid(shape.Rows, shape.Cols, zero)
	copy(grid.Entries, entries)
	return grid
}

func (g Grid[T]) size() int                   { return len(g.Entries) }
func (g Grid[T]) caption() string             { return fmt.Sprintf(" %d x %d\n", g.Rows, g.Cols) }
func (g Grid[T]) preview(*Interpreter) string { return fmt.Sprintf("%d x %d", g.Rows, g.Cols) }

// sizedName is the left side of a declaration.
func (g Grid[T]) sizedName(name string) string {
	return fmt.Sprintf("%s[%d][%d]", spelt(name), g.Rows, g.Cols)
}

// latexWith turns to an array when wide, since pmatrix takes only ten columns.
func (g Grid[T]) latexWith(entry func(T) string) string {
	begin, end := `\begin{pmatrix}`, `\end{pmatrix}`
	if g.Cols > 10 {
		begin, end = `\left(\begin{array}{`+strings.Repeat("c", g.Cols)+"}", `\end{array}\right)`
	}
	row := func(entries []T) string { return separated(entries, entry, " & ") }
	return begin + "\n" + separated(slices.Collect(slices.Chunk(g.Entries, g.Cols)), row, " \\\\\n") + "\n" + end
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
