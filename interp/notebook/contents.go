package notebook

import "encoding/json"

// content is that of a message, as it is sent.
type content = json.RawMessage

func encoded[T any](value T) content {
	data, _ := json.Marshal(value) // strings, integers and their lists cannot fail
	return data
}

// empty is an object that the protocol asks for, and for which this kernel has nothing.
type empty struct{}

// bundle holds a value's forms by their MIME types.
type bundle map[string]string

// outcome opens each reply.
type outcome struct {
	Status string `json:"status"`
	*fault
}

var success = outcome{Status: "ok"}

type fault struct {
	Name      string   `json:"ename"`
	Value     string   `json:"evalue"`
	Traceback []string `json:"traceback"`
}

func failure(name, value string, traceback ...string) outcome {
	return outcome{"error", &fault{name, value, append([]string{}, traceback...)}}
}

// display is what a result, a picture and a progress line have in common.
type display struct {
	Data     bundle `json:"data"`
	Metadata empty  `json:"metadata"`
}

type counted struct {
	Count int `json:"execution_count"`
}
