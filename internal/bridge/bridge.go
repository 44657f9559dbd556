// Package bridge lets stdlib and session ask interp's types what only they know. Were these
// functions exported from interp, they would have to be kept for good.
package bridge

import (
	"context"

	"diq/algebra"
)

// Values has *interp.Interpreter for I and interp.Value for V, which this package cannot
// import. Like the methods of an interp.Call, its functions end the statement if they fail.
type Values[I, V any] struct {
	// Size is false for a value that has none.
	Size func(in I, v V) (int, bool)
	// Reshaped returns fs as a value like v, or else as an ideal.
	Reshaped func(in I, v V, fs []algebra.Poly) V
	// LeadingCoefficient returns a number, and Monic divides by it.
	LeadingCoefficient func(f algebra.Poly) V
	Monic              func(in I, f algebra.Poly) algebra.Poly
	// MinimalPolynomial is the value of minpoly, and SetMinimalPolynomial an assignment to it.
	MinimalPolynomial    func(r *algebra.Ring) V
	SetMinimalPolynomial func(in I, v V)
	// These are ringlist and its inverse.
	ListOfRing, RingOfList func(in I, v V) V
	// Hold gives a new ring a global name.
	Hold func(in I, ring V, name string, v V)
	// HeldRoot is the number, if any, that stands for a ring's algebraic parameter in the base ring.
	HeldRoot func(in I, from *algebra.Ring) (algebra.Poly, bool)
	// DegreeWeights are those by which Singular takes degrees. Grading is those if they are positive, and else all 1.
	DegreeWeights, Grading func(r *algebra.Ring) []int
	LeadOfVector           func(in I, v V) algebra.VectorTerm
	// WithoutRepeats is that of an interp.Call, for a module.
	WithoutRepeats func(in I, M V, multiples bool) V
	// UnitDegrees is nil for a module that is not graded.
	UnitDegrees      func(in I, M V) []int
	GeneratorDegrees func(in I, M V, units []int) []int
	IsGradedBy       func(in I, M V, units []int) bool
	// Resolve takes an ideal or a module, and may keep its generators as given for the first map.
	Resolve   func(in I, v V, length int, given bool) V
	Minimized func(in I, R V) V
	Betti     func(in I, R V, minimal bool) V
	// A Betti table is an intmat that knows the degree of its first row.
	RowShift     func(m V) int
	WithRowShift func(m V, shift int) V
	// These write v as print, sprintf's %l, listvar and latex do.
	LaidOut, Literal, Preview, Latex func(in I, v V) string
	// Snapshot returns the statements that restore the session's names and its base ring, and their format.
	Snapshot func(in I) (string, int)
	State    func(in I) State
	Restore  func(in I, state State)
	// Try lets the others be called outside a statement, and returns their failure.
	Try func(ctx context.Context, in I, work func()) error
	// OneEach starts a line after each comma between the entries of a value's text.
	OneEach func(text string) string
}

// State is all that a later statement can depend on.
type State struct {
	Script        []byte // makes the names, the base ring and _; a string in it need not be UTF-8
	Settings      map[string]int
	Loaded        map[string]string
	Route         algebra.Route
	Probabilistic bool
	Random        []byte
}

var offered any

// Offer is called once, while interp is initialized.
func Offer[I, V any](values Values[I, V]) { offered = values }

// Offered returns what interp has offered.
func Offered[I, V any]() Values[I, V] { return offered.(Values[I, V]) }
