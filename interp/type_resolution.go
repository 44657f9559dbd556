package interp

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"diq/algebra"
)

// ResolutionType is the type of a free resolution.
const ResolutionType Type = "resolution"

// A resolution is one whose maps are found when they are asked for, or one that was given as a list of them.
type resolution struct {
	first  Value // the ideal or module, as it was given
	length int   // as it was asked for
	given  bool  // the first map is first itself
	found  *algebra.Resolution
	listed []Value // if found is nil
}

func init() {
	declareType(ResolutionType, kind{
		conversions: []conversion{
			{distances{ListType: 1}, ResolutionType, func(in *Interpreter, v Value) Value { return in.listedResolution(v.(List).items) }},
			{distances{IdealType: 4, ModuleType: 4}, ResolutionType, func(in *Interpreter, v Value) Value { return in.listedResolution([]Value{v}) }},
			{distances{ResolutionType: 1}, ListType, func(in *Interpreter, v Value) Value { return v.(resolution).asList(in) }},
		},
		initial: func(in *Interpreter) Value { return in.listedResolution([]Value{NewIdeal(in.basering())}) },
	})
}

func (resolution) Type() Type { return ResolutionType }

func (in *Interpreter) resolve(v Value, length int, given bool) Value {
	ctx, M := in.context(), in.module(v)
	if M.rank == 0 {
		M = in.module(IntOf(1))
	}
	R := resolution{first: v, length: length, given: given, found: must(M.Algebra(ctx).Resolution(ctx, length, grading(M.ring)))}
	if given {
		R.found = R.found.WithGenerators()
	}
	return R
}

func (in *Interpreter) listedResolution(items []Value) resolution {
	items = slices.DeleteFunc(cloned(items), func(v Value) bool { return v.Type() == NoneType })
	if len(items) == 0 {
		failf("a resolution needs at least one map")
	}
	for i, item := range items {
		if item.Type() != IdealType || i > 0 {
			items[i] = in.module(item)
		}
	}
	return resolution{first: items[0], length: len(items), given: true, listed: items}
}

// minimized resolves the first map again, as far as the resolution went.
func (in *Interpreter) minimized(v Value) Value {
	R := v.(resolution)
	if R.found == nil {
		return in.resolve(R.first, R.length, false)
	}
	R.given, R.found = false, R.found.Minimal()
	return R
}

// maps returns the first n, or for a negative n all, up to the last that is not 0.
func (R resolution) maps(in *Interpreter, n int) (maps []*Module) {
	if R.found == nil {
		for _, item := range R.listed {
			maps = append(maps, in.module(item))
		}
	} else {
		for _, M := range must(R.found.Maps(in.context(), n)) {
			maps = append(maps, ModuleOf(M))
		}
	}
	if end := slices.IndexFunc(maps, func(M *Module) bool {
		return M.Algebra(in.context()).Len() == 0 || M.module.Len() == 1 && M.size() == 0
	}); end >= 0 {
		maps = maps[:end]
	}
	return maps
}

// item returns map k, counted from 1. Past the end, 0 and gen(1) take turns, so that the matrices still fit and stay exact.
func (R resolution) item(in *Interpreter, k int) Value {
	if R.found == nil {
		return R.listed[k-1]
	}
	r, maps := R.owner(), R.maps(in, k)
	M := NewModule(r, 1)
	switch past := k - len(maps); {
	case past == 0:
		M = maps[k-1]
	case past%2 == 0:
		M = NewModule(r, 1, NewVector(r, r.One()))
	case k == 1:
		M = NewModule(r, in.module(R.first).rank)
	case past == 1:
		M = NewModule(r, maps[k-2].module.Len())
	}
	if k == 1 && R.first.Type() == IdealType {
		return NewIdeal(r, M.polys(in)...)
	}
	if degrees := in.unitDegrees(in.module(R.first)); degrees != nil && k <= len(maps) {
		for _, earlier := range maps[:k-1] {
			degrees = in.generatorDegrees(earlier, degrees)
		}
		return M.WithDegrees(degrees)
	}
	return M
}

// items has as many as Singular lists: the length that was asked for, or the number of variables.
func (R resolution) items(in *Interpreter) (items []Value) {
	n := R.length
	if n == 0 || R.found != nil && n > R.owner().NumVariables() {
		n = max(len(R.maps(in, -1)), R.owner().NumVariables())
	}
	for k := 1; k <= n; k++ {
		items = append(items, R.item(in, k))
	}
	return items
}

// asList has as many items as were asked for, even past the end.
func (R resolution) asList(in *Interpreter) List {
	checkLength(R.length)
	items := R.items(in)
	for k := len(items) + 1; k <= R.length; k++ {
		in.check()
		items = append(grown(items, 1), R.item(in, k))
	}
	return NewList(items...)
}

func (R resolution) entry(in *Interpreter, p position) Value {
	most := R.length
	if most == 0 {
		if most = algebra.MaxRank; R.owner().Relations().Len() > 0 {
			most = R.owner().NumVariables()
		}
	}
	return R.item(in, p.within(R, most)+1)
}

// ranks returns those of the free modules.
func (R resolution) ranks(in *Interpreter) []int {
	ranks := []int{in.module(R.first).rank}
	if R.countable(in) || !R.given && in.unitDegrees(in.module(R.first)) != nil { // the Betti numbers need no maps
		if totals := totalsOf(in.bettiNumbers(R, !R.given)); len(totals) > 0 && totals[0] == ranks[0] {
			return totals
		}
	}
	for _, M := range R.maps(in, -1) {
		ranks = append(ranks, len(M.Generators()))
	}
	return ranks
}

func (R resolution) owner() *algebra.Ring { return RingOf(R.first) }

func (R resolution) mapped(in *Interpreter, m ringMap) Value {
	return in.listedResolution(NewList(R.items(in)...).mapped(in, m).(List).items)
}

func (R resolution) sizeIn(in *Interpreter) int     { return max(len(R.ranks(in))-1, 1) }
func (R resolution) inline(in *Interpreter) string  { return NewList(R.items(in)...).inline(in) }
func (R resolution) laidOut(in *Interpreter) string { return NewList(R.items(in)...).display(in, "") }
func (R resolution) preview(*Interpreter) string    { return "of " + a(R.first.Type()) }

func (R resolution) display(in *Interpreter, _ string) string {
	name := "R"
	if in.ring != nil && in.ring.Algebra == R.owner() {
		name = cmp.Or(in.ring.Name, name)
	}
	var top, middle, bottom strings.Builder
	ranks, indent := R.ranks(in), strings.Repeat(" ", utf8.RuneCountInString(name))
	for i, rank := range ranks {
		width := max(6, len(strconv.Itoa(rank))+1)
		fmt.Fprintf(&top, "%s%-*d", indent, width, rank)
		fmt.Fprintf(&bottom, "%-*d", len(indent)+width, i)
		if middle.WriteString(name); i < len(ranks)-1 {
			fmt.Fprintf(&middle, "%-*s", width, " <--")
		}
	}
	return top.String() + "\n" + middle.String() + "\n\n" + bottom.String() + "\n"
}

func (R resolution) latex(w *latexWriter) string {
	return separated(R.ranks(w.in), func(rank int) string { return fmt.Sprintf("R^{%d}", rank) }, ` \leftarrow `)
}

func (resolution) survey(w *snapshot, _ string) { w.needs(2) }

func (R resolution) save(w *snapshot, name string) {
	if R.found == nil {
		w.statement(ResolutionType, spelt(name), NewList(R.listed...).savedItem(w))
		return
	}
	w.statement(ResolutionType, spelt(name), R.savedItem(w))
}

func (R resolution) savedItem(w *snapshot) string {
	switch {
	case R.found == nil:
		return w.declared(R)
	case R.given:
		return savedCall("nres", w.item(R.first), strconv.Itoa(R.length))
	}
	return savedCall("mres", w.item(R.first), strconv.Itoa(R.length))
}
