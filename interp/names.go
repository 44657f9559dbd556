package interp

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"diq/lang"
)

// known returns the value of a variable of the user's or of the ring, or nil.
func (in *Interpreter) known(name string) Value {
	if v := in.Lookup(name); v != nil {
		return v
	}
	if in.ring != nil && in.ring.has(name) {
		return in.ring.variable(name)
	}
	return nil
}

// named returns what a name means, and for a monomial such as xy2 also its last factor.
func (in *Interpreter) named(name string) (v Value, lastFactor []int) {
	if v := in.known(name); v != nil {
		return v, nil
	}
	if name == "_" && in.last != nil {
		in.checkRing(in.last)
		return in.last, nil
	}
	builtin := in.Library.Lookup(name)
	if builtin != nil && builtin.Bare {
		return in.callBuiltin(builtin, name, nil), nil
	}
	if all, last := in.ring.monomial(name); all != nil {
		return in.powerProduct(all), last
	}
	switch t := Type(name); {
	case kinds[t] != nil && t != LinkType:
		failHint("a declaration has a name, as in "+name+" a = ...;", "%s is a type, not a value", name)
	case builtin != nil:
		failHint(builtin.usage(name), "%s is a builtin, and needs its arguments in parentheses", name)
	}
	in.undefined(name, false)
	return nil, nil
}

// monomial reads Singular's short form, such as x2yz3, whose variables have one
// letter each. It returns the exponents, and those of the last factor if there are several.
func (r *Ring) monomial(word string) (all, last []int) {
	if r == nil {
		return nil, nil
	}
	all = make([]int, len(r.variables))
	for factors := 1; word != ""; factors++ {
		_, width := utf8.DecodeRuneInString(word)
		v, ok := r.index[word[:width]]
		if !ok {
			return nil, nil
		}
		rest := strings.TrimLeft(word[width:], "0123456789")
		e := int64(1)
		if digits := word[width : len(word)-len(rest)]; digits != "" {
			e, _ = strconv.ParseInt(digits, 10, 33) // too large a number saturates, and is refused later
		}
		all[v] += int(e)
		if word = rest; word == "" && factors > 1 {
			last = make([]int, len(all))
			last[v] = int(e)
		}
	}
	return all, last
}

// powerProduct takes the exponents of the variables, and then of the parameters. It is a number if only those occur.
func (in *Interpreter) powerProduct(exponents []int) Value {
	r, n := in.basering(), in.basering().NumVariables()
	f := must(r.Term(big.NewRat(1, 1), exponents[:n]...))
	for i, e := range exponents[n:] {
		f = must(f.Mul(in.context(), must(r.Variable(n+i).Pow(in.context(), e))))
	}
	if f.IsConstant() && len(exponents) > n && slices.Max(exponents[n:]) > 0 {
		return constantOf(f)
	}
	return Poly{f}
}

// spelling returns the names that e spells: one for f, f(1) or `"f"`, and several for f(1..3).
func (in *Interpreter) spelling(e lang.Expr) []string {
	switch e := e.(type) {
	case *lang.Name:
		return []string{e.Text}
	case *lang.Unary:
		if e.Op == "`" {
			return []string{in.asName(in.value(e.X))}
		}
	case *lang.Call:
		stems := in.spelling(e.X)
		if names := indexed(stems, in.values(e.Args)); names != nil {
			return names
		}
		in.at = e.From
		failHint("a polynomial is named without its variables, as in poly f = x^2;", "the index of a name must be an int or an intvec")
	case *lang.Tuple:
		var names []string
		for _, item := range e.Items {
			names = append(names, in.spelling(item)...)
			checkLength(len(names))
		}
		if names != nil {
			return names
		}
	}
	in.at = e.Extent().From
	failHint(nameHint(e), "expected a name, but found %s", in.text(e))
	return nil
}

func (in *Interpreter) asName(v Value) string {
	name := string(in.convert(v, StringType).(String))
	for token := range lang.Scan(name) {
		if token.Kind == lang.NameToken && token.Offset == 0 {
			return name
		}
		break
	}
	failf("%.60q is not a name", name)
	return ""
}

// indexed returns stem(i,j,...) for each stem and choice of indices, or nil if args are no indices.
func indexed(stems []string, args []Value) []string {
	if len(args) == 0 || slices.ContainsFunc(args, func(v Value) bool { return !isIndex(v) }) {
		return nil
	}
	for k, arg := range args {
		indices, before, after := indicesOf(arg), ",", ""
		if k == 0 {
			before = "("
		}
		if k == len(args)-1 {
			after = ")"
		}
		if len(stems)*len(indices) > mostNames {
			fail(errNames)
		}
		var names []string
		for _, stem := range stems {
			for _, i := range indices {
				names = append(names, stem+before+strconv.Itoa(i)+after)
			}
		}
		stems = names
	}
	return stems
}

const mostNames = 1_000_000

var errNames = fmt.Errorf("this is past the limit of %d names", mostNames)

// noteFamily remembers the stem of an indexed name, which tells x(1)(2) from a call of a call.
func (in *Interpreter) noteFamily(name string) {
	if stem, _, ok := strings.Cut(name, "("); ok {
		in.families[stem] = true
	}
}

func isIndex(v Value) bool {
	t := v.Type()
	return t == IntType || t == BigIntType || t == IntVecType
}

func indicesOf(v Value) []int {
	if vector, ok := v.(IntVec); ok {
		return vector
	}
	n, ok := v.(Int)
	if !ok {
		failf("an index must be an int or an intvec, not %s", a(v.Type()))
	}
	return []int{small(n.Big)}
}
