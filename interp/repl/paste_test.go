package repl

import (
	"context"
	"flag"
	"io"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"diq/interp"
	"diq/stdlib"
)

var scripts = flag.Int("scripts", 300, "how many random scripts to paste")

// statements have a blank wherever a line may break, and a ~ for a blank that stays.
var statements = []string{
	"h = x ^ 2 - y + 3 * x * y / 2 ; h ;",
	"poly g = h * ( x + 1 ) ; g ; kill g ;",
	"ideal I = x , y ^ 2 ; I [ 2 ] ; size ( I ) ; kill I ;",
	"n ++ ; n ; n = n div 2 + 7 mod 4 ; - n ; ( n ) ;",
	"n == 1 or n < 5 and not n ; 1 .. 3 ;",
	"int m ; m = n ; type m ; kill m ;",
	"if ( n > 2 ) { 1 ; } else { 2 }",
	"if ( 0 ) { 1 ; } ; else if ( 0 ) 2 ; else 3 ;",
	"if ( 0 ) 4 ; ; { 5 ; }",
	"for ( n = 0 ; n < 2 ; n ++ ) { n ; } while ( n < 4 ) n ++ ;",
	"proc f ( int a ) \"its~help\" { return ( a + 1 ) ; } example { f ( 1 ) ; } f ( n ) ; kill f ;",
	"static proc p ( ) ; { 6 ; } p ( ) ; proc q = p ; q ( ) ; kill p , q ;",
	"\"a~//~(\n\n\t/*~\\\"~else;\n\" + \"\f}\" ;",
	"int example = 2 ; example * 3 ; example = 4 ; example + 1 ; kill example ;",
	"help~size\n", "?~std\n - n ;", "example~gcd\n", "help~\"dim\"\n ( n ) ;",
	"Top :: n ; ` \"n\" ` ; n − 1 ; x² ;",
	"setring r ; h ;",
}

var blanks = []string{
	"\n", "\n", "\n", "\n\n", "\n\t", "\n\f", " // ; \" ( /*\n", "\n// else\n", " /* ; */ ", "\n/* a */ ",
	"\n/* two\nlines; */\n", " /* {\n\n\" // */ ", "\n/*\nelse\n*/ /*\n- 1 */\n",
}

// RandomScript returns a valid script that is laid out at random.
func RandomScript(random *rand.Rand, length int) string {
	var script strings.Builder
	script.WriteString("ring r = 0,(x,y),dp; poly h = x; int n = 1;\n")
	for range length {
		for word := range strings.SplitSeq(statements[random.IntN(len(statements))], " ") {
			blank := " "
			if random.IntN(3) == 0 {
				blank = blanks[random.IntN(len(blanks))]
			}
			script.WriteString(strings.ReplaceAll(word, "~", " ") + blank)
		}
	}
	return script.String() + "\n"
}

// output runs the inputs in one interpreter.
func output(t *testing.T, inputs ...string) string {
	var out strings.Builder
	in := interp.New(stdlib.Library{}, &out, io.Discard)
	for _, input := range inputs {
		if err := in.RunText(context.Background(), "", input); err != nil {
			t.Errorf("%v, in\n%s", err, input)
		}
	}
	return out.String()
}

// inputsOf returns the inputs that the prompt makes of a paste.
func inputsOf(t *testing.T, paste string) (inputs []string) {
	null, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = null.Close() }()
	s := &Session{in: interp.New(stdlib.Library{}, io.Discard, io.Discard), console: &console{}}
	e := &editor{session: s, out: null, keyboard: newKeyboard(sending(paste), nil)}
	for {
		text, err := s.read(e)
		if inputs = append(inputs, text); err != nil {
			return inputs
		}
	}
}

func TestAPasteRunsAsItsFile(t *testing.T) {
	for seed := range uint64(*scripts) {
		script := RandomScript(rand.New(rand.NewPCG(seed, 0)), 4)
		inputs := inputsOf(t, script)
		if got, want := output(t, inputs...), output(t, script); got != want || len(inputs) < 3 || t.Failed() {
			t.Fatalf("seed %d: %q\ngot\n%s\nwant\n%s", seed, inputs, got, want)
		}
	}
}

func TestWhereAPasteIsCut(t *testing.T) {
	for _, want := range []string{
		"poly h = x^2\n/* two\nlines */\n- y;|h;|",
		"poly h = x^2\n*y; not valid at all;|",
		"f()|g()|",
		"if (a) {}|/* x\nelse */|b;|",
		"help std|(1);|",
		"?std|?dim|",
		"a\n/* never closed\n|",
	} {
		paste := strings.ReplaceAll(strings.ReplaceAll(want, "\n|", "|"), "|", "\n")
		if got := strings.Join(inputsOf(t, paste), "|"); strings.TrimSuffix(got, "|") != strings.TrimSuffix(want, "|") {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
