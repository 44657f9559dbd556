package notebook

import (
	"context"
	"strings"
	"unicode/utf8"

	"diq/internal/session"
)

func replyKind(r request) string { return strings.TrimSuffix(r.kind, "_request") + "_reply" }

// shellReply returns nil for a message that has no reply, or is not known.
func (k *kernel) shellReply(ctx context.Context, r request) (content, error) {
	doomed := k.doomed > 0
	if doomed {
		k.doomed--
	}
	switch r.kind {
	case "execute_request":
		if doomed {
			return encoded(executed{outcome: failure("Aborted", "the cell was not run, since an earlier one failed"), counted: counted{k.count}}), nil
		}
		return with(r, func(e execution) content { return k.execute(ctx, r, e) })
	case "complete_request":
		return with(r, k.complete)
	case "inspect_request":
		return with(r, k.inspect)
	case "is_complete_request":
		return with(r, isComplete)
	case "history_request":
		return with(r, k.recall)
	case "comm_info_request":
		return content(`{"status": "ok", "comms": {}}`), nil
	case "comm_open": // there are no targets
		return with(r, func(c comm) content {
			k.publish(r, "comm_close", encoded(c))
			return nil
		})
	}
	return k.controlReply(r)
}

type comm struct {
	ID   string `json:"comm_id"`
	Data empty  `json:"data"`
}

// controlReply serves what must not wait for a cell.
func (k *kernel) controlReply(r request) (content, error) {
	switch r.kind {
	case "kernel_info_request":
		return k.info(), nil
	case "interrupt_request":
		k.interrupt()
		return encoded(success), nil
	case "shutdown_request":
		return with(r, func(s struct{ Restart bool }) content {
			return encoded(struct {
				outcome
				Restart bool `json:"restart"`
			}{success, s.Restart})
		})
	}
	return nil, nil
}

func (k *kernel) info() content {
	language := map[string]string{ // of the highlighters that each client has, C's is the nearest
		"name": "diq", "version": k.version, "mimetype": "text/x-diq", "file_extension": ".diq",
		"pygments_lexer": "c", "codemirror_mode": "text/x-csrc",
	}
	return encoded(struct {
		outcome
		Protocol string            `json:"protocol_version"`
		Name     string            `json:"implementation"`
		Version  string            `json:"implementation_version"`
		Banner   string            `json:"banner"`
		Links    [0]empty          `json:"help_links"`
		Language map[string]string `json:"language_info"`
	}{success, protocolVersion, "diq", k.version, "diq " + k.version + "\nType help to look around, and tutorial for a course.", [0]empty{}, language})
}

// cursor is a place in a cell, counted in characters.
type cursor struct {
	Code string `json:"code"`
	At   int    `json:"cursor_pos"`
}

func (c cursor) before() string {
	characters := []rune(c.Code)
	return string(characters[:min(max(c.At, 0), len(characters))])
}

func (k *kernel) complete(c cursor) content {
	start, candidates := k.cells.Complete(c.before())
	end := utf8.RuneCountInString(c.before())
	return encoded(struct {
		outcome
		Matches  []string `json:"matches"`
		From     int      `json:"cursor_start"`
		To       int      `json:"cursor_end"`
		Metadata empty    `json:"metadata"`
	}{success, append([]string{}, candidates...), end - utf8.RuneCountInString(start), end, empty{}})
}

func (k *kernel) inspect(c cursor) content {
	data := bundle{}
	if help := k.cells.Help(c.Code, len(c.before())); help != "" {
		data["text/plain"] = help
	}
	return encoded(struct {
		outcome
		display
		Found bool `json:"found"`
	}{success, display{Data: data}, len(data) > 0})
}

func isComplete(c cursor) content {
	state := session.StateOf(c.Code)
	reply := map[string]string{"status": string(state)}
	if state == session.Incomplete {
		reply["indent"] = "  "
	}
	return encoded(reply)
}

// recollection asks for history, of which only the tail is served.
type recollection struct {
	Access string `json:"hist_access_type"`
	N      int    `json:"n"`
	Output bool   `json:"output"`
}

// recall gives each input after the numbers of its session and its cell, and if asked with null for its output.
func (k *kernel) recall(r recollection) content {
	entries := [][3]content{}
	for i := max(len(k.history)-max(r.N, 0), 0); r.Access == "tail" && i < len(k.history); i++ {
		input := encoded(k.history[i])
		if r.Output {
			input = encoded([2]*string{&k.history[i]})
		}
		entries = append(entries, [3]content{encoded(1), encoded(i + 1), input})
	}
	return encoded(struct {
		outcome
		History [][3]content `json:"history"`
	}{success, entries})
}
