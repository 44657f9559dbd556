package parametric

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Ideal is an ideal or a submodule that remembers its bases. It is safe to share between goroutines.
type Ideal struct {
	Ring *Ring
	Up   *ideal.Ideal // extends to it, and is under any ordering

	own   task.Memo[*reducer]
	first *task.Memo[*reducer] // the reduced basis under whichever ordering was the quickest
	basis task.Memo[[]poly.Poly]
}

// Extend returns the ideal that up generates in r.
func (r *Ring) Extend(up *ideal.Ideal) *Ideal {
	return &Ideal{Ring: r, Up: up, first: new(task.Memo[*reducer])}
}

// fromBasis returns the ideal with that reduced basis under r's ordering.
func (r *Ring) fromBasis(t *task.Task, basis *reducer) *Ideal {
	I := r.Extend(nil)
	I.first.Set(t, I.own.Set(t, basis))
	I.Up = ideal.New(r.Up, I.Basis(t)...)
	return I
}

// In returns I in a ring that differs at most by its ordering.
func (I *Ideal) In(r *Ring) *Ideal { return &Ideal{Ring: r, Up: I.Up, first: I.first} }

// Basis returns the reduced basis by rising leading monomial. Its elements are normalized
// upstairs, and their coefficients have no common factor.
func (I *Ideal) Basis(t *task.Task) []poly.Poly {
	if basis, ok := I.basis.Get(t); ok {
		return basis
	}
	return I.basis.Set(t, I.Ring.ups(t, I.ownBasis(t)))
}

func (r *Ring) ups(t *task.Task, d *reducer) []poly.Poly {
	fs := make([]poly.Poly, len(d.elements))
	for i, g := range d.elements {
		fs[i] = r.up(t, d.field, g.vector)
	}
	return fs
}

// ownBasis lets the ways take turns. The reduced basis is unique, so it does not matter which wins.
func (I *Ideal) ownBasis(t *task.Task) *reducer {
	if basis, ok := I.own.Get(t); ok {
		return basis
	}
	defer t.Phase("Groebner basis over the parameters")()
	vars, ways := I.Ring.Vars, I.ways(t)
	if _, ok := I.first.Get(t); ok {
		for i := range ways {
			ways[i].Share = unlikelyShare
		}
		ways = slices.Insert(ways, 0, way{Share: likelyShare, Work: I.anyBasis})
	}
	for i, w := range ways {
		ways[i].Work = func(t *task.Task) *reducer { return I.keep(t, w.Work(t)).convert(t, vars) }
	}
	return I.own.Set(t, task.Turns(t, ways...))
}

// keep returns a basis, which is the first if there is none yet.
func (I *Ideal) keep(t *task.Task, basis *reducer) *reducer {
	if _, ok := I.first.Get(t); !ok {
		I.first.Set(t, basis)
	}
	return basis
}

func (I *Ideal) firstBasis(t *task.Task) *reducer {
	if basis, ok := I.first.Get(t); ok {
		return basis
	}
	defer t.Phase("Groebner basis over the parameters")()
	return I.keep(t, task.Turns(t, I.ways(t)...))
}

// anyBasis returns a reduced basis under any ordering, over a new field.
func (I *Ideal) anyBasis(t *task.Task) *reducer {
	return I.firstBasis(t).copyTo(t, newField(t, I.Ring.Base))
}

func (r *Ring) interreduced(t *task.Task, basis []poly.Poly) *reducer {
	d, fs := &reducer{field: newField(t, r.Base), vars: r.Vars}, r.downAll(t, basis)
	slices.SortStableFunc(fs, func(f, g vector) int { return r.Vars.Order.Compare(f[0].mono, g[0].mono) })
	for _, f := range fs {
		if d.divisor(f[0].mono) == nil {
			d.elements = append(d.elements, d.newElement(t, f, 0))
		}
	}
	d.interreduce(t)
	return d
}

// FromBasis returns the ideal of what the caller has shown to be a basis.
func (r *Ring) FromBasis(t *task.Task, basis []poly.Poly) *Ideal {
	return r.fromBasis(t, r.interreduced(t, basis))
}

// SomeLeads returns the leading monomials of a reduced basis, under an ordering that may be any.
func (I *Ideal) SomeLeads(t *task.Task) []monomial.Mono {
	return I.firstBasis(t).leads()
}

// Has reports whether all of fs lie in I.
func (I *Ideal) Has(t *task.Task, fs ...poly.Poly) bool {
	d := I.anyBasis(t)
	return !slices.ContainsFunc(I.Ring.downAll(t, fs), func(f vector) bool { return len(d.reduce(t, nil, f.sorted(d.vars))) > 0 })
}

// Remainders returns the normal forms of the nums[i]/dens[i], whose denominators are in the ring Base.
func (I *Ideal) Remainders(t *task.Task, nums, dens []poly.Poly) [][]Term {
	d, rests := I.ownBasis(t).copyTo(t, newField(t, I.Ring.Base)), make([][]Term, len(nums))
	for i, f := range nums {
		s := dividend{reducer: d}
		s.add(d.inverse(t, number{Poly: dens[i]}), nil, I.Ring.down(t, f))
		rests[i] = d.terms(t, s.remainder(t))
	}
	return rests
}
