package poly

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/zp"
)

// sums are the coefficients of some products by place, less any denominator.
type sums interface {
	// setRow chooses the polynomial that is to be multiplied.
	setRow(g Poly)
	// add adds f's coefficient i times the row's coefficient k at cols[k]. There are n places by then.
	add(n int, cols []uint32, f Poly, i int)
	// read appends the coefficient at a place unless it is 0, and reports whether it did.
	read(place uint32, to *terms) bool
	// reset sets all sums to 0.
	reset()
	// room is the number of bits up to which the sums are right.
	room() int
}

// load measures some products.
type load struct {
	products, terms int     // of pairs of terms, and of single ones
	rows            int     // no sum has more summands
	factor, product int     // the most bits in a coefficient, and in a product of two
	words           float64 // products of words
}

func (l *load) add(f, g Poly) {
	a, wordsOfF := measure(f)
	b, wordsOfG := measure(g)
	l.products, l.terms, l.rows = l.products+f.Len()*g.Len(), l.terms+f.Len()+g.Len(), l.rows+min(f.Len(), g.Len())
	l.factor, l.product, l.words = max(l.factor, a, b), max(l.product, a+b), l.words+float64(wordsOfF)*float64(wordsOfG)
}

// measure returns the most bits in a numerator, and the words in all.
func measure(f Poly) (most, words int) {
	for _, c := range f.Num {
		most, words = max(most, c.BitLen()), words+len(c.Bits())
	}
	return most, words
}

// bits bounds the length of each sum.
func (l *load) bits() int { return l.product + bits.Len(uint(l.rows)) }

// newSums returns the fastest kind with room for the load.
func (r *Ring) newSums(l load) sums {
	switch {
	case r.P > 0:
		return &modSums{field: r.F}
	case l.factor < 64 && l.bits() <= new(wordSums).room():
		return new(wordSums)
	case lanesPay(l):
		return newLaneSums(l.bits())
	}
	return new(bigSums)
}

// extend returns xs with zeros up to the length n.
func extend[T any](xs []T, n int) []T {
	if n > cap(xs) {
		xs = slices.Grow(xs, 2*n-len(xs))
	}
	return xs[:n]
}

// emptied returns xs with no entries, ready for extend.
func emptied[T any](xs []T) []T {
	clear(xs)
	return xs[:0]
}

// modSums are over F_p.
type modSums struct {
	field     zp.Field
	sums, row []uint64
}

func (s *modSums) room() int     { return math.MaxInt }
func (s *modSums) reset()        { s.sums = emptied(s.sums) }
func (s *modSums) setRow(g Poly) { s.row = g.Mod }

func (s *modSums) add(n int, cols []uint32, f Poly, i int) {
	s.sums = extend(s.sums, n)
	p, c, row := s.field.P, zp.NewFactor(f.Mod[i], s.field.P), s.row[:len(cols)]
	for k, col := range cols {
		x := s.sums[col] + c.Times(row[k], p)
		s.sums[col] = min(x, x-p)
	}
}

func (s *modSums) read(place uint32, to *terms) bool {
	if s.sums[place] != 0 {
		to.Mod = append(to.Mod, s.sums[place])
	}
	return s.sums[place] != 0
}

// wordSums hold products of machine words in two words each.
type wordSums struct {
	sums [][2]uint64 // the low word first, in two's complement
	row  []int64
}

func (s *wordSums) room() int { return 126 }
func (s *wordSums) reset()    { s.sums = emptied(s.sums) }

func (s *wordSums) setRow(g Poly) {
	s.row = slices.Grow(s.row[:0], g.Len())
	for _, c := range g.Num {
		s.row = append(s.row, c.Int64())
	}
}

func (s *wordSums) add(n int, cols []uint32, f Poly, i int) {
	s.sums = extend(s.sums, n)
	c, row := f.Num[i].Int64(), s.row[:len(cols)]
	for k, col := range cols {
		x, sum := row[k], &s.sums[col]
		high, low := bits.Mul64(uint64(c), uint64(x))
		low, carry := bits.Add64(sum[0], low, 0)
		sum[0], sum[1] = low, sum[1]+carry+high-uint64(c>>63&x+x>>63&c)
	}
}

func (s *wordSums) read(place uint32, to *terms) bool {
	low, high := s.sums[place][0], s.sums[place][1]
	if low|high == 0 {
		return false
	}
	negative := int64(high) < 0
	if negative {
		if low, high = -low, ^high; low == 0 {
			high++
		}
	}
	const perWord = 64 / bits.UintSize
	var words [2 * perWord]big.Word
	for k := range words {
		words[k] = big.Word([2]uint64{low, high}[k/perWord] >> (k % perWord * 32))
	}
	if high == 0 {
		to.keep(words[:perWord], negative)
	} else {
		to.keep(words[:], negative)
	}
	return true
}

// bigSums have any length.
type bigSums struct {
	sums    []big.Int
	row     []*big.Int
	product big.Int
}

func (s *bigSums) room() int     { return math.MaxInt }
func (s *bigSums) reset()        { s.sums = emptied(s.sums) }
func (s *bigSums) setRow(g Poly) { s.row = g.Num }

func (s *bigSums) add(n int, cols []uint32, f Poly, i int) {
	s.sums = extend(s.sums, n)
	for k, col := range cols {
		s.sums[col].Add(&s.sums[col], s.product.Mul(f.Num[i], s.row[k]))
	}
}

func (s *bigSums) read(place uint32, to *terms) bool {
	x := &s.sums[place]
	if x.Sign() != 0 {
		to.keep(x.Bits(), x.Sign() < 0)
	}
	return x.Sign() != 0
}

// terms is a polynomial under construction, whose integers are allocated many at a time.
type terms struct {
	Poly
	expected int
	ints     []big.Int
	words    []big.Word
}

func newTerms(r *Ring, expected int) *terms {
	return &terms{Poly: Poly{Exp: make([]int32, 0, expected*r.N)}, expected: expected}
}

// keep appends a copy of an integer.
func (f *terms) keep(magnitude []big.Word, negative bool) {
	n, left := len(magnitude), max(f.expected-len(f.Num), len(f.Num)/2, 1)
	if len(f.ints) == 0 {
		f.ints, f.Num = make([]big.Int, left), slices.Grow(f.Num, left)
	}
	if len(f.words) < n {
		f.words = make([]big.Word, n*min(left, 1+1024/n))
	}
	x := f.ints[0].SetBits(append(f.words[:0:n], magnitude...))
	if negative {
		x.Neg(x)
	}
	f.Num, f.ints, f.words = append(f.Num, x), f.ints[1:], f.words[n:]
}

// over returns the polynomial, which over Q has that denominator.
func (f *terms) over(den *big.Int) Poly {
	if len(f.Mod) > 0 {
		return f.Poly
	}
	return Fraction(f.Exp, f.Num, den)
}
