package f4

import (
	"cmp"
	"slices"

	"diq/algebra/internal/arith/kernel"
	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/matrix"
)

// truncate lowers the cut under a local ordering. A cut of 1 leaves the constants.
func (r *run) truncate() {
	if r.Height == nil {
		return
	}
	var leads []monomial.Mono
	for _, f := range r.pairs.Basis() {
		leads = append(leads, r.store.Mono(r.store.Lead(f)))
	}
	r.Until = max(1, min(r.Until, r.Height(leads)))
	r.store.Truncate(r.Until)
}

// multiplesFirst sorts polynomials so that no leading monomial follows a divisor of its own, under any ordering.
func (r *run) multiplesFirst(fs []int32) {
	size := func(f int32) int64 { return r.store.Mono(r.store.Lead(f)).Degree() }
	slices.SortStableFunc(fs, func(f, g int32) int { return cmp.Compare(size(g), size(f)) })
}

// fillLanes adds pairs of higher degrees to a few rows. Under a local ordering a matrix reaches up
// to the cut whatever its rows, and building it costs more than a batch of them.
func (r *run) fillLanes(rows []matrix.Source) []matrix.Source {
	for r.Height != nil && len(rows) < kernel.Lanes*3/4 && r.pairs.LowestDegree() < r.Until {
		rows = append(rows, r.pairs.Take(r.pairs.LowestDegree())...)
	}
	return rows
}

// reducers returns the basis so far. Under a local ordering the known powers stay, since they make reduction end.
func (r *run) reducers() []int32 {
	if p, ok := r.pairs.(*moraPairs); ok {
		return p.elements
	}
	if r.Height == nil {
		return r.pairs.Basis()
	}
	return append(r.pairs.Basis(), r.known...)
}
