package interp

import (
	"fmt"
	"slices"
	"strings"

	"diq/lang"
)

// A ring's values are reached only through the ring. Once it has no name and is not
// the base ring, they would be gone. So that is reported, and the ring that takes its
// place keeps it as its former ring, from which imap can still bring them.

// displace follows up the loss of a name that held old, and now holds value.
func (in *Interpreter) displace(name string, old, value Value) {
	ring, ok := old.(*Ring)
	if !ok {
		return
	}
	heir := Binding{name, value}
	if value.Type() != RingType {
		heir = Binding{"basering", in.ring}
	}
	switch {
	case ring != in.ring:
		in.abandon(ring, heir, "the name "+name+" is used again, so the values of its old ring")
	case in.frame == in.global && !in.isNamed(ring):
		in.warnHere("ring", "the current ring loses its name "+name+", so there will be no way back to it"+listing(" or to ", in.namesIn(ring)),
			"to keep the ring, name it again now, as in def R = basering;")
	}
}

// depart follows up a change of the base ring.
func (in *Interpreter) depart(ring *Ring) {
	if ring != nil && ring != in.ring && in.frame == in.global {
		in.abandon(ring, Binding{"basering", in.ring}, "the last ring has no name, so its values")
	}
}

// abandon warns if the ring has values and is out of reach. The successor's ring may be nil.
func (in *Interpreter) abandon(ring *Ring, successor Binding, subject string) {
	if v := in.global.names[ring.Name]; v != nil && v.value == Value(ring) {
		return
	}
	names, heir := in.namesIn(ring), successor.Value.(*Ring)
	names = slices.DeleteFunc(names, func(name string) bool { v := ring.globals[name]; return v != nil && v.changed == 0 })
	if len(names) == 0 {
		if heir != nil && heir.former == nil && ring.former != heir {
			heir.former = ring.former
		}
		return
	}
	if !in.warnedHere("ring") && in.isNamed(ring) { // a loop is spared the search
		return
	}
	hint := "to keep values, leave their ring its name, and choose a new one"
	if heir != nil {
		heir.former, ring.former = ring, nil
		hint = fmt.Sprintf("to keep a value, bring it over now, as in %s; a ring with a new name would leave the old one whole", rescue(successor.Name, names[0]))
	}
	in.warnHere("ring", subject+listing(" are lost: ", names), hint)
}

func rescue(ring, name string) string { return fmt.Sprintf("def %s = imap(%s, %[1]s)", name, ring) }

// namesIn lists the visible names that belong to ring.
func (in *Interpreter) namesIn(ring *Ring) (names []string) {
	for _, b := range in.Names(ring) {
		names = append(names, b.Name)
	}
	return names
}

// listing joins the first names after a lead, and is empty if there are none.
func listing(lead string, names []string) string {
	const most = 20
	switch {
	case len(names) == 0:
		return ""
	case len(names) > most:
		return fmt.Sprintf("%s%s and %d more", lead, strings.Join(names[:most], ", "), len(names)-most)
	}
	return lead + strings.Join(names, ", ")
}

// isNamed reports whether a name or a list leads to the ring, or a procedure will return to it.
func (in *Interpreter) isNamed(ring *Ring) bool {
	rings, lists := map[*Ring]bool{}, map[*Value]bool{}
	var leads func(v Value) bool
	holds := func(s scope) bool {
		for _, v := range s {
			if leads(v.value) {
				return true
			}
		}
		return false
	}
	leads = func(v Value) bool {
		switch v := v.(type) {
		case *Ring:
			if v != nil && !rings[v] {
				rings[v] = true
				return v == ring || holds(v.globals)
			}
		case List:
			if n := len(v.items); n > 0 && !lists[&v.items[n-1]] { // lists may share their items many times over
				lists[&v.items[n-1]] = true
				return slices.ContainsFunc(v.items, leads)
			}
		}
		return false
	}
	for f := in.frame; f != nil; f = f.parent {
		if leads(f.callerRing) || holds(f.names) || in.ring != nil && holds(f.scopeOf(in.ring, false)) {
			return true
		}
	}
	return false
}

// keeps reports whether the ring has a value of that name.
func (in *Interpreter) keeps(ring *Ring, name string) bool {
	return ring != nil && (in.frame.scopeOf(ring, false)[name] != nil || ring.globals[name] != nil)
}

// keeper returns the ring, or its former one if e names a value that only that has.
func (in *Interpreter) keeper(ring *Ring, e lang.Expr) *Ring {
	for index, ok := e.(*lang.Index); ok && index.X != nil; index, ok = e.(*lang.Index) {
		e = index.X
	}
	if ring.former == nil || !in.isName(e) {
		return ring
	}
	name := in.spelling(e)[0]
	if in.keeps(ring.former, name) && !in.keeps(ring, name) && !ring.has(name) && in.frame.names[name] == nil && in.global.names[name] == nil {
		return ring.former
	}
	return ring
}
