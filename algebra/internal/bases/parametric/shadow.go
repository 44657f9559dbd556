package parametric

import (
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/factoring/gf"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// light is a random point over a finite field, with no coordinate 0.
type light struct {
	ring   *poly.Ring
	finite *gf.Field
	point  []uint64
	powers [][]uint64 // the first few of each coordinate
}

func newLight(t *task.Task, r *poly.Ring) light {
	p := r.P
	if p == 0 {
		p = rns.RandomPrime(t.Rand())
	}
	finite := upoly.Over(t, p, 1<<12).F
	return lightAt(r, finite, finite.Units(t.Rand(), r.N))
}

func lightAt(r *poly.Ring, finite *gf.Field, point []uint64) light {
	l := light{ring: r, finite: finite, point: point}
	for _, x := range point {
		powers := append(make([]uint64, 0, 64), 1)
		for len(powers) < cap(powers) {
			powers = append(powers, finite.Mul(powers[len(powers)-1], x))
		}
		l.powers = append(l.powers, powers)
	}
	return l
}

// termValues returns those of f's terms at the point, less f's denominator.
func (l *light) termValues(f poly.Poly) []uint64 {
	values, prime := make([]uint64, f.Len()), zp.New(l.finite.P)
	copy(values, f.Mod)
	for i, c := range f.Num {
		values[i] = prime.FromBig(c)
	}
	for i, x := range values {
		for v, e := range l.ring.Mono(f, i) {
			switch powers := l.powers[v]; {
			case int(e) >= len(powers):
				x = l.finite.Mul(x, l.finite.Pow(l.point[v], uint64(e)))
			case e > 0:
				x = l.finite.Mul(x, powers[e])
			}
		}
		values[i] = x
	}
	return values
}

// shadow is a polynomial with its images on the lines through the point that follow an axis.
// They spare nearly all gcds. Each is made when it is first asked for.
type shadow struct {
	poly.Poly
	light  *light
	values []uint64
	images []image // by parameter
}

type image struct {
	upoly.Poly
	made, usable bool
	faithful     bool // it has the polynomial's degree
}

func (l *light) cast(f poly.Poly) *shadow { return &shadow{Poly: f, light: l} }

func (s *shadow) in(v int) image {
	const longest = 20_000 // the gcd of longer images would take longer than a sparse one
	r, finite := s.light.ring, s.light.finite
	if s.images == nil {
		s.values, s.images = s.light.termValues(s.Poly), make([]image, r.N)
	}
	if s.images[v].made {
		return s.images[v]
	}
	degree := int32(0)
	for i := range s.Len() {
		degree = max(degree, r.Mono(s.Poly, i)[v])
	}
	if s.images[v].made = true; degree < longest {
		sums := make([]uint64, degree+1)
		for i, x := range s.values {
			e := r.Mono(s.Poly, i)[v]
			sums[e] = finite.Add(sums[e], x)
		}
		s.images[v] = image{upoly.Trim(sums), true, true, sums[degree] != 0}
	}
	return s.images[v]
}

// overlap is what shadows say about the gcd of a polynomial and an atom.
type overlap int

const (
	none  overlap = iota // it is certainly 1
	some                 // it is not the atom
	whole                // it may be the atom
)

// overlap rests on this: a divisor of the atom keeps its degree on each line where the atom does.
func (s *shadow) overlap(t *task.Task, a *atom) overlap {
	if s.light.ring.IsConstant(s.Poly) {
		return none
	}
	lines, coprime, divisible := upoly.Ring{T: t, F: s.light.finite}, true, true
	for _, v := range a.tests {
		f, g := s.in(v), a.shadow.in(v)
		if !f.usable || !g.faithful {
			coprime = false
			continue
		}
		degree := lines.GCD(f.Poly, g.Poly).Degree()
		coprime, divisible = coprime && degree == 0, divisible && degree == g.Degree()
	}
	switch {
	case coprime:
		return none
	case divisible:
		return whole
	}
	return some
}
