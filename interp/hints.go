package interp

import (
	"fmt"
	"slices"
	"strings"

	"diq/algebra"
	"diq/internal/spell"
	"diq/lang"
)

// undefined fails with the best account of why a name has no meaning.
func (in *Interpreter) undefined(name string, called bool) {
	in.elsewhere(name)
	failHint(in.suggest(name, called), "%.60s is not defined", name)
}

// elsewhere fails if the name has a meaning in another ring, or in Singular.
func (in *Interpreter) elsewhere(name string) {
	in.inAnotherRing(name)
	if why := in.Library.Missing(name); why != "" {
		failHint(in.advice(name), "%s is not available: %s", name, why)
	}
	checkType(Type(name))
}

func (in *Interpreter) inAnotherRing(name string) {
	heir := ""
	for _, b := range in.Names(nil) {
		ring, ok := b.Value.(*Ring)
		if ok && in.keeps(ring.former, name) {
			heir = b.Name
		}
		if !ok || ring == in.ring || !ring.has(name) && !in.keeps(ring, name) {
			continue
		}
		hint := fmt.Sprintf("bring it over with imap(%s, %s), or go back with setring %s;", b.Name, name, b.Name)
		if ring.has(name) {
			hint = fmt.Sprintf("go back with setring %s;, or bring whole values over with imap(%s, f)", b.Name, b.Name)
		}
		failHint(hint, "%s belongs to the ring %s, which is not the current ring", name, b.Name)
	}
	if heir != "" {
		failHint("bring it over with "+rescue(heir, name)+";", "%s belongs to a ring that has lost its name", name)
	}
}

// refuseUndeclared fails on an assignment to one new name, with the declaration that suits its values.
func (in *Interpreter) refuseUndeclared(left []lang.Expr, right Values) {
	name, ok := left[0].(*lang.Name)
	if !ok || len(left) > 1 || len(right) == 0 || in.variable(name.Text) != nil || in.known(name.Text) != nil || slices.Contains(libraryHead, name.Text) {
		return
	}
	if b := in.Library.Lookup(name.Text); b != nil && b.Set != nil {
		return
	}
	t := right[0].Type()
	switch {
	case len(right) > 1 && !slices.ContainsFunc(right, func(v Value) bool { return !generatesIdeal(v) }):
		t = IdealType
	case len(right) > 1:
		t = ListType
	case t == NoneType:
		t = AnyType
	}
	in.at = name.From
	in.inAnotherRing(name.Text)
	if why := in.Library.Missing(name.Text); why != "" && name.Text == "noether" { // a variable of Singular's own
		failf("%s is not available: %s", name.Text, why)
	}
	failHint(fmt.Sprintf("a new name needs its type, as in %s %s = ...;", t, name.Text), "%s is not defined", name.Text)
}

// advice returns what to write for a name from a textbook or another system, if the library knows.
func (in *Interpreter) advice(name string) string {
	if library, ok := in.Library.(interface{ Advice(name string) string }); ok {
		return library.Advice(name)
	}
	return ""
}

func (in *Interpreter) suggest(name string, called bool) string {
	if in.at > 0 && strings.TrimRight(name, "0123456789") == "e" && strings.Contains("0123456789", in.source.Text[in.at-1:in.at]) {
		return "write a power of 10, as in 3*10^5 or 1/10^3; a ring over real or complex also reads 3.0e5"
	}
	if strings.HasSuffix(strings.TrimRight(in.source.Text[:in.at], " "), "--") {
		return "a comment starts with //"
	}
	for f := in.frame.parent; f != nil && f != in.global; f = f.parent {
		if f.find(in.ring, name) != nil {
			return "a procedure does not see its caller's names; pass it as an argument"
		}
	}
	if advice := in.advice(name); advice != "" && (called || len(name) > 1) {
		return advice
	}
	if hint := in.notationHint(name); hint != "" {
		return hint
	}
	if near := spell.Nearest(name, in.candidates()); near != "" {
		return "did you mean " + near + "?"
	}
	switch {
	case called:
		return "if it is a procedure of one of Singular's libraries, it is not supported; help; lists what is built in, and ??WORD searches"
	case in.ring == nil:
		return "if it is a variable, " + ringHint
	}
	return "the variables of the ring are " + abridge(in.ring.Algebra)
}

// notationHint reads c1s2, f' and I_1 as a textbook means them.
func (in *Interpreter) notationHint(name string) string {
	if factors := in.ring.factors(name); len(factors) > 1 {
		return "a product needs *, as in " + strings.Join(factors, "*")
	}
	if stem := strings.TrimRight(name, "'"); stem != name && in.known(stem) != nil {
		return "a derivative is diff(" + stem + ", x)"
	}
	stem := strings.TrimRight(name, "0123456789")
	index, stem := name[len(stem):], strings.TrimSuffix(stem, "_")
	switch v := in.Lookup(stem); {
	case index == "":
	case in.known(stem+"("+index+")") != nil:
		return "did you mean " + stem + "(" + index + ")?"
	case v != nil && strings.Contains(name, "_") && (v.Type() == IdealType || v.Type() == ListType):
		return "the first entry is " + stem + "[1]"
	}
	return ""
}

// factors splits a short word into the ring's variables, each as long as can be, or returns nil.
func (r *Ring) factors(word string) (factors []string) {
	if r == nil || len(word) > 60 {
		return nil
	}
	for word != "" {
		n := len(word)
		for n > 0 && !r.has(word[:n]) {
			n--
		}
		if n == 0 {
			return nil
		}
		factors, word = append(factors, word[:n]), word[n:]
	}
	return factors
}

func (in *Interpreter) candidates() (names []string) {
	if in.ring != nil {
		names = namesOf(in.ring.Algebra)
	}
	names = append(names, in.namesIn(nil)...)
	if in.ring != nil {
		names = append(names, in.namesIn(in.ring)...)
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

const (
	fractionHint = "clear the denominators: for x = p/q write q*x-p, and take out the zeros of q with sat(I, q)"
	equationHint = "write the equation f = g as the polynomial f-g"
)

// nameHint guesses what e means where a name should be.
func nameHint(e lang.Expr) string {
	chain, ok := e.(*lang.Chain)
	if _, indexed := e.(*lang.Index); indexed || ok && (chain.Links[0].Op == ".." || chain.Links[0].Op == ">") {
		return "list names as in (x,y,z), or number them as in x(1..3)"
	}
	if ok {
		return equationHint
	}
	return ""
}

func operatorHint(op string, x, y Value) string {
	types := []Type{x.Type(), y.Type()}
	switch {
	case op == "*" && x.Type() == VectorType && y.Type() == VectorType:
		return "the scalar product is transpose(matrix(v))*w, and a vector's i-th entry v[i]"
	case op == "+" && slices.Contains(types, StringType):
		return "turn the other value into text with string(...)"
	case op == "+" && slices.Contains(types, ListType):
		return "to append to a list, write L + list(x)"
	case y.Type() == IdealType && (op == "mod" || (op == "/" || op == "div") && isScalar(x)):
		return "the normal form is reduce(f, I), and division(f, I) gives quotients and a remainder"
	case op == "/" && y.Type() == IdealType:
		return "the ideal quotient is quotient(I, J), and a quotient ring is declared as in qring q = I;"
	case op == "-" && x.Type() == IdealType:
		return "sat(I, J) takes the variety of J out of that of I"
	case op == "^" && y.Type() == NumberType:
		return "there are no roots; for the square root of f, add a variable s and the generator s^2-f, or for that of a number set minpoly"
	case op == "^":
		return "an exponent is an int; write x^(a*b) with parentheses"
	}
	return ""
}

// gatheringHint is for a builtin that takes an ideal, and was given its generators loose or in a list.
func gatheringHint(b *Builtin, args Values) string {
	for _, s := range b.signatures() {
		i := len(s.types) - 1
		for i >= 0 && s.types[i] != IdealType {
			i--
		}
		if i < 0 || i >= len(args) || s.cost(append(slices.Clone(args[:i]), &Ideal{})) < 0 {
			continue
		}
		loose := args[i:]
		if len(loose) > 1 && slices.ContainsFunc(b.signatures(), func(s signature) bool { return s.at(i) == PolyType }) {
			continue // as in deg(f, x), where the second is meant otherwise
		}
		if l, ok := args[i].(List); ok && len(loose) == 1 {
			loose = l.items
		}
		if len(loose) > 0 && !slices.ContainsFunc(loose, func(v Value) bool { return v.Type() != PolyType }) {
			return "several polynomials go in as one ideal, as in ideal(f, g)\n      "
		}
	}
	return ""
}

// orderingNames translates the names that textbooks and other systems give to orderings.
var orderingNames = []struct{ hint, names string }{
	{"the lexicographic ordering is lp", "lex plex lexicographic"},
	{"the graded lexicographic ordering is Dp", "grlex glex deglex gradlex degreelexicographic"},
	{"the graded reverse lexicographic ordering is dp", "grevlex degrevlex revgradlex tdeg drl degreereverselexicographic"},
	{"the lexicographic ordering from the last variable on is rp", "invlex ip"},
	{"the graded reverse lexicographic ordering is dp; without the degree it is ls, with the variables backwards", "revlex"},
	{"the local orderings are ds, Ds and ls", "local neglex negdeglex negdegrevlex"},
	{"the weighted orderings are wp(...) and Wp(...), as in wp(2,3)", "weights weighted wdeg wdeglex wdegrevlex"},
	{"an elimination ordering is lp, or blocks such as (dp(1),dp); eliminate works under any ordering", "elim eliminate elimination lexdeg block product productorder"},
}

func orderingHint(kind string) string {
	word := strings.Trim(kind, `"`)
	if slices.Contains(orderings, word) {
		return "write " + word + " without quotes"
	}
	for _, o := range orderingNames {
		if slices.Contains(strings.Fields(o.names), strings.ToLower(word)) {
			return o.hint
		}
	}
	if near := spell.Nearest(kind, orderings); near != "" {
		return "did you mean " + near + "?"
	}
	return orderingsHint
}

const orderingsHint = "the orderings are lp, dp, Dp, rp, wp(...), Wp(...), the local ls, ds, Ds, ws(...), Ws(...), and a(...), M(...) and blocks"
