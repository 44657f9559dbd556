package notebook

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"slices"
	"sync"
	"time"
)

const (
	protocolVersion = "5.3"
	delimiter       = "<IDS|MSG>"
	mostRemembered  = 1 << 16 // signatures
)

// request is a message from a client, whose signature is right.
type request struct {
	route           [][]byte
	kind            string
	header, content []byte
}

// wire turns messages into signed frames and back.
type wire struct {
	key     []byte // if empty, nothing is signed, as the protocol has it
	session string

	sync.Mutex
	seen, earlier map[string]bool // so that nobody can send a message that they have overheard
}

func (w *wire) sign(parts [][]byte) []byte {
	if len(w.key) == 0 {
		return nil
	}
	mac := hmac.New(sha256.New, w.key)
	for _, part := range parts {
		mac.Write(part)
	}
	return hex.AppendEncode(nil, mac.Sum(nil))
}

func (w *wire) isRepeated(signature string) bool {
	w.Lock()
	defer w.Unlock()
	if w.seen[signature] || w.earlier[signature] {
		return true
	}
	if w.seen == nil || len(w.seen) == mostRemembered {
		w.seen, w.earlier = map[string]bool{}, w.seen
	}
	w.seen[signature] = true
	return false
}

// decode looks at no part of a message before its signature.
func (w *wire) decode(frames [][]byte) (request, error) {
	at := slices.IndexFunc(frames, func(frame []byte) bool { return string(frame) == delimiter })
	if at < 1 || len(frames) < at+6 {
		return request{}, errors.New("it lacks a part")
	}
	signature, parts := frames[at+1], frames[at+2:at+6]
	switch {
	case len(w.key) == 0:
	case !hmac.Equal(signature, w.sign(parts)):
		return request{}, errors.New("its signature is wrong")
	case w.isRepeated(string(signature)):
		return request{}, errors.New("it has come before")
	}
	var header struct {
		Kind string `json:"msg_type"`
	}
	err := json.Unmarshal(parts[0], &header)
	return request{route: frames[:at], kind: header.Kind, header: parts[0], content: parts[3]}, err
}

// encode takes a parent's header, or nil.
func (w *wire) encode(route [][]byte, kind string, parent []byte, c content) [][]byte {
	header := map[string]string{
		"msg_id": rand.Text(), "session": w.session, "username": "diq", "msg_type": kind,
		"date": time.Now().UTC().Format("2006-01-02T15:04:05.000000Z"), "version": protocolVersion,
	}
	if parent == nil {
		parent = []byte("{}")
	}
	parts := [][]byte{encoded(header), parent, []byte("{}"), c}
	return slices.Concat(route, [][]byte{[]byte(delimiter), w.sign(parts)}, parts)
}
