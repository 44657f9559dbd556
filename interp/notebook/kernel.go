// Package notebook runs an interpreter as a kernel of Jupyter, by version 5.3 of its messaging protocol.
package notebook

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"os"
	"os/signal"
	"sync"
	"time"

	"github.com/go-zeromq/zmq4"

	"diq/internal/memory"
	"diq/internal/session"
	"diq/interp"
)

// mostQueued requests wait in the kernel, and any more in their socket.
const mostQueued = 1 << 12

// kernel serves the shell's requests in their order, and those of the control channel beside them.
type kernel struct {
	*sockets
	wire    wire
	cells   *session.Cells
	version string
	stop    context.CancelFunc

	queue   chan request
	doomed  int // how many of the queue were sent before an error that stops them
	count   int // of executions
	history []string
	// These get the outputs and the progress of the cell that is running.
	show     func(session.Output)
	progress func(session.Status)

	sync.Mutex
	cancel context.CancelCauseFunc // of that cell
}

// Serve answers the clients that a connection file describes, until one shuts the kernel down.
// It takes charge of the garbage collector. The limits hold for each cell: a memory limit of 0 bytes
// stands for most of what the machine allows, and a timeout of 0 for none.
func Serve(in *interp.Interpreter, connectionFile, version string, memoryLimit int64, timeout time.Duration) error {
	c, err := readConnection(connectionFile)
	if err != nil {
		return err
	}
	k := &kernel{wire: wire{key: []byte(c.Key), session: rand.Text()}, version: version, queue: make(chan request, mostQueued)}
	k.cells = session.NewCells(in, session.Limits{Memory: memory.Size(memoryLimit), Timeout: timeout}, func(o session.Output) { k.show(o) })
	k.cells.Progress = func(s session.Status) { k.progress(s) }
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt)
	defer signal.Stop(signals)
	if k.sockets, err = listen(c); err != nil {
		return err
	}
	defer k.close()
	ctx, stop := context.WithCancel(context.Background())
	k.stop = stop
	defer stop()
	k.awaitSubscriber()
	k.announce(request{}, "starting")
	go k.receive(k.shell, func(r request) { k.queue <- r })
	go k.receive(k.control, func(r request) { k.answer(k.control, r, k.controlReply) })
	go k.serveShell(ctx)
	k.wait(ctx, signals)
	return nil
}

// wait returns after a shutdown, or once the Jupyter that started the kernel has died.
func (k *kernel) wait(ctx context.Context, interrupts <-chan os.Signal) {
	parent, ticker := os.Getppid(), time.NewTicker(time.Second)
	defer ticker.Stop()
	for {
		select {
		case <-interrupts:
			k.interrupt()
		case <-ticker.C:
			if os.Getenv("JPY_PARENT_PID") != "" && os.Getppid() != parent {
				return
			}
		case <-ctx.Done():
			time.Sleep(50 * time.Millisecond) // the library has no way to wait for the last status to leave
			return
		}
	}
}

func (k *kernel) receive(socket zmq4.Socket, handle func(request)) {
	for {
		message, err := socket.Recv()
		if err != nil {
			return
		}
		if r, err := k.wire.decode(message.Frames); err != nil {
			fmt.Fprintln(os.Stderr, "diq: a message is dropped:", err)
		} else {
			handle(r)
		}
	}
}

func (k *kernel) serveShell(ctx context.Context) {
	for {
		select {
		case r := <-k.queue:
			k.answer(k.shell, r, func(r request) (content, error) { return k.shellReply(ctx, r) })
		case <-ctx.Done():
			return
		}
	}
}

// answer sends the reply to a request, if it has one, between the two statuses.
func (k *kernel) answer(socket zmq4.Socket, r request, reply func(request) (content, error)) {
	k.announce(r, "busy")
	c, err := reply(r)
	if err != nil {
		c = encoded(failure("BadRequest", err.Error()))
	}
	if c != nil {
		k.send(socket, k.wire.encode(r.route, replyKind(r), r.header, c))
	}
	k.announce(r, "idle")
	if r.kind == "shutdown_request" && err == nil {
		k.stop()
	}
}

func (k *kernel) announce(parent request, state string) {
	k.publish(parent, "status", encoded(map[string]string{"execution_state": state}))
}

func (k *kernel) publish(parent request, kind string, c content) {
	k.send(k.iopub, k.wire.encode([][]byte{[]byte(kind)}, kind, parent.header, c))
}

func (k *kernel) send(socket zmq4.Socket, frames [][]byte) {
	_ = socket.SendMulti(zmq4.NewMsgFrom(frames...)) // a client that has gone needs no answer
}

func (k *kernel) interrupt() {
	k.Lock()
	defer k.Unlock()
	if k.cancel != nil {
		k.cancel(session.ErrInterrupted)
	}
}

// with hands a request's content to the function that replies to it.
func with[T any](r request, reply func(T) content) (content, error) {
	var fields T
	if err := json.Unmarshal(r.content, &fields); err != nil {
		return nil, err
	}
	return reply(fields), nil
}
