package notebook

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"os"
	"strconv"
	"time"

	"github.com/go-zeromq/zmq4"
)

// connection is the file in which Jupyter says where to listen.
type connection struct {
	Transport string `json:"transport"`
	IP        string `json:"ip"`
	Key       string `json:"key"`
	Scheme    string `json:"signature_scheme"`
	CurveKey  string `json:"curve_secretkey"`
	Shell     int    `json:"shell_port"`
	Control   int    `json:"control_port"`
	Stdin     int    `json:"stdin_port"`
	IOPub     int    `json:"iopub_port"`
	Heartbeat int    `json:"hb_port"`
}

// readConnection leaves nothing to the library's defaults, which are all interfaces and any port.
func readConnection(path string) (c connection, err error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return c, err
	}
	switch err = json.Unmarshal(data, &c); {
	case err != nil:
	case c.Transport != "tcp" && c.Transport != "ipc":
		err = fmt.Errorf("the transport is %q, and not tcp or ipc", c.Transport)
	case c.IP == "":
		err = errors.New("it names no ip")
	case min(c.Shell, c.Control, c.Stdin, c.IOPub, c.Heartbeat) <= 0:
		err = errors.New("it lacks one of the five ports")
	case c.Key != "" && c.Scheme != "hmac-sha256":
		err = fmt.Errorf("the signature scheme is %q, and not hmac-sha256", c.Scheme)
	case c.CurveKey != "":
		err = errors.New("it asks for encryption, which this kernel does not have")
	}
	if err != nil {
		return c, fmt.Errorf("cannot use the connection file %s: %w", path, err)
	}
	return c, nil
}

func (c connection) endpoint(port int) string {
	if c.Transport == "ipc" {
		return fmt.Sprintf("ipc://%s-%d", c.IP, port)
	}
	return "tcp://" + net.JoinHostPort(c.IP, strconv.Itoa(port))
}

// sockets are a kernel's five. No builtin reads the keyboard, so stdin only has to be there.
type sockets struct{ shell, control, stdin, iopub, heartbeat zmq4.Socket }

func listen(c connection) (*sockets, error) {
	ctx := context.Background()
	s := &sockets{zmq4.NewRouter(ctx), zmq4.NewRouter(ctx), zmq4.NewRouter(ctx), zmq4.NewPub(ctx), zmq4.NewRouter(ctx)}
	for i, port := range []int{c.Shell, c.Control, c.Stdin, c.IOPub, c.Heartbeat} {
		if err := s.all()[i].Listen(c.endpoint(port)); err != nil {
			s.close()
			return nil, err
		}
	}
	go s.echo()
	return s, nil
}

func (s *sockets) all() []zmq4.Socket {
	return []zmq4.Socket{s.shell, s.control, s.stdin, s.iopub, s.heartbeat}
}

func (s *sockets) close() {
	for _, socket := range s.all() {
		_ = socket.Close() // its peers may have gone first
	}
}

func (s *sockets) echo() {
	for {
		ping, err := s.heartbeat.Recv()
		if err != nil {
			return
		}
		_ = s.heartbeat.SendMulti(ping) // a client that has gone needs no answer
	}
}

// awaitSubscriber gives the first client a moment to subscribe, since what is published before that is lost.
func (s *sockets) awaitSubscriber() {
	for start := time.Now(); len(s.iopub.(zmq4.Topics).Topics()) == 0 && time.Since(start) < time.Second; {
		time.Sleep(5 * time.Millisecond)
	}
}
