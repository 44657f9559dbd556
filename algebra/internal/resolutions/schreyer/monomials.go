package schreyer

import (
	"cmp"
	"slices"
	"sync"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/packed"
	"diq/algebra/internal/resolutions/graded"
)

// monomials is the table that all threads share.
type monomials struct {
	lock    sync.Mutex
	table   *packed.Table
	list    []mono // by ID; it only grows
	order   monomial.Order
	weights []int64
	grades  graded.Grades
}

type mono struct {
	monomial.Mono
	grade
	mask   uint64
	simple bool // its mask says what it divides
}

func newMonomials(M *graded.Module, grades graded.Grades) *monomials {
	order := monomial.DegRevLex(0, M.Variables())
	s := &monomials{table: packed.NewTable(M.Variables(), order), order: order, weights: M.Weights, grades: grades}
	s.listed(packed.One)
	return s
}

// bySibling orders by rising degree and then by falling monomial. The frame of a stable ideal is then minimal.
func (s *monomials) bySibling(a, b monomial.Mono) int {
	return cmp.Or(cmp.Compare(a.Degree(), b.Degree()), s.order.Compare(b, a))
}

func (s *monomials) insert(m monomial.Mono) packed.ID {
	s.lock.Lock()
	defer s.lock.Unlock()
	return s.listed(s.table.Insert(m))
}

// colons returns the minimal generators of (others):m, in the order of siblings.
func (s *monomials) colons(others []packed.ID, m packed.ID) (ids []packed.ID) {
	s.lock.Lock()
	defer s.lock.Unlock()
	for _, c := range s.table.Colons(others, m) {
		ids = append(ids, s.listed(c.Factor))
	}
	slices.SortFunc(ids, func(a, b packed.ID) int { // bySibling, on packed monomials
		return cmp.Or(cmp.Compare(s.table.Degree(a), s.table.Degree(b)), s.table.Compare(b, a))
	})
	return ids
}

func (s *monomials) listed(id packed.ID) packed.ID {
	for int(id) >= len(s.list) {
		m := s.table.Mono(packed.ID(len(s.list)))
		simple := len(m) <= 64 && int64(len(m.Support())) == m.Degree()
		s.list = append(s.list, mono{m, grade{m.Weight(s.weights), s.grades.Of(m)}, m.Mask(), simple})
	}
	return id
}

// calculator is one thread's view of the monomials. It remembers results, and so seldom takes the lock.
type calculator struct {
	shared              *monomials
	list                []mono
	products, quotients index
}

func (c *calculator) mul(a, b packed.ID) packed.ID {
	if id := c.products.get(a, b); id != 0 {
		return id - 1
	}
	return c.compute(&c.products, (*packed.Table).Mul, a, b)
}

func (c *calculator) div(a, b packed.ID) packed.ID {
	if id := c.quotients.get(a, b); id != 0 {
		return id - 1
	}
	return c.compute(&c.quotients, (*packed.Table).Div, a, b)
}

func (c *calculator) compute(memo *index, op func(*packed.Table, packed.ID, packed.ID) packed.ID, a, b packed.ID) packed.ID {
	c.shared.lock.Lock()
	defer c.shared.lock.Unlock()
	id := c.shared.listed(op(c.shared.table, a, b))
	if c.list = c.shared.list; memo.count > 1<<19 {
		memo.reset()
	}
	memo.set(a, b, id+1)
	return id
}

// divisor returns the place of the first of leads that divides m, or -1.
func (c *calculator) divisor(leads []packed.ID, m packed.ID) int {
	x := &c.list[m]
	for k, lead := range leads {
		if d := &c.list[lead]; d.mask&^x.mask == 0 && (d.simple || d.Divides(x.Mono)) {
			return k
		}
	}
	return -1
}

// refresh takes in the monomials that other threads have added.
func (c *calculator) refresh() {
	c.shared.lock.Lock()
	defer c.shared.lock.Unlock()
	c.list = c.shared.list
}
