package explain

import (
	"strings"

	"diq/algebra"
	"diq/internal/screen"
)

func (s *Story) prime(e algebra.PrimeEvent) {
	s.matrices, s.largest = 0, algebra.MatrixEvent{} // the image says more
	if s.primes++; s.primes <= mostPrimes && e.Image != nil {
		s.say("Modulo %d: (%s)", e.P, strings.ReplaceAll(brief(e.Image), "; ", ") and ("))
	}
}

func (s *Story) dropped(e algebra.DroppedEvent) {
	if strings.Contains(e.Reason, "permissible") {
		s.say("The prime %d is skipped. %s.", e.P, capitalized(e.Reason))
	} else {
		s.say("The prime %d is dropped as unlucky. %s.", e.P, capitalized(e.Reason))
	}
}

func (s *Story) lift(e algebra.LiftEvent) {
	if monomial := brief(e.Monomial); monomial == "1" {
		s.say("Lift one coefficient, a constant term:")
	} else {
		s.say("Lift one coefficient, of %s:", monomial)
	}
	shown := min(len(e.Residues), mostPrimes)
	for i, p := range e.Primes[:shown] {
		residue := int64(e.Residues[i])
		if e.Residues[i] > p/2 { // as the images are printed
			residue -= int64(p)
		}
		s.say("  it is %d modulo %d", residue, p)
	}
	if len(e.Residues) > shown {
		s.say("  ... and %s", count(len(e.Residues)-shown, "more residue", "more residues"))
	}
	s.say("  so %s modulo %s, by Chinese remaindering,", brief(e.Value), brief(e.Modulus))
	if e.Fraction == nil {
		s.say("  which no small fraction fits yet.")
	} else {
		s.say("  and rational reconstruction makes that %s.", screen.Abridge(e.Fraction.RatString(), longestValue))
	}
}
