package small

import (
	"slices"

	"diq/algebra/internal/poly"
)

// condition asks that the map with these images of the ring's Units take an element into what a basis generates.
type condition struct{ images, into []poly.Poly }

// kernel returns the elements that meet all conditions. They include those of the basis known.
func (a *Attempt) kernel(conditions []condition, known []poly.Poly) (basis []poly.Poly) {
	a.graph(conditions, known, func(b *run) {
		basis = b.reduced(func(lead *mono) bool { return lead.and(b.vectors).any() == 0 })
	})
	return basis
}

// graph calls read on a run with a basis of the module that each unit plus its images and the targets' bases generate.
// The ring or free module is its summand 0, which holds the kernel, and the conditions' targets are the others.
func (a *Attempt) graph(conditions []condition, known []poly.Poly, read func(*run)) {
	r, units := a.ring, a.ring.Units()
	rises, top := make([]int64, len(conditions)), int64(0) // how far each map raises the degree
	for i, c := range conditions {
		rises[i] = -r.Degree(slices.MaxFunc(units, r.Compare))
		for j, f := range c.images {
			rises[i] = max(rises[i], degreeOf(r, a.extension, f)-r.Degree(units[j]))
		}
		top = max(top, rises[i])
	}
	a.run(r, len(conditions)+1, func(b *run) {
		b.assume(known, 0, top)
		for i, c := range conditions {
			b.assume(c.into, i+1, top-rises[i])
		}
		for j, unit := range units {
			b.sum = b.sum[:0]
			for i, c := range slices.Backward(conditions) {
				b.sum = b.load(b.sum, c.images[j], i+1)
			}
			b.sum = b.load(b.sum, unit, 0)
			b.offer(top + r.Degree(unit))
		}
		b.complete()
		read(b)
	})
}

// Kernel returns the vectors that land in the module with the basis into, under the map that takes unit vector i to images[i].
func (a *Attempt) Kernel(images, into []poly.Poly) []poly.Poly {
	return a.kernel([]condition{{images, into}}, nil)
}

// Cofactors returns over a finite field a vector that the same map takes to each of fs, which lie in its image.
func (a *Attempt) Cofactors(images, fs []poly.Poly) (vectors []poly.Poly) {
	a.graph([]condition{{images: images}}, nil, func(b *run) {
		for _, f := range fs {
			b.sum = b.load(b.sum[:0], a.ring.Neg(f), 1)
			rest, _ := b.reduce(0, b.terms)
			vectors = append(vectors, b.export([]element{{terms: rest}})...)
		}
	})
	return vectors
}

// Quotient returns I:J, for a basis of I and nonzero generators of J. In a tagged ring of scalars, both are modules.
func (a *Attempt) Quotient(I, J []poly.Poly) []poly.Poly {
	conditions := make([]condition, len(J))
	for i, g := range J {
		conditions[i] = condition{a.ring.Multiples(g), I}
	}
	if a.ring.Tagged && a.ring.Shifts == nil {
		I = nil
	}
	return a.kernel(conditions, I)
}

// Intersect returns the intersection of the ideals or modules with these bases.
func (a *Attempt) Intersect(bases [][]poly.Poly) []poly.Poly {
	conditions := make([]condition, len(bases))
	for i, basis := range bases {
		conditions[i] = condition{a.ring.Units(), basis}
	}
	return a.kernel(conditions, nil)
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
