package repl

import (
	"context"
	"io"
	"os"
	"sync"
	"time"

	"github.com/chzyer/readline"

	"diq/internal/session"
)

const eraseLine = "\r\x1b[K"

// Interactive reports whether standard input is a terminal.
func Interactive() bool { return isTerminal(os.Stdin) }

func isTerminal(f *os.File) bool { return readline.IsTerminal(int(f.Fd())) }

// hasCursor reports whether f is a terminal that takes escape sequences.
func hasCursor(f *os.File) bool { return isTerminal(f) && os.Getenv("TERM") != "dumb" }

func hasColour(f *os.File) bool { return hasCursor(f) && os.Getenv("NO_COLOR") == "" }

func width(f *os.File) int {
	if columns, _, err := readline.GetSize(int(f.Fd())); err == nil && columns > 0 {
		return columns
	}
	return 80
}

// console keeps the progress line, on stderr, out of the way of all other output.
type console struct {
	live bool // there can be a progress line

	sync.Mutex
	running context.Context // the evaluation, if there is one
	written time.Time       // when it began or last wrote
	shown   bool
}

func newConsole() *console { return &console{live: hasCursor(os.Stderr)} }

func (c *console) begin(ctx context.Context) {
	c.Lock()
	defer c.Unlock()
	c.running, c.written = ctx, time.Now()
}

func (c *console) end() {
	c.Lock()
	defer c.Unlock()
	c.erase()
	c.running = nil
}

func (c *console) erase() {
	if c.shown {
		c.shown = false
		_, _ = io.WriteString(os.Stderr, eraseLine)
	}
}

// status replaces the progress line, once the evaluation has been silent for a while.
func (c *console) status(line string) {
	c.Lock()
	defer c.Unlock()
	if c.running != nil && time.Since(c.written) >= session.Patience {
		c.shown = true
		_, _ = io.WriteString(os.Stderr, eraseLine+line)
	}
}

// write is for messages, whose failure there is nowhere to report.
func (c *console) write(f *os.File, text string) { _, _ = io.WriteString(stream{c, f}, text) }

// stream is stdout or stderr.
type stream struct {
	console *console
	file    *os.File
}

// Write goes piece by piece, so that Ctrl-C also stops a flood on a slow terminal.
func (s stream) Write(data []byte) (int, error) {
	const piece = 1 << 14
	c := s.console
	c.Lock()
	defer c.Unlock()
	c.erase()
	defer func() { c.written = time.Now() }()
	for at := 0; at < len(data); at += piece {
		if at > 0 && c.running != nil && c.running.Err() != nil {
			_, err := io.WriteString(s.file, "\n")
			return len(data), err // the interpreter notices the cancellation next
		}
		if n, err := s.file.Write(data[at:min(at+piece, len(data))]); err != nil {
			return at + n, err
		}
	}
	return len(data), nil
}
