package stdlib

import (
	"context"
	"flag"
	"regexp"
	"strings"
	"testing"

	"diq/interp"
)

var update = flag.Bool("update", false, "rewrite the builtins' pages in docs/ and the output in the transcripts")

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
