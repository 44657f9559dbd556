package presented

import (
	"math"
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/corner"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/task"
)

// The routes for ideals of finite colength in a local ring, which look only at the origin.

// genericLocalBasis is localBasis over free parameters. The corner at a point suggests a cut for exact
// arithmetic, which has lost nothing if its result has a corner below it.
func (I *Ideal) genericLocalBasis(t *task.Task) []Poly {
	r := I.Ring
	image, gens := r.Up.Wider(r.N, r.Order), I.localGens(t)
	point := make([]poly.Poly, r.Up.N)
	for v := range point {
		if point[v] = image.Int(2 + t.Rand().Int64N(1<<20)); v < r.N {
			point[v] = image.Var(v)
		}
	}
	search := corner.NewSearch(image, poly.Nonzero(poly.Each(gens, func(f poly.Poly) poly.Poly { return image.Evaluate(t, r.Up, f, point) })))
	if basis := I.takeTurns(t, search); !search.Found() {
		return basis
	}
	return task.Turns(t, task.Way[[]Poly]{Share: 1, Work: func(t *task.Task) []Poly { return I.basisBelow(t, search.Cut(t)) }},
		task.Way[[]Poly]{Share: 0.3, Work: I.anyBasis})
}

// basisBelow returns a minimal standard basis, quickly if the highest corner lies below the cut.
func (I *Ideal) basisBelow(t *task.Task, cut int64) []Poly {
	r, m := I.Ring, I.Ring.newMora(nil)
	m.cut = cut
	basis := m.basis(t, r.DownAll(t, r.engine, I.upstairs(t).Gens), new(math.MaxInt))
	if corner.Height(t, r.Up.Wider(r.N, r.Order), r.Leads(basis)) > cut {
		return I.anyBasis(t)
	}
	return basis
}

// takeTurns runs the search until it has found a corner, or else returns what anyBasis does. That gets little time
// as long as the search finds new leading monomials, unless I is a module: most of those are kernels, and far from finite.
func (I *Ideal) takeTurns(t *task.Task, search *corner.Search) []Poly {
	var basis *[]Poly
	searching := func(share float64, patient bool) task.Way[*[]Poly] {
		return task.Way[*[]Poly]{Share: share, Work: func(t *task.Task) *[]Poly {
			for search.Open() && (patient || !search.Stuck()) {
				search.Step(t)
			}
			return nil
		}}
	}
	rival := func(share float64) task.Way[*[]Poly] {
		return task.Way[*[]Poly]{Share: share, Work: func(t *task.Task) *[]Poly { return new(I.anyBasis(t)) }}
	}
	first := []task.Way[*[]Poly]{searching(1, false), rival(0.1)}
	if I.Ring.Up.Tagged {
		first = []task.Way[*[]Poly]{rival(1), searching(1, false)}
	}
	if search.Open() {
		end := t.Phase("search for the highest corner")
		u := t
		if t.Steps { // a lesson shows only the way that won
			u = t.Quiet().With(func(o *task.Options) { o.Observer = nil })
		}
		if basis = task.Turns(u, first...); basis == nil && search.Open() {
			basis = task.Turns(u, searching(0.3, true), rival(0.3))
		}
		end()
	}
	switch {
	case basis != nil && !t.Steps:
		return *basis
	case search.Found():
		return nil
	}
	return I.anyBasis(t)
}

// cuts reports whether package corner serves r, under an ordering by degree.
func (r *Ring) cuts() bool { return r.IsLocal() && r.Field.Free() == 0 }

// isByDegree reports whether the ordering starts with a negative weight on each variable.
func (r *Ring) isByDegree() bool {
	first := r.Order[0]
	return len(first.Weights) == r.N-r.tags() && slices.Max(first.Weights) < 0
}

// byDegree returns an ideal of a local ring, with the relations, under an ordering that starts with a degree.
func (I *Ideal) byDegree(t *task.Task) *Ideal {
	r := I.Ring
	if r.isByDegree() {
		return I
	}
	if J, ok := I.twin.Get(t); ok {
		return J
	}
	order := monomial.WeightedRevLex(r.tags(), slices.Repeat([]int64{-1}, r.N-r.tags()))
	J := I.withRelations(t, r.reordered(slices.Concat(order, monomial.Lex(0, r.tags()))))
	J.up.Set(t, I.upstairs(t))
	return I.twin.Set(t, J)
}

// isFinite reports whether R is local and R/I finite, as far as package corner serves the ring.
func (I *Ideal) isFinite(t *task.Task) bool {
	if !I.Ring.cuts() {
		return false
	}
	J := I.byDegree(t)
	return corner.MayBeFinite(J.Ring.Up, J.localGens(t)) && J.Dim(t.Quiet()) <= 0
}

// finite returns upstairs a standard basis of finite colength, under an ordering by degree.
func (r *Ring) finite(t *task.Task, basis []Poly) corner.Finite {
	return corner.NewFinite(t, r.Up, r.upstairsLocal(t, basis))
}

// powers returns a power of each variable that lies in I, of finite colength, times each unit vector.
func (I *Ideal) powers(t *task.Task) []poly.Poly {
	J := I.byDegree(t)
	return J.Ring.finite(t, J.standardBasis(t.Quiet())).Powers(t)
}

// localGens returns I's nonzero generators upstairs, under the ring's own ordering.
func (I *Ideal) localGens(t *task.Task) []poly.Poly {
	r := I.Ring
	return poly.Nonzero(r.Up.ConvertAll(t, r.engine, I.upstairs(t).Gens))
}

// upstairsLocal returns fs and the minimal polynomial upstairs, under the ring's own ordering.
func (r *Ring) upstairsLocal(t *task.Task, fs []Poly) []poly.Poly {
	return append(r.ClearedAll(t, fs), r.rootRelations()...)
}

// mayRead reports whether I's invariants may be read off its generators' orders, for want of a basis.
func (I *Ideal) mayRead(t *task.Task) bool {
	r := I.Ring
	_, known := I.standard.Get(t)
	return !known && t.Route == task.Fastest && r.cuts() && r.Field.IsPrime() && !r.Up.Tagged
}

// evidentColength returns the dimension of R/I if that needs no standard basis, and else nil.
func (I *Ideal) evidentColength(t *task.Task) *big.Int {
	if !I.mayRead(t) {
		return nil
	}
	return corner.Colength(t, I.Ring.Up, I.localGens(t))
}

// sameLeads returns an ideal with I's leading ideal: that of the generators' initial forms if they
// are a regular sequence, whose basis has no tails of higher degree.
func (I *Ideal) sameLeads(t *task.Task) *Ideal {
	r := I.Ring
	if !I.mayRead(t) || !r.isByDegree() {
		return I
	}
	if J, ok := I.cone.Get(t); ok {
		return J
	}
	gens := I.localGens(t)
	forms := corner.RegularForms(t, r.Up, gens)
	if forms == nil || slices.EqualFunc(forms, gens, poly.Poly.Equal) {
		return I
	}
	return I.cone.Set(t, New(NewRing(r.Ring), fieldpoly.Each(forms, fieldpoly.Plain)...))
}
