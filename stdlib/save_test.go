package stdlib

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"diq/interp"
)

const eachType = `
int i = -3; bigint b = 2^100; def half = 1/2; def nothing;
string s = "a \"quote\", a \\ and
a second line";
intvec v = 1, -2; intmat im[2][3] = 1,2,3,4,5,6; link l = ":w out.txt";
proc twice(poly f) "Doubles." { return(2*f); } example { twice(1); }
ring r = 0,(x,y(1..2)),(wp(2),lp);
number n = -2/3; poly f = x^2*y(1)-1/2; ideal I = f, 0, y(2); matrix m[2][1] = x, 1;
ring p = 7,(a,b2),M(1,1,0,-1);
map phi = r, a, 3*b2, 0;
list L = 1, bigint(2), number(3), poly(4), ideal(a), matrix(a), intvec(5), im, "s", l, r, phi, twice, list(list()), nothing;
short = 1; option(direct);
`

const eachWiderType = `
ring k = (0,a),(x,y),ds; minpoly = a^2-2; number c = 1/(a+1); qring q = x^2-a*y; poly f = x^3;
ring g = (9,w),x,(rp,c); number c = w^3; ring p = (7,s,t),x,dp; poly f = x/(s+t);
ring z = (complex,10,5,j),x,dp; poly f = x+0.25*j; ring e = (real,8),x,dp; number c = 1.5;
ring r = 0,(x,y),dp; vector v = [0,x]; module M = syz(ideal(x,y^2,x)), 0; attrib(M, "rank", 5);
resolution R = nres(maxideal(2), 2); intmat B = betti(R);
`

// inventory describes all of a session without the help of save.
func inventory(c classroom) string {
	var describe func(v value, depth int) string
	all := func(bindings []interp.Binding, depth int) string {
		var lines []string
		for _, b := range bindings {
			lines = append(lines, b.Name+" = "+describe(b.Value, depth))
		}
		slices.Sort(lines)
		return strings.Join(lines, "\n")
	}
	describe = func(v value, depth int) string {
		text := fmt.Sprintf("%s %t %s", v.Type(), interp.RingOf(v) != nil, must(c.Display(context.Background(), v, "")))
		text += fmt.Sprint(byType.RowShift(v))
		switch v := v.(type) {
		case interp.List:
			for _, item := range v.Items() {
				text += "; " + describe(item, depth)
			}
		case *interp.Module:
			text += fmt.Sprint(v.Rank(), v.Degrees())
		case interp.Map:
			text += describe(v.Source, depth)
		case interp.Proc:
			text += fmt.Sprint(v.Syntax.Example != nil)
		case *interp.Ring:
			if text += v.Name; depth < 2 {
				text += "{" + all(c.Names(v), depth+1) + "}"
			}
		}
		return text
	}
	text := all(c.Names(nil), 0) + c.run("option(); short;")
	if base := c.Basering(); base != nil {
		text += describe(base, 0)
	}
	return text
}

func TestSavedSessionsLoadBackEqual(t *testing.T) {
	for name, script := range map[string]string{
		"each type":                 eachType,
		"empty":                     "",
		"an earlier base ring":      "ring r = 0,x,dp; poly f = x; ring s = 5,x,(c,lp); poly f = 2*x; setring r;",
		"no base ring":              "ring r = 0,x,dp; poly f = x; ring s = 0,y,dp; kill s;",
		"a ring hides a variable":   "ring t = 0,x,dp; ring r = 0,(t,u),dp; poly f = var(1)*u;",
		"an int hides a variable":   "int x = 5; ring r = 0,x,dp; poly f = var(1)+x;",
		"a value named as a ring":   "ring r = 0,x,dp; poly s = x; ring s = 0,y,dp; int f; setring r; ring q = 0,z,dp; poly g = z; setring r; int g = 2;",
		"a map from a later ring":   "ring r = 0,x,dp; ring s = 0,y,dp; setring r; map f = s, x^2;",
		"a replaced ring":           "ring r = 0,x,dp; poly f = x; ring s = 0,y,dp; map m = r, y; ring r = 3,z,dp;",
		"a ring in a list":          "ring r = 0,x,dp; poly f = x; list L = r, 1; kill r; setring L[1];",
		"two names":                 "ring r = 0,x,dp; def s = r; proc f() { return(1); } proc g = f; proc f() { return(2); }",
		"indexed and strange names": "ring r = 0,(x(-1),\"a b\"),dp; poly f(1..2) = var(1), var(2); int `\"c d\"` = 1; int @ring1;",
		"lists of one and of none":  "list a; list b = list(list(1)); list c; c[3] = 1; list d = 1;",
		"a number field":            "ring r = (0,a),x,ds; minpoly = a^2-2; number c = 1/(a+1); number m = minpoly; list L = ringlist(r), a*x; int a = 3;",
		"parameters":                "ring r = (7,s,t(1)),(x,y),(rp,c); poly f = x/(s+t(1)); ring g = (9,w),x,dp; number c = w^3; map m = g, w*x;",
		"quotient rings":            "ring r = (0,i),(x,y),dp; minpoly = i^2+1; qring q = x^2-i*y; poly f = x^3; qring p = y^2; kill r;",
		"modules": "ring r = 0,(x,y),dp; vector v = [0,x]; module M = syz(ideal(x,y^2,x)), 0; attrib(M, \"rank\", 5); module S = syz(maxideal(2));" +
			"resolution R = nres(S, 2); list maps = R; resolution T = maps; intmat B = betti(R); list L = v, M, mres(ideal(x), 0), T, B, insert(list(), R); int module, gen;",
		"a procedure named list": "list L = list(1), 2; proc list(x) { return(0); }",
	} {
		t.Run(name, func(t *testing.T) {
			before, after := newClassroom(t), newClassroom(t)
			before.run(script + `; save("s.diq");`)
			saved := string(before.files["s.diq"])
			after.run(saved)
			if want, got := inventory(before), inventory(after); got != want {
				t.Errorf("got\n%s\nwant\n%s\nfrom\n%s", got, want, saved)
			}
		})
	}
}

// Each fixture was written by the first release of its format. They are never to be regenerated.
func TestEachFormatStillLoads(t *testing.T) {
	for file, script := range map[string]string{"format1.diq": eachType, "format2.diq": eachWiderType} {
		want, got := newClassroom(t), newClassroom(t)
		want.run(script)
		got.run(string(must(os.ReadFile("testdata/saved/" + file))))
		if inventory(got) != inventory(want) {
			t.Errorf("from %s got\n%s\nwant\n%s", file, inventory(got), inventory(want))
		}
	}
}

func TestSaveRefusals(t *testing.T) {
	c := newClassroom(t)
	c.refuses("sessionformat(3);", "has format 3")
	c.refuses(`save("");`, "name of a file")
	c.Interpreter = interp.New(Library{}, c.out, c.out)
	t.Chdir(t.TempDir())
	c.refuses(`save("missing/s.diq");`, "cannot save")
	if left := must(os.ReadDir(".")); len(left) > 0 {
		t.Errorf("a failed save left %v", left)
	}
}
