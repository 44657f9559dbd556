package small

import "diq/algebra/internal/poly"

// Extend returns the basis of an ideal with a known basis, and more generators.
func (a *Attempt) Extend(known, gens []poly.Poly) (basis []poly.Poly) {
	a.run(a.ring, 0, func(b *run) {
		b.assume(known, 0, 0)
		b.offerAll(gens)
		b.complete()
		basis = b.reduced(func(*mono) bool { return true })
	})
	return basis
}
