package interp

import (
	"strings"

	"diq/lang"
)

// The statements that start with a word, such as kill, setring or help.

// topic hands "help NAME" and its like to the builtin of that name.
func (in *Interpreter) topic(s *lang.Topic) {
	in.at = s.Pos.Offset
	word := strings.Replace(s.Word, "?", "help", 1)
	b := in.Library.Lookup(word)
	if b == nil {
		in.undefined(word, true)
	}
	var args Values
	if s.Text != "" {
		args = Values{String(s.Text)}
	}
	for _, v := range splice(nil, in.callBuiltin(b, word, args)) {
		in.print(in.display(v, ""))
	}
}

func (in *Interpreter) command(s *lang.Command) flow {
	switch s.Word {
	case "break":
		return broken
	case "continue":
		return continued
	case "quit", "exit":
		fail(ErrQuit)
	case "return":
		if in.frame == in.global {
			failHint("end a script with quit;", "return belongs inside a procedure")
		}
		in.frame.results, in.frame.returned = in.values(s.Args), true
		in.at = s.Pos.Offset
	case "kill":
		for _, v := range in.variablesOf(s) {
			in.kill(v)
		}
	case "export":
		for _, v := range in.variablesOf(s) {
			in.export(v)
		}
	case "setring":
		in.setRing(in.operand(s, RingType).(*Ring))
		if name, ok := s.Args[0].(*lang.Name); ok && in.frame == in.global && in.variable(name.Text) != nil {
			in.ring.Name = name.Text
		}
	case "keepring":
		in.keepRing(in.operand(s, RingType).(*Ring))
	case "type":
		for _, e := range s.Args {
			v, name := in.evalNamed(e)
			in.print(in.described(in.one(e, v), name))
		}
	case "LIB", "<":
		in.load(string(in.operand(s, StringType).(String)), s.Word == "LIB")
	}
	return onward
}

func (in *Interpreter) operand(s *lang.Command, t Type) Value {
	vs := in.values(s.Args)
	if in.at = s.Pos.Offset; len(vs) != 1 || vs[0].Type() != t {
		failf("%s takes %s", s.Word, a(t))
	}
	return vs[0]
}

func (in *Interpreter) variablesOf(s *lang.Command) (variables []*variable) {
	for _, e := range s.Args {
		for _, name := range in.spelling(e) {
			in.at = e.Extent().From
			v := in.variable(name)
			switch {
			case v != nil:
			case name == "basering" && in.ring != nil && in.variable(in.ring.Name) != nil:
				v = in.variable(in.ring.Name)
			case in.ring != nil && in.ring.has(name):
				failf("cannot %s %s, which is a variable of the ring", s.Word, name)
			default:
				in.elsewhere(name)
				failf("%.60s is not defined", name)
			}
			variables = append(variables, v)
		}
	}
	return variables
}

func (in *Interpreter) kill(v *variable) {
	delete(v.home, v.name)
	if ring, ok := v.value.(*Ring); ok && ring == in.ring && ring.Name == v.name {
		in.ring = nil
	}
}

func (in *Interpreter) export(v *variable) {
	delete(v.home, v.name)
	if free := in.global.names[v.name]; free != nil && in.frame.sealed && RingOf(v.value) != nil {
		// What a builtin leaves in a ring only hides a name of the user's, and only there.
		delete(in.global.names, v.name)
		defer func() { in.global.names[v.name] = free }()
	}
	in.define(in.global, v.name, v.value)
}

// keepRing leaves the caller in ring, with the procedure's names for it and in it.
func (in *Interpreter) keepRing(ring *Ring) {
	in.setRing(ring)
	if in.frame == in.global {
		return
	}
	in.frame.callerRing = ring
	for _, v := range in.frame.scopeOf(ring, false) {
		in.define(in.frame.parent, v.name, in.Lookup(v.name))
	}
	if v := in.frame.names[ring.Name]; v != nil {
		in.define(in.frame.parent, v.name, in.Lookup(v.name))
	}
}
