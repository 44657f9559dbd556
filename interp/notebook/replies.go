package notebook

import (
	"context"
	"strings"
	"unicode/utf8"

	"diq/internal/session"
)

func replyKind(r request) string { return strings.TrimSuffix(r.kind, "_request") + "_reply" }

// shellReply returns nil for a message that has no reply, or is not known.
func (k *kernel) shellReply(ctx context.Context, r request) (object, error) {
	doomed := k.doomed > 0
	if doomed {
		k.doomed--
	}
	switch r.kind {
	case "execute_request":
		if doomed {
			return object{"status": "aborted", "execution_count": k.count}, nil
		}
		return with(r, func(e execution) object { return k.execute(ctx, r, e) })
	case "complete_request":
		return with(r, k.complete)
	case "inspect_request":
		return with(r, k.inspect)
	case "is_complete_request":
		return with(r, isComplete)
	case "history_request":
		return with(r, k.recall)
	case "comm_info_request":
		return object{"comms": object{}}, nil
	case "comm_open": // there are no targets
		return with(r, func(comm struct {
			ID string `json:"comm_id"`
		}) object {
			k.publish(r, "comm_close", object{"comm_id": comm.ID, "data": object{}})
			return nil
		})
	}
	return k.controlReply(r)
}

// controlReply serves what must not wait for a cell.
func (k *kernel) controlReply(r request) (object, error) {
	switch r.kind {
	case "kernel_info_request":
		return object{
			"protocol_version": protocolVersion, "implementation": "diq", "implementation_version": k.version,
			"banner": "diq " + k.version + "\nType help to look around, and tutorial for a course.", "help_links": []object{},
			"language_info": object{ // of the highlighters that each client has, C's is the nearest
				"name": "diq", "version": k.version, "mimetype": "text/x-diq", "file_extension": ".diq",
				"pygments_lexer": "c", "codemirror_mode": "text/x-csrc",
			},
		}, nil
	case "interrupt_request":
		k.interrupt()
		return object{}, nil
	case "shutdown_request":
		return with(r, func(s struct{ Restart bool }) object { return object{"restart": s.Restart} })
	}
	return nil, nil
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

func (k *kernel) complete(c cursor) object {
	start, candidates := k.cells.Complete(c.before())
	end := utf8.RuneCountInString(c.before())
	return object{
		"matches": append([]string{}, candidates...), "metadata": object{},
		"cursor_start": end - utf8.RuneCountInString(start), "cursor_end": end,
	}
}

func (k *kernel) inspect(c cursor) object {
	data := object{}
	if help := k.cells.Help(c.Code, len(c.before())); help != "" {
		data["text/plain"] = help
	}
	return object{"found": len(data) > 0, "data": data, "metadata": object{}}
}

func isComplete(c cursor) object {
	state := session.StateOf(c.Code)
	if state == session.Incomplete {
		return object{"status": state, "indent": "  "}
	}
	return object{"status": state}
}

// recollection asks for history, of which only the tail is served.
type recollection struct {
	Access string `json:"hist_access_type"`
	N      int    `json:"n"`
	Output bool   `json:"output"`
}

func (k *kernel) recall(r recollection) object {
	entries := [][3]any{}
	for i := max(len(k.history)-max(r.N, 0), 0); r.Access == "tail" && i < len(k.history); i++ {
		var input any = k.history[i]
		if r.Output {
			input = [2]any{input, nil}
		}
		entries = append(entries, [3]any{1, i + 1, input})
	}
	return object{"history": entries}
}
