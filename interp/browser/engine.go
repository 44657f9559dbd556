//go:build js && wasm

package main

import (
	"bytes"
	"context"
	"encoding/json"
	"maps"
	"time"
	"unicode/utf16"

	"diq/internal/session"
	"diq/internal/textfile"
	"diq/interp"
	"diq/lang"
	"diq/stdlib"
)

// longestSave is how long a cell may wait for the state after the one before it.
const longestSave = time.Second

// request has the fields of all operations. The page sends reset, run and state one at a time.
type request struct {
	ID     int
	Op     string
	Code   string
	Before string // the text up to the cursor
	Number int
	Cells  []string
	Data   []byte
	State  string
	Files  textfile.Folder
}

type ran struct {
	Failure *session.Failure `json:"failure"`
	Files   textfile.Folder  `json:"files"`
}

type completion struct {
	Start string   `json:"start"`
	Names []string `json:"names"`
}

type engine struct {
	limits      session.Limits
	cells       *session.Cells
	files, sent textfile.Folder // as they are, and as the page has them
	running     request
	cancel      context.CancelCauseFunc
}

// accept must not block, since JavaScript waits for it.
func (e *engine) accept(r request) {
	ctx := context.Background()
	if r.Op == "run" {
		e.running = r
		ctx, e.cancel = context.WithCancelCause(ctx)
	}
	go func() { post(message{ID: r.ID, Done: true, Answer: e.answer(ctx, r)}) }()
}

func (e *engine) answer(ctx context.Context, r request) json.RawMessage {
	switch r.Op {
	case "reset":
		return encoded(e.reset(r))
	case "run":
		failure := session.FailureOf(e.cells.Execute(ctx, r.Number, r.Code))
		return encoded(ran{failure, e.written()})
	case "stop":
		if e.cancel != nil {
			e.cancel(session.ErrInterrupted)
		}
	case "state":
		ctx, cancel := context.WithTimeout(ctx, longestSave)
		defer cancel()
		if state, err := e.cells.State(ctx); err == nil {
			return encoded(string(state))
		}
	case "files":
		e.add(r.Files)
	case "highlight":
		return encoded(e.highlight(r.Code))
	case "complete":
		start, names := e.cells.Complete(r.Before)
		return encoded(completion{start, names})
	case "help":
		return encoded(e.cells.Help(r.Code, len(r.Before)))
	case "split":
		return encoded(session.Split(lang.Decode(r.Data)))
	case "join":
		return encoded(session.Join(r.Cells))
	}
	return nil
}

// reset starts a session, and reports whether it has the state that was asked for.
func (e *engine) reset(r request) bool {
	in := interp.New(stdlib.Library{}, nil, nil)
	e.files, e.sent = textfile.Folder{}, textfile.Folder{}
	e.add(r.Files)
	in.Files = e.files
	e.cells = session.NewCells(in, e.limits, func(o session.Output) { post(message{ID: e.running.ID, Output: &o}) })
	e.cells.Progress = func(s session.Status) { post(message{ID: e.running.ID, Progress: s.Line(100)}) }
	return r.State == "" || e.cells.Restore(context.Background(), []byte(r.State)) == nil
}

func (e *engine) add(files textfile.Folder) {
	maps.Copy(e.files, files)
	maps.Copy(e.sent, files)
}

// written returns the files that the page has not seen as they are.
func (e *engine) written() textfile.Folder {
	news := maps.Clone(e.files)
	maps.DeleteFunc(news, func(name string, data []byte) bool {
		sent, ok := e.sent[name]
		return ok && bytes.Equal(sent, data)
	})
	maps.Copy(e.sent, news)
	return news
}

// span counts in UTF-16, as JavaScript does.
type span struct {
	From  int           `json:"from"`
	To    int           `json:"to"`
	Class session.Class `json:"class"`
}

func (e *engine) highlight(code string) (spans []span) {
	done, units := 0, 0
	upTo := func(offset int) int {
		for _, r := range code[done:offset] {
			units += utf16.RuneLen(r)
		}
		done = offset
		return units
	}
	for token, class := range e.cells.Highlights(code) {
		spans = append(spans, span{upTo(token.Offset), upTo(token.Offset + len(token.Text)), class})
	}
	return spans
}
