package stdlib

import (
	"errors"
	"fmt"
	"strings"

	"diq/interp"
	"diq/lang"
)

func init() {
	declare("Input and output", &builtin{
		Name:  "write",
		Forms: forms{on("(link file, def values...)", write)},
		Help: "Adds each value to a text file, with a newline unless it is an ideal or a matrix. With a name such as \":w out.txt\" the file is replaced, " +
			"though a link variable does that only at its first write. The name \"\" is the output.",
		Example: "write(\":w out.txt\", 1+1, \"text\");\nread(\"out.txt\");",
		Output:  "2\ntext",
	}, &builtin{
		Name:    "read",
		Forms:   forms{on("string (link file)", read)},
		Help:    "The text of a file.",
		Example: "write(\":w n.diq\", \"int n = 5;\");\nexecute(read(\"n.diq\"));\nn;",
		Output:  "5",
	}, &builtin{
		Name: "close", Aliases: []string{"open"},
		Forms: forms{on("(link file)", func(c *call) (value, error) {
			c.Args[0].(*interp.Link).Written = false
			return nil, nil
		})},
		Help:    "Lets a link start afresh: if it replaces its file, the next write does so again.",
		Example: "link l = \":w out.txt\";\nwrite(l, 1); close(l);\nwrite(l, 2); write(l, 3);\nread(l);",
		Output:  "2\n3",
	})
}

// linked splits a name such as "ASCII:w out.txt". A Windows drive is no kind of link.
func linked(link *interp.Link) (path string, replace bool, err error) {
	kind, rest, found := strings.Cut(link.Name, ":")
	switch {
	case strings.HasPrefix(link.Name, ">"):
		return strings.TrimSpace(strings.TrimLeft(link.Name, ">")), !strings.HasPrefix(link.Name, ">>"), nil
	case found && (kind == "ssi" || kind == "DBM" || kind == "|" || strings.HasPrefix(kind, "MP")):
		return "", false, fmt.Errorf("%s links are not supported; a link names a text file", kind)
	case !found || kind != "" && kind != "ASCII":
		return strings.TrimSpace(link.Name), false, nil
	}
	mode, path, _ := strings.Cut(rest, " ")
	if !strings.Contains("rwa", mode) {
		return "", false, fmt.Errorf("a link's mode is r, w or a, not %.20s", mode)
	}
	return strings.TrimSpace(path), mode == "w", nil
}

func write(c *call) (value, error) {
	link := c.Args[0].(*interp.Link)
	path, replace, err := linked(link)
	if err != nil {
		return nil, err
	}
	var out strings.Builder
	for _, v := range c.Args[1:] {
		out.WriteString(c.Text(v))
		if v.Type() != interp.IdealType && v.Type() != interp.MatrixType {
			out.WriteByte('\n')
		}
	}
	if path == "" {
		c.Println(strings.TrimSuffix(out.String(), "\n"))
		return nil, nil
	}
	if err := c.Interp.Files.Write(path, []byte(out.String()), !replace || link.Written); err != nil {
		return nil, fmt.Errorf("cannot write: %w", err)
	}
	link.Written = true
	return nil, nil
}

func read(c *call) (value, error) {
	path, _, err := linked(c.Args[0].(*interp.Link))
	if err != nil {
		return nil, err
	}
	if path == "" {
		return nil, errors.New("reading from the keyboard is not supported; give a file's name")
	}
	data, err := c.Interp.Files.Read(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read: %w", err)
	}
	return interp.String(lang.Decode(data)), nil
}
