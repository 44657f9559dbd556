package interp

import (
	"fmt"
	"slices"
	"strings"

	"diq/algebra"
	"diq/lang"
)

// ListType is the type of a [List].
const ListType Type = "list"

// List is a list of values of any types.
type List struct {
	items []Value
	ring  *algebra.Ring // of its items, if any has one
	depth int
}

func init() {
	declareType(ListType, kind{
		initial: func(*Interpreter) Value { return List{} },
		gather: func(in *Interpreter, vs Values) Value {
			if len(vs) == 1 && convertible(vs[0].Type(), ListType) { // rather than make it the only item
				return in.convert(vs[0], ListType)
			}
			return NewList(vs...)
		},
	})
}

// Type implements Value.
func (List) Type() Type { return ListType }

// NewList returns the list of items. It keeps the slice.
func NewList(items ...Value) List {
	l := List{items: items}
	for _, item := range items {
		l.admit(item)
	}
	return l
}

func (l *List) admit(item Value) {
	if l.ring == nil {
		l.ring = RingOf(item)
	}
	if inner, ok := item.(List); ok {
		if l.depth = max(l.depth, inner.depth+1); l.depth > lang.MaxNesting {
			failf("lists nest deeper than the limit of %d", lang.MaxNesting)
		}
	}
}

// Items returns the items.
func (l List) Items() []Value { return slices.Clip(l.items) }

func (l List) spread(*Interpreter) Values { return l.items }
func (l List) owner() *algebra.Ring       { return l.ring }

func (l List) mapped(in *Interpreter, m ringMap) Value {
	items := cloned(l.items)
	for i, item := range items {
		in.check()
		if RingOf(item) != nil {
			items[i] = item.(ringBound).mapped(in, m)
		}
	}
	return NewList(items...)
}

func (List) calculate(_ *Interpreter, op string, x, y Value) Value {
	l, more, ok := both[List](x, y)
	if !ok || op != "+" {
		return nil
	}
	return NewList(append(grown(slices.Clip(l.items), len(more.items)), more.items...)...)
}

func (List) compare(in *Interpreter, op string, x, y Value) Value {
	l, m, ok := both[List](x, y)
	if !ok || !isEquality(op) {
		return nil
	}
	equal := slices.EqualFunc(l.items, m.items, func(v, w Value) bool {
		in.check()
		return in.equal(v, w) || v.Type() == NoneType && w.Type() == NoneType
	})
	return Bool(equal == (op == "=="))
}

func (l List) entry(_ *Interpreter, p position) Value { return l.items[p.within(l, len(l.items))] }

func (l List) withEntry(_ *Interpreter, p position, v Value, owned bool) Value {
	leaves := p.row >= 1 && p.row <= len(l.items) && RingOf(l.items[p.row-1]) != nil && RingOf(v) == nil
	l.admit(v)
	l.items = put(l, l.items, p, v, Value(None{}), owned)
	if leaves && !slices.ContainsFunc(l.items, func(item Value) bool { return RingOf(item) != nil }) {
		l.ring = nil
	}
	return l
}

func (l List) size() int                     { return len(l.items) }
func (l List) inline(in *Interpreter) string { return join(l.items, in.inline) }
func (l List) preview(*Interpreter) string   { return count(len(l.items), "item") }
func (List) caption() string                 { return "\n" }

func (l List) literal(in *Interpreter) string { return joined("list(", join(l.items, in.literal), ")") }

func (l List) display(in *Interpreter, _ string) string {
	var out textBuilder
	l.writeItem(in, &out, "")
	return strings.TrimPrefix(out.String(), "\n")
}

func (l List) writeItem(in *Interpreter, out *textBuilder, indent string) {
	if len(l.items) == 0 {
		out.add("\n", indent, "empty list")
	}
	inner := indent + "   "
	for i, item := range l.items {
		if in.check(); item.Type() == NoneType {
			continue
		}
		out.add(fmt.Sprintf("\n%s[%d]:", indent, i+1))
		if item, ok := item.(itemWriter); ok {
			item.writeItem(in, out, inner)
			continue
		}
		for line := range strings.SplitSeq(in.display(item, ""), "\n") {
			out.add("\n", inner, line)
		}
	}
}

// latex writes a factorization as a product, and a decomposition as an intersection with each radical under its component.
func (l List) latex(w *latexWriter) string {
	if factors, exponents, ok := factorization(l.items); ok {
		return w.product(factors, exponents)
	}
	if len(l.items) == 0 || slices.ContainsFunc(l.items, func(v Value) bool { return !isComponent(v) }) {
		return `\left(` + separated(l.items, w.value, `,\ `) + `\right)`
	}
	return separated(l.items, func(part Value) string {
		ideals := part.(List).items
		return `\underbrace{` + w.value(ideals[0]) + "}_{" + w.value(ideals[1]) + "}"
	}, "\n\\cap ")
}

// isComponent reports whether v looks like an item of primdecGTZ or ipd.
func isComponent(v Value) bool {
	l, _ := v.(List)
	return (len(l.items) == 2 || len(l.items) == 3) && !slices.ContainsFunc(l.items, func(v Value) bool { return v.Type() != IdealType })
}

func (l List) survey(w *snapshot, _ string) {
	for _, item := range l.items {
		w.visit("", item)
	}
}

func (l List) save(w *snapshot, name string) {
	if len(l.items) > 1 {
		w.statement(ListType, spelt(name), each(l.items, w.item)...)
	} else {
		w.statement(ListType, spelt(name), l.savedItem(w))
	}
}

func (l List) savedItem(w *snapshot) string {
	if len(l.items) == 1 && l.items[0].Type() == ResolutionType { // list would give its maps
		return savedCall("insert", savedCall(ListType), w.item(l.items[0]))
	}
	return savedCall(ListType, each(l.items, w.item)...)
}
