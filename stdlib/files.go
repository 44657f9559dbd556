package stdlib

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"

	"diq/interp"
)

func init() {
	declare("Input and output", &builtin{
		Name:  "write",
		Forms: forms{on("(link file, def values...)", write)},
		Help: "Adds each value to a text file, with a newline unless it is an ideal or a matrix. With a name such as \":w out.txt\" the file is replaced, " +
			"though a link variable does that only at its first write. A link with the mode r refuses. The name \"\" is the output.",
		Example: "write(\":w out.txt\", 1+1, \"text\");\nread(\"out.txt\");",
		Output:  "2\ntext",
	}, &builtin{
		Name:    "read",
		Forms:   forms{on("string (link file)", read)},
		Help:    "The text of a file.",
		Example: "write(\":w n.diq\", \"int n = 5;\");\nexecute(read(\"n.diq\"));\nn;",
		Output:  "5",
	}, &builtin{
		Name:    "open",
		Forms:   forms{on("(link file)", openLink)},
		Help:    "Marks a link as open, for reading if its mode is r and otherwise for writing. read and write do that by themselves.",
		Example: "link l = \":r in.txt\";\nopen(l);\nstatus(l, \"openread\");",
		Output:  "yes",
	}, &builtin{
		Name: "close",
		Forms: forms{on("(link file)", func(c *call) (value, error) {
			link := c.Args[0].(*interp.Link)
			*link = interp.Link{Name: link.Name}
			return nil, nil
		})},
		Help:    "Lets a link start afresh: if it replaces its file, the next write does so again.",
		Example: "link l = \":w out.txt\";\nwrite(l, 1); close(l);\nwrite(l, 2); write(l, 3);\nread(l);",
		Output:  "2\n3",
	}, &builtin{
		Name: "status",
		Forms: forms{
			on("string (link file, string request)", func(c *call) (value, error) { return status(c) }),
			on("int (link file, string request, string answer[, int wait])", func(c *call) (value, error) {
				return interp.Bool(string(must(status(c))) == c.String(2)), nil
			}),
		},
		Help: "A link's \"name\", \"mode\" or \"type\"; yes or no for \"exists\", \"open\", \"openread\" and \"openwrite\"; " +
			"ready or not ready for \"read\" and \"write\". Given an answer, it is 1 if that is the one, and never waits.",
		Example: "status(\"new.txt\", \"exists\");\nwrite(\"new.txt\", 1);\nstatus(\"new.txt\", \"exists\", \"yes\");",
		Output:  "no\n1",
	})
}

// linked splits a name such as "ASCII:w out.txt". A Windows drive is no kind of link.
func linked(link *interp.Link) (path, mode string, err error) {
	kind, rest, found := strings.Cut(link.Name, ":")
	switch {
	case strings.HasPrefix(link.Name, ">>"):
		return strings.TrimSpace(strings.TrimLeft(link.Name, ">")), "a", nil
	case strings.HasPrefix(link.Name, ">"):
		return strings.TrimSpace(link.Name[1:]), "w", nil
	case found && (kind == "ssi" || kind == "DBM" || kind == "|" || strings.HasPrefix(kind, "MP")):
		return "", "", fmt.Errorf("%s links are not supported; a link names a text file", kind)
	case !found || kind != "" && kind != "ASCII":
		return strings.TrimSpace(link.Name), "", nil
	}
	mode, path, _ = strings.Cut(rest, " ")
	if !strings.Contains("rwa", mode) {
		return "", "", fmt.Errorf("a link's mode is r, w or a, not %.20s", mode)
	}
	return strings.TrimSpace(path), mode, nil
}

func write(c *call) (value, error) {
	link := c.Args[0].(*interp.Link)
	path, mode, err := linked(link)
	if err != nil {
		return nil, err
	}
	if mode == "r" {
		return nil, interp.WithHint(fmt.Errorf("cannot write to the link %.60q, which is only for reading", link.Name),
			fmt.Sprintf(`":w %.60s" replaces the file, and ":a %.60[1]s" adds to it`, path))
	}
	var out []byte
	for _, v := range c.Args[1:] {
		text := c.Text(v)
		out = append(grown(out, len(text)+1), text...)
		if v.Type() != interp.IdealType && v.Type() != interp.MatrixType {
			out = append(out, '\n')
		}
	}
	if path == "" {
		_, err = c.Interp.Stdout.Write(append(bytes.TrimSuffix(out, []byte("\n")), '\n'))
	} else {
		err = c.Interp.Files.Write(path, out, mode != "w" || link.Written)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot write: %w", err)
	}
	link.Written, link.Opened = true, "w"
	return nil, nil
}

func read(c *call) (value, error) {
	link := c.Args[0].(*interp.Link)
	path, _, err := linked(link)
	if err != nil {
		return nil, err
	}
	if path == "" {
		return nil, errors.New("reading from the keyboard is not supported; give a file's name")
	}
	text, err := c.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read: %w", err)
	}
	link.Opened = "r"
	return interp.String(text), nil
}

func openLink(c *call) (value, error) {
	link := c.Args[0].(*interp.Link)
	_, mode, err := linked(link)
	if err != nil {
		return nil, err
	}
	if *link = (interp.Link{Name: link.Name, Opened: "w"}); mode == "r" {
		link.Opened = "r"
	}
	return nil, nil
}

func status(c *call) (interp.String, error) {
	link := c.Args[0].(*interp.Link)
	path, mode, err := linked(link)
	if err != nil {
		return "", err
	}
	either := func(so bool, yes, no interp.String) (interp.String, error) {
		if so {
			return yes, nil
		}
		return no, nil
	}
	switch request := c.String(1); request {
	case "name":
		return interp.String(path), nil
	case "type":
		return "ASCII", nil
	case "mode":
		if link.Opened == "w" {
			return interp.String(cmp.Or(mode, "a")), nil
		}
		return interp.String(cmp.Or(link.Opened, mode)), nil
	case "exists":
		return either(c.FileExists(path), "yes", "no")
	case "open":
		return either(link.Opened != "", "yes", "no")
	case "openread":
		return either(link.Opened == "r", "yes", "no")
	case "openwrite":
		return either(link.Opened == "w", "yes", "no")
	case "read", "write":
		return either(link.Opened == request[:1], "ready", "not ready")
	default:
		return "", interp.WithHint(fmt.Errorf("status knows no request %.30q", request),
			"the requests are name, mode, type, exists, open, openread, openwrite, read and write")
	}
}
