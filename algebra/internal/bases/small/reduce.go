package small

import (
	"slices"

	"diq/algebra/internal/poly"
)

// divisor returns the first active element whose leading monomial divides m, or -1.
func (b *run) divisor(m mono) int32 {
	guards, first := b.guards, b.first
	for i := range b.leads {
		if q := m.minus(b.leads[i]); (q.a&first|q.b|q.c|q.d)&guards == 0 {
			b.budget -= int64(1 + i/4)
			return b.active[i]
		}
	}
	b.budget -= int64(1 + len(b.leads)/4)
	return -1
}

// multiply sets the sum to m times f.
func (b *run) multiply(f []term, m mono) {
	b.sum = b.sum[:0]
	for i := range f {
		product := f[i].plus(m)
		if b.sum = append(b.sum, term{product, f[i].c}); b.flags(product) != 0 {
			b.fail()
		}
	}
}

// cancel takes the sum's terms from the given one on, and cancels that by a multiple of g.
// The sum is multiplied first, so that no fraction arises, and cancel returns by what.
func (b *run) cancel(from int, g []term) (scale number) {
	f, by, m := b.sum[from+1:], b.sum[from].c, b.sum[from].minus(g[0].mono)
	if scale = g[0].c; scale != 1 {
		common := b.gcd(by, scale)
		if by, scale = b.quo(by, common), b.quo(scale, common); scale != 1 {
			b.scale(f, scale)
		}
	}
	by, g = b.neg(by), g[1:]
	sum, seen := slices.Grow(b.spare[:0], len(f)+len(g)), uint64(0)
	for j := range g {
		product, c := g[j].plus(m), b.mul(g[j].c, by)
		for seen |= b.flags(product); len(f) > 0 && b.above(f[0].mono, product); f = f[1:] {
			sum = append(sum, f[0])
		}
		if len(f) > 0 && f[0].equal(product) {
			c, f = b.add(c, f[0].c), f[1:]
		}
		if c != 0 {
			sum = append(sum, term{product, c})
		}
	}
	b.sum, b.spare = append(sum, f...), b.sum
	if b.budget -= int64(4 + len(b.sum) + len(g)); seen != 0 {
		b.fail()
	}
	return scale
}

// reduce returns the normal form of the sum times a scale, which it also returns. The first terms
// of the sum are kept as they are. The result is valid until the next call.
func (b *run) reduce(kept int, element func(int32) []term) (rest []term, scale number) {
	b.done, scale = append(b.done[:0], b.sum[:kept]...), 1
	for at, steps := kept, 0; at < len(b.sum) && b.budget >= 0; steps++ {
		if steps&1023 == 0 || b.extension != nil {
			b.t.Check()
		}
		if len(b.digits) > 2*b.live+sweptFrom {
			b.sweep()
		}
		k := b.divisor(b.sum[at].mono)
		if k < 0 {
			b.done, at = append(b.done, b.sum[at]), at+1
		} else if g := element(k); b.budget >= 0 {
			if by := b.cancel(at, g); by != 1 {
				b.scale(b.done, by)
				scale = b.mul(scale, by)
			}
			at = 0
		}
	}
	return b.done, scale
}

// complete treats all pairs.
func (b *run) complete() {
	terms := b.terms
	for len(b.pairs) > 0 && b.budget >= 0 {
		p := b.pairs[len(b.pairs)-1]
		b.pairs = b.pairs[:len(b.pairs)-1]
		f := b.terms(p.i)
		if b.multiply(f, p.lcm.minus(f[0].mono)); p.j >= 0 && b.budget >= 0 {
			b.cancel(0, b.terms(p.j))
		}
		if rest, _ := b.reduce(0, terms); len(rest) > 0 && b.budget >= 0 {
			b.insert(b.keepElement(rest, max(p.sugar, b.degree(&rest[0].mono))))
		}
	}
}

// reduced returns the reduced basis of the active elements that are wanted, which no others may reduce.
func (b *run) reduced(wanted func(lead *mono) bool) []poly.Poly {
	order := slices.DeleteFunc(b.active, func(k int32) bool { return !wanted(&b.terms(k)[0].mono) })
	b.sortByLead(order)
	b.active, b.leads = order[:0], b.leads[:0]
	first, terms := len(b.elements), b.terms
	for _, k := range order {
		b.sum = append(b.sum[:0], b.terms(k)...)
		rest, _ := b.reduce(1, terms)
		if b.budget < 0 {
			return nil
		}
		b.activate(b.keepElement(rest, 0))
	}
	return b.export(b.elements[first:])
}
