package ideal

import (
	"maps"
	"slices"

	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Syzygies returns minimal generators for the kernel of a homogeneous map to the free module r, given how many
// there are in each degree. They are elements of its basis, which is not needed beyond those degrees.
func Syzygies(t *task.Task, source, r *poly.Ring, images []poly.Poly, counts map[int64]int) []poly.Poly {
	if len(counts) == 0 {
		return nil
	}
	H := New(r).kernel(t, source, images, 1+slices.Max(slices.Collect(maps.Keys(counts))))
	var kept []poly.Poly
	for from, to := 0, 0; from < len(H); from = to {
		degree := source.Lead(H[from]).Degree()
		for to < len(H) && source.Lead(H[to]).Degree() == degree {
			to++
		}
		kept = append(kept, fresh(t, source, H[:from], H[from:to], counts[degree])...)
	}
	return kept
}

// fresh returns those elements of a basis in one degree that the lower ones do not generate, given their number.
//
// Modulo a prime, those whose leading monomials the lower ones miss are enough, and so they are over Q.
// The primes are fixed, for the choice to be the same each time.
func fresh(t *task.Task, r *poly.Ring, lower, fs []poly.Poly, count int) []poly.Poly {
	if count == 0 || count == len(fs) {
		return fs[:count]
	}
	for p := uint64(1 << 30); ; {
		image, gens := r, lower
		if r.P == 0 {
			p = modular.PermissiblePrime(p, slices.Concat(lower, fs))
			image = r.Modulo(p)
			gens = poly.Each(lower, image.Project)
		}
		G := f4.Basis(t, f4.Problem{Ring: image, Gens: trace.Untraced(gens), Until: r.Lead(fs[0]).Degree() + 1}).Basis
		if places := modp.Beyond(r.Leads(fs), r.Leads(trace.Plain(G))); len(places) == count || t.Probabilistic || r.P > 0 {
			return poly.Gather(fs, places)
		}
	}
}
