package poly

import (
	"math/bits"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/task"
)

// sortFalling sorts the numbers of monomials in exp by falling monomial.
func sortFalling[I int | uint32](t *task.Task, r *Ring, exp []int32, order []I) {
	const fewest = 48
	mono := func(i I) monomial.Mono { return exp[int(i)*r.N:][:r.N] }
	if len(order) >= fewest {
		box := make(monomial.Mono, r.N)
		for _, i := range order {
			for v, e := range mono(i) {
				box[v] = max(box[v], e)
			}
		}
		if form, fits := r.orderForm(box); fits {
			keys := make([]int64, len(order))
			for k, i := range order {
				keys[k] = -mono(i).Weight(form)
			}
			radixSort(t, keys, order)
			return
		}
	}
	steps := 0
	slices.SortFunc(order, func(a, b I) int {
		if steps++; steps&4095 == 0 {
			t.Check()
		}
		return r.Order.Compare(mono(b), mono(a))
	})
}

// orderForm returns weights that order the divisors of the box as the ring does, if
// they fit a word. Each comparison outweighs all that the later ones can add up to.
func (r *Ring) orderForm(box monomial.Mono) (form []int64, fits bool) {
	form, unit := make([]int64, r.N), int64(1)
	for _, rule := range slices.Backward(slices.AppendSeq(make([]monomial.Rule, 0, r.N+1), r.Order.Comparisons)) {
		span := 1.0
		for k, w := range rule.Weights {
			span += float64(max(w, -w)) * float64(box[rule.From+k])
		}
		if span >= 1<<52 || span*float64(unit) >= 1<<61 {
			return nil, false
		}
		for k, w := range rule.Weights {
			form[rule.From+k] += w * unit
		}
		unit *= int64(span)
	}
	return form, true
}

// radixSort sorts the items by their rising keys, which it spoils.
func radixSort[I int | uint32](t *task.Task, keys []int64, items []I) {
	least := slices.Min(keys)
	length := bits.Len64(uint64(slices.Max(keys) - least))
	width := min(bits.Len(uint(len(keys))), 11)
	from, to, toKeys := items, make([]I, len(items)), make([]int64, len(keys))
	starts, mask := make([]int32, 1<<width), int64(1)<<width-1
	for shift := 0; shift < length; shift += width {
		t.Check()
		clear(starts)
		for _, key := range keys {
			starts[(key-least)>>(shift&63)&mask]++
		}
		var sum int32
		for digit, count := range starts {
			starts[digit], sum = sum, sum+count
		}
		for k, key := range keys {
			at := &starts[(key-least)>>(shift&63)&mask]
			to[*at], toKeys[*at] = from[k], key
			*at++
		}
		from, to, keys, toKeys = to, from, toKeys, keys
	}
	copy(items, from)
}
