package repl

import (
	"strings"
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

// How long the keyboard waits for more.
const (
	forever  time.Duration = -1
	lineGap                = 5 * time.Millisecond  // after a line, which may be the first of a paste
	burstGap               = 20 * time.Millisecond // within a paste without brackets
	pasteGap               = 3 * time.Second       // within brackets, whose end may be lost
)

// source returns what the terminal has sent, or "" once the limit has passed. It
// leaves no read under way, which would go on during an evaluation.
type source func(limit time.Duration) (string, error)

// keyboard stands between the terminal and readline, which would take a pasted
// tab for a key and redraw the line for each character. It hands over a paste a
// line at a time, as insertKey and Enter. Readline reads no further than an Enter,
// so between lines the keyboard is the prompt's to look at.
type keyboard struct {
	source  source
	suspend func()      // acts on Ctrl-Z
	inserts chan string // the text of the insertKey that is on its way

	typed     string // read, and not yet handed over
	pasted    string // the lines that are yet to come
	bracketed bool   // they are surely a paste, and not typed ahead
	failure   error  // of the source, to follow what came before it
}

func newKeyboard(source source, suspend func()) *keyboard {
	return &keyboard{source: source, suspend: suspend, inserts: make(chan string, 1)}
}

func isControl(r rune) bool { return unicode.IsControl(r) && r != '\t' && r != '\n' && r != '\r' }

// Close implements io.Closer. The terminal stays open.
func (k *keyboard) Close() error { return nil }

// Read implements io.Reader, with one key or one pasted line at a time.
func (k *keyboard) Read(buffer []byte) (int, error) {
	for k.pasted == "" {
		key, size := firstKey(k.typed)
		switch k.typed = k.typed[size:]; {
		case size == 0:
			if err := k.fill(); err != nil {
				return 0, err
			}
		case key == pasteStart:
			k.pasted, k.bracketed = pastedText(k.toPasteEnd()), true
		case key == suspend:
			k.suspend()
			return copy(buffer, k.insert("")), nil // which draws the line again
		case key != "":
			return copy(buffer, key), nil
		}
	}
	line, rest, whole := strings.Cut(k.pasted, "\n")
	if k.pasted = rest; whole {
		return copy(buffer, k.insert(line)+"\r"), nil
	}
	return copy(buffer, k.insert(line)), nil
}

// insert returns the key that stands for text.
func (k *keyboard) insert(text string) string {
	k.inserts <- text
	return string(insertKey)
}

// line takes the place of Read where the terminal edits the lines itself.
func (k *keyboard) line() (string, error) {
	for !strings.Contains(k.pasted, "\n") {
		text, err := k.gather("")
		if k.pasted += lang.Decode([]byte(text)); err != nil && k.pasted == "" {
			return "", err
		} else if err != nil {
			break
		}
	}
	line, rest, _ := strings.Cut(k.pasted, "\n")
	k.pasted = rest
	return line, nil
}

// fill waits for keys, or for the whole of a paste without brackets.
func (k *keyboard) fill() error {
	text, err := k.gather(k.typed)
	if k.typed = text; isBurst(text) {
		k.typed, k.pasted, k.bracketed = "", pastedText(text), false
	}
	return err
}

// gather waits for more after start, and reads on for as long as that may be a paste.
func (k *keyboard) gather(start string) (string, error) {
	var text strings.Builder
	text.WriteString(start)
	more := k.receive(forever)
	if more == "" {
		err := k.failure
		k.failure = nil
		return "", err
	}
	for burst := false; more != ""; {
		text.WriteString(more)
		switch burst = burst || isBurst(text.String()); {
		case strings.ContainsFunc(more, isControl):
			more = ""
		case burst:
			more = k.receive(burstGap)
		case strings.ContainsAny(text.String(), "\r\n"):
			more = k.receive(lineGap)
		default:
			more = ""
		}
	}
	return text.String(), nil
}

// isBurst reports whether text came faster than anyone types.
func isBurst(text string) bool {
	const long = 200
	several := strings.ContainsAny(strings.TrimRight(text, "\r\n"), "\r\n")
	return (several || len(text) > long) && !strings.ContainsFunc(text, isControl)
}

// toPasteEnd returns the rest of a paste in brackets.
func (k *keyboard) toPasteEnd() (paste string) {
	var text strings.Builder
	text.WriteString(k.typed)
	for searched := 0; !strings.Contains(text.String()[searched:], pasteEnd); {
		searched = max(text.Len()-len(pasteEnd), 0)
		more := k.receive(pasteGap)
		if text.WriteString(more); more == "" {
			break
		}
	}
	paste, k.typed, _ = strings.Cut(text.String(), pasteEnd)
	return paste
}

// receive returns "" if the limit comes first or the source has failed.
func (k *keyboard) receive(limit time.Duration) (text string) {
	if k.failure == nil {
		text, k.failure = k.source(limit)
	}
	return text
}

// pastedText decodes a paste as a file is decoded, and lets a script run to its
// end even if its last newline was not copied.
func pastedText(text string) string {
	text = lang.Decode([]byte(text))
	if i := strings.LastIndexByte(text, '\n'); i >= 0 && strings.HasSuffix(strings.TrimSpace(text[i:]), ";") {
		return text + "\n"
	}
	return text
}

// abandon drops the rest of a paste, and with all whatever was typed ahead. It
// returns the number of lines dropped.
func (k *keyboard) abandon(all bool) (lines int) {
	if all || k.bracketed {
		for range strings.Lines(k.pasted) {
			lines++
		}
		k.pasted = ""
	}
	if all {
		k.typed = ""
	}
	return lines
}
