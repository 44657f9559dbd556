// Package small is Buchberger's algorithm for inputs that are done before a matrix would be set up, and
// for binomials, which never fill one. A monomial is four words and most coefficients are one, so a run
// allocates little more than its result. It computes over the ring's own field, and so is its own proof.
//
// Sparse serves large ideals in many variables. It shares the run, with its monomials, elements and pairs, and
// only reduces in another way: all pairs of a sugar at once, in arrays of words. Its files start with "sparse".
//
// Over computes in a finite extension, where no matrix can, and so takes inputs of any size.
//
// Each operation is an attempt: it gives up when its budget is spent or a monomial does not fit.
// Bases come and go reduced, normalized and by rising leading monomial.
package small

import (
	"math/big"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Attempt is some operations in a ring with a global ordering, which share a budget.
// Once it has Failed, their results mean nothing.
type Attempt struct {
	t         *task.Task
	ring      *poly.Ring
	budget    int64
	extension *Extension // see Over
}

// New returns an attempt that may take about that many steps of 3 ns.
func New(t *task.Task, r *poly.Ring, budget int64) *Attempt {
	return &Attempt{t: t, ring: r, budget: budget}
}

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
