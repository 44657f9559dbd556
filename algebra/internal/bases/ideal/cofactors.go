package ideal

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// The ranks of the unit vectors while cofactors are sought.
const (
	cofactorRank = iota
	moduleRank
	memberRank
)

// Cofactors returns for each of fs a vector of source whose image it is, under the map that takes
// unit vector i to gens[i]. All are vectors of r under dp, and the fs lie in the module of the gens.
// The direct route takes no ring with a root.
//
// Each generator carries its unit vector along, below all else, while F4 runs, and the syzygies that
// arise keep those parts short. Each f is put under a unit vector above all else, and reducing that
// element's tail leaves only the cofactors.
//
// In an ideal, a linear generator carries nothing. The others' cofactors then lose a variable, and its own is a quotient.
func Cofactors(t *task.Task, source, r *poly.Ring, gens, fs []poly.Poly) []poly.Poly {
	defer t.Phase("cofactors")()
	n, m := len(r.Shifts), len(gens)
	sum := ranked(r.Ground(), slices.Concat(slices.Repeat([]int32{moduleRank}, n), make([]int32, m), slices.Repeat([]int32{memberRank}, len(fs)))).Adjoin(r.Root)
	all := poly.Each(graph(t, sum, r, slices.Concat(gens, fs), nil), func(f poly.Poly) poly.Poly { return numberfield.Normalize(t, sum, f) })
	linear := slices.IndexFunc(gens, func(f poly.Poly) bool {
		return n == 1 && r.Root == nil && !f.IsZero() && r.Lead(f)[poly.Tags:].Degree() == 1
	})
	if linear >= 0 {
		all[linear] = sum.Normalize(ofModuleRank(sum, all[linear]))
	}
	var found []poly.Poly
	if t.Route == task.Direct {
		basis, _ := buchberger.Basis(t.Quiet(), sum, all, buchberger.Unlimited)
		found = basis[len(basis)-len(fs):]
	} else {
		// Another prime may find other cofactors, so only a proof can confirm them.
		found = numberfield.Strip(sum, solve(t.Proving(), cofactorOperation(sum, all[:m], all[m:])))
	}
	t.Each(len(found), func(t *task.Task, j int) {
		found[j] = source.Place(t, sum, sum.Neg(sum.Slice(sum.Monic(found[j]), 1, found[j].Len())), -n)
		if linear >= 0 {
			found[j] = withCofactor(t, source, r, gens, fs[j], found[j], linear)
		}
	})
	return found
}

// withCofactor completes v to a vector whose image is f, given that a multiple of generator i is all that it lacks.
func withCofactor(t *task.Task, source, r *poly.Ring, gens []poly.Poly, f, v poly.Poly, i int) poly.Poly {
	s := poly.NewRing(r.P, r.N-poly.Tags, monomial.DegRevLex(0, r.N-poly.Tags), nil)
	scalar := func(f poly.Poly) poly.Poly {
		return s.Map(t, r, f, func(dst, src monomial.Mono) bool { copy(dst, src[poly.Tags:]); return true })
	}
	left, right := []poly.Poly{s.One()}, []poly.Poly{scalar(f)}
	for _, part := range source.Split(v, 0) {
		left, right = append(left, scalar(part.Coefficient)), append(right, s.Neg(scalar(gens[part.Exponent])))
	}
	q, _ := s.Quotient(t, s.Dot(t, left, right), scalar(gens[i]))
	unit := source.Unit(i)[:poly.Tags]
	return source.Add(v, source.Map(t, s, q, func(dst, src monomial.Mono) bool { copy(dst[copy(dst, unit):], src); return true }))
}

// cofactorOperation reduces the members by the generators until nothing of the module's rank is
// left. Only the identities are proven: which cofactors are found does not matter.
func cofactorOperation(sum *poly.Ring, gens, members []poly.Poly) modular.Operation[none] {
	return modular.Operation[none]{
		Ring: sum, Inputs: [][]poly.Poly{gens, members},
		Work: func(t *task.Task, p modular.Prime) modular.Image[none] {
			return imageOf(carry(t, p, p.Inputs[0], p.Inputs[1]))
		},
		Final: func(t *task.Task, c modular.Candidate, _ modular.Image[none]) bool {
			// With the module's rank the lowest, the inputs divide a vector by putting in its image.
			ranks := slices.Clone(sum.Shifts)
			for i, rank := range ranks {
				ranks[i] = (rank + 2) % 3
			}
			turned := sum.Free(ranks)
			turn := func(f poly.Poly) poly.Poly { return turned.Place(t, sum, f, 0) }
			divisors := poly.Each(slices.Concat(gens, members), func(f poly.Poly) poly.Poly { return numberfield.Normalize(t, turned, turn(f)) })
			return t.Test("only cofactors are left", !slices.ContainsFunc(c.Bases[0], func(f poly.Poly) bool { return !ofModuleRank(sum, f).IsZero() })) &&
				t.Test("the cofactors give the polynomials", exact.NewReducer(t, turned, divisors).Vanish(t, poly.Each(c.Bases[0], turn)))
		},
	}
}

func ofModuleRank(r *poly.Ring, f poly.Poly) poly.Poly {
	return r.Filter(f, func(m monomial.Mono) bool { return rankOf(m) == moduleRank })
}

// carry repeats a rehearsal with the cofactors, and returns the reduced members.
//
// Where the degree falls, that of the cofactors would grow without the syzygies' own pairs. Elsewhere those are wasted.
func carry(t *task.Task, p modular.Prime, gens, members []trace.Poly) []trace.Poly {
	G, until := rehearse(t, p.Ring, gens, members)
	missing := map[string]bool{}
	for _, lead := range p.Ring.Leads(trace.Plain(G.Basis)) {
		missing[lead.Key()] = true
	}
	return f4.Basis(t, f4.Problem{
		Mode: p.Mode, Ring: p.Ring, Gens: slices.Concat(gens, members), Until: until,
		Keep: func(lead monomial.Mono) bool { return rankOf(lead) == memberRank },
		Idle: func(lead monomial.Mono) bool { return !G.Fell && rankOf(lead) == cofactorRank },
		Enough: func(lead monomial.Mono) bool {
			delete(missing, lead.Key())
			return len(missing) == 0 && p.Tape == nil // over Q, the last syzygies keep the numbers short
		},
	}).Basis
}

// rehearse runs F4 without the cofactors, where trying is cheap, below a degree that yields all that the members need.
func rehearse(t *task.Task, r *poly.Ring, gens, members []trace.Poly) (G f4.Result, until int64) {
	bare := func(fs []trace.Poly) []poly.Poly {
		return poly.Nonzero(poly.Each(trace.Plain(fs), func(f poly.Poly) poly.Poly { return ofModuleRank(r, f) }))
	}
	F, fs, until := bare(gens), bare(members), 1
	for _, f := range fs {
		until = max(until, 1+r.Lead(f)[poly.Tags:].Degree())
	}
	for ; ; until += 1 + until/8 {
		G = f4.Basis(t, f4.Problem{Ring: r, Gens: trace.Untraced(F), Until: until})
		if !G.Cut || exact.NewReducer(t, r, trace.Plain(G.Basis)).Vanish(t, fs) {
			return G, until
		}
	}
}
