package koszul

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// piece is the module in one degree.
type piece struct {
	monos    []monomial.Mono // the standard ones, by falling monomial
	places   map[string]uint32
	products [][]product // by monomial and variable, once they are needed
}

// product is the normal form of a monomial of the next degree.
type product struct {
	poly.Poly
	places   []uint32 // of its terms
	residues []uint64
}

func (c *Complex) piece(t *task.Task, degree int64) *piece {
	if p, ok := c.pieces[degree]; ok {
		return p
	}
	M, p := c.module, &piece{places: map[string]uint32{}}
	offer := func(m monomial.Mono) {
		if _, seen := p.places[m.Key()]; !seen && !m.In(c.leads[m[0]]) {
			p.places[m.Key()], p.monos = 0, append(p.monos, m)
		}
	}
	for i, d := range M.Degrees {
		if d == degree {
			offer(M.Ring.Unit(i))
		}
	}
	if degree > slices.Min(M.Degrees) {
		for _, m := range c.piece(t, degree-1).monos {
			t.Check()
			for v := range M.Variables() {
				offer(times(m, v))
			}
		}
	}
	slices.SortFunc(p.monos, func(a, b monomial.Mono) int { return M.Ring.Order.Compare(b, a) })
	for k, m := range p.monos {
		p.places[m.Key()] = uint32(k)
	}
	c.pieces[degree] = p
	return p
}

func times(m monomial.Mono, v int) monomial.Mono {
	m = slices.Clone(m)
	m[poly.Tags+v]++
	return m
}

// products returns the table of multiplication by the variables, from one degree to the next.
func (c *Complex) products(t *task.Task, degree int64) [][]product {
	r, n, from, to := c.module.Ring, c.module.Variables(), c.piece(t, degree), c.piece(t, degree+1)
	if from.products != nil {
		return from.products
	}
	var distinct []poly.Poly
	numbers := map[string]int{}
	for _, m := range from.monos {
		for v := range n {
			if x := times(m, v); numbers[x.Key()] == 0 {
				distinct = append(distinct, r.Monomial(x))
				numbers[x.Key()] = len(distinct)
			}
		}
	}
	forms := make([]product, len(distinct))
	for i, f := range c.reducer.Remainders(t, distinct) {
		forms[i].Poly = f
		for k := range f.Len() {
			forms[i].places = append(forms[i].places, to.places[r.Mono(f, k).Key()])
			if r.P == 0 {
				forms[i].residues = append(forms[i].residues, c.image.Residue(r.Coefficient(f, k)))
			}
		}
		if r.P > 0 {
			forms[i].residues = f.Mod
		}
	}
	table := make([][]product, len(from.monos))
	for k, m := range from.monos {
		for v := range n {
			table[k] = append(table[k], forms[numbers[times(m, v).Key()]-1])
		}
	}
	from.products = table
	return table
}
