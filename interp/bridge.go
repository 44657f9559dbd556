package interp

import (
	"diq/algebra"
	"diq/internal/bridge"
)

// A sizer answers the builtin size.
type sizer interface{ size() int }

func init() {
	bridge.Offer(bridge.Values[*Interpreter, Value]{
		Size: func(in *Interpreter, v Value) (int, bool) {
			switch v := v.(type) {
			case sizer:
				return v.size(), true
			case interface{ sizeIn(*Interpreter) int }: // it has to compute
				return v.sizeIn(in), true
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
		Hold:                 func(in *Interpreter, ring Value, name string, v Value) { in.holding(ring.(*Ring), name, v) },
		HeldRoot:             (*Interpreter).heldRoot,
		DegreeWeights:        degreeWeights,
		Grading:              grading,
		LeadOfVector:         func(in *Interpreter, v Value) algebra.VectorTerm { return in.leadOf(v.(Vector)) },
		WithoutRepeats: func(in *Interpreter, v Value, multiples bool) Value {
			M := v.(*Module)
			return NewModule(M.ring, M.rank, in.withoutRepeatedVectors(M.Generators(), multiples)...)
		},
		UnitDegrees:      func(in *Interpreter, M Value) []int { return in.unitDegrees(M.(*Module)) },
		GeneratorDegrees: func(in *Interpreter, M Value, units []int) []int { return in.generatorDegrees(M.(*Module), units) },
		IsGradedBy:       func(in *Interpreter, M Value, units []int) bool { return in.isGradedBy(M.(*Module), units) },
		Resolve:          (*Interpreter).resolve,
		Minimized:        (*Interpreter).minimized,
		Betti:            (*Interpreter).betti,
		RowShift:         func(m Value) int { shifted, _ := m.(shiftedIntMat); return shifted.shift },
		WithRowShift:     func(m Value, shift int) Value { return withRowShift(m.(IntMat), shift) },
		LaidOut:          (*Interpreter).laidOut,
		Literal:          (*Interpreter).literal,
		Preview:          (*Interpreter).preview,
		Latex:            (*Interpreter).latex,
		Snapshot:         (*Interpreter).snapshot,
		State:            (*Interpreter).state,
		Restore:          (*Interpreter).restore,
		Try:              try,
		OneEach:          oneEach,
	})
}
