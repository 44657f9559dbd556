package lang

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"
)

// show writes an expression with all its grouping.
func show(e Expr) string {
	list := func(items []Expr) string {
		var parts []string
		for _, item := range items {
			parts = append(parts, show(item))
		}
		return strings.Join(parts, ",")
	}
	switch e := e.(type) {
	case *Name:
		return e.Text
	case *Integer:
		return e.Digits
	case *String:
		return "<" + e.Value + ">"
	case *Unary:
		return "{" + e.Op + " " + show(e.X) + "}"
	case *Call:
		return show(e.X) + "(" + list(e.Args) + ")"
	case *Index:
		return show(e.X) + "[" + list(e.Args) + "]"
	case *Tuple:
		return "(" + list(e.Items) + ")"
	case *Chain:
		text := show(e.First)
		for _, link := range e.Links {
			text += " " + link.Op + show(link.X)
		}
		return "{" + text + "}"
	}
	return "?"
}

func TestExpressions(t *testing.T) {
	for text, want := range map[string]string{
		"a+b*c^2-d":        "{a +{b *{c ^2}} -d}",
		"-x^2":             "{- {x ^2}}",
		"x**-1":            "{x ^{- 1}}",
		"x--y":             "{x -{- y}}",
		"3x^2y":            "{3 {x ^2} y}",
		"-1/2x":            "{{- 1} /2 x}",
		"y/2x":             "{y /{2 x}}",
		"1..n+1":           "{1 ..{n +1}}",
		"a<b && !c || d%2": "{{a <b} and{not c} or{d mod2}}",
		"a+f(1)(2)[3,4]":   "{a +f(1)(2)[3,4]}",
		"1+Top::f(x)":      "{1 +f(x)}",
		"a+/* b */c":       "{a +c}",
		"x²y¹⁰\u00a0− 2·𝑧": "{{{x ^2} {y ^10}} -{2 *z}}",
		`“a”+"\"b\\\n"`:    `{<a> +<"b\\n>}`,
	} {
		file, err := ParseInput(&Source{Text: text})
		if err != nil {
			t.Errorf("%s: %v", text, err)
		} else if got := show(file.Stmts[0].(*Simple).Action.(*Assign).Left[0]); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestErrors(t *testing.T) {
	for _, c := range []struct {
		text, want string
		incomplete bool
	}{
		{"poly f = x\npoly g;", "1:11: missing ';' after 'x'", false},
		{"x", "1:2: missing ';'", true},
		{"f(x;", "1:4: missing ')'", false},
		{"f(x));", "1:5: this ')' closes nothing", false},
		{"if (1) {\n2;\n", "1:8: this '{' is never closed", true},
		{"if (1)", "1:7: expected '{'", true},
		{"if 1 {}", "1:4: expected '('", false},
		{"if (a = 1) {}", "compare with ==", false},
		{"while (1) { * }", "1:13: a statement cannot start with '*'", false},
		{"for (i=1, i<2, i++) {}", "expected ';'", false},
		{"else {}", "1:1: this else follows no if", false},
		{"ideal I = x,;", "1:13: expected a value after ','", false},
		{"ideal I = x,\n", "1:13: expected a value", true},
		{"int i = ;", "1:9: expected a value", false},
		{"idael I = x;", "did you mean ideal?", false},
		{"whiel (1) {}", "did you mean while?", false},
		{"proc (int a) {}", "expected a name", false},
		{"proc f(int a, ) {}", "expected a name", false},
		{"proc f(int a)\n", "expected '{'", true},
		{"2 x;", "a product needs *", false},
		{"i += 1;", "there is no +=", false},
		{"s = \"a;\nt = \"b\";", "1:5: this string is never closed", false},
		{"\"a", "1:1: this string is never closed", true},
		{"1; /* a", "1:4: this comment is never closed", true},
		{"'a';", "double quotes", false},
		{Decode([]byte("x+\xa6\xc1;")), "save it as UTF-8", false}, // α in GBK
		{strings.Repeat("-", 2*MaxNesting) + "x;", "nesting", false},
		{"x" + strings.Repeat("[1]", 2*MaxNesting), "nesting", false},
		{strings.Repeat("{", 2*MaxNesting), "nesting", false},
	} {
		_, err := Parse(&Source{Text: c.text})
		e, ok := errors.AsType[*Error](err)
		if !ok {
			t.Errorf("%.40q: got %v", c.text, err)
		} else if !strings.Contains(e.Report(), c.want) || e.Incomplete != c.incomplete {
			t.Errorf("%.40q: want %q and incomplete=%v, got %v and\n%s", c.text, c.want, c.incomplete, e.Incomplete, e.Report())
		}
	}
}

func TestPromptInput(t *testing.T) {
	for text, want := range map[string]string{
		"1+1": "done", "?std": "done", "help": "done", "help normal form": "done", "example ring;": "done",
		"i++": "done", "x // note": "done", "if (1) {2}": "done", "": "done", "tutorial 3": "done",
		"proc f(int n); {}": "done",
		"1+":                "more", "f(1,": "more", "if (1)": "more", "proc f(int n)": "more", "for (i=1; i<2": "more",
		"1+*": "wrong", "f(1;": "wrong",
	} {
		got := "done"
		if _, err := ParseInput(&Source{Text: text}); err != nil {
			got = "wrong"
			if err.(*Error).Incomplete {
				got = "more"
			}
		}
		if got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestDecode(t *testing.T) {
	const clean = "// é\nx²;\n"
	wide := func(text string, big bool) (data string) {
		for _, unit := range utf16.Encode([]rune(text)) {
			pair := []byte{byte(unit), byte(unit >> 8)}
			if big {
				pair[0], pair[1] = pair[1], pair[0]
			}
			data += string(pair)
		}
		return data
	}
	for _, data := range []string{
		clean, "\ufeff" + clean, "// é\r\nx²;\r\n\x1a", "// e\u0301\rx²;\r", "// \xe9\nx\xb2;\n", "// \xe9\nx²;\n",
		wide(clean, false), wide(clean, true), wide("\ufeff"+clean, false), wide("\ufeff"+clean, true),
	} {
		if got := Decode([]byte(data)); got != clean {
			t.Errorf("%q: got %q", data, got)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"ring r = 0,(x(1..2),y),(dp(2),lp); poly f = 1/2x2y-x²; // c",
		"static proc f(int n, list #) \"help\" { if (n) { return(n,#[1]); } else if (1) break; else {} } example { f(1); }",
		"for (int i=1; i<=3; i++) { while (not i) { `s`[1..2] = 0.5; } } /* c */ < \"a\"; ?std\nkill a, Top::b;",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		source := &Source{Text: Decode(data)}
		for token := range Scan(source.Text) {
			if token.Text == "" || source.Text[token.Offset:token.end()] != token.Text {
				t.Fatalf("bad token %+v", token)
			}
		}
		_, strict := Parse(source)
		if _, err := ParseInput(source); err != nil {
			if strict == nil {
				t.Fatalf("only the prompt refuses it: %v", err)
			}
			if report := err.(*Error).Report(); !strings.Contains(report, "^\n") {
				t.Fatalf("no caret in %s", report)
			}
		}
	})
}

func ExampleError_Report() {
	_, err := Parse(&Source{Name: "a.diq", Text: "idael I = x;"})
	fmt.Print(err.(*Error).Report())
	// Output:
	// a.diq:1:1: 'idael' is not a type or a keyword
	// 1 | idael I = x;
	//   | ^
	// hint: did you mean ideal?
}
