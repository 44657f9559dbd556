// Package lattice narrows an integer lattice down to its short vectors.
//
// Floating point only steers. The basis changes by exact unimodular steps, and
// a row is dropped only on a certificate that is checked in integers.
package lattice

import (
	"math"
	"math/bits"
	"slices"

	"diq/algebra/internal/task"
)

// Basis lists linearly independent rows of one length, with entries below 2^62.
type Basis [][]int64

const maxBits = 62

// Bits returns the length of the largest entry.
func (b Basis) Bits() (n int) {
	for _, row := range b {
		n = max(n, rowBits(row))
	}
	return n
}

func rowBits(row []int64) int {
	var all int64
	for _, x := range row {
		all |= max(x, -x)
	}
	return bits.Len64(uint64(all))
}

// Narrow reduces b in place, and returns a basis of a sublattice that holds
// each vector whose squared length is at most bound.
func (b Basis) Narrow(t *task.Task, bound int64) Basis {
	const maxPasses = 30 // rounding errors could make the passes cycle
	l := b.triangle(t)
	for pass := 0; pass < maxPasses && b.reduce(t, l); pass++ {
		l = b.triangle(t)
	}
	keep := len(b)
	for keep > 0 && l[keep-1][keep-1]*l[keep-1][keep-1] > 1.1*float64(bound) {
		keep--
	}
	if keep < len(b) && b.certify(t, l, keep, bound) {
		return b[:keep]
	}
	return b
}

// triangle returns the rows' coordinates in their Gram-Schmidt frame.
func (b Basis) triangle(t *task.Task) [][]float64 {
	l, frame := make([][]float64, len(b)), make([][]float64, len(b))
	for i, row := range b {
		t.Check()
		v := make([]float64, len(row))
		for k, x := range row {
			v[k] = float64(x)
		}
		l[i] = make([]float64, len(b))
		for j, unit := range frame[:i] {
			l[i][j] = dot(v, unit)
			subtract(v, unit, l[i][j])
		}
		l[i][i] = max(math.Sqrt(dot(v, v)), 1e-30)
		for k := range v {
			v[k] /= l[i][i]
		}
		frame[i] = v
	}
	return l
}

func dot(a, b []float64) (sum float64) {
	b = b[:len(a)]
	for i, x := range a {
		sum += x * b[i]
	}
	return sum
}

func subtract[T int64 | float64](dst, src []T, c T) {
	dst = dst[:len(src)]
	for i, x := range src {
		dst[i] -= c * x
	}
}

// reduce runs the LLL algorithm on b and its triangle l, for as long as l can be
// trusted, and reports whether it changed them.
func (b Basis) reduce(t *task.Task, l [][]float64) (changed bool) {
	lovasz := 0.9
	if len(b) > 150 { // a flatter basis is what keeps floating point accurate
		lovasz = 0.99
	}
	sizes := slices.Repeat([]int{maxBits}, len(b))
	for k, swaps := 1, 0; k < len(b) && swaps < 100*len(b); {
		t.Check()
		for j := k - 1; j >= 0; j-- {
			if math.Abs(l[k][j]) <= 0.52*math.Abs(l[j][j]) {
				continue
			}
			q := math.Round(l[k][j] / l[j][j])
			if !b.subtractRow(k, j, q, sizes) {
				return changed
			}
			subtract(l[k], l[j][:j+1], q)
			changed = true
		}
		x, y, previous := l[k][k-1], l[k][k], l[k-1][k-1]
		if x*x+y*y >= lovasz*previous*previous {
			k++
			continue
		}
		b[k-1], b[k], sizes[k-1], sizes[k] = b[k], b[k-1], sizes[k], sizes[k-1]
		swap(l, k)
		k, swaps, changed = max(k-1, 1), swaps+1, true
	}
	return changed
}

// subtractRow takes q times row j from row k, unless that could overflow. It keeps
// sizes as bounds on the rows' bits.
func (b Basis) subtractRow(k, j int, q float64, sizes []int) bool {
	_, size := math.Frexp(q)
	if max(size+sizes[j], sizes[k]) >= maxBits {
		sizes[j], sizes[k] = rowBits(b[j]), rowBits(b[k])
	}
	if size = max(size+sizes[j], sizes[k]); size >= maxBits || math.IsNaN(q) || math.IsInf(q, 0) {
		return false
	}
	subtract(b[k], b[j], int64(q))
	sizes[k] = size + 1
	return true
}

// swap exchanges the rows k-1 and k, and rotates l back into a triangle.
func swap(l [][]float64, k int) {
	l[k-1], l[k] = l[k], l[k-1]
	length := math.Hypot(l[k-1][k-1], l[k-1][k])
	cos, sin := l[k-1][k-1]/length, l[k-1][k]/length
	for _, row := range l[k-1:] {
		row[k-1], row[k] = cos*row[k-1]+sin*row[k], cos*row[k]-sin*row[k-1]
	}
}
