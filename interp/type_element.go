package interp

import (
	"math/big"

	"diq/algebra"
)

// An element is a number that holds a parameter. It calculates as the constant polynomial that it is.
type element struct{ f algebra.Poly }

func (element) Type() Type { return NumberType }

// isFieldValue reports whether v is an int or a number of any field.
func isFieldValue(v Value) bool { return v.Type() == NumberType || isInt(v) }

func (c element) narrowed(_ *Interpreter, to Type) Value {
	if to == PolyType {
		return Poly{c.f}
	}
	return nil
}

func (c element) owner() *algebra.Ring { return c.f.Ring() }

func (c element) mapped(in *Interpreter, m ringMap) Value { return asNumber(m.apply(in, c.f)[0]) }

// asNumber leaves f a polynomial if a parameter has become a variable.
func asNumber(f algebra.Poly) Value {
	if f.IsConstant() {
		return constantOf(f)
	}
	return Poly{f}
}

func (element) calculate(in *Interpreter, op string, x, y Value) Value {
	if !isFieldValue(x) || !isFieldValue(y) || op == "mod" {
		return nil
	}
	if f, ok := in.polyOp(op, in.poly(plain(x)), in.poly(plain(y))).(Poly); ok {
		return constantOf(f.Poly)
	}
	return nil
}

// compare knows only equality, since these fields have no order.
func (element) compare(in *Interpreter, op string, x, y Value) Value {
	if !isFieldValue(x) || !isFieldValue(y) {
		return nil
	}
	if !isEquality(op) {
		failf("numbers with a parameter have no order, so %s cannot compare them", op)
	}
	return Bool(in.poly(plain(x)).Equal(in.poly(plain(y))) == (op == "=="))
}

func (c element) negated(*Interpreter) Value { return element{c.f.Neg()} }

func (c element) raised(in *Interpreter, e *big.Int) Value {
	f := c.f
	if e.Sign() < 0 {
		f, e = must(f.Inverse(in.context())), new(big.Int).Neg(e)
	}
	if size := f.Ring().Field().Size(); size != nil {
		e = new(big.Int).Mod(e, new(big.Int).Sub(size, big.NewInt(1)))
	}
	return constantOf(must(f.Pow(in.context(), small(e))))
}

func (c element) entry(_ *Interpreter, p position) Value {
	p.within(c, 1)
	return c
}

func (element) size() int                        { return 1 }
func (c element) inline(in *Interpreter) string  { return in.polyText(c.f) }
func (c element) literal(in *Interpreter) string { return in.cast(c) }
func (c element) latex(w *latexWriter) string    { return w.poly(c.f) }
func (c element) save(w *snapshot, name string) {
	w.statement(NumberType, spelt(name), w.polys(c.f)...)
}
func (c element) savedItem(w *snapshot) string { return savedCall(NumberType, w.polys(c.f)...) }

// writeItem does not indent, as in Singular.
func (c element) writeItem(in *Interpreter, out *textBuilder, _ string) { out.add("\n", in.inline(c)) }

// vanishing is the value of minpoly. It is 0 in its ring, but it is printed, compared with 0,
// and mapped to other rings as the polynomial that it is.
type vanishing struct {
	element
	ring *algebra.Ring
}

func minimalPolynomial(r *algebra.Ring) Value {
	if m, ok := r.Field().MinimalPolynomial(); ok {
		return vanishing{element{m}, r}
	}
	return constantOf(r.Zero())
}

func (c vanishing) owner() *algebra.Ring { return c.ring }

func (c vanishing) narrowed(in *Interpreter, to Type) Value {
	return element{c.ring.Zero()}.narrowed(in, to)
}
func (c vanishing) negated(*Interpreter) Value         { return constantOf(c.ring.Zero()) }
func (c vanishing) entry(*Interpreter, position) Value { return c }
func (c vanishing) save(w *snapshot, name string) {
	w.statement(NumberType, spelt(name), c.savedItem(w))
}
func (vanishing) savedItem(*snapshot) string { return "minpoly()" }

func (c vanishing) inline(in *Interpreter) string {
	if k := c.ring.Field(); k.IsGalois() {
		return conwayText(k)
	}
	return c.element.inline(in)
}

func (c vanishing) raised(in *Interpreter, e *big.Int) Value {
	return in.numberPower(in.number(IntOf(0)), e)
}

func (c vanishing) compare(in *Interpreter, op string, x, y Value) Value {
	if !isFieldValue(x) || !isFieldValue(y) || !isEquality(op) {
		return nil
	}
	return Bool(in.inline(x) == in.inline(y) == (op == "=="))
}

func (c vanishing) mapped(in *Interpreter, m ringMap) Value {
	root := m.images[len(m.images)-1]
	if m.to.Field().Equal(c.ring.Field()) && root.Equal(m.to.Variable(m.to.NumVariables())) {
		return minimalPolynomial(m.to)
	}
	return asNumber(must(m.to.Map(in.context(), []algebra.Poly{m.to.Zero(), root}, c.f))[0])
}
