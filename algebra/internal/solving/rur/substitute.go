package rur

import (
	"maps"
	"math/big"
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/factoring/zpoly"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// solves reports whether the normalized gens vanish at all points. The ring's last variable is the root.
//
// With the representation put in and the denominators cleared, a generator is a polynomial P over Z, which F must divide.
// Modulo a prime, q is interpolated from P/F at more points than P's degree. If it has the degree of a quotient, P = q*F there.
// So with q's residues lifted, P - q*F is a multiple of all primes, and is 0 if their product passes a bound on it.
func (rep Representation) solves(t *task.Task, r *poly.Ring, gens []poly.Poly) bool {
	groups := map[int]*equations{}
	norms := make([]int, r.N+1)
	for v, g := range append(slices.Clip(rep.Nums), rep.Den) {
		if g != nil {
			norms[v] = normBits(g)
		}
	}
	for _, f := range gens {
		power := denominators(r, f)
		if groups[power] == nil {
			groups[power] = &equations{Representation: rep, slots: map[string]int{}}
		}
		groups[power].add(r, f, power, norms)
	}
	for _, power := range slices.Sorted(maps.Keys(groups)) {
		// q*F seldom cancels much, and Mignotte's bound says how much it can.
		if e := groups[power]; !e.hold(t, 64) && !e.hold(t, 64+e.degree+normBits(rep.F)) {
			return false
		}
	}
	return true
}

// normBits returns a b with the sum of the coefficients' absolute values below 2^b.
func normBits(f zpoly.Poly) int {
	var sum, abs big.Int
	for _, c := range f {
		sum.Add(&sum, abs.Abs(c))
	}
	return sum.BitLen()
}

// equations are some P of like size. Their terms are products of factors: the Nums, the root, Den, 1 and earlier products.
type equations struct {
	Representation
	degree, bits int // bounds on each P, and on the sum of its coefficients
	sums         []sum
	products     [][2]int
	slots        map[string]int // by exponents
}

type sum struct {
	coefficients []*big.Int
	factors      []int
}

// add takes in f times a power of Den.
func (e *equations) add(r *poly.Ring, f poly.Poly, power int, norms []int) {
	s, root := sum{coefficients: f.Num}, r.N-1
	for i, c := range f.Num {
		m := append(r.Mono(f, i), int32(power-int(r.Mono(f, i)[:root].Degree())))
		size := c.BitLen() + bits.Len(uint(f.Len()))
		for v, x := range m {
			size += int(x) * norms[v]
		}
		e.bits, e.degree = max(e.bits, size), max(e.degree, power*(len(e.F)-2)+int(m[root]))
		s.factors = append(s.factors, e.factor(m))
	}
	e.sums = append(e.sums, s)
}

// factor returns the place of a monomial in the Nums, the root and Den.
func (e *equations) factor(m monomial.Mono) int {
	support := m.Support()
	switch at, known := e.slots[m.Key()]; {
	case known:
		return at
	case m.Degree() == 0:
		return len(m)
	case m.Degree() == 1:
		return support[0]
	}
	v, a, b := support[len(support)-1], slices.Clone(m), make(monomial.Mono, len(m))
	if b[v] = m[v]; len(support) == 1 {
		b[v] /= 2
	}
	a[v] -= b[v]
	pair := [2]int{e.factor(a), e.factor(b)}
	e.slots[m.Key()], e.products = len(m)+1+len(e.products), append(e.products, pair)
	return e.slots[m.Key()]
}

// hold reports that F divides each P. It may miss that if q*F cancels more bits than the slack.
func (e *equations) hold(t *task.Task, slack int) bool {
	shape := newShape(max(e.degree+1, len(e.F)))
	batches := shape.batches(t, e.bits+slack)
	var system rns.System
	for _, b := range batches {
		system.Append(b, rns.AllLanes)
	}
	base, quotients := system.Base(len(batches)), make([][][]kernel.Packed, len(batches))
	t.Each(len(batches), func(t *task.Task, i int) { quotients[i] = e.divide(t, shape, batches[i], &base.Weights[i]) })
	if slices.ContainsFunc(quotients, func(qs [][]kernel.Packed) bool { return qs == nil }) {
		return false
	}
	// Then P and q*F each stay below half of the modulus.
	half := base.Modulus.BitLen() - 2
	return e.bits <= half && areBelow(t, base, quotients, half-normBits(e.F))
}

// areBelow reports whether all integers with these coordinates are at most 2^size.
func areBelow(t *task.Task, base *rns.Base, lists [][][]kernel.Packed, size int) bool {
	const run = 64
	length := len(lists[0][0])
	runs := (length + run - 1) / run
	large := make([]bool, runs*len(lists[0]))
	t.Each(len(large), func(t *task.Task, job int) {
		var lifter rns.Lifter
		ys := make([]kernel.Packed, len(lists))
		for k := job % runs * run; k < min(length, (job%runs+1)*run); k++ {
			t.Check()
			for i := range ys {
				ys[i] = lists[i][job/runs][k]
			}
			large[job] = large[job] || !base.Small(ys, size) && lifter.Lift(base, ys).BitLen() > size
		}
	})
	return !slices.Contains(large, true)
}

// divide returns the quotients times a weight, or nil if there is a remainder.
func (e *equations) divide(t *task.Task, s shape, b *rns.Batch, weight *kernel.Packed) (quotients [][]kernel.Packed) {
	var points *cosets
	var over []kernel.Packed
	for ok := false; !ok; {
		if points, ok = newCosets(t, s, b); ok {
			over, ok = points.inverses(points.values(e.F))
		}
	}
	b.Scale(over, weight)
	length := max(0, e.degree+2-len(e.F))
	for _, values := range e.values(t, points) {
		points.multiply(values, values, over)
		q := points.interpolate(values)
		if slices.ContainsFunc(q[length:], func(c kernel.Packed) bool { return c != kernel.Packed{} }) {
			return nil
		}
		quotients = append(quotients, q[:length])
	}
	return quotients
}

// values returns those of each P.
func (e *equations) values(t *task.Task, points *cosets) [][]kernel.Packed {
	var given [][]kernel.Packed
	for _, g := range e.Nums[:len(e.Nums)-1] {
		given = append(given, points.values(g))
	}
	zero, one := new(big.Int), big.NewInt(1)
	given = append(given, points.values(zpoly.Poly{zero, one}), points.values(e.Den), points.values(zpoly.Poly{one}))
	results, coefficients := make([][]kernel.Packed, len(e.sums)), make([][]kernel.Packed, len(e.sums))
	for i, s := range e.sums {
		results[i], coefficients[i] = make([]kernel.Packed, len(given[0])), make([]kernel.Packed, len(s.factors))
		points.Residues(coefficients[i], s.coefficients...)
	}
	width := points.count // of a run of points, whose products are all that is kept
	factors := append(make([][]kernel.Packed, len(given)), rows(len(e.products), width)...)
	for from := 0; from < len(given[0]); from += width {
		for i, values := range given {
			factors[i] = values[from:][:width]
		}
		for i, pair := range e.products {
			t.Check()
			points.multiply(factors[len(given)+i], factors[pair[0]], factors[pair[1]])
		}
		for i, s := range e.sums {
			points.combine(results[i][from:][:width], coefficients[i], poly.Gather(factors, s.factors))
		}
	}
	return results
}
