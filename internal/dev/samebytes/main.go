// Samebytes runs each case of some conformance suites under several seeds, thread counts
// and kernels, and checks that diq's output and status are the same to the byte.
//
//	go run ./internal/dev/samebytes ../shared/conformance/fields.jsonl
package main

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	"diq/internal/dev/harness"
)

// An empty kernel is the best one that the processor has.
var settings = []struct{ seed, threads, kernel string }{
	{"1", "2", ""}, {"2", "1", ""}, {"3", "2", "portable"}, {"4", "1", "avx2"},
}

func main() {
	binary := flag.String("diq", "", "the diq `binary` (default: built from this tree)")
	limit := flag.Duration("timeout", 10*time.Minute, "the time for one run")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, *binary, *limit, flag.Args())
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "samebytes:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, binary string, limit time.Duration, suites []string) (err error) {
	if len(suites) == 0 {
		return errors.New("no cases: name some .jsonl files")
	}
	dir, err := os.MkdirTemp("", "diq-samebytes-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	if binary, err = harness.Binary(ctx, binary, dir); err != nil {
		return err
	}
	for _, suite := range suites {
		if err = errors.Join(err, runSuite(ctx, binary, limit, suite)); ctx.Err() != nil {
			return ctx.Err()
		}
	}
	return err
}

func runSuite(ctx context.Context, binary string, limit time.Duration, suite string) error {
	cases, err := load(suite)
	if err != nil {
		return err
	}
	failed := 0
	for _, c := range cases {
		if err := compare(ctx, binary, string(c.Script), limit); ctx.Err() != nil {
			return ctx.Err()
		} else if err != nil {
			failed++
			fmt.Printf("FAIL %s: %v\n", c.Name, err)
		}
	}
	fmt.Printf("%s: %d passed, %d failed\n", filepath.Base(suite), len(cases)-failed, failed)
	if failed > 0 {
		return fmt.Errorf("not every case of %s gives the same bytes", suite)
	}
	return nil
}

// compare runs a script under each setting.
func compare(ctx context.Context, binary, script string, limit time.Duration) error {
	var first string
	for i, s := range settings {
		job := harness.Diq(binary, script, "--seed", s.seed, "--threads", s.threads)
		job.Env = []string{"DIQ_KERNEL=" + s.kernel}
		digest, err := digestOf(ctx, job, limit)
		switch {
		case err != nil:
			return fmt.Errorf("with %+v: %w", s, err)
		case i == 0:
			first = digest
		case digest != first:
			return fmt.Errorf("%+v gives other bytes than %+v", s, settings[0])
		}
	}
	return nil
}

// digestOf sums up a job's output and exit status. Status 1 is a script's own error.
func digestOf(ctx context.Context, job harness.Job, limit time.Duration) (string, error) {
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	hash := sha256.New()
	state, err := job.Run(ctx, func(line []byte, _ int) { _, _ = fmt.Fprintf(hash, "%s\n", line) })
	if err != nil && state.ExitCode() != 1 {
		return "", errors.Join(ctx.Err(), err)
	}
	return fmt.Sprintf("%x %d", hash.Sum(nil), state.ExitCode()), nil
}

type testCase struct {
	Name   string
	Script script
}

// A script is stored as a string or, if it is huge, as pieces with their repeat counts.
type script string

func (s *script) UnmarshalJSON(data []byte) error {
	if data[0] != '[' {
		return json.Unmarshal(data, (*string)(s))
	}
	var pieces [][2]json.RawMessage
	if err := json.Unmarshal(data, &pieces); err != nil {
		return err
	}
	for _, piece := range pieces {
		var text string
		var count int
		if err := errors.Join(json.Unmarshal(piece[0], &text), json.Unmarshal(piece[1], &count)); err != nil {
			return err
		}
		*s += script(strings.Repeat(text, max(count, 0)))
	}
	return nil
}

func load(suite string) (cases []testCase, err error) {
	data, err := os.ReadFile(suite)
	for line := range strings.Lines(string(data)) {
		var c testCase
		if err := json.Unmarshal([]byte(line), &c); err != nil {
			return nil, fmt.Errorf("%s: %w", suite, err)
		}
		cases = append(cases, c)
	}
	if err == nil && cases == nil {
		err = fmt.Errorf("%s has no cases", suite)
	}
	return cases, err
}
