package fglm

import (
	"math/rand/v2"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Parametrize returns the minimal polynomial f of a linear form T with these coefficients, modulo a proper zero-dimensional ideal
// over a prime below 2^30. If f's degree D is the dimension of R/I, it then returns T^D+g for each variable x but the last
// and for each x among more, where x*f' = g modulo I. With a chance of D/p it finds only a divisor of f. The results have the
// last variable for T, and under dp the work is least if T is that.
//
// For a random functional l, the sum of the l(T^i)/T^(i+1) has the denominator f (Wiedemann). If T generates R/I,
// the trace is l(u*...) for some u. The sum of the traces of x*T^i over T^(i+1) is g/f (Rouillier).
func Parametrize(t *task.Task, mode f4.Mode, r *poly.Ring, basis []trace.Poly, form []int64, more []monomial.Mono) []trace.Poly {
	k := newKrylov(t, newQuotient(t, mode, r, basis), form, more)
	dense := k.solve(t, r.P, func(row, term int) uint32 { return uint32(k.border[row].Mod[term+1]) })
	results := make([]poly.Poly, len(dense))
	for i, f := range dense {
		for e, c := range slices.Backward(f) {
			if c != 0 {
				results[i].Exp = append(append(results[i].Exp, make([]int32, r.N-1)...), int32(e))
				results[i].Mod = append(results[i].Mod, c)
			}
		}
	}
	k.shape = dense
	return mode.Tape.Call(k.border, results, k.run)
}

// krylov multiplies functionals by T. A functional is its values at the standard monomials, and then at the border's leads.
type krylov struct {
	*quotient
	form      []summand
	variables []uint32     // the places of the other variables, and of more monomials
	cols      [][]uint32   // of each border polynomial's tail
	shape     []upoly.Poly // the first prime's results
}

// summand is a term of T.
type summand struct {
	coefficient int64
	next        []uint32 // the place of its variable times each standard monomial
}

func newKrylov(t *task.Task, q *quotient, form []int64, more []monomial.Mono) *krylov {
	k, n, last := &krylov{quotient: q}, len(q.monos), q.ring.N-1
	for v, c := range form {
		if c != 0 {
			q.learn(t, slices.Repeat([]uint64{1}, n), v)
		}
	}
	for v := range last {
		q.learn(t, q.one(), v)
	}
	forms := q.normalForms(t, more)
	k.cols = make([][]uint32, len(q.border))
	place := func(p *product) uint32 {
		if p.border < 0 {
			return p.cols[0]
		}
		k.cols[p.border] = p.cols
		return uint32(n + p.border)
	}
	for v, c := range form {
		if c == 0 {
			continue
		}
		s := summand{coefficient: c}
		for _, p := range q.products[v] {
			s.next = append(s.next, place(p))
		}
		k.form = append(k.form, s)
	}
	for v := range last {
		k.variables = append(k.variables, place(q.products[v][0]))
	}
	for _, p := range forms {
		k.variables = append(k.variables, place(p))
	}
	return k
}

// run takes the primes one by one, so that the matrix stays in the cache.
func (k *krylov) run(t *task.Task, batch *rns.Batch, border [][]kernel.Packed) (tails [][]kernel.Packed, failed rns.Lanes) {
	var solved [kernel.Lanes][]upoly.Poly
	t.Each(kernel.Lanes, func(t *task.Task, lane int) {
		solved[lane] = k.solve(t, uint64(batch.Primes[lane]), func(row, term int) uint32 { return border[row][term][lane] })
	})
	for i, shape := range k.shape {
		var tail []kernel.Packed
		for e := shape.Degree() - 1; e >= 0; e-- {
			var c kernel.Packed
			for lane, fs := range solved {
				if len(fs) == len(k.shape) {
					c[lane] = uint32(fs[i].Coef(e))
				} else {
					failed |= 1 << lane
				}
			}
			if shape[e] != 0 {
				tail = append(tail, c)
			} else {
				failed |= ^rns.Zeros(&c)
			}
		}
		tails = append(tails, tail)
	}
	return tails, failed
}

// solve is Parametrize modulo p, given the coefficients of the border's tails.
func (k *krylov) solve(t *task.Task, p uint64, coefficient func(row, term int) uint32) []upoly.Poly {
	line, n := upoly.Over(t, p, 0), len(k.monos)
	m := rns.NewBatch([]uint64{p}).Moduli
	powers, multiples := k.sequences(t, m, p, coefficient)
	f, weight := recurrence(line, powers)
	results := []upoly.Poly{f}
	if f.Degree() < n {
		return results
	}
	u := narrow(line.Rem(line.Mul(line.Derivative(f), weight), f))
	coefficients := narrow(f)
	for group, sequence := range multiples {
		traces, numerators := make([]kernel.Packed, n), make([]kernel.Packed, n)
		for i := range traces {
			t.Check()
			minusDot(m, &traces[i], u, sequence[i:])
		}
		for e := range numerators {
			minusDot(m, &numerators[e], coefficients[e+1:], traces)
		}
		for lane := range min(kernel.Lanes, len(k.variables)-group*kernel.Lanes) {
			g := make(upoly.Poly, n+1)
			for e := range numerators {
				g[e] = uint64(numerators[e][lane])
			}
			g[n], results = 1, append(results, g)
		}
	}
	return results
}

// sequences returns l(T^i), and l(x*T^i) with a variable in each lane, for i below twice the dimension.
func (k *krylov) sequences(t *task.Task, m *kernel.Moduli, p uint64, coefficient func(row, term int) uint32) (powers []uint64, multiples [][]kernel.Packed) {
	const lanes = kernel.Lanes
	n, groups := len(k.monos), (len(k.cols)+lanes-1)/lanes
	matrix := make([]tailGroup, groups)
	for g := range matrix {
		matrix[g] = newTailGroup(n, k.cols[g*lanes:min((g+1)*lanes, len(k.cols))], func(row, term int) uint32 { return coefficient(g*lanes+row, term) })
	}
	for range (len(k.variables) + lanes - 1) / lanes {
		multiples = append(multiples, make([]kernel.Packed, 2*n))
	}
	l, next, random := make([]uint32, n+groups*lanes), make([]uint32, n+groups*lanes), rand.New(rand.NewPCG(p, 0))
	for i := range n {
		l[i] = random.Uint32N(uint32(p))
	}
	for step := range 2 * n {
		t.Check()
		for g := range matrix {
			minusDot(m, (*kernel.Packed)(l[n+g*lanes:]), matrix[g].gather(l[:n]), matrix[g].table)
		}
		powers = append(powers, uint64(l[0]))
		for v, at := range k.variables {
			multiples[v/lanes][step][v%lanes] = l[at]
		}
		k.shift(next[:n], l, p)
		l, next = next, l
	}
	return powers, multiples
}

// shift finds the values of l at T times each standard monomial.
func (k *krylov) shift(values, l []uint32, p uint64) {
	for j, s := range k.form {
		if j == 0 && s.coefficient == 1 {
			for i, at := range s.next {
				values[i] = l[at]
			}
			continue
		}
		if j == 0 {
			clear(values)
		}
		c := uint64(s.coefficient%int64(p) + int64(p))
		for i, at := range s.next {
			values[i] = uint32((uint64(values[i]) + c*uint64(l[at])) % p)
		}
	}
}

func minusDot(m *kernel.Moduli, result *kernel.Packed, xs []uint32, table []kernel.Packed) {
	var sum kernel.Vec
	m.Dot(&sum, xs, table)
	m.Negate(&sum)
	result.Pack(&sum)
}

func narrow(f upoly.Poly) []uint32 {
	xs := make([]uint32, len(f))
	for i, c := range f {
		xs[i] = uint32(c)
	}
	return xs
}

// recurrence returns the least monic f whose multiples the functional T^i -> s[i] takes to 0 (Berlekamp and Massey).
// It takes weight*T^i to 0 below the degree of f less one, and there to 1.
func recurrence(line upoly.Ring, s []uint64) (f, weight upoly.Poly) {
	F, failedAt, inverse := line.F, 0, uint64(1) // weight gave 1/inverse at T^failedAt
	f = upoly.Poly{1}
	for i := range s {
		line.T.Check()
		shift := i - f.Degree()
		d := F.Dot(f, s[shift:])
		switch c := F.Neg(F.Mul(d, inverse)); {
		case d == 0:
		case weight != nil && shift <= failedAt:
			F.AddMul(f[failedAt-shift:], weight, c)
		default:
			longer := append(make(upoly.Poly, shift+1-f.Degree(), shift+2), f...)
			F.AddMul(longer, weight, c)
			f, weight, failedAt, inverse = longer, f, shift, F.Inv(d)
		}
	}
	return f, F.Scaled(weight, inverse)
}
