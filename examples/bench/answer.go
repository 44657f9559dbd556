package main

import (
	"bytes"
	"fmt"
	"math/rand/v2"
)

// An answer is a digest of a list of reduced Groebner bases. Each system has its own
// order for the bases, their elements and the terms, and its own scaling. So a
// polynomial f counts as f(a)/f(b) for two fixed points modulo a prime, and a list as
// the sum of its items' hashes. Nothing is stored, however long the answer is.
// A parameter has the same value at both points, so that it counts as a scalar.
type answer struct {
	prime        uint64
	bases        int
	whole, leads uint64 // digests of the bases, and of the polynomials' first terms
	open         uint64 // digest of the basis being read
	onlyLeads    bool   // no more than the leading terms is printed, or is unique
	number       string // the answer, if it is an integer
	solutions    [][]enclosure
	polys, bytes int
	points       map[string]values
}

// values are a polynomial's values at the two points.
type values [2]uint64

var one = values{1, 1}

// A fraction spares an inverse in each term.
type fraction struct{ above, below values }

func newAnswer(p problem) *answer {
	a := &answer{prime: 1<<32 - 5, points: map[string]values{}, onlyLeads: p.local()}
	if p.char != 0 {
		a.prime = uint64(p.char)
	}
	random := rand.New(rand.NewPCG(1, 2))
	for _, name := range p.vars {
		a.points[name] = values{1 + random.Uint64N(a.prime-1), 1 + random.Uint64N(a.prime-1)}
	}
	for _, name := range p.params {
		n := 1 + random.Uint64N(a.prime-1)
		a.points[name] = values{n, n}
	}
	return a
}

// agrees compares as much as both answers hold.
func (a *answer) agrees(b *answer) bool {
	if a.number != b.number || !sameSolutions(a.solutions, b.solutions) {
		return false
	}
	if a.onlyLeads || b.onlyLeads {
		return a.polys == b.polys && a.leads == b.leads
	}
	return a.polys == b.polys && a.whole == b.whole
}

// add takes in an expanded polynomial, such as -3/4*x^2*y+(s+1)/(t)*z.
func (a *answer) add(text []byte) error {
	a.polys++
	a.bytes += len(text)
	lead, whole, rest, err := a.sum(text)
	if err == nil && len(rest) > 0 {
		err = unreadable(rest)
	}
	a.leads += a.hash(lead)
	a.open += a.hash(whole)
	return err
}

// setNumber takes in an answer that is one integer.
func (a *answer) setNumber(text []byte) {
	a.number, a.bytes = string(text), len(text)
}

// endBasis closes the basis being read.
func (a *answer) endBasis() {
	a.bases++
	a.whole += scramble(a.open)
	a.open = 0
}

func unreadable(text []byte) error { return fmt.Errorf("cannot read the answer at %.40q", text) }

// sum reads terms for as long as signs join them.
func (a *answer) sum(text []byte) (first, total fraction, rest []byte, err error) {
	first, rest, err = a.term(text)
	total = first
	for err == nil && len(rest) > 0 && (rest[0] == '+' || rest[0] == '-') {
		var term fraction
		term, rest, err = a.term(rest)
		left, right := a.times(total.above, term.below), a.times(term.above, total.below)
		total.above = values{(left[0] + right[0]) % a.prime, (left[1] + right[1]) % a.prime}
		total.below = a.times(total.below, term.below)
	}
	return first, total, rest, err
}

// term reads a sign, and factors with * or / between them.
func (a *answer) term(text []byte) (product fraction, rest []byte, err error) {
	product = fraction{one, one}
	if rest, ok := bytes.CutPrefix(text, []byte("-")); ok {
		product.above, text = values{a.prime - 1, a.prime - 1}, rest
	} else {
		text = bytes.TrimPrefix(text, []byte("+"))
	}
	for operator := byte('*'); ; operator, text = rest[0], rest[1:] {
		var f fraction
		if f, rest, err = a.factor(text); err != nil {
			return product, nil, err
		}
		if operator == '/' {
			if f.above[0] != f.above[1] { // only coefficients divide
				return product, nil, unreadable(text)
			}
			f.above, f.below = f.below, f.above
		}
		product = fraction{a.times(product.above, f.above), a.times(product.below, f.below)}
		if len(rest) == 0 || rest[0] != '*' && rest[0] != '/' {
			return product, rest, nil
		}
	}
}

// factor reads a sum in brackets, a number, or a power of a name.
func (a *answer) factor(text []byte) (f fraction, rest []byte, err error) {
	if inner, ok := bytes.CutPrefix(text, []byte("(")); ok {
		_, f, rest, err = a.sum(inner)
		if rest, ok = bytes.CutPrefix(rest, []byte(")")); !ok && err == nil {
			err = unreadable(text)
		}
		return f, rest, err
	}
	word, rest := cutWord(text)
	v, known := a.points[string(word)]
	if n, ok := residue(word, a.prime); ok {
		v = values{n, n}
	} else if !known {
		return f, nil, unreadable(text)
	}
	if len(rest) > 0 && rest[0] == '^' {
		word, rest = cutWord(rest[1:])
		e, _ := residue(word, a.prime-1)
		v = values{power(v[0], e, a.prime), power(v[1], e, a.prime)}
	}
	return fraction{v, one}, rest, nil
}

func (a *answer) times(v, w values) values {
	return values{v[0] * w[0] % a.prime, v[1] * w[1] % a.prime}
}

// cutWord splits off the leading digits and letters.
func cutWord(text []byte) (word, rest []byte) {
	for i, c := range text {
		if (c < '0' || c > '9') && (c < 'a' || c > 'z') {
			return text[:i], text[i:]
		}
	}
	return text, nil
}

// residue returns a decimal number modulo m, or false if word is no number.
func residue(word []byte, m uint64) (uint64, bool) {
	var n uint64
	for _, c := range word {
		if c > '9' {
			return 0, false
		}
		if n = n*10 + uint64(c-'0'); n >= 1<<60 {
			n %= m
		}
	}
	return n % m, len(word) > 0
}

func power(base, e, m uint64) uint64 {
	result := uint64(1)
	for ; e > 0; e >>= 1 {
		if e&1 == 1 {
			result = result * base % m
		}
		base = base * base % m
	}
	return result
}

// hash depends only on the ratio of the two values.
func (a *answer) hash(f fraction) uint64 {
	v := a.times(f.above, values{f.below[1], f.below[0]})
	return scramble(v[0] * power(v[1], a.prime-2, a.prime) % a.prime)
}

func scramble(n uint64) uint64 { return rand.NewPCG(n, 0).Uint64() }
