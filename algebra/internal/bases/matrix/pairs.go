package matrix

import (
	"math"
	"slices"

	"diq/algebra/internal/bases/packed"
)

// Pairs is a growing basis with the critical pairs that Gebauer and Moeller's
// criteria leave.
//
// In a direct sum, the ring's last variables stand for the summands, and each term has exactly
// one of them. Only elements that lead in the same summand and unit vector form pairs.
type Pairs struct {
	store      *Store
	summands   int
	components []component
	open       []Source
}

// component lists the elements whose leading monomial no later one divides.
type component struct {
	polys []int32
	leads []packed.ID
}

// NewPairs returns an empty basis, in a direct sum of that many summands, or for 0 in none.
func NewPairs(s *Store, summands int) *Pairs {
	return &Pairs{store: s, summands: max(summands, 1)}
}

func (p *Pairs) componentOf(lead packed.ID) *component {
	r, at := p.store.Ring, 0
	for i := 1; i < p.summands; i++ {
		if p.store.Exponent(lead, r.N-i) > 0 {
			at = i
		}
	}
	if r.Tagged {
		at += p.summands * int(p.store.Exponent(lead, 0))
	}
	p.components = append(p.components, make([]component, max(0, at+1-len(p.components)))...)
	return &p.components[at]
}

// Assume adds an element whose pairs with those so far are known to reduce to 0.
func (p *Pairs) Assume(f int32) {
	c := p.componentOf(p.store.Lead(f))
	c.polys, c.leads = append(c.polys, f), append(c.leads, p.store.Lead(f))
}

// Insert adds an element whose leading monomial no earlier one divides. It
// returns the minimal generators of the earlier leading ideal's quotient by it.
func (p *Pairs) Insert(f int32) []packed.Colon {
	s, lead := p.store, p.store.Lead(f)
	p.open = slices.DeleteFunc(p.open, func(q Source) bool {
		return s.Divides(lead, q.lcm) && !s.IsLCM(q.lcm, lead, s.Lead(q.f)) && !s.IsLCM(q.lcm, lead, s.Lead(q.g))
	})
	c := p.componentOf(lead)
	colons := s.Colons(c.leads, lead)
	for _, q := range colons {
		if !q.Coprime {
			p.open = append(p.open, Pair(f, c.polys[q.Other], s.Mul(lead, q.Factor)))
		}
	}
	kept := 0
	for i, other := range c.leads {
		if !s.Divides(lead, other) {
			c.polys[kept], c.leads[kept] = c.polys[i], other
			kept++
		}
	}
	c.polys, c.leads = append(c.polys[:kept], f), append(c.leads[:kept], lead)
	return colons
}

// Basis returns the elements with minimal leading monomials.
func (p *Pairs) Basis() []int32 {
	var polys []int32
	for _, c := range p.components {
		polys = append(polys, c.polys...)
	}
	return polys
}

// All returns the open pairs.
func (p *Pairs) All() []Source { return p.open }

// Remove takes out the open pair at that place in All.
func (p *Pairs) Remove(i int) { p.open = slices.Delete(p.open, i, i+1) }

// Ends returns the two elements of a pair, and the lcm of their leading monomials.
func (q Source) Ends() (f, g int32, lcm packed.ID) { return q.f, q.g, q.lcm }

// LowestDegree returns that of the open pairs, or the largest integer if there are none.
func (p *Pairs) LowestDegree() int64 {
	lowest := int64(math.MaxInt64)
	for _, q := range p.open {
		lowest = min(lowest, p.store.Degree(q.lcm))
	}
	return lowest
}

// Take removes the pairs of a degree and returns them, by rising lcm.
func (p *Pairs) Take(degree int64) []Source {
	var taken []Source
	p.open = slices.DeleteFunc(p.open, func(q Source) bool {
		if p.store.Degree(q.lcm) != degree {
			return false
		}
		taken = append(taken, q)
		return true
	})
	slices.SortStableFunc(taken, func(a, b Source) int { return p.store.Compare(a.lcm, b.lcm) })
	return taken
}
