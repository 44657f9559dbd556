// Package stdlib holds diq's builtins, a file for each topic, and the library
// procedures that are written in diq. Each is declared once, with its
// signatures, help and example.
package stdlib

import (
	"cmp"
	"maps"
	"slices"

	"diq/internal/bridge"
	"diq/interp"
)

// Short names for the declarations.
type (
	builtin = interp.Builtin
	forms   = []interp.Form
	call    = interp.Call
	value   = interp.Value
)

// byType does what each type of interp defines for itself.
var byType = bridge.Offered[*interp.Interpreter, value]()

var degreeWeights, grading = byType.DegreeWeights, byType.Grading

// on returns a form.
func on(signature string, run func(*call) (value, error)) interp.Form {
	return interp.Form{Signature: signature, Run: run}
}

// onEach returns forms that share a function.
func onEach(run func(*call) (value, error), signatures ...string) (all forms) {
	for _, signature := range signatures {
		all = append(all, on(signature, run))
	}
	return all
}

// declared holds the builtins that are written in Go, by each of their names.
var declared = make(map[string]*builtin, 256)

// declare adds builtins to a section of the manual. Each file's init calls it.
func declare(topic string, builtins ...*builtin) {
	for _, b := range builtins {
		b.Topic = topic
		for _, name := range append([]string{b.Name}, b.Aliases...) {
			if declared[name] != nil {
				panic("stdlib: " + name + " is declared twice")
			}
			declared[name] = b
		}
	}
}

// Library is the [interp.Library] of all the builtins.
type Library struct{}

// Lookup returns the builtin of that name, or nil.
func (Library) Lookup(name string) *interp.Builtin {
	if b := declared[name]; b != nil {
		return b
	}
	return libraryProc(name)
}

// Names returns the names of the builtins, aliases included, in order.
func (Library) Names() []string {
	names := slices.AppendSeq(slices.Collect(maps.Keys(declared)), maps.Keys(libraryIndex()))
	slices.Sort(names)
	return slices.DeleteFunc(names, isPrivate)
}

// Builtins returns each builtin once, by topic and then by name.
func Builtins() (all []*interp.Builtin) {
	for _, name := range (Library{}).Names() {
		if b := (Library{}).Lookup(name); b.Name == name {
			all = append(all, b)
		}
	}
	slices.SortStableFunc(all, func(a, b *builtin) int { return cmp.Compare(a.Topic, b.Topic) })
	return all
}

// must ends the builtin with err, if there is one.
func must[T any](v T, err error) T { return interp.Must(v, err) }
