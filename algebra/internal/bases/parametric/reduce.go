package parametric

import (
	"cmp"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// element is a monic polynomial of an ideal.
type element struct {
	vector
	cost  int // its size
	sugar int64
}

func (g *element) lead() monomial.Mono { return g.vector[0].mono }

// reducer divides by some elements.
type reducer struct {
	*field
	vars     *poly.Ring
	elements []*element
}

// newElement returns the nonzero f over its leading coefficient.
func (k *field) newElement(t *task.Task, f vector, sugar int64) *element {
	g := append(vector{{f[0].mono, k.one()}}, f[1:]...)
	if len(f) > 1 || k.derives {
		inverse := k.inverse(t, f[0].number)
		spread(t, len(f)-1, f.size(), func(t *task.Task, i int) { g[i+1].number = k.mul(t, f[i+1].number, inverse) })
	}
	return &element{g, g.size(), sugar}
}

// divisor returns the cheapest element that reduces m, or nil.
func (d *reducer) divisor(m monomial.Mono) (best *element) {
	for _, g := range d.elements {
		if (best == nil || g.cost < best.cost) && g.lead().Divides(m) {
			best = g
		}
	}
	return best
}

// column is a coefficient that is not yet worked out.
type column struct {
	mono     monomial.Mono
	products []product
}

// dividend is a sum of multiples of polynomials. Each coefficient is a single dot product, which waits
// until all of its summands are known. So nothing is rescaled, and it is brought to lowest terms once.
type dividend struct {
	*reducer
	pending []*column // by rising monomial
}

// add adds c*shift*f.
func (s *dividend) add(c number, shift monomial.Mono, f vector) {
	end := len(s.pending)
	for _, a := range f {
		m := a.mono
		if shift != nil {
			m = m.Times(shift)
			poly.CheckDegree(m.Degree())
		}
		at, found := slices.BinarySearchFunc(s.pending[:end], m, func(c *column, m monomial.Mono) int { return s.vars.Order.Compare(c.mono, m) })
		if end = at; !found {
			s.pending = slices.Insert(s.pending, at, &column{mono: m})
		}
		s.pending[at].products = append(s.pending[at].products, product{c, a.number})
	}
}

// remainder returns what is left of the sum when no term is reducible.
func (s *dividend) remainder(t *task.Task) vector {
	var free []*column
	e, size := s.newExpansions(), 0
	for len(s.pending) > 0 {
		t.Check()
		c := s.pending[len(s.pending)-1]
		s.pending = s.pending[:len(s.pending)-1]
		if g := s.divisor(c.mono); g == nil {
			free, size = append(free, c), size+c.products[0].a.size()+c.products[len(c.products)-1].a.size()+len(c.products)
		} else if len(g.vector) > 1 {
			if a := e.dot(t, c.products); !a.IsZero() {
				s.add(s.neg(a), c.mono.Colon(g.lead()), g.vector[1:])
			}
		}
	}
	rest := make(vector, len(free))
	spread(t, len(free), size, func(t *task.Task, i int) { rest[i] = term{free[i].mono, e.dot(t, free[i].products)} })
	return slices.DeleteFunc(rest, term.IsZero)
}

// reduce returns the remainder of shift*f. The shift may be nil for 1.
func (d *reducer) reduce(t *task.Task, shift monomial.Mono, f vector) vector {
	s := dividend{reducer: d}
	s.add(d.one(), shift, f)
	return s.remainder(t)
}

// reduceProduct returns the remainder of f*g.
func (d *reducer) reduceProduct(t *task.Task, f, g vector) vector {
	s := dividend{reducer: d}
	for _, a := range f {
		t.Check()
		s.add(a.number, a.mono, g)
	}
	return s.remainder(t)
}

func (d *reducer) reducesTail(g *element) bool {
	return slices.ContainsFunc(g.vector[1:], func(a term) bool { return d.divisor(a.mono) != nil })
}

// reduceTail returns g with its other terms reduced.
func (d *reducer) reduceTail(t *task.Task, g *element) *element {
	if !d.reducesTail(g) {
		return g
	}
	f := append(g.vector[:1:1], d.reduce(t, nil, g.vector[1:])...)
	return &element{f, f.size(), g.sugar}
}

// interreduce leaves the reduced basis, by rising leading monomial, of elements that are a basis.
func (d *reducer) interreduce(t *task.Task) {
	all := d.elements
	slices.SortStableFunc(all, func(f, g *element) int {
		return cmp.Or(d.vars.Order.Compare(f.lead(), g.lead()), f.cost-g.cost)
	})
	var minimal []*element
	for i, g := range all {
		if !slices.ContainsFunc(minimal, func(h *element) bool { return h.lead().Divides(g.lead()) }) {
			all[i] = d.reduceTail(t, g)
			minimal = append(minimal, all[i])
		}
	}
	d.elements = minimal
}

// copyTo returns the reducer over another field, and leaves its own as it is.
func (d *reducer) copyTo(t *task.Task, k *field) *reducer {
	c, images := &reducer{field: k, vars: d.vars}, map[*atom]powers{}
	for _, g := range d.elements {
		h := &element{slices.Clone(g.vector), g.cost, g.sugar}
		for i, a := range g.vector {
			h.vector[i].powers = nil
			for _, p := range a.powers.current() {
				if images[p.atom] == nil {
					_, images[p.atom] = k.absorb(t, p.Poly)
				}
				h.vector[i].powers = h.vector[i].powers.timesPower(images[p.atom], p.exp)
			}
		}
		c.elements = append(c.elements, h)
	}
	return c
}

func (d *reducer) leads() (leads []monomial.Mono) {
	for _, g := range d.elements {
		leads = append(leads, g.lead())
	}
	return leads
}

func (d *reducer) vectors() (fs []vector) {
	for _, g := range d.elements {
		fs = append(fs, g.vector)
	}
	return fs
}
