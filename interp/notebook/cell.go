package notebook

import (
	"crypto/rand"
	"time"

	"diq/internal/session"
)

// A cell's progress stays in the notebook as an empty output, so a short cell shows none.
const (
	patience = 2 * time.Second
	redraw   = 500 * time.Millisecond
)

// cell publishes what one execution shows.
type cell struct {
	counted
	publish func(kind string, c content)
	line    string // the id of the progress line, once there is one
	drawn   time.Duration
}

func (c *cell) begin(code string) {
	c.publish("execute_input", encoded(struct {
		counted
		Code string `json:"code"`
	}{c.counted, code}))
}

func bundleOf(o session.Output) bundle {
	data := bundle{"text/plain": o.Text}
	switch o.Kind {
	case session.Result:
		data["text/latex"] = `$\displaystyle ` + o.LaTeX + "$"
	case session.Picture:
		data["image/svg+xml"] = o.SVG
	}
	return data
}

func (c *cell) show(o session.Output) {
	switch o.Kind {
	case session.Printed:
		c.publish("stream", encoded(map[string]string{"name": "stdout", "text": o.Text}))
	case session.Remark:
		c.publish("stream", encoded(map[string]string{"name": "stderr", "text": o.Text}))
	case session.Result:
		c.publish("execute_result", encoded(struct {
			counted
			display
		}{c.counted, display{Data: bundleOf(o)}}))
	case session.Picture:
		c.publish("display_data", encoded(display{Data: bundleOf(o)}))
	}
}

func (c *cell) progress(s session.Status) {
	if s.Elapsed >= patience && s.Elapsed-c.drawn >= redraw {
		c.drawn = s.Elapsed
		c.draw(s.Line(100))
	}
}

func (c *cell) draw(text string) {
	kind := "update_display_data"
	if c.line == "" {
		kind, c.line = "display_data", rand.Text()
	}
	c.publish(kind, encoded(struct {
		display
		Transient map[string]string `json:"transient"`
	}{display{Data: bundle{"text/plain": text}}, map[string]string{"display_id": c.line}}))
}

func (c *cell) end() {
	if c.line != "" {
		c.draw("")
	}
}
