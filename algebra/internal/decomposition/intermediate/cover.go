package intermediate

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/task"
)

// piece is a radical ideal whose primes agree on which of the sets chosen so far
// are maximal independent sets for them.
type piece struct {
	ideal  *ideal.Ideal
	prime  bool // known to be prime
	origin int  // the ideal it was split from
	sets   []int
}

// cover is a choice of sets of variables such that each prime of some ideals has
// one as a maximal independent set, and none can be dropped.
//
// The choice depends only on the union of the ideals' varieties, dimension by
// dimension, and not on how it is divided among them: the sets that show in the
// leading ideal of an intersection are those that show for one of its parts. So it
// is the same over Q and modulo each lucky prime, however the primes split there.
type cover struct {
	sets       [][]int // nil where a set was dropped, and never nil otherwise
	pieces     []piece
	parameters int // that many last variables are in each set
}

func newCover(t *task.Task, ideals []*ideal.Ideal, prime bool, parameters int) *cover {
	c := &cover{parameters: parameters}
	for i, I := range ideals {
		c.pieces = append(c.pieces, piece{ideal: I, prime: prime, origin: i})
	}
	for {
		set, ok := c.nextSet(t)
		if !ok {
			break
		}
		c.choose(t, set)
	}
	for k := range c.sets {
		if !slices.ContainsFunc(c.pieces, func(p piece) bool { return slices.Equal(p.sets, []int{k}) }) {
			c.drop(k)
		}
	}
	return c
}

// nextSet returns the largest set that shows for a piece not yet covered, and among those the latest.
func (c *cover) nextSet(t *task.Task) (best []int, ok bool) {
	for _, p := range c.pieces {
		if p.sets != nil {
			continue
		}
		for _, set := range c.shown(t, p.ideal) {
			if !ok || len(set) > len(best) || len(set) == len(best) && slices.Compare(set, best) > 0 {
				best, ok = append([]int{}, set...), true
			}
		}
	}
	return best, ok
}

// shown returns the largest independent sets that I's leading ideal over the parameters shows.
func (c *cover) shown(t *task.Task, I *ideal.Ideal) [][]int {
	r, n := I.Ring, I.Ring.N-c.parameters
	if c.parameters == 0 {
		return monomial.AllIndependent(t, n, I.Leads(t), false)
	}
	leads := I.In(t, r.WithOrder(slices.Concat(monomial.DegRevLex(0, n), monomial.DegRevLex(n, r.N)))).Leads(t)
	for i, m := range leads {
		leads[i] = m[:n]
	}
	sets := monomial.AllIndependent(t, n, monomial.Minimal(t, leads), false)
	for i, set := range sets {
		sets[i] = slices.Concat(set, r.Complement(nil)[n:])
	}
	return sets
}

// choose adds a set, and splits each piece by whether its primes have it.
func (c *cover) choose(t *task.Task, set []int) {
	halves := make([][]piece, len(c.pieces))
	t.Each(len(c.pieces), func(t *task.Task, i int) {
		p := c.pieces[i]
		having := p
		having.ideal, having.sets = p.having(t, set), append(slices.Clone(p.sets), len(c.sets))
		switch {
		case having.ideal.IsUnit(t):
			halves[i] = []piece{p}
		case having.ideal.Equal(t, p.ideal):
			halves[i] = []piece{having}
		default:
			p.ideal = p.ideal.Saturate(t, having.ideal)
			halves[i] = []piece{having, p}
		}
	})
	c.sets, c.pieces = append(c.sets, set), slices.Concat(halves...)
}

// having returns the intersection of the primes of p for which set is a maximal
// independent set. A piece of larger dimension is already known to be unmixed.
func (p piece) having(t *task.Task, set []int) *ideal.Ideal {
	I, r := p.ideal, p.ideal.Ring
	bound := r.Complement(set)
	within := func(m monomial.Mono) bool { return !slices.ContainsFunc(bound, func(v int) bool { return m[v] > 0 }) }
	if I.Dim(t) != len(set) {
		return ideal.Unit(t, r)
	}
	basis := numberfield.Strip(r, I.Basis(t))
	for _, f := range basis {
		if within(r.Degrees(f)) {
			return ideal.Unit(t, r)
		}
	}
	switch {
	case !p.prime:
		return funcfield.Over(t, I, set).Contraction
	case slices.ContainsFunc(r.Leads(basis), within) && !I.Eliminate(t, bound).IsZero():
		return ideal.Unit(t, r)
	}
	return I
}

func (c *cover) drop(k int) {
	c.sets[k] = nil
	for i := range c.pieces {
		c.pieces[i].sets = slices.DeleteFunc(c.pieces[i].sets, func(j int) bool { return j == k })
	}
}

// members returns the pieces that have set k.
func (c *cover) members(k int) []*ideal.Ideal {
	var ideals []*ideal.Ideal
	for _, p := range c.pieces {
		if slices.Contains(p.sets, k) {
			ideals = append(ideals, p.ideal)
		}
	}
	return ideals
}

// kept returns the numbers of the sets that were not dropped.
func (c *cover) kept() []int {
	var numbers []int
	for k, set := range c.sets {
		if set != nil {
			numbers = append(numbers, k)
		}
	}
	return numbers
}
