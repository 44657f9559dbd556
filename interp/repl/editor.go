package repl

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/chzyer/readline"
)

// editor reads lines: with readline, or as they come if the terminal has no cursor.
type editor struct {
	session  *Session
	out      *os.File // where the prompt goes
	keyboard *keyboard
	readline *readline.Instance
	plain    *bufio.Reader
	history  history
	latest   string // the last entry of the history
	before   string // the lines of this input so far
}

func newEditor(s *Session) (e *editor, err error) {
	e = &editor{session: s, out: os.Stdout, keyboard: newKeyboard(readline.Stdin), history: findHistory()}
	if !isTerminal(os.Stdout) {
		e.out = os.Stderr
	}
	if !hasCursor(e.out) {
		e.plain = bufio.NewReader(os.Stdin)
		return e, nil
	}
	config := &readline.Config{
		Stdin: e.keyboard, AutoComplete: e, Painter: e, Listener: e, EOFPrompt: "\n",
		HistoryLimit: historyLength, HistorySearchFold: true, DisableAutoSaveHistory: true,
		FuncGetWidth: func() int { return width(e.out) },
	}
	if e.out == os.Stderr {
		config.Stdout = readline.Stderr
	}
	if e.readline, err = readline.NewEx(config); err != nil {
		return nil, err
	}
	for _, e.latest = range e.history.load() {
		_ = e.readline.SaveHistory(e.latest) // readline has no file of its own, so this cannot fail
	}
	return e, nil
}

// line reads a line that follows the text before. Its errors include io.EOF and readline.ErrInterrupt.
func (e *editor) line(prompt, before string) (string, error) {
	if e.readline == nil {
		e.session.console.write(e.out, prompt)
		line, err := e.plain.ReadString('\n')
		if err == io.EOF && line != "" {
			err = nil
		}
		return strings.TrimRight(line, "\r\n"), err
	}
	if e.before = before; hasColour(e.out) {
		prompt = "\x1b[1m" + prompt + "\x1b[0m" // readline measures only the plainest sequences right
	}
	e.readline.SetPrompt(prompt)
	e.session.console.write(e.out, bracketPastes)
	defer e.session.console.write(e.out, plainPastes)
	line, err := e.readline.Readline()
	if err == nil {
		_ = e.readline.SaveHistory("") // which returns to the end of the history
	}
	return line, err
}

// remember adds an input to the history.
func (e *editor) remember(input string) {
	for _, entry := range entriesOf(input) {
		if entry == e.latest {
			continue
		}
		if e.latest = entry; e.readline != nil {
			_ = e.readline.SaveHistory(entry)
		}
		if err := e.history.add(entry); err != nil {
			e.session.note(fmt.Sprintf("The history will not be kept: %v", err))
			e.history = ""
		}
	}
}

// Paint implements readline.Painter.
func (e *editor) Paint(line []rune, _ int) []rune {
	if !hasColour(e.out) || len(line) > longestEntry {
		return line
	}
	before := e.before
	if len(before) > longestEntry {
		before = ""
	}
	return []rune(e.session.highlight(before, string(line)))
}

// Do implements readline.AutoCompleter. At the start of a line, Tab indents.
func (e *editor) Do(line []rune, cursor int) ([][]rune, int) {
	text := string(line[:cursor])
	if strings.TrimSpace(text) == "" {
		return [][]rune{[]rune("  ")}, 0
	}
	start, candidates := e.session.completions(e.before + text)
	if strings.Contains(start, "\n") {
		return nil, 0
	}
	return endings(start, candidates, width(e.out)), len([]rune(start))
}

// OnChange implements readline.Listener. Readline has just inserted the key.
func (e *editor) OnChange(line []rune, cursor int, key rune) ([]rune, int, bool) {
	var inserted []rune
	end := cursor
	switch key {
	case insertKey:
		inserted = []rune(e.keyboard.insertion())
	case deleteKey:
		end = min(cursor+1, len(line))
	default:
		return nil, 0, false
	}
	if cursor == 0 || line[cursor-1] != key { // a search of the history took it
		return nil, 0, false
	}
	return slices.Concat(line[:cursor-1], inserted, line[end:]), cursor - 1 + len(inserted), true
}
