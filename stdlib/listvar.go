package stdlib

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"diq/internal/screen"
	"diq/interp"
	"diq/lang"
)

func init() {
	declare("Session", &builtin{
		Name: "listvar", Bare: true,
		Forms:   forms{on("([name only])", listvar)},
		Help:    "Shows the session: each name with its type and the start of its value, and under each ring the names that belong to it. A type or a name picks out those.",
		Example: "int n = 3;\nring r = 0,(x,y),dp;\nideal I = x^n, x*y;\nlistvar();",
		Output:  "// n    int    3\n// r    *ring  QQ[x,y], dp(2)\n//   I  ideal  x^3, x*y",
	})
}

func listvar(c *call) (value, error) {
	only := "all"
	if len(c.Args) > 0 {
		only = c.Source(0)
	}
	var out strings.Builder
	table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	picked := func(b interp.Binding) bool {
		return slices.Contains([]string{"all", b.Name, string(b.Value.Type())}, only)
	}
	row := func(indent string, b interp.Binding) {
		kind := string(b.Value.Type())
		if ring, ok := b.Value.(*interp.Ring); ok && ring == c.Interp.Basering() {
			kind = "*" + kind
		}
		start := screen.Abridge(strings.ReplaceAll(preview(c, b.Value), "\t", " "), 48)
		_, _ = fmt.Fprintf(table, "// %s%s\t%s\t%s\n", indent, b.Name, kind, start) // a strings.Builder does not fail
	}
	for _, b := range c.Interp.Names(nil) {
		var inner []interp.Binding
		if ring, ok := b.Value.(*interp.Ring); ok {
			inner = slices.DeleteFunc(c.Interp.Names(ring), func(v interp.Binding) bool { return !picked(v) && only != b.Name })
		}
		if picked(b) || len(inner) > 0 {
			row("", b)
		}
		for _, v := range inner {
			row("  ", v)
		}
	}
	if err := table.Flush(); err != nil || out.Len() > 0 {
		c.Println(strings.TrimSuffix(out.String(), "\n"))
		return nil, err
	}
	if only != "all" && !slices.Contains(lang.Words(), only) {
		return nil, fmt.Errorf("%.40s is neither a type nor a name of the session", only)
	}
	return nil, nil
}

// preview says what v is without printing all of a large value.
func preview(c *call, v value) string {
	const most = 12 // terms
	switch v := v.(type) {
	case *interp.Ring:
		order := strings.TrimSuffix(v.Ordering(), ",C")
		return fmt.Sprintf("%s[%s], %s", v.Field(), strings.Join(v.Algebra.Variables(), ","), order)
	case interp.Poly:
		if v.Len() > most {
			return fmt.Sprintf("%d terms", v.Len())
		}
	case *interp.Ideal:
		var texts []string
		for _, f := range v.Generators() {
			if f.Len() > most || len(texts) == most {
				return plural(len(v.Generators()), "generator")
			}
			texts = append(texts, c.Text(interp.Poly{Poly: f}))
		}
		return strings.Join(texts, ", ")
	case interp.Matrix:
		return fmt.Sprintf("%d x %d", v.Rows, v.Cols)
	case interp.IntMat:
		return fmt.Sprintf("%d x %d", v.Rows, v.Cols)
	case interp.List:
		return plural(len(v.Items()), "item")
	case interp.Map:
		return "from " + v.Source.Name
	case interp.Proc:
		return heading(v.Syntax.Name, v.Syntax)
	}
	return c.Text(v)
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
