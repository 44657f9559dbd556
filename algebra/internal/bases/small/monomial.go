package small

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
)

// mono holds a monomial's weighted degrees and exponents, in the order in which they are compared.
// Each field's top bit is a guard, which shows an overflow or a borrow.
type mono struct{ a, b, c, d uint64 }

const words = 4

func (m mono) plus(n mono) mono  { return mono{m.a + n.a, m.b + n.b, m.c + n.c, m.d + n.d} }
func (m mono) minus(n mono) mono { return mono{m.a - n.a, m.b - n.b, m.c - n.c, m.d - n.d} }
func (m mono) and(n mono) mono   { return mono{m.a & n.a, m.b & n.b, m.c & n.c, m.d & n.d} }
func (m mono) times(e uint64) mono {
	return mono{m.a * e, m.b * e, m.c * e, m.d * e}
}
func (m mono) any() uint64       { return m.a | m.b | m.c | m.d }
func (m mono) equal(n mono) bool { return m.minus(n).any() == 0 }

// field is where a number lies in a mono.
type field struct{ word, shift uint8 }

func (f field) with(x uint64) mono {
	var w [words]uint64
	w[f.word%words] = x << (f.shift & 63)
	return mono{w[0], w[1], w[2], w[3]}
}

// layout packs the monomials of a ring, or of a direct sum whose later summands are the larger.
// Summand i of n has the two first fields i and n-i, so that only monomials of one summand divide each other.
type layout struct {
	width     uint
	guards    uint64 // of any word
	first     uint64 // keeps only the top guard of the first word, if large weights have all of it
	limit     int64  // a monomial of a lower total degree fits
	fields    []field
	units     []mono // the variables
	exponents mono   // the fields that are no weighted degrees
	flips     mono   // what to invert before a comparison
	summands  int
	summand   [2]field
	vectors   mono // the first of those
}

// set chooses the widest fields, and reports whether there is room for them.
func (l *layout) set(n int, order monomial.Order, summands int) bool {
	const narrowest, widest, heavy = 5, 21, 8
	count, heaviest := n+2*min(summands, 1), int64(1)
	room, first := words, ^uint64(0)
	for i, rule := range order {
		switch {
		case len(rule.Weights) == 0:
		case slices.Min(rule.Weights) < 0:
			return false
		case i+summands == 0 && slices.Max(rule.Weights) > heavy:
			room, first = words-1, 1<<63
		default:
			count, heaviest = count+1, max(heaviest, slices.Max(rule.Weights))
		}
	}
	perWord := max((count+room-1)/room, 64/widest)
	if perWord > 64/narrowest {
		return false
	}
	*l = layout{width: uint(64 / perWord), first: first, summands: summands, fields: slices.Grow(l.fields[:0], n)[:n], units: slices.Grow(l.units[:0], n)[:n]}
	l.limit = 1 << (l.width - 1) / heaviest
	for i := range 64 / l.width { // which may be more than perWord
		l.guards |= 1 << (63 - i*l.width)
	}
	clear(l.units)
	l.place(order)
	return int64(summands) < l.limit
}

func (l *layout) place(order monomial.Order) {
	at, ones := field{shift: 64}, uint64(1)<<l.width-1
	next := func() field {
		if uint(at.shift) < l.width {
			at = field{at.word + 1, 64}
		}
		at.shift -= uint8(l.width)
		return at
	}
	for i := range 2 * min(l.summands, 1) {
		l.summand[i] = next()
		l.exponents, l.vectors = l.exponents.plus(at.with(ones)), l.summand[0].with(ones)
	}
	var placed uint64
	variable := func(v int, flip uint64) {
		if placed>>v&1 == 0 {
			placed, l.fields[v] = placed|1<<v, next()
			l.units[v], l.exponents, l.flips = l.units[v].plus(at.with(1)), l.exponents.plus(at.with(ones)), l.flips.plus(at.with(flip))
		}
	}
	whole := l.first&1 == 0 // the first weights have a word to themselves
	for rule := range order.Comparisons {
		switch rule.Kind {
		case monomial.ByLex:
			variable(rule.From, 0)
		case monomial.ByRevLex:
			variable(rule.From, ones)
		case monomial.ByWeight:
			if whole {
				at.shift, whole = 0, false
			} else if len(rule.Weights) > 0 {
				next()
			}
			for k, w := range rule.Weights {
				l.units[rule.From+k] = l.units[rule.From+k].plus(at.with(uint64(w)))
			}
		}
	}
	for v := range l.units {
		variable(v, 0)
	}
}

// unit returns the generator of a summand.
func (l *layout) unit(i int) mono {
	if l.summands == 0 {
		return mono{}
	}
	return l.summand[0].with(uint64(i)).plus(l.summand[1].with(uint64(l.summands - i)))
}

// pack returns a monomial and its total degree, which must be below the limit.
func (l *layout) pack(exponents monomial.Mono) (m mono, degree int64) {
	for v, e := range exponents {
		if e != 0 {
			m, degree = m.plus(l.units[v].times(uint64(e))), degree+int64(e)
		}
	}
	return m, degree
}

func (l *layout) unpack(exponents monomial.Mono, m *mono) {
	w, ones := [words]uint64{m.a, m.b, m.c, m.d}, uint64(1)<<l.width-1
	for v, f := range l.fields {
		exponents[v] = int32(w[f.word%words] >> (f.shift & 63) & ones)
	}
}

func (l *layout) above(m, n mono) bool {
	switch {
	case m.a != n.a:
		return m.a^l.flips.a > n.a^l.flips.a
	case m.b != n.b:
		return m.b^l.flips.b > n.b^l.flips.b
	case m.c != n.c:
		return m.c^l.flips.c > n.c^l.flips.c
	}
	return m.d^l.flips.d > n.d^l.flips.d
}

func (l *layout) compare(m, n mono) int {
	switch {
	case m.equal(n):
		return 0
	case l.above(m, n):
		return 1
	}
	return -1
}

// flags returns the guards that are set in some word.
func (l *layout) flags(m mono) uint64 { return (m.a&l.first | m.b | m.c | m.d) & l.guards }

// divides looks for a borrow. The lowest field that needs one sets its guard.
func (l *layout) divides(m, n mono) bool { return l.flags(n.minus(m)) == 0 }

// colon returns lcm(m, n)/n, without its weighted degrees.
func (l *layout) colon(m, n mono) mono {
	guards, shift := l.guards, (l.width-1)&63
	word := func(x, y uint64) uint64 {
		d := (x | guards) - y
		kept := d & guards
		return d & (kept - kept>>shift)
	}
	return mono{word(m.a, n.a), word(m.b, n.b), word(m.c, n.c), word(m.d, n.d)}.and(l.exponents)
}
