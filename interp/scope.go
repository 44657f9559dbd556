package interp

import (
	"cmp"
	"slices"

	"diq/algebra"
)

// As in Singular, a procedure sees its own names and the global ones, and a name
// whose value belongs to a ring is seen only while that is the base ring.

type variable struct {
	name  string
	value Value
	home  scope
	// owned says that nothing else shares the value's storage, so that an
	// assignment to one entry need not copy it.
	owned         bool
	born, changed int // by the interpreter's clock
}

type scope map[string]*variable

// frame holds the names of one call of a procedure, or the global ones.
type frame struct {
	names  scope
	rings  map[*Ring]scope
	parent *frame
	level  int // of procedures
	height int // of the stack of callers
	sealed bool

	callerRing *Ring // the base ring to restore
	returned   bool
	results    Values

	warned map[doubtful]bool // in the global frame only
}

// scopeOf returns f's names that belong to ring, or those free of any. A ring
// holds its own global names, so they go when it goes.
func (f *frame) scopeOf(ring *Ring, create bool) scope {
	switch {
	case ring == nil:
		return f.names
	case f.parent == nil:
		return ring.globals
	case create && f.rings[ring] == nil:
		if f.rings == nil {
			f.rings = map[*Ring]scope{}
		}
		f.rings[ring] = scope{}
	}
	return f.rings[ring]
}

func (f *frame) find(ring *Ring, name string) *variable {
	if ring != nil {
		if v := f.scopeOf(ring, false)[name]; v != nil {
			return v
		}
	}
	return f.names[name]
}

// variable looks a name up. The variables of a ring made in a procedure hide global names.
func (in *Interpreter) variable(name string) *variable {
	if v := in.frame.find(in.ring, name); v != nil || in.frame == in.global || in.frame.sealed {
		return v
	}
	if in.ring != nil && in.ring.local && in.ring.has(name) {
		return nil
	}
	return in.global.find(in.ring, name)
}

// home returns the scope of f in which value is kept.
func (in *Interpreter) home(f *frame, value Value) scope {
	if RingOf(value) == nil {
		return f.names
	}
	in.checkRing(value)
	return f.scopeOf(in.ring, true)
}

func (in *Interpreter) checkRing(value Value) {
	if r := RingOf(value); r != nil && (in.ring == nil || r != in.ring.Algebra) {
		failHint("bring it over with imap", "this %s belongs to another ring", value.Type())
	}
}

// define makes a variable in f, in place of any that it could see there.
func (in *Interpreter) define(f *frame, name string, value Value) {
	home := in.home(f, value)
	var replaced Value
	for old := f.find(in.ring, name); old != nil; old = f.find(in.ring, name) {
		delete(old.home, name)
		replaced = old.value // a ring is found last
	}
	in.noteFamily(name)
	in.clock++
	home[name] = &variable{name: name, value: value, home: home, born: in.clock, changed: in.clock}
	if ring, ok := value.(*Ring); ok && (ring.Name == "" || f == in.global && ring.local) {
		ring.Name, ring.local = name, f != in.global
	}
	in.displace(name, replaced, value)
}

// store gives v a value. A list or a def may thereby join a ring, or leave it.
func (in *Interpreter) store(v *variable, value Value, owned bool) {
	if RingOf(value) != RingOf(v.value) {
		f := in.global
		if in.frame.find(in.ring, v.name) == v {
			f = in.frame
		}
		home := in.home(f, value)
		delete(v.home, v.name)
		v.home, home[v.name] = home, v
	}
	in.clock++
	old := v.value
	v.value, v.owned, v.changed = value, owned, in.clock
	in.displace(v.name, old, value)
}

// Binding is a name with its value.
type Binding struct {
	Name  string
	Value Value
}

// Names lists the visible names that belong to ring, or for nil those that are
// free of any, in the order of their making.
func (in *Interpreter) Names(ring *Ring) []Binding {
	var variables []*variable
	local := in.frame.scopeOf(ring, false)
	for _, v := range local {
		variables = append(variables, v)
	}
	for name, v := range in.global.scopeOf(ring, false) {
		if local[name] == nil {
			variables = append(variables, v)
		}
	}
	slices.SortFunc(variables, func(a, b *variable) int { return cmp.Compare(a.born, b.born) })
	bindings := make([]Binding, len(variables))
	for i, v := range variables {
		v.owned = false
		bindings[i] = Binding{v.name, v.value}
	}
	return bindings
}

// Lookup returns the value of one of the user's names, or nil.
func (in *Interpreter) Lookup(name string) Value {
	v := in.variable(name)
	if v == nil {
		return nil
	}
	v.owned = false
	return v.value
}

// Basering returns the current ring, or nil.
func (in *Interpreter) Basering() *Ring { return in.ring }

// basering returns the current ring, and fails if there is none.
func (in *Interpreter) basering() *algebra.Ring {
	if in.ring == nil {
		failHint(ringHint, "there is no ring yet")
	}
	return in.ring.Algebra
}

const ringHint = "define a ring first, such as ring r = 0,(x,y,z),dp;"

// holding gives a ring that nothing else has yet a global name. Until that is changed, losing it is worth no warning.
func (in *Interpreter) holding(ring *Ring, name string, v Value) {
	in.clock++
	ring.globals[name] = &variable{name: name, value: v, home: ring.globals, born: in.clock}
}
