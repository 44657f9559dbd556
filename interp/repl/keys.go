package repl

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Keys of our own, from the private use area, which the editor acts on.
const (
	insertKey = '\uf8f0' // insert the next pasted line
	deleteKey = '\uf8f1' // to readline, Delete on an empty line ends the input
)

const (
	escape  = "\x1b"
	suspend = "\x1a" // Ctrl-Z
)

// controlKeys are the control characters that mean something: Ctrl-A to Ctrl-Z
// but for O, Q, V and X, and Backspace. Readline would insert the others.
const controlKeys = "\x01\x02\x03\x04\x05\x06\a\b\t\n\v\f\r\x0e\x10\x12\x13\x14\x15\x17\x19\x1a\x7f"

// sequences gives readline's spelling of what terminals send after an escape.
var sequences = map[string]string{
	"[A": "\x10", "OA": "\x10", "[B": "\x0e", "OB": "\x0e", // Up and Down
	"[D": "\x02", "OD": "\x02", "[C": "\x06", "OC": "\x06", // Left and Right
	"[H": "\x01", "OH": "\x01", "[1~": "\x01", "[7~": "\x01", // Home
	"[F": "\x05", "OF": "\x05", "[4~": "\x05", "[8~": "\x05", // End
	"b": "\x1bb", "[1;5D": "\x1bb", "[1;3D": "\x1bb", "Od": "\x1bb", // a word to the left
	"f": "\x1bf", "[1;5C": "\x1bf", "[1;3C": "\x1bf", "Oc": "\x1bf", // a word to the right
	"d": "\x1bd", "[3;5~": "\x1bd", "\x7f": "\x17", "\b": "\x17", // delete a word
	"[3~": string(deleteKey), "OM": "\r", "[200~": pasteStart,
}

// firstKey returns the key that text starts with, as readline is to get it, and the
// bytes that it takes up. The key is "" if it means nothing, and the size is 0 if
// the rest of it is yet to come. So readline sees only whole keys that it knows.
func firstKey(text string) (key string, size int) {
	if rest, ok := strings.CutPrefix(text, escape); ok {
		return escapedKey(rest)
	}
	if !utf8.FullRuneInString(text) {
		return "", 0
	}
	r, size := utf8.DecodeRuneInString(text)
	switch {
	case strings.HasPrefix(text, "\r\n"):
		return "\r", 2
	case r == insertKey, r == deleteKey, unicode.IsControl(r) && !strings.ContainsRune(controlKeys, r):
		return "", size
	}
	return string(r), size
}

// escapedKey is firstKey for the text after an escape.
func escapedKey(text string) (key string, size int) {
	if text == "" {
		return "", 0
	}
	if text[0] != '[' && text[0] != 'O' {
		if key, ok := sequences[text[:1]]; ok {
			return key, 2
		}
		return "", 1
	}
	rest := strings.TrimLeft(strings.TrimPrefix(text[1:], "["), "0123456789:;<=>?") // Linux sends F1 as [[A
	last := len(text) - len(rest)
	switch {
	case rest == "":
		return "", 0
	case rest[0] < ' ' || rest[0] > '~': // another key breaks in
		return "", 1 + last
	}
	key, ok := sequences[text[:last+1]]
	if !ok && strings.HasPrefix(text, "[1;") { // an arrow, Home or End with some other modifier
		key = sequences["["+rest[:1]]
	}
	return key, 2 + last
}
