package interp

import "diq/lang"

// ProcType is the type of a [Proc].
const ProcType Type = "proc"

// Proc is a procedure written in the language.
type Proc struct {
	Syntax *lang.Proc
	Source *lang.Source
	// Sealed procedures see no global names, so that a user's cannot disturb them.
	Sealed bool
}

func init() { declareType(ProcType, kind{initial: noValue}) }

// Type implements Value.
func (Proc) Type() Type { return ProcType }

// Text returns the procedure's definition as it was written.
func (p Proc) Text() string {
	return p.Source.Text[p.Syntax.Pos.Offset : p.Syntax.Body.Close.Pos.Offset+1]
}

func (p Proc) call(in *Interpreter, e *lang.Call) Value {
	args := in.values(e.Args)
	in.at = e.From
	return in.callProc(p, args)
}

func (p Proc) inline(*Interpreter) string  { return p.Text() }
func (p Proc) preview(*Interpreter) string { return heading(p.Syntax) }

func (p Proc) survey(w *snapshot, name string) {
	if name != p.Syntax.Name {
		w.held = append(w.held, p)
	}
}

func (p Proc) save(w *snapshot, name string) {
	if name == p.Syntax.Name {
		w.line("%s", p.definition())
	} else {
		w.statement(ProcType, spelt(name), w.procs[p.Syntax])
	}
}

func (p Proc) savedItem(w *snapshot) string { return w.procs[p.Syntax] }

// definition is Text with the example, if there is one.
func (p Proc) definition() string {
	if example := p.Syntax.Example; example != nil {
		return p.Source.Text[p.Syntax.Pos.Offset : example.Close.Pos.Offset+1]
	}
	return p.Text()
}
