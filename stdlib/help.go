package stdlib

import (
	"fmt"
	"slices"
	"strings"

	"diq/internal/screen"
	"diq/internal/spell"
	"diq/interp"
	"diq/lang"
)

func init() {
	declare("Help", &builtin{
		Name: "help", Bare: true,
		Forms: onEach(help, "()", "(string word)", "(name word)"),
		Help: "help; lists the builtins. help NAME; or ?NAME describes a builtin, a statement or a procedure of yours. " +
			"Other words are searched for in all the help, and ??WORD always searches.",
		Example: "proc twice(poly f) \"Doubles f.\" { return(2*f); }\nhelp twice;",
		Output:  "twice(poly f)\n\nDoubles f.",
	})
}

const overview = `A session starts with a ring:   ring r = 0,(x,y),dp;
                                ideal I = x^2, x*y;
                                primdecGTZ(I);

  help NAME, ?NAME   describe a builtin, or a statement such as ring or for
  ??WORD             search the help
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
		pages = append(pages, strings.TrimSpace(heading(word, p.Syntax)+"\n\n"+strings.TrimSpace(string(p.Syntax.Help))))
	}
	if i := slices.IndexFunc(statements, func(s statement) bool { return slices.Contains(strings.Fields(s.words), word) }); i >= 0 {
		pages = append(pages, statements[i].form+"\n\n"+screen.Fill(statements[i].help, "  "))
	}
	if b := c.Interp.Library.Lookup(word); b != nil {
		pages = append(pages, page(b))
	}
	if why := c.Interp.Library.Missing(word); why != "" && pages == nil {
		pages = append(pages, screen.Fill(word+" is not available: "+why+".", ""))
	}
	if pages == nil {
		return nil, search(c, word)
	}
	c.Println(strings.Join(pages, "\n\n"))
	return nil, nil
}

func heading(name string, p *lang.Proc) string {
	params := make([]string, len(p.Params))
	for i, param := range p.Params {
		params[i] = strings.TrimSpace(param.Type + " " + param.Name)
	}
	return name + "(" + strings.Join(params, ", ") + ")"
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

// search lists the pages that hold all the words, those with one in their name first.
func search(c *call, query string) error {
	fold := strings.NewReplacer("ö", "oe", "grob", "groeb", "isation", "ization", "ise", "ize").Replace
	words := strings.Fields(fold(strings.ToLower(query)))
	holds := func(text string) bool {
		text = fold(strings.ToLower(text))
		return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) })
	}
	var named, others []string
	consider := func(name, aliases, topic, help string) {
		line := fmt.Sprintf("%-18s %s", name, screen.Abridge(help, 56))
		if holds(aliases) {
			named = append(named, line)
		} else if holds(aliases + " " + topic + " " + help) {
			others = append(others, line)
		}
	}
	for _, b := range Builtins() {
		consider(b.Name, b.Name+" "+strings.Join(b.Aliases, " "), b.Topic, b.Help)
	}
	for _, s := range statements {
		consider(strings.Fields(s.words)[0], s.words, "", s.help)
	}
	if found := append(named, others...); len(found) > 0 {
		c.Println(strings.Join(found, "\n"))
		return nil
	}
	return unknownTopic(c, fmt.Errorf("the help has nothing on %.40s", query), query)
}

func unknownTopic(c *call, err error, word string) error {
	if near := spell.Nearest(word, c.Interp.Library.Names()); near != "" {
		return interp.WithHint(err, "did you mean "+near+"?")
	}
	return interp.WithHint(err, "help; lists the builtins")
}
