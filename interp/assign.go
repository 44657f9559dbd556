package interp

import (
	"fmt"
	"slices"

	"diq/algebra"
	"diq/lang"
)

var missingTypes = map[Type]string{
	"smatrix":   "it is not supported; use a matrix or a module",
	"bigintmat": "it is not supported; use an intmat or a matrix",
	"package":   "packages are not supported, and all names share one scope",
	"cring":     "coefficient rings are not supported as values",
	"parameter": "it is not supported; list a procedure's parameters after its name",
}

// libraryHead lists what the head of a Singular library assigns to.
var libraryHead = []string{"version", "category", "info"}

func checkType(t Type) Type {
	if why := missingTypes[t]; why != "" {
		failf("%s is not available: %s", t, why)
	}
	if t == "bigintvec" { // what hilb returns since Singular 4.4
		return IntVecType
	}
	return t
}

func (in *Interpreter) declare(d *lang.Decl) {
	in.at = d.Pos.Offset
	t := checkType(Type(d.Type))
	if k := kindOf(t); k.declare != nil {
		k.declare(in, d)
		return
	}
	var names []string
	var values Values
	for _, e := range d.Names {
		in.at = d.Pos.Offset
		e, blank := in.shape(t, e)
		for _, name := range in.spelling(e) {
			in.at = e.Extent().From
			if in.frame == in.global && in.ring != nil && in.ring.has(name) {
				in.warnHidden(t, name)
			}
			in.check()
			names, values = append(grown(names, 1), name), append(grown(values, 1), blank)
		}
	}
	if d.Values != nil {
		right := in.rightSide(d.Values, t == IdealType && len(names) == 1)
		in.at = d.Values[0].Extent().From
		for i, share := range in.shares(right, len(names), d.Values) {
			if values[i] = in.refill(values[i], share); values[i].Type() != t { // as a proc, which starts with no value
				values[i] = in.convert(values[i], t)
			}
		}
	}
	reserve[[2]variable](len(names)) // each takes as much again in its scope
	for i, name := range names {
		in.define(in.frame, name, values[i])
	}
}

// rightSide returns the values of a declaration. The generators of a large ideal go
// straight into it, since as values they would take twice the room.
func (in *Interpreter) rightSide(es []lang.Expr, oneIdeal bool) Values {
	const many = 1000
	list, ok := es[0].(*lang.Tuple)
	if !oneIdeal || !ok || len(es) > 1 || len(list.Items) < many {
		return in.values(es)
	}
	gens := grown([]algebra.Poly(nil), len(list.Items))
	for _, e := range list.Items {
		more := flatten(splice(nil, in.eval(e)), in.polys)
		gens = append(grown(gens, len(more)), more...)
		in.check()
	}
	return Values{NewIdeal(in.basering(), gens...)}
}

// shape splits m[2][3] into the name and a matrix of zeros.
func (in *Interpreter) shape(t Type, e lang.Expr) (lang.Expr, Value) {
	blank := in.initial(t)
	var size []int
	for index, ok := e.(*lang.Index); ok && index.X != nil; index, ok = e.(*lang.Index) {
		size, e = append(flatten(in.values(index.Args), in.ints), size...), index.X
	}
	in.at = e.Extent().From
	switch {
	case size == nil:
		return e, blank
	case kindOf(t).sized == nil:
		failHint("for several names, write f(1..3)", "only a matrix or an intmat is declared with a size")
	case len(size) != 2:
		failHint("as in matrix m[2][3]", "a matrix is declared with two sizes")
	}
	return e, kindOf(t).sized(in, size[0], size[1])
}

// A spreader deals its entries out to several names, as in poly f, g = I;
type spreader interface{ spread(in *Interpreter) Values }

// shares deals the values out to n targets. A single target takes them all.
func (in *Interpreter) shares(vs Values, n int, right []lang.Expr) []Values {
	if len(vs) == 0 {
		failf("%s has no value", in.text(right[0]))
	}
	if n == 1 {
		return []Values{vs}
	}
	if v, ok := vs[0].(spreader); ok && len(vs) == 1 {
		vs = v.spread(in)
	}
	if len(vs) != n {
		failHint("as in int i, j = 1, 2;", "there are %d names for %s", n, count(len(vs), "value"))
	}
	return slices.AppendSeq(grown([]Values(nil), n), slices.Chunk(vs, 1))
}

// target is a variable or an entry of one, or else a builtin that can be set.
type target struct {
	variable *variable
	path     []position
	builtin  *Builtin
	name     string // by which the builtin was called
}

func (in *Interpreter) targets(e lang.Expr) (targets []target) {
	switch e := e.(type) {
	case *lang.Tuple:
		for _, item := range e.Items {
			targets = append(targets, in.targets(item)...)
		}
		if targets != nil {
			return targets
		}
	case *lang.Index:
		if e.X != nil {
			return in.entryTargets(e)
		}
	}
	for _, name := range in.spelling(e) {
		in.at = e.Extent().From
		targets = append(targets, in.targetNamed(name))
	}
	return targets
}

func (in *Interpreter) targetNamed(name string) target {
	if v := in.variable(name); v != nil {
		return target{variable: v}
	}
	if b := in.Library.Lookup(name); b != nil && b.Set != nil {
		return target{builtin: b, name: name}
	}
	if in.ring != nil && in.ring.has(name) {
		failHint(fmt.Sprintf("to put a value in its place, write subst(f, %s, value)", name), "%s is a variable of the ring, and cannot be assigned to", name)
	}
	if slices.Contains(libraryHead, name) {
		return target{variable: &variable{value: String("")}}
	}
	in.elsewhere(name)
	failHint(fmt.Sprintf("a new name needs its type, as in poly %s = ...; or def %s = ...;", name, name), "%s is not defined", name)
	return target{}
}

func (in *Interpreter) entryTargets(e *lang.Index) (targets []target) {
	outer := in.targets(e.X)
	indices := in.values(e.Args)
	in.at = e.Args[0].Extent().From
	if len(outer) != 1 || outer[0].variable == nil {
		failf("cannot assign to an entry of %s", in.text(e.X))
	}
	container := outer[0].variable.value
	for _, p := range outer[0].path {
		if l, ok := container.(List); ok && p.row > len(l.items) || container.Type() == NoneType {
			container = List{}
		} else {
			container = in.entry(container, p)
		}
	}
	for _, p := range positions(container, indices) {
		in.check()
		targets = append(grown(targets, 1), target{variable: outer[0].variable, path: append(slices.Clip(outer[0].path), p)})
	}
	return targets
}

func (in *Interpreter) assign(s *lang.Assign) {
	var right Values
	if s.Op == "=" {
		right = in.values(s.Right)
	} else {
		right = in.values(s.Left)
		for i, v := range right {
			right[i] = in.binary(s.Op[:1], v, IntOf(1))
		}
	}
	in.refuseUndeclared(s.Left, right)
	var targets []target
	for _, e := range s.Left {
		targets = append(targets, in.targets(e)...)
	}
	blamed := s.Right
	if len(blamed) == 0 {
		blamed = s.Left
	}
	in.at = blamed[0].Extent().From
	shares := in.shares(right, len(targets), blamed)
	if len(targets) == 1 {
		in.set(targets[0], shares[0], s.Left[0])
		return
	}
	in.atomically(targets, func() {
		for i, t := range targets {
			in.set(t, shares[i], s.Left[0])
		}
	})
}

// atomically gives the targets their old values back if work fails.
func (in *Interpreter) atomically(targets []target, work func()) {
	old := map[*variable]Value{}
	for _, t := range targets {
		if t.variable != nil {
			old[t.variable], t.variable.owned = t.variable.value, false
		}
	}
	if err := attempt(work); err != nil {
		for v, value := range old {
			in.store(v, value, false)
		}
		fail(err)
	}
}

func (in *Interpreter) set(t target, vs Values, left lang.Expr) {
	for _, v := range vs {
		in.checkRing(v)
	}
	switch {
	case t.builtin != nil:
		if err := t.builtin.Set(&Call{Interp: in, Name: t.name}, in.gather(AnyType, vs)); err != nil {
			fail(err)
		}
	case t.path == nil:
		in.store(t.variable, in.refill(t.variable.value, vs), false)
		if ring, ok := t.variable.value.(*Ring); ok && ring.Name == "" {
			ring.Name = t.variable.name
		}
	case len(vs) > 1:
		failf("an entry takes one value, not %d", len(vs))
	default:
		in.at = left.Extent().From
		in.store(t.variable, in.replaced(t.variable.value, t.path, vs[0], t.variable.owned), true)
	}
}
