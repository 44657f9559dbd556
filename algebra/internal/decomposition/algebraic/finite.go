package algebraic

import (
	"math"
	"slices"

	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
)

// finite returns r for the methods that serve F_p, or nil unless its field is finite and fits a word.
// They take their images in a larger field, so a small one is no harder, and they keep a polynomial sparse.
func (r Ring) finite() *factor.Extension {
	if factor.FieldSize(r.up.P, r.fieldDegree()) == 0 {
		return nil
	}
	return &factor.Extension{Ring: r.up, Minimal: r.minimal, Normalize: r.normalize, Quotient: r.Quotient, GCD: r.GCD}
}

// suitsImages reports whether dense images of fs are not too long. Few terms
// of a high degree fare better by norms and quotients.
func (r Ring) suitsImages(fs ...poly.Poly) bool {
	const lowDegree = 500
	return !slices.ContainsFunc(fs, func(f poly.Poly) bool {
		return r.degree(f) > lowDegree && (r.degree(f) > 4*f.Len() || len(r.variables(fs...)) > 1)
	})
}

// suitsNorms reports whether f has a high degree and a short norm, for which F_p has shortcuts.
func (r Ring) suitsNorms(f poly.Poly) bool {
	const lowDegree, fewTerms = 64, 10_000
	return r.degree(f) > lowDegree && len(r.variables(f)) > 1 && math.Pow(float64(f.Len()), float64(r.fieldDegree())) < fewTerms
}
