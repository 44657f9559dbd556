package interp

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"diq/algebra"
	"diq/internal/spell"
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
		return Poly{must(in.ring.Algebra.Term(big.NewRat(1, 1), all...))}, last
	}
	switch t := Type(name); {
	case widenings[t] != nil || t == ListType || t == RingType || t == MapType || t == AnyType:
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
	all = make([]int, r.Algebra.NumVariables())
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

// undefined fails with the best account of why a name has no meaning.
func (in *Interpreter) undefined(name string, called bool) {
	in.elsewhere(name)
	failHint(in.suggest(name, called), "%.60s is not defined", name)
}

// elsewhere fails if the name has a meaning in another ring, or in Singular.
func (in *Interpreter) elsewhere(name string) {
	for _, b := range in.Names(nil) {
		ring, ok := b.Value.(*Ring)
		if !ok || ring == in.ring || !ring.has(name) && in.frame.scopeOf(ring, false)[name] == nil && ring.globals[name] == nil {
			continue
		}
		hint := fmt.Sprintf("bring it over with imap(%s, %s), or go back with setring %s;", b.Name, name, b.Name)
		if ring.has(name) {
			hint = fmt.Sprintf("go back with setring %s;, or bring whole values over with imap(%s, f)", b.Name, b.Name)
		}
		failHint(hint, "%s belongs to the ring %s, which is not the current ring", name, b.Name)
	}
	if why := in.Library.Missing(name); why != "" {
		failf("%s is not available: %s", name, why)
	}
	checkType(Type(name))
}

func (in *Interpreter) suggest(name string, called bool) string {
	if in.at > 0 && strings.TrimRight(name, "0123456789") == "e" && strings.Contains("0123456789", in.source.Text[in.at-1:in.at]) {
		return "floating-point numbers are not supported; write a power of 10, as in 3*10^5 or 1/10^3"
	}
	for f := in.frame.parent; f != nil && f != in.global; f = f.parent {
		if f.find(in.ring, name) != nil {
			return "a procedure does not see its caller's names; pass it as an argument"
		}
	}
	if near := spell.Nearest(name, in.candidates()); near != "" {
		return "did you mean " + near + "?"
	}
	switch {
	case called:
		return "if it is a procedure of one of Singular's libraries, it is not supported; help; lists what is built in"
	case in.ring == nil:
		return "if it is a variable, " + ringHint
	}
	return "the variables of the ring are " + abridge(in.ring.Algebra)
}

func (in *Interpreter) candidates() (names []string) {
	bindings := in.Names(nil)
	if in.ring != nil {
		bindings = append(bindings, in.Names(in.ring)...)
		names = in.ring.Algebra.Variables()
	}
	for _, b := range bindings {
		names = append(names, b.Name)
	}
	return slices.Concat(names, in.Library.Names(), lang.Words())
}

func abridge(r *algebra.Ring) string {
	names := r.Variables()
	if n := len(names); n > 12 {
		names = append(names[:10], "...", names[n-1])
	}
	return strings.Join(names, ", ")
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
		failf("the index of a name must be an int or an intvec")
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
	failf("expected a name, but found %s", in.text(e))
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
