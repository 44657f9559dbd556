package interp

import (
	"math/big"
	"slices"
	"strconv"

	"diq/algebra"
)

// IntVecType is the type of an [IntVec].
const IntVecType Type = "intvec"

// IntVec is a list of integers.
type IntVec []int

func init() {
	declareType(IntVecType, kind{
		conversions: []conversion{{distances{IntType: 4, BigIntType: 4}, IntVecType, func(_ *Interpreter, v Value) Value {
			return IntVec(indicesOf(v))
		}}},
		gather: func(in *Interpreter, vs Values) Value { return IntVec(flatten(vs, in.ints)) },
	})
}

// Type implements Value.
func (IntVec) Type() Type { return IntVecType }

// sequence returns x..y, which may fall, or x:y, which is x repeated y times.
func sequence(op string, x, y *big.Int) IntVec {
	length, step := y, 0
	if op == ".." {
		length = new(big.Int).Sub(y, x)
		step = length.Sign()
		length.Add(length.Abs(length), big.NewInt(1))
	}
	switch {
	case length.Sign() < 0:
		failf("an entry cannot be repeated a negative number of times")
	case length.Cmp(big.NewInt(MaxLength)) > 0:
		fail(errLength)
	}
	reserve[int](int(length.Int64()))
	v, first := make(IntVec, length.Int64()), small(x)
	for i := range v {
		v[i] = first + i*step
	}
	return v
}

func (v IntVec) ints() []int { return v }

func (v IntVec) polys(in *Interpreter) []algebra.Poly {
	fs := grown([]algebra.Poly(nil), len(v))
	for _, n := range v {
		in.check()
		fs = append(fs, in.poly(IntOf(n)))
	}
	return fs
}

func (v IntVec) spread(in *Interpreter) (vs Values) {
	for _, n := range v {
		in.check()
		vs = append(grown(vs, 1), IntOf(n))
	}
	return vs
}

// calculate takes an intvec for a column.
func (IntVec) calculate(in *Interpreter, op string, x, y Value) Value { return in.intMatOp(op, x, y) }

func (IntVec) compare(_ *Interpreter, op string, x, y Value) Value {
	if !isIndex(x) || !isIndex(y) {
		return nil
	}
	return Bool(holds(op, slices.Compare(padded(x, y), padded(y, x))))
}

// padded makes v as long as other: an int is repeated, and an intvec gains zeros.
func padded(v, other Value) IntVec {
	own, length := indicesOf(v), len(indicesOf(other))
	if !isInt(v) && len(own) >= length {
		return own
	}
	reserve[int](length)
	if isInt(v) {
		return slices.Repeat(own, length)
	}
	longer := make(IntVec, length)
	copy(longer, own)
	return longer
}

func (v IntVec) negated(in *Interpreter) Value { return in.binary("*", IntOf(-1), v) }

// indexCount allows v[i,1].
func (IntVec) indexCount(given int) int {
	if given == 2 {
		return 2
	}
	return 1
}

func (v IntVec) entry(_ *Interpreter, p position) Value { return IntOf(v[p.within(v, len(v))]) }

func (v IntVec) withEntry(in *Interpreter, p position, n Value, owned bool) Value {
	return IntVec(put(v, v, p, in.smallInt(n), 0, owned))
}

func (v IntVec) inline(in *Interpreter) string {
	return join(v, func(n int) string {
		in.check()
		return strconv.Itoa(n)
	})
}

func (v IntVec) size() int                      { return len(v) }
func (v IntVec) laidOut(in *Interpreter) string { return joined(oneEach(v.inline(in)), " ") }
func (v IntVec) literal(in *Interpreter) string { return in.cast(v) }
func (v IntVec) latex(*latexWriter) string      { return "(" + separated(v, strconv.Itoa, ", ") + ")" }
func (v IntVec) save(w *snapshot, name string)  { w.statement(IntVecType, spelt(name), w.ints(v)...) }
func (v IntVec) savedItem(w *snapshot) string   { return savedCall(IntVecType, w.ints(v)...) }
