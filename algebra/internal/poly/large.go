package poly

import (
	"maps"
	"math/big"
	"slices"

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
	return r.mulLayers(t, f, g, work, den)
}

// layer is the numerators of the terms that tie in the ordering's first comparison.
type layer struct {
	Poly
	height int64
}

// heights returns the weights that the ordering compares first.
func (r *Ring) heights() []int64 {
	w := make([]int64, r.N)
	for first := range r.Order.Comparisons {
		copy(w[first.From:], first.Weights)
		break
	}
	return w
}

func (r *Ring) layers(f Poly, w []int64) (layers []layer) {
	height := func(i int) int64 { return r.Mono(f, i).Weight(w) }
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
func (r *Ring) mulLayers(t *task.Task, f, g Poly, work load, den *big.Int) Poly {
	const leastPerPair = 400 // products of terms, to pay for the start of a pair of layers
	w := r.heights()
	as, bs := r.layers(f, w), r.layers(g, w)
	if float64(len(as))*float64(len(bs))*leastPerPair > float64(f.Len())*float64(g.Len()) {
		return r.Dot(t, []Poly{f}, []Poly{g})
	}
	products := map[int64][]product{}
	for _, a := range as {
		t.Check()
		for _, b := range bs {
			p := product{a.Poly, b.Poly}
			if a.Len() > b.Len() {
				p = product{b.Poly, a.Poly}
			}
			products[a.height+b.height] = append(products[a.height+b.height], p)
		}
	}
	heights, box := slices.Sorted(maps.Keys(products)), r.Degrees(f).Times(r.Degrees(g))
	if v := slices.IndexFunc(w, func(x int64) bool { return x != 0 }); v >= 0 {
		box[v] = 0 // within a layer, the other exponents tell it
	}
	exp, mod, num := make([][]int32, len(heights)), make([][]uint64, len(heights)), make([][]*big.Int, len(heights))
	at, sum := make([]*places, max(t.Threads, 1)), make([]sums, max(t.Threads, 1))
	t.Apart().EachWorker(len(heights), func(t *task.Task, worker, i int) {
		if at[worker] == nil {
			at[worker], sum[worker] = newPlaces(r, box, work.products/len(heights)), r.newSums(work)
		}
		part := r.addUp(t, at[worker], sum[worker], products[heights[len(heights)-1-i]])
		exp[i], mod[i], num[i] = part.Exp, part.Mod, part.Num
		at[worker].reset()
		sum[worker].reset()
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
