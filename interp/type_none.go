package interp

// NoneType is the type of [None].
const NoneType Type = "none"

// None is the value of a def that has none yet, and of a gap in a list.
type None struct{}

// Type implements Value.
func (None) Type() Type { return NoneType }

func noValue(*Interpreter) Value { return None{} }

func (None) refilled(in *Interpreter, vs Values) Value { return in.gather(AnyType, vs) }
func (None) save(w *snapshot, name string)             { w.line("def %s;", spelt(name)) }
func (n None) savedItem(w *snapshot) string            { return w.declared(n) }
