package survival

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"

	"diq/interp"
)

// A trial is a statement to be tried, after those that make its ring and its arguments.
type trial struct {
	prelude, setup, statement string
	extreme                   bool
}

func (t trial) String() string { return t.prelude + t.setup + "\n" + t.statement }

func pick[T any](random *rand.Rand, from []T) T { return from[random.IntN(len(from))] }

// trialOf draws a ring and values of the types, and gives their names to statement.
// At most one of them all is extreme. A string is as likely to be one of words as from its pool.
func trialOf(random *rand.Rand, types, words []string, statement func(names []string) string) trial {
	c, extreme := trial{prelude: pick(random, rings).prelude()}, random.IntN(2*len(types)+4)
	if extreme == len(types) {
		c = trial{prelude: pick(random, extremeRings).prelude(), extreme: true}
	}
	var names []string
	for i, t := range types {
		if t == "def" {
			t = pick(random, anyType)
		}
		from, ok := pools[t]
		if !ok {
			panic("there is no pool of values for the type " + t)
		}
		value := pick(random, from.usual)
		switch {
		case i == extreme && from.extreme != nil:
			value, c.extreme = pick(random, from.extreme), true
		case t == "string" && words != nil && random.IntN(2) == 0:
			value = pick(random, words)
		}
		if t != "name" && t != "expr" {
			name := fmt.Sprint("arg", i+1)
			c.setup, value = c.setup+"def "+name+" = "+value+"; ", name
		}
		names = append(names, value)
	}
	c.statement = statement(names)
	return c
}

var quotation = regexp.MustCompile(`"[^"\\\n]*"`)

// callOf draws a call that fits one of the builtin's signatures.
func callOf(random *rand.Rand, b *interp.Builtin, signature string) trial {
	_, parameters, _ := strings.Cut(strings.TrimSuffix(signature, ")"), "(")
	required, optional, _ := strings.Cut(parameters, "[")
	types, more := typesIn(required), typesIn(optional)
	types = append(types, more[:random.IntN(len(more)+1)]...)
	if strings.Contains(parameters, "...") && len(types) == len(typesIn(parameters)) {
		types = append(types, slices.Repeat(types[len(types)-1:], random.IntN(3))...)
	}
	name := pick(random, append([]string{b.Name}, b.Aliases...))
	return trialOf(random, types, quotation.FindAllString(b.Help+b.Example, -1), func(names []string) string {
		return name + "(" + strings.Join(names, ", ") + ");"
	})
}

func typesIn(parameters string) (types []string) {
	for _, parameter := range strings.FieldsFunc(parameters, func(r rune) bool { return strings.ContainsRune(",[]", r) }) {
		types = append(types, strings.Fields(parameter)[0])
	}
	return types
}

// exampleOf puts the builtin's example into a ring of another kind.
func exampleOf(random *rand.Rand, b *interp.Builtin) trial {
	script := pick(random, rings).moved(b.Example)
	if last := strings.LastIndex(script, "\n"); last >= 0 && declaration.MatchString(b.Example) && strings.Contains(script[last:], b.Name+"(") {
		return trial{setup: script[:last], statement: script[last+1:]}
	}
	return trial{statement: script}
}

// operations are what the language does to two values without a builtin.
var operations = []string{
	"A + B;", "A - B;", "A * B;", "A / B;", "A div B;", "A mod B;", "A ^ B;", "A : B;", "A .. B;", "A == B;", "A < B;", "-A, B;",
	"A[B];", "A[1,B];", "[A, B];", "phi(J), A; type B;", "def new = A; new = B; new;", "def new = A; new[2] = B; new;", "def new = A; new[B] = 1; new;",
	`save("file"); < "file"; A, B;`, "setring s; fetch(r, A), psi(B); setring r;",
}

func operationOf(random *rand.Rand, operation string) trial {
	return trialOf(random, []string{"def", "def"}, nil, func(names []string) string {
		return strings.NewReplacer("A", names[0], "B", names[1]).Replace(operation)
	})
}
