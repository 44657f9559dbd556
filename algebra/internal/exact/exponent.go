package exact

import (
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Exponent returns the least k for which fs times (gs)^k lies in the ideal of
// the divisors, which are a Groebner basis, unless that is above limit. None of
// fs lies in the ideal, and no f or g is 0.
//
// It multiplies the normal forms by gs step by step, and keeps only a basis of their span.
func (d *Reducer) Exponent(t *task.Task, fs, gs []poly.Poly, limit int) (k int, ok bool) {
	for ; len(fs) > 0; k++ {
		switch limit - k {
		case 0:
			return 0, false
		case 1:
			return limit, d.ProductsVanish(t, fs, gs)
		}
		if fs = poly.Nonzero(d.productRemainders(t, fs, gs)); len(gs) > 1 {
			fs = span(t, d.store.Ring, fs)
		}
		fs = poly.Each(fs, d.store.Ring.Normalize)
	}
	return k, true
}

// span returns a basis of the linear span of fs.
func span(t *task.Task, r *poly.Ring, fs []poly.Poly) []poly.Poly {
	var basis []poly.Poly
	byLead := map[string]poly.Poly{}
	for _, f := range fs {
		for !f.IsZero() {
			t.Check()
			f = r.Monic(f)
			key := r.Lead(f).Key()
			g, taken := byLead[key]
			if !taken {
				byLead[key], basis = f, append(basis, f)
				break
			}
			f = r.Sub(f, g)
		}
	}
	return basis
}
