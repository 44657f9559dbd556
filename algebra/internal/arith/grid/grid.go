// Package grid takes dense polynomials over F_p to their values at integer points, and back.
//
// The points are the exponent vectors within some degrees and a total degree, so there is one
// for each monomial. In the basis of the falling powers x(x-1)...(x-e+1), taken for each
// variable, a monomial needs only smaller exponents, and a basis element vanishes unless the
// point is at least its exponent. So both changes of basis stay on the grid, and go a line
// at a time (van der Hoeven and Schost 2013).
package grid

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
)

// Shape is the exponent vectors up to a degree in each variable and a total degree.
type Shape struct {
	degrees monomial.Mono
	total   int
	// within[v][d+1] counts the vectors for the variables from v on, up to the total degree d.
	within [][]int
}

// The largest shapes.
const (
	maxPoints = 1 << 24
	maxDegree = 1 << 15
)

// NewShape returns a shape, or nil if it is too large.
func NewShape(degrees []int64, total int64) *Shape {
	s, sum := &Shape{degrees: make(monomial.Mono, len(degrees)), within: make([][]int, len(degrees)+1)}, int64(0)
	for v, d := range degrees {
		d = min(d, total, maxDegree+1)
		s.degrees[v], sum = int32(d), sum+d
	}
	if total = min(total, sum); total > maxDegree {
		return nil
	}
	s.total = int(total)
	after := make([]int, total+2)
	for d := range s.total + 1 {
		after[d+1] = 1
	}
	s.within[len(degrees)] = after
	for v := len(degrees) - 1; v >= 0; v-- {
		if s.degrees[v] > 0 {
			counts := make([]int, total+2)
			for d := 1; d < len(counts); d++ {
				if counts[d] = counts[d-1] + after[d] - after[max(d-1-int(s.degrees[v]), 0)]; counts[d] > maxPoints {
					return nil
				}
			}
			after = counts
		}
		s.within[v] = after
	}
	return s
}

// Len returns the number of points.
func (s *Shape) Len() int { return s.within[0][s.total+1] }

// Steps estimates the operations for each point in finding the values of a polynomial of these
// degrees, or in finding the coefficients if they are nil.
func (s *Shape) Steps(degrees monomial.Mono) (steps int) {
	const perLine = 5
	variables := len(s.degrees.Support())
	for v, d := range s.degrees {
		if d == 0 {
			continue
		}
		line := min(int(d)/2, s.total/(variables+1))
		if degrees != nil {
			line = min(line, int(degrees[v]))
		}
		steps += perLine + 3*line/2
	}
	return steps
}

// Grid is the points of a shape, in lexicographic order.
type Grid struct {
	*Shape
	Exp     []int32  // the points' coordinates
	before  [][]int  // partial sums of within
	bundles []bundle // for one variable after another
}

// bundle lists the points of some parallel lines of one length, as type lines has them.
type bundle struct {
	points []uint32
	width  int
}

// Grid lays out the points.
func (s *Shape) Grid(check func()) *Grid {
	n := len(s.degrees)
	g := &Grid{Shape: s, Exp: make([]int32, 0, n*s.Len()), before: make([][]int, n)}
	vars := s.degrees.Support()
	for _, v := range vars {
		g.before[v] = make([]int, s.total+2)
		for d := range s.total + 1 {
			g.before[v][d+1] = g.before[v][d] + s.within[v+1][d+1]
		}
	}
	m := make(monomial.Mono, n)
	g.list(m, vars, s.total)
	for _, v := range vars {
		g.bundleLines(v, check)
	}
	return g
}

// bundleLines adds the lines along which variable v grows.
func (g *Grid) bundleLines(v int, check func()) {
	const size = 2048 // points, which stay in the fastest cache
	m := make(monomial.Mono, len(g.degrees))
	point := func(i int) monomial.Mono { return g.Exp[i*len(m):][:len(m)] }
	starts := make([][]int, g.degrees[v]+1) // by the line's last exponent
	for i := range g.Len() {
		if start := point(i); start[v] == 0 {
			last := min(int(g.degrees[v]), g.total-int(start.Degree()))
			starts[last] = append(starts[last], i)
		}
	}
	for last := 1; last < len(starts); last++ {
		for some := range slices.Chunk(starts[last], max(size/last, 1)) {
			check()
			b := bundle{make([]uint32, (last+1)*len(some)), len(some)}
			for j, i := range some {
				copy(m, point(i))
				for k := range last + 1 {
					m[v] = int32(k)
					b.points[k*b.width+j] = uint32(g.Index(m))
				}
			}
			g.bundles = append(g.bundles, b)
		}
	}
}

func (g *Grid) list(m monomial.Mono, vars []int, left int) {
	if len(vars) == 0 {
		g.Exp = append(g.Exp, m...)
		return
	}
	for e := range min(int(g.degrees[vars[0]]), left) + 1 {
		m[vars[0]] = int32(e)
		g.list(m, vars[1:], left-e)
	}
}

// Index returns the number of a point.
func (g *Grid) Index(m monomial.Mono) (index int) {
	left := g.total + 1
	for v, e := range m {
		if e > 0 {
			index += g.before[v][left] - g.before[v][left-int(e)]
			left -= int(e)
		}
	}
	return index
}
