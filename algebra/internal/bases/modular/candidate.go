package modular

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Candidate is a result lifted to Q.
type Candidate struct {
	Bases      [][]poly.Poly // normalized
	Derivation *trace.Derivation

	derived claim // what a checkpoint knows of Derives
}

// candidate returns the lists with the shape of the image, given their i-th polynomial.
func (d *driver[F]) candidate(image Image[F], lifted func(i int) poly.Poly) Candidate {
	polys := trace.Plain(slices.Concat(image.Bases...))
	poly.Share(d.t, polys, func(i int) { polys[i] = lifted(i) })
	var c Candidate
	for _, basis := range image.Bases {
		c.Bases, polys = append(c.Bases, polys[:len(basis):len(basis)]), polys[len(basis):]
	}
	return c
}

// assemble returns the normalized polynomial with the image's monomials and a monic tail.
func (d *driver[F]) assemble(image poly.Poly, tail rns.Vector) poly.Poly {
	k := d.source.field
	num := slices.Concat([]*big.Int{tail.Den}, make([]*big.Int, k.Degree()-1), tail.Num)
	return d.Ring.Normalize(k.Join(d.Ring, numberfield.Poly{Exp: image.Exp, Vector: rns.Vector{Num: num, Den: big.NewInt(1)}}))
}

// Derives reports whether the derivation is that of the candidate's one basis in r, and holds.
func (c Candidate) Derives(t *task.Task, r *poly.Ring) bool {
	if c.derived.known || c.Derivation == nil {
		return c.derived.known
	}
	k := c.Derivation.Field()
	same := slices.EqualFunc(c.Bases[0], c.Derivation.Results(), func(f poly.Poly, tail rns.Vector) bool {
		t.Check()
		scale, rest := new(big.Int).QuoRem(tail.Den, f.Num[0], new(big.Int))
		return rest.Sign() == 0 && slices.EqualFunc(k.Split(r, f).Num[k.Degree():], tail.Num, func(a, b *big.Int) bool {
			return a == b && (a == nil || scale.BitLen() == 1) || a != nil && b != nil && rest.Mul(a, scale).Cmp(b) == 0
		})
	})
	rows := t.Checkpoint.Part()
	t = t.With(func(o *task.Options) { o.Checkpoint = rows })
	if !same || !c.Derivation.Holds(t) {
		return false
	}
	c.derived.keep(rows)
	return true
}
