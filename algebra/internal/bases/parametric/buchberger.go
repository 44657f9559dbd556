package parametric

import (
	"cmp"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// run is Buchberger's algorithm. Its elements are numbered as the store's polynomials.
type run struct {
	*reducer
	store   *matrix.Store
	pairs   *matrix.Pairs
	waiting []vector         // generators
	clean   map[*element]int // how many of the first elements are known not to reduce its tail

	guide   *point // nil if each pair is to be reduced
	modular *poly.Ring
	images  []poly.Poly
	goal    []monomial.Mono // the guide's leading monomials that are still missing
}

func (k *field) newRun(vars *poly.Ring, gens []vector) *run {
	store := matrix.NewStore(vars)
	return &run{reducer: &reducer{field: k, vars: vars}, store: store, pairs: matrix.NewPairs(store, 0), waiting: slices.Clone(gens), clean: map[*element]int{}}
}

// choice is a generator or a pair.
type choice struct {
	sugar int64
	lead  monomial.Mono
	cost  int
	at    int
	pair  bool
}

// before prefers the lower monomial, and then shorter coefficients. Unless the ordering goes by degree, sugar comes first.
func (b *run) before(x, y choice) bool {
	if b.vars.Order.Grading(b.vars.N) == nil && x.sugar != y.sugar {
		return x.sugar < y.sugar
	}
	return cmp.Or(b.vars.Order.Compare(x.lead, y.lead), x.cost-y.cost) < 0
}

func (b *run) next() (best choice) {
	consider := func(c choice) {
		if best.lead == nil || b.before(c, best) {
			best = c
		}
	}
	for i, f := range b.waiting {
		consider(choice{f.degree(), f[0].mono, f.size(), i, false})
	}
	for i, p := range b.pairs.All() {
		x, y, id := p.Ends()
		f, g, lcm := b.elements[x], b.elements[y], b.store.Mono(id)
		consider(choice{lcm.Degree() + max(f.sugar-f.lead().Degree(), g.sugar-g.lead().Degree()), lcm, f.cost + g.cost, i, true})
	}
	return best
}

// take removes a choice and returns its polynomial, which is 0 if the guide's reduces to 0.
func (b *run) take(t *task.Task, c choice) *dividend {
	s := &dividend{reducer: b.reducer}
	if !c.pair {
		f := b.waiting[c.at]
		b.waiting = slices.Delete(b.waiting, c.at, c.at+1)
		if b.guide != nil {
			if image, _ := b.guide.image(f); b.vanishes(t, image) {
				return s
			}
		}
		s.add(b.one(), nil, f)
		return s
	}
	x, y, _ := b.pairs.All()[c.at].Ends()
	if b.pairs.Remove(c.at); b.guide == nil || !b.vanishes(t, buchberger.SPolynomial(b.modular, b.images[x], b.images[y])) {
		f, g := b.elements[x], b.elements[y]
		s.add(b.one(), c.lead.Colon(f.lead()), f.vector[1:])
		s.add(b.neg(b.one()), c.lead.Colon(g.lead()), g.vector[1:])
	}
	return s
}

func (b *run) vanishes(t *task.Task, image poly.Poly) bool {
	return buchberger.Remainders(t, b.modular, b.images, []poly.Poly{image})[0].IsZero()
}

// insert takes in an element, and reports whether the guide can follow, which it cannot past a pole.
func (b *run) insert(t *task.Task, g *element) bool {
	b.elements = append(b.elements, g)
	b.pairs.Insert(b.store.Import(t, []poly.Poly{b.vars.Monomial(g.lead())})[0].Poly)
	if b.guide == nil {
		return true
	}
	image, ok := b.guide.image(g.vector)
	if !ok {
		return false
	}
	b.images, b.goal = append(b.images, image), slices.DeleteFunc(b.goal, g.lead().Divides)
	return true
}

// tidy reduces the tails, and keeps what is no longer for it.
func (b *run) tidy(t *task.Task) {
	live := b.pairs.Basis()
	slices.SortFunc(live, func(i, j int32) int { return b.vars.Order.Compare(b.elements[i].lead(), b.elements[j].lead()) })
	for _, i := range live {
		g := b.elements[i]
		if newer := (reducer{elements: b.elements[b.clean[g]:]}); !newer.reducesTail(g) {
			b.clean[g] = len(b.elements)
			continue
		}
		if h := b.reduceTail(t, g); h != g && h.cost <= g.cost {
			if b.elements[i] = h; b.guide != nil {
				b.images[i], _ = b.guide.image(h.vector) // division by elements with no pole brings none
			}
		}
	}
}

// mustCollapse reports whether the ideal is sure to hold 1, which spares the steps where the numbers grow most.
// Modulo elements with no pole and a finite staircase, the polynomials over V are a finite module.
// So the ideal holds 1 if its image does (Nakayama).
func (b *run) mustCollapse() bool {
	return b.guide != nil && !b.derives && len(b.goal) == 1 && b.goal[0].Degree() == 0 && monomial.Finite(b.vars.N, b.leads())
}

// complete leaves the reduced basis. With a guide it may miss some elements.
func (b *run) complete(t *task.Task) {
	sugar := int64(0)
	for c := b.next(); c.lead != nil && (b.guide == nil || len(b.goal) > 0); c = b.next() {
		t.Check()
		s := b.take(t, c)
		if len(s.pending) == 0 {
			continue
		}
		if c.sugar > sugar {
			b.tidy(t)
		}
		sugar = c.sugar
		f := s.remainder(t)
		if len(f) == 0 {
			continue
		}
		if !b.insert(t, b.newElement(t, f, max(sugar, f.degree()))) {
			break
		}
		if f[0].mono.Degree() == 0 || b.mustCollapse() {
			b.elements = []*element{b.newElement(t, vector{{make(monomial.Mono, b.vars.N), b.one()}}, 0)}
			return
		}
	}
	b.interreduce(t)
}

// basis returns the reduced basis of nonzero generators, guided by their images at a point.
func (k *field) basis(t *task.Task, vars *poly.Ring, gens []vector, at *point) *reducer {
	b := k.newRun(vars, gens)
	if I := at.ideal(vars, gens); I != nil {
		guided, leads := k.newRun(vars, gens), I.Leads(exactly(t))
		guided.guide, guided.modular, guided.goal = at, I.Ring, slices.Clone(leads)
		guided.complete(t)
		if slices.EqualFunc(guided.leads(), leads, monomial.Mono.Equal) && (regular(exactly(t), I) || t.Probabilistic && at.P > 1<<20) {
			return guided.reducer
		}
		for _, g := range guided.elements {
			b.insert(t, g)
		}
	}
	b.complete(t)
	return b.reducer
}
