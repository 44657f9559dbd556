package variety

import (
	"slices"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/decomposition/algebraic"
	"diq/algebra/internal/decomposition/essential"
	"diq/algebra/internal/decomposition/funcfield"
	"diq/algebra/internal/decomposition/story"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// search finds the minimal primes of an ideal.
//
// Each minimal prime not yet found holds the ideal of some open branch, and none of
// that branch's nonzero polynomials. Branches are taken by falling dimension, so a
// prime that holds no prime found before it is minimal.
type search struct {
	t      *task.Task
	story  story.Teller
	open   []branch
	found  []branch
	krull  int         // Krull's bound on the dimension of a minimal prime
	least  int         // the least dimension of interest
	long   int         // the terms from which a basis is long
	gens   []poly.Poly // they may show factors that no basis does
	memory algebraic.Memory
}

type branch struct {
	ideal    *ideal.Ideal
	more     []poly.Poly // push adds these to the ideal
	dim      int
	prime    bool
	nonzero  []poly.Poly
	inverted int  // the ideal is saturated by that many of nonzero
	pure     bool // with nonzero inverted, the ideal is a saturation of the first
}

func newSearch(t *task.Task, tell story.Teller, I *ideal.Ideal) *search {
	s := &search{t: t, story: tell, long: 3000, krull: I.Ring.N - len(I.ShorterList(t)), memory: algebraic.Memory{}}
	for _, f := range I.Ring.Distinct(poly.Nonzero(poly.Each(I.Gens, func(f poly.Poly) poly.Poly { return numberfield.Lower(t, I.Ring, f) }))) {
		if !slices.ContainsFunc(I.Basis(t), f.Equal) {
			s.gens = append(s.gens, f)
		}
	}
	return s
}

// run returns primes over the root's ideal, among them each minimal one that holds none of its nonzero polynomials.
func (s *search) run(root branch) []*ideal.Ideal {
	t := s.t
	root.pure = true
	s.push(root)
	for len(s.open) > 0 {
		b := s.open[len(s.open)-1]
		s.open = s.open[:len(s.open)-1]
		switch {
		case slices.ContainsFunc(s.found, func(P branch) bool { return P.covers(t, b) }):
		case b.prime:
			s.found = append(s.found, b)
		default:
			s.refine(b)
		}
	}
	primes := make([]*ideal.Ideal, len(s.found))
	for i, b := range s.found {
		primes[i] = b.ideal.Std(t)
	}
	return primes
}

// covers reports whether the variety of the prime P holds that of b.
func (P branch) covers(t *task.Task, b branch) bool {
	if P.dim == b.dim {
		return P.ideal.Equal(t, b.ideal)
	}
	return P.ideal.Inside(t, b.ideal)
}

// push opens branches, keeping the next to be taken last: the largest, and of those a prime.
func (s *search) push(branches ...branch) {
	s.t.Each(len(branches), func(t *task.Task, i int) {
		b := &branches[i]
		if b.more != nil {
			b.ideal, b.more = b.ideal.Extend(t, b.more...), nil
		}
		b.dim = b.ideal.Dim(t)
	})
	for _, b := range branches {
		if b.dim < max(s.krull, s.least) {
			continue
		}
		at := len(s.open)
		for at > 0 && (s.open[at-1].dim > b.dim || s.open[at-1].dim == b.dim && s.open[at-1].prime) {
			at--
		}
		s.open = slices.Insert(s.open, at, b)
	}
}

// refine replaces a branch by smaller ones, in the cheapest way that applies.
func (s *search) refine(b branch) {
	t, I := s.t, b.ideal
	if len(b.nonzero) > 0 && slices.ContainsFunc(I.Reduce(t, b.nonzero...), poly.Poly.IsZero) {
		return
	}
	c := essential.Of(t, I)
	if c.Ideal == nil {
		s.push(branch{ideal: I, prime: true})
		return
	}
	finite := c.Ideal.Dim(t) == 0
	if !finite && s.isLong(I) && s.invert(&b) || s.splitByFactors(b, finite) || !finite && s.invert(&b) {
		return
	}
	if c.Ideal.Dim(t) > 0 && len(numberfield.Strip(c.Ideal.Ring, c.Ideal.Basis(t))) == 1 { // it did not factor
		s.push(branch{ideal: I, prime: true})
		return
	}
	// A saturation with Krull's dimension is a complete intersection at each of its primes (Macaulay).
	unmixed := b.pure && b.dim == s.krull || I.PlainlyUnmixed(t)
	if finite || !s.substitute(b) && (unmixed || !s.splitByVariable(b, c)) {
		s.splitGenerically(b, c, unmixed)
	}
}

// isLong reports whether a basis is so long that the proof of a sum costs more than a saturation, which also shrinks it.
// Then a branch inverts as early as it can, and the last one of a product does that in place of adding its factor.
func (s *search) isLong(I *ideal.Ideal) bool { return I.Terms(s.t) >= s.long }

// invert opens b's saturation by its nonzero polynomials, unless that is b's own ideal.
func (s *search) invert(b *branch) bool {
	J := b.ideal.Invert(s.t, b.nonzero[b.inverted:])
	if b.inverted = len(b.nonzero); J.Equal(s.t, b.ideal) {
		return false
	}
	s.push(branch{ideal: J, nonzero: b.nonzero, inverted: b.inverted, pure: b.pure})
	return true
}

// splitByVariable parts the largest components by whether a variable vanishes on them, if one does on some.
// The smaller components then have no share in their basis over K(U).
func (s *search) splitByVariable(b branch, c essential.Part) bool {
	for _, v := range funcfield.VanishingVariables(s.t, c.Ideal) {
		if x := b.ideal.Ring.Var(c.Variable(v)); !slices.ContainsFunc(b.nonzero, x.Equal) {
			rest := b
			rest.nonzero = append(slices.Clip(b.nonzero), x)
			s.push(rest, branch{ideal: b.ideal, more: []poly.Poly{x}, nonzero: b.nonzero})
			return true
		}
	}
	return false
}

// splitGenerically finds primes that have one independent set, and goes on with the rest.
func (s *search) splitGenerically(b branch, c essential.Part, unmixed bool) {
	t := s.t
	primes, part := funcfield.SomePrimes(t, c.Ideal, unmixed)
	for _, P := range primes {
		s.push(branch{ideal: c.Expand(t, P), prime: true})
	}
	if !part.Equal(t, c.Ideal) {
		s.push(branch{ideal: c.Expand(t, c.Ideal.Saturate(t, part)), nonzero: b.nonzero, inverted: len(b.nonzero), pure: b.pure})
	}
}
