package stdlib

import (
	"fmt"
	"slices"
	"strings"

	"diq/internal/screen"
	"diq/internal/spell"
	"diq/interp"
)

func init() {
	declare("Help", &builtin{
		Name: "help", Bare: true,
		Forms: onEach(help, "()", "(string word)", "(name word)"),
		Help: "help; lists the builtins. help NAME; or ?NAME describes a builtin, a statement or a procedure of yours. " +
			"Other words are searched for in all the help, and ??WORD always searches. " +
			"A search also knows the words of textbooks, and the names in other systems.",
		Example: "proc twice(poly f) \"Doubles f.\" { return(2*f); }\nhelp twice;",
		Output:  "twice(poly f)\n\nDoubles f.",
	})
}

const overview = `A session starts with a ring:   ring r = 0,(x,y),dp;
                                ideal I = x^2, x*y;
                                primdecGTZ(I);

  help NAME, ?NAME   describe a builtin, or a statement such as ring or for
  ??WORD             search the help, also for a textbook's words: ??membership
  example NAME       run a builtin's example
  tutorial           take the course
  explain(CALL)      see how a computation goes
`

// topicOf returns the word after help or example, or the one in its parentheses.
func topicOf(c *call) string {
	if word, ok := c.Args[0].(interp.String); ok {
		return strings.TrimSuffix(string(word), "()")
	}
	return optionName(c, 0)
}

func help(c *call) (value, error) {
	if len(c.Args) == 0 {
		c.Println(overview + index())
		return nil, nil
	}
	word := topicOf(c)
	if query, ok := strings.CutPrefix(word, "?"); ok {
		return nil, search(c, query)
	}
	var pages []string
	if p, ok := c.Interp.Lookup(word).(interp.Proc); ok {
		heading := word + strings.TrimPrefix(byType.Preview(c.Interp, p), p.Syntax.Name)
		pages = append(pages, strings.TrimSpace(heading+"\n\n"+strings.TrimSpace(string(p.Syntax.Help))))
	}
	if i := slices.IndexFunc(statements, func(s statement) bool { return slices.Contains(strings.Fields(s.words), word) }); i >= 0 {
		pages = append(pages, statements[i].form+"\n\n"+screen.Fill(statements[i].help, "  "))
	}
	if b := c.Interp.Library.Lookup(word); b != nil {
		pages = append(pages, page(b))
	}
	if why := c.Interp.Library.Missing(word); why != "" && pages == nil {
		pages = append(pages, screen.Fill(word+" is not available: "+why+".", ""))
		if found := recipesFor(newQuery(word)); found != nil {
			pages = append(pages, strings.Join(found, "\n"))
		}
	}
	if pages == nil {
		return nil, search(c, word)
	}
	c.Println(strings.Join(pages, "\n\n"))
	return nil, nil
}

func page(b *builtin) string {
	text := b.Help
	if len(b.Aliases) > 0 {
		text += " Other names: " + strings.Join(b.Aliases, ", ") + "."
	}
	return fmt.Sprintf("%s\n\n%s\n\n  Try: example %s;", strings.Join(b.Signatures(), "\n"), screen.Fill(text, "  "), b.Name)
}

func index() (text string) {
	var names []string
	all := Builtins()
	for i, b := range all {
		if names = append(names, b.Name); i+1 == len(all) || all[i+1].Topic != b.Topic {
			const margin = "                   "
			rows := screen.Fill(strings.Join(names, " "), margin)
			text, names = text+fmt.Sprintf("\n%-*s", len(margin), b.Topic+" ")+rows[len(margin):], nil
		}
	}
	return text
}

func unknownTopic(c *call, err error, word string) error {
	if near := spell.Nearest(word, c.Interp.Library.Names()); near != "" {
		return interp.WithHint(err, "did you mean "+near+"?")
	}
	return interp.WithHint(err, "help; lists the builtins")
}
