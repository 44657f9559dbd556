package interp

import (
	"slices"

	"diq/algebra"
)

// listOf returns a ring as ringlist does: its field, its variables, its ordering and its relations.
func (in *Interpreter) listOf(ring *Ring) Value {
	r, k := ring.Algebra, ring.Algebra.Field()
	var blocks []Value
	for _, b := range ring.Blocks() {
		if b.Weights == nil {
			b.Weights = slices.Repeat([]int{min(b.Size, 1)}, max(b.Size, 1))
		}
		blocks = append(blocks, NewList(String(b.Kind), IntVec(b.Weights)))
	}
	_, algebraic := k.MinimalPolynomial()
	algebraic = algebraic && !k.IsGalois() && !isFloating(r)
	if (algebraic || ring.relations() != nil) && r != in.basering() {
		failHint("go there first, with setring "+ring.Name+";", "the list of this ring holds its polynomials, so it must be the current ring")
	}
	var field, minimal, relations Value = Int{Big: ring.fieldNumber()}, NewIdeal(in.basering()), NewIdeal(in.basering())
	if algebraic {
		minimal = minimalPolynomial(r)
	}
	if isFloating(r) {
		field = floatingList(k)
	} else if names := k.Parameters(); names != nil {
		field = NewList(field, stringList(names), NewList(NewList(String(algebra.Lex), IntVec(slices.Repeat([]int{1}, len(names))))), minimal)
	}
	if ring.relations() != nil {
		relations = in.transfer(NewIdeal(r, ring.relations()...), generatorsOf(r))
	}
	return NewList(field, stringList(r.Variables()), NewList(blocks...), relations)
}

func stringList(names []string) List {
	items := make([]Value, len(names))
	for i, name := range names {
		items[i] = String(name)
	}
	return NewList(items...)
}

func (in *Interpreter) itemsOf(v Value) []Value { return in.gather(ListType, Values{v}).(List).items }

func (in *Interpreter) stringsOf(v Value) []string {
	return each(in.itemsOf(v), func(name Value) string { return string(in.convert(name, StringType).(String)) })
}

// ringOfList undoes listOf. The last block of the ordering takes any variables that were added.
func (in *Interpreter) ringOfList(v Value) Value {
	parts := in.itemsOf(v)
	if len(parts) != 4 {
		failf("a ring's list has four items, as ringlist gives them")
	}
	var blocks []algebra.Block
	for _, item := range in.itemsOf(parts[2]) {
		pair := in.itemsOf(item)
		if len(pair) != 2 {
			failf("a block of an ordering is a list of its name and its weights")
		}
		b := algebra.Block{Kind: algebra.Ordering(in.stringsOf(pair[0])[0]), Weights: in.ints(pair[1])}
		if slices.Contains(unweighted, string(b.Kind)) || !ordersVariables(b) {
			b.Size, b.Weights = len(b.Weights), nil
		}
		blocks = append(blocks, b)
	}
	for i, b := range slices.Backward(blocks) {
		if blocks[i].Size = 0; ordersVariables(b) {
			break
		}
	}
	r := ringOver(in.fieldOfList(parts[0]), in.stringsOf(parts[1]), blocks)
	if in.inline(parts[3]) == "0" {
		return NewRing(r)
	}
	return NewRing(in.divided(r, in.polys(parts[3])...))
}

func (in *Interpreter) fieldOfList(v Value) *algebra.Field {
	if v.Type() != ListType {
		return newField(in.characteristicOf(v), nil)
	}
	parts := in.itemsOf(v)
	if k := in.floatingOfList(parts); k != nil {
		return k
	}
	if len(parts) != 4 {
		failf("the list of a field with parameters has four items; integer coefficients are not supported")
	}
	k := newField(in.characteristicOf(parts[0]), in.stringsOf(parts[1]))
	if in.inline(parts[3]) == "0" {
		return k
	}
	m := in.polys(parts[3])[0]
	if c, ok := parts[3].(vanishing); ok {
		m = c.f
	}
	// The polynomial may be in any one variable or parameter, which stands for the new one.
	free := must(k.Ring([]string{"@"}))
	images := slices.Repeat([]algebra.Poly{free.Zero()}, len(namesOf(m.Ring())))
	occurring := 0
	for v := range images {
		if m.DegreeIn(v) > 0 && len(k.Parameters()) == 1 {
			images[v], occurring = free.Variable(1), occurring+1
		}
	}
	if occurring != 1 {
		failf("a minimal polynomial is in one parameter, and needs a field with just one")
	}
	return must(k.Modulo(in.context(), must(free.Map(in.context(), images, m))[0]))
}
