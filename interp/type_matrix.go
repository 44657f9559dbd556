package interp

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"diq/algebra"
)

// MatrixType is the type of a [Matrix].
const MatrixType Type = "matrix"

// Matrix is a matrix of polynomials, with at least one entry.
type Matrix struct{ Grid[algebra.Poly] }

// matrixSources are the types that a matrix is made from, and that it calculates with.
var matrixSources = distances{IntType: 7, BigIntType: 7, NumberType: 3, PolyType: 2, IdealType: 1, IntVecType: 2, IntMatType: 1}

func init() {
	declareType(MatrixType, kind{
		conversions: []conversion{{matrixSources, MatrixType, toMatrix}, {distances{MatrixType: 1}, IdealType, toIdeal}},
		sized:       declaredMatrix,
	})
}

// declaredMatrix has a column of zeros in place of none, which spans the same module.
func declaredMatrix(in *Interpreter, rows, cols int) Value {
	if cols == 0 && rows > 0 {
		in.warn("no columns", "a matrix has at least one column, so this one gets a column of zeros", "as a module it is the same, but ncols gives 1")
		cols = 1
	}
	return Matrix{NewGrid(rows, cols, in.basering().Zero())}
}

// Type implements Value.
func (Matrix) Type() Type { return MatrixType }

// toMatrix makes a column of an intvec, and a row of an ideal.
func toMatrix(in *Interpreter, v Value) Value {
	if t := v.Type(); t == IntVecType || t == IntMatType {
		m := in.convert(v, IntMatType).(IntMat)
		return Matrix{Grid[algebra.Poly]{m.Rows, m.Cols, in.polys(m)}}
	}
	row := in.polys(v)
	return Matrix{Grid[algebra.Poly]{1, len(row), row}}
}

func (in *Interpreter) matrix(v Value) Matrix { return in.convert(v, MatrixType).(Matrix) }

func (m Matrix) polys(*Interpreter) []algebra.Poly { return m.Entries }
func (m Matrix) reshaped(fs []algebra.Poly) Value {
	return Matrix{Grid[algebra.Poly]{m.Rows, m.Cols, fs}}
}
func (m Matrix) spread(in *Interpreter) Values { return in.polyValues(m.Entries) }

func (m Matrix) refilled(in *Interpreter, vs Values) Value {
	if !m.keepsSize(MatrixType, vs) {
		return nil
	}
	return Matrix{filled(in, m.Grid, in.basering().Zero(), flatten(vs, in.polys))}
}

func (m Matrix) owner() *algebra.Ring { return m.Entries[0].Ring() }
func (m Matrix) mapped(in *Interpreter, f ringMap) Value {
	return m.reshaped(f.apply(in, m.Entries...))
}

func (Matrix) calculate(in *Interpreter, op string, x, y Value) Value { return in.matrixOp(op, x, y) }

func (in *Interpreter) matrixOp(op string, x, y Value) Value {
	known := func(v Value) bool { return v.Type() == MatrixType || matrixSources[v.Type()] > 0 }
	if !known(x) || !known(y) || op == "+" && (y.Type() == ModuleType || y.Type() == VectorType) {
		return nil
	}
	if pair := [2]Type{x.Type(), y.Type()}; op == "+" && (pair == [2]Type{IdealType, MatrixType} || pair == [2]Type{MatrixType, IdealType}) {
		if m, n := in.matrix(x), in.matrix(y); m.Rows != n.Rows || m.Cols != n.Cols {
			return in.moduleOp(op, in.module(x), in.module(y)) // as in I+jacob(I)
		}
		in.warnHere("sum", "an ideal and a matrix of its size are added entry by entry; Singular joins their generators",
			"write matrix(I)+m or module(I)+module(m), which are the same in both")
	}
	arithmetic := entries[algebra.Poly]{in.basering().Zero(), func(op string, f, g algebra.Poly) algebra.Poly {
		return in.polyOp(op, f, g).(Poly).Poly
	}}
	if z, ok := arithmetic.apply(op, in.matrix(x).Grid, in.matrix(y).Grid, isScalar(x), isScalar(y)); ok {
		return Matrix{z}
	}
	return nil
}

// compare takes a scalar for a diagonal matrix.
func (Matrix) compare(in *Interpreter, op string, x, y Value) Value {
	known := func(v Value) bool { return v.Type() == MatrixType || generatesIdeal(v) }
	if !isEquality(op) || !known(x) || !known(y) {
		return nil
	}
	m, n := in.matrix(x), in.matrix(y)
	if isScalar(x) || isScalar(y) {
		m = in.matrixOp("-", x, y).(Matrix)
		n = Matrix{NewGrid(m.Rows, m.Cols, in.basering().Zero())}
	}
	equal := m.Cols == n.Cols && slices.EqualFunc(m.Entries, n.Entries, algebra.Poly.Equal)
	return verdict(equal == (op == "=="))
}

func (m Matrix) negated(in *Interpreter) Value { return in.binary("*", IntOf(-1), m) }

func (Matrix) indexCount(given int) int { return min(given, 2) }

// entry gives a column for one index.
func (m Matrix) entry(_ *Interpreter, p position) Value {
	if !p.alone {
		return Poly{m.Entries[m.offset(p)]}
	}
	column := make([]algebra.Poly, m.Rows)
	for i := range column {
		column[i] = m.Entries[m.offset(position{row: i + 1, col: p.row})]
	}
	return NewVector(m.owner(), column...)
}

func (m Matrix) withEntry(in *Interpreter, p position, v Value, owned bool) Value {
	if p.alone {
		failHint("an entry is m[i,j]; the columns of a module can be set", "a column of a matrix cannot be assigned to")
	}
	return Matrix{m.with(m, m.offset(p), in.poly(v), owned)}
}

func (m Matrix) inline(in *Interpreter) string { return join(m.Entries, in.polyText) }

func (m Matrix) display(in *Interpreter, name string) string {
	var out textBuilder
	for k, f := range m.Entries {
		out.separate("\n")
		out.add(fmt.Sprintf("%s[%d,%d]=", name, k/m.Cols+1, k%m.Cols+1), in.polyText(f))
	}
	return out.String()
}

// laidOut aligns the columns.
func (m Matrix) laidOut(in *Interpreter) string {
	cells, widths := grown([]string(nil), len(m.Entries))[:len(m.Entries)], make([]int, m.Cols)
	for k, f := range m.Entries {
		if cells[k] = in.inline(Poly{f}); k < len(cells)-1 {
			cells[k] += ","
		}
		widths[k%m.Cols] = max(widths[k%m.Cols], utf8.RuneCountInString(cells[k]))
	}
	var out textBuilder
	for k, cell := range cells {
		if in.check(); k > 0 && k%m.Cols == 0 {
			out.add("\n")
		}
		out.add(cell, strings.Repeat(" ", widths[k%m.Cols]-utf8.RuneCountInString(cell)))
	}
	return out.String()
}

func (m Matrix) literal(in *Interpreter) string {
	return joined("matrix(ideal(", in.inline(m), fmt.Sprintf("),%d,%d)", m.Rows, m.Cols))
}

func (m Matrix) latex(w *latexWriter) string { return m.latexWith(w.poly) }

func (m Matrix) save(w *snapshot, name string) {
	w.statement(MatrixType, m.sizedName(name), w.polys(m.Entries...)...)
}

func (m Matrix) savedItem(w *snapshot) string {
	return enclosed("matrix(ideal(", w.polys(m.Entries...), fmt.Sprintf("), %d, %d)", m.Rows, m.Cols))
}
