package factor

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
)

func gcd[T int32 | int64](a, b T) T {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// strip returns the largest monomial that divides f, and the normalized quotient.
func (r ring) strip(f poly.Poly) (monomial.Mono, poly.Poly) {
	m := make(monomial.Mono, r.N)
	for i := range f.Len() {
		for v, e := range r.Mono(f, i) {
			if i == 0 || e < m[v] {
				m[v] = e
			}
		}
	}
	if slices.ContainsFunc(m, func(e int32) bool { return e != 0 }) {
		f.Exp = slices.Clone(f.Exp)
		for i := range f.Exp {
			f.Exp[i] -= m[i%r.N]
		}
	}
	return m, r.Normalize(f)
}

// rewrite returns the normalized f, of the ring from, with other monomials.
func (r ring) rewrite(from *poly.Ring, f poly.Poly, change func(dst, src monomial.Mono)) poly.Poly {
	return r.Normalize(r.Map(r.t, from, f, func(dst, src monomial.Mono) bool {
		change(dst, src)
		return true
	}))
}

// degrees returns the highest degree of fs in each variable.
func (r ring) degrees(fs []poly.Poly) monomial.Mono {
	degrees := make(monomial.Mono, r.N)
	for _, f := range fs {
		degrees = degrees.LCM(r.Degrees(f))
	}
	return degrees
}

// strides returns for each variable the gcd of its exponents in fs, or 1 if it has none.
func (r ring) strides(fs ...poly.Poly) monomial.Mono {
	strides := make(monomial.Mono, r.N)
	for _, f := range fs {
		for i := range f.Len() {
			for v, e := range r.Mono(f, i) {
				if strides[v] != 1 {
					strides[v] = gcd(strides[v], e)
				}
			}
		}
	}
	for v, k := range strides {
		strides[v] = max(k, 1)
	}
	return strides
}

// deflate divides the exponents of f by the strides.
func (r ring) deflate(f poly.Poly, strides monomial.Mono) poly.Poly {
	return r.rewrite(r.Ring, f, func(dst, src monomial.Mono) {
		for v, e := range src {
			dst[v] = e / strides[v]
		}
	})
}

// inflate multiplies the exponents of f by the strides.
func (r ring) inflate(f poly.Poly, strides monomial.Mono) poly.Poly {
	return r.rewrite(r.Ring, f, func(dst, src monomial.Mono) {
		for v, e := range src {
			dst[v] = e * strides[v]
		}
	})
}

// collinear factors a plain squarefree f in several variables whose exponents lie on
// a line, as a binomial's do, and else returns nil. Such an f is a form in two
// monomials, whose ratio is a coordinate of the Laurent polynomials.
func (r ring) collinear(f poly.Poly) []poly.Poly {
	high, low := r.Lead(f), r.Mono(f, f.Len()-1)
	if len(r.Degrees(f).Support()) == 1 || !high.Coprime(low) {
		return nil
	}
	var degree int32
	for v := range high {
		degree = gcd(degree, high[v]+low[v])
	}
	x := high.Support()[0]
	place := func(m monomial.Mono) int32 { return m[x] / (high[x] / degree) }
	form := func(dst monomial.Mono, k, d int32) {
		for v := range dst {
			dst[v] = k*(high[v]/degree) + (d-k)*(low[v]/degree)
		}
	}
	expected := make(monomial.Mono, r.N)
	for i := range f.Len() {
		m := r.Mono(f, i)
		if form(expected, place(m), degree); place(m) > degree || !m.Equal(expected) {
			return nil
		}
	}
	line := ring{Ring: poly.NewRing(r.P, 1, monomial.Lex(0, 1), nil), t: r.t}
	factors := line.irreducibles(line.rewrite(r.Ring, f, func(dst, src monomial.Mono) { dst[0] = place(src) }))
	return poly.Each(factors, func(g poly.Poly) poly.Poly {
		return r.rewrite(line.Ring, g, func(dst, src monomial.Mono) { form(dst, src[0], g.Exp[0]) })
	})
}

// homogeneous factors a plain squarefree form by setting a variable to 1, and
// returns nil for another polynomial.
func (r ring) homogeneous(f poly.Poly) []poly.Poly {
	if !r.IsHomogeneous(f, monomial.Ones(r.N)) {
		return nil
	}
	degrees := r.Degrees(f)
	x := slices.Index(degrees, slices.Max(degrees))
	affine := r.rewrite(r.Ring, f, func(dst, src monomial.Mono) {
		copy(dst, src)
		dst[x] = 0
	})
	return poly.Each(r.irreducibles(affine), func(g poly.Poly) poly.Poly {
		degree := r.Degree(g)
		return r.rewrite(r.Ring, g, func(dst, src monomial.Mono) {
			copy(dst, src)
			dst[x] = int32(degree - src.Degree())
		})
	})
}
