package presented

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/task"
)

// Leads returns the minimal generators of the leading ideal, with those of the relations.
func (I *Ideal) Leads(t *task.Task) []monomial.Mono {
	if I.Ring.isPlain() {
		return I.upstairs(t).Leads(t)
	}
	return I.Ring.Leads(I.sameLeads(t).standardBasis(t.Quiet()))
}

// LeadsByUnit returns the leading ideal at each unit vector, in the scalars' variables. An ideal has one.
func (I *Ideal) LeadsByUnit(t *task.Task) [][]monomial.Mono {
	r := I.Ring
	groups := r.Up.Staircases(I.Leads(t))
	if r.Scalars().Position.Falling {
		slices.Reverse(groups)
	}
	return groups
}

// anyOrder returns I with its relations, under the ordering in which a standard basis is nearest at hand.
func (I *Ideal) anyOrder(t *task.Task) *Ideal {
	r := I.Ring
	switch _, known := I.standard.Get(t); {
	case r.cuts() && !known:
		return I.byDegree(t)
	case known || !r.IsGlobal() || r.Order.Grading(r.N) != nil:
		return I
	}
	if J, ok := I.twin.Get(t); ok {
		return J
	}
	J := I.withRelations(t, r.global())
	J.up.Set(t, I.upstairs(t).In(t, J.Ring.engine))
	return I.twin.Set(t, J)
}

// readsUpstairs reports whether a basis upstairs under dp answers questions on an ideal, and is the quickest that does.
func (r *Ring) readsUpstairs(t *task.Task) bool { return !r.inverts() && !r.inWords(t) }

// someLeads is Leads under any ordering that inverts the same elements.
func (I *Ideal) someLeads(t *task.Task) []monomial.Mono {
	if I.Ring.staysDown(t.Quiet()) {
		return I.overField(t).SomeLeads(t.Quiet())
	}
	return I.anyOrder(t).Leads(t)
}

// IsUnit reports whether I is the whole ring.
func (I *Ideal) IsUnit(t *task.Task) bool { return I.Dim(t) < 0 }

// Dim returns the dimension of R modulo I's leading ideal, and -1 for the unit ideal.
func (I *Ideal) Dim(t *task.Task) int {
	r, dim := I.Ring, -1
	if r.readsUpstairs(t) && !r.Up.Tagged {
		return I.upstairs(t).Dim(t)
	}
	if d := I.evidentColength(t); d != nil {
		return d.Sign() - 1
	}
	for _, leads := range r.Up.ByUnit(I.someLeads(t)) {
		if vars, proper := monomial.Independent(t, r.N, leads); proper {
			dim = max(dim, len(vars)-r.tags())
		}
	}
	return dim
}

// VectorDim returns the dimension of R/I over the field, or nil if it is infinite.
func (I *Ideal) VectorDim(t *task.Task) *big.Int {
	r := I.Ring
	if r.readsUpstairs(t) && !r.Up.Tagged {
		d := I.upstairs(t).VectorDim(t)
		if d != nil {
			d.Quo(d, big.NewInt(int64(r.Field.Degree())))
		}
		return d
	}
	if d := I.evidentColength(t); d != nil {
		return d
	}
	return r.colength(t, I.someLeads(t))
}

// colength returns the number of monomials outside a leading ideal or module, or nil if it is infinite.
func (r *Ring) colength(t *task.Task, leads []monomial.Mono) *big.Int {
	return r.Up.Colength(t, r.N-r.tags(), leads)
}

// Multiplicity returns the degree of R modulo I's leading ideal, and 0 for the unit ideal.
func (I *Ideal) Multiplicity(t *task.Task) *big.Int {
	n, sum := I.Ring.Scalars().N, new(big.Int)
	for _, leads := range I.LeadsByUnit(t) {
		sum.Add(sum, monomial.Hilbert(t, leads, monomial.Ones(n)).Multiplicity(n-I.Dim(t)))
	}
	return sum
}

// HighCorner returns the least monomial outside I's leading ideal, or nil if there are none or infinitely many.
func (I *Ideal) HighCorner(t *task.Task) monomial.Mono { return I.Ring.highCorner(t, I.Leads(t)) }

func (r *Ring) highCorner(t *task.Task, leads []monomial.Mono) (least monomial.Mono) {
	if !monomial.Finite(r.N, leads) {
		return nil
	}
	for _, m := range monomial.Socle(t, r.N, leads) {
		for v := range m {
			if !slices.Contains(r.local, v) {
				m[v] = 0
			}
		}
		if least == nil || r.Order.Compare(m, least) < 0 {
			least = m
		}
	}
	return least
}
