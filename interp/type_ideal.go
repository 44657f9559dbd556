package interp

import (
	"math/big"
	"slices"

	"diq/algebra"
)

// IdealType is the type of an [Ideal].
const IdealType Type = "ideal"

// Ideal is a list of at least one generator. It keeps what is known of its bases.
type Ideal struct {
	gens  []algebra.Poly
	ideal *algebra.Ideal // made when first needed
}

func init() {
	declareType(IdealType, kind{
		conversions: []conversion{{distances{IntType: 5, BigIntType: 5, NumberType: 2, PolyType: 1}, IdealType, toIdeal}},
		gather:      func(in *Interpreter, vs Values) Value { return NewIdeal(in.basering(), flatten(vs, in.polys)...) },
	})
}

// Type implements Value.
func (*Ideal) Type() Type { return IdealType }

// IdealOf returns I as a value.
func IdealOf(I *algebra.Ideal) *Ideal {
	if I.Len() == 0 {
		return &Ideal{[]algebra.Poly{I.Ring().Zero()}, I}
	}
	reserve[algebra.Poly](I.Len())
	return &Ideal{I.Generators(), I}
}

// NewIdeal returns the ideal of gens, which belong to r. It keeps the slice.
func NewIdeal(r *algebra.Ring, gens ...algebra.Poly) *Ideal {
	if len(gens) == 0 {
		gens = []algebra.Poly{r.Zero()}
	}
	return &Ideal{gens: gens}
}

// Generators returns the generators, zeros included.
func (I *Ideal) Generators() []algebra.Poly { return slices.Clip(I.gens) }

// Algebra returns the ideal that the operations work on.
func (I *Ideal) Algebra() *algebra.Ideal {
	if I.ideal == nil {
		reserve[algebra.Poly](3 * len(I.gens)) // the engine's copy, and those that an operation starts with
		I.ideal = must(I.gens[0].Ring().Ideal(I.gens...))
	}
	return I.ideal
}

func toIdeal(in *Interpreter, v Value) Value { return &Ideal{gens: in.polys(v)} }

func (in *Interpreter) ideal(v Value) *Ideal { return in.convert(v, IdealType).(*Ideal) }

// generatesIdeal reports whether v is an ideal or a scalar.
func generatesIdeal(v Value) bool { return v.Type() == IdealType || isScalar(v) }

func (I *Ideal) polys(*Interpreter) []algebra.Poly { return I.gens }
func (I *Ideal) spread(in *Interpreter) Values     { return in.polyValues(I.gens) }
func (I *Ideal) owner() *algebra.Ring              { return I.gens[0].Ring() }

func (I *Ideal) mapped(in *Interpreter, m ringMap) Value {
	if m.keepsVariables() {
		return IdealOf(must(I.Algebra().In(in.context(), m.to)))
	}
	return &Ideal{gens: m.apply(in, I.gens...)}
}

// calculate takes an ideal for a row where it is divided, or meets anything but an ideal or a scalar.
func (*Ideal) calculate(in *Interpreter, op string, x, y Value) Value {
	if !generatesIdeal(x) || !generatesIdeal(y) || op == "/" || op == "div" {
		return in.matrixOp(op, x, y)
	}
	ctx, I, J := in.context(), in.ideal(x), in.ideal(y)
	switch {
	case op == "+":
		return in.idealSum(I, J)
	case op == ":":
		return IdealOf(must(I.Algebra().Quotient(ctx, J.Algebra())))
	case op != "*":
		return nil
	case isScalar(x):
		return &Ideal{gens: in.entrywise("*", J.gens, I.gens[0])}
	case isScalar(y):
		return &Ideal{gens: in.entrywise("*", I.gens, J.gens[0])}
	}
	return in.compact(must(I.Algebra().Mul(ctx, J.Algebra())).Generators())
}

// compare orders ideals by inclusion.
func (*Ideal) compare(in *Interpreter, op string, x, y Value) Value {
	if !generatesIdeal(x) || !generatesIdeal(y) {
		return nil
	}
	I, J := in.ideal(x), in.ideal(y)
	if isEquality(op) {
		return verdict(in.sameIdeal(I, J) == (op == "=="))
	}
	return verdict(in.includes(op, I.Algebra(), J.Algebra()))
}

func (I *Ideal) negated(in *Interpreter) Value { return in.binary("*", IntOf(-1), I) }

func (I *Ideal) raised(in *Interpreter, e *big.Int) Value {
	return in.idealPower(I, naturalExponent(IdealType, e))
}

func (I *Ideal) entry(_ *Interpreter, p position) Value {
	return Poly{I.gens[p.within(I, len(I.gens))]}
}

func (I *Ideal) withEntry(in *Interpreter, p position, v Value, owned bool) Value {
	return &Ideal{gens: put(I, I.gens, p, in.poly(v), in.basering().Zero(), owned)}
}

func (I *Ideal) size() int                     { return countNonzero(I.gens) }
func (I *Ideal) inline(in *Interpreter) string { return join(I.gens, in.polyText) }
func (I *Ideal) display(in *Interpreter, name string) string {
	return numbered(name, I.gens, in.polyText)
}
func (I *Ideal) laidOut(in *Interpreter) string { return oneEach(in.inline(I)) }
func (I *Ideal) literal(in *Interpreter) string { return in.cast(I) }
func (*Ideal) caption() string                  { return "\n" }

func (I *Ideal) preview(in *Interpreter) string {
	if len(I.gens) > previewed || slices.ContainsFunc(I.gens, func(f algebra.Poly) bool { return f.Len() > previewed }) {
		return count(len(I.gens), "generator")
	}
	return separated(I.gens, in.polyText, ", ")
}

func (I *Ideal) latex(w *latexWriter) string {
	return `\langle ` + separated(I.gens, w.poly, ", ") + ` \rangle`
}

func (I *Ideal) save(w *snapshot, name string) {
	w.statement(IdealType, spelt(name), w.polys(I.gens...)...)
}
func (I *Ideal) savedItem(w *snapshot) string { return savedCall(IdealType, w.polys(I.gens...)...) }

func (in *Interpreter) includes(op string, I, J *algebra.Ideal) bool {
	if op[0] == '>' {
		I, J = J, I
	}
	return must(J.Contains(in.context(), I)) && (len(op) == 2 || !must(I.Contains(in.context(), J)))
}

// sameIdeal spares the bases when the generators tell.
func (in *Interpreter) sameIdeal(I, J *Ideal) bool {
	nonzero := func(f algebra.Poly) bool { return !f.IsZero() }
	if i, j := slices.ContainsFunc(I.gens, nonzero), slices.ContainsFunc(J.gens, nonzero); (!i || !j) && I.owner().Relations().Len() == 0 {
		return i == j
	}
	return slices.EqualFunc(I.gens, J.gens, algebra.Poly.Equal) || must(I.Algebra().Equal(in.context(), J.Algebra()))
}

// idealSum adds to I's own ideal where it can, so that the sum starts from I's known basis.
func (in *Interpreter) idealSum(I, J *Ideal) *Ideal {
	sum, n := in.compact(append(grown(slices.Clip(I.gens), len(J.gens)), J.gens...)), len(I.gens)
	if len(sum.gens) <= n || !slices.EqualFunc(sum.gens[:n], I.gens, algebra.Poly.Equal) {
		return sum
	}
	return IdealOf(must(I.Algebra().Add(in.context(), NewIdeal(in.basering(), sum.gens[n:]...).Algebra())))
}

func (in *Interpreter) idealPower(I *Ideal, e int) *Ideal {
	for _, f := range I.gens {
		if f.Len() > 0 {
			must(f.Term(0).Pow(in.context(), e)) // refuses at once what is too large
		}
	}
	gens := must(I.Algebra().Pow(in.context(), e)).Generators()
	return NewIdeal(in.basering(), slices.DeleteFunc(in.withoutRepeats(gens, false), algebra.Poly.IsZero)...)
}

// compact tidies a sum or a product as Singular does: it drops zeros and multiples
// of earlier generators, and a constant leaves only 1.
func (in *Interpreter) compact(gens []algebra.Poly) *Ideal {
	r := in.basering()
	if slices.ContainsFunc(gens, func(f algebra.Poly) bool { return !f.IsZero() && f.IsConstant() }) {
		return NewIdeal(r, r.One())
	}
	return NewIdeal(r, slices.DeleteFunc(in.withoutRepeats(gens, true), algebra.Poly.IsZero)...)
}
