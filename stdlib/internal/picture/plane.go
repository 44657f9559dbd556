package picture

import (
	"context"
	"errors"
	"slices"

	"diq/algebra"
)

// errNotPlane is the error for an ideal that does not pick out two variables.
var errNotPlane = errors.New("a picture needs a ring with two variables, or an ideal in just two of them")

// axes returns the ring's two variables, or the two that I's generators use.
func axes(I *algebra.Ideal) ([2]int, error) {
	if I.Ring().NumVariables() == 2 {
		return [2]int{0, 1}, nil
	}
	var used []int
	for _, f := range I.Generators() {
		for k := range f.Len() {
			for v, e := range f.Exponents(k) {
				if e > 0 && !slices.Contains(used, v) {
					used = append(used, v)
				}
			}
			if len(used) > 2 {
				return [2]int{}, errNotPlane
			}
		}
	}
	if slices.Sort(used); len(used) < 2 {
		return [2]int{}, errNotPlane
	}
	return [2]int(used), nil
}

// upstairs returns I with the relations of its quotient ring, in the ring that it is a quotient of.
func upstairs(ctx context.Context, I *algebra.Ideal) (*algebra.Ideal, error) {
	relations := I.Ring().Relations()
	if relations.Len() == 0 {
		return I, nil
	}
	I, err := I.In(ctx, relations.Ring())
	if err != nil {
		return nil, err
	}
	return I.Add(ctx, relations)
}

// inPlane returns I in a polynomial ring of its two variables over Q, with a global ordering. Decimals count as exact.
func inPlane(ctx context.Context, I *algebra.Ideal) (*algebra.Ideal, error) {
	I, err := upstairs(ctx, I)
	if err != nil {
		return nil, err
	}
	r := I.Ring()
	at, err := axes(I)
	if digits, _ := r.Field().Digits(); err != nil || r.NumVariables() == 2 && r.IsGlobal() && digits == 0 {
		return I, err
	}
	plane, err := algebra.NewRing(0, []string{r.Variables()[at[0]], r.Variables()[at[1]]})
	if err != nil {
		return nil, err
	}
	images := slices.Repeat([]algebra.Poly{plane.Zero()}, r.NumVariables())
	images[at[0]], images[at[1]] = plane.Variable(0), plane.Variable(1)
	gens, err := plane.Map(ctx, images, I.Generators()...)
	if err != nil {
		return nil, err
	}
	return plane.Ideal(gens...)
}
