package explain

import (
	"fmt"
	"strings"

	"diq/algebra"
	"diq/internal/screen"
)

// number names the polynomials g1, g2, ..., as the steps refer to them.
func (s *Story) number(title string, polys fmt.Stringer) {
	s.say("%s", title)
	all := strings.Split(polys.String(), ", ")
	for i, f := range all[:min(len(all), mostSteps)] {
		s.say("  g%d = %s", i+1, screen.Abridge(f, longestValue))
	}
	if len(all) > mostSteps {
		s.say("  ... and %d more.", len(all)-mostSteps)
	}
}

var criteria = map[string]string{
	"product": "the two leading monomials are coprime",
	"chain":   "a third leading monomial divides the lcm, and its pairs stand in",
}

const (
	added    = "added an element"
	vanished = "reduced to 0"
	spared   = "skipped by a criterion"
)

func (s *Story) pair(e algebra.PairEvent) {
	outcome := vanished
	if e.Criterion != "" {
		outcome = spared
	} else if e.Added != 0 {
		outcome = added
	}
	s.pairs[outcome]++
	if s.steps++; s.steps > mostSteps {
		return
	}
	head := fmt.Sprintf("Pair (g%d,g%d), lcm %s:", e.I, e.J, brief(e.LCM))
	if outcome == spared {
		s.say("%s skipped by the %s criterion", head, e.Criterion)
		if !s.cited[e.Criterion] {
			s.cited[e.Criterion] = true
			s.say("  since %s", criteria[e.Criterion])
		}
		return
	}
	s.say("%s S = %s", head, brief(e.S))
	if outcome == added {
		s.say("  its remainder joins the basis: g%d = %s", e.Added, brief(e.Remainder))
	} else {
		s.say("  its remainder is 0")
	}
}

func (s *Story) sumUpPairs() {
	var parts []string
	total := 0
	for _, outcome := range []string{added, vanished, spared} {
		if n := s.pairs[outcome]; n > 0 {
			parts, total = append(parts, fmt.Sprintf("%d %s", n, outcome)), total+n
		}
	}
	if total > 0 {
		s.say("%s: %s.", count(total, "pair", "pairs"), strings.Join(parts, ", "))
	}
	clear(s.pairs)
}

func (s *Story) step(e algebra.StepEvent) {
	s.divisions++
	if s.steps++; s.steps > mostSteps {
		return
	}
	if e.Divisor == 0 {
		s.say("%d. Move %s to the remainder, leaving %s", s.divisions, brief(e.Term), brief(e.Rest))
	} else {
		s.say("%d. Subtract (%s)*g%d, leaving %s", s.divisions, brief(e.Term), e.Divisor, brief(e.Rest))
	}
}
