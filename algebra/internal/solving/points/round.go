package points

import (
	"math/big"

	"diq/algebra/internal/arith/decimal"
	"diq/algebra/internal/solving/roots"
	"diq/algebra/internal/task"
)

// solution is a point of a part.
type solution struct {
	*part
	root    *roots.Root
	den     roots.Ball // the value of Den
	denPrec int
}

// point returns the first n coordinates.
func (s *solution) point(t *task.Task, digits, n int) Point {
	p := Point{Multiplicity: s.multiplicity}
	for v := range n {
		p.Coordinates = append(p.Coordinates, s.coordinate(t, v, digits))
	}
	return p
}

// coordinate narrows a ball until all of it rounds alike. That never happens if a part is 0, or halfway between two decimals.
// So where the ball holds such a number, exact algebra says whether the part is that number.
func (s *solution) coordinate(t *task.Task, v, digits int) Number {
	for prec, round := decimal.Bits(digits)+48, 0; ; prec, round = 2*prec, round+1 {
		b, ok := s.ball(t, v, prec)
		if !ok {
			continue
		}
		re, im := span(b.Re, b), span(b.Im, b)
		if s.root.IsReal {
			im = interval{new(big.Rat), new(big.Rat)}
		}
		x, xSure := re.rounded(digits)
		y, ySure := im.rounded(digits)
		if xSure && ySure {
			return Number{x, y}
		}
		if round == 0 { // more bits are cheaper, and mostly enough
			continue
		}
		if c := re.simplest(digits + 1); c != nil && im.holds(new(big.Rat)) && s.equals(t, v, c, prec) {
			return Number{decimal.Round(c, digits), new(big.Rat)}
		}
		if c := re.simplest(digits + 1); !xSure && c != nil && !s.root.IsReal && s.partIs(t, v, b, Number{c, nil}) {
			x, xSure = decimal.Round(c, digits), true
		}
		if c := im.simplest(digits + 1); !ySure && c != nil && s.partIs(t, v, b, Number{nil, c}) {
			y, ySure = decimal.Round(c, digits), true
		}
		if xSure && ySure {
			return Number{x, y}
		}
	}
}

// ball returns one that holds a coordinate, to about prec bits unless that is small.
func (s *solution) ball(t *task.Task, v, prec int) (roots.Ball, bool) {
	if s.Nums[v] == nil {
		return s.root.Ball(t, prec), true
	}
	s.root.Ball(t, 0)
	prec += s.root.Lost()
	z := s.root.Ball(t, prec)
	if s.denPrec != prec {
		s.den, s.denPrec = roots.Value(t, s.Den, z, prec), prec
	}
	return roots.Value(t, s.Nums[v], z, prec).Over(s.den, prec)
}
