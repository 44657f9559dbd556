package repl

import (
	"strings"
	"unicode/utf16"
)

// consoleRecord is Windows's INPUT_RECORD, laid out as for a key.
type consoleRecord struct {
	kind, _               uint16
	down                  int32
	repeats, key, _, char uint16
	modifiers             uint32
}

const (
	keyRecord = 1    // KEY_EVENT
	altKey    = 0x12 // VK_MENU
	altHeld   = 0x03 // the left or the right one
	ctrlHeld  = 0x0c
)

// consoleSequences has the last part of a terminal's sequence for each virtual key without a character.
var consoleSequences = map[uint16]string{0x23: "F", 0x24: "H", 0x25: "D", 0x26: "A", 0x27: "C", 0x28: "B", 0x2e: "3~"}

// consoleKeys turns the records of a Windows console into what a terminal would send.
// Readline's own reader gives a character at a time, which hides a paste, knows no
// Home, End or Delete, and takes AltGr for Alt.
type consoleKeys struct {
	high rune // the first half of a surrogate pair
}

func (c *consoleKeys) text(records []consoleRecord) string {
	var text strings.Builder
	for _, r := range records {
		// A character that is entered by its number, or pasted and on no key, comes as Alt is let go.
		if r.kind == keyRecord && (r.down != 0 || r.key == altKey) {
			text.WriteString(strings.Repeat(c.key(r), max(int(r.repeats), 1)))
		}
	}
	return text.String()
}

func (c *consoleKeys) key(r consoleRecord) string {
	char, held := rune(r.char), r.modifiers&(altHeld|ctrlHeld)
	switch last := consoleSequences[r.key]; {
	case char == 0 && last == "":
		return ""
	case char == 0 && held&ctrlHeld != 0 && len(last) == 1:
		return escape + "[1;5" + last
	case char == 0 && held&altHeld == 0: // with Alt, these are digits of the keypad
		return escape + "[" + last
	case char == 0:
		return ""
	case utf16.IsSurrogate(char) && char < 0xdc00:
		c.high = char
		return ""
	case utf16.IsSurrogate(char):
		return string(utf16.DecodeRune(c.high, char))
	case held != 0 && held&ctrlHeld == 0 && sequences[string(char)] != "": // AltGr comes as Ctrl and Alt
		return escape + string(char)
	}
	return string(char)
}
