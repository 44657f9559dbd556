package poly

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
)

// Complement returns the variables of r that are not among the sorted vars. A root is none.
func (r *Ring) Complement(vars []int) []int {
	var others []int
	for v := range r.Ground().N {
		if _, found := slices.BinarySearch(vars, v); !found {
			others = append(others, v)
		}
	}
	return others
}

// Vars returns the given variables as polynomials.
func (r *Ring) Vars(vars []int) []Poly {
	fs := make([]Poly, len(vars))
	for i, v := range vars {
		fs[i] = r.Var(v)
	}
	return fs
}

// Subring returns the ring under dp in the given variables of r. If it has a root, that is the last of them.
func (r *Ring) Subring(vars []int) *Ring {
	var names []string
	for _, v := range vars {
		if v < len(r.Names) {
			names = append(names, r.Names[v])
		}
	}
	n := len(vars) - min(1, len(r.Root))
	return NewRing(r.P, n, monomial.DegRevLex(0, n), names).Adjoin(r.Root)
}
