package repl

import (
	"io"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"
	"unsafe"
)

// pause among the chunks of a source outlasts any limit.
const pause = ""

// sending returns a source of the chunks, which then ends.
func sending(chunks ...string) source {
	return func(limit time.Duration) (string, error) {
		for len(chunks) > 0 {
			chunk := chunks[0]
			if chunks = chunks[1:]; chunk != pause || limit != forever {
				return chunk, nil
			}
		}
		return "", io.EOF
	}
}

// handed returns what readline gets from a keyboard, with each insertion in brackets.
func handed(chunks ...string) string {
	var all strings.Builder
	k, buffer := newKeyboard(sending(chunks...), func() { all.WriteString("<stop>") }), make([]byte, 16)
	for n, err := k.Read(buffer); err == nil; n, err = k.Read(buffer) {
		keys, inserts := strings.CutPrefix(string(buffer[:n]), string(insertKey))
		if inserts {
			all.WriteString("<" + <-k.inserts + ">")
		}
		all.WriteString(keys)
	}
	return all.String()
}

func TestKeysAreReadAlikeHoweverTheyAreCut(t *testing.T) {
	for sent, want := range map[string]string{
		"aé变\x1b[D\x1bOH\x1b[4~":               "aé变\x02\x01\x05",
		"\x1b[3~\x1b[1;5C\x1b[1;2D":            string(deleteKey) + "\x1bf\x02",
		"\x00\x0f\x1c\x1b\x00\x1b[3\x00~":      "~",
		"\x1b[15~\x1b[[A\x1bOP\x1b[?1;2c\x1bx": "x",
		"\x1b[\x03\x1b\x1b[A\x1b[201~":         "\x03\x10",
		"a\uf8f0\uf8f1\xffb":                   "a\ufffdb",
		"a\x1ab":                               "a<stop><>b",
		"1\x1b[200~\ta\r\nb\x1b[201~\x1b[D":    "1<\ta>\r<b>\x02",
	} {
		for i := 1; i < len(sent); i++ {
			if got := handed(sent[:i], sent[i:]); got != want {
				t.Errorf("%q, %q: got %q, want %q", sent[:i], sent[i:], got, want)
			}
		}
	}
}

func TestPasteWithoutBrackets(t *testing.T) {
	for want, chunks := range map[string][]string{
		"<a>\r<\tb>\r": {"a\r", "\tb\r"},
		"a<>\r<-b;>\r": {"a", "\r", "-", "b", ";"},
		"a\r\tb\r":     {"a\r\n", pause, "\tb\r"},
		"<a>\r<b>c":    {"\x1b[200~a\rb", pause, "c"},
	} {
		if got := handed(chunks...); got != want {
			t.Errorf("%q: got %q, want %q", chunks, got, want)
		}
	}
}

// pressed returns the records of a key that goes down and up.
func pressed(key, char uint16, modifiers uint32) []consoleRecord {
	up := consoleRecord{kind: keyRecord, repeats: 1, key: key, char: char, modifiers: modifiers}
	down := up
	down.down = 1
	return []consoleRecord{down, up}
}

func spelt(text string) (records []consoleRecord) {
	for _, char := range utf16.Encode([]rune(text)) {
		records = append(records, pressed(0, char, 0)...)
	}
	return records
}

func TestWindowsConsole(t *testing.T) {
	if size := unsafe.Sizeof(consoleRecord{}); size != 20 {
		t.Errorf("an INPUT_RECORD has 20 bytes, not %d", size)
	}
	const rightAlt, leftAlt, leftCtrl, shift, altGr = 1, 2, 8, 16, 1 | 8
	for _, test := range []struct {
		name    string
		records []consoleRecord
		want    string
	}{
		{"Home, End, Delete", slices.Concat(pressed(0x24, 0, 0), pressed(0x23, 0, 0), pressed(0x2e, 0, 0)), "\x01\x05" + string(deleteKey)},
		{"Left, Ctrl-Right", slices.Concat(pressed(0x25, 0, 0), pressed(0x27, 0, leftCtrl)), "\x02\x1bf"},
		{"AltGr", slices.Concat(pressed(altKey, 0, altGr), pressed('8', '[', altGr), pressed('B', 'b', altGr), spelt("1]")), "[b1]"},
		{"Alt", slices.Concat(pressed('B', 'b', leftAlt), pressed('8', '[', rightAlt), spelt("1")), "\x1bb[1"},
		{"Shift", slices.Concat(pressed(0x10, 0, shift), pressed('A', 'A', shift)), "A"},
		{"by number", append(pressed(0x25, 0, leftAlt), consoleRecord{kind: keyRecord, key: altKey, char: 'é'}), "é"},
		{"held down", []consoleRecord{{kind: keyRecord, down: 1, repeats: 3, char: 'x'}}, "xxx"},
		{"the mouse", []consoleRecord{{kind: 2, down: 1, char: 'x'}}, ""},
		{"a surrogate pair", spelt("𝑥"), "𝑥"},
		{"a paste", spelt("a\r\tb\r"), "<a>\r<\tb>\r"},
		{"a paste in brackets", spelt("\x1b[200~\ta\x1b[201~"), "<\ta>"},
	} {
		var keys consoleKeys
		var text string
		for batch := range slices.Chunk(test.records, 2) {
			text += keys.text(batch)
		}
		if got := handed(text); got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}
