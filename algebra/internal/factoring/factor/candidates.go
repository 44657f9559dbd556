package factor

import (
	"math/big"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/factoring/sparse"
	"diq/algebra/internal/poly"
)

// candidates brings scaled divisors back from their images. Over Q it combines those
// at several primes by the Chinese remainder theorem.
type candidates struct {
	view
	maxBits int
	modulus *big.Int
	polys   []sheared
	places  []map[string]int // of each polynomial's terms
}

// newCandidates starts on divisors of fs, each scaled by at most a coefficient of fs.
func (v view) newCandidates(fs ...poly.Poly) *candidates {
	c := &candidates{view: v, maxBits: 256, modulus: big.NewInt(1)}
	for _, f := range fs {
		c.maxBits += 2*f.Bits() + int(v.Degrees(f).Degree())
	}
	return c
}

// exhausted reports whether the modulus is past Mignotte's bound, so that some image was wrong.
func (c *candidates) exhausted() bool { return c.modulus.BitLen() > c.maxBits }

// add takes the images over one more field. It returns the plain or constant
// polynomials that they stand for, or nil if those are not worth a test yet.
func (c *candidates) add(field sparse.Ring, images []sparse.Poly) []poly.Poly {
	if c.P == 0 {
		if !c.combine(field.F.P, images) {
			return nil
		}
	} else {
		c.polys = nil
		for _, image := range images {
			coefs, within := field.Base.Down(image.Coefs)
			if !within {
				return nil
			}
			c.polys = append(c.polys, sheared{Support: image.Support, mod: coefs})
		}
	}
	var polys []poly.Poly
	for _, f := range c.polys {
		if len(f.Support) == 0 {
			return nil
		}
		polys = append(polys, c.restore(f))
	}
	return polys
}

// combine takes in images modulo p, and reports whether all coefficients are now far
// below the modulus.
func (c *candidates) combine(p uint64, images []sparse.Poly) (settled bool) {
	const margin = 16
	field := zp.New(p)
	inverse, longest := field.Inv(field.FromBig(c.modulus)), 0
	var term big.Int
	for k, image := range images {
		for i, residue := range c.align(k, image) {
			c.t.Check()
			x := c.polys[k].num[i]
			digit := field.Symmetric(field.Mul(field.Sub(residue, field.FromBig(x)), inverse))
			longest = max(longest, x.Add(x, term.Mul(c.modulus, big.NewInt(digit))).BitLen())
		}
	}
	c.modulus.Mul(c.modulus, term.SetUint64(p))
	return longest+margin < c.modulus.BitLen()
}

// align returns an image's coefficients in the order of polynomial k, which gains
// the terms that it lacked.
func (c *candidates) align(k int, image sparse.Poly) []uint64 {
	if k == len(c.polys) {
		c.polys, c.places = append(c.polys, sheared{}), append(c.places, map[string]int{})
	}
	f := &c.polys[k]
	residues := make([]uint64, len(f.num))
	for i, e := range image.Support {
		key := sparse.Key(e)
		at, known := c.places[k][key]
		if !known {
			at, c.places[k][key] = len(f.num), len(f.num)
			f.Support, f.num, residues = append(f.Support, e), append(f.num, new(big.Int)), append(residues, 0)
		}
		residues[at] = image.Coefs[i]
	}
	return residues
}
