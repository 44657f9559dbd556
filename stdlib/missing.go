package stdlib

import (
	"slices"
	"strings"
)

// missing lists names of Singular's by the feature that they need.
var missing = []struct{ why, names string }{
	{"modules, vectors and resolutions are not supported",
		`syz res mres nres sres lres hres kres fres minres betti regularity gen freemodule modulo prune koszul
		bareiss Ext Ext_R Hom Tor depth Ann fitting flatteningStrat homology hilbPoly`},
	{"coefficient rings are not supported as values; define a ring as in ring r = QQ[x,y];", "ZZ QQ Float crossprod create_ring"},
	{"parameters and field extensions are not supported", "minpoly par parstr pardeg absFactorize absPrimdecGTZ primitive splitring"},
	{"local orderings are not supported", "noether highcorner milnor tjurina ecart mstd"},
	{"floating-point coefficients, and so numerical solving, are not supported", "solve laguerre laguerre_solve uressolve mpresmat vandermonde nrRootsDeterm"},
	{"noncommutative rings are not supported", "nc_algebra ncalgebra Weyl Exterior twostd opposite oppose envelope bracket freeAlgebra"},
	{"packages are not supported, and all names share one scope", "exportto importfrom load Top Current"},
	{"types of one's own are not supported", "newstruct branchTo"},
	{"only text files are supported as links", "dump getdump status waitall waitfirst monitor"},
	{"it is not supported; minAssGTZ and primdecGTZ decompose an ideal", "facstd char_series triangL triangM triangMH triangLfak equidim prepareAss"},
	{"it is not supported; std computes Groebner bases", "sba janet frwalk grwalk modWalk"},
	{"it is not supported",
		`normal genus normalP qhweight weight wedge contract extgcd chinrem farey primefactors interpolation LLL ludecomp luinverse lusolve
		rank inverse memory names reservedName breakpoint pause apply eval quote killattrib datetime test simplex finduni
		weightKB factmodd randommat cohomology invariant_ring toric_ideal slocus`},
}

// Missing returns why a name of Singular's is not available, or "".
func (Library) Missing(name string) string {
	for _, group := range missing {
		if slices.Contains(strings.Fields(group.names), name) {
			return group.why
		}
	}
	return ""
}

// included lists the standard libraries that hold procedures which are built in here.
const included = `all standard general inout poly polylib matrix linalg random ring elim primdec primdecint
	modstd moddiq modquotient modular parallel assprimeszerodim teachstd presolve algebra sing`

// Includes reports whether the procedures of a library file are built in.
func (Library) Includes(file string) bool {
	return slices.Contains(strings.Fields(included), strings.TrimSuffix(file, ".lib"))
}
