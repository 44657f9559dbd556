// Command diq computes with polynomial ideals, in a language close to Singular's.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"diq/interp"
	"diq/lang"
	"diq/stdlib"
)

const usage = `usage: diq [flags] [FILE...]

Runs the files and then each -e TEXT in one session, or else standard input.

`

func main() { os.Exit(run(os.Args[1:])) }

func run(args []string) int {
	in := interp.New(stdlib.Library{}, os.Stdout, os.Stderr)
	var texts []string
	flags := flag.NewFlagSet("diq", flag.ContinueOnError)
	flags.Func("e", "run `TEXT`", func(text string) error { texts = append(texts, text); return nil })
	flags.Uint64Var(&in.Options.Seed, "seed", 0, "fix the random primes and numbers")
	flags.IntVar(&in.Options.Threads, "threads", 0, "use at most this many cores")
	flags.Usage = func() {
		fmt.Fprint(os.Stderr, usage)
		flags.PrintDefaults()
	}
	if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
		return 0
	} else if err != nil {
		return 2
	}
	err := runAll(context.Background(), in, flags.Args(), texts)
	if err == nil || errors.Is(err, interp.ErrQuit) {
		return 0
	}
	if e, ok := errors.AsType[*lang.Error](err); ok {
		fmt.Fprint(os.Stderr, e.Report())
	} else {
		fmt.Fprintln(os.Stderr, "diq:", err)
	}
	return 1
}

func runAll(ctx context.Context, in *interp.Interpreter, files, texts []string) error {
	for _, path := range files {
		if err := in.RunFile(ctx, path); err != nil {
			return err
		}
	}
	for _, text := range texts {
		if err := in.RunText(ctx, "<-e>", lang.Decode([]byte(text))); err != nil {
			return err
		}
	}
	if len(files)+len(texts) > 0 {
		return nil
	}
	data, err := io.ReadAll(os.Stdin)
	if err != nil {
		return err
	}
	return in.RunText(ctx, "<stdin>", lang.Decode(data))
}
