// Package intermediate has the paper's intermediate primary decomposition.
package intermediate

import (
	"slices"

	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/decomposition/primary"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/decomposition/variety"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Part is a part of an intermediate primary decomposition. J is the intersection of
// the associated primes for which U is a maximal independent set, and Q that of
// primary components for them.
type Part struct {
	Q, J *ideal.Ideal
	U    []int
}

// Decompose returns parts whose Q intersect to I, and of which none can be dropped. Each U
// ends in that many last variables, which must be independent for each of I's primes.
//
// Over Q it follows the paper's eight steps. A prime may split modulo every p, but
// its pieces keep its independent sets, so the J can be lifted.
func Decompose(outer *task.Task, I *ideal.Ideal, parameters int) []Part {
	t, tell, I := story.Begin(outer, I)
	if I.IsUnit(t) {
		return nil
	}
	defer tell.Phase("intermediate decomposition")()
	var parts []Part
	if I.Ring.P > 0 || I.Ring.Root != nil {
		parts = group(t, I, parameters)
	} else {
		lifted, _ := modular.Run(outer, liftingOperation(I.Std(t), parameters, &parts))
		if parts == nil { // the driver has skipped the proof
			parts = unpack(t, I.Ring, lifted)
		}
	}
	if parts[0].Q == nil {
		addComponents(t, I, parts)
	}
	for i, part := range parts {
		tell.Found("U", I.Ring, I.Ring.Vars(part.U)...)
		tell.FoundIdeal(t, "J(U)", part.J)
		tell.FoundIdeal(t, "Q(U)", part.Q)
		parts[i].Q, parts[i].J = tell.Result(t, part.Q), tell.Result(t, part.J)
	}
	return parts
}

// group is steps 2 and 3: it returns the U and J of a proper ideal over F_p or a number field.
func group(t *task.Task, I *ideal.Ideal, parameters int) []Part {
	if I.Dim(t) == 0 && parameters == 0 { // all primes have the empty set, so they need not be told apart
		return []Part{{J: variety.Radical(t, I)}}
	}
	c := newCover(t, primary.AssociatedPrimes(t, story.Teller{}, I), true, parameters)
	var parts []Part
	for _, k := range c.kept() {
		parts = append(parts, Part{J: ideal.Meet(t, c.members(k)), U: c.sets[k]})
	}
	return parts
}

// liftingOperation lifts the lists U, J, U, J, ... When its final test passes, it
// has left the complete parts in proven.
func liftingOperation(I *ideal.Ideal, parameters int, proven *[]Part) modular.Operation[struct{}] {
	return modular.Operation[struct{}]{
		Ring: I.Ring, Inputs: [][]poly.Poly{I.Gens},
		Work: func(t *task.Task, p modular.Prime) (image modular.Image[struct{}]) {
			t = t.With(func(o *task.Options) { o.Observer = nil })
			for _, part := range group(t, I.Project(t, p.Ring), parameters) {
				image.Bases = append(image.Bases, trace.Untraced(p.Ring.Vars(part.U)), trace.Untraced(part.J.Basis(t)))
			}
			return image
		},
		Final: func(t *task.Task, c modular.Candidate, _ modular.Image[struct{}]) bool {
			*proven = prove(t, I, parameters, c.Bases)
			return *proven != nil
		},
	}
}

// prove is steps 5 to 8. It returns the parts, or nil if the lists are not right.
//
// Each J is radical because its basis reduces to that of an intersection of primes
// at the witness prime. If the J are associated and the Q intersect to I, the
// primes of the J are all the associated primes. Choosing the sets again from them
// then shows that each J is unmixed and complete, and that none can be dropped.
func prove(outer *task.Task, I *ideal.Ideal, parameters int, lists [][]poly.Poly) []Part {
	t, _, _ := story.Begin(outer, I)
	bases := len(lists) > 0
	for i := 1; i < len(lists) && bases; i += 2 {
		J := exact.NewReducer(t, I.Ring, lists[i])
		bases = tailsReduced(I.Ring, lists[i]) && J.Vanish(t, I.Gens) && J.IsBasis(t)
	}
	if !outer.Test("each J(U) is a reduced basis of an ideal over I, and radical as it is so modulo the witness prime", bases) {
		return nil
	}
	parts := unpack(t, I.Ring, lists)
	if !outer.Test("each J(U) is unmixed, has all the primes with the set U, and is needed", choosesItself(t, parts, parameters)) ||
		!outer.Test("each J(U) is associated with I", !slices.ContainsFunc(parts, func(p Part) bool { return !primary.Associated(t, I, p.J) })) {
		return nil
	}
	addComponents(t, I, parts)
	components := make([]*ideal.Ideal, len(parts))
	for i, part := range parts {
		components[i] = part.Q
	}
	if !outer.Test("the Q(U) intersect to I", ideal.Meet(t, components).Equal(t, I)) {
		return nil
	}
	return parts
}

func tailsReduced(r *poly.Ring, basis []poly.Poly) bool {
	leads := r.Leads(basis)
	return !slices.ContainsFunc(basis, func(f poly.Poly) bool {
		for i := 1; i < f.Len(); i++ {
			if r.Mono(f, i).In(leads) {
				return true
			}
		}
		return false
	})
}

func unpack(t *task.Task, r *poly.Ring, lists [][]poly.Poly) []Part {
	var parts []Part
	for pair := range slices.Chunk(lists, 2) {
		part := Part{J: ideal.FromBasis(t, r, pair[1])}
		for _, x := range pair[0] {
			part.U = append(part.U, r.Lead(x).Support()...)
		}
		parts = append(parts, part)
	}
	return parts
}

// choosesItself reports whether grouping the primes of the radical ideals J gives these very parts.
func choosesItself(t *task.Task, parts []Part, parameters int) bool {
	radicals := make([]*ideal.Ideal, len(parts))
	for i, part := range parts {
		radicals[i] = part.J
	}
	c := newCover(t, radicals, false, parameters)
	kept := c.kept()
	if !slices.EqualFunc(kept, parts, func(k int, part Part) bool { return slices.Equal(c.sets[k], part.U) }) {
		return false
	}
	for _, p := range c.pieces {
		for i, k := range kept {
			has := slices.Contains(p.sets, k)
			if p.origin == i && !has || p.origin != i && has && !parts[i].J.Inside(t, p.ideal) {
				return false
			}
		}
	}
	return true
}

// addComponents is step 7.
func addComponents(t *task.Task, I *ideal.Ideal, parts []Part) {
	t.Each(len(parts), func(t *task.Task, i int) {
		parts[i].Q = primary.ComponentOf(t, story.Teller{}, I, parts[i].J, parts[i].U)
	})
}
