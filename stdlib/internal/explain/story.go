// Package explain tells the course of a computation from the events that it reports.
package explain

import (
	"fmt"
	"strings"

	"diq/algebra"
	"diq/internal/screen"
)

// What a reader can take in: the characters of a value, and the like events in a row.
const (
	longestValue  = 300
	mostSteps     = 120
	mostPrimes    = 8
	mostDivisions = 12
)

// Story writes each event as it comes, so an interrupted computation has told its part.
type Story struct {
	// UnderDp says that the reader's ring has the ordering dp, which work in other rings may turn to.
	UnderDp bool

	write  func(line string)
	phases []phase // that are open
	told   bool
	cited  map[string]bool // the remarks that have been made

	// What has been counted since the last event of another kind.
	steps, primes int
	pairs         map[string]int // by outcome
	matrices      int
	largest       algebra.MatrixEvent

	divisions int    // so far
	divisors  string // of the last one

	// A computation that reports no images only serves the one that is explained.
	// It is passed over, until fewer than aside phases are open.
	aside int
}

type phase struct {
	name   string
	titled bool
}

// New returns a story that hands its lines to write.
func New(write func(line string)) *Story {
	return &Story{write: write, pairs: map[string]int{}, cited: map[string]bool{}}
}

// say writes a line, under the titles of the open phases. A phase without events has none.
func (s *Story) say(format string, args ...any) {
	indent := ""
	for i, open := range s.phases {
		if i > 0 && open.name == s.phases[i-1].name {
			continue
		}
		if !open.titled {
			s.phases[i].titled = true
			s.write(indent + capitalized(open.name))
		}
		indent += "  "
	}
	s.write(indent + fmt.Sprintf(format, args...))
	s.told = true
}

func brief(v fmt.Stringer) string { return screen.Abridge(v.String(), longestValue) }

func capitalized(text string) string { return strings.ToUpper(text[:1]) + text[1:] }

func count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}

// Observe is an observer for [algebra.Options].
func (s *Story) Observe(event algebra.Event) {
	if e, ok := event.(algebra.PrimeEvent); ok && e.Image == nil && s.aside == 0 {
		s.aside = len(s.phases)
	}
	if s.aside > 0 {
		s.passOver(event)
		return
	}
	switch e := event.(type) {
	case algebra.MatrixEvent:
		if s.matrices++; e.Rows*e.Columns >= s.largest.Rows*s.largest.Columns {
			s.largest = e
		}
	case algebra.PairEvent:
		s.pair(e)
	case algebra.StepEvent:
		s.step(e)
	case algebra.PrimeEvent:
		s.prime(e)
	default:
		s.landmark(event)
	}
}

func (s *Story) enterOrLeave(e algebra.PhaseEvent) {
	if !e.Done {
		s.phases = append(s.phases, phase{name: e.Name})
	} else if len(s.phases) > 0 {
		s.phases = s.phases[:len(s.phases)-1]
	}
}

func (s *Story) passOver(event algebra.Event) {
	s.matrices, s.largest = 0, algebra.MatrixEvent{}
	if e, ok := event.(algebra.PhaseEvent); ok {
		if s.enterOrLeave(e); len(s.phases) < s.aside {
			s.aside = 0
			s.say("On the way: %s, by the modular route.", e.Name)
		}
	}
}

// landmark tells an event that is never left out.
func (s *Story) landmark(event algebra.Event) {
	if _, test := event.(algebra.TestEvent); test {
		s.matrices, s.largest = 0, algebra.MatrixEvent{} // how a test was made is no part of the story
	}
	s.sumUp()
	switch e := event.(type) {
	case algebra.PhaseEvent:
		s.enterOrLeave(e)
	case algebra.DroppedEvent:
		s.dropped(e)
	case algebra.LiftEvent:
		s.lift(e)
	case algebra.TestEvent:
		s.say("Test: %s ... %s", e.Name, map[bool]string{true: "yes", false: "NO"}[e.Passed])
	case algebra.FoundEvent:
		s.found(e)
	}
}

// sumUp tells in a line each what was counted and not shown.
func (s *Story) sumUp() {
	if s.steps > mostSteps {
		s.say("... and %s.", count(s.steps-mostSteps, "more step", "more steps"))
	}
	if s.primes > mostPrimes {
		s.say("... and %s.", count(s.primes-mostPrimes, "more prime", "more primes"))
	}
	s.sumUpPairs()
	if m := s.largest; s.matrices > 0 {
		s.say("Linear algebra: %s, the largest %d x %d in degree %d.", count(s.matrices, "matrix", "matrices"), m.Rows, m.Columns, m.Degree)
	}
	s.steps, s.primes, s.matrices, s.largest = 0, 0, 0, algebra.MatrixEvent{}
}

func (s *Story) found(e algebra.FoundEvent) {
	switch {
	case e.Name == "ordering":
		if !s.UnderDp {
			s.say("This basis is under the ordering %s.", e.Value)
		}
	case e.Name == "generators":
		s.divisors = ""
		s.number("Buchberger's algorithm starts from", e.Value.String())
	case e.Name == "dividend" || e.Name == "divisors" || e.Name == "division":
		s.division(e)
	case strings.Contains(e.Name, "specializes"): // a part of the conditions would mislead
		s.say("%s: %s", capitalized(e.Name), e.Value)
	case e.Name == "I:D":
		s.say("With D that intersection, I:D = (%s)", brief(e.Value))
	case strings.HasPrefix(e.Name, "witness: "):
		s.say("A witness, %s: %s", strings.TrimPrefix(e.Name, "witness: "), brief(e.Value))
	case strings.Contains(e.Name, " ") || strings.ToLower(e.Name) == e.Name:
		s.say("%s: %s", capitalized(e.Name), brief(e.Value))
	default:
		s.say("%s = (%s)", e.Name, brief(e.Value))
	}
}

// End tells what is left. It reports whether there was anything to tell at all.
func (s *Story) End() bool {
	if s.sumUp(); s.divisions > mostDivisions {
		s.say("... and %s.", count(s.divisions-mostDivisions, "more division", "more divisions"))
	}
	return s.told
}
