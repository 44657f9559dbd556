package stdlib

import (
	"errors"
	"fmt"
	"strings"

	"diq/internal/textfile"
	"diq/interp"
)

// savedFormat is the latest version of what save writes. A session gets the first that has all of its
// values, so that earlier releases open what they can. Each later release reads them all.
const savedFormat = 2

func init() {
	declare("Session", &builtin{
		Name:  "save",
		Forms: forms{on("(string file)", save)},
		Help: "Writes the rings, values, procedures and options as a script. The file is replaced whole or not at all. " +
			"< \"file\"; or diq -i file restores the session.",
		Example: "ring r = 0,(x,y),dp;\nideal I = x^2, x*y;\nsave(\"work.diq\");\nkill r;\n< \"work.diq\";\nI;",
		Output:  "I[1]=x^2\nI[2]=x*y",
	}, &builtin{
		Name:    "sessionformat",
		Forms:   forms{on("(int version)", sessionFormat)},
		Help:    "Opens each file that save writes. It fails if the format is that of a later release, before anything is changed.",
		Example: "sessionformat(1);\n\"this release reads format 1\";",
		Output:  "this release reads format 1",
	})
}

func save(c *call) (value, error) {
	if strings.TrimSpace(c.String(0)) == "" {
		return nil, errors.New("save needs the name of a file")
	}
	var settings strings.Builder
	for _, name := range options {
		if isSet(c, name) {
			fmt.Fprintf(&settings, "option(%s);\n", name)
		}
	}
	for _, name := range []string{"short", "printlevel", "assumeLevel"} {
		if n := c.Interp.Settings[name]; n != 0 {
			fmt.Fprintf(&settings, "%s = %d;\n", name, n)
		}
	}
	names, format := byType.Snapshot(c.Interp)
	if must(textfile.Decoded(names, nil)) != names {
		return nil, interp.WithHint(errors.New("a string holds characters that would not be read back as they are"), "kill it, and save again")
	}
	head := fmt.Sprintf("// A saved diq session.\nsessionformat(%d);\n", format)
	script := withRoom[byte](len(head) + len(names) + settings.Len())
	script = append(append(append(script, head...), names...), settings.String()...)
	if err := c.Interp.Files.Write(c.String(0), script, false); err != nil {
		return nil, fmt.Errorf("cannot save: %w", err)
	}
	return nil, nil
}

func sessionFormat(c *call) (value, error) {
	if version := c.Int(0); version < 1 || version > savedFormat {
		return nil, interp.WithHint(fmt.Errorf("this session has format %d, and this release reads formats 1 to %d", version, savedFormat),
			"open it with the release of diq that saved it, or a later one")
	}
	return nil, nil
}
