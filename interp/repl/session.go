// Package repl runs an interpreter on the process's terminal: the prompt, and for
// scripts too the progress line, Ctrl-C and the limits on time and memory.
package repl

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"strings"
	"time"

	"diq/internal/memory"
	"diq/internal/session"
	"diq/interp"
)

// ErrInterrupted is the cause of an evaluation's end by Ctrl-C.
var ErrInterrupted = session.ErrInterrupted

// Session is an interpreter with its terminal. A process has at most one.
type Session struct {
	in      *interp.Interpreter
	shared  *session.Session
	console *console
	signals chan os.Signal
}

// New connects in to the standard streams, and takes charge of the garbage
// collector. A memory limit of 0 bytes stands for most of what the machine
// allows, and a timeout of 0 for none.
func New(in *interp.Interpreter, memoryLimit int64, timeout time.Duration) *Session {
	shared := session.New(in, session.Limits{Memory: memory.Size(memoryLimit), Timeout: timeout})
	s := &Session{in: in, shared: shared, console: newConsole(), signals: make(chan os.Signal, 1)}
	in.Stdout, in.Stderr = stream{s.console, os.Stdout}, stream{s.console, os.Stderr}
	if shared.Attend = s.attend; s.console.live {
		shared.Progress = s.draw
	}
	if shared.Screen.Colour = hasColour(os.Stdout); shared.Screen.Colour {
		shared.Screen.Highlight = func(code string) string { return s.highlight("", code) }
	}
	return s
}

// Run calls work under a context that Ctrl-C and the limits cancel, and shows its
// progress. It reports work's error on stderr, and returns it.
func (s *Session) Run(work func(context.Context) error) error {
	err := s.shared.Run(context.Background(), func(ctx context.Context) error {
		s.console.begin(ctx)
		return work(ctx)
	})
	s.console.end()
	s.report(err)
	return err
}

// attend cancels an evaluation at Ctrl-C.
func (s *Session) attend(ctx context.Context, cancel context.CancelCauseFunc) {
	if !s.shared.Screen.Prompt && !signal.Ignored(os.Interrupt) { // in a script, a second Ctrl-C ends the process
		signal.Notify(s.signals, os.Interrupt)
		defer signal.Stop(s.signals)
	}
	select {
	case <-s.signals:
		cancel(ErrInterrupted)
	case <-ctx.Done():
	}
}

// draw brings the progress line up to date.
func (s *Session) draw(status session.Status) {
	// Two columns stay free for the echo of Ctrl-C, which must not start a new row.
	line := status.Line(width(os.Stderr) - 3)
	if hasColour(os.Stderr) {
		line = paint(noteColour, line)
	}
	s.console.status(line)
}

// report writes a diagnostic, with its first line in red on a terminal.
func (s *Session) report(err error) {
	if err == nil || errors.Is(err, interp.ErrQuit) {
		return
	}
	text := session.Report(err)
	if errors.Is(err, ErrInterrupted) && isTerminal(os.Stderr) {
		s.console.write(os.Stderr, "\r") // over the ^C that the terminal echoed
	}
	if s.shared.Screen.Prompt && isTerminal(os.Stderr) {
		text = fitReport(text, width(os.Stderr))
	}
	if first, rest, _ := strings.Cut(text, "\n"); hasColour(os.Stderr) {
		text = paint(errorColour, first) + "\n" + rest
	}
	s.console.write(os.Stderr, text)
}
