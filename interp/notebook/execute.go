package notebook

import (
	"context"
	"errors"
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

// executed is the content of an execute_reply.
type executed struct {
	outcome
	counted
	Expressions map[string]content `json:"user_expressions,omitzero"`
	Payload     []payload          `json:"payload,omitzero"`
}

type payload struct {
	Source     string `json:"source"`
	KeepKernel bool   `json:"keepkernel"`
}

func (k *kernel) execute(ctx context.Context, r request, e execution) content {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	k.Lock()
	k.cancel = cancel
	k.Unlock()
	if !e.Silent && isOn(e.StoreHistory) {
		k.count, k.history = k.count+1, append(k.history, e.Code)
	}
	c := &cell{counted: counted{k.count}, publish: func(kind string, c content) {
		if !e.Silent {
			k.publish(r, kind, c)
		}
	}}
	c.begin(e.Code)
	k.show, k.progress = c.show, c.progress
	err := k.cells.Execute(ctx, k.count, e.Code)
	c.end()
	reply := executed{outcome: outcomeOf(err), counted: c.counted}
	if reply.fault != nil {
		if c.publish("error", encoded(reply.fault)); !e.Silent && isOn(e.StopOnError) {
			time.Sleep(50 * time.Millisecond) // for the cells that were sent along with this one
			k.doomed = len(k.queue)
		}
		return encoded(reply)
	}
	reply.Expressions, reply.Payload = map[string]content{}, []payload{}
	for name, code := range e.Expressions {
		reply.Expressions[name] = k.evaluate(ctx, code)
	}
	if errors.Is(err, interp.ErrQuit) {
		reply.Payload = []payload{{Source: "ask_exit"}}
	}
	return encoded(reply)
}

// evaluate returns what one of a request's user_expressions shows.
func (k *kernel) evaluate(ctx context.Context, code string) content {
	data, printed := bundle{}, ""
	k.progress = func(session.Status) {}
	k.show = func(o session.Output) {
		if o.Kind == session.Printed {
			printed += o.Text
			o.Text = strings.TrimSuffix(printed, "\n")
		}
		if o.Kind != session.Remark {
			data = bundleOf(o)
		}
	}
	result := outcomeOf(k.cells.Execute(ctx, k.count, code))
	if result.fault != nil {
		return encoded(result)
	}
	return encoded(struct {
		outcome
		display
	}{result, display{Data: data}})
}

func outcomeOf(err error) outcome {
	f, name := session.FailureOf(err), "Error"
	if f == nil {
		return success
	}
	if f.Interrupted {
		name = "KeyboardInterrupt" // the name that clients know
	}
	return failure(name, f.Message, strings.Split(f.Report, "\n")...)
}
