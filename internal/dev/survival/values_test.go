package survival

// A pool has the expressions that are tried for a type of parameter. The extreme ones
// are slow, large, or at a limit or past it.
type pool struct{ usual, extreme []string }

var pools = map[string]pool{
	"int": {
		[]string{"0", "1", "1", "2", "2", "3", "4", "-1", "-2", "7"},
		[]string{"40", "3000", "100000", "9999999", "2^31-1", "2^31", "2^61-1", "-2^31", "1-2^61", "2^64"},
	},
	"bigint": {
		[]string{"0", "1", "-1", "12", "-35", "bigint(7)", "2^64+1"},
		[]string{"2^4423-1", "3^1000000", "2^2000000", "-7^300000-2"},
	},
	"number": {
		[]string{"0", "1", "-1", "c", "2*c+1", "number(3)"},
		[]string{"minpoly", "number(3)^400000", "1/number(11)^100000", "(c+1)^300"},
	},
	"poly": {
		[]string{"0", "1", "c", "x", "x", "y", "z", "x*y", "x^2+c*y", "x^3-2", "(x-c)^2*(x^2+1)", "y^2-x^3", "x*y*z+x^3+y^3+z^4", "1+x"},
		[]string{"x^(2^31-1)", "x^(2^30)*y-z", "x^100000-y*x-1", "x^3000000-2", "x^700-2*(101*x-1)^2", "(x+y+c*z+1)^25-x", "3^400000*x^2+y-1", "x^60+y^61+z^62+(x*y*z)^19"},
	},
	"ideal": {
		[]string{
			"ideal(0)", "ideal(1)", "ideal(x)", "maxideal(1)", "ideal(x,y)", "ideal(x^2,x*y,0)", "ideal(x^2-c,y^2-x,z*y-z^2)",
			"ideal(x*z-y^2,x^2*y-c*z^2,x^3-y*z)", "ideal(y^2-x^3-x^2)", "ideal(x^2+y^2-1,x-c*y)", "ideal(x*(x-1),y^2,z-x,z-x)", "x+y",
		},
		[]string{
			"ideal(x^(2^31-1),y,z)", "ideal(x^(2^30)-y,y^(2^30)-z)", "ideal(x^100000-1,y-x,z)", "ideal(x^3000,y^3000,z^3000)", "maxideal(70)",
			"ideal((x+y+z+1)^9-x^4,(x-2*y+3*z)^8-y^3+c,(x*y-z+5)^5-z)", "ideal((x+y+z+1)^7-x^4,(x-c*y+3*z)^8-y^3)", "ideal(3^400000*x^2+y-1,y^2-x,z)",
			"ideal(matrix(0,1,200000))", "ideal((x+y+1)^40-x*y^7)",
		},
	},
	"vector": {
		[]string{"vector(0)", "gen(1)", "[x,c*y]", "[0,0,x^2-z]", "[1+x,y,0,z]"},
		[]string{"gen(1000000)", "[x^(2^31-1),y]", "(x+y+z+1)^20*[1,x,c]"},
	},
	"module": {
		[]string{
			"module(0)", "freemodule(0)", "freemodule(2)", "module([x,y],[0,x])", "module([x,y,z],[y,z,c*x],0)", "module([1,x],[y^2,z-1])",
			"module([0,0,x])", "maxideal(1)", "ideal(x^2,x*y)", "[x,y]",
		},
		[]string{
			"module(x*gen(1000000))", "module(x*gen(2000),y*gen(1))", "maxideal(1)*freemodule(150)", "module([x^(2^31-1),y],[z,x])", "module([x^100000,y],[y,z^100000])",
			"module([(x+y+1)^6,z^5-c,x],[y^7-x,(x-z)^5,1+y^4],[z^6,x*y-3,(y+z+2)^5],[x^5,y^5,z^5+x])", "maxideal(40)",
		},
	},
	"matrix": {
		[]string{"matrix(0)", "matrix(ideal(x,y))", "matrix([x,c])", "matrix(ideal(x,1,c,y),2,2)", "matrix(ideal(1,2,3,4,5,6,7,8,c),3,3)", "matrix(ideal(x,y,z,y,z,x),2,3)", "matrix(0,2,2)"},
		[]string{"matrix(0,600,600)", "matrix(0,200,200)+x", "matrix(maxideal(20),14,14)+1", "matrix(intmat(1..3600,60,60))+c", "matrix(0,2,2)+x^(2^31-1)", "matrix(0,100000,1)"},
	},
	"intvec": {
		[]string{"1", "intvec(0)", "1..2", "1..3", "intvec(2,1,3)", "intvec(1,1)", "intvec(0,-1,2)", "intvec(3,5,7,2)"},
		[]string{"1..300000", "intvec(2^61,1,1)", "(2^31-1):3", "intvec(1,-2^61)", "intvec(100000,1,3000000)"},
	},
	"intmat": {
		[]string{"intmat(0)", "intmat(1..4,2,2)", "intmat(intvec(3,4,5),1,3)", "intmat(intvec(1,1,1,0,-1,2),2,3)", "intmat(1..3)"},
		[]string{"intmat(1..90000,300,300)", "intmat(2^61:4,2,2)", "intmat(intvec(1000003,2^31,77777777),1,3)", "intmat(1..5000,1,5000)"},
	},
	"string": {
		[]string{`""`, `"x"`, `"dp"`, `"w"`, `"a,b,d"`, `"t()"`, `"%s%l%2p"`, `"1;"`, `"std"`, `"é(("`},
		[]string{`"a"[1,3000000]`, `"t(1..20000)"`, `"while (1) {}"`},
	},
	"list": {
		[]string{"list()", "list(1,2)", "list(3,5)", "list(x,c)", `list("a",list(),1..2)`, "list(maxideal(1),ideal(x-1,y,z))", "ringlist(r)", "ringlist(r)[3]", "list(maxideal(1),[y,-x])"},
		[]string{"insert(list(),1,300000)", "list(3^400000,2^400000)", `list(0,list("x"),list(list("M",1..3)),0)`},
	},
	"resolution": {
		[]string{"mres(maxideal(1),0)", "nres(ideal(x,y,x+y),2)", "mres(ideal(0),1)", "nres(module([x,1],[y^2,z-1]),0)", "resolution(list(maxideal(1),[y,-x]))", "mres(freemodule(0),2)"},
		[]string{"mres(maxideal(1),2^40)", "mres(maxideal(25),0)", "mres(ideal(x^(2^30),y^(2^30),z),0)", "resolution(list(ideal(x),gen(1000)))"},
	},
	"ring": {usual: []string{"r", "s", "s"}},
	"map":  {usual: []string{"phi"}},
	"link": {usual: []string{`""`, `"file"`, `":w file"`, `":r file"`, `"ssi:w file"`}},
	// These two are not evaluated first.
	"name": {usual: []string{"J", "J", "g", "psi", "psi", "T", "T", "x", "c", "r", "unknown", "1", "J[1]"}},
	"expr": {usual: []string{"T", "r", "unknown", "1", "std(ideal(x^2-c*y,x*y))", "primdecGTZ(ideal(x^2,x*y-c*x))", "division(x^3,x-c)", "ipd(x*y)", "assTest(x*y,x)", "reduce(x^2,x-y)", "syz(maxideal(1))"}},
}

// anyType lists the types that are tried for a def.
var anyType = []string{"int", "int", "bigint", "number", "poly", "ideal", "vector", "module", "matrix", "intvec", "intmat", "string", "list", "resolution", "ring", "map"}
