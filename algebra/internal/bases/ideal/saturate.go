package ideal

import (
	"slices"

	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/small"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// grouping splits generators into groups. H lies in I:J^inf if and only if a
// power of each group takes it into I.
type grouping func(G []poly.Poly) [][]poly.Poly

// singly is the cheaper test, and together yields the exponent of the saturation.
func singly(G []poly.Poly) [][]poly.Poly   { return slices.Collect(slices.Chunk(G, 1)) }
func together(G []poly.Poly) [][]poly.Poly { return [][]poly.Poly{G} }

// Saturate returns I:J^inf.
func (I *Ideal) Saturate(t *task.Task, J *Ideal) *Ideal {
	r, F, G := operands(t, I, J)
	defer t.Phase("saturation")()
	if t.Route == task.Direct {
		return fromGraded(t, I.Ring, buchberger.Saturate(t, r, F, G))
	}
	if S, ok := ifSmall(t, r, func(a *small.Attempt) []poly.Poly { return a.Saturate(F, G) }, F, G); ok {
		return fromGraded(t, I.Ring, S)
	}
	return fromGraded(t, I.Ring, solve(t, saturationOperation(r, F, G, proofOnly(t, r))))
}

// proofOnly is the grouping for exponents that nothing but a proof needs.
func proofOnly(t *task.Task, r *poly.Ring) grouping {
	if r.P > 0 || t.Probabilistic {
		return func([]poly.Poly) [][]poly.Poly { return nil }
	}
	return singly
}

// SaturateWithExponent returns I:J^inf and the least k for which that is I:J^k.
func (I *Ideal) SaturateWithExponent(t *task.Task, J *Ideal) (*Ideal, int) {
	r, F, G := operands(t, I, J)
	defer t.Phase("saturation")()
	if t.Route == task.Direct {
		for k := 0; ; k++ {
			next := buchberger.Quotient(t, r, F, G)
			if slices.EqualFunc(next, F, poly.Poly.Equal) {
				return fromGraded(t, I.Ring, F), k
			}
			F = next
		}
	}
	var k int
	if S, ok := ifSmall(t, r, func(a *small.Attempt) (S []poly.Poly) { S, k = a.SaturateWithExponent(F, G); return S }, F, G); ok {
		return fromGraded(t, I.Ring, S), k
	}
	bases, exponents := solveAll(t, saturationOperation(r, F, G, together))
	return fromGraded(t, I.Ring, bases[0]), exponents[0]
}

// saturationOperation is the paper's lemma on I:J^inf. The facts are the least
// exponents modulo the prime. Over Q they are no smaller, since a product outside
// I modulo the prime is outside I, and the final test shows them large enough.
func saturationOperation(r *poly.Ring, F, G []poly.Poly, group grouping) modular.Operation[[]int] {
	return modular.Operation[[]int]{
		Ring: r, Inputs: [][]poly.Poly{F, G},
		Work: func(t *task.Task, p modular.Prime) modular.Image[[]int] {
			I, J := p.Inputs[0], p.Inputs[1]
			H := engine(t, p).Saturate(I, J)
			exponents := newOver(t, p.Ring, trace.Plain(I)).exponents(t, trace.Plain(H), group(trace.Plain(J)))
			return modular.Image[[]int]{Bases: []modp.Basis{H}, Facts: exponents}
		},
		Final: func(t *task.Task, c modular.Candidate, witness modular.Image[[]int]) bool {
			return t.Test("the candidate times a power of J lies in I", newOver(t, r, F).inSaturation(t, c.Bases[0], group(G), witness.Facts))
		},
	}
}

// DoubleSaturate returns I:(I:J^inf)^inf.
func (I *Ideal) DoubleSaturate(t *task.Task, J *Ideal) *Ideal {
	if t.Route == task.Direct {
		return I.Saturate(t, I.Saturate(t, J))
	}
	r, F, G := operands(t, I, J)
	defer t.Phase("double saturation")()
	if K, ok := ifSmall(t, r, func(a *small.Attempt) []poly.Poly { return a.Saturate(F, a.Saturate(F, G)) }, F, G); ok {
		return fromGraded(t, I.Ring, K)
	}
	return fromGraded(t, I.Ring, solve(t, doubleSaturationOperation(r, F, G, proofOnly(t, r))))
}

// doubleSaturationOperation is the paper's theorem on I:(I:J^inf)^inf. It lifts
// the inner ideal H with the result K, and applies the lemma to each.
func doubleSaturationOperation(r *poly.Ring, F, G []poly.Poly, group grouping) modular.Operation[[2][]int] {
	return modular.Operation[[2][]int]{
		Ring: r, Inputs: [][]poly.Poly{F, G},
		Work: func(t *task.Task, p modular.Prime) modular.Image[[2][]int] {
			e, I, J := engine(t, p), p.Inputs[0], p.Inputs[1]
			H := e.Saturate(I, J)
			K := e.Saturate(I, e.Beyond(H, I))
			o := newOver(t, p.Ring, trace.Plain(I))
			return modular.Image[[2][]int]{Bases: []modp.Basis{H, K}, Facts: [2][]int{
				o.exponents(t, trace.Plain(H), group(trace.Plain(J))),
				o.exponents(t, trace.Plain(K), group(o.beyond(trace.Plain(H)))),
			}}
		},
		Final: func(t *task.Task, c modular.Candidate, witness modular.Image[[2][]int]) bool {
			I, H, K := newOver(t, r, F), c.Bases[0], c.Bases[1]
			return t.Test("the inner candidate times a power of J lies in I", I.inSaturation(t, H, group(G), witness.Facts[0])) &&
				t.Test("the candidate times a power of I:J^inf lies in I", I.inSaturation(t, K, group(I.beyond(H)), witness.Facts[1]))
		},
	}
}

// Invert returns I:(f_1 ... f_k)^inf. Variables are taken together.
func (I *Ideal) Invert(t *task.Task, fs []poly.Poly) *Ideal {
	r := I.Ring
	variables, others := r.One(), []poly.Poly(nil)
	for _, f := range fs {
		if f.Len() == 1 {
			variables = r.Mul(t, variables, f)
		} else {
			others = append(others, f)
		}
	}
	for _, f := range slices.Insert(others, 0, variables) {
		if !r.IsConstant(f) && !I.IsUnit(t) {
			I = I.Saturate(t, New(r, f))
		}
	}
	return I
}
