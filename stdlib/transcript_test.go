package stdlib

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"diq/internal/textfile"
	"diq/interp"
	"diq/lang"
)

// prefixed writes each line after a mark.
type prefixed struct {
	mark string
	to   *strings.Builder
}

func (m prefixed) Write(text []byte) (int, error) {
	for line := range strings.Lines(string(text)) {
		m.to.WriteString(strings.TrimRight(m.mark+line, " \n") + "\n")
	}
	return len(text), nil
}

// TestTranscripts runs the language's own tests. Each file in testdata is one
// session, and each paragraph one input to it, followed by what it prints (//>)
// and by its warnings and its error (//!).
func TestTranscripts(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.diq")
	if err != nil || len(paths) == 0 {
		t.Fatal("no transcripts", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			in := interp.New(Library{}, nil, nil)
			in.Files = textfile.Folder{}
			paragraphs := strings.Split(strings.TrimSpace(lang.Decode(data)), "\n\n")
			for i, want := range paragraphs {
				if paragraphs[i] = replay(in, want); paragraphs[i] != want && !*update {
					t.Errorf("got\n%s\nwant\n%s", paragraphs[i], want)
				}
			}
			if *update {
				if err := os.WriteFile(path, []byte(strings.Join(paragraphs, "\n\n")+"\n"), 0o666); err != nil {
					t.Fatal(err)
				}
			}
		})
	}
}

// replay returns a paragraph's input with what it really prints.
func replay(in *interp.Interpreter, paragraph string) string {
	var out strings.Builder
	for line := range strings.Lines(paragraph + "\n") {
		if !strings.HasPrefix(line, "//>") && !strings.HasPrefix(line, "//!") {
			out.WriteString(line)
		}
	}
	in.Stdout, in.Stderr = prefixed{"//> ", &out}, prefixed{"//! ", &out}
	if e, ok := errors.AsType[*lang.Error](in.RunText(context.Background(), "t", out.String())); ok {
		_, _ = in.Stderr.Write([]byte(filepath.ToSlash(e.Report())))
	}
	return strings.TrimSpace(out.String())
}
