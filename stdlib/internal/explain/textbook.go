package explain

import (
	"fmt"
	"strings"

	"diq/algebra"
	"diq/internal/screen"
)

// number names the polynomials g1, g2, ..., as the steps refer to them.
func (s *Story) number(title, polys string) {
	s.say("%s", title)
	all := strings.Split(polys, ", ")
	for i, f := range all[:min(len(all), mostSteps)] {
		s.say("  g%d = %s", i+1, screen.Abridge(f, longestValue))
	}
	if len(all) > mostSteps {
		s.say("  ... and %d more.", len(all)-mostSteps)
	}
}

// remark says something the first time only.
func (s *Story) remark(text string) {
	if !s.cited[text] {
		s.cited[text] = true
		s.say("%s", text)
	}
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
	switch e.Criterion {
	case "product":
		s.say("%s skipped by the product criterion", head)
		s.remark("  since the two leading monomials are coprime")
		return
	case "chain":
		s.say("%s skipped by the chain criterion, by way of g%d", head, e.Via)
		s.remark("  since that one's leading monomial divides the lcm, and its pairs with these two stand in")
		return
	}
	s.remark("S is the difference of monic multiples, as in textbooks; spoly(f,g) is leadcoef(f)*S.")
	if S, lead := brief(e.S), brief(e.Lead); S == "0" || lead == "1" {
		s.say("%s S = %s", head, S)
	} else {
		s.say("%s S = %s, and spoly(g%d,g%d) = %s*S", head, S, e.I, e.J, lead)
	}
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

// division tells what a division starts from, and what it comes to.
func (s *Story) division(e algebra.FoundEvent) {
	if e.Name == "dividend" {
		s.divisions++
	}
	switch {
	case s.divisions > mostDivisions:
	case e.Name == "dividend":
		s.say("Divide %s", brief(e.Value))
	case e.Name == "division":
		s.say("So %s", brief(e.Value))
	case e.Value.String() == s.divisors:
		s.say("by the same divisors")
	default:
		s.divisors = e.Value.String()
		s.number("by", s.divisors)
	}
}

func (s *Story) step(e algebra.StepEvent) {
	if s.divisions > mostDivisions {
		return
	}
	if s.steps++; s.steps > mostSteps {
		return
	}
	if e.Divisor == 0 {
		s.say("%d. Move %s to the remainder, leaving %s", s.steps, brief(e.Term), brief(e.Rest))
	} else {
		s.say("%d. Subtract (%s)*g%d, leaving %s", s.steps, brief(e.Term), e.Divisor, brief(e.Rest))
	}
}
