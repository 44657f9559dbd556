package intermediate

import (
	"slices"

	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// lifted follows the paper's steps, which it reports to outer. Over Q a prime may split modulo every p, but its
// pieces keep its independent sets, so the parts can be lifted.
func lifted(outer, t *task.Task, I *ideal.Ideal, g goal) []Part {
	if I.Ring.P > 0 {
		return listsOf(newWork(t, I.Ring, f4.Mode{}, g).image(trace.Untraced(I.Basis(t)), I.PlainlyUnmixed(t))).unpack(t, I.Ring)
	}
	bases, witness := modular.Run(outer, liftingOperation(t, I, g))
	return lists{bases, witness}.unpack(t, I.Ring)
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
func liftingOperation(t *task.Task, I *ideal.Ideal, g goal) modular.Operation[facts] {
	F, unmixed := I.Basis(t), I.PlainlyUnmixed(t)
	first := modular.WithPlace(t, I.Ring, modular.PermissiblePrime(1<<30, F), F)
	return modular.Operation[facts]{
		Ring: I.Ring, Inputs: [][]poly.Poly{F}, First: first,
		Work: func(t *task.Task, p modular.Prime) (image modular.Image[facts]) {
			t = t.With(func(o *task.Options) { o.Observer = nil })
			g := g
			if p.Ring.P != first {
				g.spend = nil
			}
			task.Catch(errDependent, func() { image = newWork(t, p.Ring, p.Mode, g).image(p.Inputs[0], unmixed) })
			return image
		},
		Final: func(t *task.Task, c modular.Candidate, witness modular.Image[facts]) bool {
			return len(c.Bases) > 0 && prove(t, I, lists{c.Bases, witness.Facts}, listsOf(witness))
		},
	}
}
