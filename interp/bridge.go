package interp

import "diq/internal/bridge"

// A sizer answers the builtin size.
type sizer interface{ size() int }

func init() {
	bridge.Offer(bridge.Values[*Interpreter, Value]{
		Size: func(v Value) (int, bool) {
			if v, ok := v.(sizer); ok {
				return v.size(), true
			}
			return 0, false
		},
		Reshaped:             (*Interpreter).reshaped,
		LeadingCoefficient:   constantOf,
		Monic:                (*Interpreter).monic,
		MinimalPolynomial:    minimalPolynomial,
		SetMinimalPolynomial: (*Interpreter).setMinimalPolynomial,
		ListOfRing:           func(in *Interpreter, v Value) Value { return in.listOf(v.(*Ring)) },
		RingOfList:           (*Interpreter).ringOfList,
		LaidOut:              (*Interpreter).laidOut,
		Literal:              (*Interpreter).literal,
		Preview:              (*Interpreter).preview,
		Latex:                (*Interpreter).latex,
		Snapshot:             (*Interpreter).snapshot,
		OneEach:              oneEach,
	})
}
