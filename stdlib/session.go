package stdlib

import (
	"errors"
	"fmt"
	"time"

	"diq/interp"
)

func init() {
	declare("Session", &builtin{
		Name:    "execute",
		Forms:   forms{on("(string code)", func(c *call) (value, error) { c.Execute(c.String(0)); return nil, nil })},
		Help:    "Runs text as statements, in the current scope.",
		Example: "execute(\"int n = \" + string(6*7) + \";\");\nn;",
		Output:  "42",
	}, &builtin{
		Name:    "ERROR",
		Forms:   forms{on("(string message)", func(c *call) (value, error) { return nil, errors.New(c.String(0)) })},
		Help:    "Stops with an error that has this message.",
		Example: "proc half(int n) {\n  if (n mod 2) { ERROR(\"n must be even\"); }\n  return(n div 2);\n}\nhalf(10);",
		Output:  "5",
	}, &builtin{
		Name: "ASSUME",
		Forms: forms{on("(int level, expr condition)", func(c *call) (value, error) {
			if c.Int(0) <= c.Interp.Settings["assumeLevel"] && c.Convert(interp.IntType, c.Eval(1)).(interp.Int).Big.Sign() == 0 {
				return nil, fmt.Errorf("the assumption %.200s does not hold", c.Source(1))
			}
			return nil, nil
		})},
		Help:    "Stops with an error unless the condition holds. It is checked only if the level is at most assumeLevel, which starts at 0.",
		Example: "ASSUME(0, 1+1 == 2);\n\"it holds\";",
		Output:  "it holds",
	}, &builtin{
		Name: "timer", Bare: true, Set: ignore,
		Forms:   forms{on("int ()", func(c *call) (value, error) { return ticks(c, processorTime(c)), nil })},
		Help:    "The processor time used so far, in seconds or in the ticks that system(\"--ticks-per-sec\", n) sets.",
		Example: "int t = timer;\ntimer-t >= 0;",
		Output:  "1",
	}, &builtin{
		Name: "rtimer", Bare: true, Set: ignore,
		Forms:   forms{on("int ()", func(c *call) (value, error) { return ticks(c, time.Since(c.Interp.Started)), nil })},
		Help:    "The time on the clock since the start, in the same ticks as timer.",
		Example: "system(\"--ticks-per-sec\", 1000);\nint t = rtimer;\nrtimer-t >= 0;",
		Output:  "1",
	}, &builtin{
		Name:    "system",
		Forms:   forms{on("(string setting[, def value])", system)},
		Help:    "system(\"--ticks-per-sec\", n) sets the unit of the timers, and system(\"random\", n) the seed of random.",
		Example: "system(\"random\", 1); int a = random(1, 1000);\nsystem(\"random\", 1); a == random(1, 1000);",
		Output:  "1",
	}, &builtin{
		Name: "voice", Bare: true,
		Forms:   forms{on("int ()", func(c *call) (value, error) { return interp.IntOf(c.Level()), nil })},
		Help:    "The depth of procedures, which is 1 outside any.",
		Example: "proc f() { return(voice); }\nf()-voice;",
		Output:  "1",
	}, &builtin{
		Name: "short", Bare: true, Forms: forms{on("int ()", setting)}, Set: set,
		Help:    "After short = 1; polynomials print as 3x2y, if each variable is one letter. Both forms are always read.",
		Example: "ring r = 0,(x,y),dp;\nshort = 1;\n3*x^2*y;",
		Output:  "3x2y",
	}, &builtin{
		Name: "printlevel", Aliases: []string{"assumeLevel", "echo", "TRACE", "pagewidth"}, Bare: true, Forms: forms{on("int ()", setting)}, Set: set,
		Help:    "Integers that can be set. dbprint reads printlevel and ASSUME reads assumeLevel; the others only tune Singular.",
		Example: "printlevel = 1;\ndbprint(\"shown\");",
		Output:  "shown",
	}, &builtin{
		Name: "degBound", Aliases: []string{"multBound"}, Bare: true, Forms: forms{on("int ()", setting)},
		Set: func(c *call, v value) error {
			if c.Text(v) != "0" {
				return fmt.Errorf("a %s other than 0 is not supported: a basis is always complete", c.Name)
			}
			return nil
		},
		Help:    "Always 0, which stands for no bound: a basis is never cut short.",
		Example: "degBound = 0;\ndegBound;",
		Output:  "0",
	})
}

func ignore(*call, value) error { return nil }

func setting(c *call) (value, error) {
	n, given := c.Interp.Settings[c.Name]
	if !given && c.Name == "pagewidth" {
		n = 80
	}
	return interp.IntOf(n), nil
}

func set(c *call, v value) error {
	c.Interp.Settings[c.Name] = machineInt(c, v)
	return nil
}

const ticksSetting = "--ticks-per-sec"

func ticks(c *call, d time.Duration) value {
	return interp.IntOf(int(d.Seconds()*float64(max(c.Interp.Settings[ticksSetting], 1)) + 0.5))
}

func system(c *call) (value, error) {
	switch name := c.String(0); {
	case name == ticksSetting && len(c.Args) == 1:
		return interp.IntOf(max(c.Interp.Settings[name], 1)), nil
	case name == ticksSetting:
		c.Interp.Settings[name] = min(machineInt(c, c.Args[1]), int(time.Second))
	case (name == "random" || name == "--random") && len(c.Args) == 2:
		c.Interp.Reseed(uint64(machineInt(c, c.Args[1])))
	default:
		return nil, fmt.Errorf("system(%.40q) is not supported", name)
	}
	return nil, nil
}
