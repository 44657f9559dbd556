// Bench times diq and the installed peers on the same inputs, checks that their answers
// agree, and prints Markdown tables. docs/development.md says what is timed and how.
//
//	go run ./examples/bench -tables paper -rows table3 -prune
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

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string, out, progress io.Writer) (err error) {
	b := &bench{progress: progress, known: map[string]result{}}
	flags := flag.NewFlagSet("bench", flag.ExitOnError)
	tableList := flags.String("tables", "all", "the tables, with commas between: "+strings.Join(tableNames(), ", "))
	rowPattern := flags.String("rows", "", "only the rows whose names match this `regexp`")
	peerList := flags.String("peers", "all", "the peers, or none: "+strings.Join(peerNames, ", "))
	binary := flags.String("diq", "", "the diq `binary` (default: built from this tree)")
	list := flags.Bool("list", false, "list the chosen rows and run nothing")
	checkout := flags.String("census", "", "in place of the tables, count the systems that are decomposed in this `checkout` of symbolicdata/data")
	keep := flags.String("keep", "", "keep the peers' results of a census in this `file`, and reuse those that it has")
	flags.DurationVar(&b.limit, "cap", time.Minute, "stop a run after this long, and count it as this long")
	flags.DurationVar(&b.repeat, "repeat", 2*time.Second, "repeat a run until it has used this long, and take the best")
	flags.BoolVar(&b.prune, "prune", false, "stop a peer once it is slower than the row's best peer so far")
	if err := flags.Parse(args); err != nil {
		return err
	}
	if flags.NArg() > 0 {
		return fmt.Errorf("unexpected argument %q: choose tables with -tables", flags.Arg(0))
	}
	wanted, err := regexp.Compile(*rowPattern)
	if err != nil {
		return err
	}
	chosen := []table{{name: "census"}}
	if *checkout == "" {
		chosen, err = chooseTables(*tableList, wanted)
	} else {
		chosen[0].rows, err = collection(*checkout, wanted)
	}
	if err != nil {
		return err
	}
	if *list {
		_, err := io.WriteString(out, listing(chosen))
		return err
	}
	if b.peers, err = choose(*peerList, peerNames); err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "diq-bench-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	if b.binary, err = harness.Binary(ctx, *binary, dir); err != nil {
		return err
	}
	if *checkout != "" {
		return b.census(ctx, out, chosen[0].rows, *keep)
	}
	return b.report(ctx, out, chosen)
}

// choose reads a list of names with commas between, or the word all or none.
func choose(list string, known []string) ([]string, error) {
	switch list {
	case "all":
		return known, nil
	case "none":
		return nil, nil
	}
	names := strings.Split(list, ",")
	for _, name := range names {
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("%q is not one of %s", name, strings.Join(known, ", "))
		}
	}
	return names, nil
}

// chooseTables returns the named tables, cut down to the rows that match.
func chooseTables(list string, wanted *regexp.Regexp) ([]table, error) {
	names, err := choose(list, tableNames())
	if err != nil {
		return nil, err
	}
	var chosen []table
	for _, t := range tables() {
		t.rows = slices.DeleteFunc(t.rows, func(p problem) bool { return !wanted.MatchString(p.name) })
		if len(t.rows) > 0 && slices.Contains(names, t.name) {
			chosen = append(chosen, t)
		}
	}
	if len(chosen) == 0 {
		return nil, errors.New("no row is chosen: -list shows the names")
	}
	return chosen, nil
}

func listing(tables []table) string {
	var text strings.Builder
	for _, t := range tables {
		for _, p := range t.rows {
			fmt.Fprintf(&text, "%-14s %s\n", t.name, p.name)
		}
	}
	return text.String()
}
