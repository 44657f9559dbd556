package stdlib

import (
	"fmt"
	"slices"
	"strings"

	"diq/internal/screen"
)

// query holds the stems of the words that are searched for.
type query []string

var spellings = strings.NewReplacer("ö", "oe", "grob", "groeb", "é", "e", "isation", "ization", "ise", "ize", "'s", "", "-", "")

func folded(text string) string { return spellings.Replace(strings.ToLower(text)) }

func newQuery(text string) (q query) {
	words := strings.Fields(strings.ToLower(text))
	for _, word := range words {
		if len(words) == 1 || !slices.Contains([]string{"an", "the", "of", "to", "how"}, word) {
			q = append(q, stem(folded(word)))
		}
	}
	return q
}

// stem cuts an ending, so that "solving" finds "solve", and "varieties" finds "variety".
func stem(word string) string {
	const shortest = 4
	for _, ending := range []string{"ations", "ation", "ing", "ies", "es", "e", "s", "y"} {
		if rest, ok := strings.CutSuffix(word, ending); ok && len(rest) >= shortest {
			return rest
		}
	}
	return word
}

// in reports whether the texts together hold all the words.
func (q query) in(texts ...string) bool {
	text := folded(strings.Join(texts, " "))
	return !slices.ContainsFunc(q, func(word string) bool { return !strings.Contains(text, word) })
}

func recipesFor(q query) (lines []string) {
	for _, r := range recipes {
		if q.in(r.task, r.names, r.words) {
			lines = append(lines, fmt.Sprintf("%-32s %s", r.task, r.code))
		}
	}
	return lines
}

// pagesFor lists the pages that hold all the words, those with them in their name first.
func pagesFor(q query) []string {
	var named, others []string
	consider := func(name, aliases, topic, help string) {
		line := fmt.Sprintf("%-18s %s", name, screen.Abridge(help, 56))
		if q.in(aliases) {
			named = append(named, line)
		} else if q.in(aliases, topic, help) {
			others = append(others, line)
		}
	}
	for _, b := range Builtins() {
		consider(b.Name, b.Name+" "+strings.Join(b.Aliases, " "), b.Topic, b.Help)
	}
	for _, s := range statements {
		consider(strings.Fields(s.words)[0], s.words, "", s.help)
	}
	return append(named, others...)
}

// search prints the recipes for a text, and then the pages.
func search(c *call, text string) error {
	q := newQuery(text)
	found := strings.TrimSpace(strings.Join(recipesFor(q), "\n") + "\n\n" + strings.Join(pagesFor(q), "\n"))
	if found == "" {
		return unknownTopic(c, fmt.Errorf("the help has nothing on %.40s", text), text)
	}
	c.Println(found)
	return nil
}
