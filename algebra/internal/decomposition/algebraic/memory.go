package algebraic

import (
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Memory holds the factors of polynomials of one ring, for a search whose branches share most of theirs.
type Memory map[string][]factorization

type factorization struct {
	poly    poly.Poly
	factors []poly.Poly
}

// Irreducibles returns those of a nonzero f. The caller must not change them.
func (m Memory) Irreducibles(t *task.Task, r *poly.Ring, f poly.Poly) []poly.Poly {
	key := r.Lead(f).Key() + r.Mono(f, f.Len()/2).Key()
	for _, known := range m[key] {
		if known.poly.Equal(f) {
			return known.factors
		}
	}
	factors := Irreducibles(t, r, f)
	m[key] = append(m[key], factorization{f, factors})
	return factors
}
