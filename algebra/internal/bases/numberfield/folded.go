package numberfield

import (
	"math/rand/v2"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/rns"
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
	p.combine(y, x[:len(minus)], minus)
}

// combine is apply for any number of entries.
func (p *folded) combine(y *kernel.Packed, xs []uint32, minus []kernel.Packed) {
	var sum kernel.Vec
	p.plain.Dot(&sum, xs, minus)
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
