package session

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"diq/internal/textfile"
	"diq/lang"
)

// Complete returns the start of a word or file name at the end of text, and what it may become.
func (s *Session) Complete(text string) (start string, candidates []string) {
	var last lang.Token
	for token := range lang.Scan(text) {
		last = token
	}
	switch {
	case last.Offset+len(last.Text) < len(text):
		return "", nil
	case last.Kind == lang.StringToken && last.Unclosed:
		start, candidates = s.fileNames(last.Text)
	case last.Kind == lang.NameToken, last.Kind == lang.KeywordToken:
		start, candidates = last.Text, s.names()
		if strings.HasSuffix(text[:last.Offset], "option(") {
			candidates = []string{"direct", "probabilistic", "prot", "nodirect", "noprobabilistic", "noprot", "none"}
		}
	}
	candidates = slices.DeleteFunc(candidates, func(name string) bool { return !strings.HasPrefix(name, start) })
	slices.Sort(candidates)
	return start, slices.Compact(candidates)
}

func (s *Session) names() []string {
	names, bindings := slices.Concat(s.Interp.Library.Names(), lang.Words()), s.Interp.Names(nil)
	if ring := s.Interp.Basering(); ring != nil {
		names, bindings = slices.Concat(names, ring.Algebra.Variables(), ring.Algebra.Field().Parameters()), append(bindings, s.Interp.Names(ring)...)
	}
	for _, b := range bindings {
		names = append(names, b.Name)
	}
	return names
}

// fileNames lists the folder that an open string names, after its quote and a link's mode.
func (s *Session) fileNames(literal string) (start string, names []string) {
	_, quote := utf8.DecodeRuneInString(literal)
	path := literal[quote:]
	if _, rest, ok := strings.Cut(path, " "); ok && strings.HasPrefix(path, ":") {
		path = rest
	}
	if files, ok := s.Interp.Files.(textfile.Folder); ok {
		for name := range files {
			names = append(names, quoted(name))
		}
		return path, names
	}
	folder, start := filepath.Split(path)
	folder = textfile.AtHome(folder)
	entries, _ := os.ReadDir(filepath.Join(folder, ".")) // a folder that cannot be read offers nothing
	for _, entry := range entries {
		name := entry.Name()
		if name[0] == '.' && start == "" || strings.ContainsFunc(name, unicode.IsControl) {
			continue
		}
		name = quoted(name)
		if info, err := os.Stat(filepath.Join(folder, entry.Name())); err == nil && info.IsDir() {
			name += "/"
		}
		names = append(names, name)
	}
	return start, names
}

func quoted(name string) string { return strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(name) }
