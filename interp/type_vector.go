package interp

import (
	"slices"
	"strconv"

	"diq/algebra"
	"diq/lang"
)

// VectorType is the type of a [Vector].
const VectorType Type = "vector"

// Vector is an element of a free module.
type Vector struct {
	ring    *algebra.Ring
	entries algebra.Vector // the last is not 0
}

func init() {
	declareType(VectorType, kind{conversions: []conversion{
		{distances{IntType: 8, BigIntType: 8, NumberType: 4, PolyType: 2}, VectorType, func(in *Interpreter, v Value) Value {
			return NewVector(in.basering(), in.poly(v))
		}},
		{distances{VectorType: 2}, MatrixType, func(in *Interpreter, v Value) Value {
			column := in.polys(v)
			return Matrix{Grid[algebra.Poly]{len(column), 1, column}}
		}},
	}})
}

// Type implements Value.
func (Vector) Type() Type { return VectorType }

// NewVector returns the vector of entries, which belong to r. It keeps the slice.
func NewVector(r *algebra.Ring, entries ...algebra.Poly) Vector {
	n := len(entries)
	for n > 0 && entries[n-1].IsZero() {
		n--
	}
	checkRank(n)
	return Vector{r, entries[:n]}
}

func checkRank(n int) {
	if n > algebra.MaxRank {
		failf("the rank is past the limit of %d", algebra.MaxRank)
	}
}

// Entries returns them up to the last that is not 0.
func (v Vector) Entries() algebra.Vector { return slices.Clip(v.entries) }

func (in *Interpreter) vector(v Value) Vector { return in.convert(v, VectorType).(Vector) }

// bracketed evaluates [f, g, ...].
func (in *Interpreter) bracketed(e *lang.Index) Value {
	vs := in.values(e.Args)
	in.at = e.From
	return NewVector(in.basering(), flatten(vs, in.polys)...)
}

func (v Vector) at(i int) algebra.Poly {
	if i < 0 || i >= len(v.entries) {
		return v.ring.Zero()
	}
	return v.entries[i]
}

func (v Vector) polys(*Interpreter) []algebra.Poly { return NewIdeal(v.ring, v.entries...).gens }
func (v Vector) reshaped(fs []algebra.Poly) Value  { return NewVector(v.ring, fs...) }
func (v Vector) owner() *algebra.Ring              { return v.ring }
func (v Vector) mapped(in *Interpreter, m ringMap) Value {
	return NewVector(m.to, m.apply(in, v.entries...)...)
}

func isVectorial(v Value) bool { return v.Type() == VectorType || isScalar(v) }

// calculate takes a scalar in a sum for a multiple of gen(1).
func (Vector) calculate(in *Interpreter, op string, x, y Value) Value {
	switch {
	case !isVectorial(x) || !isVectorial(y):
		return in.moduleOp(op, x, y)
	case op == "+" || op == "-":
		v, w := in.vector(x), in.vector(y)
		sum := grown([]algebra.Poly(nil), max(len(v.entries), len(w.entries)))
		for i := range max(len(v.entries), len(w.entries)) {
			sum = append(sum, in.polyOp(op, v.at(i), w.at(i)).(Poly).Poly)
		}
		return NewVector(v.ring, sum...)
	case op == "*" && isScalar(x):
		x, y = y, x
	case !isScalar(y) || op == ":" || op == "..":
		return nil
	}
	return x.(Vector).reshaped(in.entrywise(op, in.polys(x), in.poly(plain(y))))
}

// compare orders vectors by their leading monomials.
func (Vector) compare(in *Interpreter, op string, x, y Value) Value {
	if !isVectorial(x) || !isVectorial(y) {
		return in.compareModules(op, x, y)
	}
	v, w := in.vector(x), in.vector(y)
	if isEquality(op) {
		return verdict(slices.EqualFunc(v.entries, w.entries, algebra.Poly.Equal) == (op == "=="))
	}
	return verdict(holds(op, in.compareLeads(v, w)))
}

func (in *Interpreter) compareLeads(v, w Vector) int {
	if len(v.entries) == 0 || len(w.entries) == 0 {
		return len(v.entries) - len(w.entries)
	}
	s, t := in.leadOf(v), in.leadOf(w)
	if s.Unit == t.Unit {
		return s.Term.CompareLeads(t.Term)
	}
	pair := slices.Repeat([]algebra.Poly{v.ring.Zero()}, max(s.Unit, t.Unit)+1)
	if pair[s.Unit], pair[t.Unit] = s.Term, t.Term; in.leadOf(Vector{v.ring, pair}).Unit == s.Unit {
		return 1
	}
	return -1
}

// leadOf returns the term 0 for the vector 0.
func (in *Interpreter) leadOf(v Vector) algebra.VectorTerm {
	if len(v.entries) == 0 {
		return algebra.VectorTerm{Term: v.ring.Zero()}
	}
	leads := cloned(v.entries)
	for i, f := range leads {
		if !f.IsZero() {
			leads[i] = f.Term(0)
		}
	}
	return must(v.ring.Terms(in.context(), leads))[0]
}

func (v Vector) negated(in *Interpreter) Value          { return in.binary("*", IntOf(-1), v) }
func (v Vector) entry(_ *Interpreter, p position) Value { return Poly{v.at(p.row - 1)} }

// selection keeps the chosen entries in their places, if an intvec chooses them.
func (v Vector) selection(in *Interpreter, indices Values) Value {
	places := positions(v, indices)
	if isInt(indices[0]) {
		return v.entry(in, places[0])
	}
	kept := slices.Repeat([]algebra.Poly{v.ring.Zero()}, len(v.entries))
	for _, p := range places {
		if p.row >= 1 && p.row <= len(kept) {
			kept[p.row-1] = v.entries[p.row-1]
		}
	}
	return v.reshaped(kept)
}

func (v Vector) withEntry(in *Interpreter, p position, f Value, _ bool) Value {
	return v.reshaped(put(v, v.entries, p, in.poly(f), v.ring.Zero(), false))
}

func (v Vector) size() (terms int) {
	for _, f := range v.entries {
		terms += f.Len()
	}
	return terms
}

// inline writes the terms in their order, or the entries in brackets if the ordering starts with c.
func (v Vector) inline(in *Interpreter) string {
	if len(v.entries) == 0 {
		return "0"
	}
	if v.ring.Blocks()[0].Kind == algebra.FirstUnitLargest {
		return v.laidOut(in)
	}
	var out textBuilder
	for _, t := range must(v.ring.Terms(in.context(), v.entries)) {
		text := in.polyText(t.Term)
		if text[0] != '-' {
			out.separate("+")
		}
		if text == "1" || text == "-1" {
			out.add(text[:len(text)-1])
		} else {
			out.add(text, "*")
		}
		out.add("gen(", strconv.Itoa(t.Unit+1), ")")
	}
	return out.String()
}

func (v Vector) laidOut(in *Interpreter) string {
	return joined("[", join(v.polys(in), in.polyText), "]")
}
func (v Vector) literal(in *Interpreter) string { return in.cast(v) }

func (v Vector) preview(in *Interpreter) string {
	if v.size() > previewed {
		return count(v.size(), "term")
	}
	return v.laidOut(in)
}

func (v Vector) latex(w *latexWriter) string   { return w.in.matrix(v).latex(w) }
func (Vector) survey(w *snapshot, _ string)    { w.needs(2) }
func (v Vector) save(w *snapshot, name string) { w.statement(VectorType, spelt(name), v.savedItem(w)) }
func (v Vector) savedItem(w *snapshot) string  { return enclosed("[", w.polys(v.polys(w.in)...), "]") }
