package interp

import (
	"diq/algebra"
	"diq/lang"
)

// MapType is the type of a [Map].
const MapType Type = "map"

// Map is a ring map into the ring of its images, which has at least one.
// Variables beyond them go to 0.
type Map struct {
	Source *Ring
	Images []algebra.Poly
}

func init() {
	declareType(MapType, kind{
		initial: func(in *Interpreter) Value {
			in.basering()
			return in.newMap(Values{in.ring})
		},
		gather: (*Interpreter).newMap,
	})
}

// Type implements Value.
func (Map) Type() Type { return MapType }

func (in *Interpreter) newMap(vs Values) Value {
	if len(vs) == 0 || vs[0].Type() != RingType {
		failHint("as in map f = r, x^2, y;", "a map starts with the ring that it comes from")
	}
	return Map{vs[0].(*Ring), NewIdeal(in.basering(), flatten(vs[1:], in.polys)...).gens}
}

// refilled keeps the source, unless it is given another.
func (f Map) refilled(in *Interpreter, vs Values) Value {
	whole := len(vs) == 1 && (vs[0].Type() == MapType || vs[0].Type() == IntMatType)
	if whole || len(vs) == 0 || vs[0].Type() == RingType {
		return nil
	}
	return in.newMap(append(Values{f.Source}, vs...))
}

func (f Map) polys(*Interpreter) []algebra.Poly       { return f.Images }
func (f Map) owner() *algebra.Ring                    { return f.Images[0].Ring() }
func (f Map) mapped(in *Interpreter, m ringMap) Value { return Map{f.Source, m.apply(in, f.Images...)} }

func (f Map) call(in *Interpreter, e *lang.Call) Value {
	if len(e.Args) != 1 {
		failf("a map takes one argument, not %d", len(e.Args))
	}
	v := in.valueIn(f.Source, e.Args[0])
	in.at = e.From
	return in.transfer(v, f.Images[:min(len(f.Images), f.Source.Algebra.NumVariables())])
}

func (f Map) entry(_ *Interpreter, p position) Value {
	return Poly{f.Images[p.within(f, len(f.Images))]}
}

func (f Map) withEntry(in *Interpreter, p position, v Value, owned bool) Value {
	return Map{f.Source, put(f, f.Images, p, in.poly(v), in.basering().Zero(), owned)}
}

func (f Map) size() int                     { return countNonzero(f.Images) }
func (f Map) inline(in *Interpreter) string { return join(f.Images, in.polyText) }
func (f Map) display(in *Interpreter, name string) string {
	return numbered(name, f.Images, in.polyText)
}
func (f Map) caption() string             { return " from " + f.Source.Name + "\n" }
func (f Map) preview(*Interpreter) string { return "from " + f.Source.Name }

func (f Map) survey(w *snapshot, _ string) { w.visit("", f.Source) }
func (f Map) savedItem(w *snapshot) string { return w.declared(f) }

func (f Map) save(w *snapshot, name string) {
	w.statement(MapType, spelt(name), append([]string{w.handles[f.Source]}, w.polys(f.Images...)...)...)
}
