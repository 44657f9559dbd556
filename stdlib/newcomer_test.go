package stdlib

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"diq/interp"
	"diq/lang"
)

const firstCourse = "ring r = 0,(t,x,y),lp; poly f = x^3-x; poly g = x^2-1; ideal I = f, g; ideal J = x, y;"

func TestRecipesRun(t *testing.T) {
	for _, r := range recipes {
		c := newClassroom(t)
		c.run(firstCourse + "1;")
		if out := c.run(r.code); strings.Contains(out, "warning") {
			t.Errorf("%s: %s", r.code, out)
		}
		for name := range strings.FieldsSeq(r.names) {
			if (Library{}).Lookup(name) != nil {
				t.Errorf("%s is built in, so it must leave vocabulary.go", name)
			}
		}
	}
}

func TestSearchKnowsTheTextbooksWords(t *testing.T) {
	c := newClassroom(t)
	for words, want := range map[string]string{
		"solve": "minAssGTZ(I)", "solving equations": "std(I)", "member": "reduce(f, I)", "radical membership": "rad_con",
		"implicit": "eliminate", "implicitisation": "eliminate", "grevlex": "dp", "grlex": "Dp", "gradient": "jacob",
		"S-polynomials": "spoly", "Dickson's lemma": "lead", "union of varieties": "intersect", "Nullstellensatz": "radical",
	} {
		c.shows("??"+words, want)
	}
	c.shows("help variety;", "minAssGTZ")
}

func TestHabitsFromElsewhereGetAHint(t *testing.T) {
	c := newClassroom(t)
	c.run(firstCourse + "poly a(1) = x;")
	for input, want := range map[string]string{
		"factor(f);": "factorize(f)", "LT(f);": "lead(f)", "gb(I);": "std(I)", "NSolve(I);": "solve(ideal", "oo;": "_",
		"x in I;": "reduce(f, I)", "if (x not in I) {}": "reduce(f, I)", "f % I;": "reduce(f, I)", "I - J;": "sat(I, J)",
		"dim I;": "parentheses", "I_0;": "I[1]", "a_1;": "a(1)", "f';": "diff(f", "5!;": "factorial", "-- note": "//", "-- a note": "//",
		"x^2+y^2 = 1;": "f-g", "ideal K = x = 1;": "f-g", "ideal(x = 1);": "f-g", "poly h(x) = x;": "poly f =",
		"subst(f, x=1);": "subst(f, x, 1)", "x^(1/2);": "s^2-f", "x^-1;": "denominators", "for i in 1..3 {}": "for (int",
		"division(f, x, y);": "ideal(f, g)", "std(list(f, g));": "ideal(f, g)", "use r;": "setring",
		"K = ideal(x, y);": "ideal K =", "K = x, y;": "ideal K =", "n = 3;": "int n =", "res = f;": "poly res =",
		"I.radical();": "f(I)", "x ∈ I;": "reduce(f, I)", "I ∩ J;": "intersect", "exit(1);": "ERROR",
		"poly p = x, q = y;": "its own statement", "x^{10};": "x^10", "proc p() { ring s = 0,(c1,s1),dp; c1s1; } p();": "c1*s1",
		"ring s = 0,x,lex;": "is lp", "ring s = 0,x,GLex;": "is Dp", "ring s = 0,(x,y),(lp(1),grevlex);": "is dp",
		"ring s = 0,x,invlex;": "is rp", `ring s = 0,x,"lp";`: "without quotes", "ring s = QQ[x,MonomialOrder=>Lex];": "third part",
		"ring s = GF(5)[x];": "a prime p", "ring s = QQ[a..d];": "x(1..3)", "ring s = QQ[x],lp;": "0,(x,y,z),dp",
	} {
		_, err := c.try(input)
		if e, ok := errors.AsType[*lang.Error](err); !ok || !strings.Contains(e.Hint, want) {
			t.Errorf("%s: got %#v, want a hint with %q", input, err, want)
		}
	}
}

func TestTutorialKeepsTheReadersValuesInItsRings(t *testing.T) {
	c := newClassroom(t)
	c.run("ring lesson = 0,z,dp; ideal I = z^5;")
	c.shows("tutorial 1;", "yours is now my_lesson")
	c.run("poly mine = x^9;")
	c.shows("tutorial 2;", "yours is now my_my_lesson")
	if out := c.run("tutorial 3;"); strings.Contains(out, "my_") || strings.Contains(out, "warning") {
		t.Errorf("the lesson's own values are no loss:\n%s", out)
	}
	c.shows("setring my_lesson; I; setring my_my_lesson; mine;", "z^5", "x^9")
}

func TestQuitTakesParentheses(t *testing.T) {
	for _, input := range []string{"quit()", "exit();", "if (1) { quit() }"} {
		if out, err := newClassroom(t).try("1; " + input + "; 2;"); err != interp.ErrQuit || out != "1" {
			t.Errorf("%s: got %q, %v", input, out, err)
		}
	}
}

func TestTildeIsTheHomeFolder(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("USERPROFILE", home)
	t.Chdir(t.TempDir())
	c := newClassroom(t)
	c.Files = interp.New(Library{}, nil, nil).Files
	c.shows(`write("~/a.diq", "int n = 41;"); < "~/a.diq"; n+1; save("~/b.diq"); read("~/b.diq");`, "42", "int n = 41")
	if _, err := os.Stat(filepath.Join(home, "b.diq")); err != nil {
		t.Error(err)
	}
}

func TestIndexedNamesPrintWhole(t *testing.T) {
	newClassroom(t).shows(`ring r = 0,(x(1,1),x(-1,2)),dp; print(maxideal(1)); sprintf("%2s", maxideal(1));`,
		"x(1,1),\nx(-1,2)\n", "x(1,1),\nx(-1,2)")
}

func TestOnlyAStandardLibraryMayBeAbsent(t *testing.T) {
	c := newClassroom(t)
	c.shows(`LIB "control.lib"; LIB "finvar"; 6*7;`, "warning: control.lib", "warning: finvar", "42")
	c.shows(`write("latex.lib", "int mine = 57;"); LIB "latex.lib"; mine;`, "57")
	c.refuses(`LIB "nosuch.lib";`, "cannot find")
	c.refuses(`< "control.lib";`, "cannot find")
}
