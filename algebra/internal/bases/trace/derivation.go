package trace

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/task"
)

// WithIntermediates returns the program with every reduced row as an output, and
// how many of them, at the end, are results. The tape must hold a single Groebner basis.
func (p *Program) WithIntermediates() (q *Program, results int) {
	final := make([]bool, p.slots)
	for _, s := range p.steps {
		if s, ok := s.(*gather); ok && s.slot >= p.results[0] {
			final[s.lead.Slot] = true
		}
	}
	var early, late []int32
	for _, s := range p.steps {
		if s, ok := s.(*reduction); ok {
			for _, r := range s.results {
				if slot := s.base + r.Poly; final[slot] {
					late = append(late, slot)
				} else {
					early = append(early, slot)
				}
			}
		}
	}
	return &Program{p.steps, p.slots, append(early, late...), p.results, p.field}, len(late)
}

// Derivation is a program with a value over Q claimed for each slot.
type Derivation struct {
	program *Program
	values  []rns.Vector
}

// Derive fills in the slots, given the lifted outputs of WithIntermediates.
func (p *Program) Derive(lifted []rns.Vector) *Derivation {
	d := &Derivation{p, make([]rns.Vector, p.slots)}
	for i, slot := range p.outputs {
		d.values[slot] = lifted[i]
	}
	for _, s := range p.steps {
		switch s := s.(type) {
		case *input:
			d.values[s.slot] = rns.Vector{Num: s.values, Den: big.NewInt(1)}
		case *gather:
			d.values[s.slot] = d.gather(s)
		}
	}
	return d
}

// gather evaluates a step whose cells lie in one slot.
func (d *Derivation) gather(s *gather) rns.Vector {
	n := d.program.field.Degree()
	v := rns.Vector{Num: make([]*big.Int, n*len(s.cells)), Den: big.NewInt(1)}
	for k, c := range s.cells {
		if c.Slot != 0 {
			copy(v.Num[n*k:][:n], d.values[c.Slot].Num[n*int(c.Index):])
			v.Den = d.values[c.Slot].Den
		}
	}
	if s.lead.Index >= 0 {
		v.Den = d.values[s.lead.Slot].Num[n*int(s.lead.Index)] // positive and rational, as the inputs are normalized
	}
	return v
}

// Field returns that of the values.
func (d *Derivation) Field() numberfield.Field { return d.program.field }

// Results returns the results' monic tails.
func (d *Derivation) Results() []rns.Vector {
	results := make([]rns.Vector, len(d.program.results))
	for i, slot := range d.program.results {
		results[i] = d.values[slot]
	}
	return results
}

// Holds reports whether each claimed polynomial lies in the inputs' ideal over Q or their number field,
// and whether the rows of each span reduce to 0.
//
// In each step, the rows and pivots are multiples of earlier polynomials, which
// lie in the ideal by induction. If the n rows reduce to zero by the pivots and
// the n new polynomials, their remainders by the pivots lie in the span of the
// new ones. If these remainders are independent, as they are if they are so
// modulo a prime, then the two spans are equal.
func (d *Derivation) Holds(t *task.Task) bool {
	prover := exact.Prover{Field: d.program.field}
	var steps []*reduction
	var jobs []exact.Job
	for _, s := range d.program.steps {
		switch s := s.(type) {
		case *gather:
			prover.Set(s.slot, d.values[s.slot])
		case *reduction:
			for _, r := range s.results {
				if !paddedWithZeros(d.values[s.base+r.Poly], r.Placement, prover.Field.Degree()) {
					return false
				}
				prover.Set(s.base+r.Poly, d.values[s.base+r.Poly])
			}
			steps, jobs = append(steps, s), append(jobs, s.job())
		case *span:
			if len(s.matrix.Rows) > 0 {
				jobs = append(jobs, (*reduction)(s).job())
			}
		}
	}
	return d.independent(t, steps) && prover.Vanish(t, jobs...)
}

// job returns the step's rows, to be reduced by its pivots and results.
func (s *reduction) job() exact.Job {
	pivots := map[uint32]matrix.Pivot{}
	for _, r := range s.results {
		pivots[r.Cols[0]] = matrix.Pivot{Poly: r.Poly, Cols: matrix.Spread(r.Placement, r.Cols[1:])}
	}
	return exact.Job{Matrix: s.matrix.WithPivots(pivots), Base: s.base}
}

func paddedWithZeros(v rns.Vector, place matrix.Placement, degree int) bool {
	rest := slices.Clone(v.Num)
	for _, at := range place.At {
		clear(rest[degree*int(at):][:degree])
	}
	return !slices.ContainsFunc(rest, func(x *big.Int) bool { return x != nil })
}

// independent reports whether each step's rows are independent modulo a random prime.
func (d *Derivation) independent(t *task.Task, steps []*reduction) bool {
	var at numberfield.Place
	for found := false; !found; {
		at, found = d.program.field.At(t, rns.RandomPrime(t.Rand()))
	}
	field := at.Residues
	solver, tails, permissible := matrix.NewSolver(field), make([][]uint64, len(d.values)), true
	for _, s := range steps {
		s.matrix.Uses(func(f int32) {
			if tails[s.base+f] != nil {
				return
			}
			t.Check()
			v := d.values[s.base+f]
			tail, inverse := at.Values(v.Num), field.Inv(field.FromBig(v.Den))
			for k, x := range tail {
				tail[k] = field.Mul(x, inverse)
			}
			tails[s.base+f], permissible = tail, permissible && inverse != 0
		})
		e := solver.Echelon(s.matrix, tails[s.base:], len(s.results))
		if e.AddRows(t); !permissible || e.Rank() < len(s.results) {
			return false
		}
	}
	return true
}
