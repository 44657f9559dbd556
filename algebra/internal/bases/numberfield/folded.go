package numberfield

import (
	"math/rand/v2"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/arith/zp"
)

// foldDegree is the highest that can be folded.
const foldDegree = (kernel.Lanes + 1) / 2

// folded is the Points for a few primes, however the minimal polynomial factors modulo them.
//
// Modulo p, a number is a polynomial in the root below the degree d. A prime has 2d-1
// lanes, for the values at as many points. Those determine any sum of products of two
// numbers, so the kernels multiply and add lane by lane. When they reduce a sum, one
// linear map also takes it modulo the minimal polynomial. So a product costs 2d-1 and not d^2.
type folded struct {
	*rns.Batch
	degree, width int
	first         int        // the lane of its first prime in the other batch
	rings         []residues // by prime
	plain         *kernel.Moduli
	// Negatives of linear maps, by the images of the lanes. A prime's coordinates lie in its first lanes.
	toValues, toCoordinates, fold []kernel.Packed
}

func (k Field) fold(batch *rns.Batch) (all []Points) {
	var rings []residues
	for _, p := range batch.Primes {
		rings = append(rings, k.modulo(uint64(p)))
	}
	for first, n := 0, kernel.Lanes/(2*k.Degree()-1); first < kernel.Lanes; first += n {
		all = append(all, newFolded(first, rings[first:min(first+n, kernel.Lanes)]))
	}
	return all
}

func newFolded(first int, rings []residues) *folded {
	d := len(rings[0].minimal) - 1
	p := &folded{degree: d, width: 2*d - 1, first: first, rings: rings}
	var primes []uint64
	for _, r := range rings {
		primes = append(primes, slices.Repeat([]uint64{r.P}, p.width)...)
	}
	n := len(primes)
	p.Batch, p.toValues, p.toCoordinates, p.fold = rns.NewBatch(primes), make([]kernel.Packed, n), make([]kernel.Packed, n), make([]kernel.Packed, n)
	p.tabulate()
	p.Moduli = p.plain.Folded(p.fold, p.invert)
	return p
}

func (p *folded) Lanes() *rns.Batch { return p.Batch }

func (p *folded) tabulate() {
	p.plain = p.Moduli
	for g, r := range p.rings {
		// A replay takes a 0 in any lane for a failure, so no small number should vanish at a point.
		at, start := g*p.width, rand.NewPCG(r.P, 0).Uint64()%(r.P-uint64(p.width))
		for i, l := range r.lagrange(start, p.width) {
			power := r.P - 1
			for e, c := range r.reduce(l) {
				p.toCoordinates[at+i][at+e], p.toValues[at+e][at+i] = uint32(r.Neg(c)), uint32(power)
				power = r.Mul(power, start+uint64(i))
			}
		}
	}
	for lane := range p.fold {
		p.apply(&p.fold[lane], &p.toCoordinates[lane], p.toValues)
	}
}

// apply sets y to the image of x under a map. Lanes that no prime uses become 0.
func (p *folded) apply(y, x *kernel.Packed, minus []kernel.Packed) {
	var sum kernel.Vec
	p.plain.Dot(&sum, x[:len(minus)], minus)
	p.plain.Negate(&sum)
	y.Pack(&sum)
}

func (p *folded) Values(coordinates []kernel.Packed) []kernel.Packed {
	values := make([]kernel.Packed, len(coordinates)/p.degree)
	for i := range values {
		for e := range p.degree {
			for g := range p.rings {
				values[i][g*p.width+e] = coordinates[i*p.degree+e][p.first+g]
			}
		}
		p.apply(&values[i], &values[i], p.toValues)
	}
	return values
}

func (p *folded) Collect(coordinates []kernel.Packed, v *kernel.Vec) {
	var y kernel.Packed
	y.Pack(v)
	p.apply(&y, &y, p.toCoordinates)
	for e := range p.degree {
		for g := range p.rings {
			coordinates[e][p.first+g] = y[g*p.width+e]
		}
	}
}

func (p *folded) Lost(live rns.Lanes) (primes rns.Lanes) {
	for g, r := range p.rings {
		if own := rns.Lanes(1<<p.width-1) << (g * p.width); live&own != own || r.minimal[p.degree] == 0 {
			primes |= 1 << (p.first + g)
		}
	}
	return primes
}

// invert returns 1/x, and 0 modulo the primes where there is none.
func (p *folded) invert(x kernel.Packed) kernel.Packed {
	p.apply(&x, &x, p.toCoordinates)
	for g, r := range p.rings {
		var a [foldDegree + 1]uint64
		for e := range p.degree {
			a[e] = uint64(x[g*p.width+e])
		}
		inverse := r.inverse(a)
		for e := range p.degree {
			x[g*p.width+e] = uint32(inverse[e])
		}
	}
	p.apply(&x, &x, p.toValues)
	return x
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

func scale(f zp.Field, xs []uint64, by uint64) {
	for i, x := range xs {
		xs[i] = f.Mul(x, by)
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
