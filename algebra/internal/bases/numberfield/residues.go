package numberfield

import (
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/task"
)

// residues is F_p[a] modulo a monic polynomial. That is all zeros if p divides the leading coefficient.
type residues struct {
	zp.Field
	minimal upoly.Poly
}

func (k Field) modulo(p uint64) residues {
	r := residues{zp.New(p), make(upoly.Poly, len(k.minimal))}
	for i, c := range k.minimal {
		r.minimal[i] = r.FromBig(c)
	}
	if lead := r.minimal.Lead(); lead != 1 {
		scale(r.Field, r.minimal, r.Inv(lead))
	}
	return r
}

// splits reports whether the minimal polynomial divides a^p - a, for p below 2^30. Zeros count as a^d, which does not.
func (r residues) splits() bool {
	d := len(r.minimal) - 1
	if d > MaxDegree {
		return r.minimal.Lead() != 0 && upoly.Over(task.Background(), r.P, 0).Splits(r.minimal)
	}
	power := [2 * MaxDegree]uint64{1}
	for bit := bits.Len64(r.P) - 1; bit >= 0; bit-- {
		var square [2 * MaxDegree]uint64 // a word holds the sum of 16 products and a residue
		for i, x := range power[:d] {
			for j, y := range power[:d] {
				square[i+j+int(r.P>>bit&1)] += x * y
			}
		}
		for e := 0; e < 2*d && 2*d > 16; e++ {
			square[e] %= r.P
		}
		for top := 2*d - 1; top >= d; top-- {
			by := r.P - square[top]%r.P
			for e, c := range r.minimal[:d] {
				square[top-d+e] += by * c
			}
		}
		for e := range d {
			power[e] = square[e] % r.P
		}
	}
	return power == [2 * MaxDegree]uint64{0, 1}
}

// divisors returns coprime ones that can be folded, whose product is the minimal polynomial, or nil if there are none.
func (r residues) divisors(t *task.Task) (divisors []upoly.Poly) {
	ring := upoly.Over(t, r.P, 0)
	if r.minimal.Lead() == 0 || !ring.IsSeparable(r.minimal) {
		return nil
	}
	parts := ring.Parts(r.minimal)
	if slices.ContainsFunc(parts, func(part upoly.Part) bool { return part.Degree > foldDegree }) {
		return nil
	}
	for _, f := range slices.Backward(ring.SplitParts(parts)) {
		if i := slices.IndexFunc(divisors, func(g upoly.Poly) bool { return f.Degree()+g.Degree() <= foldDegree }); i >= 0 {
			divisors[i] = ring.Mul(divisors[i], f)
		} else {
			divisors = append(divisors, f)
		}
	}
	return divisors
}

// reduce takes f modulo the minimal polynomial, in place.
func (r residues) reduce(f []uint64) []uint64 {
	d := len(r.minimal) - 1
	for top := len(f) - 1; top >= d; top-- {
		for e, c := range r.minimal[:d] {
			f[top-d+e] = r.Sub(f[top-d+e], r.Mul(c, f[top]))
		}
	}
	return f[:d]
}

// inverse is Euclid's algorithm with a single division, at the end.
func (r residues) inverse(x [foldDegree + 1]uint64) [foldDegree + 1]uint64 {
	var f, u, v [foldDegree + 1]uint64 // f = u*x and g = v*x
	g, m, n := x, copy(f[:], r.minimal)-1, len(r.minimal)-2
	for v[0] = 1; ; f, g, u, v, m, n = g, f, v, u, n, m {
		for n > 0 && g[n] == 0 {
			n--
		}
		if n == 0 {
			scale(r.Field, v[:], r.Inv(g[0]))
			return v
		}
		for ; m >= n; m-- {
			top := r.Neg(f[m])
			scale(r.Field, f[:m+1], g[n])
			scale(r.Field, u[:len(r.minimal)], g[n])
			for i := m - n; i < len(r.minimal); i++ {
				f[i], u[i] = r.Add(f[i], r.Mul(top, g[i-m+n])), r.Add(u[i], r.Mul(top, v[i-m+n]))
			}
		}
	}
}

// lagrange returns for each of the n points from start on the polynomial that is 1 there and 0 at the others.
func (r residues) lagrange(start uint64, n int) [][]uint64 {
	all, factorials := make([]uint64, n+1), make([]uint64, n+1) // the product of the a - point, and 1/i!
	all[0], factorials[n] = 1, 1
	for i := range n {
		minus := r.Neg(start + uint64(i))
		for e := i + 1; e > 0; e-- {
			all[e] = r.Add(all[e-1], r.Mul(all[e], minus))
		}
		all[0], factorials[n] = r.Mul(all[0], minus), r.Mul(factorials[n], uint64(i+1))
	}
	factorials[n] = r.Inv(factorials[n])
	for i := n; i > 0; i-- {
		factorials[i-1] = r.Mul(factorials[i], uint64(i))
	}
	basis := slices.Collect(slices.Chunk(make([]uint64, n*n), n))
	for i, l := range basis {
		l[n-1] = 1
		for e := n - 1; e > 0; e-- {
			l[e-1] = r.Add(all[e], r.Mul(l[e], start+uint64(i)))
		}
		weight := r.Mul(factorials[i], factorials[n-1-i])
		if (n-1-i)%2 == 1 {
			weight = r.Neg(weight)
		}
		scale(r.Field, l, weight)
	}
	return basis
}

func scale(f zp.Field, xs []uint64, by uint64) {
	for i, x := range xs {
		xs[i] = f.Mul(x, by)
	}
}
