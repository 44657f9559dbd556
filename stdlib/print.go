package stdlib

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"diq/interp"
	"diq/stdlib/internal/snapshot"
)

func init() {
	declare("Input and output", &builtin{
		Name: "print",
		Forms: forms{
			on("(def x)", func(c *call) (value, error) { c.Println(laidOut(c, c.Args[0])); return nil, nil }),
			on("string (def x, string format)", func(c *call) (value, error) { return sprintf(c, c.String(1), c.Args[:1], true) }),
		},
		Help:    "Prints a value for reading: a matrix in aligned columns, and an ideal with a generator on each line. With a format, it returns text as sprintf does.",
		Example: "ring r = 0,(x,y),dp;\nmatrix m[2][2] = x^2,1, y,x+y;\nprint(m);",
		Output:  "x^2,1,\ny,  x+y",
	}, &builtin{
		Name:  "sprintf",
		Forms: forms{on("string (string format[, def values...])", func(c *call) (value, error) { return sprintf(c, c.String(0), c.Args[1:], false) })},
		Help: "The format with a value in the place of each %s (as string gives it), %p (as print does), %; (as a statement does) or %l (as input). " +
			"%n is a newline.",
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

// laidOut returns v as print writes it.
func laidOut(c *call, v value) string {
	switch v := v.(type) {
	case *interp.Ideal:
		return oneEach(c.Text(v))
	case interp.IntVec:
		return joined(oneEach(c.Text(v)), " ")
	case interp.IntMat:
		var out strings.Builder
		for k, n := range v.Entries {
			if c.Check(); k > 0 && k%v.Cols == 0 {
				add(&out, "\n")
			}
			add(&out, fmt.Sprintf(" %5d", n))
		}
		return out.String()
	case interp.Matrix:
		return aligned(c, v)
	case *interp.Ring:
		return "polynomial ring, over a field, global ordering\n" + c.Display(v, "")
	}
	return c.Display(v, "")
}

// oneEach starts a line after each comma between entries, but not inside a name such as x(1,2).
func oneEach(text string) string {
	var out strings.Builder
	for i := strings.IndexAny(text, ",("); i >= 0; i = strings.IndexAny(text, ",(") {
		end, after := i+1, "\n"
		if text[i] == '(' {
			end, after = i+max(len(nameIndex.FindString(text[i:])), 1), ""
		}
		add(&out, text[:end], after)
		text = text[end:]
	}
	add(&out, text)
	return out.String()
}

var nameIndex = regexp.MustCompile(`^\(-?\d+(,-?\d+)+\)`)

func aligned(c *call, m interp.Matrix) string {
	cells, widths := withRoom[string](len(m.Entries))[:len(m.Entries)], make([]int, m.Cols)
	for k, f := range m.Entries {
		if cells[k] = c.Text(interp.Poly{Poly: f}); k < len(cells)-1 {
			cells[k] += ","
		}
		widths[k%m.Cols] = max(widths[k%m.Cols], utf8.RuneCountInString(cells[k]))
	}
	var out strings.Builder
	for k, cell := range cells {
		if c.Check(); k > 0 && k%m.Cols == 0 {
			add(&out, "\n")
		}
		add(&out, cell, strings.Repeat(" ", widths[k%m.Cols]-utf8.RuneCountInString(cell)))
	}
	return out.String()
}

func sprintf(c *call, format string, args []value, strict bool) (value, error) {
	var parts []value
	for format != "" {
		before, rest, found := strings.Cut(format, "%")
		parts = append(parts, interp.String(before))
		verb, after := "", strings.TrimPrefix(rest, "2")
		if found && after != "" {
			verb = after[:1]
		}
		switch {
		case verb == "n":
			parts, format = append(parts, interp.String("\n")), after[1:]
		case verb != "" && strings.Contains("slp;", verb) && len(args) > 0:
			text := formatted(c, verb, args[0])
			if after != rest {
				text = joined(oneEach(text), "\n")
			}
			parts, format, args = append(parts, interp.String(text)), after[1:], args[1:]
		case found:
			parts, format = append(parts, interp.String("%")), rest
		default:
			format = ""
		}
	}
	if strict && len(args) > 0 {
		return nil, errors.New("this format is not supported; the formats are %s, %l, %p and %;")
	}
	return c.Convert(interp.StringType, parts...), nil
}

func formatted(c *call, verb string, v value) string {
	switch verb {
	case "p":
		return laidOut(c, v)
	case ";":
		return joined(c.Display(v, ""), "\n")
	case "l":
		return literal(c, v)
	}
	return c.Text(v)
}

// literal returns an expression whose value is v.
func literal(c *call, v value) string {
	switch v := v.(type) {
	case interp.String:
		return snapshot.Quoted(string(v))
	case interp.Int, interp.Number, interp.Poly, *interp.Ideal, interp.IntVec:
		return joined(string(v.Type()), "(", c.Text(v), ")")
	case interp.Matrix:
		return joined("matrix(ideal(", c.Text(v), fmt.Sprintf("),%d,%d)", v.Rows, v.Cols))
	case interp.IntMat:
		return joined("intmat(intvec(", c.Text(v), fmt.Sprintf("),%d,%d)", v.Rows, v.Cols))
	case interp.List:
		items := withRoom[value](len(v.Items()))
		for _, item := range v.Items() {
			items = append(items, interp.String(literal(c, item)))
		}
		return joined("list(", c.Text(interp.NewList(items...)), ")")
	}
	return c.Text(v)
}

func dbprint(c *call) (value, error) {
	args, shown := c.Args, c.Interp.Settings["printlevel"] >= c.Level()
	if n, ok := args[0].(interp.Int); ok && len(args) > 1 {
		args, shown = args[1:], n.Big.Sign() > 0
	}
	for i := 0; shown && i < len(args); i++ {
		c.Println(laidOut(c, args[i]))
	}
	return nil, nil
}
