package ideal

import (
	"errors"
	"math/big"
	"slices"
	"sync/atomic"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/fglm"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Parts splits a zero-dimensional ideal over Q, under dp, by two or more polynomials in the variable v alone.
// They are normalized, and likely coprime factors of its minimal polynomial. It returns ideals that are pairwise comaximal
// and intersect to I, and which modulo one prime are I plus each of fs. It returns nil if fs are not what they seem.
func (I *Ideal) Parts(t *task.Task, v int, fs []poly.Poly) (parts []*Ideal) {
	defer t.Phase("split by a minimal polynomial")()
	task.Catch(errNoSplit, func() {
		bases, split := solveAll(t, partsOperation(t, I, v, fs))
		if !split { // only a probabilistic check lets that pass
			return
		}
		for _, basis := range bases {
			parts = append(parts, FromBasis(t, I.Ring, basis))
		}
	})
	return parts
}

var errNoSplit = errors.New("the polynomials do not split the ideal")

// partsOperation needs no value of a polynomial over Q, where it would be long. Bases that reduce to pairwise
// comaximal ideals are so themselves. If they hold I and their degrees add up to I's, they intersect to it.
// The facts say that the witness is such a split.
func partsOperation(t *task.Task, I *Ideal, v int, fs []poly.Poly) modular.Operation[bool] {
	r, gens, degree := I.Ring, poly.Each(I.ShorterList(t), I.Ring.Normalize), I.VectorDim(t)
	tree, halves := halve(t, r, fs, nil)
	var misses atomic.Int32
	return modular.Operation[bool]{
		Ring: r, Inputs: [][]poly.Poly{I.Basis(t), fs, halves},
		Work: func(t *task.Task, p modular.Prime) modular.Image[bool] {
			image, sum := modular.Image[bool]{Bases: tree.split(t, p, p.Inputs[0], v)}, new(big.Int)
			for _, part := range image.Bases {
				sum.Add(sum, monomial.CountStandard(t, r.N, p.Ring.Leads(trace.Plain(part))))
			}
			const patience = 8
			if image.Facts = sum.Cmp(degree) == 0 && coprime(t, p.Ring, v, p.Inputs[1]); !image.Facts && misses.Add(1) > patience {
				task.Fail(errNoSplit)
			}
			return image
		},
		Final: func(t *task.Task, c modular.Candidate, witness modular.Image[bool]) bool {
			proven := make([]bool, len(c.Bases))
			t.Each(len(proven), func(t *task.Task, i int) {
				H := exact.NewReducer(t, r, c.Bases[i])
				proven[i] = H.Vanish(t, gens) && H.IsBasis(t)
			})
			return t.Test("the parts are coprime modulo the witness prime, and their degrees add up", witness.Facts) &&
				t.Test("each part is a basis that reduces the generators to 0", !slices.Contains(proven, false))
		},
	}
}

// halving is a tree with the factors as its leaves. Most parts are then cut out of small ideals.
type halving struct {
	sides   []*halving // nil in a leaf
	product int        // its place in the list of all nodes' products
}

// halve appends the products of its tree to a list.
func halve(t *task.Task, r *poly.Ring, fs, products []poly.Poly) (*halving, []poly.Poly) {
	h := &halving{}
	if len(fs) == 1 {
		return h, products
	}
	var total, left int64
	for _, f := range fs {
		total += r.Degree(f)
	}
	n := 1
	for left = r.Degree(fs[0]); n < len(fs)-1 && 2*left+r.Degree(fs[n]) < total; n++ {
		left += r.Degree(fs[n])
	}
	for _, side := range [][]poly.Poly{fs[:n], fs[n:]} {
		var sub *halving
		sub, products = halve(t, r, side, products)
		sub.product, products = len(products), append(products, r.Normalize(r.Product(t, side...)))
		h.sides = append(h.sides, sub)
	}
	return h, products
}

// split returns the basis plus each leaf's polynomial.
func (h *halving) split(t *task.Task, p modular.Prime, basis modp.Basis, v int) []modp.Basis {
	if h.sides == nil {
		return []modp.Basis{basis}
	}
	products := []trace.Poly{p.Inputs[2][h.sides[0].product], p.Inputs[2][h.sides[1].product]}
	values := fglm.Values(t, p.Mode, p.Ring, basis, v, products)
	return p.Tape.Each(t, len(values), func(t *task.Task, tape *trace.Tape, i int) []modp.Basis {
		side, part := p, basis
		if side.Tape = tape; !values[i].IsZero() {
			part = f4.Basis(t, f4.Problem{Mode: side.Mode, Ring: p.Ring, Known: basis, Gens: values[i : i+1]}).Basis
		}
		return h.sides[i].split(t, side, part, v)
	})
}

// coprime reports whether polynomials over F_p in the variable v alone are pairwise so.
func coprime(t *task.Task, r *poly.Ring, v int, fs []trace.Poly) bool {
	line, product := upoly.Over(t, r.P, 0), upoly.Poly{1}
	for _, f := range fs {
		dense := r.Dense(f.Poly, v)
		if line.GCD(product, dense).Degree() > 0 {
			return false
		}
		product = line.Mul(product, dense)
	}
	return true
}
