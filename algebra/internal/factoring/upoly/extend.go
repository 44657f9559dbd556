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
	r := Ring{t, gf.Prime(p)}
	q, k := p, 1
	for q < size && q <= gf.MaxExtension/p {
		q, k = q*p, k+1
	}
	if k == 1 {
		return r
	}
	field, known := extensions.Load(q)
	if !known {
		field, _ = extensions.LoadOrStore(q, gf.Extension(p, r.irreducible(k)))
	}
	return Ring{t, field.(*gf.Field)}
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
