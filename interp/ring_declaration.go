package interp

import (
	"errors"
	"fmt"
	"slices"

	"diq/algebra"
	"diq/lang"
)

// setRing changes the base ring for good.
func (in *Interpreter) setRing(ring *Ring) {
	was := in.ring
	in.useRing(ring)
	in.depart(was)
}

func (in *Interpreter) useRing(ring *Ring) {
	if in.ring = ring; !ring.used {
		ring.used = true
		for name := range ring.index {
			in.noteFamily(name)
		}
	}
}

func (in *Interpreter) declareRing(d *lang.Decl, made func(*Interpreter, *lang.Decl) *Ring) {
	names := in.spelling(&lang.Tuple{Items: d.Names})
	if in.at = d.Pos.Offset; len(names) > 1 {
		failf("declare one ring at a time")
	}
	ring, was := made(in, d), in.ring
	in.at = d.Pos.Offset
	in.useRing(ring)
	in.define(in.frame, names[0], ring)
	in.depart(was)
	for _, name := range namesOf(ring.Algebra) {
		if v := in.frame.names[name]; v != nil {
			in.warnHidden(v.value.Type(), name)
		}
	}
}

func (in *Interpreter) warnHidden(t Type, name string) {
	hint := "rename one of them"
	if t != RingType { // killing a ring would lose its values
		hint += ", or kill " + name + ";"
	}
	in.warn("hidden "+name, fmt.Sprintf("the %s %s hides the ring's variable %s", t, name, name), hint)
}

func (in *Interpreter) ringOf(d *lang.Decl) *Ring {
	switch len(d.Values) {
	case 0:
		return NewRing(must(algebra.NewRing(32003, []string{"x", "y", "z"})))
	case 1:
		return in.ringExpression(d.Values[0])
	case 3:
		return in.buildRing(d.Values[0], d.Values[1], d.Values[2])
	}
	if _, whole := d.Values[0].(*lang.Index); !whole { // QQ[x,y] is no characteristic
		in.field(d.Values[0])
	}
	in.at = d.Values[0].Extent().From
	failHint("as in ring r = 0,(x,y,z),dp; with the variables, and the blocks of an ordering, in parentheses",
		"a ring has three parts: the characteristic, the variables and the ordering")
	return nil
}

// quotientRingOf reads the right side of a qring's declaration.
func (in *Interpreter) quotientRingOf(d *lang.Decl) *Ring {
	if len(d.Values) == 0 {
		failHint("as in qring q = std(I);", "a quotient ring needs its ideal")
	}
	vs := in.values(d.Values)
	in.at = d.Values[0].Extent().From
	if ring, ok := single(vs).(*Ring); ok {
		return ring
	}
	return NewRing(must(in.gather(IdealType, vs).(*Ideal).Algebra().QuotientRing(in.context())))
}

// ringExpression reads QQ[x,y] or ZZ/7[x,y], or else evaluates e.
func (in *Interpreter) ringExpression(e lang.Expr) *Ring {
	last := e
	chain, divided := e.(*lang.Chain)
	if divided = divided && len(chain.Links) == 1 && chain.Links[0].Op == "/"; divided {
		last = chain.Links[0].X
	}
	index, ok := last.(*lang.Index)
	if ok && index.X != nil {
		field := index.X
		if divided {
			field = &lang.Chain{Span: chain.Span, First: chain.First, Links: []lang.Link{{Offset: chain.Links[0].Offset, Op: "/", X: field}}}
		}
		_, grouped := field.(*lang.Tuple)
		call, called := field.(*lang.Call)
		if name, ok := field.(*lang.Name); divided || grouped || called && in.isFiniteField(in.text(call.X)) || ok && in.variable(name.Text) == nil {
			return in.buildRing(field, &lang.Tuple{Span: index.Span, Items: index.Args}, &lang.Name{Span: index.Span, Text: "dp"})
		}
	}
	v := in.value(e)
	if in.at = e.Extent().From; v.Type() != RingType {
		failHint("as in ring r = 0,(x,y,z),dp;", "expected a ring, but found %s", a(v.Type()))
	}
	return v.(*Ring)
}

// buildRing checks each part by itself first, so that an error points at the part.
func (in *Interpreter) buildRing(field, variables, ordering lang.Expr) *Ring {
	k := in.field(field)
	names := in.variableNames(variables)
	in.at = variables.Extent().From
	must(k.Ring(names))
	var blocks []algebra.Block
	for _, item := range items(ordering) {
		blocks = append(blocks, in.orderingBlock(item))
	}
	in.at = ordering.Extent().From
	return NewRing(ringOver(k, names, blocks))
}

// ringOver leaves out a last C, which is the default.
func ringOver(k *algebra.Field, names []string, blocks []algebra.Block) *algebra.Ring {
	if !slices.ContainsFunc(blocks, ordersVariables) {
		failHint("such as dp or lp", "the ring needs an ordering of its variables")
	}
	if n := len(blocks) - 1; blocks[n].Kind == algebra.LastUnitLargest {
		blocks = blocks[:n]
	}
	return must(k.Ring(names, blocks...))
}

func ordersVariables(b algebra.Block) bool {
	return b.Kind != algebra.FirstUnitLargest && b.Kind != algebra.LastUnitLargest
}

// items opens up parentheses.
func items(e lang.Expr) (all []lang.Expr) {
	tuple, ok := e.(*lang.Tuple)
	if !ok {
		return []lang.Expr{e}
	}
	for _, item := range tuple.Items {
		all = append(all, items(item)...)
	}
	return all
}

func (in *Interpreter) variableNames(e lang.Expr) (names []string) {
	err := attempt(func() {
		for _, item := range items(e) {
			if s, ok := item.(*lang.String); ok {
				in.at = s.From
				names = append(names, in.asName(String(s.Value)))
			} else if name := in.borrowedName(item); name != "" {
				names = append(names, name)
			} else if names = append(names, in.spelling(item)...); len(names) > algebra.MaxVariables {
				fail(errNames)
			}
		}
	})
	if errors.Is(err, errNames) || errors.Is(err, errLength) {
		failf("the ring is past the limit of %d variables", algebra.MaxVariables)
	}
	return must(names, err)
}

// borrowedName returns the name of the current ring's i-th variable if e is var(i), and else "".
func (in *Interpreter) borrowedName(e lang.Expr) string {
	call, ok := e.(*lang.Call)
	if !ok || in.ring == nil || len(call.Args) != 1 || in.text(call.X) != "var" || in.hasIndexed("var") {
		return ""
	}
	names := in.ring.Algebra.Variables()
	if i, ok := in.value(call.Args[0]).(Int); ok && i.Big.Sign() > 0 && small(i.Big) <= len(names) {
		return names[small(i.Big)-1]
	}
	return ""
}

var (
	unweighted = []string{"dp", "lp", "Dp", "rp", "ds", "ls", "Ds"}
	orderings  = append(slices.Clip(unweighted), "wp", "Wp", "ws", "Ws", "a", "M", "c", "C")
)

func (in *Interpreter) orderingBlock(e lang.Expr) algebra.Block {
	head, args := e, []lang.Expr(nil)
	if call, ok := e.(*lang.Call); ok {
		head, args = call.X, call.Args
	}
	in.at = e.Extent().From
	kind := in.text(head)
	if name, ok := head.(*lang.Name); ok {
		kind = name.Text
	}
	switch {
	case slices.Contains([]string{"rs", "ip", "Ip", "aa", "am", "L", "s", "S", "IS"}, kind):
		failHint(orderingHint(kind), "the ordering %s is not supported", kind)
	case !slices.Contains(orderings, kind):
		failHint(orderingHint(kind), "%s is not an ordering", kind)
	}
	numbers := flatten(in.values(args), in.ints)
	in.at = e.Extent().From
	block := algebra.Block{Kind: algebra.Ordering(kind), Weights: numbers}
	if !ordersVariables(block) {
		block.Weights = nil
	} else if slices.Contains(unweighted, kind) && len(numbers) == 1 && numbers[0] > 0 {
		block.Size, block.Weights = numbers[0], nil
	}
	return block
}
