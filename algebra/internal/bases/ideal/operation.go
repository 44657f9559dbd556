package ideal

import (
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// none is the facts of an operation whose final test needs none.
type none struct{}

func imageOf(basis modp.Basis) modular.Image[none] {
	return modular.Image[none]{Bases: []modp.Basis{basis}}
}

// solve returns an operation's last list.
func solve[F any](t *task.Task, op modular.Operation[F]) []poly.Poly {
	bases, _ := solveAll(t, op)
	return bases[len(bases)-1]
}

// solveAll runs an operation: over Q by way of primes, and over F_p by doing its work once.
func solveAll[F any](t *task.Task, op modular.Operation[F]) ([][]poly.Poly, F) {
	if op.Ring.P == 0 {
		bases, facts := modular.Run(t, op)
		for i, basis := range bases {
			bases[i] = numberfield.Complete(op.Ring, basis)
		}
		return bases, facts
	}
	p := modular.Prime{Ring: op.Ring, Mode: f4.Mode{Sample: t.Probabilistic && op.Ring.P > 1<<20}}
	for _, fs := range op.Inputs {
		p.Inputs = append(p.Inputs, trace.Untraced(fs))
	}
	image := op.Work(t, p)
	var bases [][]poly.Poly
	for _, basis := range image.Bases {
		bases = append(bases, trace.Plain(basis))
	}
	return bases, image.Facts
}

func engine(t *task.Task, p modular.Prime) modp.Engine { return modp.New(t, p.Ring.Graded(), p.Mode) }

// membershipOperation computes an ideal K from proven bases, where all of K
// reduces into the result modulo any permissible prime. That holds for quotients,
// saturations, intersections and eliminations, since an ideal reduces onto the
// ideal of its basis modulo such a prime. So K has no leading monomial that the
// candidate lacks, and the candidate is K's basis once it lies in K.
func membershipOperation(r *poly.Ring, inputs [][]poly.Poly,
	work func(modp.Engine, []modp.Basis) modp.Basis, inside func(*task.Task, []poly.Poly) bool,
) modular.Operation[none] {
	return modular.Operation[none]{
		Ring: r, Inputs: inputs,
		Work: func(t *task.Task, p modular.Prime) modular.Image[none] {
			return imageOf(work(engine(t, p), p.Inputs))
		},
		Final: func(t *task.Task, c modular.Candidate, _ modular.Image[none]) bool { return inside(t, c.Bases[0]) },
	}
}

// operands returns the ring under dp, I's basis there, and J's generators.
func operands(t *task.Task, I, J *Ideal) (r *poly.Ring, F, G []poly.Poly) {
	I = I.Graded(t)
	return I.Ring, I.Basis(t.Quiet()), generators(t, J.Graded(t))
}
