// Package interp evaluates diq's language: values, scopes and diagnostics. It
// knows no particular builtin; a [Library] supplies them.
//
// Inside the package a failure is a panic, which [Interpreter.Run] turns into a
// *lang.Error at the place being evaluated. A statement changes its variables
// only when it has its values, so a failure loses nothing.
package interp

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"time"

	"diq/algebra"
	"diq/internal/pause"
	"diq/lang"
)

// The limits. Those on nesting, variables, exponents and numbers are in lang and algebra.
const (
	MaxCallDepth = 10_000
	MaxLength    = 10_000_000 // of a list, ideal, intvec or matrix
	MaxText      = 1 << 30    // bytes in a string

	// maxRecursion bounds calls and nesting together, for the Go stack's sake.
	maxRecursion = 200_000
)

// ErrQuit is what Run returns when the script says quit.
var ErrQuit = errors.New("quit")

// Library supplies the builtins, and knows what Singular has beyond them.
type Library interface {
	// Lookup returns the builtin of that name, or nil.
	Lookup(name string) *Builtin
	// Names lists the names that Lookup knows.
	Names() []string
	// Missing returns why a name of Singular's is not available, or "".
	Missing(name string) string
	// Includes reports whether the procedures of a library file are built in.
	Includes(file string) bool
}

// Interpreter is a session. Its exported fields may be set between evaluations,
// and by builtins. It serves one goroutine at a time.
type Interpreter struct {
	Library Library
	Files   Files
	Stdout  io.Writer
	Stderr  io.Writer // for warnings
	// Show, if set, receives in place of Stdout the text of each result of an
	// expression statement outside any procedure, without a last newline.
	Show func(text string)

	// Options go to each operation of the algebra.
	Options algebra.Options
	// Settings holds the options, which are 0 or 1, and system variables such as short.
	Settings map[string]int
	// Started is when the session began.
	Started time.Time

	ctx  context.Context
	done <-chan struct{}

	random    *rand.Rand
	generator *rand.PCG // of random

	global, frame *frame
	ring          *Ring
	last          Value // _
	clock         int   // counts assignments

	source    *lang.Source
	at        int // the offset being evaluated
	stack     []caller
	recursion int

	families map[string]bool // the stems of the indexed names
	warned   map[string]bool
	loaded   map[string]string // the text of each library
}

// caller is a call of a procedure or the loading of a file, with its place.
type caller struct {
	what, file string
	source     *lang.Source
	at         int
}

// New returns a session that uses the operating system's files.
func New(library Library, stdout, stderr io.Writer) *Interpreter {
	global := &frame{names: scope{}}
	in := &Interpreter{
		Library: library, Stdout: stdout, Stderr: stderr,
		Settings: map[string]int{}, Started: time.Now(),
		global: global, frame: global,
		families: map[string]bool{}, warned: map[string]bool{}, loaded: map[string]string{},
	}
	in.Files = osFiles{in}
	return in
}

// Run runs a file parsed from source, up to its first error. That is ErrQuit or a
// *lang.Error, whose cause is the context's if it was cancelled. A builtin may call Run.
func (in *Interpreter) Run(ctx context.Context, source *lang.Source, file *lang.File) error {
	return in.guard(ctx, source, func() { in.outsideLoop(in.block(file.Stmts)) })
}

// RunFile parses a script whole, and then runs it. If it cannot be read, the error is the system's.
func (in *Interpreter) RunFile(ctx context.Context, path string) error {
	text, err := in.readText(ctx, path)
	if err != nil {
		return err
	}
	return in.guard(ctx, &lang.Source{Name: path, Text: text}, func() {
		in.stack = append(in.stack, caller{file: identity(path)})
		in.script(false)
	})
}

// RunText runs text, whose last semicolon is optional, under a name for messages.
func (in *Interpreter) RunText(ctx context.Context, name, text string) error {
	return in.guard(ctx, &lang.Source{Name: name, Text: text}, func() { in.script(true) })
}

// guard calls work under ctx, returns its failure, and restores the place of evaluation.
func (in *Interpreter) guard(ctx context.Context, source *lang.Source, work func()) (err error) {
	was := *in
	defer func() {
		if r := recover(); r != nil {
			err = advised(in.diagnose(r))
		}
		if in.frame != was.frame {
			in.ring = in.entered(was.frame).callerRing
		}
		in.ctx, in.done, in.frame, in.recursion = was.ctx, was.done, was.frame, was.recursion
		in.source, in.at, in.stack = was.source, was.at, was.stack
	}()
	in.ctx, in.done = ctx, ctx.Done()
	if source != in.source {
		in.source, in.at = source, 0
	}
	work()
	return nil
}

// entered returns the running frame that an outer one called.
func (in *Interpreter) entered(outer *frame) *frame {
	f := in.frame
	for f.parent != outer {
		f = f.parent
	}
	return f
}

// context returns the evaluation's context, with the session's options.
func (in *Interpreter) context() context.Context { return algebra.WithOptions(in.ctx, in.Options) }

// check fails if the evaluation is cancelled.
func (in *Interpreter) check() {
	pause.Point()
	select {
	case <-in.done:
		fail(context.Cause(in.ctx))
	default:
	}
}

// Random returns the session's random source, which Options.Seed fixes.
func (in *Interpreter) Random() *rand.Rand {
	if in.random == nil {
		seed := in.Options.Seed
		if seed == 0 {
			seed = rand.Uint64()
		}
		in.Reseed(seed)
	}
	return in.random
}

// Reseed starts the random source again from a seed.
func (in *Interpreter) Reseed(seed uint64) {
	in.generator = rand.NewPCG(seed, 1)
	in.random = rand.New(in.generator)
}

func (in *Interpreter) print(text string) {
	const piece = 1 << 20 // a writer takes a copy, so a long text goes in pieces
	for ; len(text) > piece && in.ctx.Err() == nil; text = text[piece:] {
		in.write(text[:piece])
	}
	if len(text) > piece {
		text = "" // the statement is cancelled, and only ends its line
	}
	in.write(text + "\n")
}

func (in *Interpreter) write(text string) {
	if _, err := io.WriteString(in.Stdout, text); err != nil {
		fail(fmt.Errorf("cannot write the output: %w", err))
	}
}
