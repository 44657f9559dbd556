package stdlib

import (
	"context"
	"flag"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"diq/interp"
)

var update = flag.Bool("update", false, "rewrite docs/builtins.md and the output in the transcripts")

// tidy drops the spaces that end lines, and the blank lines at the end.
func tidy(text string) string {
	return strings.TrimRight(regexp.MustCompile(` +(\n|$)`).ReplaceAllString(text, "$1"), "\n")
}

func TestExamples(t *testing.T) {
	for _, b := range Builtins() {
		t.Run(b.Name, func(t *testing.T) {
			if b.Help == "" || len(b.Forms) == 0 || !strings.Contains(b.Example, b.Name) || b.Output == "" {
				t.Fatal("a builtin needs help, a form, and an example that uses it and prints something")
			}
			t.Chdir(t.TempDir())
			var out, warnings strings.Builder
			if err := interp.New(Library{}, &out, &warnings).RunText(context.Background(), "example", b.Example); err != nil {
				t.Fatal(err)
			}
			if tidy(out.String()) != tidy(b.Output) || warnings.Len() > 0 {
				t.Errorf("got\n%s%s\nwant\n%s", &out, &warnings, b.Output)
			}
		})
	}
}

func TestNothingBuiltInIsCalledMissing(t *testing.T) {
	for _, name := range (Library{}).Names() {
		if (Library{}).Missing(name) != "" {
			t.Errorf("%s is built in, so it must leave missing.go", name)
		}
	}
}

func manual() string {
	var contents, sections strings.Builder
	topic := ""
	for _, b := range Builtins() {
		if b.Topic != topic {
			topic = b.Topic
			fmt.Fprintf(&contents, "\n| %s |", topic)
			fmt.Fprintf(&sections, "\n## %s\n", topic)
		}
		fmt.Fprintf(&contents, " [`%s`](#%s)", b.Name, strings.ToLower(b.Name))
		help := strings.NewReplacer("*", `\*`, "<", `\<`, "[", `\[`).Replace(b.Help)
		fmt.Fprintf(&sections, "\n### %s\n\n```text\n%s\n```\n\n%s\n", b.Name, strings.Join(b.Signatures(), "\n"), help)
		if len(b.Aliases) > 0 {
			fmt.Fprintf(&sections, "\nOther names: `%s`.\n", strings.Join(b.Aliases, "`, `"))
		}
		fmt.Fprintf(&sections, "\n```diq\n%s\n```\n```output\n%s\n```\n", b.Example, tidy(b.Output))
	}
	return "# Builtins\n\n<!-- Generated from the declarations in stdlib/: go test ./stdlib -run Manual -update -->\n\n" +
		"In a signature, `[...]` is optional, `...` repeats, `def` is any value, and a `name` or `expr` is not evaluated first.\n" +
		"An argument widens as needed, so a `poly` serves as an `ideal`.\n\n| topic | builtins |\n|---|---|" +
		contents.String() + "\n" + sections.String()
}

func TestManualIsCurrent(t *testing.T) {
	const path = "../docs/builtins.md"
	if *update {
		if err := os.WriteFile(path, []byte(manual()), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if text, err := os.ReadFile(path); err != nil || strings.ReplaceAll(string(text), "\r\n", "\n") != manual() {
		t.Errorf("%s is out of date (%v); run go test ./stdlib -run Manual -update", path, err)
	}
}
