package intermediate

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

// basis is a reduced one under dp.
type basis = modp.Basis

// work computes over F_p. All that leads to a result goes on the engine's tape, if it has one.
type work struct {
	modp.Engine
	t          *task.Task
	r          *poly.Ring
	parameters int // that many last variables are in each independent set
}

func newWork(t *task.Task, r *poly.Ring, mode f4.Mode, parameters int) work {
	return work{modp.New(t, r, mode), t, r, parameters}
}

// view returns an ideal to ask questions of. Nothing that is made of it is on the tape.
func (w work) view(I basis) *ideal.Ideal {
	return ideal.FromBasis(w.t, w.r, poly.Each(trace.Plain(I), w.r.Monic))
}

func (w work) leads(I basis) []monomial.Mono { return w.r.Leads(trace.Plain(I)) }

// same reports whether two ideals, one inside the other, are equal.
func (w work) same(I, J basis) bool {
	return slices.EqualFunc(w.leads(I), w.leads(J), monomial.Mono.Equal)
}

func (w work) isUnit(I basis) bool { return len(I) == 1 && w.r.IsConstant(I[0].Poly) }

// degree returns that of an ideal of at least that codimension, and 0 if it is more.
func (w work) degree(I basis, codim int) *big.Int {
	return monomial.Hilbert(w.t, w.leads(I), monomial.Ones(w.r.N)).Multiplicity(codim)
}

func (w work) unit() basis { return basis{trace.Unit(w.r)} }

// variables returns the basis of the ideal of some variables.
func (w work) variables(vars []int) (I basis) {
	for _, v := range slices.Backward(vars) {
		I = append(I, trace.Poly{Poly: w.r.Var(v), Cells: []trace.Cell{trace.One}})
	}
	return I
}

func (w work) extend(I basis, fs ...trace.Poly) basis {
	return f4.Basis(w.t, f4.Problem{Mode: w.Mode, Ring: w.r, Known: I, Gens: fs}).Basis
}

// each returns n ideals, and shares the work among the threads.
func (w work) each(n int, ideal func(w work, i int) basis) []basis {
	ideals, forks := make([]basis, n), make([]trace.Fork, n)
	w.t.Each(n, func(t *task.Task, i int) {
		forks[i] = w.Tape.Fork()
		ideals[i] = ideal(newWork(t, w.r, f4.Mode{Tape: forks[i].Tape, Sample: w.Sample}, w.parameters), i)
	})
	for i, fork := range forks {
		ideals[i] = w.Tape.Join(fork, ideals[i])
	}
	return ideals
}

// meet returns the intersection of ideals over known.
func (w work) meet(known basis, ideals []basis) basis {
	if n := len(ideals); n > 2 {
		halves := [][]basis{ideals[:n/2], ideals[n/2:]}
		ideals = w.each(2, func(w work, i int) basis { return w.meet(known, halves[i]) })
	}
	return w.Intersect(known, ideals...)
}

// apply returns the monic results of a function of monic polynomials. A replay calls it for each prime.
func (w work) apply(fs []trace.Poly, function func(*task.Task, *poly.Ring, []poly.Poly) []poly.Poly) []trace.Poly {
	at := func(t *task.Task, r *poly.Ring, arguments []poly.Poly) []poly.Poly {
		return poly.Each(function(t, r, arguments), r.Monic)
	}
	results := at(w.t, w.r, poly.Each(trace.Plain(fs), w.r.Monic))
	return w.Tape.Call(fs, results, func(t *task.Task, batch *rns.Batch, tails [][]kernel.Packed) (out [][]kernel.Packed, failed rns.Lanes) {
		for _, f := range results {
			out = append(out, make([]kernel.Packed, f.Len()-1))
		}
		if !slices.ContainsFunc(results, func(f poly.Poly) bool { return f.Len() > 1 }) {
			return out, 0
		}
		for lane, p := range batch.Primes {
			r, arguments := w.r.Modulo(uint64(p)), make([]poly.Poly, len(fs))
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
