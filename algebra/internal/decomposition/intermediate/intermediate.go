// Package intermediate has the paper's intermediate primary decomposition.
package intermediate

import (
	"cmp"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/decomposition/story"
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
// Over Q it follows the paper's steps. A prime may split modulo every p, but its
// pieces keep its independent sets, so the parts can be lifted.
func Decompose(outer *task.Task, I *ideal.Ideal, parameters int) []Part {
	t, tell, I := story.Begin(outer, I)
	if I.IsUnit(t) {
		return nil
	}
	defer tell.Phase("intermediate decomposition")()
	var parts []Part
	switch r := I.Ring; {
	case I.IsZero():
		parts = []Part{{I, I, r.Complement(nil)}}
	case I.IsMonomial(t):
		parts = monomialParts(t, I)
	case r.P > 0:
		image := newWork(t, r, f4.Mode{}, parameters).image(trace.Untraced(I.Basis(t)), I.PlainlyUnmixed(t))
		parts = listsOf(image).unpack(t, r)
	default:
		bases, witness := modular.Run(outer, liftingOperation(t, I, parameters))
		parts = lists{bases, witness}.unpack(t, r)
	}
	for i, part := range parts {
		tell.Found("U", I.Ring, I.Ring.Vars(part.U)...)
		tell.FoundIdeal(t, "J(U)", part.J)
		tell.FoundIdeal(t, "Q(U)", part.Q)
		parts[i].Q, parts[i].J = tell.Result(t, part.Q), tell.Result(t, part.J)
	}
	return parts
}

// monomialParts needs no prime number: each associated prime has one set, which no other has.
func monomialParts(t *task.Task, I *ideal.Ideal) (parts []Part) {
	r := I.Ring
	for _, c := range monomial.Components(t, r.N, I.Leads(t)) {
		used := make(monomial.Mono, r.N)
		for _, x := range c.Prime {
			used[x.Support()[0]] = 1
		}
		parts = append(parts, Part{ideal.FromMonomials(t, r, c.Primary), ideal.FromMonomials(t, r, c.Prime), r.Complement(used.Support())})
	}
	slices.SortFunc(parts, func(a, b Part) int { return cmp.Or(len(b.U)-len(a.U), slices.Compare(b.U, a.U)) })
	return parts
}

// lists is U, J and Q for each part. Then, for each layer with an
// embedded prime, come the elements beyond I of the intersection of the layers before it.
type lists struct {
	bases [][]poly.Poly
	facts
}

type facts struct {
	embedded []int      // the dimensions of those layers
	modulo   *poly.Ring // where they were found
}

const listsPerPart = 3

func listsOf(image modular.Image[facts]) lists {
	l := lists{facts: image.Facts}
	for _, basis := range image.Bases {
		l.bases = append(l.bases, trace.Plain(basis))
	}
	return l
}

func (l lists) unpack(t *task.Task, r *poly.Ring) (parts []Part) {
	for list := range slices.Chunk(l.bases[:len(l.bases)-len(l.embedded)], listsPerPart) {
		J := ideal.FromBasis(t, r, numberfield.Complete(r, list[1]))
		part := Part{Q: J, J: J}
		if !slices.EqualFunc(list[1], list[2], poly.Poly.Equal) {
			part.Q = ideal.FromBasis(t, r, numberfield.Complete(r, list[2]))
		}
		for _, x := range slices.Backward(list[0]) {
			part.U = append(part.U, r.Lead(x).Support()...)
		}
		parts = append(parts, part)
	}
	return parts
}

// image is steps 2, 3 and 7 over F_p. It returns the lists.
func (w work) image(I basis, unmixed bool) (image modular.Image[facts]) {
	var higher []basis
	for _, l := range w.layers(I, unmixed) {
		for i, set := range l.sets {
			image.Bases = append(image.Bases, w.Variables(set), l.J[i], l.Q[i])
		}
		if l.higher != nil {
			higher, image.Facts.embedded = append(higher, w.Beyond(l.higher, I)), append(image.Facts.embedded, len(l.sets[0]))
		}
	}
	image.Bases, image.Facts.modulo = append(image.Bases, higher...), w.Ring
	return image
}

// liftingOperation lifts the lists. Embedded components are chosen modulo the witness
// prime, so it starts with one that does not depend on the seed. Where the parameters become dependent, there are no lists.
func liftingOperation(t *task.Task, I *ideal.Ideal, parameters int) modular.Operation[facts] {
	F, unmixed := I.Basis(t), I.PlainlyUnmixed(t)
	return modular.Operation[facts]{
		Ring: I.Ring, Inputs: [][]poly.Poly{F},
		First: modular.WithPlace(t, I.Ring, modular.PermissiblePrime(1<<30, F), F),
		Work: func(t *task.Task, p modular.Prime) (image modular.Image[facts]) {
			t = t.With(func(o *task.Options) { o.Observer = nil })
			task.Catch(errDependent, func() { image = newWork(t, p.Ring, p.Mode, parameters).image(p.Inputs[0], unmixed) })
			return image
		},
		Final: func(t *task.Task, c modular.Candidate, witness modular.Image[facts]) bool {
			return len(c.Bases) > 0 && prove(t, I, lists{c.Bases, witness.Facts}, listsOf(witness))
		},
	}
}
