package upoly

import (
	"sync"

	"diq/algebra/internal/factoring/gf"
	"diq/algebra/internal/task"
)

// extensions maps sizes to fields, whose tables are worth keeping.
var extensions sync.Map

// Over returns the polynomials over the least field of characteristic p with at
// least size elements, or over the largest that there is arithmetic for.
func Over(t *task.Task, p, size uint64) Ring {
	r, _ := Around(t, p, identity, size)
	return r
}

// Around is Over among the fields that hold a root of the monic irreducible m, whose
// own field has at most gf.MaxExtension elements or is F_p. It returns that subfield too.
func Around(t *task.Task, p uint64, m Poly, size uint64) (Ring, gf.Subfield) {
	r, d, least := Ring{t, gf.Prime(p)}, m.Degree(), p
	for range d - 1 {
		least *= p
	}
	q, k := least, d
	for q < size && q <= gf.MaxExtension/least {
		q, k = q*least, k+d
	}
	switch {
	case k == 1:
	case k == d && q > gf.MaxTable: // it is quick to make, and a root is slow to find
		r.F = gf.Extension(p, m)
		return r, r.F.Below(q)
	default:
		field, known := extensions.Load(q)
		if !known {
			field, _ = extensions.LoadOrStore(q, gf.Extension(p, r.irreducible(k)))
		}
		r.F = field.(*gf.Field)
	}
	if d == 1 {
		return r, r.F.Below(p)
	}
	return r, r.F.Generated(r.F.Neg(r.split(nil, m, 1, nil)[0][0]), d)
}

// irreducible returns the first monic irreducible polynomial of degree k.
func (r Ring) irreducible(k int) Poly {
	m := make(Poly, k+1)
	m[k] = 1
	// There may be no irreducible binomial, so the count starts past them.
	for count := r.F.P + 1; ; count++ {
		for i, digits := 0, count; i < k; i, digits = i+1, digits/r.F.P {
			m[i] = digits % r.F.P
		}
		if r.IsSeparable(m) && r.Parts(m)[0].Degree == k {
			return m
		}
	}
}
