// Package repl runs an interpreter on the process's terminal: the prompt, and for
// scripts too the progress line, Ctrl-C and the limits on time and memory.
package repl

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"time"

	"diq/internal/memory"
	"diq/internal/screen"
	"diq/interp"
	"diq/lang"
)

// ErrInterrupted is the cause of an evaluation's end by Ctrl-C.
var ErrInterrupted = errors.New("interrupted")

var errMemory = errors.New("out of memory")

// tick is how often an evaluation is looked at. A shorter one is never disturbed.
const tick = 10 * time.Millisecond

// Session is an interpreter with its terminal. A process has at most one.
type Session struct {
	in       *interp.Interpreter
	budget   *memory.Budget
	timeout  time.Duration
	screen   screen.Screen
	console  *console
	progress *progress
	signals  chan os.Signal
}

// New connects in to the standard streams, and takes charge of the garbage
// collector. A memory limit of 0 bytes stands for most of what the machine
// allows, and a timeout of 0 for none.
func New(in *interp.Interpreter, memoryLimit int64, timeout time.Duration) *Session {
	s := &Session{
		in: in, budget: memory.NewBudget(memory.Size(memoryLimit)), timeout: timeout,
		console: newConsole(), signals: make(chan os.Signal, 1),
	}
	s.progress = &progress{console: s.console, logging: func() bool { return in.Settings["prot"] != 0 }}
	in.Stdout, in.Stderr = stream{s.console, os.Stdout}, stream{s.console, os.Stderr}
	in.Options.Observer = s.progress.observe
	if s.screen.Colour = hasColour(os.Stdout); s.screen.Colour {
		s.screen.Highlight = func(code string) string { return s.highlight("", code) }
	}
	return s
}

// Run calls work under a context that Ctrl-C and the limits cancel, and shows its
// progress. It reports work's error on stderr, and returns it.
func (s *Session) Run(work func(context.Context) error) error {
	ctx, cancel := context.WithCancelCause(screen.With(context.Background(), &s.screen))
	s.console.begin(ctx)
	s.progress.begin()
	watched := make(chan struct{})
	watcher := time.AfterFunc(tick, func() {
		defer close(watched)
		s.watch(ctx, cancel)
	})
	err := work(ctx)
	cancel(nil)
	if !watcher.Stop() {
		<-watched
	}
	s.console.end()
	s.report(err)
	if s.screen.Prompt && errors.Is(context.Cause(ctx), errMemory) {
		s.budget.Recover()
	}
	return err
}

// watch lasts as long as an evaluation, and cancels it when it has to stop.
func (s *Session) watch(ctx context.Context, cancel context.CancelCauseFunc) {
	defer time.AfterFunc(tick/4, s.budget.Warm).Stop()
	measured := make(chan struct{})
	go func() { // apart, since a collection must not delay Ctrl-C
		defer close(measured)
		s.measure(ctx, cancel)
	}()
	defer func() { <-measured }()
	if !s.screen.Prompt && !signal.Ignored(os.Interrupt) { // in a script, a second Ctrl-C ends the process
		signal.Notify(s.signals, os.Interrupt)
		defer signal.Stop(s.signals)
	}
	if s.timeout > 0 {
		late := interp.WithHint(fmt.Errorf("the time limit of %v is up", s.timeout), "--timeout sets the limit")
		defer time.AfterFunc(s.timeout-tick, func() { cancel(late) }).Stop()
	}
	select {
	case <-s.signals:
		cancel(ErrInterrupted)
	case <-ctx.Done():
	}
}

func (s *Session) measure(ctx context.Context, cancel context.CancelCauseFunc) {
	ticker := time.NewTicker(tick)
	defer ticker.Stop()
	for ctx.Err() == nil {
		used, ok := s.budget.Check()
		if !ok {
			cancel(interp.WithHint(fmt.Errorf("%w: this needs more than the limit of %v", errMemory, s.budget.Limit()),
				memory.Hint()))
		}
		s.progress.draw(used)
		select {
		case <-ticker.C:
		case <-ctx.Done():
		}
	}
}

// report writes a diagnostic, with its first line in red on a terminal.
func (s *Session) report(err error) {
	if err == nil || errors.Is(err, interp.ErrQuit) {
		return
	}
	text := "diq: " + err.Error() + "\n"
	if e, ok := errors.AsType[*lang.Error](err); ok {
		text = e.Report()
	}
	if errors.Is(err, ErrInterrupted) && isTerminal(os.Stderr) {
		s.console.write(os.Stderr, "\r") // over the ^C that the terminal echoed
	}
	if s.screen.Prompt && isTerminal(os.Stderr) {
		text = fitReport(text, width(os.Stderr))
	}
	if first, rest, _ := strings.Cut(text, "\n"); hasColour(os.Stderr) {
		text = paint(errorColour, first) + "\n" + rest
	}
	s.console.write(os.Stderr, text)
}
