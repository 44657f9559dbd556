//go:build js && wasm

// Browser is the engine of the page, which runs it as WebAssembly in a worker. Its argument is the
// limit on memory. The two exchange JSON; page/engine.js is the other side.
package main

import (
	"encoding/json"
	"os"
	"syscall/js"

	"diq/internal/pause"
	"diq/internal/session"
)

// message goes to the page. Each request gets any outputs and progress, and then one that is done.
type message struct {
	ID       int             `json:"id"`
	Done     bool            `json:"done,omitempty"`
	Answer   json.RawMessage `json:"answer,omitempty"`
	Output   *session.Output `json:"output,omitempty"`
	Progress string          `json:"progress,omitempty"`
}

func encoded[T any](value T) json.RawMessage {
	text, _ := json.Marshal(value) // strings, integers and their lists cannot fail
	return text
}

func post(m message) { js.Global().Call("postMessage", string(encoded(m))) }

func main() {
	var e engine
	if err := e.limits.Memory.Set(os.Args[1]); err != nil {
		panic(err)
	}
	e.reset(request{})
	pause.Host = eventLoop()
	js.Global().Set("onmessage", js.FuncOf(func(_ js.Value, args []js.Value) any {
		var r request
		if err := json.Unmarshal([]byte(args[0].Get("data").String()), &r); err != nil {
			panic(err)
		}
		e.accept(r)
		return nil
	}))
	post(message{Done: true})
	select {}
}

// eventLoop returns a wait for JavaScript's pending events, which is how Stop gets through to a
// computation. A timer would do, but browsers make those last four milliseconds.
func eventLoop() func() {
	channel, turned := js.Global().Get("MessageChannel").New(), make(chan struct{})
	channel.Get("port1").Set("onmessage", js.FuncOf(func(js.Value, []js.Value) any {
		close(turned)
		turned = make(chan struct{})
		return nil
	}))
	return func() {
		wait := turned
		channel.Get("port2").Call("postMessage", nil)
		<-wait
	}
}
