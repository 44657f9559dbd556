package stdlib

import (
	"math/big"
	"slices"
	"strings"

	"diq/interp"
)

func init() {
	const ring = "ring r = 7,(x,y,z),(lp(1),dp(2));\n"
	declare("Rings and maps", &builtin{
		Name: "basering", Bare: true,
		Forms:   forms{on("ring ()", func(c *call) (value, error) { return ringArgument(c), nil })},
		Help:    "The current ring. A ring declaration or setring changes it.",
		Example: ring + "basering;",
		Output:  "// coefficients: ZZ/7\n// number of vars : 3\n//        block   1 : ordering lp\n//                  : names    x\n//        block   2 : ordering dp\n//                  : names    y z\n//        block   3 : ordering C",
	}, &builtin{
		Name:    "nvars",
		Forms:   forms{on("int (ring r)", func(c *call) (value, error) { return interp.IntOf(ringArgument(c).Algebra.NumVariables()), nil })},
		Help:    "The number of a ring's variables.",
		Example: ring + "nvars(basering);",
		Output:  "3",
	}, &builtin{
		Name: "char",
		Forms: forms{on("int (ring r)", func(c *call) (value, error) {
			return interp.Int{Big: new(big.Int).SetUint64(ringArgument(c).Algebra.Characteristic())}, nil
		})},
		Help:    "The characteristic of the field: 0 or a prime.",
		Example: ring + "char(r);",
		Output:  "7",
	}, &builtin{
		Name: "var",
		Forms: forms{on("poly (int i)", func(c *call) (value, error) {
			return polyResult(c.Ring().Variable(must(numbered(c.Ring(), c.Int(0)))), nil)
		})},
		Help:    "The i-th variable of the current ring.",
		Example: ring + "var(2);",
		Output:  "y",
	}, &builtin{
		Name:    "rvar",
		Forms:   forms{on("int (name x)", rvar)},
		Help:    "The number of a variable of the current ring, and 0 for anything else.",
		Example: ring + "rvar(y), rvar(t);",
		Output:  "2 0",
	}, &builtin{
		Name:    "varstr",
		Forms:   onEach(varstr, "string (ring r[, int i])", "string (int i)"),
		Help:    "The names of a ring's variables, or that of the i-th.",
		Example: ring + "varstr(r), varstr(2);",
		Output:  "x,y,z y",
	}, &builtin{
		Name:    "charstr",
		Forms:   forms{on("string (ring r)", func(c *call) (value, error) { return interp.String(ringArgument(c).Field()), nil })},
		Help:    "The name of a ring's field, as a declaration may give it.",
		Example: ring + "charstr(r);",
		Output:  "ZZ/7",
	}, &builtin{
		Name:    "ordstr",
		Forms:   forms{on("string (ring r)", func(c *call) (value, error) { return interp.String(ringArgument(c).Ordering()), nil })},
		Help:    "A ring's ordering, as a declaration may give it.",
		Example: ring + "ordstr(r);",
		Output:  "lp(1),dp(2),C",
	}, &builtin{
		Name: "ringlist", Aliases: []string{"ring_list"},
		Forms: forms{on("list (ring r)", func(c *call) (value, error) { return byType.ListOfRing(c.Interp, c.Args[0]), nil })},
		Help: "A ring as a list: the characteristic, the names of the variables, the blocks of the ordering, and the relations of a quotient ring. " +
			"With parameters, the first item is such a list for those, and ends in the minimal polynomial.",
		Example: ring + "ringlist(r)[3][2];",
		Output:  "[1]:\n   dp\n[2]:\n   1,1",
	}, &builtin{
		Name:    "ring",
		Forms:   forms{on("ring (list L)", func(c *call) (value, error) { return byType.RingOfList(c.Interp, c.Args[0]), nil })},
		Help:    "The ring that a list from ringlist describes. The last block of the ordering takes any variables that were added.",
		Example: ring + "list L = ringlist(r);\nL[2][4] = \"t\";\ndef s = ring(L);\nvarstr(s);",
		Output:  "x,y,z,t",
	})
}

func rvar(c *call) (value, error) {
	if !c.Knows(0) {
		return interp.IntOf(0), nil
	}
	switch v := c.Eval(0).(type) {
	case interp.Poly:
		return interp.IntOf(variableNumber(v.Poly) + 1), nil
	case interp.String:
		return interp.IntOf(slices.Index(c.Ring().Variables(), string(v)) + 1), nil
	}
	return interp.IntOf(0), nil
}

func varstr(c *call) (value, error) {
	r, last := ringArgument(c).Algebra, len(c.Args)-1
	if c.Args[last].Type() == interp.RingType {
		return interp.String(strings.Join(r.Variables(), ",")), nil
	}
	return interp.String(r.Variables()[must(numbered(r, c.Int(last)))]), nil
}
