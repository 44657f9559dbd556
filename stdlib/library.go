package stdlib

import (
	"bytes"
	"embed"
	_ "embed"
	"strings"
	"sync"

	"diq/interp"
	"diq/lang"
)

// libraryFiles holds the builtins that are written in diq, a file for each topic. A help string has the
// section of the manual, the signatures and, after a blank line, the help. In an example, the lines marked //>
// are what it prints. A procedure whose name starts with @ only serves the others, and has neither.
//
//go:embed library/*.diq
var libraryFiles embed.FS

// libraryIndex leads from a name to the procedures of its file, which is parsed only then, to keep start-up short.
var libraryIndex = sync.OnceValue(func() map[string]func() map[string]*builtin {
	index := map[string]func() map[string]*builtin{}
	for _, entry := range must(libraryFiles.ReadDir("library")) {
		data := must(libraryFiles.ReadFile("library/" + entry.Name()))
		procs := sync.OnceValue(func() map[string]*builtin {
			return parseLibrary(&lang.Source{Name: entry.Name(), Text: lang.Decode(data)})
		})
		for _, rest := range bytes.Split(data, []byte("\nproc "))[1:] {
			index[string(rest[:bytes.IndexByte(rest, '(')])] = procs
		}
	}
	return index
})

func libraryProc(name string) *builtin {
	if procs := libraryIndex()[name]; procs != nil {
		return procs()[name]
	}
	return nil
}

func parseLibrary(source *lang.Source) map[string]*builtin {
	procs := map[string]*builtin{}
	for _, stmt := range must(lang.Parse(source)).Stmts {
		p := interp.Proc{Syntax: stmt.(*lang.Proc), Source: source, Sealed: true}
		procs[p.Syntax.Name] = declaration(p)
	}
	return procs
}

func isPrivate(name string) bool { return strings.HasPrefix(name, "@") }

// declaration reads a procedure's help string and example.
func declaration(p interp.Proc) *builtin {
	invoke := func(c *call) (value, error) { return c.Invoke(p, c.Args...), nil }
	if isPrivate(p.Syntax.Name) {
		return &builtin{Name: p.Syntax.Name, Forms: forms{on("def ([def arguments...])", invoke)}}
	}
	head, help, _ := strings.Cut(string(p.Syntax.Help), "\n\n")
	lines := strings.Split(head, "\n")
	b := &builtin{
		Name: p.Syntax.Name, Topic: lines[0], Help: strings.Join(strings.Fields(help), " "),
		Forms: onEach(invoke, lines[1:]...),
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
