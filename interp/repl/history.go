package repl

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"diq/internal/session"
	"diq/lang"
)

const (
	historyLength = 5000
	longestEntry  = 10_000 // bytes; the editor is slow on longer lines
)

// history is the path of a UTF-8 file with an entry on each line, the oldest first.
// Sessions append to it as they go, so several may share it. "" keeps nothing.
type history string

func findHistory() history {
	if path, set := os.LookupEnv("DIQ_HISTORY"); set {
		return history(path)
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return ""
	}
	return history(filepath.Join(home, ".diq_history"))
}

// load returns the latest entries, and shortens a file that has grown to twice as many.
func (h history) load() []string {
	data, _ := os.ReadFile(string(h)) // there is none at first
	entries := slices.DeleteFunc(strings.Split(lang.Decode(data), "\n"), func(entry string) bool {
		return entry == "" || strings.ContainsFunc(entry, isControl)
	})
	kept := entries[max(len(entries)-historyLength, 0):]
	if len(entries) > 2*historyLength {
		h.replace(kept)
	}
	return kept
}

// replace leaves the file as it is if anything fails.
func (h history) replace(entries []string) {
	f, err := os.CreateTemp(filepath.Dir(string(h)), ".diq_history-*")
	if err != nil {
		return
	}
	_, err = f.WriteString(strings.Join(entries, "\n") + "\n")
	if errors.Join(err, f.Close()) != nil || os.Rename(f.Name(), string(h)) != nil {
		_ = os.Remove(f.Name())
	}
}

func (h history) add(entry string) error {
	if h == "" {
		return nil
	}
	f, err := os.OpenFile(string(h), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return err
	}
	_, err = f.WriteString(entry + "\n")
	return errors.Join(err, f.Close())
}

// entriesOf returns an input as one line, so that it can be recalled whole. If a
// line break has a meaning, in a string or after "help", the lines stay apart.
func entriesOf(input string) []string {
	lines := strings.Split(strings.TrimSpace(input), "\n")
	if len(lines) > 1 {
		if joined, ok := oneLine(input); ok {
			lines = []string{joined}
		}
	}
	return slices.DeleteFunc(lines, func(line string) bool {
		return strings.TrimSpace(line) == "" || len(line) > longestEntry || strings.ContainsFunc(line, isControl)
	})
}

func oneLine(input string) (line string, ok bool) {
	var out strings.Builder
	end := 0
	for token := range lang.Scan(input) {
		switch {
		case token.Kind == lang.CommentToken:
			continue
		case strings.Contains(token.Text, "\n"), slices.Contains(session.Topics, token.Text):
			return "", false
		case token.Offset > end && out.Len() > 0:
			out.WriteByte(' ')
		}
		out.WriteString(token.Text)
		end = token.Offset + len(token.Text)
	}
	return out.String(), true
}
