package snapshot

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"diq/algebra"
	"diq/interp"
	"diq/lang"
)

// declare writes the statement that gives a name its value.
func (w *writer) declare(name string, v interp.Value) {
	kind, left := v.Type(), spelt(name)
	switch v := v.(type) {
	case interp.None:
		w.line("def %s;", left)
		return
	case interp.Proc:
		if name == v.Syntax.Name {
			w.line("%s", definition(v))
			return
		}
	case *interp.Ring:
		kind = interp.AnyType
	case interp.Number:
		if v.Ring == nil {
			kind = interp.AnyType
		}
	case interp.Matrix:
		left += fmt.Sprintf("[%d][%d]", v.Rows, v.Cols)
	case interp.IntMat:
		left += fmt.Sprintf("[%d][%d]", v.Rows, v.Cols)
	}
	entries := w.entries(v)
	before, between := " ", ", "
	if len(entries) > 1 && length(entries, between) > 64 { // too long for one line
		before, between = "\n  ", ",\n  "
	}
	add(&w.out, string(kind), " ", left, " =", before)
	addJoined(&w.out, entries, between)
	add(&w.out, ";\n")
}

// entries returns the right side of a declaration of v's type.
func (w *writer) entries(v interp.Value) []string {
	switch v := interp.Must(v, w.cancelled()).(type) {
	case interp.Int:
		return []string{v.Big.String()}
	case interp.Number:
		return []string{v.Rat.RatString()}
	case interp.Poly:
		return w.polys(v.Poly)
	case *interp.Ideal:
		return w.polys(v.Generators()...)
	case interp.Matrix:
		return w.polys(v.Entries...)
	case interp.Map:
		return append([]string{w.handles[v.Source]}, w.polys(v.Images...)...)
	case interp.IntVec:
		return w.ints(v)
	case interp.IntMat:
		return w.ints(v.Entries)
	case interp.String:
		return []string{Quoted(string(v))}
	case *interp.Link:
		return []string{Quoted(v.Name)}
	case *interp.Ring:
		return []string{w.handles[v]}
	case interp.Proc:
		return []string{w.procs[v.Syntax]}
	case interp.List:
		if items := v.Items(); len(items) > 1 {
			return each(items, w.expression)
		}
	}
	return []string{w.expression(v)}
}

// expression returns v as an item of a list. It declares first what has no expression.
func (w *writer) expression(v interp.Value) string {
	switch v := v.(type) {
	case interp.List:
		return enclosed("list(", each(v.Items(), w.expression), ")")
	case interp.Matrix:
		return enclosed("matrix(ideal(", w.entries(v), fmt.Sprintf("), %d, %d)", v.Rows, v.Cols))
	case interp.IntMat:
		return enclosed("intmat(intvec(", w.entries(v), fmt.Sprintf("), %d, %d)", v.Rows, v.Cols))
	case interp.Map, *interp.Link, interp.None:
		return w.declared(v)
	case interp.Number:
		if v.Ring == nil {
			return w.entries(v)[0]
		}
	case interp.String, *interp.Ring, interp.Proc:
		return w.entries(v)[0]
	case interp.Int:
		if !v.Wide {
			return w.entries(v)[0]
		}
	}
	return enclosed(string(v.Type())+"(", w.entries(v), ")")
}

// declared returns a temporary name for v.
func (w *writer) declared(v interp.Value) string {
	name := w.temporary(v.Type())
	w.declare(name, v)
	if interp.RingOf(v) == nil {
		w.temporaries = append(w.temporaries, name)
	} else {
		w.ringTemporaries = append(w.ringTemporaries, name)
	}
	return name
}

func (w *writer) ints(ns []int) []string {
	return each(ns, func(n int) string { return interp.Must(strconv.Itoa(n), w.cancelled()) })
}

// polys writes var(i) for a variable whose name would be read as something else.
func (w *writer) polys(fs ...algebra.Poly) []string {
	style := algebra.LongStyle()
	style.Name = func(name string) string {
		if w.taken[name] || spelt(name) != name {
			return fmt.Sprintf("var(%d)", slices.Index(fs[0].Ring().Variables(), name)+1)
		}
		return name
	}
	return each(fs, func(f algebra.Poly) string { return interp.Must(f.Text(w.ctx, style)) })
}

func ringText(ring *interp.Ring) string {
	names := each(ring.Algebra.Variables(), func(name string) string { return strings.Trim(spelt(name), "`") })
	return fmt.Sprintf("%d,(%s),(%s)", ring.Algebra.Characteristic(), strings.Join(names, ","), ring.Ordering())
}

func definition(p interp.Proc) string {
	if example := p.Syntax.Example; example != nil {
		return p.Source.Text[p.Syntax.Pos.Offset : example.Close.Pos.Offset+1]
	}
	return p.Text()
}

// spelt returns a name as it is, if it is a word with any indices, and otherwise in backquotes.
func spelt(name string) string {
	stem, indices, _ := strings.Cut(name, "(")
	for token := range lang.Scan(stem) {
		if token.Text == stem && token.Kind == lang.NameToken && strings.Trim(indices, "0123456789(),-") == "" {
			return name
		}
	}
	return "`" + Quoted(name) + "`"
}
