package stdlib

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"diq/internal/textfile"
	"diq/interp"
)

// classroom is a session whose files are in memory.
type classroom struct {
	*interp.Interpreter
	t     *testing.T
	out   *strings.Builder
	files textfile.Folder
}

func newClassroom(t *testing.T) classroom {
	c := classroom{t: t, out: new(strings.Builder), files: textfile.Folder{}}
	c.Interpreter = interp.New(Library{}, c.out, c.out)
	c.Files, c.Options.Seed = c.files, 1
	return c
}

func (c classroom) try(script string) (string, error) {
	c.out.Reset()
	err := c.RunText(context.Background(), "test", script)
	return tidy(c.out.String()), err
}

func (c classroom) run(script string) string {
	c.t.Helper()
	out, err := c.try(script)
	if err != nil {
		c.t.Fatalf("%v\nin\n%s", err, script)
	}
	return out
}

// shows checks that the script prints the pieces, in order.
func (c classroom) shows(script string, pieces ...string) {
	c.t.Helper()
	out := c.run(script)
	rest, found := out, false
	for _, piece := range pieces {
		if _, rest, found = strings.Cut(rest, piece); !found {
			c.t.Fatalf("%s\nprints no %q in its place:\n%s", script, piece, out)
		}
	}
}

func (c classroom) refuses(script, message string) {
	c.t.Helper()
	if _, err := c.try(script); err == nil || !strings.Contains(err.Error(), message) {
		c.t.Errorf("%s: got %v, want %q", script, err, message)
	}
}

func TestLessonsAndApplications(t *testing.T) {
	for _, folder := range []string{"tutorial", "applications"} {
		paths, err := filepath.Glob(filepath.Join("..", "examples", folder, "*.diq"))
		if err != nil || len(paths) == 0 {
			t.Fatalf("no scripts in %s: %v", folder, err)
		}
		for _, path := range paths {
			t.Run(filepath.Base(path), func(t *testing.T) {
				got := newClassroom(t).run(string(must(os.ReadFile(path)))) + "\n"
				expected := strings.TrimSuffix(path, ".diq") + ".out"
				if *update {
					must(0, os.WriteFile(expected, []byte(got), 0o666))
				}
				if want := strings.ReplaceAll(string(must(os.ReadFile(expected))), "\r\n", "\n"); got != want {
					t.Errorf("got\n%s\nwant %s; if the change is meant, run go test ./stdlib -update", got, expected)
				}
			})
		}
	}
}

func TestTutorialGoesToTheEndAndSparesTheUsersRing(t *testing.T) {
	c := newClassroom(t)
	c.run("ring r = 0,(x,y),dp; ideal I = x^7; int t = 5; proc f() { return(6); }")
	last := ""
	for _, l := range lessons() {
		for i, step := range l.steps {
			last = c.run("setring r; tutorial;")
			if opening, _, _ := strings.Cut(step[3:], "\n"); !strings.Contains(last, opening) {
				t.Fatalf("step %d of %s is not shown:\n%s", i+1, l.title, last)
			}
			for line := range strings.SplitSeq(step, "\n") {
				if len(strings.TrimPrefix(line, "// ")) > 79 {
					t.Errorf("too wide for a terminal: %s", line)
				}
			}
		}
		if n := len(l.steps); !strings.HasPrefix(l.steps[n-2], "// Exercises") || !strings.HasPrefix(l.steps[n-1], "// Answers") {
			t.Errorf("%s must end in exercises and answers", l.title)
		}
	}
	if !strings.Contains(last, "end of the course") {
		t.Errorf("the last step is\n%s", last)
	}
	c.shows("setring r; I; my_t, my_f();", "I[1]=x^7", "5 6")
	c.shows("tutorial 4;", "Lesson 4: Elimination (1/")
	c.refuses("tutorial 99;", "no lesson 99")
}

func TestHelp(t *testing.T) {
	c := newClassroom(t)
	c.shows("help;", "example NAME", "Quotients", "modDiq")
	c.shows("?groebner", "ideal std(ideal I)", "Other names")
	c.shows("help(sat); help(\"dsat\");", "sat(ideal I, ideal J)", "dsat(ideal I")
	c.shows("help while;", "while (CONDITION)")
	c.shows("help embedded points;", "plot")
	c.shows("??Gröbner", "std")
	c.shows("help twostd;", "not available")
	c.refuses("help qqqq;", "nothing on qqqq")
	c.refuses("example qqqq;", "no builtin qqqq")
	for _, name := range (Library{}).Names() {
		c.shows("help "+name+";", Library{}.Lookup(name).Name)
	}
}

func TestExamplesRunApartFromTheSession(t *testing.T) {
	c := newClassroom(t)
	for _, b := range Builtins() {
		c.shows("example "+b.Name+";", append([]string{"> "}, strings.Split(tidy(b.Output), "\n")...)...)
	}
	if len(c.files) > 0 || len(c.Names(nil)) > 0 || c.Basering() != nil {
		t.Errorf("the examples left files %v or names %v", c.files, c.Names(nil))
	}
}

func TestListvarPicks(t *testing.T) {
	c := newClassroom(t)
	c.run("ring r = 0,x,dp; poly f = (x+1)^20; ring s = 7,y,lp; ideal J = y;")
	if got := c.run("listvar(poly);"); got != "// r    ring  QQ[x], dp(1)\n//   f  poly  21 terms" {
		t.Errorf("got\n%s", got)
	}
	c.shows("listvar(s);", "*ring", "J")
	c.refuses("listvar(nothing);", "neither a type nor a name")
}

func TestExplainAccountsForEachPair(t *testing.T) {
	c, random := newClassroom(t), rand.New(rand.NewPCG(1, 2))
	c.shows("ring r = 0,(x,y),Dp; explain(std(ideal(x^3-2*x*y, x^2*y-2*y^2+x)));",
		"spoly(f,g) is leadcoef(f)*S", "S = -1/2*x^2, and spoly(g4,g5) = -2*S", "10 pairs")
	element := regexp.MustCompile(`(?m)(g\d+) = (.*)$`)
	pair := regexp.MustCompile(`Pair \((g\d+),(g\d+)\), lcm (\S+): (?:S = ([^,\n]+)(?:, and .* = (.*)\*S)?|.*by way of (g\d+)|.*product)`)
	term := func() string {
		return fmt.Sprintf("%+d*x^%d*y^%d", random.IntN(7)-3, random.IntN(4), random.IntN(3))
	}
	for i := range 60 {
		c = newClassroom(t)
		c.run(fmt.Sprintf("ring r = %d,(x,y),%s;", i%2*101, []string{"dp", "lp", "Dp"}[i%3]))
		story := c.run(fmt.Sprintf("def G = explain(std(ideal(x^2*y^3%s%s, x^4%s, 0%s%s)));", term(), term(), term(), term(), term()))
		elements := element.FindAllStringSubmatch(story, -1)
		for _, g := range elements {
			c.run("poly " + g[0] + ";")
		}
		pairs, settled := pair.FindAllStringSubmatch(story, -1), map[[2]string]bool{}
		if n := len(elements); len(pairs) != n*(n-1)/2 || !strings.Contains(story, fmt.Sprintf(" %d pair", len(pairs))) {
			t.Fatalf("%d elements and %d pairs:\n%s", n, len(pairs), story)
		}
		for _, p := range pairs {
			claim := fmt.Sprintf("leadmonom(%s)*leadmonom(%s) == %s", p[1], p[2], p[3])
			if p[4] != "" {
				claim = fmt.Sprintf("spoly(%s, %s) == (%s)*(%s)", p[1], p[2], cmp.Or(p[5], "1"), p[4])
			} else if p[6] != "" {
				claim = fmt.Sprintf("reduce(%s, leadmonom(%s)) == 0", p[3], p[6])
			}
			if c.run(claim+";") != "1" {
				t.Fatalf("%s is false in\n%s", claim, story)
			}
		}
		// No chain may lean on itself.
		for before := -1; len(pairs) != before; {
			before = len(pairs)
			pairs = slices.DeleteFunc(pairs, func(p []string) bool {
				done := p[6] == "" || settled[[2]string{p[1], p[6]}] && settled[[2]string{p[2], p[6]}]
				settled[[2]string{p[1], p[2]}], settled[[2]string{p[2], p[1]}] = done, done
				return done
			})
		}
		if len(pairs) > 0 || len(settled) != len(elements)*(len(elements)-1) {
			t.Fatalf("%q are not settled in\n%s", pairs, story)
		}
	}
}

func TestExplainTellsDivisions(t *testing.T) {
	c := newClassroom(t)
	c.run("ring r = 0,(x,y),dp; ideal I = x^2-y, x*y-1; proc member(poly f) { return(NF(f, I) == 0); }")
	c.shows("explain(reduce(x^3, I));", "reduced Groebner basis", "Divide x^3", "g1 = y^2-x", "(x)*g3, leaving x*y", "So x^3 = (1)*g2 + (x)*g3 + (1)\n1")
	c.shows("explain(member(y^3-1));", "Divide y^3-1", "leaving 0", "\n1")
	c.shows("explain(NF(ideal(x^2, y^2), I));", "Divide x^2", "Divide y^2\n  by the same divisors\n  1. ", "_[1]=y\n_[2]=x")
	c.shows("explain(reduce(maxideal(20), I));", "and 9 more divisions")
	c.shows("explain(division(x^200, x-1));", "120. ", "and 81 more steps", "So x^200 = ")
	c.shows("explain(interred(ideal(x+y, x-y)));", "Divide x+y", "So x+y = (1)*g1 + (2*y)")
	c.shows("explain(lift(I, y^2-x));", "y^2-x = (-y)*(x^2-y) + (x)*(x*y-1)")
	c.shows("matrix m[2][2] = x^5/3, 0, 7, y^4-x; def told = explain(reduce(m, I)); typeof(told), told == reduce(m, I);", "matrix 1")
}

func TestExplain(t *testing.T) {
	c := newClassroom(t)
	c.run("ring r = 0,(x,y),dp; ideal I = x^2, x*y;")
	c.shows("explain(std(ideal(x^2, x*y-y)));", "g1 = x^2", "(g1,g2)", "S = x*y", "g3 = y", "product criterion", "remainder is 0")
	c.shows("explain(std(ideal(x^2, y^2, x*y-y)));", "g3 = x*y-y", "(g1,g2)", "6 pairs")
	c.shows("explain(division(x^2+1, ideal(y, x)));", "Divide x^2+1", "g2 = x", "(x)*g2, leaving 1", "Move 1 to the remainder")
	c.shows("explain(std(ideal(x+y+1, x+4*y)), 3, 5, 7, 11);",
		"Modulo 3: (1)", "3 is dropped as unlucky", "leading monomials", "modulo 5", "modulo 385", "4/3", "Test:", "3*x+4")
	c.shows("explain(modStd(ideal(3*x-1, y)), intvec(3, 5));", "3 is skipped", "not permissible", "Modulo 5")
	c.shows("explain(modQuotient(ideal(x*(y-16)), x), 3, 5);", "makes that -1.", "... NO", "makes that -16.", "... yes")
	c.shows("explain(assTest(I, ideal(x, y-1)));", "I:J = ", "I:(I:J) = (1)", "witness", "not associated")
	c.shows("explain(ipd(intersect(I, ideal(x^2+1))), 3, 5);", "Modulo 3", "(x^3+x)", "Modulo 5", "J(U) = (x^3+x)", "└─ [2] (y, x)")
	c.shows("ring s = 0,(a,b,c),dp; explain(primdecGTZ(intersect(ideal(a), ideal(a,b)^2, maxideal(4))));",
		"\n  [1] (a)", "\n  └─ [2] (b, a)", "\n     └─ [3] (c, b, a)")
	c.shows("option(probabilistic); explain(modStd(ideal(2*a-1, b)));", "not a proof")
	c.refuses("explain(std(ideal(a)), 4);", "4 is not one")
	c.refuses("explain(std(nothing), 3);", "not defined")
	if o := c.Options; o.Steps || o.Primes != nil || o.Observer != nil || o.Route != 0 {
		t.Errorf("a failed explain left the options %+v", o)
	}
}
