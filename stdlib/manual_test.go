package stdlib

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const generated = "<!-- Generated from the declarations in stdlib/: go test ./stdlib -run Manual -update -->\n"

// manual returns the index and a page for each topic, by their paths in docs/.
func manual() map[string]string {
	pages := map[string]string{}
	index := "# Builtins\n\n" + generated + "\n" +
		"In a signature, `[...]` is optional, `...` repeats, `def` is any value, and a `name` or `expr` is not evaluated first.\n" +
		"An argument widens as needed, so a `poly` serves as an `ideal`.\n\n| topic | builtins |\n|---|---|"
	for _, b := range Builtins() {
		path := "builtins/" + strings.ToLower(strings.ReplaceAll(b.Topic, " ", "-")) + ".md"
		if pages[path] == "" {
			pages[path] = fmt.Sprintf("# %s\n\n%s\nThe [index](../builtins.md) lists all builtins, and says how to read a signature.\n", b.Topic, generated)
			index += fmt.Sprintf("\n| [%s](%s) |", b.Topic, path)
		}
		index += fmt.Sprintf(" [`%s`](%s#%s)", b.Name, path, strings.ToLower(b.Name))
		help := strings.NewReplacer("*", `\*`, "<", `\<`, "[", `\[`).Replace(b.Help)
		pages[path] += fmt.Sprintf("\n## %s\n\n```text\n%s\n```\n\n%s\n", b.Name, strings.Join(b.Signatures(), "\n"), help)
		if len(b.Aliases) > 0 {
			pages[path] += fmt.Sprintf("\nOther names: `%s`.\n", strings.Join(b.Aliases, "`, `"))
		}
		pages[path] += fmt.Sprintf("\n```diq\n%s\n```\n```output\n%s\n```\n", b.Example, tidy(b.Output))
	}
	pages["builtins.md"] = index + "\n"
	return pages
}

func TestManualIsCurrent(t *testing.T) {
	t.Chdir("../docs")
	pages := manual()
	for path, page := range pages {
		if *update {
			if err := os.WriteFile(path, []byte(page), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		if text, err := os.ReadFile(path); err != nil || strings.ReplaceAll(string(text), "\r\n", "\n") != page {
			t.Errorf("docs/%s is out of date (%v); run go test ./stdlib -run Manual -update", path, err)
		}
	}
	for _, path := range must(filepath.Glob("builtins/*")) {
		if pages[filepath.ToSlash(path)] == "" {
			t.Errorf("docs/%s is the page of no topic", path)
		}
	}
}
