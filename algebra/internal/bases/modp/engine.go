// Package modp has the operations on ideals and modules over F_p. They are made of F4 runs
// and of moving coefficients about, so that one tape records a whole operation.
//
// Ideals come and go as reduced bases under dp. The work is on their
// homogenisations, which such bases generate, so it goes degree by degree and
// the Hilbert series says when a degree is complete.
package modp

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Basis is a reduced Groebner basis.
type Basis = []trace.Poly

// Engine computes in one ring.
type Engine struct {
	f4.Mode
	t    *task.Task
	ring *poly.Ring
}

// New returns the engine for a ring over F_p under dp. Std takes any ordering that starts with a degree.
func New(t *task.Task, r *poly.Ring, mode f4.Mode) Engine { return Engine{mode, t, r} }

// Std returns the basis of nonzero generators.
func (e Engine) Std(gens []trace.Poly) f4.Result {
	return f4.Basis(e.t, f4.Problem{Mode: e.Mode, Ring: e.ring, Gens: gens, Excess: f4.RegularExcess(e.ring, gens)})
}

// unit returns the basis of the whole ring or module.
func (e Engine) unit() Basis {
	units := e.ring.Units()
	slices.SortFunc(units, e.ring.Compare)
	return e.constants(units)
}

// constants returns monomials, whose coefficient is on no tape.
func (e Engine) constants(monomials []poly.Poly) []trace.Poly {
	fs := trace.Untraced(monomials)
	for i := range fs {
		fs[i].Cells = []trace.Cell{trace.One}
	}
	return fs
}

func (e Engine) isUnit(I Basis) bool {
	return len(I) == max(1, len(e.ring.Shifts)) && e.same(I, e.unit())
}

func leads(r *poly.Ring, I Basis) []monomial.Mono {
	monos := make([]monomial.Mono, len(I))
	for i, f := range I {
		monos[i] = r.Lead(f.Poly)
	}
	return monos
}

// same reports whether two ideals, one inside the other, are equal.
func (e Engine) same(I, J Basis) bool {
	return slices.EqualFunc(I, J, func(f, g trace.Poly) bool { return e.ring.Lead(f.Poly).Equal(e.ring.Lead(g.Poly)) })
}

// Beyond returns the places of the leading monomials of a basis that a smaller
// ideal lacks. Those elements generate the ideal modulo the smaller one.
func Beyond(leads, smaller []monomial.Mono) []int {
	have := make(map[string]bool, len(smaller))
	for _, m := range smaller {
		have[m.Key()] = true
	}
	var places []int
	for i, m := range leads {
		if !have[m.Key()] {
			places = append(places, i)
		}
	}
	return places
}

// Beyond returns the elements of K that generate it modulo the smaller ideal I.
func (e Engine) Beyond(K, I Basis) Basis {
	return poly.Gather(K, Beyond(leads(e.ring, K), leads(e.ring, I)))
}

// hilbert returns the numerator of the Hilbert series of I's homogenisation.
func (e Engine) hilbert(I Basis) monomial.Series {
	return e.ring.Series(e.t, leads(e.ring, I), monomial.Ones(e.ring.N))
}

// simplestFirst orders generators so that the cheap ones are tried first.
func (e Engine) simplestFirst(gens []trace.Poly) []trace.Poly {
	gens = slices.Clone(gens)
	slices.SortStableFunc(gens, func(f, g trace.Poly) int {
		if d := e.ring.Lead(f.Poly).Degree() - e.ring.Lead(g.Poly).Degree(); d != 0 {
			return int(d)
		}
		return f.Len() - g.Len()
	})
	return gens
}

// Contains reports whether J lies in I.
func (e Engine) Contains(I Basis, J []trace.Poly) bool {
	return exact.NewReducer(e.t, e.ring, trace.Plain(I)).Vanish(e.t, trace.Plain(J))
}
