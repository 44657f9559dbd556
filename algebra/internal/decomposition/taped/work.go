// Package taped has the steps of a decomposition over F_p that need no factoring. They fit on
// a tape, so over Q only their last result has to be lifted.
package taped

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Basis is a reduced one under dp.
type Basis = modp.Basis

// Work computes over F_p. All that leads to a result goes on the engine's tape, if it has one.
type Work struct {
	modp.Engine
	T    *task.Task
	Ring *poly.Ring
}

// New returns the work in a ring under dp.
func New(t *task.Task, r *poly.Ring, mode f4.Mode) Work { return Work{modp.New(t, r, mode), t, r} }

// View returns an ideal to ask questions of. Nothing that is made of it is on the tape.
func (w Work) View(I Basis) *ideal.Ideal {
	return ideal.FromBasis(w.T, w.Ring, poly.Each(trace.Plain(I), w.Ring.Monic))
}

// Leads returns the leading monomials.
func (w Work) Leads(I Basis) []monomial.Mono { return w.Ring.Leads(trace.Plain(I)) }

// Same reports whether two ideals, one inside the other, are equal.
func (w Work) Same(I, J Basis) bool {
	return slices.EqualFunc(w.Leads(I), w.Leads(J), monomial.Mono.Equal)
}

// IsUnit reports whether I is the whole ring.
func (w Work) IsUnit(I Basis) bool { return len(I) == 1 && w.Ring.IsConstant(I[0].Poly) }

// Degree returns that of an ideal of at least that codimension, and 0 if it is more.
func (w Work) Degree(I Basis, codim int) *big.Int {
	return monomial.Hilbert(w.T, w.Leads(I), monomial.Ones(w.Ring.N)).Multiplicity(codim)
}

// Unit returns the whole ring.
func (w Work) Unit() Basis { return Basis{trace.Unit(w.Ring)} }

// Variables returns the basis of the ideal of some variables.
func (w Work) Variables(vars []int) (I Basis) {
	for _, v := range slices.Backward(vars) {
		I = append(I, trace.Poly{Poly: w.Ring.Var(v), Cells: []trace.Cell{trace.One}})
	}
	return I
}

// Extend returns I + (fs).
func (w Work) Extend(I Basis, fs ...trace.Poly) Basis {
	return f4.Basis(w.T, f4.Problem{Mode: w.Mode, Ring: w.Ring, Known: I, Gens: fs}).Basis
}

// Apply returns the monic results of a function of monic polynomials. A replay calls it for each prime.
func (w Work) Apply(fs []trace.Poly, function func(*task.Task, *poly.Ring, []poly.Poly) []poly.Poly) []trace.Poly {
	at := func(t *task.Task, r *poly.Ring, arguments []poly.Poly) []poly.Poly {
		return poly.Each(function(t, r, arguments), r.Monic)
	}
	results := at(w.T, w.Ring, poly.Each(trace.Plain(fs), w.Ring.Monic))
	return w.Tape.Call(fs, results, func(t *task.Task, batch *rns.Batch, tails [][]kernel.Packed) (out [][]kernel.Packed, failed rns.Lanes) {
		for _, f := range results {
			out = append(out, make([]kernel.Packed, f.Len()-1))
		}
		if !slices.ContainsFunc(results, func(f poly.Poly) bool { return f.Len() > 1 }) {
			return out, 0
		}
		for lane, p := range batch.Primes {
			r, arguments := w.Ring.Modulo(uint64(p)), make([]poly.Poly, len(fs))
			for i, f := range fs {
				g := poly.Poly{Exp: f.Exp, Mod: []uint64{1}}
				for _, c := range tails[i] {
					g.Mod = append(g.Mod, uint64(c[lane]))
				}
				arguments[i] = r.Collect(t, g)
			}
			values := at(t, r, arguments)
			if !slices.EqualFunc(values, results, func(f, g poly.Poly) bool { return slices.Equal(f.Exp, g.Exp) }) {
				failed |= 1 << lane
				continue
			}
			for i, f := range values {
				for k, c := range f.Mod[1:] {
					out[i][k][lane] = uint32(c)
				}
			}
		}
		return out, failed
	})
}
