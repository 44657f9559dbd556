package stdlib

import "diq/algebra"

// This runs after groebner.go has declared reduce, since files are initialized by name.
func init() {
	for i, form := range declared["reduce"].Forms {
		declared["reduce"].Forms[i].Run = func(c *call) (value, error) {
			if c.Interp.Options.Steps {
				return reduceInSteps(c)
			}
			return form.Run(c)
		}
	}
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
