package main

import (
	"fmt"
	"math/big"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"diq/internal/dev/harness"
)

const realSolutions operation = "realSolve"

const (
	markPoint     = "@point "
	solvingDigits = 38 // the 128 bits that msolve gives by default
)

func solvingTable() table {
	rows := []problem{katsura(9), katsura(10), katsura(11), eco(10), eco(11), noon(6), reimer(6), cyclic(7)}
	for i := range rows {
		rows[i].op, rows[i].name = realSolutions, rows[i].name+" solved"
	}
	subject := system{name: "diq", job: func(r request) (harness.Job, bool) {
		script := r.ring() + r.definitions("ideal %s = %s;") + fmt.Sprintf("def S = realSolve(I, %d, \"nodisplay\");\n%q;\n", solvingDigits, markStop)
		if r.print {
			script += fmt.Sprintf("setring S;\nfor (int k = 1; k <= size(SOL); k++) { %q + string(SOL[k]); }\n%q;\n", markPoint, markIdeal)
		}
		return harness.Diq(r.diq, script+fmt.Sprintf("%q;\n", markEnd)), true
	}}
	peer := system{name: "msolve", peer: "msolve", job: func(r request) (harness.Job, bool) {
		job, _ := msolveJob(r)
		job.Args = []string{"msolve", "-f", job.File, "-t", strconv.Itoa(runtime.NumCPU())}
		return job, true
	}}
	return table{name: "solving", title: "Real solutions, certified", rows: rows, subject: subject, others: []system{peer}}
}

// An enclosure holds a coordinate of a solution.
type enclosure struct{ from, to *big.Rat }

func (a enclosure) meets(b enclosure) bool { return a.from.Cmp(b.to) <= 0 && b.from.Cmp(a.to) <= 0 }

// addPoint takes in decimals with commas between, each right to its last digit.
func (a *answer) addPoint(text []byte) error {
	var point []enclosure
	for word := range strings.SplitSeq(string(text), ",") {
		c, ok := new(big.Rat).SetString(word)
		if !ok {
			return unreadable(text)
		}
		radius, _ := new(big.Rat).SetString(fmt.Sprint("5e-", solvingDigits))
		radius.Abs(radius.Mul(radius, c))
		point = append(point, enclosure{new(big.Rat).Sub(c, radius), c.Add(c, radius)})
	}
	a.solutions, a.bytes = append(a.solutions, point), a.bytes+len(text)
	return nil
}

var interval = regexp.MustCompile(`\[(-?\d+)(?: / 2\^(\d+))?, (-?\d+)(?: / 2\^(\d+))?\]`)

// addBoxes takes in msolve's list of boxes.
func (a *answer) addBoxes(text []byte) {
	end := func(above, twos string) *big.Rat {
		num, _ := new(big.Int).SetString(above, 10)
		exp, _ := strconv.ParseUint(twos, 10, 31)
		return new(big.Rat).SetFrac(num, new(big.Int).Lsh(big.NewInt(1), uint(exp)))
	}
	var sides []enclosure
	for _, match := range interval.FindAllStringSubmatch(string(text), -1) {
		sides = append(sides, enclosure{end(match[1], match[2]), end(match[3], match[4])})
	}
	a.solutions = slices.AppendSeq(a.solutions, slices.Chunk(sides, len(a.points)))
}

// sameSolutions pairs off the points whose enclosures meet.
func sameSolutions(a, b [][]enclosure) bool {
	b = slices.Clone(b)
	for _, p := range a {
		at := slices.IndexFunc(b, func(q []enclosure) bool { return slices.EqualFunc(p, q, enclosure.meets) })
		if at < 0 {
			return false
		}
		b = slices.Delete(b, at, at+1)
	}
	return len(b) == 0
}
