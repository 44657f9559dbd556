package interp

import (
	"diq/internal/pause"
	"diq/lang"
)

// eval returns the value of e, which may be Values.
func (in *Interpreter) eval(e lang.Expr) Value {
	v, _ := in.evalNamed(e)
	return v
}

// evalNamed also returns the name of the variable that e is, if it is one. For
// several, such as I(1..2), the names have spaces between.
func (in *Interpreter) evalNamed(e lang.Expr) (v Value, name string) {
	in.at = e.Extent().From
	in.descend()
	switch e := e.(type) {
	case *lang.Name:
		v, _ = in.named(e.Text)
		name = e.Text
	case *lang.Integer:
		v = in.integer(e.Digits)
	case *lang.Decimal:
		v = in.decimal(e.Text)
	case *lang.String:
		v = String(e.Value)
	case *lang.Unary:
		v, name = in.unary(e)
	case *lang.Chain:
		v = in.chain(e)
	case *lang.Folded:
		v = in.eval(e.Unfold(in.source))
	case *lang.Call:
		v, name = in.call(e)
	case *lang.Index:
		v = in.index(e)
	case *lang.Tuple:
		if len(e.Items) == 1 {
			v, name = in.evalNamed(e.Items[0])
		} else {
			v = single(in.values(e.Items))
		}
	}
	in.recursion--
	return v, name
}

func (in *Interpreter) descend() {
	if in.recursion++; in.recursion > maxRecursion {
		failf("calls and brackets together nest past the depth limit of %d", maxRecursion)
	}
	pause.Deep(in.recursion)
}

// single unwraps a list of one value.
func single(vs Values) Value {
	if len(vs) == 1 {
		return vs[0]
	}
	return vs
}

// value returns the one value of e.
func (in *Interpreter) value(e lang.Expr) Value { return in.one(e, in.eval(e)) }

func (in *Interpreter) one(e lang.Expr, v Value) Value {
	if vs, ok := v.(Values); ok {
		in.at = e.Extent().From
		if len(vs) == 0 {
			failf("%s has no value", in.text(e))
		}
		hint := ""
		if _, ok := e.(*lang.Tuple); ok {
			hint = "write an ideal as ideal(f, g), and a list as list(a, b)"
		}
		failHint(hint, "%s is %d values where one is needed", in.text(e), len(vs))
	}
	return v
}

// values evaluates a list of expressions, and splices in those that have several values.
func (in *Interpreter) values(es []lang.Expr) Values {
	reserve[Value](len(es))
	vs := make(Values, 0, len(es))
	for _, e := range es {
		vs = splice(vs, in.eval(e))
		in.check()
	}
	return vs
}

func splice(vs Values, v Value) Values {
	if several, ok := v.(Values); ok {
		return append(grown(vs, len(several)), several...)
	}
	return append(vs, v)
}

func (in *Interpreter) truth(e lang.Expr) bool { return in.truthOf(e, in.value(e)) }

func (in *Interpreter) truthOf(e lang.Expr, v Value) bool {
	n, ok := v.(Int)
	if !ok {
		in.at = e.Extent().From
		failHint("compare it with something, as in f != 0", "a condition must be an int, not %s", a(v.Type()))
	}
	return n.Big.Sign() != 0
}

func (in *Interpreter) unary(e *lang.Unary) (Value, string) {
	switch e.Op {
	case "`":
		name := in.asName(in.value(e.X))
		in.at = e.From
		v, _ := in.named(name)
		return v, name
	case "not":
		return Bool(!in.truth(e.X)), ""
	}
	v := in.value(e.X)
	if in.at = e.From; e.Op == "-" {
		v = in.negate(v)
	}
	return v, ""
}

func (in *Interpreter) chain(e *lang.Chain) Value {
	switch e.Links[0].Op {
	case "and", "or":
		return in.logic(e)
	case "+", "-", ":":
		return in.sum(e)
	case "^":
		return in.power(e)
	}
	if v := in.term(e); v != nil {
		return v
	}
	v, before := in.value(e.First), e.First
	for i, link := range e.Links {
		w := in.value(link.X)
		in.at = link.Offset
		in.doubt(before, e.Links[max(i-1, 0):i+1])
		v, before = in.binary(link.Op, v, w), link.X
	}
	return v
}

func (in *Interpreter) logic(e *lang.Chain) Value {
	result := in.truth(e.First)
	for i, link := range e.Links {
		if link.Op == "and" && i > 0 && e.Links[i-1].Op == "or" {
			in.at = link.Offset
			in.warn("logic", "as in Singular, a or b and c means (a or b) and c", "add parentheses")
		}
		if result == (link.Op == "and") {
			result = in.truth(link.X)
		}
	}
	return Bool(result)
}

// power raises only the last variable of a monomial such as xy.
func (in *Interpreter) power(e *lang.Chain) Value {
	var v, rest Value
	if name, ok := e.First.(*lang.Name); ok {
		var last []int
		if v, last = in.named(name.Text); last != nil {
			if in.source.Text[e.Links[0].Offset] < 0x80 { // Singular has no superscripts
				in.warnPower()
			}
			factor := in.powerProduct(last)
			v, rest = factor, in.binary("/", v, factor)
		}
		v = in.one(name, v)
	} else {
		v = in.value(e.First)
	}
	for _, link := range e.Links {
		w := in.value(link.X)
		in.at = link.Offset
		v = in.binary("^", v, w)
	}
	if rest != nil {
		return in.binary("*", rest, v)
	}
	return v
}
