package main

import "math/bits"

// A kind is a set of the things that a case has beyond ideals in a polynomial ring over a prime field.
type kind uint

const (
	algebraic kind = 1 << iota
	galois
	parameter
	quotientRing
	local
	mixed
	modules
	resolutions
	solving
	manyVariables

	wideFields = algebraic | galois | parameter
	notGlobal  = local | mixed
)

var kindNames = []string{"minpoly", "galois", "parameter", "qring", "local", "mixed", "modules", "resolutions", "solve", "wide"}

// names returns those of the set's members, and "plain" or "combined" for none or several.
func (k kind) names() (names []string) {
	for i, name := range kindNames {
		if k&(1<<i) != 0 {
			names = append(names, name)
		}
	}
	if k == 0 {
		return []string{"plain"}
	}
	if bits.OnesCount(uint(k)) > 1 {
		return append(names, "combined")
	}
	return names
}
