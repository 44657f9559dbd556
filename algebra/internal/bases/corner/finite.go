package corner

import (
	"math/big"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Finite is an ideal of finite colength, by a standard basis under an ordering by degree.
type Finite struct {
	Ring   *poly.Ring
	Basis  []poly.Poly
	height int64
}

// NewFinite returns the ideal of a standard basis of finite colength.
func NewFinite(t *task.Task, r *poly.Ring, basis []poly.Poly) Finite {
	return Finite{r, basis, Height(t, r, r.Leads(basis))}
}

// Remainders returns the normal forms of fs.
func (I Finite) Remainders(t *task.Task, fs []poly.Poly) []poly.Poly {
	return I.reducer(t).Remainders(t, below(I.Ring, fs, I.height))
}

func (I Finite) reducer(t *task.Task) *exact.Reducer {
	d := exact.NewReducer(t, I.Ring, I.Basis)
	d.Truncate(I.height)
	return d
}

// reduces reports whether all of fs reduce to 0.
func (I Finite) reduces(t *task.Task, fs []poly.Poly) bool {
	return I.reducer(t).Vanish(t, below(I.Ring, fs, I.height))
}

// Powers returns a power of each local variable, times each unit vector, that lies in I. Under
// any ordering, division ends if these are among the divisors, since they are always preferred.
func (I Finite) Powers(t *task.Task) (powers []poly.Poly) {
	r := I.Ring
	for v, x := range weights(r) {
		if x > 0 {
			powers = append(powers, r.Pow(t, r.Var(v), (I.height+x-1)/x))
		}
	}
	return r.Multiples(powers...)
}

// Convert returns the reduced standard basis in r, under any other local ordering, given I's generators there.
func (I Finite) Convert(t *task.Task, r *poly.Ring, gens []poly.Poly) []poly.Poly {
	defer t.Phase("change of ordering")()
	op := I.conversionOperation(t, r, gens)
	if r.P > 0 {
		prime := modular.Prime{Ring: r, Inputs: [][]trace.Poly{trace.Untraced(op.Inputs[0]), trace.Untraced(op.Inputs[1])}}
		return trace.Plain(op.Work(t, prime).Bases[0])
	}
	bases, _ := modular.Run(t, op)
	return bases[0]
}

// conversionOperation needs no cut, since powers of the variables bound the monomials. Elements of I
// are a standard basis if their leading monomials leave no more than the colength.
func (I Finite) conversionOperation(t *task.Task, r *poly.Ring, gens []poly.Poly) modular.Operation[none] {
	return modular.Operation[none]{
		Ring: r, Inputs: [][]poly.Poly{I.Powers(t), poly.Each(gens, r.Normalize)},
		Work: func(t *task.Task, p modular.Prime) modular.Image[none] {
			G := f4.Basis(t, f4.Problem{
				Mode: p.Mode, Ring: p.Ring, Known: p.Inputs[0], Gens: p.Inputs[1],
				Until: infinite, Height: func([]monomial.Mono) int64 { return infinite },
			})
			return modular.Image[none]{Bases: [][]trace.Poly{G.Basis}}
		},
		Final: func(t *task.Task, c modular.Candidate, _ modular.Image[none]) bool {
			return t.Test("the candidate has I's colength", colength(t, r, c.Bases[0]).Cmp(colength(t, I.Ring, I.Basis)) == 0) &&
				t.Test("the candidate lies in I", I.reduces(t, I.Ring.ConvertAll(t, r, c.Bases[0])))
		},
	}
}

// colength counts the monomials that a basis of finite colength leaves.
func colength(t *task.Task, r *poly.Ring, basis []poly.Poly) *big.Int {
	return r.Colength(t, r.N-r.TagCount(), r.Leads(basis))
}
