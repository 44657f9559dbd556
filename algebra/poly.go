package algebra

import (
	"errors"

	"diq/algebra/internal/poly"
)

// ErrRing is the error of an operation on values of different rings.
var ErrRing = errors.New("the values belong to different rings")

// Poly is a polynomial.
type Poly struct {
	ring *Ring
	poly poly.Poly
}

// unwrapAll returns the engine's form of fs, which must belong to r.
func (r *Ring) unwrapAll(fs []Poly) ([]poly.Poly, error) {
	out := make([]poly.Poly, len(fs))
	for i, f := range fs {
		if f.ring != r {
			return nil, ErrRing
		}
		out[i] = f.poly
	}
	return out, nil
}
