package stdlib

import "diq/algebra"

func reduce(c *call) (value, error) {
	if r := c.Ring(); c.Interp.Options.Steps && r.IsGlobal() && r.Relations().Len() == 0 {
		return reduceInSteps(c)
	}
	return reshaped(c, 0, must(c.Ideal(1).Reduce(c.Context(), c.Polys(0)...))), nil
}

// reduceInSteps finds normal forms by the division algorithm, which explain can tell.
func reduceInSteps(c *call) (value, error) {
	quiet := c.Interp.Options
	quiet.Steps = false // or Std would compute a known basis again
	basis := must(c.Ideal(1).Std(algebra.WithOptions(c.Context(), quiet))).Generators()
	if observe := quiet.Observer; observe != nil {
		const name = "normal form, by the ideal's reduced Groebner basis"
		observe(algebra.PhaseEvent{Name: name})
		defer observe(algebra.PhaseEvent{Name: name, Done: true})
	}
	var remainders []algebra.Poly
	for _, f := range c.Polys(0) {
		_, remainder, err := f.Divide(c.Context(), basis...)
		if err != nil {
			return nil, err
		}
		remainders = append(remainders, remainder)
	}
	return reshaped(c, 0, remainders), nil
}
