package stdlib

import (
	"slices"

	"diq/algebra"
	"diq/interp"
)

func init() {
	declare("Ideals", &builtin{
		Name: "simplify",
		Forms: append(onEach(simplify, "ideal (ideal I, int flags)", "poly (poly f, int flags)"),
			onEach(simplifyModule, "module (module M, int flags)", "vector (vector v, int flags)")...),
		Help: "Tidies generators, by a sum of flags: 1 makes them monic and 2 drops zeros. The others put 0 for a generator that " +
			"repeats an earlier one (4), is a scalar multiple of one (8), has the same leading monomial (16), or has a leading monomial that another divides (32).",
		Example: "ring r = 0,(x,y),dp;\nsimplify(ideal(2*x, 0, y, x), 1+2+8);",
		Output:  "_[1]=x\n_[2]=y",
	})
}

func simplify(c *call) (value, error) {
	flags, gens := c.Int(1), cloned(c.Polys(0))
	if flags&(16|32) != 0 {
		leads := make([]algebra.VectorTerm, len(gens))
		for i, f := range gens {
			leads[i].Term = f
		}
		for _, i := range needlessLeads(c, leads, flags&32 != 0) {
			gens[i] = c.Ring().Zero()
		}
	}
	if flags&(4|8) != 0 {
		gens = c.WithoutRepeats(gens, flags&8 != 0)
	}
	if flags&2 != 0 && len(gens) > 1 {
		gens = slices.DeleteFunc(gens, algebra.Poly.IsZero)
	}
	if flags&1 != 0 {
		for i, f := range gens {
			c.Check()
			gens[i] = monic(c, f)
		}
	}
	return reshaped(c, 0, gens), nil
}

func simplifyModule(c *call) (value, error) {
	flags, M := c.Int(1), moduleValue(c, 0)
	gens := cloned(M.Generators())
	if flags&(16|32) != 0 {
		leads := make([]algebra.VectorTerm, len(gens))
		for i, v := range gens {
			leads[i] = leadOf(c, v)
		}
		for _, i := range needlessLeads(c, leads, flags&32 != 0) {
			gens[i] = interp.NewVector(c.Ring())
		}
	}
	if flags&(4|8) != 0 {
		gens = byType.WithoutRepeats(c.Interp, interp.NewModule(c.Ring(), M.Rank(), gens...), flags&8 != 0).(*interp.Module).Generators()
	}
	if flags&2 != 0 {
		gens = slices.DeleteFunc(gens, func(v interp.Vector) bool { return len(v.Entries()) == 0 })
	}
	if flags&1 != 0 {
		for i, v := range gens {
			gens[i] = monicVector(c, v)
		}
	}
	simple := interp.NewModule(c.Ring(), M.Rank(), gens...).WithDegrees(M.Degrees())
	if c.Args[0].Type() == interp.VectorType {
		return simple.Generators()[0], nil
	}
	return simple, nil
}

func monicVector(c *call, v interp.Vector) interp.Vector {
	if len(v.Entries()) == 0 {
		return v
	}
	return c.Apply(v, "/", leadingCoefficient(leadOf(c, v).Term)).(interp.Vector)
}

// needlessLeads lists the terms whose monomial an earlier one has, or with multiples also
// those whose monomial another properly divides.
func needlessLeads(c *call, terms []algebra.VectorTerm, multiples bool) (needless []int) {
	leads := make([][]int, len(terms))
	for i, t := range terms {
		if !t.Term.IsZero() {
			leads[i] = t.Term.Exponents(0)
		}
	}
	for i, m := range leads {
		c.Check()
		for j, d := range leads {
			if m == nil || d == nil || terms[i].Unit != terms[j].Unit {
				continue
			}
			if same := slices.Equal(d, m); same && j < i || !same && multiples && divides(d, m) {
				needless = append(needless, i)
				break
			}
		}
	}
	return needless
}

func divides(d, m []int) bool {
	for v := range d {
		if d[v] > m[v] {
			return false
		}
	}
	return true
}
