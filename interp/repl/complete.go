package repl

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"diq/lang"
)

// mostCandidates is as many as are listed under the line.
const mostCandidates = 60

// completions returns the start of a word or file name at the end of text, and what it may become.
func (s *Session) completions(text string) (start string, candidates []string) {
	var last lang.Token
	for token := range lang.Scan(text) {
		last = token
	}
	switch {
	case last.Offset+len(last.Text) < len(text):
		return "", nil
	case last.Kind == lang.StringToken && last.Unclosed:
		start, candidates = fileNames(last.Text)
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
	names, bindings := slices.Concat(s.in.Library.Names(), lang.Words()), s.in.Names(nil)
	if ring := s.in.Basering(); ring != nil {
		names, bindings = slices.Concat(names, ring.Algebra.Variables(), ring.Algebra.Field().Parameters()), append(bindings, s.in.Names(ring)...)
	}
	for _, b := range bindings {
		names = append(names, b.Name)
	}
	return names
}

// fileNames lists the folder that an open string names, after its quote and a link's mode.
func fileNames(literal string) (start string, names []string) {
	_, quote := utf8.DecodeRuneInString(literal)
	path := literal[quote:]
	if _, rest, ok := strings.Cut(path, " "); ok && strings.HasPrefix(path, ":") {
		path = rest
	}
	folder, start := filepath.Split(path)
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(folder, "~/") {
		folder = home + folder[1:]
	}
	entries, _ := os.ReadDir(filepath.Join(folder, ".")) // a folder that cannot be read offers nothing
	for _, entry := range entries {
		name := entry.Name()
		if name[0] == '.' && start == "" || strings.ContainsFunc(name, unicode.IsControl) {
			continue
		}
		name = strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(name)
		if info, err := os.Stat(filepath.Join(folder, entry.Name())); err == nil && info.IsDir() {
			name += "/"
		}
		names = append(names, name)
	}
	return start, names
}

// endings returns the candidates as readline wants them. Of those that do not fit
// on the screen, it offers only what they share.
func endings(start string, candidates []string, width int) (rests [][]rune) {
	for _, candidate := range candidates {
		rests = append(rests, []rune(candidate[len(start):]))
	}
	wide := func(candidate string) bool { return len(candidate)+2 > width }
	if len(rests) <= mostCandidates && !slices.ContainsFunc(candidates, wide) {
		return rests
	}
	first, last, shared := rests[0], rests[len(rests)-1], 0
	for shared < min(len(first), len(last)) && first[shared] == last[shared] {
		shared++
	}
	if shared == 0 {
		return nil
	}
	return [][]rune{first[:shared]}
}
