package interp

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"diq/lang"
)

// Builtin declares a function once: the checks of its arguments, its help and
// its page in the manual all come from here.
type Builtin struct {
	Name    string
	Aliases []string
	Topic   string // its section of the manual
	Forms   []Form
	Help    string // the mathematics, in a sentence or two
	Example string // a whole script
	Output  string // what the example prints

	// Bare builtins, such as basering, are called without parentheses too.
	Bare bool
	// Set, if there is one, handles an assignment to the name.
	Set func(c *Call, v Value) error
	// IndexWarning is shown when the result of a call is indexed at once.
	IndexWarning string

	parsed sync.Once
	params []signature // of each form
}

// Form is one way to call a builtin. The one that needs the least conversion is chosen.
type Form struct {
	// Signature is the result's type, if any, and the parameters, as in
	// "ideal (ideal I[, int k])". The parameters from "[" on are optional, and
	// "..." after the last one repeats it. Beside the language's types there are
	// def, for any value, and expr or name, for an argument that is not evaluated.
	// An int fits a machine word, and a bigint need not.
	Signature string
	// Run returns the result: Values for several, and nil for none.
	Run func(c *Call) (Value, error)
}

type signature struct {
	types    []Type
	required int
	repeats  bool
}

// quoted is an argument that has not been evaluated.
type quoted struct{ lang.Expr }

const quotedType Type = "expr"

func (quoted) Type() Type { return quotedType }

func parseSignature(text string) (s signature) {
	_, text, _ = strings.Cut(strings.TrimSuffix(text, ")"), "(")
	required, _, _ := strings.Cut(text, "[")
	params := func(text string) []string {
		return strings.FieldsFunc(strings.NewReplacer("[", "", "]", "", "...", "").Replace(text), func(r rune) bool { return r == ',' })
	}
	for _, param := range params(text) {
		t := Type(strings.Fields(param)[0])
		if t == "name" {
			t = quotedType
		}
		s.types = append(s.types, t)
	}
	s.required, s.repeats = len(params(required)), strings.Contains(text, "...")
	return s
}

// at returns the type of argument i, or "" if there is none.
func (s signature) at(i int) Type {
	switch {
	case i < len(s.types):
		return s.types[i]
	case s.repeats:
		return s.types[len(s.types)-1]
	}
	return ""
}

// cost is negative if args do not fit.
func (s signature) cost(args Values) (sum int) {
	if len(args) < s.required {
		return -1
	}
	for i, arg := range args {
		d := distance(arg.Type(), s.at(i))
		if n, ok := arg.(Int); ok && s.at(i) == IntType && (n.Wide || n.Big.BitLen() > 61) {
			d = farthest // any other form suits it better
		}
		if m, ok := arg.(Matrix); ok && s.at(i) == IdealType && m.Rows > 1 {
			d = farthest
		}
		if d < 0 {
			return -1
		}
		sum += d
	}
	return sum
}

func (b *Builtin) signatures() []signature {
	b.parsed.Do(func() {
		for _, form := range b.Forms {
			b.params = append(b.params, parseSignature(form.Signature))
		}
	})
	return b.params
}

// Signatures returns a line for each form, such as "ideal std(ideal I)".
func (b *Builtin) Signatures() []string { return b.signaturesAs(b.Name) }

func (b *Builtin) signaturesAs(name string) (lines []string) {
	for _, form := range b.Forms {
		line := strings.Replace(form.Signature, "(", name+"(", 1)
		if b.Bare {
			line = strings.TrimSuffix(line, "()")
		}
		lines = append(lines, line)
	}
	return lines
}

func (b *Builtin) usage(name string) string {
	return "it is " + strings.Join(b.signaturesAs(name), "\n      or    ")
}

// callNamed evaluates the arguments that the builtin wants evaluated, and calls it.
func (in *Interpreter) callNamed(b *Builtin, name string, e *lang.Call) Value {
	args := make(Values, 0, len(e.Args))
	var lent *variable
	if len(e.Args) == 1 {
		if arg, ok := e.Args[0].(*lang.Name); ok && in.variable(arg.Text) != nil && in.variable(arg.Text).owned {
			lent = in.variable(arg.Text)
		}
	}
	for _, arg := range e.Args {
		if slices.ContainsFunc(b.signatures(), func(s signature) bool { return s.at(len(args)) == quotedType }) {
			args = append(args, quoted{arg})
		} else {
			args = splice(args, in.eval(arg))
		}
	}
	in.at = e.From
	clock := in.clock
	result := in.callBuiltin(b, name, args)
	if lent != nil && isInt(result) && clock == in.clock && args[0].Type() != quotedType {
		lent.owned = true // size(L) kept nothing of L, so L[size(L)+1] = x need not copy it
	}
	return result
}

func (in *Interpreter) callBuiltin(b *Builtin, name string, args Values) Value {
	best, least := -1, 0
	for i, s := range b.signatures() {
		if cost := s.cost(args); cost >= 0 && (best < 0 || cost < least) {
			best, least = i, cost
		}
	}
	if best < 0 {
		failHint(gatheringHint(b, args)+b.usage(name), "%s cannot be called with %s", name, typesOf(args))
	}
	for i, arg := range args {
		t := b.params[best].at(i)
		in.checkRing(arg)
		if m, ok := arg.(Matrix); ok && t == IdealType && m.Rows > 1 {
			failHint("for the ideal of its entries, write ideal(m)", "%s takes an ideal here, and a matrix of several rows stands for a module", name)
		}
		if args[i] = in.convert(arg, t); t == IntType {
			small(args[i].(Int).Big)
		}
	}
	at := in.at
	result, err := b.Forms[best].Run(&Call{Interp: in, Name: name, Args: args, at: at})
	if in.at = at; err != nil {
		fail(err)
	}
	switch result := result.(type) {
	case nil:
		return Values{}
	case Values:
		return single(result)
	}
	return result
}

func typesOf(args Values) string {
	const most = 8
	if len(args) == 0 {
		return "no arguments"
	}
	var names []string
	for _, arg := range args[:min(len(args), most)] {
		names = append(names, string(arg.Type()))
	}
	if len(args) > most {
		names = append(names, "...")
	}
	return fmt.Sprintf("(%s)", strings.Join(names, ", "))
}
