package interp

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"diq/algebra"
)

// IntMatType is the type of an [IntMat].
const IntMatType Type = "intmat"

// IntMat is a matrix of integers.
type IntMat struct{ Grid[int] }

func init() {
	declareType(IntMatType, kind{
		conversions: []conversion{{distances{IntType: 6, BigIntType: 6, IntVecType: 1}, IntMatType, func(_ *Interpreter, v Value) Value {
			column := indicesOf(v)
			grid := NewGrid(len(column), 1, 0)
			grid.Entries = column
			return IntMat{grid}
		}}},
		sized: func(_ *Interpreter, rows, cols int) Value { return IntMat{NewGrid(rows, cols, 0)} },
	})
}

// Type implements Value.
func (IntMat) Type() Type { return IntMatType }

func isIntegral(v Value) bool { return isIndex(v) || v.Type() == IntMatType }

func (m IntMat) ints() []int                          { return m.Entries }
func (m IntMat) polys(in *Interpreter) []algebra.Poly { return IntVec(m.Entries).polys(in) }
func (m IntMat) spread(in *Interpreter) Values        { return IntVec(m.Entries).spread(in) }

func (m IntMat) refilled(in *Interpreter, vs Values) Value {
	if !m.keepsSize(IntMatType, vs) {
		return nil
	}
	return IntMat{filled(in, m.Grid, 0, flatten(vs, in.ints))}
}

func (IntMat) calculate(in *Interpreter, op string, x, y Value) Value { return in.intMatOp(op, x, y) }

// intMatOp calculates in the ring if an operand is not made of integers.
func (in *Interpreter) intMatOp(op string, x, y Value) Value {
	if !isIntegral(x) || !isIntegral(y) {
		return in.matrixOp(op, x, y)
	}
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
	z, ok := arithmetic.apply(op, grid(x), grid(y), isInt(x), isInt(y))
	switch {
	case !ok:
		return nil
	case vectors || y.Type() == IntVecType:
		return IntVec(z.Entries)
	}
	return IntMat{z}
}

// compare goes by the entries, row after row.
func (IntMat) compare(in *Interpreter, op string, x, y Value) Value {
	if !isIntegral(x) || !isIntegral(y) {
		return nil
	}
	cols := func(v Value) int { return in.convert(v, IntMatType).(IntMat).Cols }
	if x.Type() == y.Type() && isEquality(op) && cols(x) != cols(y) {
		return Bool(op == "!=")
	}
	flat := func(v Value) Value {
		if v.Type() == IntMatType {
			return IntVec(in.ints(v))
		}
		return v
	}
	return in.compare(op, flat(x), flat(y))
}

func (m IntMat) negated(in *Interpreter) Value { return in.binary("*", IntOf(-1), m) }

func (IntMat) indexCount(int) int                       { return 2 }
func (m IntMat) entry(_ *Interpreter, p position) Value { return IntOf(m.Entries[m.offset(p)]) }

func (m IntMat) withEntry(in *Interpreter, p position, v Value, owned bool) Value {
	return IntMat{m.with(m, m.offset(p), in.smallInt(v), owned)}
}

func (m IntMat) inline(in *Interpreter) string { return joined(IntVec(m.Entries).inline(in), " ") }

func (m IntMat) display(in *Interpreter, _ string) string {
	if m.Cols == 1 {
		return IntVec(m.Entries).inline(in)
	}
	var out textBuilder
	for row := range slices.Chunk(IntVec(m.Entries), m.Cols) {
		out.separate(",\n")
		out.add(row.inline(in))
	}
	out.add(" ")
	return out.String()
}

func (m IntMat) laidOut(in *Interpreter) string {
	var out textBuilder
	for k, n := range m.Entries {
		if in.check(); k > 0 && k%m.Cols == 0 {
			out.add("\n")
		}
		out.add(fmt.Sprintf(" %5d", n))
	}
	return out.String()
}

func (m IntMat) literal(in *Interpreter) string {
	return joined("intmat(intvec(", in.inline(m), fmt.Sprintf("),%d,%d)", m.Rows, m.Cols))
}

func (m IntMat) latex(*latexWriter) string { return m.latexWith(strconv.Itoa) }

func (m IntMat) save(w *snapshot, name string) {
	w.statement(IntMatType, m.sizedName(name), w.ints(m.Entries)...)
}

func (m IntMat) savedItem(w *snapshot) string {
	return enclosed("intmat(intvec(", w.ints(m.Entries), fmt.Sprintf("), %d, %d)", m.Rows, m.Cols))
}

// A shiftedIntMat is a Betti table whose first row stands for another degree than 0.
type shiftedIntMat struct {
	IntMat
	shift int
}

func withRowShift(m IntMat, shift int) Value {
	if shift == 0 {
		return m
	}
	return shiftedIntMat{m, shift}
}

func (m shiftedIntMat) narrowed(_ *Interpreter, to Type) Value {
	if to == IntMatType {
		return m.IntMat
	}
	return nil
}

func (shiftedIntMat) survey(w *snapshot, _ string)   { w.needs(2) }
func (m shiftedIntMat) savedItem(w *snapshot) string { return w.declared(m) }

func (m shiftedIntMat) save(w *snapshot, name string) {
	m.IntMat.save(w, name)
	w.line(`attrib(%s, "rowShift", %d);`, spelt(name), m.shift)
}
