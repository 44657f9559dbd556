package small

import (
	"slices"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Over is New for the finite field k, whose generator is r's last variable. The ordering compares that last.
// A run holds it in its numbers, and no basis has its minimal polynomial.
func Over(t *task.Task, r *poly.Ring, k *Extension, budget int64) *Attempt {
	return &Attempt{t: t, ring: r, budget: budget, extension: k}
}

// degreeOf returns that of f over the extension k, which may be nil.
func degreeOf(r *poly.Ring, k *Extension, f poly.Poly) (degree int64) {
	if k == nil {
		return r.Degree(f)
	}
	for i := range f.Len() {
		degree = max(degree, r.Mono(f, i)[:r.N-1].Degree())
	}
	return degree
}

// gather is load over an extension. The terms that differ only in the generator's power lie together.
func (b *run) gather(to []term, f poly.Poly, summand int) []term {
	r, last := b.ring, b.ring.N-1
	b.budget -= int64(f.Len() * (2 + r.N/2))
	var c number
	for i := range f.Len() {
		exponents := r.Mono(f, i)
		c = b.total(c, b.product(number(f.Mod[i]), b.power(exponents[last])))
		if c == 0 || i+1 < f.Len() && r.Mono(f, i+1)[:last].Equal(exponents[:last]) {
			continue
		}
		m, degree := b.pack(exponents[:last])
		if degree >= b.limit {
			b.fail()
		}
		to, c = append(to, term{m.plus(b.unit(summand)), c}), 0
	}
	return to
}

// spread is export over an extension: each nonzero digit of a number makes a term.
func (b *run) spread(fs []element) []poly.Poly {
	last, polys := b.ring.N-1, make([]poly.Poly, len(fs))
	room := make([]uint64, b.extension.degree)
	for i, f := range fs {
		b.t.Check()
		g := &polys[i]
		for _, term := range f.terms {
			b.unpack(b.exponent, &term.mono)
			for e, digit := range slices.Backward(b.expand(room, term.c)) {
				if digit != 0 {
					b.exponent[last] = int32(e)
					g.Exp, g.Mod = append(g.Exp, b.exponent...), append(g.Mod, digit)
				}
			}
		}
	}
	return polys
}

// sweptFrom is the number of digits that may lie unused in any run.
const sweptFrom = 1 << 16

// sweep keeps the digits of the elements and of the reduction under way, and drops all others.
func (b *run) sweep() {
	old := b.digits
	b.digits = make([]uint64, 0, len(old))
	keep := func(f []term) {
		for i := range f {
			if c := f[i].c; c < 0 {
				f[i].c, b.digits = ^number(len(b.digits)), append(b.digits, old[^c:][:b.extension.degree]...)
			}
		}
	}
	for _, f := range b.elements {
		keep(f.terms)
	}
	keep(b.sum)
	keep(b.done)
	b.live = len(b.digits)
}
