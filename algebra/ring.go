package algebra

import "diq/algebra/internal/poly"

// Ring is a polynomial ring over Q or F_p with a global monomial ordering.
type Ring struct{ ring *poly.Ring }

func (r *Ring) wrap(f poly.Poly) Poly { return Poly{r, f} }

func (r *Ring) wrapAll(fs []poly.Poly) []Poly {
	out := make([]Poly, len(fs))
	for i, f := range fs {
		out[i] = r.wrap(f)
	}
	return out
}
