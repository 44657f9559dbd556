package stdlib

import (
	"fmt"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	course "diq/examples/tutorial"
	"diq/internal/screen"
	"diq/interp"
	"diq/lang"
)

func init() {
	declare("Help", &builtin{
		Name: "tutorial", Bare: true,
		Forms: onEach(tutorial, "()", "(string choice)", "(int lesson)"),
		Help: "A course from division to decomposition and resolutions, with exercises. tutorial; takes its next step, as does Enter at the prompt. " +
			"tutorial 4; starts a lesson, tutorial list; names them all, and tutorial stop; ends the course. The steps run in your session, in rings named lesson and aside; a name of yours that they need gets my_ in front, as does such a ring if it holds names of yours.",
		Example: "tutorial list;",
		Output: ` 1  Orderings and division
 2  Groebner bases
 3  Counting solutions
 4  Elimination
 5  Ideals and varieties
 6  Ideal quotients
 7  Saturation
 8  Associated primes
 9  Primary decomposition and localization
10  Modular methods
11  Intermediate primary decomposition
12  Splitting over a larger field
13  Local rings and multiplicity
14  Syzygies
15  Free resolutions
16  Symbolic powers
17  Solving equations`,
	})
}

// The settings that keep the place in the course: the lesson, counted from 1, and the steps taken in it.
const (
	lessonSetting = "tutorial lesson"
	stepSetting   = "tutorial step"
)

type lesson struct {
	title string
	steps []string
}

func lessons() (all []lesson) {
	for _, file := range must(fs.ReadDir(course.Lessons, ".")) {
		text := lang.Decode(must(course.Lessons.ReadFile(file.Name())))
		parts := strings.Split(strings.TrimSpace(text), "\n\n")
		all = append(all, lesson{strings.TrimPrefix(parts[0], "// "), parts[1:]})
	}
	return all
}

func contents(all []lesson) string {
	lines := make([]string, len(all))
	for i, l := range all {
		lines[i] = fmt.Sprintf("%2d  %s", i+1, l.title)
	}
	return strings.Join(lines, "\n")
}

func tutorial(c *call) (value, error) {
	all, place, choice := lessons(), c.Interp.Settings, ""
	if len(c.Args) > 0 {
		choice = c.Text(c.Args[0])
	}
	switch n, _ := strconv.Atoi(choice); {
	case choice == "list":
		c.Println(contents(all))
		return nil, nil
	case choice == "stop":
		place[lessonSetting], screen.Of(c.Context()).OnEnter = 0, ""
		return nil, nil
	case 1 <= n && n <= len(all):
		place[lessonSetting], place[stepSetting] = n, 0
	case choice != "":
		return nil, interp.WithHint(fmt.Errorf("there is no lesson %.40s", choice),
			fmt.Sprintf("the lessons are 1 to %d, and tutorial list; names them", len(all)))
	case place[lessonSetting] == 0:
		c.Println(contents(all) + "\n\ntutorial 4; goes to a lesson, and tutorial stop; ends the course.\n")
		place[lessonSetting], place[stepSetting] = 1, 0
	}
	return nil, takeStep(c, all)
}

// takeStep moves on first, so that a step that fails or is interrupted does not trap the reader.
func takeStep(c *call, all []lesson) error {
	place, terminal := c.Interp.Settings, screen.Of(c.Context())
	n, k := place[lessonSetting], place[stepSetting]
	l, next := all[n-1], "goes on"
	place[stepSetting], terminal.OnEnter = k+1, "tutorial;"
	switch len(l.steps) - k {
	case 2:
		next = "shows the answers"
	case 1:
		place[lessonSetting], place[stepSetting] = (n+1)%(len(all)+1), 0
		next = fmt.Sprintf("starts lesson %d", n+1)
	}
	if place[lessonSetting] == 0 {
		terminal.OnEnter = ""
	}
	c.Println(fmt.Sprintf("── Lesson %d: %s (%d/%d) ──", n, l.title, k+1, len(l.steps)))
	if name := ringBefore(l, k); name != "" && c.Interp.Lookup(name) != nil {
		c.Execute("setring " + name) // the reader may have gone to another
	}
	if err := showStep(c, all, n, l.steps[k]); err != nil {
		return err
	}
	switch {
	case place[lessonSetting] == 0:
		c.Println("\nThat is the end of the course.")
	case terminal.Prompt:
		c.Println("\nTry anything you like. Enter " + next + ".")
	default:
		c.Println("\ntutorial; " + next + ".")
	}
	return nil
}

func showStep(c *call, all []lesson, n int, step string) error {
	for strings.HasPrefix(step, "//") {
		var line string
		line, step, _ = strings.Cut(step, "\n")
		c.Println(strings.TrimPrefix(line[2:], " "))
	}
	if step == "" {
		return nil
	}
	c.Println("")
	moveAside(c, step)
	for line := range strings.Lines(step) {
		if words := strings.Fields(line); len(words) > 1 && (words[0] == "ring" || words[0] == "def" && words[1] == "aside") {
			clearRing(c, all, words[1])
			c.Interp.Settings[ringSetting+words[1]] = n
		}
	}
	return demonstrate(c, c.Interp, step)
}

// moveAside renames the reader's values that code would replace, or read in place of
// its own. The lessons keep all of theirs in their two rings.
func moveAside(c *call, code string) {
	for token := range lang.Scan(code) {
		name := token.Text
		if v := c.Interp.Lookup(name); v == nil || interp.RingOf(v) != nil || v.Type() == interp.RingType && (name == "lesson" || name == "aside") {
			continue
		}
		rename(c, name)
	}
}

// ringSetting, with a ring's name after it, holds the number of the lesson that declared that ring.
const ringSetting = "tutorial ring "

// clearRing frees the name of a ring that a step declares. If the reader has
// values of their own in the ring, it gets another name.
func clearRing(c *call, all []lesson, name string) {
	ring, ok := c.Interp.Lookup(name).(*interp.Ring)
	if !ok {
		return
	}
	given := map[string]bool{}
	if n := c.Interp.Settings[ringSetting+name]; n > 0 {
		for token := range lang.Scan(strings.Join(all[n-1].steps, "\n")) {
			given[token.Text] = true
		}
	}
	if slices.ContainsFunc(c.Interp.Names(ring), func(b interp.Binding) bool { return !given[b.Name] }) {
		ring.Name = rename(c, name)
	} else {
		c.Execute("kill " + name)
	}
}

func rename(c *call, name string) string {
	other := "my_" + name
	for c.Interp.Lookup(other) != nil {
		other = "my_" + other
	}
	c.Execute(fmt.Sprintf("def %s = %s; kill %[2]s;", other, name))
	c.Println(fmt.Sprintf("(The lesson needs the name %s, so yours is now %s.)", name, other))
	return other
}

// ringBefore returns the name of the ring that the first k steps end in, or "".
func ringBefore(l lesson, k int) (name string) {
	for line := range strings.Lines(strings.Join(l.steps[:k], "\n")) {
		if words := strings.Fields(line); len(words) > 1 && (words[0] == "ring" || words[0] == "setring") {
			name = strings.TrimSuffix(words[1], ";")
		}
	}
	return name
}
