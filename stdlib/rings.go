package stdlib

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"diq/algebra"
	"diq/interp"
)

func init() {
	const (
		ring = "ring r = 7,(x,y,z),(lp(1),dp(2));\n"
		two  = "ring r = 0,(x,y),dp;\npoly f = x^2+3*y;\nring s = 0,(y,x,z),dp;\n"
	)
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
		Name:    "npars",
		Forms:   forms{on("int (ring r)", func(*call) (value, error) { return interp.IntOf(0), nil })},
		Help:    "The number of a ring's parameters. It is 0, since the coefficients are Q or F_p.",
		Example: ring + "npars(r);",
		Output:  "0",
	}, &builtin{
		Name: "char",
		Forms: forms{on("int (ring r)", func(c *call) (value, error) {
			return interp.Int{Big: new(big.Int).SetUint64(ringArgument(c).Algebra.Characteristic())}, nil
		})},
		Help:    "The characteristic: 0 for Q, and p for F_p.",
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
		Forms:   forms{on("list (ring r)", ringlist)},
		Help:    "A ring as a list: the characteristic, the names of the variables, the blocks of the ordering, and the ideal 0.",
		Example: ring + "ringlist(r)[3][2];",
		Output:  "[1]:\n   dp\n[2]:\n   1,1",
	}, &builtin{
		Name:    "ring",
		Forms:   forms{on("ring (list L)", ringFromList)},
		Help:    "The ring that a list from ringlist describes. The last block of the ordering takes any variables that were added.",
		Example: ring + "list L = ringlist(r);\nL[2][4] = \"t\";\ndef s = ring(L);\nvarstr(s);",
		Output:  "x,y,z,t",
	}, &builtin{
		Name:    "imap",
		Forms:   forms{on("def (ring r, name x)", imap)},
		Help:    "Brings a value of the ring r into the current ring. Each variable goes to the one of the same name, or to 0, with a warning, if there is none.",
		Example: two + "imap(r, f);",
		Output:  "x^2+3*y",
	}, &builtin{
		Name:    "fetch",
		Forms:   forms{on("def (ring r, name x[, intvec targets])", fetch)},
		Help:    "Brings a value of the ring r into the current ring. The i-th variable goes to the i-th, or to the one numbered targets[i], and to 0 if there is none.",
		Example: two + "fetch(r, f);",
		Output:  "y^2+3*x",
	}, &builtin{
		Name: "preimage",
		Forms: forms{
			on("ideal (ring r, name phi, name J)", preimage),
			on("ring (map phi)", func(c *call) (value, error) { return c.Args[0].(interp.Map).Source, nil }),
		},
		Help:    "The polynomials of the current ring that the map phi sends into J. Both phi, which may be an ideal of images, and J belong to r. For a map alone, it is the ring that the map comes from.",
		Example: "ring r = 0,(x,y),dp;\nring s = 0,t,dp;\nmap phi = r, t^2, t^3;\nideal J = 0;\nsetring r;\npreimage(s, phi, J);",
		Output:  "_[1]=x^3-y^2",
	}, &builtin{
		Name:    "kernel",
		Forms:   forms{on("ideal (ring r, name phi)", preimage)},
		Help:    "The polynomials of the current ring that the map phi, which belongs to r, sends to 0: the relations among its images.",
		Example: "ring r = 0,(x,y),dp;\nring s = 0,t,dp;\nmap phi = r, t^2, t^3;\nsetring r;\nkernel(s, phi);",
		Output:  "_[1]=x^3-y^2",
	})
}

// ringArgument returns the first argument if that is a ring, and else the current ring.
func ringArgument(c *call) *interp.Ring {
	if len(c.Args) > 0 && c.Args[0].Type() == interp.RingType {
		return c.Args[0].(*interp.Ring)
	}
	c.Ring()
	return c.Interp.Basering()
}

// numbered turns a variable's number in the language into that in the algebra.
func numbered(r *algebra.Ring, n int) (int, error) {
	if n < 1 || n > r.NumVariables() {
		return 0, fmt.Errorf("there is no variable %d: the ring has %d", n, r.NumVariables())
	}
	return n - 1, nil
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

func ringlist(c *call) (value, error) {
	r := ringArgument(c)
	var names, blocks []value
	for _, name := range r.Algebra.Variables() {
		names = append(names, interp.String(name))
	}
	for _, b := range r.Blocks() {
		if b.Weights == nil {
			b.Weights = slices.Repeat([]int{min(b.Size, 1)}, max(b.Size, 1))
		}
		blocks = append(blocks, interp.NewList(interp.String(b.Kind), interp.IntVec(b.Weights)))
	}
	p := interp.Int{Big: new(big.Int).SetUint64(r.Algebra.Characteristic())}
	return interp.NewList(p, interp.NewList(names...), interp.NewList(blocks...), interp.NewIdeal(c.Ring())), nil
}

func ringFromList(c *call) (value, error) {
	items := func(v value) []value { return c.Convert(interp.ListType, v).(interp.List).Items() }
	text := func(v value) string { return string(c.Convert(interp.StringType, v).(interp.String)) }
	parts := items(c.Args[0])
	switch {
	case len(parts) != 4:
		return nil, errors.New("a ring's list has four items, as ringlist gives them")
	case parts[0].Type() == interp.ListType:
		return nil, errors.New("parameters, field extensions, and integer or floating-point coefficients are not supported")
	case c.Text(parts[3]) != "0":
		return nil, errors.New("quotient rings (qring) are not supported, so the fourth item must be the ideal 0")
	}
	var names []string
	for _, name := range items(parts[1]) {
		names = append(names, text(name))
	}
	var blocks []algebra.Block
	for _, item := range items(parts[2]) {
		pair := items(item)
		if len(pair) != 2 {
			return nil, errors.New("a block of an ordering is a list of its name and its weights")
		}
		b := algebra.Block{Kind: algebra.Ordering(text(pair[0])), Weights: c.Convert(interp.IntVecType, pair[1]).(interp.IntVec)}
		if b.Kind == algebra.Lex || b.Kind == algebra.DegRevLex || b.Kind == algebra.DegLex {
			b.Size, b.Weights = len(b.Weights), nil
		}
		if b.Kind != "c" && b.Kind != "C" {
			blocks = append(blocks, b)
		}
	}
	if n := len(blocks); n > 0 {
		blocks[n-1].Size = 0
	}
	p := c.Convert(interp.IntType, parts[0]).(interp.Int).Big
	if !p.IsUint64() {
		return nil, errors.New("the characteristic must be 0 or a prime below 2^63")
	}
	return interp.NewRing(must(algebra.NewRing(p.Uint64(), names, blocks...))), nil
}

// bring returns x in the current ring, with the variable of each number and name going to
// its target, or to 0 if that is out of range. Unless the zeros are meant, it warns of a lost term.
func bring(c *call, x value, meant bool, target func(v int, name string) int) (value, error) {
	from, r := interp.RingOf(x), c.Ring()
	if from == nil {
		return x, nil
	}
	images, lost := slices.Repeat([]algebra.Poly{r.Zero()}, from.NumVariables()), map[int]bool{}
	for v, name := range from.Variables() {
		if to := target(v, name); to >= 0 && to < r.NumVariables() {
			images[v] = r.Variable(to)
		} else if !meant {
			lost[v] = true
		}
	}
	if v := oneOccurring(c, x, lost); v >= 0 {
		c.Warn(fmt.Sprintf("%s puts 0 for %s, which has no counterpart in the current ring", c.Name, from.Variables()[v]),
			"imap goes by the variables' names and fetch by their order; a map names each image")
	}
	return c.Transfer(x, images), nil
}

// oneOccurring returns one of the variables that occurs in x, or -1.
func oneOccurring(c *call, x value, variables map[int]bool) int {
	if len(variables) == 0 || interp.RingOf(x) == nil || x.Type() == interp.NumberType {
		return -1
	}
	if l, ok := x.(interp.List); ok {
		for _, item := range l.Items() {
			if v := oneOccurring(c, item, variables); v >= 0 {
				return v
			}
		}
		return -1
	}
	for _, v := range occurring(c, polysOf(c, x)...) {
		if variables[v] {
			return v
		}
	}
	return -1
}

// polysOf returns the polynomials in a poly, an ideal, a matrix or a map of any ring.
func polysOf(c *call, x value) []algebra.Poly {
	return (&call{Interp: c.Interp, Args: []value{x}}).Polys(0)
}

func imap(c *call) (value, error) {
	number := map[string]int{}
	for v, name := range c.Ring().Variables() {
		number[name] = v + 1
	}
	return bring(c, c.EvalIn(ringArgument(c), 1), false, func(_ int, name string) int { return number[name] - 1 })
}

func fetch(c *call) (value, error) {
	x := c.EvalIn(ringArgument(c), 1)
	if len(c.Args) == 2 {
		return bring(c, x, false, func(v int, _ string) int { return v })
	}
	targets := c.Args[2].(interp.IntVec)
	return bring(c, x, true, func(v int, _ string) int {
		if v < len(targets) {
			return targets[v] - 1
		}
		return -1
	})
}

func preimage(c *call) (value, error) {
	target, n := ringArgument(c), c.Ring().NumVariables()
	phi := c.EvalIn(target, 1)
	if m, ok := phi.(interp.Map); ok && m.Source.String() != c.Interp.Basering().String() {
		return nil, interp.WithHint(errors.New("the map does not come from the current ring"), "go there first, with setring "+m.Source.Name+";")
	}
	J := interp.NewIdeal(target.Algebra)
	if len(c.Args) > 2 {
		J = c.ConvertIn(target, interp.IdealType, c.EvalIn(target, 2)).(*interp.Ideal)
	}
	images := c.ConvertIn(target, interp.IdealType, phi).(*interp.Ideal).Generators()
	images = append(images, slices.Repeat([]algebra.Poly{target.Algebra.Zero()}, n)...)[:n]
	return idealResult(c.Ring().Preimage(c.Context(), images, J.Algebra()))
}
