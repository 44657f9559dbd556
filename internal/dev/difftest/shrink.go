package main

import (
	"context"
	"slices"
	"strings"
)

// shrinkStep smaller cases are tried together: more waste time when the first fails
// already, and fewer on starting the peers.
const shrinkStep = 8

// shrink returns a smaller case with the same verdict. A slow case stays as it is,
// since each try would take the whole limit.
func (t *tester) shrink(ctx context.Context, f finding) finding {
	if f.verdict == slow {
		return f
	}
	return shrinkWith(f, func(cases []testCase) []finding { return t.judge(ctx, cases) })
}

// shrinkWith takes steps until no single one keeps the verdict.
func shrinkWith(f finding, judge func([]testCase) []finding) finding {
	for cases := range slices.Chunk(f.smaller(), shrinkStep) {
		for _, next := range judge(cases) {
			if next.verdict == f.verdict {
				return shrinkWith(next, judge)
			}
		}
	}
	return f
}

// smaller returns the cases that are one step simpler than c, the larger steps first.
func (c testCase) smaller() []testCase {
	var cases []testCase
	add := func(change func(*testCase)) {
		next := c
		change(&next)
		cases = append(cases, next)
	}
	if c.route != plain {
		add(func(c *testCase) { c.route = plain })
	}
	if c.kind != 0 && !strings.ContainsAny(c.polynomials(), "ab") {
		add(func(c *testCase) { c.field = field{char: c.char} })
	}
	if c.spare != [2]int{} {
		add(func(c *testCase) { c.spare = [2]int{} })
	}
	if c.position != "" {
		add(func(c *testCase) { c.position = "" })
	}
	simplest := []string{"dp", "lp"}
	if c.kinds()&notGlobal != 0 {
		simplest = []string{"ds"}
	}
	for _, name := range simplest {
		if c.ordering.text == "dp" || c.ordering.text == name {
			break
		}
		add(func(c *testCase) { c.ordering = whole(name, c.vars) })
	}
	if len(c.relations) > 0 {
		add(func(c *testCase) { c.relations = nil })
	}
	if c.op.graded { // a smaller polynomial would have another degree
		return cases
	}
	for _, pieces := range smallerLists(c.I.pieces, piece.smaller) {
		add(func(c *testCase) { c.I.pieces = pieces })
	}
	for _, pieces := range smallerLists(c.J.pieces, piece.smaller) {
		add(func(c *testCase) { c.J.pieces = pieces })
	}
	unused := !strings.Contains(c.polynomials(), variableNames[c.vars-1])
	if c.vars > 1 && unused && len(c.ordering.text) == 2 {
		add(func(c *testCase) { c.vars, c.ordering = c.vars-1, whole(c.ordering.text, c.vars-1) })
	}
	return cases
}

func (c testCase) polynomials() string {
	return c.I.text("") + c.J.text("") + single(c.relations).text("")
}

// smallerLists drops an item, unless it is the only one, or makes one smaller.
func smallerLists[L ~[]T, T any](items L, smaller func(T) []T) []L {
	var lists []L
	for i := range items {
		if len(items) > 1 {
			lists = append(lists, slices.Concat(items[:i], items[i+1:]))
		}
	}
	for i, item := range items {
		for _, replacement := range smaller(item) {
			lists = append(lists, slices.Concat(items[:i], L{replacement}, items[i+1:]))
		}
	}
	return lists
}

func (p piece) smaller() []piece     { return smallerLists(p, product.smaller) }
func (p product) smaller() []product { return smallerLists(p, sum.smaller) }
func (s sum) smaller() []sum         { return smallerLists(s, term.smaller) }

func (t term) smaller() []term {
	var terms []term
	if t.coefficient != "1" && t.coefficient != "0" {
		terms = append(terms, term{"1", t.exponents})
	}
	for v, e := range t.exponents {
		if e > 0 {
			next := t
			next.exponents[v]--
			terms = append(terms, next)
		}
	}
	return terms
}
