package graded

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Dividing a module and its ring by a linear form that is no zero divisor keeps the Betti numbers.

// Trimmed divides by the variables that no leading monomial has. They are no zero divisors, and the basis stays one.
func (M *Module) Trimmed(t *task.Task) *Module {
	used := make(monomial.Mono, M.Ring.N)
	for _, f := range M.Basis {
		used = used.LCM(M.Ring.Lead(f))
	}
	return M.without(t, func(v int) bool { return used[poly.Tags+v] == 0 })
}

// ByAxes divides by the variables of which no pure power occurs, if they are a regular sequence. Their axes lie in the
// support, and for a toric variety there may be as many as its dimension. Unlike other linear forms, they keep each grading.
func (M *Module) ByAxes(t *task.Task, codim int) *Module {
	pure := make([]bool, M.Variables())
	for _, f := range M.Basis {
		for k := range f.Len() {
			if vars := M.Ring.Mono(f, k)[poly.Tags:].Support(); len(vars) == 1 {
				pure[vars[0]] = true
			}
		}
	}
	if left := len(slices.DeleteFunc(slices.Clone(pure), func(is bool) bool { return !is })); left < codim || left == len(pure) {
		return M
	}
	N := M.without(t, func(v int) bool { return !pure[v] })
	if N.Basis = ideal.New(N.Ring, N.Gens...).Basis(t); !N.hasSeries(t, M.Series(t)) {
		return M
	}
	return N.Trimmed(t)
}

// without sets some variables to 0, in the generators and in the basis.
func (M *Module) without(t *task.Task, gone func(v int) bool) *Module {
	N, places := &Module{Degrees: M.Degrees}, []int{0, 1, 2}
	for v, w := range M.Weights {
		if places = append(places, -1); !gone(v) {
			places[poly.Tags+v], N.Weights = poly.Tags+len(N.Weights), append(N.Weights, w)
		}
	}
	if len(N.Weights) == len(M.Weights) {
		return M
	}
	N.Ring = M.ringOf(N.Variables())
	move := func(f poly.Poly) poly.Poly { return N.Ring.Normalize(N.Ring.Rename(t, M.Ring, f, places)) }
	N.Gens, N.Basis = poly.Nonzero(poly.Each(M.Gens, move)), poly.Each(M.Basis, move)
	return N
}

func (M *Module) ringOf(variables int) *poly.Ring {
	return M.Ring.Wider(poly.Tags+variables, monomial.DegRevLex(0, poly.Tags+variables))
}

// Section divides a standard graded module by random linear forms until n variables are left,
// and reports whether that keeps its Betti numbers. It cannot if n is below the projective dimension.
func (M *Module) Section(t *task.Task, n int) (*Module, bool) {
	if n >= M.Variables() {
		return M, true
	}
	image, series := M, M.Series(t)
	if M.Ring.P == 0 { // failures are cheaper modulo a prime
		image = M.Modulo(modular.RandomPrime(t, M.Basis))
	}
	for range 2 {
		forms := make([][]int64, M.Variables()-n)
		for i := range forms {
			for range n {
				forms[i] = append(forms[i], M.randomNumber(t))
			}
		}
		N := image.cut(t, forms)
		if image != M && N.hasSeries(t, series) {
			N = M.cut(t, forms)
		}
		if N.hasSeries(t, series) {
			return N.Trimmed(t), true
		}
	}
	return nil, false
}

func (M *Module) randomNumber(t *task.Task) int64 {
	if M.Ring.P == 0 {
		return t.Rand().Int64N(19) - 9
	}
	return int64(t.Rand().Uint64N(M.Ring.P))
}

// cut replaces the last variables by linear forms in the others.
func (M *Module) cut(t *task.Task, forms [][]int64) *Module {
	n := M.Variables() - len(forms)
	r := M.ringOf(n)
	images := r.Vars(r.Complement(nil))
	for _, form := range forms {
		var terms []poly.Poly
		for v, c := range form {
			terms = append(terms, r.Scale(r.Var(poly.Tags+v), big.NewRat(c, 1)))
		}
		images = append(images, r.Sum(t, terms))
	}
	gens := make([]poly.Poly, len(M.Gens))
	t.Each(len(gens), func(t *task.Task, i int) { gens[i] = r.Evaluate(t, M.Ring, M.Gens[i], images) })
	gens = poly.Nonzero(gens)
	return &Module{r, ideal.New(r, gens...).Basis(t), gens, M.Weights[:n], M.Degrees}
}

// hasSeries compares Hilbert numerators. A regular sequence of linear forms keeps that, and
// a zero divisor or a missing generator raises the first coefficient that it changes.
func (M *Module) hasSeries(t *task.Task, series monomial.Series) bool {
	return slices.EqualFunc(M.Series(t), series, func(a, b monomial.SeriesTerm) bool {
		return a.Degree == b.Degree && a.Coefficient.Cmp(b.Coefficient) == 0
	})
}
