package stdlib

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"diq/algebra"
	"diq/internal/spell"
	"diq/interp"
)

func init() {
	declare("Session", &builtin{
		Name:  "option",
		Forms: forms{on("string ()", listOptions), on("(name options...)", option)},
		Help: "Sets options, or lists them. probabilistic replaces each proof over Q by a check at a fresh prime, direct computes over Q with Buchberger's algorithm, " +
			"and prot logs the work. The prefix no turns one off, and none all; option(get) and option(set, v) save and restore them. Those that only tune Singular are accepted.",
		Example: "option(direct, probabilistic);\noption(nodirect);\noption();",
		Output:  "//options: probabilistic",
	})
}

// The options that have an effect, and those that only tune Singular.
var (
	options = []string{"direct", "probabilistic", "prot"}
	tuning  = strings.Fields(`redSB redTail redThrough intStrategy returnSB fastHC sugarCrit notSugar notRegularity
		notBuckets weightM infRedTail oldStd lazy length redefine loadLib loadProc debugLib defRes Imap mem notWarnSB
		prompt reading usage warn yacc contentSB cancelunit qringNF findMonomials pure_gb intersectSyz intersectElim`)
)

func isSet(c *call, name string) bool {
	switch name {
	case "direct":
		return c.Interp.Options.Route == algebra.Direct
	case "probabilistic":
		return c.Interp.Options.Probabilistic
	}
	return c.Interp.Settings[name] != 0
}

func setOption(c *call, name string, on bool) {
	switch name {
	case "direct":
		if c.Interp.Options.Route = algebra.Fastest; on {
			c.Interp.Options.Route = algebra.Direct
		}
	case "probabilistic":
		c.Interp.Options.Probabilistic = on
	default:
		c.Interp.Settings[name] = interp.Bool(on).Big.Sign()
	}
}

func listOptions(c *call) (value, error) {
	set := slices.DeleteFunc(slices.Clone(options), func(name string) bool { return !isSet(c, name) })
	if len(set) == 0 {
		set = []string{"none"}
	}
	return interp.String("//options: " + strings.Join(set, " ")), nil
}

func optionName(c *call, i int) string {
	if strings.ContainsAny(c.Source(i), "\"“`") {
		return c.Text(c.Eval(i))
	}
	return c.Source(i)
}

func option(c *call) (value, error) {
	switch first := optionName(c, 0); {
	case first == "get" && len(c.Args) == 1:
		saved := interp.IntVec{0, 0}
		for bit, name := range options {
			if isSet(c, name) {
				saved[0] |= 1 << bit
			}
		}
		return saved, nil
	case first == "set" && len(c.Args) == 2:
		saved, ok := c.Eval(1).(interp.IntVec)
		if !ok || len(saved) != 2 || saved[0]>>len(options) != 0 {
			return nil, errors.New("option(set, v) takes the intvec that option(get) gave")
		}
		for bit, name := range options {
			setOption(c, name, saved[0]>>bit&1 == 1)
		}
		return nil, nil
	}
	for i := range c.Args {
		if err := switchOption(c, optionName(c, i)); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

func switchOption(c *call, word string) error {
	name, off := strings.CutPrefix(word, "no")
	switch {
	case word == "none":
		for _, name := range options {
			setOption(c, name, false)
		}
	case slices.Contains(options, name):
		setOption(c, name, !off)
	case word == "degBound" || word == "multBound":
		return fmt.Errorf("%s is not supported: a basis is always complete", word)
	case !slices.Contains(tuning, word) && !slices.Contains(tuning, name):
		hint := "the options are " + strings.Join(options, ", ") + ", each also with no in front"
		if near := spell.Nearest(word, slices.Concat(options, tuning)); near != "" {
			hint = "did you mean " + near + "?"
		}
		return interp.WithHint(fmt.Errorf("there is no option %.40s", word), hint)
	}
	return nil
}
