package binary

import (
	"crypto/subtle"
	"math/bits"
	"slices"
	"unsafe"

	"diq/algebra/internal/task"
)

// MaxDegree keeps the matrix of Factor within 512 MB.
const MaxDegree = 1 << 16

// Factor returns the irreducible factors of a squarefree f of positive degree.
//
// The h of lower degree with (fh)' = h^2 are just the f*g'/g for the divisors g of f
// (Niederreiter 1993). The equation is linear, so the dimension of its solutions is the
// number of factors, and gcd(f, h) = f/g splits f.
func Factor(t *task.Task, f Poly) []Poly {
	n := f.degree()
	system := equations(t, f)
	pivots := eliminate(t, system, n)
	factors := []Poly{f}
	for len(factors) < n-len(pivots) {
		h := solution(t, system, pivots, n)
		for i, u := range factors {
			if g := GCD(t, h, u); g.degree() > 0 && g.degree() < u.degree() {
				factors[i], _ = divide(t, slices.Clone(u), g)
				factors = append(factors, g)
			}
		}
	}
	return factors
}

// equations returns a row for each even power of x in (fh)' + h^2. Column k is for h's
// coefficient of x^(n-1-k), so that each row is a shifted f with one bit changed.
func equations(t *task.Task, f Poly) [][]uint64 {
	n := f.degree()
	rows, width := make([][]uint64, n), (n+63)/64
	for k := range rows {
		t.Check()
		row := make([]uint64, width)
		for w := range row {
			row[w] = f.window(64*w + n - 2*k)
		}
		row[width-1] &= ^uint64(0) >> (64*width - n)
		row[k/64] ^= 1 << (k % 64)
		rows[k] = row
	}
	return rows
}

// xor sets dst to a+b. The standard library has vector code for it.
func xor(dst, a, b []uint64) {
	bytes := func(words []uint64) []byte {
		return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(words))), 8*len(words))
	}
	subtle.XORBytes(bytes(dst), bytes(a), bytes(b))
}

// eliminate brings the rows to echelon form, and returns the first ones' leading columns.
// It clears eight columns at a time, with a table of the sums of their pivot rows.
func eliminate(t *task.Task, rows [][]uint64, columns int) (pivots []int) {
	var table [256][]uint64
	for i := range table {
		table[i] = make([]uint64, len(rows[0]))
	}
	for first := 0; first < columns; first += 8 {
		w, shift := first/64, first%64
		var known [256]bool // the bytes for which the table has a sum that starts so
		var leading [8][]uint64
		known[0] = true
		rest, found := rows[len(pivots):], 0
		for i, row := range rest {
			b := uint8(row[w] >> shift)
			if !known[b] {
				t.Check()
				for k, pivot := range leading {
					if pivot != nil && row[w]>>(shift+k)&1 == 1 {
						xor(row[w:], row[w:], pivot[w:])
					}
				}
				b = uint8(row[w] >> shift)
				leading[bits.TrailingZeros8(b)] = row
				for other, has := range known {
					if sum := uint8(other) ^ b; has {
						xor(table[sum][w:], table[other][w:], row[w:])
						known[sum] = true
					}
				}
				rest[i] = rest[found]
				found++
			} else if b != 0 {
				xor(row[w:], row[w:], table[b][w:])
			}
		}
		for k, row := range leading {
			if row != nil {
				rows[len(pivots)], pivots = row, append(pivots, first+k)
			}
		}
	}
	return pivots
}

// solution returns a random h that solves the equations in echelon form.
func solution(t *task.Task, rows [][]uint64, pivots []int, n int) Poly {
	v := make([]uint64, len(rows[0]))
	for w := range v {
		v[w] = t.Rand().Uint64()
	}
	for i, k := range slices.Backward(pivots) {
		t.Check()
		var sum uint64
		for w := k / 64; w < len(v); w++ {
			sum ^= rows[i][w] & v[w]
		}
		v[k/64] ^= uint64(bits.OnesCount64(sum)&1) << (k % 64)
	}
	h := make(Poly, len(v))
	for k := range n {
		h[(n-1-k)/64] |= v[k/64] >> (k % 64) & 1 << ((n - 1 - k) % 64)
	}
	return h.trimmed()
}
