package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
)

// An answer is a digest of a list of reduced Groebner bases. Each system has its own
// order for the bases, their elements and the terms, and its own scaling. So a
// polynomial f counts as f(a)/f(b) for two fixed points modulo a prime, and a list as
// the sum of its items' hashes. Nothing is stored, however long the answer is.
type answer struct {
	prime        uint64
	bases        int
	whole, leads uint64 // digests of the bases, and of the polynomials' first terms
	open         uint64 // digest of the basis being read
	onlyLeads    bool   // the system printed no more than the leading terms
	polys, bytes int
	points       map[string]values
}

// values are a polynomial's values at the two points.
type values [2]uint64

func newAnswer(p problem) *answer {
	a := &answer{prime: 1<<32 - 5, points: map[string]values{}}
	if p.char != 0 {
		a.prime = uint64(p.char)
	}
	random := rand.New(rand.NewPCG(1, 2))
	for _, name := range p.vars {
		a.points[name] = values{1 + random.Uint64N(a.prime-1), 1 + random.Uint64N(a.prime-1)}
	}
	return a
}

// agrees compares as much as both answers hold.
func (a *answer) agrees(b *answer) bool {
	if a.onlyLeads || b.onlyLeads {
		return a.polys == b.polys && a.leads == b.leads
	}
	return a.polys == b.polys && a.whole == b.whole
}

// add takes in an expanded polynomial, such as -3/4*x^2*y+z.
func (a *answer) add(text []byte) error {
	a.polys++
	a.bytes += len(text)
	numerator, denominator := values{}, uint64(1)
	for rest := text; len(rest) > 0; {
		term, below, after, err := a.term(rest)
		if err != nil {
			return err
		}
		if len(rest) == len(text) {
			a.leads += a.hash(term)
		}
		for i := range numerator {
			numerator[i] = (numerator[i]*below%a.prime + term[i]*denominator%a.prime) % a.prime
		}
		denominator, rest = denominator*below%a.prime, after
	}
	a.open += a.hash(numerator)
	return nil
}

// endBasis closes the basis being read.
func (a *answer) endBasis() {
	a.bases++
	a.whole += scramble(a.open)
	a.open = 0
}

// term reads the first term of text, as a numerator and a denominator.
func (a *answer) term(text []byte) (above values, below uint64, rest []byte, err error) {
	above, below = values{1, 1}, 1
	operator := byte('*')
	if text[0] == '-' {
		above = values{a.prime - 1, a.prime - 1}
	}
	if text[0] == '-' || text[0] == '+' {
		text = text[1:]
	}
	for {
		var word []byte
		word, text = cutWord(text)
		factor, known := a.points[string(word)]
		if n, ok := residue(word, a.prime); ok {
			factor = values{n, n}
		} else if !known || operator == '/' {
			return above, 0, nil, fmt.Errorf("cannot read the answer at %.40q", slices.Concat(word, text))
		}
		if len(text) > 0 && text[0] == '^' {
			word, text = cutWord(text[1:])
			e, _ := residue(word, a.prime-1)
			factor = values{power(factor[0], e, a.prime), power(factor[1], e, a.prime)}
		}
		if operator == '/' {
			below = below * factor[0] % a.prime
		} else {
			above = values{above[0] * factor[0] % a.prime, above[1] * factor[1] % a.prime}
		}
		if len(text) == 0 || text[0] != '*' && text[0] != '/' {
			return above, below, text, nil
		}
		operator, text = text[0], text[1:]
	}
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
func (a *answer) hash(v values) uint64 {
	return scramble(v[0] * power(v[1], a.prime-2, a.prime) % a.prime)
}

func scramble(n uint64) uint64 { return rand.NewPCG(n, 0).Uint64() }
