// Package monomial holds exponent vectors, their orderings, and the
// combinatorics of monomial ideals.
package monomial

import (
	"encoding/binary"
	"errors"
	"math"
	"slices"
)

// MaxDegree bounds a monomial's total degree, so that weighted degrees fit in 64 bits.
const MaxDegree = math.MaxInt32

// ErrDegree is the failure of a computation that passes MaxDegree.
var ErrDegree = errors.New("exponent too large: the limit on a monomial's total degree is 2147483647")

// Mono is an exponent vector.
type Mono []int32

// Degree returns the total degree.
func (m Mono) Degree() int64 {
	var d int64
	for _, e := range m {
		d += int64(e)
	}
	return d
}

// Weight returns the degree under the weights w, which may stop short of the last variables.
func (m Mono) Weight(w []int64) int64 {
	var d int64
	for i, x := range w {
		d += x * int64(m[i])
	}
	return d
}

// Divides reports whether m divides n.
func (m Mono) Divides(n Mono) bool {
	for i, e := range m {
		if e > n[i] {
			return false
		}
	}
	return true
}

// Coprime reports whether m and n share no variable.
func (m Mono) Coprime(n Mono) bool {
	for i, e := range m {
		if e > 0 && n[i] > 0 {
			return false
		}
	}
	return true
}

// Coprime reports whether no two of ms share a variable.
func Coprime(ms []Mono) bool {
	if len(ms) < 2 {
		return true
	}
	used := make([]bool, len(ms[0]))
	for _, m := range ms {
		for v, e := range m {
			if e > 0 && used[v] {
				return false
			}
			used[v] = used[v] || e > 0
		}
	}
	return true
}

// LCM returns the least common multiple.
func (m Mono) LCM(n Mono) Mono {
	l := make(Mono, len(m))
	for i, e := range m {
		l[i] = max(e, n[i])
	}
	return l
}

// Colon returns lcm(m, n)/n, which is m/n if n divides m.
func (m Mono) Colon(n Mono) Mono {
	q := make(Mono, len(m))
	for i, e := range m {
		q[i] = max(e-n[i], 0)
	}
	return q
}

// Support returns the variables that occur.
func (m Mono) Support() []int {
	var vars []int
	for i, e := range m {
		if e > 0 {
			vars = append(vars, i)
		}
	}
	return vars
}

// Equal reports whether m and n are the same.
func (m Mono) Equal(n Mono) bool { return slices.Equal(m, n) }

// In reports whether m lies in the ideal that gens generate.
func (m Mono) In(gens []Mono) bool {
	return slices.ContainsFunc(gens, func(g Mono) bool { return g.Divides(m) })
}

// Key returns a value that identifies m in a map.
func (m Mono) Key() string {
	key := make([]byte, 0, 64)
	for _, e := range m {
		key = binary.AppendUvarint(key, uint64(uint32(e)))
	}
	return string(key)
}

// Mask has a bit for each variable that occurs, folded into a word. If m
// divides n, then m's mask lies in n's.
func (m Mono) Mask() uint64 {
	var mask uint64
	for i, e := range m {
		if e > 0 {
			mask |= 1 << (i & 63)
		}
	}
	return mask
}

// Times returns the product, whose degree the caller has checked.
func (m Mono) Times(n Mono) Mono {
	product := make(Mono, len(m))
	for i, e := range m {
		product[i] = e + n[i]
	}
	return product
}
