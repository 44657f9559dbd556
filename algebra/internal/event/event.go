// Package event defines what a computation reports as it goes. Polynomials and
// ideals travel as fmt.Stringers, so that they are printed only when shown.
package event

import (
	"fmt"
	"math/big"
)

// Event is one of the types in this package.
type Event interface{ isEvent() }

// Phase marks the start or the end of a part of the work. Phases nest.
type Phase struct {
	Name string
	Done bool
}

// Matrix is a round of F4 or of a proof.
type Matrix struct{ Degree, Rows, Columns int }

// Prime says that the work modulo P is done.
type Prime struct {
	P     uint64
	Count int          // primes used so far in this run of the driver
	Image fmt.Stringer // the result modulo P; set only when steps are reported
}

// Dropped says that a prime was set aside, and why.
type Dropped struct {
	P      uint64
	Reason string
}

// Workers says how many other processes were Asked to take primes, and how many have been Heard from.
// Both are 0 once they are dismissed.
type Workers struct{ Asked, Heard int }

// Lift follows one coefficient from its residues to a fraction.
type Lift struct {
	Monomial         fmt.Stringer
	Primes, Residues []uint64
	Modulus, Value   *big.Int // the Chinese remainder
	Fraction         *big.Rat // nil if the primes do not yet suffice
}

// Test is the outcome of a check or of a step in a proof.
type Test struct {
	Name   string
	Passed bool
}

// Found names an intermediate result, such as "I:J" or "witness".
type Found struct {
	Name  string
	Value fmt.Stringer
}

// Pair is a step of Buchberger's algorithm on the elements I and J, counted from 1.
type Pair struct {
	I, J         int
	LCM          fmt.Stringer
	Criterion    string       // "product" or "chain" if that criterion spared the pair
	Via          int          // for "chain", the third element, whose leading monomial divides LCM
	Lead         fmt.Stringer // the leading coefficient of element I; nil if the pair was spared
	S, Remainder fmt.Stringer // nil if the pair was spared
	Added        int          // the remainder's number in the basis, or 0 if it is zero
}

// Step is a step of the division algorithm.
type Step struct {
	Divisor int          // counted from 1; 0 if Term moved to the remainder
	Term    fmt.Stringer // the term added to the quotient or to the remainder
	Rest    fmt.Stringer // what is left to divide
}

func (Phase) isEvent()   {}
func (Matrix) isEvent()  {}
func (Prime) isEvent()   {}
func (Dropped) isEvent() {}
func (Workers) isEvent() {}
func (Lift) isEvent()    {}
func (Test) isEvent()    {}
func (Found) isEvent()   {}
func (Pair) isEvent()    {}
func (Step) isEvent()    {}
