package interp

import "diq/lang"

// Type is the name of a type in the language.
type Type string

// AnyType is the type of a name that takes any value. Each other type is declared
// in a file of its own, with all that it does.
const AnyType Type = "def"

// Value is what an expression yields. Values are immutable: nobody writes to
// the slices or numbers inside one.
type Value interface{ Type() Type }

// Values is several results, or none. It is spliced into any list of expressions.
type Values []Value

// Type implements Value.
func (Values) Type() Type { return NoneType }

// A kind is what is known of a type without a value of it. What a value can do, it says by
// the small interfaces that stand beside their users. Any field may be left out.
type kind struct {
	conversions []conversion
	// initial returns the value of a name that is declared without one. By default that is made from 0.
	initial func(in *Interpreter) Value
	// sized is initial for a declaration such as matrix m[2][3].
	sized func(in *Interpreter, rows, cols int) Value
	// adopt takes the one value on the right of an assignment, even if that has the type already.
	adopt func(in *Interpreter, v Value) Value
	// gather makes a value from the right of an assignment. By default one value is converted.
	gather func(in *Interpreter, vs Values) Value
	// declare runs a declaration that has a syntax of its own.
	declare func(in *Interpreter, d *lang.Decl)
}

var (
	kinds     = map[Type]*kind{}
	plainKind kind
)

// declareType adds a type to the language. The init of its file calls it.
func declareType(t Type, k kind) {
	kinds[t] = &k
	for _, c := range k.conversions {
		for from, distance := range c.from {
			widenings[from] = append(widenings[from], widening{c.to, distance, c.by})
		}
	}
}

func kindOf(t Type) *kind {
	if k := kinds[t]; k != nil {
		return k
	}
	return &plainKind
}

func init() { declareType(AnyType, kind{initial: noValue}) }
