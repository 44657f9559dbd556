package stdlib

import (
	"slices"
	"strings"
)

// missing lists names of Singular's by the feature that they need.
var missing = []struct{ why, names string }{
	{"coefficient rings are not supported as values; define a ring as in ring r = QQ[x,y];", "ZZ QQ Float crossprod create_ring"},
	{"it is not supported; std finds the highest corner by itself", "noether"},
	{"it is not supported; solve finds the solutions of a system, and laguerre_solve the roots of a polynomial", "laguerre uressolve ures_solve lex_solve fglm_solve mpresmat vandermonde"},
	{"noncommutative rings are not supported", "nc_algebra ncalgebra Weyl Exterior twostd opposite oppose envelope bracket freeAlgebra"},
	{"packages are not supported, and all names share one scope", "exportto importfrom load Top Current"},
	{"types of one's own are not supported", "newstruct branchTo"},
	{"only text files are supported as links", "dump getdump waitall waitfirst monitor"},
	{"it is not supported; normal computes the normalization", "normalP locNormal modNormal"},
	{"it is not supported; std computes Groebner bases", "sba janet frwalk grwalk modWalk"},
	{"it is not supported",
		`weight contract interpolation LLL ludecomp luinverse lusolve
		memory names reservedName breakpoint pause apply eval quote killattrib datetime test simplex
		homology weightKB factmodd cohomology invariant_ring primitive splitring`},
}

// Missing returns why a name of Singular's, or a standard library such as control.lib, is not available, or "".
func (l Library) Missing(name string) string {
	if stem, ok := strings.CutSuffix(name, ".lib"); ok && !l.Includes(name) && slices.Contains(strings.Fields(standard), stem) {
		return "the procedures of this standard library are not built in"
	}
	for _, group := range missing {
		if slices.Contains(strings.Fields(group.names), name) {
			return group.why
		}
	}
	return ""
}

// included lists the standard libraries that hold procedures which are built in here.
const included = `all standard general inout poly polylib matrix linalg random ring elim primdec primdecint
	modstd moddiq modquotient modular parallel assprimeszerodim teachstd presolve algebra sing homolog
	absfact normal surf toric triang solve rootsur rootsmr`

// standard lists the other libraries that come with Singular.
const standard = `ainvar aksaka alexpoly arcpoint arnoldclassify arr autgradalg bfun bimodules brillnoether brnoeth central chern
	cimonom cisimplicial classify classify2 classify_aeq classifyceq classifyci classifyMapGerms combinat compregb control
	crypto curveInv curvepar customstd decodegb decomp deflation deform deRham difform divisors dmod dmodapp dmodideal
	dmodloc dmodvar dummy ellipticcovers enumpoints equising ffmodstd ffsolve findifs finitediff finvar fpadim fpalgebras
	fpaprops freegb gfan gitfan gkdim gmspoly gmssing GND goettsche graal gradedModules graphics grobcov groups grwalk
	hdepth hess hnoether hodge hyperel integralbasis interval intprog invar involut jacobson JMBTest JMSConst
	kskernel KVequiv latex lejeune locnormal lrcalc makedbm mathml maxlike methods modnormal modules modwalk mondromy
	monomialideal mprimdec mregular multigrading ncalg ncall ncdecomp ncfactor ncfrac ncHilb nchilbert nchomolog ncloc
	ncModslimgb ncpreim ncrat nctools nets nfmodstd nfmodsyz noether normaliz ntsolve numerAlg numerDecom olga
	orbitparam paraplanecurves perron pfd phindex pointid polybori polyclass polymake primitiv puiseuxexpansions
	purityfiltration qhmoduli qmatrix ratgb realclassify realizationMatroids realrad recover redcgs reesclos resbinomial
	resgraph resjung resolve resources reszeta ringgb rinvar rootisolation rstandard rwalk sagbi sagbigrob
	schreyer schubert sets sheafcoh signcond sing4ti2 SingularityDBM spcurve spectrum stanleyreisner stratify
	surf_jupyter surfacesignature surfex swalk symodstd systhreads tasks tateProdCplxNegGrad template tropical
	tropicalNewton tst VecField weierstr zeroset`

// Includes reports whether the procedures of a library file are built in.
func (Library) Includes(file string) bool {
	return slices.Contains(strings.Fields(included), strings.TrimSuffix(file, ".lib"))
}
