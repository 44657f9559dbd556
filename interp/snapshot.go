package interp

import (
	"fmt"
	"slices"
	"strings"

	"diq/lang"
)

// A snapshot writes a session as a script that restores it.
//
// The script has four parts: the procedures that other values refer to, the
// rings, each ring's values, and the values that are free of any ring. Where a
// name is missing or would be hidden, a ring or procedure goes by a temporary
// one, which starts with @ and is killed at the end.
type snapshot struct {
	in     *Interpreter
	out    textBuilder
	free   []Binding
	format int // the first that has all of its values

	rings    []*Ring
	values   map[*Ring][]Binding
	handles  map[*Ring]string
	held     []Proc                // the procedures that are held by anything but their own name
	procs    map[*lang.Proc]string // the handles of those that have one
	fraction bool                  // a value holds a fraction that is free of any ring

	current     *Ring
	taken       map[string]bool // the names of all values
	local       map[string]bool // those that belong to a ring
	temporaries []string
	// ringTemporaries belong to the current ring, and have to be killed there.
	ringTemporaries []string
}

// snapshot returns the statements that restore the names and the base ring, and the format that they need.
func (in *Interpreter) snapshot() (string, int) {
	w := &snapshot{
		in: in, format: 1, free: in.Names(nil), values: map[*Ring][]Binding{}, handles: map[*Ring]string{},
		procs: map[*lang.Proc]string{}, taken: map[string]bool{}, local: map[string]bool{},
	}
	base := in.Basering()
	w.survey()
	for _, p := range w.held {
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
	return w.out.String(), w.format
}

func (w *snapshot) needs(format int) { w.format = max(w.format, format) }

func (w *snapshot) kill(names []string) {
	if len(names) > 0 {
		w.line("kill %s;", strings.Join(names, ", "))
	}
}

func (w *snapshot) line(format string, args ...any) {
	w.out.add(fmt.Sprintf(format, args...), "\n")
}

// survey finds the rings and their values, and the procedures that are held.
func (w *snapshot) survey() {
	for _, b := range w.free {
		w.taken[b.Name] = true
		w.visit(b.Name, b.Value)
	}
	if base := w.in.Basering(); base != nil {
		w.visit("", base)
	}
	for i := 0; i < len(w.rings); i++ { // which grows on the way
		for _, b := range w.values[w.rings[i]] {
			w.taken[b.Name], w.local[b.Name] = true, true
			w.visit("", b.Value)
		}
	}
}

// temporary returns a name that nothing else has.
func (w *snapshot) temporary(t Type) string {
	for i := len(w.temporaries) + len(w.ringTemporaries) + 1; ; i++ {
		if name := fmt.Sprintf("@%s%d", t, i); !w.taken[name] {
			w.taken[name] = true
			return name
		}
	}
}

// hold gives the value of a name a handle that lasts to the end.
func (w *snapshot) hold(t Type, name string) string {
	handle := w.temporary(t)
	w.temporaries = append(w.temporaries, handle)
	w.line("def %s = %s;", handle, spelt(name))
	return handle
}

func (w *snapshot) holdProc(p Proc) {
	if w.procs[p.Syntax] == "" {
		w.line("%s", p.definition())
		w.procs[p.Syntax] = w.hold(ProcType, p.Syntax.Name)
		w.line("kill %s;", p.Syntax.Name)
	}
}

// owns reports whether a ring is still the value of its first name, and nothing hides that.
func (w *snapshot) owns(ring *Ring) bool {
	return !w.local[ring.Name] && slices.ContainsFunc(w.free, func(b Binding) bool {
		other, _ := b.Value.(*Ring)
		return b.Name == ring.Name && other == ring
	})
}

// declareRings starts with the rings that only borrow their names, to keep those for the prompt.
func (w *snapshot) declareRings() {
	for _, owner := range []bool{false, true} {
		for _, ring := range w.rings {
			if w.owns(ring) != owner {
				continue
			}
			name := ring.Name
			if name == "" {
				name = w.temporary(RingType)
			}
			ring.saveDeclaration(w, name)
			w.handles[ring], w.current = spelt(name), ring
			if !owner {
				w.handles[ring], w.current = w.hold(RingType, name), nil
				w.line("kill %s;", spelt(name))
			}
		}
	}
}

// enter puts a temporary name in parentheses, or the ring would go by it from then on.
func (w *snapshot) enter(ring *Ring) {
	if ring == w.current {
		return
	}
	if w.current = ring; slices.Contains(w.temporaries, w.handles[ring]) {
		w.line("setring (%s);", w.handles[ring])
	} else {
		w.line("setring %s;", w.handles[ring])
	}
}

func (w *snapshot) fill(ring *Ring) {
	for _, b := range w.values[ring] {
		w.enter(ring)
		w.declare(b.Name, b.Value)
	}
	w.kill(w.ringTemporaries)
	w.ringTemporaries = nil
}

// declareFree first leaves the ring, if it could change a fraction or be in a name's way.
func (w *snapshot) declareFree(base *Ring) {
	clashes := func(b Binding) bool {
		return w.local[b.Name] || w.current != nil && w.current.has(b.Name)
	}
	if w.fraction || base == nil && w.current != nil || slices.ContainsFunc(w.free, clashes) {
		name := w.temporary(RingType)
		w.line("ring %s = 0,@,dp; kill %s; // now there is no base ring", name, name)
		w.current = nil
	}
	// Procedures come last, since one named list or intvec would take over those calls.
	for _, procs := range []bool{false, true} {
		for _, b := range w.free {
			ring, isRing := b.Value.(*Ring)
			if (b.Value.Type() == ProcType) == procs && (!isRing || w.handles[ring] != spelt(b.Name)) {
				w.declare(b.Name, b.Value)
			}
		}
	}
}
