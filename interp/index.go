package interp

import (
	"slices"

	"diq/lang"
)

type (
	// An indexable has entries.
	indexable interface {
		entry(in *Interpreter, p position) Value
	}
	// A tabular value may take two indices. It is told how many it has been given.
	tabular interface{ indexCount(given int) int }
	// A selector has its own meaning for x[indices], in place of the entries at those places.
	selector interface {
		selection(in *Interpreter, indices Values) Value
	}
	// An editable value returns itself with another entry. It reuses its storage if that
	// is owned, and fails only before writing to it.
	editable interface {
		withEntry(in *Interpreter, p position, v Value, owned bool) Value
	}
)

func (in *Interpreter) index(e *lang.Index) Value {
	if e.X == nil {
		return in.bracketed(e)
	}
	var x Value
	var v *variable
	if name, ok := e.X.(*lang.Name); ok {
		v = in.variable(name.Text)
	}
	if v == nil {
		x = in.value(e.X)
	}
	indices := in.values(e.Args)
	if v != nil {
		x = v.value // an entry shares no storage, so the variable still owns its value
	}
	in.at = e.Args[0].Extent().From
	if call, ok := e.X.(*lang.Call); ok {
		in.warnIndexed(call)
	}
	return in.selection(x, indices)
}

func (in *Interpreter) warnIndexed(call *lang.Call) {
	if name, ok := call.X.(*lang.Name); ok && in.variable(name.Text) == nil {
		if b := in.Library.Lookup(name.Text); b != nil && b.IndexWarning != "" {
			in.warn(b.Name, b.IndexWarning, "")
		}
	}
}

// selection returns x[indices].
func (in *Interpreter) selection(x Value, indices Values) Value {
	if x, ok := x.(selector); ok {
		return x.selection(in, indices)
	}
	return single(in.entriesAt(x, indices))
}

// entriesAt returns several entries where an index is an intvec.
func (in *Interpreter) entriesAt(x Value, indices Values) Values {
	places := positions(x, indices)
	selected := grown(Values(nil), len(places))
	for _, position := range places {
		in.check()
		selected = append(selected, in.entry(x, position))
	}
	return selected
}

// position is an index, counted from 1, with a column for a matrix.
type position struct {
	row, col int
	alone    bool // no column was given
}

// positions lists the places in x that the indices stand for.
func positions(x Value, indices Values) (all []position) {
	want := 1
	if x, ok := x.(tabular); ok {
		want = x.indexCount(len(indices))
	}
	if len(indices) != want {
		failf("%s takes %d, not %d, indices", a(x.Type()), want, len(indices))
	}
	rows, cols := indicesOf(indices[0]), []int{1}
	if want == 2 {
		cols = indicesOf(indices[1])
	}
	all = grown(all, len(rows)*len(cols))
	for _, row := range rows {
		for _, col := range cols {
			all = append(all, position{row, col, want == 1})
		}
	}
	return all
}

// within returns the offset of position p among n entries.
func (p position) within(x Value, n int) int {
	if p.row < 1 || p.row > n || p.col != 1 {
		hint := ""
		if p.row == 0 {
			hint = "indices start at 1"
		}
		failHint(hint, "the index %d is out of range: the %s has size %d", p.row, x.Type(), n)
	}
	return p.row - 1
}

func (in *Interpreter) entry(x Value, p position) Value {
	container, ok := x.(indexable)
	if !ok {
		failf("%s has no entries", a(x.Type()))
	}
	return container.entry(in, p)
}

// replaced returns x with v at the end of a path of positions, as an editable value does.
func (in *Interpreter) replaced(x Value, path []position, v Value, owned bool) Value {
	p := path[0]
	if len(path) > 1 {
		var inner Value = None{}
		if l, ok := x.(List); !ok || p.row <= len(l.items) {
			inner = in.entry(x, p)
		}
		if inner.Type() == NoneType {
			inner = List{}
		}
		v = in.replaced(inner, path[1:], v, false)
	}
	container, ok := x.(editable)
	if !ok {
		failf("the entries of %s cannot be assigned to", a(x.Type()))
	}
	return container.withEntry(in, p, v, owned)
}

// put sets an entry, and fills any gap before it.
func put[T any](x Value, entries []T, p position, entry, gap T, owned bool) []T {
	checkLength(p.row)
	at := p.within(x, max(len(entries), p.row))
	switch more := max(p.row-len(entries), 0); {
	case owned:
		entries = grown(entries, more)
	case more > 0:
		entries = grown(slices.Clip(entries), more) // which copies them
	default:
		entries = cloned(entries)
	}
	for len(entries) <= at {
		entries = append(entries, gap)
	}
	entries[at] = entry
	return entries
}
