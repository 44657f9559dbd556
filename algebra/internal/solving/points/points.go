// Package points solves zero-dimensional systems over Q and number fields. Each number that it returns
// is the true one, rounded to the nearest decimal of some length.
package points

import (
	"cmp"
	"math/big"
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/solving/roots"
	"diq/algebra/internal/task"
)

// Number is a complex number.
type Number struct{ Re, Im *big.Rat }

func (a Number) compare(b Number) int { return cmp.Or(a.Re.Cmp(b.Re), a.Im.Cmp(b.Im)) }

func (a Number) conjugate() Number { return Number{a.Re, new(big.Rat).Neg(a.Im)} }

// Point is a solution.
type Point struct {
	Coordinates  []Number
	Multiplicity int
}

// IsReal is exact, since no number but 0 is rounded to 0.
func (p Point) IsReal() bool {
	return !slices.ContainsFunc(p.Coordinates, func(c Number) bool { return c.Im.Sign() != 0 })
}

// Request says what is wanted.
type Request struct {
	Digits   int // significant ones, in each part of a coordinate
	OnlyReal bool
}

// Of returns the points of an ideal over Q of dimension at most 0: the real ones first, and then by their coordinates.
func Of(t *task.Task, I *ideal.Ideal, want Request) []Point {
	return sorted(collect(t, I, want.OnlyReal, func(t *task.Task, s *solution) []Point {
		p := s.point(t, want.Digits, I.Ring.N)
		if s.root.IsReal {
			return []Point{p}
		}
		return []Point{p, p.conjugate()}
	}))
}

// CountReal returns the number of distinct real points of such an ideal.
func CountReal(t *task.Task, I *ideal.Ideal) int {
	return len(collect(t, I, true, func(*task.Task, *solution) []Point { return []Point{{}} }))
}

// collect gathers what visit makes of each solution whose root is real or, unless those are all that is wanted, above the real line.
func collect(t *task.Task, I *ideal.Ideal, onlyReal bool, visit func(*task.Task, *solution) []Point) (all []Point) {
	isolate := roots.Upper
	if onlyReal {
		isolate = roots.Real
	}
	for _, part := range split(t, I.Graded(t)) {
		end := t.Phase("isolate the roots")
		found := isolate(t, part.F)
		end()
		end = t.Phase("round the coordinates")
		points := make([][]Point, len(found))
		t.Each(len(found), func(t *task.Task, i int) { points[i] = visit(t, &solution{part: part, root: found[i]}) })
		all = append(all, slices.Concat(points...)...)
		end()
	}
	return all
}

func (p Point) conjugate() Point {
	q := Point{Multiplicity: p.Multiplicity}
	for _, c := range p.Coordinates {
		q.Coordinates = append(q.Coordinates, c.conjugate())
	}
	return q
}

func sorted(points []Point) []Point {
	slices.SortFunc(points, compare)
	return points
}

func compare(p, q Point) int {
	switch {
	case p.IsReal() == q.IsReal():
		return cmp.Or(slices.CompareFunc(p.Coordinates, q.Coordinates, Number.compare), p.Multiplicity-q.Multiplicity)
	case p.IsReal():
		return -1
	}
	return 1
}
