package interp

import (
	"maps"
	"strings"
	"testing"
)

// pair is a type that only this file knows of. It borrows a name that lang can parse.
type pair [2]Value

const pairType Type = "cring"

func (pair) Type() Type { return pairType }

func (pair) calculate(in *Interpreter, op string, x, y Value) Value {
	if !convertible(x.Type(), pairType) || !convertible(y.Type(), pairType) {
		return nil
	}
	p, q := in.convert(x, pairType).(pair), in.convert(y, pairType).(pair)
	return pair{in.binary(op, p[0], q[0]), in.binary(op, p[1], q[1])}
}

func (p pair) entry(_ *Interpreter, at position) Value { return p[at.within(p, 2)] }
func (p pair) inline(in *Interpreter) string           { return "<" + join(p[:], in.inline) + ">" }

type noBuiltins struct{ Library }

func (noBuiltins) Lookup(string) *Builtin { return nil }

// The older types must leave an operator to the new one, even where it converts to a matrix.
func TestATypeNeedsOnlyItsOwnFile(t *testing.T) {
	oldKinds, oldWidenings, why := kinds, widenings, missingTypes[pairType]
	t.Cleanup(func() { kinds, widenings, missingTypes[pairType] = oldKinds, oldWidenings, why })
	kinds, widenings = maps.Clone(kinds), maps.Clone(widenings)
	delete(missingTypes, pairType)
	declareType(pairType, kind{conversions: []conversion{
		{distances{IntType: 8, PolyType: 3, IdealType: 2}, pairType, func(_ *Interpreter, v Value) Value { return pair{v, v} }},
		{distances{pairType: 1}, MatrixType, func(in *Interpreter, v Value) Value { return in.matrix(v.(pair)[0]) }},
	}})

	var out strings.Builder
	const script = "ring r = 0,(x,y),dp; cring p; p; p = x; 1+p; y*p; ideal I = y; I*p; p[2]; matrix m = p; m;"
	if err := New(noBuiltins{}, &out, &out).RunText(t.Context(), "t", script); err != nil {
		t.Fatal(err)
	}
	if want := "<0,0>\n<x+1,x+1>\n<x*y,x*y>\n<x*y,x*y>\nx\nm[1,1]=x\n"; out.String() != want {
		t.Errorf("got\n%swant\n%s", &out, want)
	}
}
