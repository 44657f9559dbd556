// Package snapshot writes a session as a script that restores it.
//
// The script has four parts: the procedures that other values refer to, the
// rings, each ring's values, and the values that are free of any ring. Where a
// name is missing or would be hidden, a ring or procedure goes by a temporary
// one, which starts with @ and is killed at the end.
package snapshot

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"diq/interp"
	"diq/lang"
)

// Format is the version of what is written. Each later release reads it.
const Format = 1

type writer struct {
	ctx  context.Context
	out  strings.Builder
	free []interp.Binding

	rings    []*interp.Ring
	values   map[*interp.Ring][]interp.Binding
	handles  map[*interp.Ring]string
	procs    map[*lang.Proc]string // the handles of those that have one
	fraction bool                  // a value holds a fraction that is free of any ring

	current     *interp.Ring
	taken       map[string]bool // the names of all values
	local       map[string]bool // those that belong to a ring
	temporaries []string
	// ringTemporaries belong to the current ring, and have to be killed there.
	ringTemporaries []string
}

// Script returns the statements that restore in's names and its base ring. Like
// a builtin, it ends the statement if ctx is cancelled.
func Script(ctx context.Context, in *interp.Interpreter) string {
	w := &writer{
		ctx: ctx, free: in.Names(nil), values: map[*interp.Ring][]interp.Binding{}, handles: map[*interp.Ring]string{},
		procs: map[*lang.Proc]string{}, taken: map[string]bool{}, local: map[string]bool{},
	}
	base := in.Basering()
	held := w.survey(in)
	for _, p := range held {
		w.holdProc(p)
	}
	w.declareRings()
	for _, ring := range w.rings {
		w.fill(ring)
	}
	w.declareFree(base)
	if base != nil {
		w.enter(base)
	}
	w.kill(w.temporaries)
	return w.out.String()
}

func (w *writer) cancelled() error { return context.Cause(w.ctx) }

func (w *writer) kill(names []string) {
	if len(names) > 0 {
		w.line("kill %s;", strings.Join(names, ", "))
	}
}

func (w *writer) line(format string, args ...any) { add(&w.out, fmt.Sprintf(format, args...), "\n") }

// survey finds the rings and their values. It returns the procedures that are
// held by anything but their own name.
func (w *writer) survey(in *interp.Interpreter) (held []interp.Proc) {
	var visit func(name string, v interp.Value)
	visit = func(name string, v interp.Value) {
		switch v := interp.Must(v, w.cancelled()).(type) {
		case *interp.Ring:
			if _, seen := w.values[v]; !seen {
				w.rings, w.values[v] = append(w.rings, v), in.Names(v)
			}
		case interp.Map:
			visit("", v.Source)
		case interp.List:
			for _, item := range v.Items() {
				visit("", item)
			}
		case interp.Proc:
			if name != v.Syntax.Name {
				held = append(held, v)
			}
		case interp.Number:
			w.fraction = w.fraction || v.Ring == nil
		}
	}
	for _, b := range w.free {
		w.taken[b.Name] = true
		visit(b.Name, b.Value)
	}
	if base := in.Basering(); base != nil {
		visit("", base)
	}
	for i := 0; i < len(w.rings); i++ { // which grows on the way
		for _, b := range w.values[w.rings[i]] {
			w.taken[b.Name], w.local[b.Name] = true, true
			visit("", b.Value)
		}
	}
	return held
}

// temporary returns a name that nothing else has.
func (w *writer) temporary(kind interp.Type) string {
	for i := len(w.temporaries) + len(w.ringTemporaries) + 1; ; i++ {
		if name := fmt.Sprintf("@%s%d", kind, i); !w.taken[name] {
			w.taken[name] = true
			return name
		}
	}
}

// hold gives the value of a name a handle that lasts to the end.
func (w *writer) hold(kind interp.Type, name string) string {
	handle := w.temporary(kind)
	w.temporaries = append(w.temporaries, handle)
	w.line("def %s = %s;", handle, spelt(name))
	return handle
}

func (w *writer) holdProc(p interp.Proc) {
	if w.procs[p.Syntax] == "" {
		w.line("%s", definition(p))
		w.procs[p.Syntax] = w.hold(interp.ProcType, p.Syntax.Name)
		w.line("kill %s;", p.Syntax.Name)
	}
}

// owns reports whether a ring is still the value of its first name, and nothing hides that.
func (w *writer) owns(ring *interp.Ring) bool {
	return !w.local[ring.Name] && slices.ContainsFunc(w.free, func(b interp.Binding) bool {
		other, _ := b.Value.(*interp.Ring)
		return b.Name == ring.Name && other == ring
	})
}

// declareRings starts with the rings that only borrow their names, to keep those for the prompt.
func (w *writer) declareRings() {
	for _, owner := range []bool{false, true} {
		for _, ring := range w.rings {
			if w.owns(ring) != owner {
				continue
			}
			name := ring.Name
			if name == "" {
				name = w.temporary(interp.RingType)
			}
			w.line("ring %s = %s;", spelt(name), ringText(ring))
			w.handles[ring], w.current = spelt(name), ring
			if !owner {
				w.handles[ring], w.current = w.hold(interp.RingType, name), nil
				w.line("kill %s;", spelt(name))
			}
		}
	}
}

// enter puts a temporary name in parentheses, or the ring would go by it from then on.
func (w *writer) enter(ring *interp.Ring) {
	if ring == w.current {
		return
	}
	if w.current = ring; slices.Contains(w.temporaries, w.handles[ring]) {
		w.line("setring (%s);", w.handles[ring])
	} else {
		w.line("setring %s;", w.handles[ring])
	}
}

func (w *writer) fill(ring *interp.Ring) {
	for _, b := range w.values[ring] {
		w.enter(ring)
		w.declare(b.Name, b.Value)
	}
	w.kill(w.ringTemporaries)
	w.ringTemporaries = nil
}

// declareFree first leaves the ring, if it could change a fraction or be in a name's way.
func (w *writer) declareFree(base *interp.Ring) {
	clashes := func(b interp.Binding) bool {
		return w.local[b.Name] || w.current != nil && slices.Contains(w.current.Algebra.Variables(), b.Name)
	}
	if w.fraction || base == nil && w.current != nil || slices.ContainsFunc(w.free, clashes) {
		name := w.temporary(interp.RingType)
		w.line("ring %s = 0,@,dp; kill %s; // now there is no base ring", name, name)
		w.current = nil
	}
	// Procedures come last, since one named list or intvec would take over those calls.
	for _, procs := range []bool{false, true} {
		for _, b := range w.free {
			ring, isRing := b.Value.(*interp.Ring)
			if (b.Value.Type() == interp.ProcType) == procs && (!isRing || w.handles[ring] != spelt(b.Name)) {
				w.declare(b.Name, b.Value)
			}
		}
	}
}
