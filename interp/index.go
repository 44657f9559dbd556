package interp

import (
	"slices"
	"strings"
	"unicode/utf8"

	"diq/algebra"
	"diq/lang"
)

const noModules = "modules, vectors and resolutions are not supported"

func (in *Interpreter) index(e *lang.Index) Value {
	if e.X == nil {
		failHint("write an ideal as ideal(f, g), and a list as list(a, b)", "[...] is a vector: "+noModules)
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

// selection returns x[indices]. An intvec selects several entries, which for a polynomial are summed.
func (in *Interpreter) selection(x Value, indices Values) Value {
	if s, ok := x.(String); ok && len(indices) == 2 {
		return substring(s, small(in.convert(indices[0], IntType).(Int).Big), small(in.convert(indices[1], IntType).(Int).Big))
	}
	places := positions(x, indices)
	selected := grown(Values(nil), len(places))
	for _, position := range places {
		in.check()
		selected = append(selected, in.entry(x, position))
	}
	if f, ok := x.(Poly); ok {
		return Poly{must(f.Ring().Sum(in.context(), flatten(selected, in.polys)...))}
	}
	return single(selected)
}

// position is an index, counted from 1, with a column for a matrix.
type position struct{ row, col int }

// positions lists the places in x that the indices stand for.
func positions(x Value, indices Values) (all []position) {
	t, want := x.Type(), 1
	if t == MatrixType || t == IntMatType || t == IntVecType && len(indices) == 2 {
		want = 2
	}
	switch {
	case t == MatrixType && len(indices) == 1:
		failHint("an entry is m[i,j], and a column ideal(m[1..nrows(m),j])", "a column of a matrix is a vector: "+noModules)
	case len(indices) != want:
		failf("%s takes %d, not %d, indices", a(t), want, len(indices))
	}
	rows, cols := indicesOf(indices[0]), []int{1}
	if want == 2 {
		cols = indicesOf(indices[1])
	}
	all = grown(all, len(rows)*len(cols))
	for _, row := range rows {
		for _, col := range cols {
			all = append(all, position{row, col})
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

func (g Grid[T]) offset(p position) int {
	if p.row < 1 || p.row > g.Rows || p.col < 1 || p.col > g.Cols {
		failf("the index [%d,%d] is out of range: the matrix has size %d by %d", p.row, p.col, g.Rows, g.Cols)
	}
	return (p.row-1)*g.Cols + p.col - 1
}

func (in *Interpreter) entry(x Value, p position) Value {
	switch x := x.(type) {
	case List:
		return x.items[p.within(x, len(x.items))]
	case *Ideal:
		return Poly{x.gens[p.within(x, len(x.gens))]}
	case Map:
		return Poly{x.Images[p.within(x, len(x.Images))]}
	case IntVec:
		return IntOf(x[p.within(x, len(x))])
	case Matrix:
		return Poly{x.Entries[x.offset(p)]}
	case IntMat:
		return IntOf(x.Entries[x.offset(p)])
	case String:
		return character(x, p.row)
	case Poly:
		if p.row < 1 || p.row > x.Len() {
			return Poly{x.Ring().Zero()}
		}
		return Poly{x.Term(p.row - 1)}
	case Int, Number:
		p.within(x, 1)
		return x
	}
	failf("%s has no entries", a(x.Type()))
	return nil
}

// character returns "" past the end, as Singular does.
func character(s String, n int) String {
	for _, c := range s {
		if n--; n == 0 {
			return String(c)
		}
	}
	return ""
}

// cut splits s after n characters, or at its end.
func cut(s String, n int) (before, after string) {
	for i := range s {
		if n--; n < 0 {
			return string(s[:i]), string(s[i:])
		}
	}
	return string(s), ""
}

// cutAt splits s before the character at p, which must exist.
func cutAt(s String, p position) (before, after string) {
	return cut(s, p.within(s, utf8.RuneCountInString(string(s))))
}

// substring pads with spaces, as Singular does.
func substring(s String, from, length int) String {
	_, rest := cutAt(s, position{from, 1})
	if length < 0 {
		failf("the length of a substring cannot be negative")
	}
	taken, _ := cut(String(rest), length)
	padding := length - utf8.RuneCountInString(taken)
	var text textBuilder
	text.grow(len(taken) + padding)
	text.add(taken)
	for spaces := strings.Repeat(" ", min(padding, 4096)); padding > 0; padding -= len(spaces) {
		text.add(spaces[:min(padding, len(spaces))])
	}
	return String(text.String())
}

// replaced returns x with v at the end of a path of positions. It reuses x's
// storage if that is owned, and fails only before writing to it.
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
	switch x := x.(type) {
	case List:
		return x.with(p, v, owned)
	case *Ideal:
		return &Ideal{gens: put(x, x.gens, p, in.poly(v), in.basering().Zero(), owned)}
	case Map:
		return Map{x.Source, put(x, x.Images, p, in.poly(v), in.basering().Zero(), owned)}
	case IntVec:
		return IntVec(put(x, x, p, small(in.convert(v, IntType).(Int).Big), 0, owned))
	case Matrix:
		x.Entries = put(x, x.Entries, position{x.offset(p) + 1, 1}, in.poly(v), algebra.Poly{}, owned)
		return x
	case IntMat:
		x.Entries = put(x, x.Entries, position{x.offset(p) + 1, 1}, small(in.convert(v, IntType).(Int).Big), 0, owned)
		return x
	case String:
		entry := character(in.convert(v, StringType).(String), 1)
		if entry == "" {
			failf("an entry of a string takes a character, and this string is empty")
		}
		before, rest := cutAt(x, p)
		_, after := cut(String(rest), 1)
		return String(joined(before, string(entry), after))
	}
	failf("the entries of %s cannot be assigned to", a(x.Type()))
	return nil
}

func (l List) with(p position, v Value, owned bool) List {
	leaves := p.row >= 1 && p.row <= len(l.items) && RingOf(l.items[p.row-1]) != nil && RingOf(v) == nil
	l.admit(v)
	l.items = put(l, l.items, p, v, Value(None{}), owned)
	if leaves && !slices.ContainsFunc(l.items, func(item Value) bool { return RingOf(item) != nil }) {
		l.ring = nil
	}
	return l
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
