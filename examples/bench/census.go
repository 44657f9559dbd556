package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// A census counts the problems that each system finishes within the cap. Each run has one core, and all cores are used.
type census struct{ sheet }

func (b *bench) census(ctx context.Context, out io.Writer, rows []problem, keep string) error {
	kept, err := readLedger(keep)
	if err != nil {
		return err
	}
	t := table{rows: rows, subject: diqSystem("diq", plainCalls, "--threads", "1"), others: []system{singularGTZ, macaulay2}}
	c := census{sheet{table: t, systems: b.systemsOf(t), results: make([][]result, len(rows))}}
	var all sync.WaitGroup
	var printing sync.Mutex
	failures, cores := make([]error, len(rows)), make(chan struct{}, runtime.NumCPU())
	for i, p := range rows {
		cores <- struct{}{}
		all.Go(func() {
			defer func() { <-cores }()
			c.results[i], failures[i] = b.count(ctx, p, c.systems, kept)
			printing.Lock()
			defer printing.Unlock()
			for j, r := range c.results[i] {
				_, _ = fmt.Fprintf(b.progress, "%s: %s: %s\n", p.name, c.systems[j].name, r.seconds())
			}
		})
	}
	all.Wait()
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if err := errors.Join(failures...); err != nil {
		return err
	}
	_, err = io.WriteString(out, b.heading()+c.markdown())
	return errors.Join(append(c.faults(b.progress), err)...)
}

// count runs each system once on a problem, unless the ledger has its result.
func (b *bench) count(ctx context.Context, p problem, systems []system, kept *ledger) ([]result, error) {
	var results []result
	for _, s := range systems {
		job, _ := s.job(request{p, b.binary, true})
		r, known := kept.find(job, b.limit)
		if !known {
			if r = runOnce(ctx, s, job, p, b.limit); ctx.Err() != nil {
				return nil, ctx.Err()
			}
			if s.peer != "" && r.err == nil {
				if err := kept.add(job, b.limit, r); err != nil {
					return nil, err
				}
			}
		}
		results = append(results, r)
	}
	return results, nil
}

func (r result) finished() bool { return r.timed() && !r.stopped }

func (c census) markdown() string {
	lines := [][]string{{"system", "finished", "failed", "finished, and no other did", "finished, and diq did not", "same primes as diq", "other primes"}}
	for j, s := range c.systems {
		cells := []string{s.name}
		for k, counts := range []func(row []result) bool{
			func(row []result) bool { return row[j].finished() },
			func(row []result) bool { return row[j].err != nil },
			func(row []result) bool {
				return row[j].finished() && !slices.ContainsFunc(slices.Concat(row[:j], row[j+1:]), result.finished)
			},
			func(row []result) bool { return row[j].finished() && !row[0].finished() },
			func(row []result) bool { return bothAnswered(row[0], row[j]) && row[0].answer.agrees(row[j].answer) },
			func(row []result) bool { return bothAnswered(row[0], row[j]) && !row[0].answer.agrees(row[j].answer) },
		} {
			const againstDiq = 3 // the first such column
			if j == 0 && k >= againstDiq {
				cells = append(cells, absent)
			} else {
				cells = append(cells, strconv.Itoa(len(c.names(counts))))
			}
		}
		lines = append(lines, cells)
	}
	text := fmt.Sprintf("\n### Census of %d systems, on one core each\n\n%s", len(c.rows), grid(lines))
	if lost := c.names(func(row []result) bool { return !row[0].finished() && slices.ContainsFunc(row, result.finished) }); lost != nil {
		text += "\nOnly a peer finished: " + strings.Join(lost, ", ") + ".\n"
	}
	return text
}

// names returns those of the rows that count.
func (c census) names(counts func(row []result) bool) (names []string) {
	for i, row := range c.results {
		if counts(row) {
			names = append(names, c.rows[i].name)
		}
	}
	return names
}
