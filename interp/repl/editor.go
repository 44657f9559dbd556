package repl

import (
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
	tty      tty
	keyboard *keyboard
	readline *readline.Instance
	history  history
	entries  []string // of the history

	before      string // the lines of this input so far
	promptWidth int
	shown       []rune // the line as it was last drawn
	cursor      int    // in it
	columns     int    // that readline goes by
	resize      func() // has it ask for them again
	searched    bool   // the history was searched for this line
	gone        bool   // the terminal cannot be read any more
}

func newEditor(s *Session) (e *editor, err error) {
	e = &editor{session: s, out: os.Stdout, history: findHistory()}
	if !isTerminal(os.Stdout) {
		e.out = os.Stderr
	}
	e.tty.out, e.columns = e.out, width(e.out)
	if e.keyboard = newKeyboard(newSource(hasCursor(e.out)), e.suspend); !hasCursor(e.out) {
		return e, nil
	}
	config := &readline.Config{
		Stdin: e.keyboard, AutoComplete: e, Painter: e, Listener: e, FuncFilterInputRune: e.guard, EOFPrompt: "\n",
		HistoryLimit: historyLength, HistorySearchFold: true, DisableAutoSaveHistory: true,
		FuncMakeRaw: e.tty.edit, FuncExitRaw: e.tty.restore,
		FuncGetWidth:       func() int { return e.columns },
		FuncOnWidthChanged: func(resize func()) { e.resize = resize },
	}
	if e.out == os.Stderr {
		config.Stdout = readline.Stderr
	}
	if e.readline, err = readline.NewEx(config); err != nil {
		return nil, err
	}
	e.entries = e.history.load()
	e.recall()
	return e, nil
}

// recall gives readline the history afresh. Having no file of its own, it cannot fail.
func (e *editor) recall() {
	e.readline.ResetHistory()
	for _, entry := range e.entries {
		_ = e.readline.SaveHistory(entry)
	}
	_ = e.readline.SaveHistory("") // a search of no history at all would panic
}

func (e *editor) suspend() {
	e.readline.Clean()
	e.tty.suspend()
}

// line reads a line that follows the text before. Its errors include io.EOF and readline.ErrInterrupt.
func (e *editor) line(prompt, before string) (string, error) {
	if e.gone {
		return "", io.EOF
	}
	if e.readline == nil {
		e.session.console.write(e.out, prompt)
		return e.keyboard.line()
	}
	e.before, e.promptWidth = before, textWidth(prompt)
	if hasColour(e.out) {
		prompt = "\x1b[1m" + prompt + "\x1b[0m" // readline measures only the plainest sequences right
	}
	e.readline.SetPrompt(prompt)
	line, err := e.readline.Readline()
	if e.searched { // readline goes on editing in the very entry that it found
		e.searched = false
		e.recall()
	}
	_ = e.readline.SaveHistory("") // which returns to the end of the history
	return line, err
}

func textWidth(text string) int { return readline.Runes{}.WidthAll([]rune(text)) }

// remember adds an input to the history.
func (e *editor) remember(input string) {
	for _, entry := range entriesOf(input) {
		if len(e.entries) > 0 && entry == e.entries[len(e.entries)-1] {
			continue
		}
		if e.entries = append(e.entries, entry); e.readline != nil {
			_ = e.readline.SaveHistory(entry)
		}
		if err := e.history.add(entry); err != nil {
			e.session.note(fmt.Sprintf("The history will not be kept: %v", err))
			e.history = ""
		}
	}
}

// Paint implements readline.Painter.
func (e *editor) Paint(line []rune, cursor int) []rune {
	if e.shown, e.cursor = line, cursor; slices.ContainsFunc(line, isControl) { // pasted, and not for the terminal to obey
		line = slices.DeleteFunc(slices.Clone(line), isControl)
	}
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
	start, candidates := e.session.shared.Complete(e.before + text)
	if strings.Contains(start, "\n") {
		return nil, 0
	}
	repeated := len([]rune(start))   // before each ending in the menu
	if textWidth(start) > repeated { // readline would pad wide characters by a negative count
		repeated = 0
	}
	return endings(start, candidates, e.columns), repeated
}

// OnChange implements readline.Listener. Readline has just inserted the key.
func (e *editor) OnChange(line []rune, cursor int, key rune) ([]rune, int, bool) {
	var inserted []rune
	end := cursor
	switch key {
	case insertKey:
		inserted = []rune(<-e.keyboard.inserts)
		e.fit(len(line) + len(inserted))
	case deleteKey:
		end = min(cursor+1, len(line))
	default:
		return nil, 0, false
	}
	return slices.Concat(line[:cursor-1], inserted, line[end:]), cursor - 1 + len(inserted), true
}
