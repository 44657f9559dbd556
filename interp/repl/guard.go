package repl

import (
	"slices"

	"github.com/chzyer/readline"
)

// Readline edits on a goroutine of its own, where a panic cannot be recovered and
// takes the session with it. So it is kept out of each state that it cannot handle.

// menuKeys move in the menu of completions, or choose from it.
var menuKeys = []rune{
	readline.CharForward, readline.CharBackward, readline.CharPrev, readline.CharNext,
	readline.CharLineStart, readline.CharLineEnd, readline.CharEnter, readline.CharCtrlJ,
}

// guard sees each key before readline does, on its goroutine. It drops none, since
// readline would then read past the next Enter. Ctrl-G stands in for no key.
func (e *editor) guard(key rune) (rune, bool) {
	rl := e.readline.Operation
	resized := e.fit(len(e.shown))
	if rl.IsInCompleteMode() && key != readline.CharInterrupt && (resized || !e.menuTakes(key)) {
		rl.ExitCompleteMode(false)
		rl.Refresh()
	}
	if rl.IsSearchMode() {
		e.searched = true
		if key == insertKey || key == deleteKey || key == readline.CharTab || key == readline.CharTranspose {
			rl.ExitSearchMode(key == insertKey)
		}
	}
	switch {
	case key == 0: // the terminal is gone, and half a line must not run
		e.gone = true
		rl.SetBuffer("")
	case key == readline.CharTranspose && len(e.shown) < 2: // it would put the cursor past the end
		return readline.CharBell, true
	case key == readline.CharCtrlW && inFirstWord(e.shown[:e.cursor]): // it would erase the whole line
		return readline.CharCtrlU, true
	}
	return key, true
}

// menuTakes reports whether the open menu can handle a key. A character narrows it down.
func (e *editor) menuTakes(key rune) bool {
	if key == readline.CharTab || e.readline.Operation.IsInCompleteSelectMode() && slices.Contains(menuKeys, key) {
		return true
	}
	return key >= ' ' && key != readline.CharBackspace && key != insertKey && key != deleteKey
}

func inFirstWord(before []rune) bool {
	for i := 1; i < len(before); i++ {
		if readline.IsWordBreak(before[i-1]) && !readline.IsWordBreak(before[i]) {
			return false
		}
	}
	return true
}

// fit tells readline the width for a line of some length, and reports whether it
// has changed. Readline loops for ever if the prompt fills whole rows, and measures
// the whole line for each row, so a narrow window or a huge line gets a wider one.
func (e *editor) fit(length int) bool {
	const mostRows = 100
	columns := max(width(e.out), e.promptWidth+1, length/mostRows)
	if columns == e.columns {
		return false
	}
	e.columns = columns
	e.resize()
	return true
}
