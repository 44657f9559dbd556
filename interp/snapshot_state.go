package interp

import (
	"context"
	"maps"

	"diq/internal/bridge"
	"diq/lang"
)

// lastName holds _ in a state, inside a list, which takes a ring without naming it.
const lastName = "@_"

// state returns all that a later statement can depend on. Unlike a saved session, it is for this very program.
func (in *Interpreter) state() bridge.State {
	if in.last != nil && (RingOf(in.last) == nil || in.ring != nil && RingOf(in.last) == in.ring.Algebra) {
		in.define(in.global, lastName, NewList(in.last))
		defer in.kill(in.variable(lastName))
	}
	script, _ := in.snapshot()
	in.Random()
	return bridge.State{
		Script: []byte(script), Settings: maps.Clone(in.Settings), Loaded: maps.Clone(in.loaded),
		Route: in.Options.Route, Probabilistic: in.Options.Probabilistic, Random: must(in.generator.MarshalBinary()),
	}
}

// restore gives a new interpreter a state.
func (in *Interpreter) restore(state bridge.State) {
	must(0, in.RunText(in.ctx, "<restored>", string(state.Script)))
	if v := in.variable(lastName); v != nil {
		in.last = v.value.(List).items[0]
		in.kill(v)
	}
	maps.Copy(in.Settings, state.Settings)
	maps.Copy(in.loaded, state.Loaded)
	in.Options.Route, in.Options.Probabilistic = state.Route, state.Probabilistic
	in.Random()
	must(0, in.generator.UnmarshalBinary(state.Random))
}

// try returns the failure of work that is no part of an evaluation.
func try(ctx context.Context, in *Interpreter, work func()) error {
	return in.guard(ctx, &lang.Source{}, work)
}
