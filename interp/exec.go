package interp

import (
	"strings"

	"diq/lang"
)

// flow says how a statement ended.
type flow int

const (
	onward flow = iota
	broken
	continued
	returned
)

// script parses the current source whole, and then runs it. If lenient, its last semicolon is optional.
func (in *Interpreter) script(lenient bool) {
	in.descend()
	for stmt, err := range lang.Statements(in.ctx, in.source, lenient) {
		if err != nil {
			in.failParse(err.(*lang.Error))
		}
		f := in.exec(stmt)
		if in.outsideLoop(f); f == returned {
			break
		}
	}
	in.recursion--
}

// failParse reports why the current source was not parsed, with the chain that led to it.
func (in *Interpreter) failParse(e *lang.Error) {
	if in.at = e.Offset; e.Cause != nil {
		fail(e.Cause)
	}
	e = in.place(e)
	e.Incomplete = e.Incomplete && e.Chain == nil // more input cannot mend an inner text
	fail(e)
}

func (in *Interpreter) outsideLoop(f flow) {
	if f == broken || f == continued {
		failf("break and continue belong inside a loop")
	}
}

func (in *Interpreter) block(stmts []lang.Stmt) (f flow) {
	in.descend()
	for i := 0; i < len(stmts) && f == onward; i++ {
		f = in.exec(stmts[i])
	}
	in.recursion--
	return f
}

func (in *Interpreter) body(b *lang.Body) flow {
	if b.Block != nil {
		return in.block(b.Block.Stmts)
	}
	return in.exec(b.Simple)
}

func (in *Interpreter) exec(s lang.Stmt) flow {
	switch s := s.(type) {
	case *lang.Simple:
		return in.act(s.Action)
	case *lang.Block:
		return in.block(s.Stmts)
	case *lang.If:
		for _, branch := range s.Branches {
			if in.truth(branch.Cond) {
				return in.body(branch.Body)
			}
		}
		if s.Else != nil {
			return in.body(s.Else)
		}
	case *lang.While:
		return in.loop(&lang.For{Cond: s.Loop.Cond, Body: s.Loop.Body})
	case *lang.For:
		return in.loop(s)
	case *lang.Proc:
		in.defineProc(s)
	}
	return onward
}

func (in *Interpreter) defineProc(s *lang.Proc) {
	seen := map[string]bool{}
	for i, param := range s.Params {
		switch in.at = param.Pos.Offset; {
		case seen[param.Name]:
			failf("the parameter %s is listed twice", param.Name)
		case param.Name == "#" && i < len(s.Params)-1:
			failf("# takes all arguments that are left, so it comes last")
		}
		seen[param.Name] = true
	}
	in.define(in.frame, s.Name, Proc{Syntax: s, Source: in.source})
}

func (in *Interpreter) loop(s *lang.For) flow {
	f := in.act(s.Start)
	for f == onward && in.truth(s.Cond) {
		in.check()
		began := in.clock
		switch f = in.body(s.Body); {
		case f == continued && (s.Step == nil || in.steppedByHand(s, began)):
			f = onward
		case f == continued, f == onward:
			f = in.act(s.Step)
		}
	}
	if f == returned {
		return f
	}
	return onward
}

// steppedByHand decides what continue does in a for loop. Singular skips the step, so
// its scripts move the counter first. Where nothing in the condition has moved,
// skipping would repeat the pass, most likely for ever, and so the step is taken.
func (in *Interpreter) steppedByHand(s *lang.For, since int) bool {
	span := s.Cond.Extent()
	for token := range lang.Scan(in.source.Text[span.From:span.To]) {
		if v := in.variable(token.Text); v != nil && v.changed > since {
			return true
		}
	}
	in.warn("continue", "continue takes the loop's step here; Singular would skip it and repeat this pass",
		"to be the same in both, take the step by hand before continue")
	return false
}

func (in *Interpreter) act(action lang.Action) flow {
	switch s := action.(type) {
	case *lang.Assign:
		if s.Op == "" {
			in.show(s.Left)
		} else {
			in.assign(s)
		}
	case *lang.Decl:
		in.declare(s)
	case *lang.Command:
		in.at = s.Pos.Offset
		if f := in.command(s); f != onward {
			return f
		}
	case *lang.Topic:
		in.topic(s)
	}
	if in.check(); in.frame.returned {
		return returned
	}
	return onward
}

// show prints the values of an expression statement on one line.
func (in *Interpreter) show(es []lang.Expr) {
	var parts []string
	shown := make(Values, 0, 1)
	for _, e := range es {
		v, names := in.evalNamed(e)
		in.at = e.Extent().From
		for _, v := range splice(nil, v) {
			var name string
			if name, names, _ = strings.Cut(names, " "); v.Type() != NoneType {
				parts, in.last = append(grown(parts, 1), in.display(v, name)), v
				shown = append(grown(shown, 1), v)
			}
		}
	}
	if !in.typeset(shown, parts) {
		in.emit(parts)
	}
}

func (in *Interpreter) emit(parts []string) {
	switch {
	case len(parts) == 0:
	case in.Show != nil && in.frame == in.global:
		in.Show(spaced(parts))
	default:
		in.print(spaced(parts))
	}
}
