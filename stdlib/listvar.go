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
		start := screen.Abridge(strings.ReplaceAll(byType.Preview(c.Interp, b.Value), "\t", " "), 48)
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
