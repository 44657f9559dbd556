package interp

import (
	"fmt"
	"unicode/utf8"

	"diq/lang"
)

// warn reports a doubt at the place being evaluated, once a session for each topic.
func (in *Interpreter) warn(topic, message, hint string) {
	if in.warned[topic] {
		return
	}
	in.warned[topic] = true
	in.report(message, hint)
}

// doubtful is a place in the user's text that has had a warning on a topic.
type doubtful struct {
	topic  string
	source *lang.Source
	at     int
}

func (in *Interpreter) here(topic string) doubtful {
	if in.frame.sealed || in.source.Name == executed {
		e := in.place(&lang.Error{})
		return doubtful{topic, e.Source, e.Offset}
	}
	return doubtful{topic, in.source, in.at}
}

func (in *Interpreter) warnedHere(topic string) bool { return in.global.warned[in.here(topic)] }

// warnHere is warn for a doubt that is reported once for each place.
func (in *Interpreter) warnHere(topic, message, hint string) {
	if in.warnedHere(topic) {
		return
	}
	if in.global.warned == nil {
		in.global.warned = map[doubtful]bool{}
	}
	in.global.warned[in.here(topic)] = true
	in.report(message, hint)
}

func (in *Interpreter) report(message, hint string) {
	e := in.place(&lang.Error{Message: "warning: " + message, Hint: hint})
	_, _ = fmt.Fprint(in.Stderr, e.Report()) // there is nowhere to report this failure
}

// doubt warns where Singular would take a coefficient for part of a token, and
// so group otherwise than a textbook: 3x^2, 2/3^2 and x/2/3.
func (in *Interpreter) doubt(before lang.Expr, links []lang.Link) {
	link := links[len(links)-1]
	if link.Op != "" && link.Op != "/" {
		return
	}
	if sign, ok := before.(*lang.Unary); ok {
		before = sign.X
	}
	if _, ok := before.(*lang.Integer); !ok {
		return
	}
	base := link.X
	power, raised := base.(*lang.Chain)
	if raised = raised && power.Links[0].Op == "^" && in.source.Text[power.Links[0].Offset] < 0x80; raised {
		base = power.First
	}
	if name, ok := base.(*lang.Name); ok && link.Op == "" && utf8.RuneCountInString(name.Text) > 1 && in.known(name.Text) != nil {
		if monomial, _ := in.ring.monomial(name.Text); monomial != nil {
			in.warn("monomial", name.Text+" is read as a name, but after a number Singular reads it as a monomial", "write * after the number")
		}
	}
	_, digits := base.(*lang.Integer)
	touching := before.Extent().To+1 == base.Extent().From
	switch {
	case link.Op == "" && raised:
		in.warnPower()
	case link.Op == "/" && digits && touching && (raised || len(links) == 2 && links[0].Op == "/"):
		in.warn("fraction", "this is read as in a textbook, but Singular takes a/b for one number, before any ^ or other /",
			"parentheses make it the same in both")
	}
}

func (in *Interpreter) warnPower() {
	in.warn("power", "the exponent applies to the last variable only, as in a textbook; Singular reads 3x^2 as (3x)^2",
		"write 3*x^2, which is the same in both")
}
