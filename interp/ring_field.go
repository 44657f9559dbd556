package interp

import (
	"fmt"
	"slices"

	"diq/algebra"
	"diq/lang"
)

const fieldHint = "the coefficients form a field: 0 or QQ for the rationals, a prime p, (0,t) with a parameter, or (9,g) with 9 elements"

// isFiniteField reports whether word is what other systems call F_p by, as in GF(7).
func (in *Interpreter) isFiniteField(word string) bool {
	return (word == "GF" || word == "FiniteField") && in.variable(word) == nil && !in.families[word]
}

// field reads the first part of a ring's declaration.
func (in *Interpreter) field(e lang.Expr) *algebra.Field {
	in.at = e.Extent().From
	parts := items(e)
	if len(parts) == 0 {
		failHint(fieldHint, "the characteristic is missing")
	}
	if k := in.floatingField(parts); k != nil {
		return k
	}
	p := in.characteristic(parts[0])
	parameters := in.variableNames(&lang.Tuple{Items: parts[1:]})
	in.at = e.Extent().From
	return newField(p, parameters)
}

// newField takes a size that is no prime, with one name, for that of a Galois field.
func newField(p uint64, parameters []string) *algebra.Field {
	k, err := algebra.NewField(p, parameters...)
	switch {
	case err == nil:
	case len(parameters) == 1 && p > 1:
		return must(algebra.GaloisField(p, parameters[0]))
	case len(parameters) == 0:
		if _, refusal := algebra.GaloisField(p, "g"); refusal == nil {
			err = WithHint(err, fmt.Sprintf("the field with %d elements is (%[1]d,g), where g names a generator", p))
		}
	}
	return must(k, err)
}

func (in *Interpreter) characteristic(e lang.Expr) uint64 {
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
	case word == "RR" || word == "CC":
		failHint("write (real,20) or (complex,20) for 20 digits; bases and solve need exact coefficients, such as QQ", "%s is not defined", word)
	case word == "QQ":
		return 0
	case slices.Contains([]string{"Q", "R", "C", "Z", "k", "K", "kk"}, in.text(e)) && word != "", in.isFiniteField(word):
		failHint(fieldHint, "%s is not defined", word)
	}
	v := in.value(e)
	in.at = e.Extent().From
	return in.characteristicOf(v)
}

func (in *Interpreter) characteristicOf(v Value) uint64 {
	p := in.convert(v, IntType).(Int).Big
	switch {
	case p.Sign() < 0:
		failf("the characteristic must be 0 or a prime, not negative")
	case !p.IsUint64():
		return 1 << 63
	}
	return p.Uint64()
}

// setMinimalPolynomial makes the base ring's parameter a root of v, and takes the ring's values along.
func (in *Interpreter) setMinimalPolynomial(v Value) {
	old, ring := in.basering(), in.ring
	m := in.poly(v)
	if m.IsZero() {
		return
	}
	if old.Field().Parameters() == nil {
		failHint("declare the ring with one, as in ring r = (0,a),x,dp; minpoly = a^2+1;", "a minimal polynomial needs a ring with a parameter")
	}
	k := must(old.Field().Modulo(in.context(), m))
	r := in.divided(must(k.Ring(old.Variables(), old.Blocks()...)), old.Relations().Generators()...)
	moved, with := map[*variable]Value{}, &Ring{Algebra: r}
	in.ring = with
	defer func() { in.ring = ring }()
	for f := in.frame; f != nil; f = f.parent {
		for _, v := range f.scopeOf(ring, false) {
			moved[v] = in.transfer(v.value, generatorsOf(r))
		}
	}
	for v, value := range moved {
		v.value, v.owned = value, false
	}
	ring.Algebra = r
	clear(ring.variables)
}

// divided returns r modulo polynomials of any ring, whose variables and parameters correspond by name.
func (in *Interpreter) divided(r *algebra.Ring, relations ...algebra.Poly) *algebra.Ring {
	if countNonzero(relations) == 0 {
		return r
	}
	images := namesakes(relations[0].Ring(), r)
	for v, name := range namesOf(relations[0].Ring()) {
		if images[v].IsZero() && slices.ContainsFunc(relations, func(f algebra.Poly) bool { return f.DegreeIn(v) > 0 }) {
			failf("the relations of the quotient ring hold %s, which the new ring lacks", name)
		}
	}
	return must(must(r.Ideal(must(r.Map(in.context(), images, relations...))...)).QuotientRing(in.context()))
}
