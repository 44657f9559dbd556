package main

import (
	"fmt"
	"slices"
	"strings"
)

// A tally has the counts of each kind of case and of each operation, by name.
type tally map[string]counts

const everything = "all"

type counts struct {
	cases, trivial, lagging int
	verdicts                [verdicts]int
}

func (t tally) add(f finding) {
	for _, name := range append(f.kinds().names(), f.op.heading(), everything) {
		c := t[name]
		c.cases++
		c.verdicts[f.verdict]++
		if f.trivial() {
			c.trivial++
		}
		if f.lags() {
			c.lagging++
		}
		t[name] = c
	}
}

func (c counts) failed() (n int) {
	for _, count := range c.verdicts[slow:] {
		n += count
	}
	return n
}

// heading keeps an operation's name apart from those of the kinds.
func (op *operation) heading() string { return op.name + "()" }

// table returns the counts under these names.
func (t tally) table(title string, names []string) string {
	const row = "%-18s %7v %7v %7v %7v %7v %7v\n"
	var text strings.Builder
	fmt.Fprintf(&text, row, title, "cases", "trivial", "no peer", "skipped", "lagging", "failed")
	for _, name := range names {
		if c, ok := t[name]; ok {
			fmt.Fprintf(&text, row, name, c.cases, c.trivial, c.verdicts[identitiesOnly], c.verdicts[tooHard], c.lagging, c.failed())
		}
	}
	return text.String()
}

func (t tally) String() string {
	var text strings.Builder
	var headings []string
	for _, op := range operations {
		headings = append(headings, op.heading())
	}
	text.WriteString(t.table("operation", headings))
	text.WriteString(t.table("kind", slices.Concat([]string{"plain"}, kindNames, []string{"combined", everything})))
	all := t[everything]
	for v, n := range all.verdicts {
		if n > 0 {
			fmt.Fprintf(&text, "%7d  %v\n", n, verdict(v))
		}
	}
	skipped := all.verdicts[tooHard]
	fmt.Fprintf(&text, "%d passed, %d failed, %d skipped\n", all.cases-all.failed()-skipped, all.failed(), skipped)
	return text.String()
}
