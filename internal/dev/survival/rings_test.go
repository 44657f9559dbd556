package survival

import (
	"regexp"
	"strings"
)

// A ring is one of each kind that diq has, with the variables left open.
type ring struct {
	field, ordering string
	minpoly         string
	relation        string // in the first variable @
	number          string // a typical one
	more            string // variables
}

var rings = []ring{
	{field: "0", ordering: "dp", number: "2/3"},
	{field: "0", ordering: "lp", number: "5"},
	{field: "2", ordering: "(c,Dp)", number: "1"},
	{field: "32003", ordering: "(a(3),rp)", number: "7"},
	{field: "(0,q)", ordering: "dp", minpoly: "q^2+1", number: "q"},
	{field: "(7,q)", ordering: "lp", minpoly: "q^3-2", number: "q+1"},
	{field: "(9,q)", ordering: "dp", number: "q"},
	{field: "(0,p,q)", ordering: "dp", number: "p/(q+1)"},
	{field: "(3,q)", ordering: "dp", number: "q"},
	{field: "0", ordering: "dp", relation: "@^3-@^2", number: "2"},
	{field: "0", ordering: "ds", number: "3"},
	{field: "32003", ordering: "(ls,c)", number: "3"},
	{field: "0", ordering: "(a(-1),dp)", number: "1/2"},
	{field: "(0,q)", ordering: "ds", relation: "@^3-q*@^4", number: "q"},
	{field: "(5,q)", ordering: "dp", minpoly: "q^2-2", relation: "@^2-q", number: "q"},
	{field: "(real,10)", ordering: "dp", number: "1.5"},
	{field: "(complex,10,q)", ordering: "dp", number: "q"},
}

// extremeRings are at or near the limits.
var extremeRings = []ring{
	{field: "0", ordering: "dp", more: ",w(1..3000)", number: "2"},
	{field: "32003", ordering: "ds", more: ",w(1..3000)", number: "2"},
	{field: "(0,q,t(1..1000))", ordering: "dp", number: "q/t(1000)"},
	{field: "9223372036854775783", ordering: "dp", number: "2^62"},
	{field: "(65536,q)", ordering: "dp", number: "q"},
	{field: "(0,q)", ordering: "dp", minpoly: "q^200-2", number: "q^77+1"},
	{field: "(0,q)", ordering: "dp", minpoly: "q^1048576+1", number: "q"},
	{field: "0", ordering: "(a(2^31-1,1),dp)", number: "2"},
	{field: "0", ordering: "(a(1-2^31,-1),ds)", number: "2"},
	{field: "0", ordering: "dp", relation: "@^(2^30)-1", number: "2"},
	{field: "(complex,20000,q)", ordering: "dp", number: "q/3"},
}

// declared returns the statements that give the ring a name and its variables.
func (r ring) declared(name, variables string) string {
	text := "ring " + name + " = " + r.field + "," + variables + "," + r.ordering + ";"
	if r.minpoly != "" {
		text += " minpoly = " + r.minpoly + ";"
	}
	if r.relation != "" {
		text += " qring " + name + " = " + strings.ReplaceAll(r.relation, "@", "var(1)") + ";"
	}
	return text
}

// prelude makes two rings of this kind, and the names that the values refer to.
func (r ring) prelude() string {
	return r.declared("s", "(u,v)") + " ideal J = u^2,v; poly g = u-v; " + r.declared("r", "(x,y,z"+r.more+")") +
		" number c = " + r.number + "; matrix T; map phi = s,x,y^2; setring s; map psi = r,u,v,u*v; setring r;\n"
}

var declaration = regexp.MustCompile(`(?m)^ring (\w+) = \w+,(\w+|\([^;]*?\)),\w+;`)

// moved returns a script with rings of this kind in place of its own.
func (r ring) moved(script string) string {
	return declaration.ReplaceAllStringFunc(script, func(text string) string {
		parts := declaration.FindStringSubmatch(text)
		return r.declared(parts[1], parts[2])
	})
}
