package intermediate

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/decomposition/primary"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// layer is the parts of one dimension, over F_p.
type layer struct {
	sets   [][]int
	Q, J   []basis
	higher basis // the intersection of the layers before, if one of this layer's primes holds it
}

// layers returns the parts of the proper ideal I by falling dimension. With unmixed, only the first are wanted.
//
// Let D be the intersection of the parts so far. The associated primes of D/I are those of I that are
// still missing, so the next are the primes of top dimension of I:D. Where such a prime does not
// hold D, it is minimal, and I:D has its component. The others' components are guessed. If one
// is false the dimension does not fall, and the layer is made again by the exact criterion.
func (w work) layers(I basis, unmixed bool) (layers []layer) {
	for A, D := I, w.Unit(); ; {
		pieces, sets := w.cover(A)
		pieces, isolated := w.partEmbedded(pieces, D)
		l := layer{sets: sets}
		if isolated < len(pieces) {
			l.higher = D
		}
		if l.higher != nil && w.onEmbedded != nil {
			w.onEmbedded()
		}
		for exact, before := false, D; !unmixed; exact = true {
			components := w.each(len(pieces), func(w work, i int) basis {
				if i < isolated {
					return pieces[i].Q
				}
				return w.embedded(I, pieces[i], w.exponents(I, before, pieces, i, exact))
			})
			for i, Q := range components {
				pieces[i].Q = Q
			}
			D = w.Intersect(I, before, w.meet(I, components))
			if A = w.annihilator(I, D); w.View(A).Dim(w.T) < len(sets[0]) {
				break
			}
		}
		for _, set := range sets {
			Q, J := w.part(I, pieces, set)
			l.Q, l.J = append(l.Q, Q), append(l.J, J)
		}
		if layers = append(layers, l); unmixed || w.IsUnit(A) {
			return layers
		}
	}
}

// annihilator returns an ideal with the radical of I:D, and with its components at the primes that do not hold D.
func (w work) annihilator(I, D basis) basis {
	switch {
	case w.Same(I, D):
		return w.Unit()
	case primary.OnlyAtOrigin(w.T, w.View(I), w.View(D)):
		return w.Variables(w.Ring.Complement(nil))
	}
	return w.Quotient(I, w.Beyond(D, I))
}

// partEmbedded splits the pieces by whether their primes hold D, and puts first the number of those whose primes do not.
func (w work) partEmbedded(pieces []piece, D basis) (parted []piece, isolated int) {
	var embedded []piece
	for _, p := range pieces {
		if w.IsUnit(D) {
			parted = append(parted, p)
			continue
		}
		J := w.Quotient(p.J, D)
		if w.IsUnit(J) {
			embedded = append(embedded, p)
			continue
		}
		at, rest := w.split(p, J)
		if parted = append(parted, at); rest.J != nil {
			embedded = append(embedded, rest)
		}
	}
	return append(parted, embedded...), len(parted)
}

// exponents returns those for the components of an embedded piece.
func (w work) exponents(I, D basis, pieces []piece, i int, exact bool) []int {
	p := pieces[i]
	if exact {
		return primary.LeastExponents(w.T, w.View(I), w.View(p.J))
	}
	var S *ideal.Ideal
	if len(pieces) == 1 {
		S = w.View(D)
	}
	return primary.LikelyExponents(w.T, w.View(I), S, w.View(p.J), p.sets[0])
}

// embedded returns the hull of I plus powers of the generators of a piece's radical (the paper's hullpm_gen).
func (w work) embedded(I basis, p piece, exponents []int) basis {
	powers := slices.Clone(p.J)
	for i, e := range exponents {
		if e > 1 {
			powers[i] = w.Apply(p.J[i:i+1], func(t *task.Task, r *poly.Ring, fs []poly.Poly) []poly.Poly {
				return []poly.Poly{r.Pow(t, fs[0], int64(e))}
			})[0]
		}
	}
	return w.Over(w.Extend(I, powers...), p.sets[0]).Contraction
}

// part returns the intersections of the pieces that have a set.
func (w work) part(I basis, pieces []piece, set []int) (Q, J basis) {
	var components, radicals [][]trace.Poly
	for _, p := range pieces {
		if p.sets.has(set) {
			components, radicals = append(components, p.Q), append(radicals, p.J)
		}
	}
	if J = w.meet(I, radicals); slices.EqualFunc(components, radicals, w.Same) {
		return J, J
	}
	return w.meet(I, components), J
}
