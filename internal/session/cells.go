package session

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"diq/interp"
	"diq/lang"
)

// Cells is a session for a front end that shows each input with its outputs.
type Cells struct {
	*Session
	out outputs
}

// NewCells sends in's output to emit, which is called by one goroutine at a time, and only during Execute.
func NewCells(in *interp.Interpreter, limits Limits, emit func(Output)) *Cells {
	c := &Cells{Session: New(in, limits), out: outputs{emit: emit}}
	c.Lasting = true
	in.Stdout, in.Stderr = writer{&c.out, Printed}, writer{&c.out, Remark}
	c.Screen.Result = func(text, latex string) { c.out.show(Output{Kind: Result, Text: text, LaTeX: latex}) }
	c.Screen.Picture = func(text, svg string) { c.out.show(Output{Kind: Picture, Text: text, SVG: svg}) }
	return c
}

// Execute runs a cell, which diagnostics call by its number. Its error may be interp.ErrQuit.
func (c *Cells) Execute(ctx context.Context, number int, code string) error {
	defer c.out.end()
	return c.Run(ctx, func(ctx context.Context) error {
		return c.Interp.RunText(ctx, cellName(number), lang.Decode([]byte(code)))
	})
}

const cellFormat = "<cell %d>"

func cellName(number int) string { return fmt.Sprintf(cellFormat, number) }

// Failure is the error of a cell, taken apart for a front end.
type Failure struct {
	Message     string `json:"message"`
	Report      string `json:"report"`
	Interrupted bool   `json:"interrupted"`
	// The token at fault, in characters. The cell may be an earlier one, and is 0 if the fault is in a file.
	Cell   int `json:"cell"`
	Line   int `json:"line"`
	Column int `json:"column"`
	Length int `json:"length"`
}

// FailureOf returns nil if the error of Execute is none, or only says that the cell has quit.
func FailureOf(err error) *Failure {
	if err == nil || errors.Is(err, interp.ErrQuit) {
		return nil
	}
	f := &Failure{Message: err.Error(), Report: strings.TrimSuffix(Report(err), "\n"), Interrupted: errors.Is(err, ErrInterrupted)}
	if e, ok := errors.AsType[*lang.Error](err); ok {
		f.Message = e.Message
		_, _ = fmt.Sscanf(e.Source.Name, cellFormat, &f.Cell) // a file's name leaves 0
		f.Line, f.Column = e.Source.Position(e.Offset)
		rest, _, _ := strings.Cut(e.Source.Text[e.Offset:], "\n")
		for token := range lang.Scan(rest) {
			f.Length = utf8.RuneCountInString(rest[:token.Offset+len(token.Text)])
			break
		}
	}
	return f
}
