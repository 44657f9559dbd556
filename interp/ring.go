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

func (in *Interpreter) declareRing(d *lang.Decl) {
	names := in.spelling(&lang.Tuple{Items: d.Names})
	if in.at = d.Pos.Offset; len(names) > 1 {
		failf("declare one ring at a time")
	}
	ring, was := in.ringOf(d), in.ring
	in.at = d.Pos.Offset
	in.useRing(ring)
	in.define(in.frame, names[0], ring)
	in.depart(was)
	for _, name := range ring.Algebra.Variables() {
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
		in.characteristic(d.Values[0])
	}
	in.at = d.Values[0].Extent().From
	failHint("as in ring r = 0,(x,y,z),dp; with the variables, and the blocks of an ordering, in parentheses",
		"a ring has three parts: the characteristic, the variables and the ordering")
	return nil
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
	p := in.characteristic(field)
	in.at = field.Extent().From
	must(algebra.NewRing(p, []string{"x"}))
	names := in.variableNames(variables)
	in.at = variables.Extent().From
	must(algebra.NewRing(0, names))
	var blocks []algebra.Block
	component, componentAt := "C", -1
	for _, item := range items(ordering) {
		if block := in.orderingBlock(item); block.Kind == "c" || block.Kind == "C" {
			component, componentAt = string(block.Kind), len(blocks)
		} else {
			blocks = append(blocks, block)
		}
	}
	if in.at = ordering.Extent().From; blocks == nil {
		failHint("such as dp or lp", "the ring needs an ordering of its variables")
	}
	ring := NewRing(must(algebra.NewRing(p, names, blocks...)))
	if componentAt >= 0 {
		ring.component, ring.componentAt = component, componentAt
	}
	return ring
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

const fieldHint = "the coefficients form a field: 0 or QQ for the rationals, or a prime p"

// isFiniteField reports whether word is what other systems call F_p by, as in GF(7).
func (in *Interpreter) isFiniteField(word string) bool {
	return (word == "GF" || word == "FiniteField") && in.variable(word) == nil && !in.families[word]
}

func (in *Interpreter) characteristic(e lang.Expr) uint64 {
	in.at = e.Extent().From
	parts := items(e)
	if len(parts) == 0 {
		failHint(fieldHint, "the characteristic is missing")
	}
	e = parts[0]
	if chain, ok := e.(*lang.Chain); ok && len(chain.Links) == 1 && chain.Links[0].Op == "/" && in.text(chain.First) == "ZZ" {
		e = chain.Links[0].X
	}
	word := ""
	if call, ok := e.(*lang.Call); ok {
		word = in.text(call.X)
	}
	if name, ok := e.(*lang.Name); ok && in.variable(name.Text) == nil {
		word = name.Text
	}
	switch {
	case word == "integer" || word == "ZZ":
		failHint(fieldHint, "integer coefficients are not supported")
	case slices.Contains([]string{"real", "complex", "Float", "RR", "CC"}, word):
		failHint(fieldHint, "floating-point coefficients, real or complex, are not supported")
	case len(parts) > 1:
		failHint("make the parameters variables; for an algebraic number, add its minimal polynomial to the ideal",
			"parameters and field extensions are not supported")
	case word == "QQ":
		return 0
	case slices.Contains([]string{"Q", "R", "C", "Z", "k", "K", "kk"}, in.text(e)) && word != "", in.isFiniteField(word):
		failHint(fieldHint, "%s is not defined", word)
	}
	v := in.value(e)
	in.at = e.Extent().From
	p := in.convert(v, IntType).(Int).Big
	switch {
	case p.Sign() < 0:
		failf("the characteristic must be 0 or a prime, not negative")
	case !p.IsUint64():
		return 1 << 63
	}
	return p.Uint64()
}

func (in *Interpreter) variableNames(e lang.Expr) (names []string) {
	err := attempt(func() {
		for _, item := range items(e) {
			if s, ok := item.(*lang.String); ok {
				in.at = s.From
				names = append(names, in.asName(String(s.Value)))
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

var orderings = []string{"dp", "lp", "Dp", "wp", "Wp", "a", "M", "c", "C"}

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
	case slices.Contains([]string{"ds", "Ds", "ls", "ws", "Ws", "rs"}, kind):
		failHint(orderingsHint+"; to localize at a prime P, use localize(I, P)", "%s is a local ordering, and local orderings are not supported", kind)
	case slices.Contains([]string{"rp", "ip", "Ip", "aa", "am", "L", "s", "S", "IS"}, kind):
		failHint(orderingHint(kind), "the ordering %s is not supported", kind)
	case !slices.Contains(orderings, kind):
		failHint(orderingHint(kind), "%s is not an ordering", kind)
	}
	numbers := flatten(in.values(args), in.ints)
	in.at = e.Extent().From
	block := algebra.Block{Kind: algebra.Ordering(kind), Weights: numbers}
	if slices.Contains(orderings[:3], kind) && len(numbers) == 1 && numbers[0] > 0 {
		block.Size, block.Weights = numbers[0], nil
	}
	return block
}
