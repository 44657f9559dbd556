// Command diq computes with polynomial ideals, in a language close to Singular's.
package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"strconv"
	"time"

	"diq/internal/memory"
	"diq/internal/textfile"
	"diq/interp"
	"diq/interp/repl"
	"diq/lang"
	"diq/stdlib"
)

// version is set by the linker for a release.
var version string

const usage = `usage: diq [flags] [FILE...]

Runs the files and then each -e TEXT in one session. With neither, it opens a
prompt, or runs standard input if that is not a terminal.

  -e TEXT         run TEXT
  -i              stay at the prompt afterwards
  --memory SIZE   stop a statement that needs more, as in 500M or 4G
                  (default: 80% of what the machine or its container allows,
                  and never more than ulimit leaves room for)
  --timeout TIME  stop the scripts, or an input at the prompt, after 30s, 5m, ...
  --threads N     use at most N cores (default: all)
  --seed N        fix the random primes and numbers
  --version       print the version
` + longUsage + jupyterUsage

// The exit statuses.
const (
	failed      = 1
	misused     = 2
	interrupted = 130
)

type arguments struct {
	files, texts  []string
	stay, version bool
	memory        memory.Size
	timeout       time.Duration
	threads       uint
	seed          uint64
	long          longRun
	jupyter       jupyter
}

func main() {
	memory.FitUlimit()
	os.Exit(run(os.Args[1:]))
}

func run(words []string) int {
	args, err := parseArguments(words)
	switch {
	case errors.Is(err, flag.ErrHelp):
		fmt.Print(usage)
		return 0
	case err != nil:
		fmt.Fprintf(os.Stderr, "diq: %v\n%s", err, usage)
		return misused
	case args.version:
		fmt.Println(title())
		return 0
	case args.jupyter.install:
		return installKernel(words)
	}
	in := interp.New(stdlib.Library{}, os.Stdout, os.Stderr)
	in.Options.Seed = args.seed
	if args.threads > 0 {
		in.Options.Threads = int(min(args.threads, 1024))
		runtime.GOMAXPROCS(min(in.Options.Threads, runtime.GOMAXPROCS(0)))
	}
	if err := args.long.open(in); err != nil {
		fmt.Fprintf(os.Stderr, "diq: %v\n", err)
		return misused
	}
	err = args.run(in)
	done := err == nil || errors.Is(err, interp.ErrQuit)
	if kept := in.Options.Checkpoint; kept != nil {
		kept.Close(done)
	}
	switch {
	case done:
		return 0
	case errors.Is(err, repl.ErrInterrupted):
		return interrupted
	}
	return failed
}

// parseArguments takes flags both before and after the files.
func parseArguments(words []string) (args arguments, err error) {
	flags := flag.NewFlagSet("diq", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.Func("e", "", func(text string) error { args.texts = append(args.texts, text); return nil })
	flags.BoolVar(&args.stay, "i", false, "")
	flags.Var(&args.memory, "memory", "")
	flags.Func("timeout", "", func(text string) (err error) { args.timeout, err = parseTime(text); return err })
	flags.UintVar(&args.threads, "threads", 0, "")
	flags.Func("seed", "", args.setSeed)
	flags.BoolVar(&args.version, "version", false, "")
	args.long.declare(flags)
	args.jupyter.declare(flags)
	for err = flags.Parse(words); err == nil && flags.NArg() > 0; err = flags.Parse(flags.Args()[1:]) {
		args.files = append(args.files, flags.Arg(0))
	}
	if err == nil {
		err = cmp.Or(args.long.check(), args.jupyter.check(len(args.files)+len(args.texts) > 0 || args.stay))
	}
	return args, err
}

func parseTime(text string) (time.Duration, error) {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	d, err := time.ParseDuration(text)
	if err != nil || d < 0 {
		return 0, errors.New("expected a time such as 30s or 5m")
	}
	return d, nil
}

func (args *arguments) setSeed(text string) (err error) {
	if args.seed, err = strconv.ParseUint(text, 10, 64); err != nil {
		return errors.New("expected a whole number")
	}
	if args.seed == 0 { // to the engine, 0 asks for a random seed
		args.seed = 1 << 63
	}
	return nil
}

func title() string {
	if info, ok := debug.ReadBuildInfo(); version == "" && ok {
		return "diq " + info.Main.Version
	}
	return "diq " + version
}

// run runs the scripts, and then standard input if there are none or -i asks for it.
func (args *arguments) run(in *interp.Interpreter) error {
	if args.jupyter.connection != "" {
		return args.serveJupyter(in)
	}
	session := repl.New(in, int64(args.memory), args.timeout)
	if args.long.post != "" {
		return session.Run(args.long.work)
	}
	if len(args.files)+len(args.texts) > 0 {
		err := session.Run(func(ctx context.Context) error { return args.runScripts(ctx, in) })
		if !args.stay || errors.Is(err, interp.ErrQuit) || err != nil && !repl.Interactive() {
			return err
		}
	}
	if repl.Interactive() {
		return session.Prompt(title())
	}
	return session.Run(func(ctx context.Context) error {
		text, err := textfile.ReadOpen(ctx, os.Stdin)
		if err != nil {
			return err
		}
		return in.RunText(ctx, "<stdin>", text)
	})
}

func (args *arguments) runScripts(ctx context.Context, in *interp.Interpreter) error {
	for _, path := range args.files {
		if err := in.RunFile(ctx, path); err != nil {
			return err
		}
	}
	for _, text := range args.texts {
		if err := in.RunText(ctx, "<-e>", lang.Decode([]byte(text))); err != nil {
			return err
		}
	}
	return nil
}
