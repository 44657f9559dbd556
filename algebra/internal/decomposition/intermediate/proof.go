package intermediate

import (
	"slices"

	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// proof is the final test of lists that reduce to the parts of I modulo the witness prime p.
//
// A basis that reduces to one modulo p generates an ideal that is flat there. So each J is radical, and
// U is a maximal independent set for all primes of J and Q, as that is so modulo p. If the Q hold I,
// their intersection reduces into I's, and is I. Two things may still have changed modulo p.
// Primes may have met, and a prime may have lost a set: so J must lie in Q's radical, and a prime
// outside J must have an element in K[U]. And an embedded prime may be new: so the layers before it must meet
// in an ideal D that reduces to theirs. Then D/I is flat, and has the prime over Q too.
type proof struct {
	t *task.Task
	I *ideal.Ideal
	lists
	parts, witness []Part
}

// prove is steps 5 to 8.
func prove(outer *task.Task, I *ideal.Ideal, l, witness lists) bool {
	t := outer.Quiet().With(func(o *task.Options) { o.Observer = nil })
	p := proof{t, I, l, l.unpack(t, I.Ring), witness.unpack(t, witness.modulo)}
	return outer.Test("each J(U) and Q(U) is a reduced basis, so J(U) is radical and both are unmixed as modulo the witness prime", p.each(proof.areBases)) &&
		outer.Test("each Q(U) holds I, so they intersect to it as modulo the witness prime", p.each(proof.holdsI)) &&
		outer.Test("each J(U) is the radical of Q(U)", p.each(proof.isRadical)) &&
		outer.Test("each J(U) has all the primes with the set U", p.each(proof.isComplete)) &&
		outer.Test("each J(U) is associated with I", p.each(proof.liftsHigher))
}

func (p proof) each(holds func(proof, int) bool) bool {
	passed := make([]bool, len(p.parts))
	p.t.Each(len(passed), func(t *task.Task, i int) {
		q := p
		q.t = t
		passed[i] = holds(q, i)
	})
	return !slices.Contains(passed, false)
}

func (p proof) isI(J *ideal.Ideal) bool {
	return slices.EqualFunc(J.Gens, p.I.Basis(p.t), poly.Poly.Equal)
}

func (p proof) areBases(i int) bool {
	part := p.parts[i]
	return p.isBasis(part.J) && (part.Q == part.J || p.isBasis(part.Q))
}

func (p proof) isBasis(J *ideal.Ideal) bool {
	return p.isI(J) || tailsReduced(J.Ring, J.Gens) && exact.NewReducer(p.t, J.Ring, J.Gens).IsBasis(p.t)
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

func (p proof) holdsI(i int) bool {
	Q := p.parts[i].Q
	return p.isI(Q) || Q.Has(p.t, p.I.ShorterList(p.t)...)
}

// isRadical tries the powers of J's elements that lie in Q modulo the witness prime. J then has no prime
// that Q lacks, since it would meet one of Q's modulo that prime.
func (p proof) isRadical(i int) bool {
	t, Q, J, r := p.t, p.parts[i].Q, p.parts[i].J, p.I.Ring
	if Q == J {
		return true
	}
	reducer, image := exact.NewReducer(t, r, Q.Basis(t)), exact.NewReducer(t, p.modulo, p.witness[i].Q.Gens)
	for k, g := range numberfield.Strip(r, J.Gens) {
		e, _ := image.Exponent(t, []poly.Poly{p.modulo.One()}, p.witness[i].J.Gens[k:k+1], -1)
		if _, ok := reducer.Exponent(t, []poly.Poly{r.One()}, []poly.Poly{g}, e); !ok {
			return false
		}
	}
	return true
}

// isComplete reports whether the other parts' primes of J's dimension are J's own or have an element in K[U].
func (p proof) isComplete(i int) bool {
	t, r, U := p.t, p.I.Ring, p.parts[i].U
	shows := func(K *ideal.Ideal) bool { return showsDependent(r, numberfield.Strip(r, K.Gens), U) }
	for k, other := range p.parts {
		if k == i || len(other.U) != len(U) || shows(other.J) {
			continue
		}
		if K := other.J.Quotient(t, p.parts[i].J); !shows(K) && K.Eliminate(t, r.Complement(U)).IsZero() {
			return false
		}
	}
	return true
}

// liftsHigher reports whether a part's Q holds the lifted intersections that it has a share in.
func (p proof) liftsHigher(i int) bool {
	for k, D := range p.bases[listsPerPart*len(p.parts):] {
		if len(p.parts[i].U) > p.embedded[k] && !p.parts[i].Q.Has(p.t, D...) {
			return false
		}
	}
	return true
}
