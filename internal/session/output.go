package session

import (
	"fmt"
	"strings"
	"sync"
	"time"
	"unicode/utf8"
)

// Kind says what an [Output] is.
type Kind string

// The kinds of output.
const (
	Printed Kind = "printed" // text, as the standard output would get it
	Remark  Kind = "remark"  // text, as the standard error would
	Result  Kind = "result"  // the values of an expression statement, with LaTeX
	Picture Kind = "picture" // with SVG
)

// Output is a piece of what a cell shows. Each has a plain text.
type Output struct {
	Kind  Kind   `json:"kind"`
	Text  string `json:"text"`
	LaTeX string `json:"latex,omitempty"`
	SVG   string `json:"svg,omitempty"`
}

// A loop that prints must drown neither the front end nor the answer to an interrupt.
const (
	gathering = 50 * time.Millisecond // text waits this long for more
	mostRich  = 300                   // further results and pictures of a cell come as text
	mostText  = 1 << 20               // of further text, only the end is kept
	keptEnd   = 2 << 10
)

// outputs puts what a cell prints and shows in order, and within bounds.
type outputs struct {
	emit func(Output)

	sync.Mutex
	kind       Kind // of the pending text
	pending    []byte
	timer      *time.Timer
	rich, text int    // how much the cell has had
	last       []byte // the end of the text past mostText
}

type writer struct {
	*outputs
	as Kind
}

// Write implements io.Writer.
func (w writer) Write(data []byte) (int, error) {
	w.Lock()
	defer w.Unlock()
	w.add(w.as, data)
	return len(data), nil
}

func (o *outputs) add(kind Kind, data []byte) {
	fits := min(len(data), max(mostText-o.text, 0))
	o.text += len(data)
	if rest := data[fits:]; len(rest) > 0 {
		o.last = append(o.last, rest[max(len(rest)-keptEnd, 0):]...)
		o.last = o.last[max(len(o.last)-keptEnd, 0):]
	}
	if fits == 0 {
		return
	}
	if kind != o.kind {
		o.flush()
	}
	if o.kind, o.pending = kind, append(o.pending, data[:fits]...); o.timer == nil {
		o.timer = time.AfterFunc(gathering, func() {
			o.Lock()
			defer o.Unlock()
			o.flush()
		})
	}
}

func (o *outputs) flush() {
	if o.timer != nil {
		o.timer.Stop()
		o.timer = nil
	}
	if len(o.pending) > 0 {
		o.emit(Output{Kind: o.kind, Text: strings.ToValidUTF8(string(o.pending), string(utf8.RuneError))})
		o.pending = nil
	}
}

func (o *outputs) show(out Output) {
	o.Lock()
	defer o.Unlock()
	if o.rich++; o.rich > mostRich || o.text > mostText {
		o.add(Printed, []byte(out.Text+"\n"))
		return
	}
	o.flush()
	o.emit(out)
}

// end sends all that is left, and is ready for the next cell.
func (o *outputs) end() {
	o.Lock()
	defer o.Unlock()
	if left := o.text - mostText - len(o.last); left > 0 {
		o.flush()
		o.emit(Output{Kind: Remark, Text: fmt.Sprintf("\n// %d characters are left out here. write(\"file\", x); keeps all of a value.\n", left)})
	}
	if len(o.last) > 0 {
		o.kind, o.pending = Printed, append(o.pending, o.last...)
	}
	o.flush()
	o.rich, o.text, o.last = 0, 0, nil
}
