package main

import (
	"fmt"
	"slices"
	"strings"
)

// A tally has the counts of each kind of case, by its name.
type tally map[string]counts

const everything = "all"

type counts struct {
	cases, lagging int
	verdicts       [verdicts]int
}

func (t tally) add(f finding) {
	for _, name := range append(f.kinds().names(), everything) {
		c := t[name]
		c.cases++
		c.verdicts[f.verdict]++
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

func (t tally) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "%-12s %7s %7s %7s %7s %7s\n", "kind", "cases", "no peer", "skipped", "lagging", "failed")
	for _, name := range slices.Concat([]string{"plain"}, kindNames, []string{"combined"}) {
		if c, ok := t[name]; ok {
			fmt.Fprintf(&text, "%-12s %7d %7d %7d %7d %7d\n", name, c.cases, c.verdicts[identitiesOnly], c.verdicts[tooHard], c.lagging, c.failed())
		}
	}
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
