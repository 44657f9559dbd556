package roots

import (
	"math"
	"math/bits"
	"math/cmplx"
	"slices"

	"diq/algebra/internal/factoring/zpoly"
	"diq/algebra/internal/task"
)

// Upper returns the roots of a squarefree f that are real or lie above the real line.
//
// Aberth's iteration moves a point towards each of the n roots. Some root is within n|f/f'| of any point, so if those
// discs are far apart, each holds just one. A root whose conjugate is near its disc too is that conjugate, and real.
func Upper(t *task.Task, f zpoly.Poly) []*Root {
	f, roots := withoutZero(f)
	if len(f) == 1 {
		return roots
	}
	s := newSwarm(f, secular(t, f, starts(f)))
	for s.round(t, s.members) {
		for active := s.members; len(active) > 0; s.round(t, active) {
			active = slices.DeleteFunc(slices.Clone(active), func(m *member) bool { return m.isolated })
		}
	}
	for _, m := range s.members {
		r := &Root{newton: m.newton, near: m.rad, reach: m.rad, disc: Ball{m.at.Re, m.at.Im, m.at.Exp, m.rad + 4}}
		if r.IsReal = realPoint(m.at.Im, m.at.Exp).size() <= m.rad+2; r.IsReal {
			r.at.Im = zero
		}
		if r.at.Im.Sign() >= 0 {
			roots = append(roots, r)
		}
	}
	return roots
}

// starts puts points on the circles that the upper hull of the coefficients' sizes suggests (Bini).
func starts(f zpoly.Poly) (points []Ball) {
	log := func(k int) float64 { return realPoint(f[k], 0).logBound() }
	slope := func(i, j int) float64 { return (log(i) - log(j)) / float64(j-i) }
	var hull []int
	for k, c := range f {
		if c.Sign() == 0 {
			continue
		}
		for n := len(hull); n > 1 && slope(hull[n-2], hull[n-1])+0.01 >= slope(hull[n-1], k); n-- {
			hull = hull[:n-1]
		}
		hull = append(hull, k)
	}
	for i, to := range hull[1:] {
		from := hull[i]
		exp, rest := math.Modf(slope(from, to))
		for k := range to - from {
			angle := 2*math.Pi*float64(k)/float64(to-from) + 2.4*float64(from) + 0.7
			points = append(points, fromFloat(cmplx.Rect(math.Exp2(rest), angle), int(exp)))
		}
	}
	return points
}

// swarm has a point for each root.
type swarm struct{ members []*member }

type member struct {
	newton
	plain    complex128 // the point, or NaN if it is out of range
	next     Ball
	rad      int // a root is within 2^rad
	isolated bool
}

func newSwarm(f zpoly.Poly, points []Ball) *swarm {
	s, slope := &swarm{}, Derivative(f)
	for _, z := range points {
		s.members = append(s.members, &member{newton: newton{f: f, slope: slope, at: z}, plain: z.plain()})
	}
	return s
}

// plain returns the centre, or NaN unless products of two such numbers stay in range.
func (b Ball) plain() complex128 {
	m, exp := b.float()
	if exp < -400 || exp > 400 {
		return cmplx.NaN()
	}
	return scaled(m, exp)
}

func scaled(m complex128, exp int) complex128 {
	return complex(math.Ldexp(real(m), exp), math.Ldexp(imag(m), exp))
}

func norm(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }

func inverse(z complex128) complex128 {
	by := 1 / norm(z)
	return complex(real(z)*by, -imag(z)*by)
}

// round moves those of some members that are not isolated, and reports whether there are any.
func (s *swarm) round(t *task.Task, some []*member) (moved bool) {
	if len(some)*len(s.members) < 400 {
		t = t.Serial()
	}
	t.Each(len(some), func(t *task.Task, i int) { s.examine(t, some[i]) })
	for _, m := range some {
		if !m.isolated {
			m.at, m.plain, moved = m.next, m.next.plain(), true
		}
	}
	return moved
}

// examine finds whether m is isolated, and else where it goes.
func (s *swarm) examine(t *task.Task, m *member) {
	sum, room := s.repulsion(m)
	length := bits.Len(uint(len(s.members)))
	step, ok := Ball{}, room != Exact
	if ok {
		step, ok = m.step(t, 40, room-2*length-48)
	}
	if m.isolated = false; !ok { // it is on another point, or on a root of f'
		m.next = m.at.minus(fromFloat(cmplx.Rect(1, 2*math.Pi*t.Rand().Float64()), max(room-4, m.at.Exp)))
		return
	}
	m.rad = max(step.size(), step.Rad) + 1 + length
	if m.isolated = m.rad+length+6 <= room; m.isolated {
		return
	}
	n, exp := step.float() // the move is 1/(1/step - sum)
	top := max(-exp, -room)
	move := inverse(scaled(inverse(n), -exp-top) - scaled(sum, -room-top))
	if cmplx.IsNaN(move) || cmplx.IsInf(move) {
		move = 1 + 1i
	}
	m.next = m.at.minus(fromFloat(move, -top))
	m.next = m.next.centre(min(room, m.next.size()) - 56)
}

// repulsion returns the sum of the 2^room/(z - w) over the other points w. Those and 0 are at least 2^room away.
func (s *swarm) repulsion(m *member) (sum complex128, room int) {
	var near []Ball
	least, apart := math.Inf(1), norm(m.plain)/(1<<48)
	room = max(m.at.size()-2, Exact)
	for _, other := range s.members {
		if d := m.plain - other.plain; norm(d) > apart {
			sum, least = sum+inverse(d), min(least, norm(d))
		} else if other != m {
			near = append(near, m.at.minus(other.at))
			room = max(min(room, near[len(near)-1].size()-2), Exact)
		}
	}
	if !math.IsInf(least, 1) {
		room = min(room, math.Ilogb(math.Sqrt(least))-1)
	}
	sum = scaled(sum, room)
	for _, d := range near {
		x, exp := d.float()
		sum += scaled(inverse(x), room-exp)
	}
	return sum, room
}
