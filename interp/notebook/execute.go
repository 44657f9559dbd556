package notebook

import (
	"context"
	"crypto/rand"
	"errors"
	"maps"
	"strings"
	"time"

	"diq/internal/session"
	"diq/interp"
)

// execution is the content of an execute_request. A nil stands for true.
type execution struct {
	Code         string            `json:"code"`
	Silent       bool              `json:"silent"`
	StoreHistory *bool             `json:"store_history"`
	StopOnError  *bool             `json:"stop_on_error"`
	Expressions  map[string]string `json:"user_expressions"`
}

func isOn(flag *bool) bool { return flag == nil || *flag }

func (k *kernel) execute(ctx context.Context, r request, e execution) object {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	k.Lock()
	k.cancel = cancel
	k.Unlock()
	if !e.Silent && isOn(e.StoreHistory) {
		k.count, k.history = k.count+1, append(k.history, e.Code)
	}
	publish := func(kind string, content object) {
		if !e.Silent {
			k.publish(r, kind, content)
		}
	}
	publish("execute_input", object{"code": e.Code, "execution_count": k.count})
	err := k.run(ctx, e.Code, publish)
	reply := object{"execution_count": k.count}
	if f := session.FailureOf(err); f != nil {
		publish("error", errorContent(f))
		maps.Copy(reply, errorContent(f))
		if reply["status"] = "error"; !e.Silent && isOn(e.StopOnError) {
			time.Sleep(50 * time.Millisecond) // for the cells that were sent along with this one
			k.doomed = len(k.queue)
		}
		return reply
	}
	values := object{}
	for name, code := range e.Expressions {
		values[name] = k.evaluate(ctx, code)
	}
	reply["user_expressions"], reply["payload"] = values, []object{}
	if errors.Is(err, interp.ErrQuit) {
		reply["payload"] = []object{{"source": "ask_exit", "keepkernel": false}}
	}
	return reply
}

func (k *kernel) run(ctx context.Context, code string, publish func(kind string, content object)) error {
	k.cell = &cell{publish: publish, count: k.count}
	defer k.cell.end()
	return k.cells.Execute(ctx, k.count, code)
}

// evaluate returns what one of a request's user_expressions shows.
func (k *kernel) evaluate(ctx context.Context, code string) object {
	data, printed := object{}, ""
	err := k.run(ctx, code, func(kind string, content object) {
		if kind == "execute_result" {
			data = content["data"].(object)
		} else if content["name"] == "stdout" {
			printed += content["text"].(string)
			data = object{"text/plain": strings.TrimSuffix(printed, "\n")}
		}
	})
	if f := session.FailureOf(err); f != nil {
		content := errorContent(f)
		content["status"] = "error"
		return content
	}
	return object{"status": "ok", "data": data, "metadata": object{}}
}

func errorContent(f *session.Failure) object {
	name := "Error"
	if f.Interrupted {
		name = "KeyboardInterrupt" // the name that clients know
	}
	return object{"ename": name, "evalue": f.Message, "traceback": strings.Split(f.Report, "\n")}
}

// A cell's progress stays in the notebook as an empty output, so a short cell shows none.
const (
	patience = 2 * time.Second
	redraw   = 500 * time.Millisecond
)

// cell publishes what one execution shows.
type cell struct {
	publish func(kind string, content object)
	count   int

	display string // the id of the progress line, once there is one
	drawn   time.Duration
}

func (c *cell) show(o session.Output) {
	switch o.Kind {
	case session.Printed:
		c.publish("stream", object{"name": "stdout", "text": o.Text})
	case session.Remark:
		c.publish("stream", object{"name": "stderr", "text": o.Text})
	case session.Result:
		data := object{"text/plain": o.Text, "text/latex": `$\displaystyle ` + o.LaTeX + "$"}
		c.publish("execute_result", object{"execution_count": c.count, "data": data, "metadata": object{}})
	case session.Picture:
		c.publish("display_data", object{"data": object{"text/plain": o.Text, "image/svg+xml": o.SVG}, "metadata": object{}})
	}
}

func (c *cell) progress(s session.Status) {
	if s.Elapsed >= patience && s.Elapsed-c.drawn >= redraw {
		c.drawn = s.Elapsed
		c.draw(s.Line(100))
	}
}

func (c *cell) draw(line string) {
	kind := "update_display_data"
	if c.display == "" {
		kind, c.display = "display_data", rand.Text()
	}
	c.publish(kind, object{"data": object{"text/plain": line}, "metadata": object{}, "transient": object{"display_id": c.display}})
}

func (c *cell) end() {
	if c.display != "" {
		c.draw("")
	}
}
