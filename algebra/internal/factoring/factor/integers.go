package factor

import (
	"math/big"

	"diq/algebra/internal/factoring/sparse"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/factoring/zpoly"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// maxImageBits keeps each operation on an image's coefficients short enough to cancel.
const maxImageBits = 1 << 19

// overIntegers factors f over Q. At most integer points its factors stay irreducible
// (Hilbert), so it draws points from a growing range until the image's factors lift.
func (p problem) overIntegers() (factors []poly.Poly) {
	if len(p.vars) == 1 {
		for _, g := range zpoly.Factor(p.t, p.integerImage(nil)) {
			factors = append(factors, p.restore(sheared{Support: powers(len(g)), num: g}))
		}
		return factors
	}
	for attempt := 0; factors == nil; attempt++ {
		field, bits := p.field(attempt), min(9+3*attempt, 60)
		if bits*p.f.otherDegree() > maxImageBits {
			task.Fail(sparse.ErrTooLarge)
		}
		anchor := make([]uint64, len(p.vars)-1)
		for i := range anchor {
			anchor[i] = 2 + p.t.Rand().Uint64N(1<<bits)
		}
		image := field.Image(p.f.over(field), anchor)
		if image.Degree() < p.f.Degree(0) || image[0] == 0 || !field.IsSeparable(image) {
			continue
		}
		factors = p.liftIntegers(field, anchor, zpoly.Factor(p.t, p.integerImage(anchor)))
	}
	return factors
}

// integerImage returns the primitive part of f at the anchor.
func (p problem) integerImage(anchor []uint64) zpoly.Poly {
	image, powers := zpoly.Zeros(p.f.Degree(0)+1), map[[2]int]*big.Int{}
	var term big.Int
	for i, exps := range p.f.Support {
		term.Set(p.f.num[i])
		for v, e := range exps[1:] {
			if e == 0 {
				continue
			}
			p.t.Check()
			key := [2]int{v, e}
			if powers[key] == nil {
				powers[key] = new(big.Int).Exp(new(big.Int).SetUint64(anchor[v]), big.NewInt(int64(e)), nil)
			}
			term.Mul(&term, powers[key])
		}
		image[exps[0]].Add(image[exps[0]], &term)
	}
	return image.Primitive(p.t)
}

// liftIntegers returns the factors of f with these irreducible images at the anchor,
// or nil if there seem to be none. The field is the first to work in.
func (p problem) liftIntegers(field sparse.Ring, anchor []uint64, images []zpoly.Poly) []poly.Poly {
	if len(images) == 1 {
		return []poly.Poly{p.whole}
	}
	candidates := p.newCandidates(p.whole)
	for ; ; field = p.field(1) {
		f := p.f.over(field)
		if f.Coefs[p.f.top()] == 0 {
			continue
		}
		residues := make([]upoly.Poly, len(images))
		for i, image := range images {
			residues[i] = image.Residues(field.F.P)
		}
		lifted := field.Factors(f, anchor, residues)
		if lifted == nil || candidates.exhausted() {
			return nil
		}
		if factors := p.accept(candidates.add(field, lifted)); factors != nil {
			return factors
		}
	}
}
