package stdlib

import (
	_ "embed"
	"strings"
	"sync"

	"diq/interp"
	"diq/lang"
)

//go:embed library.diq
var libraryText string

// libraryProc parses the library only for a name that is in it, to keep start-up short.
func libraryProc(name string) *builtin {
	if !strings.Contains(libraryText, "\nproc "+name+"(") {
		return nil
	}
	return libraryProcs()[name]
}

var libraryProcs = sync.OnceValue(func() map[string]*builtin {
	source := &lang.Source{Name: "library.diq", Text: lang.Decode([]byte(libraryText))}
	procs := map[string]*builtin{}
	for _, stmt := range must(lang.Parse(source)).Stmts {
		p := interp.Proc{Syntax: stmt.(*lang.Proc), Source: source, Sealed: true}
		procs[p.Syntax.Name] = declaration(p)
	}
	return procs
})

// declaration reads a procedure's help string and example, laid out as library.diq describes.
func declaration(p interp.Proc) *builtin {
	head, help, _ := strings.Cut(string(p.Syntax.Help), "\n\n")
	lines := strings.Split(head, "\n")
	b := &builtin{
		Name: p.Syntax.Name, Topic: lines[0], Help: strings.Join(strings.Fields(help), " "),
		Forms: onEach(func(c *call) (value, error) { return c.Invoke(p, c.Args...), nil }, lines[1:]...),
	}
	var script, output []string
	example := p.Syntax.Example
	for line := range strings.SplitSeq(strings.TrimSpace(p.Source.Text[example.Pos.Offset+1:example.Close.Pos.Offset]), "\n") {
		if printed, ok := strings.CutPrefix(strings.TrimSpace(line), "//> "); ok {
			output = append(output, printed)
		} else {
			script = append(script, strings.TrimSpace(line))
		}
	}
	b.Example, b.Output = strings.Join(script, "\n"), strings.Join(output, "\n")
	return b
}
