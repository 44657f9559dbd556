package rur

import (
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/factoring/zpoly"
	"diq/algebra/internal/task"
)

// shape is a count of cosets of the roots of unity of some order, which is a power of 2.
type shape struct{ order, count int }

func newShape(points int) shape {
	order := 1 << ((bits.Len(uint(points)) - 1) / 2)
	return shape{order, (points + order - 1) / order}
}

// batches returns distinct primes that have those roots of unity, and whose product is at least 2^size.
func (s shape) batches(t *task.Task, size int) (batches []*rns.Batch) {
	var primes []uint64
	for p := uint64(1<<30 + 1); size > 0 || len(primes)%kernel.Lanes != 0; {
		t.Check()
		if p -= uint64(2 * s.order); p < 1<<28 {
			task.Fail(errTooLarge)
		}
		if zp.IsPrime(p) {
			primes, size = append(primes, p), size-bits.Len64(p)+1
		}
	}
	for some := range slices.Chunk(primes, kernel.Lanes) {
		batches = append(batches, rns.NewBatch(some))
	}
	return batches
}

// cosets takes polynomials modulo 16 primes to their values and back. With n for the order, a polynomial on the coset
// of c is its remainder by T^n - c^n, and with c*T for T that is a discrete Fourier transform. Both steps are products
// of matrices, which the kernels do at full speed.
type cosets struct {
	shape
	*rns.Batch
	t *task.Task

	powers, lagrange [][]kernel.Packed // of each c^n; the inverse matrix
	twist, untwist   []kernel.Packed   // the powers of each c, by exponent; their inverses over n
	forward, back    [][]kernel.Packed // the transform and its conjugate
	sums             []kernel.Vec
	cols             []uint32 // 0, 1, 2, ...
}

// newCosets draws cosets, and reports whether they are distinct.
func newCosets(t *task.Task, s shape, b *rns.Batch) (*cosets, bool) {
	c := &cosets{shape: s, Batch: b, t: t, sums: make([]kernel.Vec, max(s.order, s.count))}
	for i := range c.sums {
		c.cols = append(c.cols, uint32(i))
	}
	var root, order kernel.Packed
	for lane, p := range b.Primes {
		root[lane], order[lane] = uint32(rootOfUnity(zp.New(uint64(p)), uint64(s.order))), uint32(s.order)
	}
	roots := c.geometric(root, s.order)
	c.forward, c.back = rows(s.order, s.order), rows(s.order, s.order)
	for i := range s.order {
		for j := range s.order {
			c.forward[i][j], c.back[i][j] = roots[i*j%s.order], roots[(s.order-i)*j%s.order]
		}
	}
	var twists [][]kernel.Packed
	var nodes []kernel.Packed
	for range s.count {
		var shift kernel.Packed
		for lane, p := range b.Primes {
			shift[lane] = 1 + t.Rand().Uint32N(p-1)
		}
		twist := c.geometric(shift, s.order+1)
		twists, nodes = append(twists, twist[:s.order]), append(nodes, twist[s.order])
		c.powers = append(c.powers, c.geometric(twist[s.order], s.count))
	}
	c.twist = slices.Concat(transposed(twists)...)
	c.untwist = slices.Clone(c.twist)
	c.Scale(c.untwist, &order)
	c.untwist, _ = c.inverses(c.untwist)
	return c, c.invertPowers(nodes)
}

func rootOfUnity(f zp.Field, order uint64) uint64 {
	for a := uint64(2); ; a++ {
		if root := f.Pow(a, (f.P-1)/order); order == 1 || f.Pow(root, order/2) != 1 {
			return root
		}
	}
}

// invertPowers finds Lagrange's polynomials, and reports whether the nodes are distinct.
func (c *cosets) invertPowers(nodes []kernel.Packed) bool {
	one, n := c.geometric(nodes[0], 1)[0], len(nodes)
	product := []kernel.Packed{one} // of the T - node
	for _, node := range nodes {
		c.t.Check()
		for lane, p := range c.Primes {
			node[lane] = p - node[lane]
		}
		next := make([]kernel.Packed, len(product)+1)
		c.combine(next, []kernel.Packed{one, node}, [][]kernel.Packed{append([]kernel.Packed{{}}, product...), append(product, kernel.Packed{})})
		product = next
	}
	// Row k holds the coefficients at T^k of the product over each T - node.
	c.lagrange = rows(n, n)
	ones, value := slices.Repeat([]kernel.Packed{one}, n), make([]kernel.Packed, n)
	higher := make([]kernel.Packed, n)
	for k, row := range slices.Backward(c.lagrange) {
		c.combine(row, []kernel.Packed{one, product[k+1]}, [][]kernel.Packed{higher, ones})
		c.multiply(higher, row, nodes)
		c.multiply(value, value, nodes)
		c.combine(value, []kernel.Packed{one, one}, [][]kernel.Packed{value, row})
	}
	over, distinct := c.inverses(value)
	for _, row := range c.lagrange {
		c.multiply(row, row, over)
	}
	return distinct
}

// values returns those of f, which is no longer than there are points.
func (c *cosets) values(f zpoly.Poly) []kernel.Packed {
	coefficients := make([]kernel.Packed, (len(f)+c.order-1)/c.order*c.order)
	c.Residues(coefficients, f...)
	remainders := slices.Concat(transposed(c.times(c.powers, cut(coefficients, c.order)))...)
	c.multiply(remainders, remainders, c.twist)
	return slices.Concat(c.times(c.forward, cut(remainders, c.count))...)
}

// interpolate undoes values.
func (c *cosets) interpolate(values []kernel.Packed) []kernel.Packed {
	remainders := slices.Concat(c.times(c.back, cut(values, c.count))...)
	c.multiply(remainders, remainders, c.untwist)
	return slices.Concat(c.times(c.lagrange, transposed(cut(remainders, c.count)))...)
}

// times returns a product of matrices. a may have columns to spare.
func (c *cosets) times(a, b [][]kernel.Packed) [][]kernel.Packed {
	product := rows(len(a), len(b[0]))
	for i, row := range a {
		c.combine(product[i], row, b)
	}
	return product
}

// combine sets dst to the sum of the by[i]*lines[i].
func (c *cosets) combine(dst, by []kernel.Packed, lines [][]kernel.Packed) {
	c.t.Check()
	for len(c.sums) < len(dst) {
		c.sums, c.cols = append(c.sums, kernel.Vec{}), append(c.cols, uint32(len(c.cols)))
	}
	var minus [4]kernel.Vec
	four, cols := kernel.Four[kernel.Packed]{By: [4]*kernel.Vec{&minus[0], &minus[1], &minus[2], &minus[3]}}, c.cols[:len(dst)]
	for from := 0; from < len(lines); from += 4 {
		for k := range minus {
			if minus[k], four.Rows[k] = (kernel.Vec{}), &lines[from][:len(dst)][0]; from+k < len(lines) {
				minus[k], four.Rows[k] = by[from+k].Vec(), &lines[from+k][:len(dst)][0]
				c.Negate(&minus[k])
			}
		}
		c.AddLanes4(c.sums, cols, &four)
	}
	for k := range dst {
		c.Negate(&c.sums[k])
		dst[k].Pack(&c.sums[k])
	}
	clear(c.sums[:len(dst)])
}

// multiply sets dst[k] to a[k]*b[k]. dst may be a.
func (c *cosets) multiply(dst, a, b []kernel.Packed) {
	copy(dst, a)
	for k := range dst {
		c.Scale(dst[k:k+1], &b[k])
	}
}

// inverses returns those of xs, with one inversion for all, and whether none is 0.
func (c *cosets) inverses(xs []kernel.Packed) ([]kernel.Packed, bool) {
	result, product := make([]kernel.Packed, len(xs)), c.geometric(xs[0], 1)[0]
	for k := range xs {
		result[k], product = product, c.Times(product, &xs[k])
	}
	ok := rns.Zeros(&product) == 0
	product = c.Inverse(product)
	for k := len(xs) - 1; k >= 0; k-- {
		result[k], product = c.Times(result[k], &product), c.Times(product, &xs[k])
	}
	return result, ok
}

// geometric returns the first n powers of x.
func (c *cosets) geometric(x kernel.Packed, n int) []kernel.Packed {
	powers := make([]kernel.Packed, n)
	for lane := range x {
		powers[0][lane] = 1
	}
	for k := 1; k < n; k++ {
		powers[k] = c.Times(powers[k-1], &x)
	}
	return powers
}

func rows(n, width int) [][]kernel.Packed { return cut(make([]kernel.Packed, n*width), width) }

func cut(xs []kernel.Packed, width int) [][]kernel.Packed {
	return slices.Collect(slices.Chunk(xs, width))
}

func transposed(a [][]kernel.Packed) [][]kernel.Packed {
	b := rows(len(a[0]), len(a))
	for i, row := range a {
		for j := range row {
			b[j][i] = row[j]
		}
	}
	return b
}
