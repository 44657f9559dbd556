// Package small is Buchberger's algorithm for inputs that are done before a matrix would be set up, and
// for binomials, which never fill one. A monomial is four words and most coefficients are one, so a run
// allocates little more than its result. It computes over the ring's own field, and so is its own proof.
//
// Sparse serves large ideals in many variables. It shares the run, with its monomials, elements and pairs, and
// only reduces in another way: all pairs of a sugar at once, in arrays of words. Its files start with "sparse".
//
// Each operation is an attempt: it gives up when its budget is spent or a monomial does not fit.
// Bases come and go reduced, normalized and by rising leading monomial.
package small

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Attempt is some operations in a ring with a global ordering, which share a budget.
// Once it has Failed, their results mean nothing.
type Attempt struct {
	t      *task.Task
	ring   *poly.Ring
	budget int64
}

// New returns an attempt that may take about that many steps of 3 ns.
func New(t *task.Task, r *poly.Ring, budget int64) *Attempt { return &Attempt{t, r, budget} }

// Failed reports whether the attempt has given up.
func (a *Attempt) Failed() bool { return a.budget < 0 }

// Fits reports whether there was room for all monomials.
func (a *Attempt) Fits() bool { return a.budget > unfit }

// Basis returns that of some generators.
func (a *Attempt) Basis(gens []poly.Poly) []poly.Poly {
	return a.basis(a.ring, gens, func(monomial.Mono) bool { return true })
}

func (a *Attempt) basis(r *poly.Ring, gens []poly.Poly, wanted func(lead monomial.Mono) bool) (basis []poly.Poly) {
	a.run(r, 0, func(b *run) {
		b.offerAll(gens)
		b.complete()
		basis = b.reduced(func(lead *mono) bool {
			b.unpack(b.exponent, lead)
			return wanted(b.exponent)
		})
	})
	return basis
}

// Eliminate returns the part of an ideal that is free of the given variables.
func (a *Attempt) Eliminate(gens []poly.Poly, vars []int) []poly.Poly {
	r, w := a.ring, monomial.Marks(a.ring.N, vars)
	s := r.WithOrder(append(monomial.Order{monomial.Weighted(0, w)}, r.Order...))
	return a.basis(s, s.ConvertAll(a.t, r, gens), func(lead monomial.Mono) bool { return lead.Weight(w) == 0 })
}

// Remainders returns the normal forms of fs by a basis. It packs only the elements that it uses.
func (a *Attempt) Remainders(basis, fs []poly.Poly) (rests []poly.Poly) {
	r := a.ring
	a.run(r, 0, func(b *run) {
		for k, g := range basis {
			lead, _ := b.pack(r.Lead(g)) // if that does not fit, it divides nothing that does, and loading g fails
			b.budget -= int64(r.N / 2)
			b.elements, b.active, b.leads = append(b.elements, element{}), append(b.active, int32(k)), append(b.leads, lead)
		}
		terms := func(k int32) []term {
			if b.elements[k].terms == nil {
				b.spare = b.load(b.spare[:0], basis[k], 0)
				b.elements[k].terms = b.save(b.spare)
			}
			return b.terms(k)
		}
		for _, f := range fs {
			b.sum = b.load(b.sum[:0], f, 0)
			rest, scale := b.reduce(0, terms)
			if b.budget < 0 {
				return
			}
			g := b.export([]element{{terms: rest}})[0]
			if len(g.Num) > 0 {
				g = poly.Fraction(g.Exp, g.Num, new(big.Int).Mul(f.Den, b.big(scale, 0)))
			}
			rests = append(rests, g)
		}
	})
	return rests
}

// kernel returns the f for which each f*factors[i] lies in the ideal with the basis into[i]. They include
// those of the basis known. With the ring as summand 0 and those ideals in the others, the vector of
// 1 and the factors generates a module whose elements in summand 0 are the f.
func (a *Attempt) kernel(factors []poly.Poly, into func(i int) []poly.Poly, known []poly.Poly) (basis []poly.Poly) {
	r, top := a.ring, int64(0)
	for _, g := range factors {
		top = max(top, r.Degree(g))
	}
	a.run(r, len(factors)+1, func(b *run) {
		b.assume(known, 0, top)
		for i, g := range factors {
			b.assume(into(i), i+1, top-r.Degree(g))
		}
		b.sum = b.sum[:0]
		for i, g := range slices.Backward(factors) {
			b.sum = b.load(b.sum, g, i+1)
		}
		b.sum = append(b.sum, term{b.unit(0), 1})
		b.offer(top)
		b.complete()
		basis = b.reduced(func(lead *mono) bool { return lead.and(b.vectors).any() == 0 })
	})
	return basis
}

// Quotient returns I:J, for a basis of I and nonzero generators of J.
func (a *Attempt) Quotient(I, J []poly.Poly) []poly.Poly {
	return a.kernel(J, func(int) []poly.Poly { return I }, I)
}

// Intersect returns the intersection of the ideals with these bases.
func (a *Attempt) Intersect(bases [][]poly.Poly) []poly.Poly {
	return a.kernel(slices.Repeat([]poly.Poly{a.ring.One()}, len(bases)), func(i int) []poly.Poly { return bases[i] }, nil)
}

// SaturateWithExponent returns I:J^inf and the least k for which that is I:J^k.
func (a *Attempt) SaturateWithExponent(I, J []poly.Poly) (basis []poly.Poly, k int) {
	for ; ; k++ {
		next := a.Quotient(I, J)
		if a.Failed() || slices.EqualFunc(next, I, poly.Poly.Equal) {
			return I, k
		}
		I = next
	}
}

// Saturate returns I:J^inf. It takes a single monomial's variables one at a time.
func (a *Attempt) Saturate(I, J []poly.Poly) []poly.Poly {
	if len(J) != 1 || J[0].Len() > 1 {
		I, _ = a.SaturateWithExponent(I, J)
		return I
	}
	for _, v := range a.ring.Lead(J[0]).Support() {
		I, _ = a.SaturateWithExponent(I, []poly.Poly{a.ring.Var(v)})
	}
	return I
}
