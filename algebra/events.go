package algebra

import "diq/algebra/internal/event"

// Event is what a computation reports to [Options.Observer]: one of the types below.
// Polynomials and ideals in them are fmt.Stringers.
type Event = event.Event

// The events. Those from LiftEvent on come only with [Options.Steps].
type (
	// PhaseEvent marks the start of the phase Name, or with Done its end. Phases nest.
	PhaseEvent = event.Phase
	// MatrixEvent gives the Degree, Rows and Columns of a round of F4 or of a proof.
	MatrixEvent = event.Matrix
	// PrimeEvent says that the work modulo P is done, as the Count-th prime of a
	// modular computation. With steps, Image is its result.
	PrimeEvent = event.Prime
	// DroppedEvent says that the prime P was set aside, for a Reason.
	DroppedEvent = event.Dropped
	// TestEvent says whether the check or step of a proof called Name has Passed.
	TestEvent = event.Test
	// WorkersEvent says how many workers of a [Cluster] were Asked to take primes, and how
	// many have been Heard from. Both are 0 once they are dismissed.
	WorkersEvent = event.Workers
	// LiftEvent follows the coefficient of a Monomial from its Residues modulo the
	// Primes, by way of its Value modulo their product, the Modulus, to a Fraction.
	// That is nil if the primes do not yet suffice.
	LiftEvent = event.Lift
	// FoundEvent gives the Name and Value of an intermediate result.
	FoundEvent = event.Found
	// PairEvent is a step of Buchberger's algorithm on the elements I and J, counted
	// from 1, with their LCM. Each pair has one. Either a Criterion spared the pair, the
	// chain criterion Via a third element. Or it has an S-polynomial S and a Remainder,
	// which became element Added unless that is 0. S is the difference of monic
	// multiples, and Lead is the leading coefficient of element I.
	PairEvent = event.Pair
	// StepEvent is a step of the division algorithm: Term joins the quotient of
	// Divisor, counted from 1, or for 0 the remainder. Rest is left to divide.
	StepEvent = event.Step
)
