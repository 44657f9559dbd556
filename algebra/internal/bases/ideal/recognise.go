package ideal

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/rns"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/fglm"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// hiddenBasis recognises generators over Q that already hold a basis, such as a
// pasted one under lp, whose way through dp would be long. A short run modulo a
// prime says whether the test is worth making.
func hiddenBasis(t *task.Task, r *poly.Ring, gens []poly.Poly) ([]poly.Poly, bool) {
	image, G := r.Modulo(rns.RandomPrime(t.Rand())), minimal(t, r, gens)
	guess, done := buchberger.Basis(t.Quiet(), image, poly.Each(gens, image.Project), 4*lexBudget)
	if !done || !slices.EqualFunc(r.Leads(guess), r.Leads(G), monomial.Mono.Equal) {
		return nil, false
	}
	if d := exact.NewReducer(t, r, G); !t.Test("the generators hold a Groebner basis", d.Vanish(t, gens) && d.IsBasis(t)) {
		return nil, false
	}
	return reduced(t, r, G), true
}

// triangular recognises a triangular system of high degree with few solutions. It
// is a basis under lp, from which FGLM is quick, while F4 would fill those degrees.
func triangular(t *task.Task, r *poly.Ring, gens []poly.Poly) (lex *poly.Ring, F []poly.Poly, ok bool) {
	ground := r.Ground()
	if len(gens) != ground.N || monomial.Coprime(r.Leads(gens)) ||
		!slices.ContainsFunc(gens, func(f poly.Poly) bool { return r.Degree(f) > 6 && f.Len() > 2 }) {
		return nil, nil, false
	}
	lex = ground.WithOrder(monomial.Lex(0, ground.N)).Adjoin(r.Root)
	F, solutions := generators(t, New(lex, lex.ConvertAll(t, r, gens)...)), int64(1)
	for _, m := range lex.Leads(F) {
		solutions = min(solutions*m.Degree(), fglm.MaxDimension+1)
	}
	return lex, F, 0 < solutions && solutions <= fglm.MaxDimension && monomial.Coprime(lex.Leads(F))
}

// triangularOperation changes the ordering from that of the ring lex, where F is a basis.
func triangularOperation(r, lex *poly.Ring, F []poly.Poly) modular.Operation[none] {
	return membershipOperation(r, [][]poly.Poly{F},
		func(e modp.Engine, in []modp.Basis) modp.Basis {
			return e.ConvertFinite(in[0], lex.Ground().Order, r.Ground().Order)
		},
		liesIn(r, lex, F))
}
