package main

import (
	"fmt"
	"slices"
	"strings"
)

// A ring is a field, some variables in an ordering, and relations among them.
type ring struct {
	field
	vars      int
	spare     [2]int // unused variables after the first one and after the last, which move the others about in packed words
	ordering  ordering
	relations piece
	position  string // where the unit vectors are compared: "c,%s", "%s,C" and so on
}

// A field is a prime field, or one with a parameter a, and perhaps b.
type field struct {
	char    int
	kind    kind   // 0 for a prime field
	size    int    // of a Galois field
	minpoly string // of an extension
	second  bool   // there is a second free parameter
}

var (
	primeFields  = []field{{}, {}, {}, {}, {char: 2}, {char: 3}, {char: 32003}, {char: 1<<31 - 1}}
	galoisFields = []field{finite(2, 4), finite(2, 8), finite(3, 9), finite(7, 343), finite(2, 256), finite(3, 243)}
	freeFields   = []field{
		{kind: parameter}, {kind: parameter}, {char: 3, kind: parameter}, {char: 32003, kind: parameter},
		{kind: parameter, second: true}, {char: 7, kind: parameter, second: true},
	}
	extensions = []field{
		adjoin(0, "a^2+1"), adjoin(0, "a^2-2"), adjoin(0, "3*a^2+a-1"), adjoin(0, "a^3-2"), adjoin(0, "a^4+1"),
		adjoin(2, "a^2+a+1"), adjoin(5, "a^3+a+1"), adjoin(32003, "a^2+1"), adjoin(32003, "a^5+a+9"),
	}
)

func finite(char, size int) field { return field{char: char, kind: galois, size: size} }

func adjoin(char int, minpoly string) field {
	return field{char: char, kind: algebraic, minpoly: minpoly}
}

const maxVars = 5

var variableNames = [maxVars]string{"x", "y", "z", "u", "v"}

func (r ring) variables() string {
	names := slices.Clone(variableNames[:r.vars])
	if r.spare[0] > 0 {
		names = append(slices.Insert(names, 1, fmt.Sprintf("p(1..%d)", r.spare[0])), fmt.Sprintf("q(1..%d)", r.spare[1]))
	}
	return strings.Join(names, ",")
}

func (f field) String() string {
	if f.kind == 0 {
		return fmt.Sprint(f.char)
	}
	if f.second {
		return fmt.Sprintf("(%d,a,b)", f.char)
	}
	return fmt.Sprintf("(%d,a)", max(f.char, f.size))
}

// declare writes the ring without its relations, for diq or Singular.
func (r ring) declare(name string) string {
	order := r.ordering.text
	if r.position != "" {
		if strings.HasPrefix(order, "(") {
			order = order[1 : len(order)-1]
		}
		order = "(" + fmt.Sprintf(r.position, order) + ")"
	}
	text := fmt.Sprintf("ring %s = %v,(%s),%s;", name, r.field, r.variables(), order)
	if r.minpoly != "" {
		text += " minpoly = " + r.minpoly + ";"
	}
	return text + "\n"
}

func (r ring) kinds() kind {
	kinds := r.kind
	if len(r.relations) > 0 {
		kinds |= quotientRing
	}
	if r.spare[0] > 0 {
		kinds |= manyVariables
	}
	switch below := r.ordering.belowOne(r.vars); {
	case below == r.vars:
		kinds |= local
	case below > 0:
		kinds |= mixed
	}
	return kinds
}

// An ordering is Singular's notation and, for Macaulay2, the rows of its matrix.
type ordering struct {
	text string
	rows [][]int
}

// block is the ordering of the given name on the variables from `from` up to `to`, of n.
// The weights are used by wp, Wp, ws and Ws.
func block(name string, from, to, n int, weights []int) ordering {
	o := ordering{text: name}
	if to-from < n {
		o.text = fmt.Sprintf("%s(%d)", name, to-from)
	}
	if name[0] == 'w' || name[0] == 'W' {
		o.text = name + "(" + list(weights[from:to]) + ")"
	} else {
		weights = slices.Repeat([]int{1}, n)
	}
	sign := 1
	if name[1] == 's' {
		sign = -1
	}
	if name[0] != 'l' {
		o.rows = append(o.rows, make([]int, n))
		for v := from; v < to; v++ {
			o.rows[0][v] = sign * weights[v]
		}
		sign = 1
	}
	for v := from; v < to; v++ {
		if name[0] == 'd' || name[0] == 'w' {
			o.rows = append(o.rows, unitRow(n, from+to-1-v, -1))
		} else {
			o.rows = append(o.rows, unitRow(n, v, sign))
		}
	}
	return o
}

func whole(name string, n int) ordering { return block(name, 0, n, n, nil) }

// then breaks o's ties by next.
func (o ordering) then(next ordering) ordering {
	return ordering{"(" + o.text + "," + next.text + ")", slices.Concat(o.rows, next.rows)}
}

// belowOne counts the variables that are less than 1.
func (o ordering) belowOne(n int) (count int) {
	for v := range n {
		if first := slices.IndexFunc(o.rows, func(row []int) bool { return row[v] != 0 }); o.rows[first][v] < 0 {
			count++
		}
	}
	return count
}

func unitRow(n, at, sign int) []int {
	row := make([]int, n)
	row[at] = sign
	return row
}

func list(numbers []int) string {
	return join(numbers, ",", func(n int) string { return fmt.Sprint(n) })
}
