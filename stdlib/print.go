package stdlib

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"diq/interp"
)

func init() {
	declare("Input and output", &builtin{
		Name: "print",
		Forms: forms{
			on("(def x)", func(c *call) (value, error) { c.Println(byType.LaidOut(c.Interp, c.Args[0])); return nil, nil }),
			on("string (def x, string format)", func(c *call) (value, error) {
				if c.String(1) == "betti" {
					return bettiText(c, c.Args[0])
				}
				return sprintf(c, c.String(1), c.Args[:1], true)
			}),
		},
		Help: "Prints a value for reading: a matrix or module in aligned columns, and an ideal with a generator on each line. " +
			"With a format, it returns text as sprintf does, and with \"betti\" a Betti table.",
		Example: "ring r = 0,(x,y),dp;\nmatrix m[2][2] = x^2,1, y,x+y;\nprint(m);",
		Output:  "x^2,1,\ny,  x+y",
	}, &builtin{
		Name:  "sprintf",
		Forms: forms{on("string (string format[, def values...])", func(c *call) (value, error) { return sprintf(c, c.String(0), c.Args[1:], false) })},
		Help: "The format with a value in the place of each %s (as string gives it), %p (as print does), %; (as a statement does), %l (as input) or %b (as a Betti table). " +
			"%n is a newline, and %2s and %2l put one after each comma. A lone list gives its items to a format with several places.",
		Example: "sprintf(\"%s + %s = %s\", 1, 2, 1+2);",
		Output:  "1 + 2 = 3",
	}, &builtin{
		Name: "printf",
		Forms: forms{on("(string format[, def values...])", func(c *call) (value, error) {
			c.Println(c.Text(must(sprintf(c, c.String(0), c.Args[1:], false))))
			return nil, nil
		})},
		Help:    "Prints what sprintf returns.",
		Example: "printf(\"the answer is %s\", 6*7);",
		Output:  "the answer is 42",
	}, &builtin{
		Name:    "dbprint",
		Forms:   forms{on("(def x...)", dbprint)},
		Help:    "Prints the other values if the first is a positive int. Without such an int, it prints them if printlevel is above the depth of procedures.",
		Example: "dbprint(1, \"shown\");\ndbprint(0, \"hidden\");",
		Output:  "shown",
	})
}

// verbs matches what stands for a value or a newline in a format.
var verbs = regexp.MustCompile(`%(2?[slp;]|[bt]|2?n|2)`)

func sprintf(c *call, format string, args []value, strict bool) (value, error) {
	found := verbs.FindAllString(format, -1)
	isNewline := func(verb string) bool { return verb == "%2" || strings.HasSuffix(verb, "n") }
	if len(args) == 1 && args[0].Type() == interp.ListType && !strict && len(slices.DeleteFunc(slices.Clone(found), isNewline)) > 1 {
		args = args[0].(interp.List).Items()
	}
	var parts []value
	for i, before := range verbs.Split(format, -1) {
		if parts = append(parts, interp.String(before)); i == len(found) {
			break
		}
		text := found[i]
		if isNewline(text) {
			text = "\n"
		} else if len(args) > 0 {
			text, args = formatted(c, text, args[0]), args[1:]
		}
		parts = append(parts, interp.String(text))
	}
	if strict && len(args) > 0 {
		return nil, errFormat
	}
	return c.Convert(interp.StringType, parts...), nil
}

var errFormat = errors.New("this format is not supported; the formats are %s, %l, %p, %; and betti")

func formatted(c *call, verb string, v value) string {
	switch verb {
	case "%s":
		return c.Text(v)
	case "%p":
		return byType.LaidOut(c.Interp, v)
	case "%;":
		return joined(c.Display(v, ""), "\n")
	case "%l":
		return byType.Literal(c.Interp, v)
	case "%b":
		return c.Text(must(bettiText(c, v)))
	case "%t":
		return must("", errFormat)
	}
	return joined(byType.OneEach(formatted(c, "%"+verb[2:], v)), "\n")
}

func dbprint(c *call) (value, error) {
	args, shown := c.Args, c.Interp.Settings["printlevel"] >= c.Level()
	if n, ok := args[0].(interp.Int); ok && len(args) > 1 {
		args, shown = args[1:], n.Big.Sign() > 0
	}
	for i := 0; shown && i < len(args); i++ {
		c.Println(byType.LaidOut(c.Interp, args[i]))
	}
	return nil, nil
}
