package points

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Over is Of for an ideal that holds the minimal polynomial of its last variable. That variable stands for the root
// that it returns: the greatest real one, or else the last by real and then imaginary parts, which are
// compared to 20 digits or as many more as tell the roots apart.
func Over(t *task.Task, I *ideal.Ideal, minimal poly.Poly, want Request) (points []Point, root Number) {
	line, last := newLine(), I.Ring.N-1
	var conjugates []Point
	digits := 10
	for count := 0; count == 0 || len(conjugates) < count; {
		digits *= 2 // until they tell the roots apart
		conjugates = Of(t, ideal.New(line, minimal), Request{Digits: digits})
		count, conjugates = len(conjugates), slices.CompactFunc(conjugates, func(p, q Point) bool { return compare(p, q) == 0 })
	}
	isReal := conjugates[0].IsReal()
	conjugates = slices.DeleteFunc(conjugates, func(p Point) bool { return p.IsReal() != isReal })
	chosen := conjugates[len(conjugates)-1].Coordinates[0]
	lying := func(n int) func(*task.Task, *solution) []Point { // above the chosen root, with n coordinates
		return func(t *task.Task, s *solution) (found []Point) {
			value := s.coordinate(t, len(s.Nums)-1, digits)
			if value.compare(chosen) == 0 {
				found = append(found, s.point(t, want.Digits, n))
			}
			if !s.root.IsReal && value.conjugate().compare(chosen) == 0 {
				found = append(found, s.point(t, want.Digits, n).conjugate())
			}
			return found
		}
	}
	points = collect(t, I, want.OnlyReal && isReal, lying(last))
	points = slices.DeleteFunc(points, func(p Point) bool { return want.OnlyReal && !p.IsReal() })
	return sorted(points), collect(t, ideal.New(line, minimal), isReal, lying(1))[0].Coordinates[0]
}
