package ideal

import (
	"slices"

	"diq/algebra/internal/bases/exact"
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
			return modular.Image[none]{Bases: []modp.Basis{work(engine(t, p), p.Inputs)}}
		},
		Final: func(t *task.Task, c modular.Candidate, _ modular.Image[none]) bool { return inside(t, c.Bases[0]) },
	}
}

// over is a proven basis F of I under dp, against which larger ideals are tested.
type over struct {
	ring *poly.Ring
	F    []poly.Poly
	*exact.Reducer
}

func newOver(t *task.Task, r *poly.Ring, F []poly.Poly) over {
	return over{r, F, exact.NewReducer(t, r, F)}
}

// beyond returns the elements of H whose leading monomials F lacks.
func (o over) beyond(H []poly.Poly) []poly.Poly {
	return poly.Gather(H, modp.Beyond(o.ring.Leads(H), o.ring.Leads(o.F)))
}

// generated reports whether F and beyond(H) generate all of H. Then only those need further tests.
func (o over) generated(t *task.Task, H []poly.Poly) bool {
	gens := slices.Concat(o.F, o.beyond(H))
	rest := slices.DeleteFunc(slices.Clone(H), func(h poly.Poly) bool { return slices.ContainsFunc(gens, h.Equal) })
	return len(rest) == 0 || exact.NewReducer(t, o.ring, gens).Vanish(t, rest)
}

// inQuotient reports whether H*J lies in I.
func (o over) inQuotient(t *task.Task, H, J []poly.Poly) bool {
	return o.generated(t, H) && o.ProductsVanish(t, o.beyond(H), J)
}

// exponents returns for each group of polynomials the least k with H*(group)^k in I. There must be one.
func (o over) exponents(t *task.Task, H []poly.Poly, groups [][]poly.Poly) []int {
	ks, beyond := make([]int, len(groups)), o.beyond(H)
	for i, group := range groups {
		ks[i], _ = o.Exponent(t, beyond, group, -1)
	}
	return ks
}

// inSaturation reports whether H*(group)^k lies in I, for each group and its k.
func (o over) inSaturation(t *task.Task, H []poly.Poly, groups [][]poly.Poly, ks []int) bool {
	beyond := o.beyond(H)
	for i, group := range groups {
		if _, ok := o.Exponent(t, beyond, group, ks[i]); !ok {
			return false
		}
	}
	return o.generated(t, H)
}

// operands returns the ring under dp, I's basis there, and J's generators.
func operands(t *task.Task, I, J *Ideal) (r *poly.Ring, F, G []poly.Poly) {
	I = I.Graded(t)
	return I.Ring, I.Basis(t.Quiet()), generators(t, J.Graded(t))
}
