package interp

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"diq/algebra"
	"diq/lang"
)

type (
	// A saver can be written into a saved session.
	saver interface {
		// save writes the statement that gives a name this value.
		save(w *snapshot, name string)
		// savedItem returns an expression for this value in a list.
		savedItem(w *snapshot) string
	}
	// A surveyor has to tell a snapshot something before any value is written,
	// such as the rings that it refers to. The name is "" for a part of another value.
	surveyor interface {
		survey(w *snapshot, name string)
	}
)

func (w *snapshot) saver(v Value) saver {
	w.in.check()
	s, ok := v.(saver)
	if !ok {
		failf("a value of the type %s cannot be saved", v.Type())
	}
	return s
}

func (w *snapshot) declare(name string, v Value) { w.saver(v).save(w, name) }

func (w *snapshot) item(v Value) string { return w.saver(v).savedItem(w) }

func (w *snapshot) visit(name string, v Value) {
	w.in.check()
	if v, ok := v.(surveyor); ok {
		v.survey(w, name)
	}
}

// statement writes a declaration.
func (w *snapshot) statement(t Type, left string, entries ...string) {
	before, between := " ", ", "
	if len(entries) > 1 && joinedLength(entries, between) > 64 { // too long for one line
		before, between = "\n  ", ",\n  "
	}
	w.out.add(string(t), " ", left, " =", before)
	w.out.addAll(entries, between)
	w.out.add(";\n")
}

// declared returns a temporary name for v, which has no expression.
func (w *snapshot) declared(v Value) string {
	name := w.temporary(v.Type())
	w.declare(name, v)
	if RingOf(v) == nil {
		w.temporaries = append(w.temporaries, name)
	} else {
		w.ringTemporaries = append(w.ringTemporaries, name)
	}
	return name
}

func (w *snapshot) ints(ns []int) []string {
	return each(ns, func(n int) string {
		w.in.check()
		return strconv.Itoa(n)
	})
}

// polys writes var(i) or par(i) for one whose name would be read as something else.
func (w *snapshot) polys(fs ...algebra.Poly) []string {
	ctx, style := w.in.context(), algebra.LongStyle()
	style.Exact = true
	style.Name = func(name string) string {
		if w.taken[name] || spelt(name) != name {
			if i := slices.Index(fs[0].Ring().Field().Parameters(), name); i >= 0 {
				return fmt.Sprintf("par(%d)", i+1)
			}
			return fmt.Sprintf("var(%d)", slices.Index(fs[0].Ring().Variables(), name)+1)
		}
		return name
	}
	return each(fs, func(f algebra.Poly) string { return must(f.Text(ctx, style)) })
}

// spelt returns a name as it is, if it is a word with any indices, and otherwise in backquotes.
func spelt(name string) string {
	stem, indices, _ := strings.Cut(name, "(")
	for token := range lang.Scan(stem) {
		if token.Text == stem && token.Kind == lang.NameToken && strings.Trim(indices, "0123456789(),-") == "" {
			return name
		}
	}
	return "`" + quote(name) + "`"
}

// savedCall returns a call of the builtin that has the name of a type.
func savedCall(t Type, args ...string) string { return enclosed(string(t)+"(", args, ")") }
