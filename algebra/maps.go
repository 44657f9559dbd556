package algebra

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/arith/poly"
	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/task"
)

// Map returns in r the images of fs, which belong to one ring, under the map that
// sends its variable i to images[i]. Between fields, a coefficient goes by way of
// its [Poly.Coefficient].
func (r *Ring) Map(ctx context.Context, images []Poly, fs ...Poly) ([]Poly, error) {
	if len(fs) == 0 {
		return nil, nil
	}
	source := fs[0].ring
	if err := source.checkImages(images); err != nil {
		return nil, err
	}
	mapped, err := run(ctx, func(t *task.Task) []Poly {
		to := r.ownAll(images)
		renaming, simple := r.renaming(to)
		return r.wrapAll(poly.Each(source.ownAll(fs), func(f poly.Poly) poly.Poly {
			if simple && source.ring.P == r.ring.P {
				return r.ring.Rename(t, source.ring, f, renaming)
			}
			for v, e := range source.ring.Degrees(f) {
				if err := images[v].checkPower(int(e)); err != nil {
					task.Fail(err)
				}
			}
			return r.ring.Evaluate(t, source.ring, f, to)
		}))
	})
	if errors.Is(err, poly.ErrDenominator) {
		err = r.vanishing()
	}
	return mapped, err
}

func (r *Ring) checkImages(images []Poly) error {
	if len(images) != r.ring.N {
		return fmt.Errorf("the map has %d images for %d variables", len(images), r.ring.N)
	}
	return nil
}

// renaming returns the variable that each image is, or -1 for 0, if all are such.
func (r *Ring) renaming(images []poly.Poly) ([]int, bool) {
	to := make([]int, len(images))
	for i, f := range images {
		to[i] = slices.Index(f.Exp, 1)
		if !f.IsZero() && (f.Len() > 1 || to[i] < 0 || !f.Equal(r.ring.Var(to[i]))) {
			return nil, false
		}
	}
	return to, true
}

// In returns I in a ring with the same field and as many variables, which
// correspond by position. What is known of I's bases is kept.
func (I *Ideal) In(ctx context.Context, r *Ring) (*Ideal, error) {
	if r.ring.P != I.ring.ring.P || r.ring.N != I.ring.ring.N {
		return nil, errors.New("the rings differ in their field or their number of variables")
	}
	return run(ctx, func(t *task.Task) *Ideal { return &Ideal{r, I.ideal.In(t, r.ring)} })
}

// Preimage returns the ideal of the polynomials of r that land in J under the
// map that sends variable i to images[i]. It eliminates J's variables from J and the
// graph of the map.
func (r *Ring) Preimage(ctx context.Context, images []Poly, J *Ideal) (*Ideal, error) {
	source, target := r.ring, J.ring.ring
	if source.P != target.P {
		return nil, errors.New("a preimage needs both rings over the same field")
	}
	if err := r.checkImages(images); err != nil {
		return nil, err
	}
	n := source.N + target.N
	both := poly.NewRing(source.P, n, monomial.DegRevLex(0, n), slices.Concat(source.Names, target.Names))
	shifted := make([]int, target.N)
	for v := range shifted {
		shifted[v] = source.N + v
	}
	return run(ctx, func(t *task.Task) *Ideal {
		shift := func(f poly.Poly) poly.Poly { return both.Rename(t, target, f, shifted) }
		graph := poly.Each(J.ideal.Gens, shift)
		for v, f := range J.ring.ownAll(images) {
			graph = append(graph, both.Sub(both.Var(v), shift(f)))
		}
		kernel := ideal.New(both, graph...).Eliminate(t, shifted)
		basis := source.Graded().ConvertAll(t, both, kernel.Gens)
		return &Ideal{r, ideal.FromBasis(t, source.Graded(), basis).In(t, source).Std(t)}
	})
}
