package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"unicode/utf8"

	"github.com/chzyer/readline"

	"diq/internal/screen"
	"diq/internal/session"
	"diq/interp"
	"diq/lang"
)

// Prompt greets with a title, and then reads and runs statements until quit or Ctrl-D.
func (s *Session) Prompt(title string) error {
	e, err := newEditor(s)
	if err != nil {
		s.report(err)
		return err
	}
	defer e.tty.watch()()
	signal.Notify(s.signals, os.Interrupt, syscall.SIGQUIT) // Ctrl-\ lies beside Enter
	s.shared.Screen.Prompt, s.shared.Lasting = true, true
	if isTerminal(os.Stdout) {
		s.in.Stdout, s.in.Show = wrapped{s.in.Stdout}, s.show
	}
	s.console.write(e.out, title+"\nType help to look around, tutorial for a course, and Ctrl-D to leave.\n")
	for {
		pasting := e.keyboard.pasted != ""
		text, err := s.read(e)
		switch {
		case errors.Is(err, readline.ErrInterrupt):
			continue
		case err == io.EOF && text == "":
			return nil
		case err != nil && err != io.EOF:
			s.report(err)
			return err
		}
		e.remember(text)
		if strings.TrimSpace(text) == "" && !pasting && e.keyboard.pasted == "" {
			text = s.shared.Screen.OnEnter
		}
		if errors.Is(s.evaluate(e, text), interp.ErrQuit) {
			return nil
		}
	}
}

// read returns whole statements, or with io.EOF what there is.
func (s *Session) read(e *editor) (string, error) {
	prompt := "> "
	if ring := s.in.Basering(); ring != nil {
		prompt = screen.Abridge(ring.Name, 20) + prompt
	}
	var text session.Input
	for {
		line, err := e.line(prompt, text.String())
		if err != nil {
			return text.String(), err
		}
		text.Add(lang.Decode([]byte(line)))
		if !text.Unfinished(e.keyboard.pasted) {
			return text.String(), nil
		}
		text.WriteByte('\n')
		prompt = strings.Repeat(".", utf8.RuneCountInString(prompt)-1) + " "
	}
}

// evaluate runs an input. As in a script, an error ends a paste.
func (s *Session) evaluate(e *editor, text string) error {
	select {
	case <-s.signals: // it came too late for the last evaluation
	default:
	}
	err := s.Run(func(ctx context.Context) error { return s.in.RunText(ctx, "<input>", text) })
	if err != nil && !errors.Is(err, interp.ErrQuit) {
		if lines := e.keyboard.abandon(errors.Is(err, ErrInterrupted)); lines == 1 {
			s.note("The last line of the paste was not run.")
		} else if lines > 1 {
			s.note(fmt.Sprintf("The last %d lines of the paste were not run.", lines))
		}
	}
	return err
}

// note writes a remark of the prompt's own.
func (s *Session) note(text string) {
	if text = "// " + text; hasColour(os.Stderr) {
		text = paint(noteColour, text)
	}
	s.console.write(os.Stderr, text+"\n")
}
