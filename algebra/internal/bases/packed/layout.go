package packed

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
)

// layout places an ordering's weighted degrees and the exponents in words, in
// the order in which they are compared. A product is then a sum of words, and a
// comparison looks at the first word that differs. Each field's top bit is a
// guard: it is 0 in a valid monomial, so it shows an overflow or a borrow.
type layout struct {
	width     uint // of an exponent's field
	words     int
	exponents []field // by variable
	weights   []weightField
	// Masks, by word.
	guards    []uint64
	variables []uint64 // the exponents' fields
	flips     []uint64 // what to invert before a comparison
}

type field struct {
	word  int
	shift uint
}

type weightField struct {
	field
	monomial.Rule
	width uint
}

func newLayout(n int, order monomial.Order, width uint) *layout {
	l := &layout{width: width, exponents: make([]field, n)}
	placed, free := make([]bool, n), uint(0)
	place := func(width uint) field {
		if free < width {
			l.grow()
			free = 64
		}
		free -= width
		l.guards[l.words-1] |= 1 << (free + width - 1)
		return field{l.words - 1, free}
	}
	for rule := range slices.Concat(order, monomial.Lex(0, n)).Comparisons {
		if rule.Kind == monomial.ByWeight {
			l.placeWeight(rule, place)
		} else if v := rule.From; !placed[v] {
			f := place(width)
			l.exponents[v], placed[v] = f, true
			l.variables[f.word] |= (1<<width - 1) << f.shift
			if rule.Kind == monomial.ByRevLex {
				l.flips[f.word] |= (1<<width - 1) << f.shift
			}
		}
	}
	for l.words < 2 { // the fast paths are for two words
		l.grow()
	}
	return l
}

func (l *layout) grow() {
	l.words++
	l.guards, l.variables, l.flips = append(l.guards, 0), append(l.variables, 0), append(l.flips, 0)
}

func (l *layout) placeWeight(rule monomial.Rule, place func(uint) field) {
	width, signed := l.width, slices.ContainsFunc(rule.Weights, func(w int64) bool { return w < 0 })
	if signed {
		width = 64
	} else if slices.ContainsFunc(rule.Weights, func(w int64) bool { return w > 1 }) {
		width *= 2
	}
	f := place(width)
	if signed {
		l.guards[f.word], l.flips[f.word] = 0, 1<<63
	}
	l.weights = append(l.weights, weightField{f, rule, width})
}

// pack writes m to words, and reports whether it fits.
func (l *layout) pack(words []uint64, m monomial.Mono) bool {
	clear(words)
	var seen int32
	for v, e := range m {
		seen |= e
		words[l.exponents[v].word] |= uint64(e) << l.exponents[v].shift
	}
	fits := seen>>(l.width-1) == 0
	for i := range l.weights {
		f := &l.weights[i]
		d := m[f.From:].Weight(f.Weights)
		fits = fits && (f.width == 64 || d>>(f.width-1) == 0)
		words[f.word] |= uint64(d) << f.shift
	}
	return fits
}

func (l *layout) unpack(m monomial.Mono, words []uint64) {
	mask := uint64(1)<<l.width - 1
	for v, f := range l.exponents {
		m[v] = int32(words[f.word] >> (f.shift & 63) & mask)
	}
}

// colon returns word k of lcm(a, b)/b, without the weights.
func (l *layout) colon(a, b uint64, k int) uint64 {
	guards := l.guards[k] & l.variables[k]
	d := (a&l.variables[k] | guards) - b&l.variables[k]
	kept := d & guards
	return d & (kept - kept>>((l.width-1)&63))
}

func (l *layout) divides(a, b []uint64) bool {
	for k, guards := range l.guards {
		if ((b[k]|guards)-a[k])&guards != guards {
			return false
		}
	}
	return true
}
