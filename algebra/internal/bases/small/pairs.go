package small

import (
	"cmp"
	"slices"

	"diq/algebra/internal/poly"
)

// pair is two elements, or with a negative j a generator that waits for its turn.
type pair struct {
	lcm   mono
	sugar int64
	i, j  int32
}

// colon is a generator of the earlier leading monomials' quotient by a new one.
type colon struct {
	factor  mono
	other   int32
	coprime bool
}

// assume adds a minimal Groebner basis in a summand that has no elements yet.
func (b *run) assume(basis []poly.Poly, summand int, shift int64) {
	for _, f := range basis {
		if b.sum = b.load(b.sum[:0], f, summand); b.budget >= 0 {
			b.activate(b.keepElement(b.sum, degreeOf(b.ring, b.extension, f)+shift))
		}
	}
}

// offer adds the sum as a generator.
func (b *run) offer(sugar int64) {
	if b.budget >= 0 && len(b.sum) > 0 {
		b.schedule(pair{b.sum[0].mono, sugar, b.keepElement(b.sum, sugar), -1})
	}
}

// offerAll adds generators, which may be 0.
func (b *run) offerAll(gens []poly.Poly) {
	for _, f := range gens {
		if b.sum = b.load(b.sum[:0], f, 0); !f.IsZero() {
			b.offer(max(degreeOf(b.ring, b.extension, f), b.ring.Lead(f).Weight(b.weights)))
		}
	}
}

func (b *run) schedule(p pair) {
	at, _ := slices.BinarySearchFunc(b.pairs, p, func(q, p pair) int {
		if p.sugar != q.sugar {
			return cmp.Compare(p.sugar, q.sugar)
		}
		return b.compare(p.lcm, q.lcm)
	})
	b.budget -= int64(8 + (len(b.pairs)-at)/4)
	b.pairs = slices.Insert(b.pairs, at, p)
}

// insert makes an element active, with the pairs that Gebauer and Moeller's criteria leave.
func (b *run) insert(k int32) {
	lead := b.terms(k)[0].mono
	b.budget -= int64(len(b.pairs)/2 + 3*len(b.leads))
	kept := 0
	for i := range b.pairs {
		p := &b.pairs[i]
		if !b.divides(lead, p.lcm) || p.j < 0 || b.isLCM(p.lcm, lead, p.i) || b.isLCM(p.lcm, lead, p.j) {
			b.pairs[kept], kept = *p, kept+1
		}
	}
	b.pairs = b.pairs[:kept]
	for _, q := range b.minimalColons(lead) {
		if !q.coprime {
			b.pairUp(k, q)
		}
	}
	kept = 0
	for i, other := range b.leads {
		if !b.divides(lead, other) {
			b.leads[kept], b.active[kept], kept = other, b.active[i], kept+1
		}
	}
	b.leads, b.active = b.leads[:kept], b.active[:kept]
	b.activate(k)
}

func (b *run) isLCM(lcm, lead mono, other int32) bool {
	return b.colon(b.terms(other)[0].mono, lead).equal(lcm.minus(lead).and(b.exponents))
}

// minimalColons returns those of the active elements in lead's summand. Two vectors are
// never coprime, since they share their summand's fields.
func (b *run) minimalColons(lead mono) []colon {
	minimal, unit := b.colons[:0], b.vectors
	if b.ring.Tagged {
		unit = unit.plus(b.fields[0].with(1<<b.width - 1))
	}
others:
	for i := range b.leads {
		other := &b.leads[i]
		if !other.and(unit).equal(lead.and(unit)) {
			continue
		}
		q := colon{factor: b.colon(*other, lead), other: b.active[i]}
		q.coprime = q.factor.equal(other.and(b.exponents))
		for j := range minimal {
			if known := &minimal[j]; b.divides(known.factor, q.factor) {
				known.coprime = known.coprime || q.coprime && known.factor.equal(q.factor)
				continue others
			}
		}
		minimal = append(slices.DeleteFunc(minimal, func(known colon) bool { return b.divides(q.factor, known.factor) }), q)
	}
	b.colons = minimal
	return minimal
}

// pairUp schedules a pair. The factor divides a monomial that fits, so the lcm at worst sets the guard
// of a degree. Such a pair is dropped only by a true divisor, and fails when it is multiplied out.
func (b *run) pairUp(k int32, q colon) {
	f, g := &b.elements[k], &b.elements[q.other]
	degree := b.degree(&q.factor)
	factor, _ := b.pack(b.exponent)
	lcm := f.terms[0].plus(factor)
	other := lcm.minus(g.terms[0].mono)
	b.schedule(pair{lcm, max(f.sugar+degree, g.sugar+b.degree(&other)), k, q.other})
}
