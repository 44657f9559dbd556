package poly

import (
	"maps"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/task"
)

// manyProducts is the number of pairs of terms from which it pays to choose a method.
const manyProducts = 1 << 17

// mulLarge interpolates a dense product, and takes a sparse one in layers.
func (r *Ring) mulLarge(t *task.Task, f, g Poly) Poly {
	var work load
	work.add(f, g)
	product := Formula{
		Inputs: []Poly{f, g}, Total: r.Degree(f) + r.Degree(g), Bits: work.bits(), Steps: 1,
		Value: func(field *zp.Field, xs []uint64) uint64 { return field.Mul(xs[0], xs[1]) },
	}
	CheckDegree(product.Total)
	for _, d := range r.Degrees(f).Times(r.Degrees(g)) {
		product.Degrees = append(product.Degrees, int64(d))
	}
	den := one
	if r.P == 0 {
		den = times(f.Den, g.Den)
	}
	if plan := r.Plan(product); plan.Cost < 2*float64(work.products*batchesFor(work.bits())) {
		return plan.Over(t, den)
	}
	return r.mulLayers(t, f, g, den)
}

// layer is the numerators of the terms that tie in the ordering's first comparison.
type layer struct {
	Poly
	height int64
}

func (r *Ring) layers(f Poly) (layers []layer) {
	rule := r.Order[0]
	height := func(i int) int64 {
		m := r.Mono(f, i)[rule.From:rule.To]
		switch {
		case len(m) == 0:
			return 0
		case rule.Kind == monomial.ByLex:
			return int64(m[0])
		case rule.Kind == monomial.ByRevLex:
			return -int64(m[len(m)-1])
		}
		return m.Weight(rule.Weights)
	}
	if r.P == 0 {
		f.Den = one
	}
	for from, to := 0, 1; from < f.Len(); to++ {
		if to == f.Len() || height(to) != height(from) {
			layers, from = append(layers, layer{r.Slice(f, from, to), height(from)}), to
		}
	}
	return layers
}

// mulLayers finds each layer of the product by itself, so that its table stays in the cache
// and the threads share the work.
func (r *Ring) mulLayers(t *task.Task, f, g Poly, den *big.Int) Poly {
	const leastPerPair = 400 // products of terms, to pay for the start of a pair of layers
	as, bs := r.layers(f), r.layers(g)
	if float64(len(as))*float64(len(bs))*leastPerPair > float64(f.Len())*float64(g.Len()) {
		return r.Dot(t, []Poly{f}, []Poly{g})
	}
	factors := map[int64][2][]Poly{}
	for _, a := range as {
		t.Check()
		for _, b := range bs {
			pairs := factors[a.height+b.height]
			factors[a.height+b.height] = [2][]Poly{append(pairs[0], a.Poly), append(pairs[1], b.Poly)}
		}
	}
	heights := slices.Sorted(maps.Keys(factors))
	exp, mod, num := make([][]int32, len(heights)), make([][]uint64, len(heights)), make([][]*big.Int, len(heights))
	t.Apart().Each(len(heights), func(t *task.Task, i int) {
		pairs := factors[heights[len(heights)-1-i]]
		part := r.Dot(t, pairs[0], pairs[1])
		exp[i], mod[i], num[i] = part.Exp, part.Mod, part.Num
	})
	if r.P > 0 {
		return Poly{Exp: slices.Concat(exp...), Mod: slices.Concat(mod...)}
	}
	return Fraction(slices.Concat(exp...), slices.Concat(num...), den)
}

// powByProducts multiplies by f again and again, since the powers of a sparse polynomial grow so
// fast that squaring costs more. It interpolates once they show themselves dense enough.
func (r *Ring) powByProducts(t *task.Task, f Poly, e int64) Poly {
	const perTerm = 150 // nanoseconds, besides the products
	var plan *Interpolation
	g := f
	for left := e - 1; left > 0; left-- {
		if cost := float64(left) * float64(g.Len()) * float64(perTerm+3*f.Len()); cost > 2*manyProducts {
			if plan == nil {
				plan = new(r.Plan(r.power(f, e)))
			}
			if plan.Cost < 2*cost {
				if r.P > 0 {
					return plan.Over(t, nil)
				}
				return plan.Over(t, new(big.Int).Exp(f.Den, big.NewInt(e), nil))
			}
		}
		g = r.Mul(t, g, f)
	}
	return g
}

func (r *Ring) power(f Poly, e int64) Formula {
	power := Formula{
		Inputs: []Poly{f}, Total: e * r.Degree(f), Bits: int(min(e*int64(f.Norm().BitLen()), 1<<30)), Steps: 16,
		Value: func(field *zp.Field, xs []uint64) uint64 { return field.Pow(xs[0], uint64(e)) },
	}
	for _, d := range r.Degrees(f) {
		power.Degrees = append(power.Degrees, e*int64(d))
	}
	return power
}
