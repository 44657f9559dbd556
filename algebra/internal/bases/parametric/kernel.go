package parametric

import (
	"errors"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// errUnlucky is the failure to find a lucky point, of which a small field may have none.
var errUnlucky = errors.New("no lucky point was found for the parameters")

const maxAttempts = 8

// multiplier is the linear map that takes f to the normal form of f times a power of a polynomial.
// With images, it first takes each unit vector to one of those.
type multiplier struct {
	*reducer // by a basis
	by       vector
	exp      int
	images   []vector
	known    map[string]vector
}

func (d *reducer) times(by vector, exp int) *multiplier {
	return &multiplier{reducer: d, by: by, exp: exp, known: map[string]vector{}}
}

// of returns the image of a monomial, by way of those of a chain of divisors, which is as long as the degree.
func (p *multiplier) of(t *task.Task, m monomial.Mono) vector {
	var chain []monomial.Mono
	f, ok := p.known[m.Key()]
	for ; !ok; f, ok = p.known[m.Key()] {
		t.Check()
		if below := p.divisor(m); below != nil {
			chain, m = append(chain, m), below
			continue
		}
		if f = (vector{{m, p.one()}}); p.images != nil {
			f = p.images[m[0]]
		}
		f = p.reduce(t, nil, f)
		for range p.exp {
			f = p.reduceProduct(t, f, p.by)
		}
		p.known[m.Key()] = f
	}
	for _, above := range slices.Backward(chain) {
		t.Check()
		f, m = p.reduce(t, above.Colon(m), f), above
		p.known[m.Key()] = f
	}
	return f
}

// divisor returns m over one of its variables, with a known image if it can be. It is nil if m has none.
func (p *multiplier) divisor(m monomial.Mono) (below monomial.Mono) {
	for v := p.vars.TagCount(); v < len(m); v++ {
		if m[v] > 0 {
			below = m.Colon(p.vars.Lead(p.vars.Var(v)))
			if _, near := p.known[below.Key()]; near {
				break
			}
		}
	}
	return below
}

// kernel returns the reduced basis of the ideal that all the maps take to 0, or nil if the witness is unlucky.
// It looks for elements with just the monomials of the witness's basis, but for those that are known to lie inside.
func (k *field) kernel(t *task.Task, vars *poly.Ring, witness *ideal.Ideal, inside []*element, maps ...*multiplier) *reducer {
	type place struct {
		part int
		mono string
	}
	columns := map[place]int{}
	row := func(m monomial.Mono) (entries []entry) {
		for i, p := range maps {
			for _, a := range p.of(t, m) {
				at := place{i, a.mono.Key()}
				if _, ok := columns[at]; !ok {
					columns[at] = len(columns)
				}
				entries = append(entries, entry{columns[at], a.number})
			}
		}
		return entries
	}
	e, basis := echelon{field: k}, &reducer{field: k, vars: vars}
	var taken []monomial.Mono
	seen := map[string]bool{}
	for _, image := range witness.In(t, vars.Modulo(witness.Ring.P)).Basis(exactly(t)) {
		if i := slices.IndexFunc(inside, func(g *element) bool { return g.lead().Equal(vars.Lead(image)) }); i >= 0 {
			basis.elements = append(basis.elements, inside[i])
			continue
		}
		for i := image.Len() - 1; i > 0; i-- {
			if m := vars.Mono(image, i); !seen[m.Key()] {
				if seen[m.Key()], taken = true, append(taken, m); !e.insert(t, row(m)) {
					return nil
				}
			}
		}
		combination, ok := e.solve(t, row(vars.Lead(image)))
		if !ok {
			return nil
		}
		f := vector{{vars.Lead(image), k.one()}}
		for _, c := range combination {
			f = append(f, term{taken[c.at], k.neg(c.number)})
		}
		basis.elements = append(basis.elements, &element{vector: f.sorted(vars), cost: f.size()})
	}
	basis.interreduce(t)
	return basis
}

// lucky returns what work finds at the first point where that is not nil.
func (k *field) lucky(t *task.Task, work func(*point) *reducer) *reducer {
	for attempt := range len(t.Primes) + maxAttempts {
		if basis := work(k.choosePoint(t, attempt)); basis != nil {
			return basis
		}
	}
	task.Fail(errUnlucky)
	return nil
}

// identity returns the map that takes f to its normal form.
func (d *reducer) identity() *multiplier { return d.times(nil, 0) }

// under returns the elements that keep their leading terms under another ordering.
func (d *reducer) under(vars *poly.Ring) (inside []*element) {
	for _, g := range d.elements {
		if h := (&element{g.sorted(vars), g.cost, g.sugar}); h.lead().Equal(g.lead()) {
			inside = append(inside, h)
		}
	}
	return inside
}
