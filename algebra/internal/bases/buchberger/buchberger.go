// Package buchberger is the textbook's algorithm, over Q or F_p. It serves the
// direct route and small inputs, and shares no algorithm with F4, so that each
// can be tested against the other.
package buchberger

import (
	"cmp"
	"math"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Unlimited is the budget that never runs out.
const Unlimited = math.MaxInt64

type element struct {
	poly.Poly
	lead  monomial.Mono
	sugar int64
	cost  int64 // of subtracting a multiple
	heir  int   // if not 0, a later element whose lead divides this one's, and that takes its new pairs
}

type pair struct {
	i, j  int
	lcm   monomial.Mono
	sugar int64
}

type run struct {
	t      *task.Task
	ring   *poly.Ring
	basis  []element
	pairs  []pair
	budget int64
	told   []poly.Poly // the elements as steps report them, before they are normalized
}

// Basis returns the reduced Groebner basis of gens, normalized and by rising
// leading monomial. It gives up once it has worked on about budget terms.
func Basis(t *task.Task, r *poly.Ring, gens []poly.Poly, budget int64) (basis []poly.Poly, done bool) {
	b := &run{t: t, ring: r, budget: budget}
	b.tellStart(gens)
	for _, f := range poly.Nonzero(gens) {
		if b.budget -= int64(len(b.basis) + len(b.pairs)/8); b.budget < 0 {
			return nil, false
		}
		b.insert(f, r.Degree(f))
	}
	for len(b.pairs) > 0 && b.budget >= 0 {
		b.treat(b.nextPair())
	}
	basis = b.reduced()
	return basis, b.budget >= 0
}

// Remainders returns the normal forms of fs by a Groebner basis.
func Remainders(t *task.Task, r *poly.Ring, basis, fs []poly.Poly) []poly.Poly {
	b := &run{t: t, ring: r, budget: Unlimited, basis: make([]element, len(basis))}
	for i, g := range basis {
		b.basis[i].Poly, b.basis[i].lead = g, r.Lead(g)
	}
	return poly.Each(fs, b.remainder)
}

// SPolynomial returns the difference of the monic multiples of f and g that meet at their lcm.
func SPolynomial(r *poly.Ring, f, g poly.Poly) poly.Poly {
	a, b := r.Lead(f), r.Lead(g)
	return r.Sub(r.Shift(r.Monic(f), b.Colon(a)), r.Shift(r.Monic(g), a.Colon(b)))
}

func (b *run) nextPair() pair {
	best := 0
	for k, p := range b.pairs {
		if q := b.pairs[best]; p.sugar < q.sugar || p.sugar == q.sugar && b.ring.Order.Compare(p.lcm, q.lcm) < 0 {
			best = k
		}
	}
	p := b.pairs[best]
	b.pairs = slices.Delete(b.pairs, best, best+1)
	return p
}

func (b *run) treat(p pair) {
	r := b.ring
	s := SPolynomial(r, b.basis[p.i].Poly, b.basis[p.j].Poly)
	b.budget -= b.basis[p.i].cost + b.basis[p.j].cost
	rest := b.remainder(s)
	if b.budget < 0 {
		return
	}
	b.tellTreated(p, s, rest)
	if !rest.IsZero() {
		b.insert(rest, p.sugar)
	}
}

// insert adds f and its pairs, less those that Gebauer and Moeller's form of
// the product and chain criteria spares.
func (b *run) insert(f poly.Poly, sugar int64) {
	b.t.Check()
	lead, n := b.ring.Lead(f), len(b.basis)
	b.pairs = slices.DeleteFunc(b.pairs, func(p pair) bool {
		chain := lead.Divides(p.lcm) && !lead.LCM(b.basis[p.i].lead).Equal(p.lcm) && !lead.LCM(b.basis[p.j].lead).Equal(p.lcm)
		if chain {
			b.tellChain(p, n)
		}
		return chain
	})
	var fresh, covering []pair
	for i, g := range b.basis {
		if g.heir != 0 && !b.t.Steps || !b.ring.Meet(lead, g.lead) {
			continue
		}
		lcm := lead.LCM(g.lead)
		p := pair{i, n, lcm, lcm.Degree() + max(sugar-lead.Degree(), g.sugar-g.lead.Degree())}
		switch coprime := lead.Coprime(g.lead); {
		case coprime:
			b.tellProduct(p)
			if g.heir == 0 {
				covering = append(covering, p)
			}
		case g.heir != 0:
			b.tellChain(p, g.heir)
		default:
			fresh = append(fresh, p)
		}
		if g.heir == 0 && lead.Divides(g.lead) {
			b.basis[i].heir = n
		}
	}
	slices.SortStableFunc(fresh, func(p, q pair) int { return cmp.Compare(p.lcm.Degree(), q.lcm.Degree()) })
	for _, p := range fresh {
		b.t.Check()
		if k := slices.IndexFunc(covering, func(q pair) bool { return q.lcm.Divides(p.lcm) }); k >= 0 {
			b.tellChain(p, covering[k].i)
		} else {
			b.pairs, covering = append(b.pairs, p), append(covering, p)
		}
	}
	if b.t.Steps {
		b.told = append(b.told, f)
	}
	f = b.ring.Normalize(f)
	b.budget -= int64(n)
	b.basis = append(b.basis, element{Poly: f, lead: lead, sugar: sugar, cost: 8 + int64(f.Len())*int64(1+f.Bits()/64)})
}

func (b *run) remainder(f poly.Poly) poly.Poly {
	var terms []poly.Poly
	for sum := b.ring.NewBucket(f); b.budget >= 0; {
		b.t.Check()
		term := sum.Pop()
		if term.IsZero() {
			break
		}
		if g := b.divisor(b.ring.Lead(term)); g != nil {
			sum.Cancel(term, g.Poly)
			b.budget -= g.cost * int64(1+term.Bits()/256)
		} else {
			terms = append(terms, term)
			b.budget--
		}
	}
	return b.ring.Sum(b.t, terms)
}

// divisor returns the cheapest element that reduces m, or nil.
func (b *run) divisor(m monomial.Mono) *element {
	var best *element
	for i := range b.basis {
		if g := &b.basis[i]; (best == nil || g.cost < best.cost) && g.lead.Divides(m) {
			best = g
		}
	}
	return best
}

// reduced goes up the leading monomials, so that each tail meets only finished elements.
func (b *run) reduced() []poly.Poly {
	r, all := b.ring, b.basis
	slices.SortStableFunc(all, func(f, g element) int { return r.Order.Compare(f.lead, g.lead) })
	b.basis = nil
	var basis []poly.Poly
	for _, g := range all {
		if b.budget >= 0 && b.divisor(g.lead) == nil {
			g.Poly = r.Normalize(b.remainder(g.Poly))
			b.basis, basis = append(b.basis, g), append(basis, g.Poly)
		}
	}
	return basis
}
