// Difftest draws seeded random rings, ideals and modules, and holds diq's operations against Singular and
// against their algebraic identities. Where the two differ, or Singular has no answer,
// Macaulay2 decides. Each failure is shrunk to a small script.
//
//	go run ./internal/dev/difftest -n 1000 -seed 7
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"time"

	"diq/internal/dev/harness"
)

// batchSize cases share a process, which makes the start-up negligible.
const batchSize = 200

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, os.Args[1:], os.Stdout)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "difftest:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string, out io.Writer) (err error) {
	t := &tester{out: out}
	flags := flag.NewFlagSet("difftest", flag.ExitOnError)
	seed := flags.Uint64("seed", 1, "the series of cases")
	first := flags.Int("from", 0, "the `number` of the first case")
	count := flags.Int("n", 1000, "the number of cases")
	only := flags.String("ops", "", "draw only the operations that match this `regexp`")
	wanted := flags.String("kind", "", "pass over the cases that are not of this `kind`")
	larger := flags.Bool("larger", false, "draw larger cases, of which more lag and more have no peer")
	binary := flags.String("diq", "", "the diq `binary` (default: built from this tree)")
	show := flags.Bool("show", false, "print the cases' scripts and run nothing")
	flags.BoolVar(&t.verbose, "v", false, "print each case that lags, or in which Singular does not agree")
	flags.IntVar(&t.threads, "threads", 2, "diq's threads")
	flags.IntVar(&t.shrinks, "shrink", 3, "shrink and print this many failures of each operation")
	flags.DurationVar(&t.limit, "limit", 5*time.Second, "diq's processor time for a case; a peer gets a fifth")
	if err := flags.Parse(args); err != nil {
		return err
	}
	ops, err := chooseOperations(*only)
	if err != nil {
		return err
	}
	var cases []testCase
	for number := *first; len(cases) < *count; number++ {
		if c := draw(*seed, number, ops, *larger); *wanted == "" || slices.Contains(c.kinds().names(), *wanted) {
			cases = append(cases, c)
		} else if number > *first+1000*(len(cases)+1) {
			return fmt.Errorf("no case is of the kind %q; the kinds are plain, %s, combined", *wanted, strings.Join(kindNames, ", "))
		}
	}
	if *show {
		for _, c := range cases {
			t.printf("// case %d\n%s\n", c.number, c.standalone())
		}
		return nil
	}
	if !harness.Singular("").Installed() {
		return errors.New("it needs Singular on the PATH")
	}
	dir, err := os.MkdirTemp("", "diq-difftest-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	if t.binary, err = harness.Binary(ctx, *binary, dir); err != nil {
		return err
	}
	t.seed = *seed
	return t.test(ctx, cases)
}

func chooseOperations(pattern string) ([]*operation, error) {
	wanted, err := regexp.Compile(pattern)
	if err != nil {
		return nil, err
	}
	var chosen []*operation
	var names []string
	for _, op := range operations {
		if names = append(names, op.name); wanted.MatchString(op.name) {
			chosen = append(chosen, slices.Repeat([]*operation{op}, max(op.weight, 1))...)
		}
	}
	if len(chosen) == 0 {
		return nil, fmt.Errorf("%q matches none of %s", pattern, strings.Join(names, ", "))
	}
	return chosen, nil
}

// test judges the cases, shows the failures and ends with the counts.
func (t *tester) test(ctx context.Context, cases []testCase) error {
	counts := tally{}
	shown := map[*operation]int{}
	for batch := range slices.Chunk(cases, batchSize) {
		findings := t.judge(ctx, batch)
		if ctx.Err() != nil {
			break
		}
		for _, f := range findings {
			counts.add(f)
			if f.verdict >= singularWrong {
				t.printf("%s: %v\n", f.title(), f.verdict)
			} else if f.lags() {
				t.printf("%s: %v, and Singular %v\n", f.title(), f.diq.time, f.singular.time)
			}
			if t.verbose && (f.verdict != agrees || f.lags()) {
				t.printf("// %s\n%v\n", f.title(), f)
			}
			if f.verdict.failed() && shown[f.op] < t.shrinks {
				shown[f.op]++
				t.printf("%v\n", t.shrink(ctx, f))
			}
		}
	}
	t.printf("%v", counts)
	switch all := counts[everything]; {
	case all.failed() > 0:
		return fmt.Errorf("to repeat one case, keep the flags and add -from NUMBER -n 1 (the seed is %d)", t.seed)
	case all.verdicts[identitiesOnly]+all.verdicts[tooHard] > max(len(cases)/4, 10):
		return errors.New("the peers answered too few cases for the run to count")
	}
	return ctx.Err()
}

func (t *tester) printf(format string, args ...any) { _, _ = fmt.Fprintf(t.out, format, args...) }
