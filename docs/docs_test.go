// Package docs_test runs the code blocks of README.md and of the pages in this folder.
// development.md says what the word after a fence means.
package docs_test

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"diq/internal/dev/harness"
)

// A block is a fenced piece of a page.
type block struct {
	line           int
	kind, argument string // the words after the fence
	text           string
	output         *block // the output block that follows, if one does
}

var fence = regexp.MustCompile("(?ms)^( *)```(\\S*) *([^\n]*)\n(.*?)^ *```$")

func blocksOf(page string) []*block {
	var blocks []*block
	for _, at := range fence.FindAllStringSubmatchIndex(page, -1) {
		group := func(i int) string { return page[at[2*i]:at[2*i+1]] }
		b := &block{line: 1 + strings.Count(page[:at[0]], "\n"), kind: group(2), argument: group(3)}
		for line := range strings.Lines(group(4)) {
			b.text += strings.TrimPrefix(line, group(1))
		}
		if last := len(blocks) - 1; b.kind == "output" && last >= 0 && blocks[last].kind != "text" && blocks[last].output == nil {
			blocks[last].output = b
		} else {
			blocks = append(blocks, b)
		}
	}
	return blocks
}

// A runner knows the repository's root and the binary.
type runner struct{ root, binary string }

func pages(t *testing.T) map[string]string {
	names, err := filepath.Glob("*.md")
	must(t, err)
	topics, err := filepath.Glob("builtins/*.md")
	must(t, err)
	texts := map[string]string{}
	for _, name := range slices.Concat(names, topics, []string{"../README.md"}) {
		text, err := os.ReadFile(name)
		must(t, err)
		texts[name] = string(text)
	}
	return texts
}

func TestCodeBlocks(t *testing.T) {
	root, err := filepath.Abs("..")
	must(t, err)
	binary, err := harness.Build(t.Context(), t.TempDir())
	must(t, err)
	r := runner{root, binary}
	for name, page := range pages(t) {
		for _, b := range blocksOf(page) {
			t.Run(fmt.Sprint(filepath.Base(name), ":", b.line), func(t *testing.T) { r.check(t, b) })
		}
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	code := regexp.MustCompile("`[^`\n]*`")
	link := regexp.MustCompile(`\]\(([^)#:]+)(#[^)]*)?\)`)
	for name, page := range pages(t) {
		for _, match := range link.FindAllStringSubmatch(code.ReplaceAllString(fence.ReplaceAllString(page, ""), ""), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(name), match[1])); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
	}
}

func (r runner) check(t *testing.T, b *block) {
	var got string
	switch {
	case b.kind == "diq":
		got = r.script(t, b.text, b.argument == "error")
	case b.kind == "diq-session":
		input, output := splitTranscript(b.text)
		got, b.output = r.script(t, input, false), &block{text: output}
	case b.kind == "go" && b.argument == "":
		got = r.program(t, b.text)
	case b.kind == "go":
		r.excerpt(t, b.argument, b.text)
	case b.kind == "sh":
		got = r.commands(t, b.text)
	case b.kind != "text":
		t.Fatalf("a fence marked %q cannot be checked: see docs/development.md", b.kind)
	}
	if b.output != nil && trimLines(got) != trimLines(b.output.text) {
		t.Errorf("got\n%s\nwant\n%s", got, b.output.text)
	}
}

var trailingSpace = regexp.MustCompile(`(?m) +$`)

func trimLines(text string) string {
	return strings.Trim(trailingSpace.ReplaceAllString(text, ""), "\n")
}

// script returns what a script prints, with the message if it is meant to fail.
func (r runner) script(t *testing.T, text string, fails bool) string {
	cmd := exec.CommandContext(t.Context(), r.binary, "example.diq")
	cmd.Dir = t.TempDir()
	must(t, os.WriteFile(filepath.Join(cmd.Dir, "example.diq"), []byte(text), 0o644))
	if !fails {
		return output(t, cmd)
	}
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState.ExitCode() != 1 {
		t.Fatalf("want status 1, got %v\n%s", err, out)
	}
	return string(out)
}

var prompt = regexp.MustCompile(`^(?:(\S*>)|\s*\.+) `)

// splitTranscript separates what is typed from what is printed, and adds the semicolons
// that the prompt does without.
func splitTranscript(text string) (input, output string) {
	finish := func() {
		if typed := strings.TrimSpace(input); typed != "" && !strings.HasSuffix(typed, ";") && !strings.HasSuffix(typed, "}") {
			input += ";\n"
		}
	}
	for line := range strings.Lines(text) {
		match := prompt.FindStringSubmatch(line)
		if match == nil {
			output += line
			continue
		}
		if match[1] != "" {
			finish()
		}
		input += line[len(match[0]):]
	}
	finish()
	return input, output
}

// program runs a Go program in a module of its own, as a user of the library would.
func (r runner) program(t *testing.T, text string) string {
	sums, err := os.ReadFile(filepath.Join(r.root, "go.sum"))
	must(t, err)
	cmd := exec.CommandContext(t.Context(), "go", "run", "-mod=mod", ".")
	cmd.Dir = t.TempDir()
	for name, content := range map[string]string{
		"go.mod":  fmt.Sprintf("module example\n\nrequire diq v0.0.0\n\nreplace diq => %q\n", r.root),
		"go.sum":  string(sums),
		"main.go": text,
	} {
		must(t, os.WriteFile(filepath.Join(cmd.Dir, name), []byte(content), 0o644))
	}
	return output(t, cmd)
}

func (r runner) excerpt(t *testing.T, file, text string) {
	source, err := os.ReadFile(filepath.Join(r.root, file))
	must(t, err)
	squeeze := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	if !strings.Contains(squeeze(string(source)), squeeze(text)) {
		t.Errorf("%s no longer has\n%s", file, text)
	}
}

var (
	shellWord  = regexp.MustCompile(`'([^']*)'|"([^"]*)"|(\S+)`)
	treePath   = regexp.MustCompile(`^(\./\w|\.ci/|docs/|examples/)`)
	diqCommand = regexp.MustCompile(`^(diq|go run \.)\s`)
)

// commands runs the lines that call diq. The others install, test or measure, so it only
// checks that the files they name are there.
func (r runner) commands(t *testing.T, text string) (printed string) {
	for line := range strings.Lines(text) {
		line, _, _ = strings.Cut(line, " # ")
		var words []string
		for _, match := range shellWord.FindAllStringSubmatch(diqCommand.ReplaceAllString(line, ""), -1) {
			words = append(words, cmp.Or(match[1], match[2], match[3]))
		}
		if diqCommand.MatchString(line) {
			cmd := exec.CommandContext(t.Context(), r.binary, words...)
			cmd.Dir = r.root
			printed += output(t, cmd)
			continue
		}
		for _, word := range words {
			if _, err := os.Stat(filepath.Join(r.root, strings.TrimSuffix(word, "..."))); treePath.MatchString(word) {
				must(t, err)
			}
		}
	}
	return printed
}

func output(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v: %v\n%s%s", cmd.Args, err, out, &stderr)
	}
	return string(out)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
