package stdlib

import (
	"fmt"
	"strings"

	"diq/internal/screen"
	"diq/internal/textfile"
	"diq/interp"
	"diq/lang"
)

func init() {
	declare("Help", &builtin{
		Name:    "example",
		Forms:   onEach(example, "(string word)", "(name word)"),
		Help:    "example NAME; shows and runs a builtin's example, apart from your names and files. For a procedure of yours, it runs the example block after its body.",
		Example: "proc twice(int n) { return(2*n); }\nexample { twice(21); }\nexample twice;",
		Output:  "> twice(21);\n42",
	})
}

func example(c *call) (value, error) {
	word := topicOf(c)
	if p, ok := c.Interp.Lookup(word).(interp.Proc); ok {
		block := p.Syntax.Example
		if block == nil {
			return nil, fmt.Errorf("the procedure %s has no example block", word)
		}
		echo(c, strings.TrimSpace(p.Source.Text[block.Pos.Offset+1:block.Close.Pos.Offset]))
		c.Invoke(interp.Proc{Syntax: &lang.Proc{Pos: block.Pos, Name: "the example of " + word, Body: block}, Source: p.Source})
		return nil, nil
	}
	b := c.Interp.Library.Lookup(word)
	if b == nil {
		return nil, unknownTopic(c, fmt.Errorf("there is no builtin %.40s", word), word)
	}
	apart := interp.New(c.Interp.Library, c.Interp.Stdout, c.Interp.Stderr)
	apart.Files = textfile.Folder{} // so that the user's are left alone
	return nil, demonstrate(c, apart, b.Example)
}

// demonstrate runs a script as if it were typed: each statement is shown before its output.
func demonstrate(c *call, in *interp.Interpreter, script string) error {
	lines, start := strings.Split(script, "\n"), 0
	for i := range lines {
		code := strings.Join(lines[start:i+1], "\n")
		_, err := lang.Parse(&lang.Source{Text: code})
		if i+1 < len(lines) && (err != nil || strings.HasPrefix(lines[i+1], "else") || strings.HasPrefix(lines[i+1], "example {")) {
			continue
		}
		echo(c, code)
		if err := in.RunText(c.Context(), "<example>", code); err != nil {
			return err
		}
		start = i + 1
	}
	return nil
}

func echo(c *call, code string) {
	if highlight := screen.Of(c.Context()).Highlight; highlight != nil {
		code = highlight(code)
	}
	c.Println("> " + strings.ReplaceAll(code, "\n", "\n. "))
}
