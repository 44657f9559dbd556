package field

import (
	"slices"
	"sync"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
)

// MaxGalois is the size of the largest field whose elements are written as powers.
const MaxGalois = 1 << 16

// PrimePower returns p and n with q = p^n, if there are such. q is at most MaxGalois.
func PrimePower(q int) (p, n int, ok bool) {
	primes := primeDivisors(q)
	if len(primes) != 1 {
		return 0, 0, false
	}
	for p = primes[0]; q > 1; q /= p {
		n++
	}
	return p, n, true
}

// Galois returns the field of p^n elements, whose generator is a root of its Conway polynomial.
func Galois(p, n int, generator string) *Field {
	k, m := New(uint64(p), generator), conway(p, n)
	minimal := k.Base.Monomial(monomial.Mono{int32(n)})
	for e, c := range m.tail {
		minimal = k.Base.Add(minimal, k.Base.ScaleMod(k.Base.Monomial(monomial.Mono{int32(e)}), uint64(c)))
	}
	k = k.withRoot(minimal)
	k.logs = sync.OnceValue(func() []uint16 {
		logs, x, root := make([]uint16, m.size), m.constant(1), m.root()
		for e := range m.size - 1 {
			place := 0
			for _, c := range slices.Backward(x) {
				place = place*p + c
			}
			logs[place], x = uint16(e), m.mul(root, x)
		}
		return logs
	})
	return k
}

// IsGalois reports whether Galois made k.
func (k *Field) IsGalois() bool { return k.logs != nil }

// asPower returns the power of a Galois field's generator that the nonzero a is.
func (k *Field) asPower(a Number) poly.Poly {
	return k.Base.Monomial(monomial.Mono{int32(k.logs()[k.Word(a)])})
}

// residues is F_p[x] modulo x^n plus a tail. Coefficients come by rising degree.
type residues struct {
	p, size int
	tail    []int
}

// conway returns the Conway polynomial: of the x^n - a x^(n-1) + b x^(n-2) - ... whose root
// generates the multiplicative group, and has as its norm to each subfield a root of that
// field's Conway polynomial, the one with the first (a, b, ...).
func conway(p, n int) residues {
	m := residues{p, power(p, n), make([]int, n)}
	var subfields []residues
	for _, l := range primeDivisors(n) {
		subfields = append(subfields, conway(p, n/l))
	}
	for word := 1; ; word++ {
		for e, rest := 0, word; e < n; e, rest = e+1, rest/p {
			if m.tail[e] = rest % p; (n-e)%2 == 1 {
				m.tail[e] = (p - m.tail[e]) % p
			}
		}
		if m.primitive() && !slices.ContainsFunc(subfields, func(s residues) bool { return !m.extends(s) }) {
			return m
		}
	}
}

// primitive reports whether the root has the order size-1, which makes m a field too.
func (m residues) primitive() bool {
	isOne := func(e int) bool { return slices.Equal(m.rootTo(e), m.constant(1)) }
	return isOne(m.size-1) && !slices.ContainsFunc(primeDivisors(m.size-1), func(l int) bool { return isOne((m.size - 1) / l) })
}

func (m residues) extends(s residues) bool {
	norm, value := m.rootTo((m.size-1)/(s.size-1)), m.constant(1)
	for _, c := range slices.Backward(s.tail) {
		value = m.mul(value, norm)
		value[0] = (value[0] + c) % m.p
	}
	return slices.Max(value) == 0
}

func (m residues) constant(c int) []int { return m.mul([]int{c}, []int{1}) }
func (m residues) root() []int          { return m.mul([]int{0, 1}, []int{1}) }

func (m residues) rootTo(e int) []int {
	if e == 0 {
		return m.constant(1)
	}
	x := m.rootTo(e / 2)
	if x = m.mul(x, x); e%2 == 1 {
		x = m.mul([]int{0, 1}, x)
	}
	return x
}

func (m residues) mul(a, b []int) []int {
	n := len(m.tail)
	product := make([]int, 2*n)
	for i, x := range a {
		for j := 0; j < len(b) && x != 0; j++ {
			product[i+j] = (product[i+j] + x*b[j]) % m.p
		}
	}
	for i := 2*n - 1; i >= n; i-- {
		for j := 0; j < n && product[i] != 0; j++ {
			product[i-n+j] = (product[i-n+j] + (m.p-product[i])*m.tail[j]) % m.p
		}
	}
	return product[:n]
}

func power(p, n int) int {
	q := 1
	for range n {
		q *= p
	}
	return q
}

func primeDivisors(n int) (primes []int) {
	for l := 2; n > 1; l++ {
		if l*l > n {
			l = n
		}
		if n%l == 0 {
			primes = append(primes, l)
		}
		for n%l == 0 {
			n /= l
		}
	}
	return primes
}
