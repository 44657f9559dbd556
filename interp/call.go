package interp

import (
	"fmt"
	"strings"

	"diq/lang"
)

// call evaluates X(Args), which applies a procedure, a map or a builtin, or is an indexed name.
func (in *Interpreter) call(e *lang.Call) (Value, string) {
	if !in.isName(e.X) {
		return in.apply(e, in.value(e.X)), ""
	}
	stems := in.spelling(e.X)
	in.at = e.From
	if v := in.variable(stems[0]); len(stems) == 1 && v != nil && isCallable(v.value) {
		return in.apply(e, v.value), ""
	}
	builtin := in.Library.Lookup(stems[0])
	if builtin != nil && len(stems) == 1 && !in.hasIndexed(stems[0]) {
		return in.callNamed(builtin, stems[0], e), ""
	}
	if !in.families[strings.Split(stems[0], "(")[0]] {
		in.notCallable(stems[0], nil)
	}
	args := in.values(e.Args)
	in.at = e.From
	names := indexed(stems, args)
	if names == nil || in.known(names[0]) == nil {
		if builtin != nil {
			return in.callBuiltin(builtin, stems[0], args), ""
		}
		in.notCallable(stems[0], names)
	}
	vs := make(Values, len(names))
	for i, name := range names {
		if vs[i] = in.known(name); vs[i] == nil {
			in.undefined(name, false)
		}
	}
	return single(vs), strings.Join(names, " ")
}

// hasIndexed reports whether the user has taken a builtin's name for a family such as sum(1..3).
func (in *Interpreter) hasIndexed(stem string) bool {
	return in.families[stem] && !in.frame.sealed
}

// isName reports whether e is a name, indexed or not, rather than a call or anything else.
func (in *Interpreter) isName(e lang.Expr) bool {
	call, ok := e.(*lang.Call)
	if !ok {
		quote, ok := e.(*lang.Unary)
		_, plain := e.(*lang.Name)
		return plain || ok && quote.Op == "`"
	}
	stem, ok := call.X.(*lang.Name)
	if !ok {
		return in.isName(call.X)
	}
	if v := in.variable(stem.Text); v != nil && isCallable(v.value) {
		return false
	}
	return in.hasIndexed(stem.Text) || in.Library.Lookup(stem.Text) == nil
}

// A callable value evaluates the arguments of a call, and gives its result.
type callable interface {
	call(in *Interpreter, e *lang.Call) Value
}

func isCallable(v Value) bool {
	_, ok := v.(callable)
	return ok
}

func (in *Interpreter) notCallable(stem string, names []string) {
	v := in.known(stem)
	if all, _ := in.ring.monomial(stem); v == nil && all != nil && len(stem) < 3 {
		v, _ = in.named(stem)
	}
	switch {
	case names != nil:
		in.undefined(names[0], false)
	case v == nil:
		in.undefined(stem, true)
	}
	refuseCall(stem, v)
}

func refuseCall(text string, v Value) {
	hint := fmt.Sprintf("an entry is %s[...]", text)
	if isScalar(v) {
		hint = "a product needs *, as in 2*(x+1); to evaluate a polynomial, use subst"
	}
	failHint(hint, "%s is %s, and cannot be called", text, a(v.Type()))
}

func (in *Interpreter) apply(e *lang.Call, f Value) Value {
	if f, ok := f.(callable); ok {
		return f.call(in, e)
	}
	in.at = e.X.Extent().To
	refuseCall(in.text(e.X), f)
	return nil
}

// valueIn evaluates e with another base ring.
func (in *Interpreter) valueIn(ring *Ring, e lang.Expr) Value {
	was, f := in.ring, in.frame
	defer func() {
		if in.frame == f {
			in.ring = was
		} else { // a failure in a procedure is on its way out
			in.entered(f).callerRing = was
		}
	}()
	in.useRing(ring)
	if name, ok := e.(*lang.Name); ok && ring != was && in.known(name.Text) == nil {
		if all, _ := ring.monomial(name.Text); all == nil && in.Library.Lookup(name.Text) == nil {
			in.at = name.From
			failHint("the argument is looked up in the ring that the map comes from", "%s is not defined in the ring %s", name.Text, ring.Name)
		}
	}
	return in.value(e)
}

func (in *Interpreter) enter(c caller) {
	if len(in.stack) >= MaxCallDepth {
		failHint("does the recursion have an end?", "the call depth is past the limit of %d", MaxCallDepth)
	}
	c.source, c.at = in.source, in.at
	in.stack = append(in.stack, c)
}

func (in *Interpreter) leave() {
	c := in.stack[len(in.stack)-1]
	in.stack, in.source, in.at = in.stack[:len(in.stack)-1], c.source, c.at
}

func (in *Interpreter) callProc(p Proc, args Values) Value {
	f := &frame{names: scope{}, parent: in.frame, level: in.frame.level + 1, height: len(in.stack) + 1, sealed: p.Sealed, callerRing: in.ring}
	in.bind(f, p.Syntax, args)
	in.enter(caller{what: p.Syntax.Name})
	in.frame, in.source, in.at = f, p.Source, p.Syntax.Pos.Offset
	in.outsideLoop(in.block(p.Syntax.Body.Stmts))
	for _, v := range f.results {
		if r := RingOf(v); r != nil && (f.callerRing == nil || r != f.callerRing.Algebra) {
			failHint("go back with setring and bring it over with imap; or export it and return the ring",
				"%s returns %s that does not belong to its caller's ring", p.Syntax.Name, a(v.Type()))
		}
	}
	in.frame, in.ring = f.parent, f.callerRing
	in.leave()
	return single(f.results)
}

// bind gives the parameters their values. # takes all that are left.
func (in *Interpreter) bind(f *frame, p *lang.Proc, args Values) {
	params := p.Params
	rest := !p.Listed || len(params) > 0 && params[len(params)-1].Name == "#"
	if rest && p.Listed {
		params = params[:len(params)-1]
	}
	if len(args) < len(params) || len(args) > len(params) && !rest {
		failHint("it is "+heading(p), "%s takes %s, not %d", p.Name, count(len(params), "argument"), len(args))
	}
	for i, param := range params {
		t := AnyType
		if param.Type != "" {
			t = checkType(Type(param.Type))
		}
		from := args[i].Type()
		if !convertible(from, t) && t != ListType && (from != NumberType || t != IntType) {
			failHint("it is "+heading(p), "%s needs %s for %s, not %s", p.Name, a(t), param.Name, a(from))
		}
		in.define(f, param.Name, in.gather(t, args[i:i+1:i+1]))
	}
	if rest {
		in.define(f, "#", in.gather(ListType, cloned(args[len(params):])))
	}
}

func heading(p *lang.Proc) string {
	params := make([]string, len(p.Params))
	for i, param := range p.Params {
		params[i] = strings.TrimSpace(param.Type + " " + param.Name)
	}
	return p.Name + "(" + strings.Join(params, ", ") + ")"
}
