package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// An operation is named as in diq.
type operation string

const (
	startUp        operation = "start-up"
	basis          operation = "std"
	quotient       operation = "quotient"
	saturation     operation = "sat"
	doubleQuotient operation = "diq"
	decomposition  operation = "primdecGTZ"
)

// An ideal is a name and its generators.
type ideal struct {
	name string
	gens []string
}

// A problem is a row of a table: an operation on raw generators.
type problem struct {
	name     string
	char     int
	vars     []string
	params   []string // the field's parameters, or its generator
	minpoly  string   // the generator's minimal polynomial
	ordering string   // as in a ring line; empty for dp
	ideals   []ideal
	op       operation
	procs    string // that the operation calls, in the language that diq and Singular share
	// I and J are the arguments. They are made of the ideals with *, ^ and intersect,
	// which diq, Singular and Macaulay2 write alike.
	I, J          string
	probabilistic bool
}

// basisOf is the problem of finding the Groebner basis of gens over Q.
func basisOf(name string, vars, gens []string) problem {
	return problem{name: name, vars: vars, ideals: []ideal{{"F", gens}}, op: basis, I: "F"}
}

// apply returns another problem on p's ring and ideals, and on more ideals.
func (p problem) apply(name string, op operation, I, J string, more ...ideal) problem {
	p.name, p.op, p.I, p.J = name, op, I, J
	p.ideals = slices.Concat(p.ideals, more)
	return p
}

func (p problem) modulo(char int) problem {
	p.char, p.name = char, p.name+" mod p"
	return p
}

func (p problem) inLex() problem {
	p.ordering, p.name = "lp", p.name+" lex"
	return p
}

func (p problem) unproven() problem {
	p.probabilistic, p.name = true, p.name+" probabilistic"
	return p
}

func (p problem) decomposed() problem {
	p.op = decomposition
	return p
}

// local reports whether the ordering is one of ds, Ds, ls, ws and Ws, or has such a block.
func (p problem) local() bool { return strings.Contains(p.ordering, "s") }

// plainRing reports whether the ring is over a prime field, under dp or lp.
func (p problem) plainRing() bool {
	return len(p.params) == 0 && (p.ordering == "" || p.ordering == "lp")
}

// ring declares the ring in the language that diq and Singular share.
func (p problem) ring() string {
	field := fmt.Sprint(p.char)
	if len(p.params) > 0 {
		field = fmt.Sprintf("(%d,%s)", p.char, strings.Join(p.params, ","))
	}
	text := fmt.Sprintf("ring r = %s,(%s),%s;\n", field, strings.Join(p.vars, ","), cmp.Or(p.ordering, "dp"))
	if p.minpoly != "" {
		text += "minpoly = " + p.minpoly + ";\n"
	}
	return text
}

// arguments returns the names of the operation's arguments in the scripts.
func (p problem) arguments() string {
	if p.J == "" {
		return "I"
	}
	return "I,J"
}

// generators returns the generators of I, if I is one of the ideals as it stands.
func (p problem) generators() []string {
	for _, named := range p.ideals {
		if named.name == p.I {
			return named.gens
		}
	}
	return nil
}

// definitions writes a line for each ideal and argument, given a format for the name
// and the generators.
func (p problem) definitions(format string) string {
	all := append(slices.Clone(p.ideals), ideal{"I", []string{p.I}})
	if p.J != "" {
		all = append(all, ideal{"J", []string{p.J}})
	}
	var text strings.Builder
	for _, named := range all {
		fmt.Fprintf(&text, format+"\n", named.name, strings.Join(named.gens, ", "))
	}
	return text.String()
}
