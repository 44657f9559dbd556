package repl

import (
	"io"
	"strings"
	"sync"
	"time"
	"unicode"

	"diq/lang"
)

// A terminal that is asked to brackets what is pasted.
const (
	bracketPastes = "\x1b[?2004h"
	plainPastes   = "\x1b[?2004l"
	pasteStart    = "\x1b[200~"
	pasteEnd      = "\x1b[201~"
)

// Keys of our own, from the private use area, which the editor acts on.
const (
	insertKey = '\uf8f0' // insert the next pasted line
	deleteKey = '\uf8f1'
)

// burstGap is the pause that ends a paste without brackets.
const burstGap = 20 * time.Millisecond

// keyboard stands between the terminal and readline, which would take a pasted
// tab for a key and redraw the line for each character. It hands over a paste a
// line at a time, as insertKey and Enter.
type keyboard struct {
	source  io.Reader
	reading chan chunk // a read that is under way
	keys    *strings.Replacer

	sync.Mutex
	typed     string   // read, and not yet handed over
	pasted    []string // lines, each with its newline if it has one
	bracketed bool     // they are surely a paste, and not typed ahead
	inserts   []string // one for each insertKey on its way
}

type chunk struct {
	text string
	err  error
}

func newKeyboard(source io.Reader) *keyboard {
	return &keyboard{source: source, keys: strings.NewReplacer(
		// To readline, Delete on an empty line and Ctrl-Space end the input, and Ctrl-T can crash it.
		"\x1b[3~", string(deleteKey), "\x00", "", "\x14", "",
		"\x1b[1~", "\x01", "\x1b[7~", "\x01", "\x1b[4~", "\x05", "\x1b[8~", "\x05", // Home and End
		"\x1b[1;5D", "\x1bb", "\x1b[1;3D", "\x1bb", "\x1b[1;5C", "\x1bf", "\x1b[1;3C", "\x1bf", // by words
		"\r\n", "\r",
	)}
}

func isControl(r rune) bool { return unicode.IsControl(r) && r != '\t' && r != '\n' && r != '\r' }

// Close implements io.Closer. The terminal stays open.
func (k *keyboard) Close() error { return nil }

// Read implements io.Reader.
func (k *keyboard) Read(buffer []byte) (int, error) {
	for {
		if n := k.hand(buffer); n > 0 {
			return n, nil
		}
		if err := k.fill(); err != nil {
			return 0, err
		}
	}
}

// hand copies out the next pasted line's keys, or else typed keys up to an Enter or a paste.
func (k *keyboard) hand(buffer []byte) int {
	k.Lock()
	defer k.Unlock()
	if len(k.pasted) > 0 {
		line, whole := strings.CutSuffix(k.pasted[0], "\n")
		k.pasted, k.inserts = k.pasted[1:], append(k.inserts, line)
		if whole {
			return copy(buffer, string(insertKey)+"\r")
		}
		return copy(buffer, string(insertKey))
	}
	k.bracketed = false
	keys, _, _ := strings.Cut(k.typed, pasteStart)
	if i := strings.IndexAny(keys, "\r\n"); i >= 0 {
		keys = keys[:i+1]
	}
	n := copy(buffer, keys)
	k.typed = k.typed[n:]
	return n
}

// fill waits for keys, or for the whole of a paste.
func (k *keyboard) fill() error {
	k.Lock()
	text := k.typed // empty, or from the start of a paste on
	k.Unlock()
	if text == "" {
		c := k.receive(nil)
		if text = c.text; c.err != nil {
			return c.err
		}
	}
	text, err := k.gather(text)
	k.Lock()
	defer k.Unlock()
	if rest, ok := strings.CutPrefix(text, pasteStart); ok {
		paste, after, _ := strings.Cut(rest, pasteEnd)
		k.pasted, k.bracketed, k.typed = pastedLines(paste), true, k.translate(after)
	} else if isBurst(text) {
		k.pasted = pastedLines(text)
	} else {
		k.typed = k.translate(text)
	}
	return err
}

// translate changes the keys before any paste.
func (k *keyboard) translate(text string) string {
	keys, _, _ := strings.Cut(text, pasteStart)
	return k.keys.Replace(keys) + text[len(keys):]
}

// gather reads on to the end of what text begins: a paste, a burst or an escape sequence.
func (k *keyboard) gather(text string) (string, error) {
	var all strings.Builder
	all.WriteString(text)
	for burst, searched := isBurst(text), 0; ; {
		var limit <-chan time.Time
		switch text = all.String(); {
		case strings.HasPrefix(text, pasteStart):
			if strings.Contains(text[searched:], pasteEnd) {
				return text, nil
			}
			searched, limit = len(text)-len(pasteEnd), time.After(time.Second)
		case burst, strings.HasPrefix(pasteStart, text[max(strings.LastIndexByte(text, '\x1b'), 0):]):
			limit = time.After(burstGap)
		default:
			return text, nil
		}
		c := k.receive(limit)
		if c.text == "" {
			return text, c.err
		}
		all.WriteString(c.text)
	}
}

// isBurst reports whether text came faster than anyone types.
func isBurst(text string) bool {
	const long = 200
	several := strings.ContainsAny(strings.TrimRight(text, "\r\n"), "\r\n")
	return (several || len(text) > long) && !strings.ContainsFunc(text, isControl)
}

// receive returns nothing if the limit comes first. The read then serves the next call.
func (k *keyboard) receive(limit <-chan time.Time) chunk {
	if k.reading == nil {
		reading := make(chan chunk, 1)
		k.reading = reading
		go func() {
			buffer := make([]byte, 1<<16)
			n, err := k.source.Read(buffer)
			reading <- chunk{string(buffer[:n]), err}
		}()
	}
	select {
	case c := <-k.reading:
		k.reading = nil
		return c
	case <-limit:
		return chunk{}
	}
}

// pastedLines lets a script run to its end, even if its last newline was not copied.
func pastedLines(text string) []string {
	text = strings.Map(func(r rune) rune {
		if isControl(r) {
			return -1
		}
		return r
	}, lang.Decode([]byte(text)))
	lines := strings.SplitAfter(text, "\n")
	switch last := len(lines) - 1; {
	case lines[last] == "":
		return lines[:last]
	case last > 0 && strings.HasSuffix(strings.TrimSpace(lines[last]), ";"):
		lines[last] += "\n"
	}
	return lines
}

// insertion returns the text that an insertKey stands for.
func (k *keyboard) insertion() (text string) {
	k.Lock()
	defer k.Unlock()
	if len(k.inserts) > 0 {
		text, k.inserts = k.inserts[0], k.inserts[1:]
	}
	return text
}

// waiting returns the pasted lines that are yet to come.
func (k *keyboard) waiting() []string {
	k.Lock()
	defer k.Unlock()
	return k.pasted
}

// abandon drops the rest of a paste, and with all whatever was typed ahead. It
// returns the number of lines dropped.
func (k *keyboard) abandon(all bool) (lines int) {
	k.Lock()
	defer k.Unlock()
	if all || k.bracketed {
		lines, k.pasted = len(k.pasted), nil
	}
	if all {
		k.typed = ""
	}
	return lines
}
