package stdlib

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"diq/algebra"
	"diq/interp"
)

func init() {
	declare("Session", &builtin{
		Name:  "attrib",
		Forms: forms{on("def (expr x, string key)", attribute), on("(expr x, string key, def value)", setAttribute)},
		Help: "attrib(I, \"isSB\") tells whether the generators are a Groebner basis, and attrib(r, \"global\") whether the ordering is global. " +
			"A module has the \"rank\" of its free module and, as \"isHomog\", the degrees of the unit vectors; a Betti table has the degree of its first row as \"rowShift\". " +
			"Those three can be set. Setting another of Singular's attributes is accepted, and changes nothing: no claim is taken on trust.",
		Example: "ring r = 0,(x,y),dp;\nideal I = x^2-y, x*y-1;\nattrib(I, \"isSB\"), attrib(std(I), \"isSB\");\nattrib(syz(ideal(x, y^2)), \"isHomog\");",
		Output:  "0 1\n1,2",
	})
}

func attribute(c *call) (value, error) {
	c.Args[0] = c.Convert(interp.AnyType, spliced(c.Eval(0))...)
	key, t := c.String(1), c.Args[0].Type()
	submodule := t == interp.IdealType || t == interp.ModuleType
	switch {
	case key == "global" && t == interp.RingType:
		return interp.Bool(ringArgument(c).Algebra.IsGlobal()), nil
	case key == "isSB" && submodule:
		return isBasis(c), nil
	case key == "rank" && submodule:
		return interp.IntOf(moduleValue(c, 0).Rank()), nil
	case key == "isHomog" && submodule:
		if degrees := byType.UnitDegrees(c.Interp, moduleValue(c, 0)); degrees != nil {
			return interp.IntVec(degrees), nil
		}
		return interp.String(""), nil
	case key == "rowShift" && t == interp.IntMatType:
		return interp.IntOf(byType.RowShift(c.Args[0])), nil
	}
	return nil, fmt.Errorf("reading the attribute %.40q is not supported", key)
}

func spliced(v value) interp.Values {
	if several, ok := v.(interp.Values); ok {
		return several
	}
	return interp.Values{v}
}

// isBasis reports whether the leading monomial of each element of the basis is a multiple of a generator's.
func isBasis(c *call) value {
	var leads []algebra.VectorTerm
	given := moduleValue(c, 0).Generators()
	for _, v := range slices.Concat(given, c.Convert(interp.ModuleType, must(std(c))).(*interp.Module).Generators()) {
		leads = append(leads, leadOf(c, v))
	}
	needless := needlessLeads(c, leads, true)
	for i := len(given); i < len(leads); i++ {
		if _, found := slices.BinarySearch(needless, i); !found && !leads[i].Term.IsZero() {
			return interp.Bool(false)
		}
	}
	return interp.Bool(true)
}

func setAttribute(c *call) (value, error) {
	x, key := c.Eval(0), c.String(1)
	M, isModule := x.(*interp.Module)
	switch {
	case key == "rank" && isModule:
		c.Assign(0, interp.NewModule(c.Ring(), max(machineInt(c, c.Args[2]), 0), M.Generators()...))
	case key == "isHomog" && isModule:
		degrees := c.Convert(interp.IntVecType, c.Args[2]).(interp.IntVec)
		if max(slices.Max(degrees), -slices.Min(degrees)) > math.MaxInt32 {
			return nil, fmt.Errorf("a degree is past the limit of %d", math.MaxInt32)
		}
		if len(degrees) != M.Rank() {
			return nil, fmt.Errorf("the module has %d unit vectors, and there are %d degrees", M.Rank(), len(degrees))
		}
		if !byType.IsGradedBy(c.Interp, M, degrees) {
			return nil, errors.New("the generators are not homogeneous under these degrees")
		}
		c.Assign(0, M.WithDegrees(degrees))
	case key == "rowShift" && x.Type() == interp.IntMatType:
		table, _ := bettiTable(c, x)
		c.Assign(0, byType.WithRowShift(table, machineInt(c, c.Args[2])))
	case !slices.Contains([]string{"isSB", "isHomog", "isCI", "isCM", "withSB", "withHilb", "withDim", "withMult", "maxExp", "default_arg"}, key):
		return nil, fmt.Errorf("attributes of one's own, such as %.40q, are not supported", key)
	}
	return nil, nil
}
