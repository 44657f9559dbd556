package algebra

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"diq/algebra/internal/poly"
	"diq/algebra/internal/rings/fieldpoly"
	"diq/algebra/internal/rings/presented"
	"diq/algebra/internal/task"
)

// Map returns in r the images of fs, which belong to one ring, under the map that
// sends its variable i to images[i]. Images of its parameters may follow; otherwise
// those go to r's, by position. Between prime fields, a coefficient goes by way of
// its [Poly.Coefficient]. A map from a quotient ring acts on the representatives.
func (r *Ring) Map(ctx context.Context, images []Poly, fs ...Poly) ([]Poly, error) {
	if len(fs) == 0 {
		return nil, nil
	}
	source := fs[0].ring
	if len(images) == source.ring.N && source.ring.Field.Base.N <= r.ring.Field.Base.N {
		for i := range source.ring.Field.Base.N {
			images = append(slices.Clip(images), r.Variable(r.ring.N+i))
		}
	}
	switch {
	case len(images) == source.ring.Up.N:
	case len(images) == source.ring.N:
		return nil, errors.New("the map has no images for the parameters")
	default:
		return nil, source.miscounted(images)
	}
	mapped, err := run(ctx, func(t *task.Task) []Poly {
		s := r.ring.Substitution(t, source.ring.Ring, r.ownAll(images))
		return r.wrapAll(fieldpoly.Each(source.ownAll(fs), func(f presented.Poly) presented.Poly {
			if !s.Renames() {
				for v, e := range source.ring.AllDegrees(f) {
					must(images[v].checkPower(int(e)))
				}
			}
			s.CheckRoot(t, f)
			return s.Apply(t, f)
		}))
	})
	if errors.Is(err, poly.ErrDenominator) {
		err = r.vanishing()
	}
	return mapped, err
}

func (r *Ring) miscounted(images []Poly) error {
	return fmt.Errorf("the map has %d images for %d variables", len(images), r.ring.N)
}

// In returns the ideal of I's generators in a ring with the same field and as many
// variables, which correspond by position. What is known of I's bases is kept.
func (I *Ideal) In(ctx context.Context, r *Ring) (*Ideal, error) {
	if !r.field.Equal(I.ring.field) || r.ring.N != I.ring.ring.N {
		return nil, errors.New("the rings differ in their field or their number of variables")
	}
	return run(ctx, func(t *task.Task) *Ideal { return &Ideal{r, I.ideal.In(t, r.ring)} })
}

// Preimage returns the ideal of the polynomials of r that land in J under the
// map that sends variable i to images[i].
func (r *Ring) Preimage(ctx context.Context, images []Poly, J *Ideal) (*Ideal, error) {
	switch {
	case !r.field.Equal(J.ring.field):
		return nil, errors.New("a preimage needs both rings over the same field")
	case len(images) != r.ring.N:
		return nil, r.miscounted(images)
	}
	return run(ctx, func(t *task.Task) *Ideal { return &Ideal{r, r.ring.Preimage(t, J.ring.ownAll(images), J.ideal)} })
}
