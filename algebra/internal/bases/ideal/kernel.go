package ideal

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/buchberger"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/modp"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Kernel returns the vectors of source, which is under dp, that land in the module N under
// the map that takes unit vector i to images[i]. The rings differ only in their shifts and orderings.
func (N *Ideal) Kernel(t *task.Task, source *poly.Ring, images []poly.Poly) *Ideal {
	return FromBasis(t, source, N.kernel(t, source, images, 0))
}

// kernel returns the basis of Kernel. For a homogeneous map it may stop short of a positive degree until.
func (N *Ideal) kernel(t *task.Task, source *poly.Ring, images []poly.Poly, until int64) []poly.Poly {
	r, F := N.Ring.Graded(), N.Graded(t).Basis(t.Quiet())
	defer t.Phase("syzygies")()
	images = r.ConvertAll(t, N.Ring, images)
	if t.Route == task.Direct {
		return directKernel(t, source, r, images, F)
	}
	// The driver takes normalized inputs, whose kernel differs by a scale on each unit vector.
	normal, scales := poly.Each(images, r.Normalize), make([]*big.Rat, len(images))
	for i, f := range images {
		if scales[i] = big.NewRat(1, 1); !f.IsZero() {
			scales[i] = r.Coefficient(r.Constant(new(big.Rat).Quo(r.Coefficient(normal[i], 0), r.Coefficient(f, 0))), 0)
		}
	}
	H := solve(t, kernelOperation(source, r, normal, F, until))
	if !slices.EqualFunc(images, normal, poly.Poly.Equal) {
		poly.Share(t, H, func(i int) { H[i] = source.Normalize(scaleUnits(source, H[i], scales)) })
	}
	return H
}

// kernelOperation finds syzygies modulo the module with the proven basis F. A true one stays one
// modulo a permissible prime, so the witness holds them all, and the candidate only has to consist of such.
func kernelOperation(source, target *poly.Ring, images, F []poly.Poly, until int64) modular.Operation[none] {
	return membershipOperation(source, [][]poly.Poly{poly.Nonzero(images), F},
		func(e modp.Engine, in []modp.Basis) modp.Basis {
			all, nonzero := make([]trace.Poly, len(images)), in[0]
			for i, f := range images {
				if !f.IsZero() {
					all[i], nonzero = nonzero[0], nonzero[1:]
				}
			}
			return e.Kernel(all, in[1], until)
		},
		func(t *task.Task, H []poly.Poly) bool {
			return t.Test("the candidate's elements are syzygies", mapsInto(t, source, target, H, images, F))
		})
}

// mapsInto reports whether the images of the vectors H reduce to 0 by F. It divides H by the graph
// of the map, in a direct sum whose ordering puts each unit vector of the source above its image.
func mapsInto(t *task.Task, source, target *poly.Ring, H, images, F []poly.Poly) bool {
	shifts := slices.Clone(target.Shifts)
	for _, f := range images {
		shifts = append(shifts, int32(max(0, target.Degree(f)-int64(len(target.Shifts))+1)))
	}
	sum := target.Free(shifts)
	H = poly.Each(H, func(h poly.Poly) poly.Poly { return sum.Place(t, source, h, len(target.Shifts)) })
	return exact.NewReducer(t, sum, graph(t, sum, target, images, F)).Vanish(t, H)
}

// graph returns F and each unit vector of a source less its image, in the sum of the target and that source.
func graph(t *task.Task, sum, target *poly.Ring, images, F []poly.Poly) []poly.Poly {
	place := func(f poly.Poly) poly.Poly { return sum.Place(t, target, f, 0) }
	gens := poly.Each(F, place)
	for i, f := range images {
		gens = append(gens, sum.Sub(sum.Monomial(sum.Unit(len(target.Shifts)+i)), place(f)))
	}
	return gens
}

// directKernel eliminates the target from the graph.
func directKernel(t *task.Task, source, target *poly.Ring, images, F []poly.Poly) (kernel []poly.Poly) {
	sum := ranked(target, slices.Concat(slices.Repeat([]int32{1}, len(target.Shifts)), make([]int32, len(images))))
	basis, _ := buchberger.Basis(t.Quiet(), sum, graph(t, sum, target, images, F), buchberger.Unlimited)
	for _, f := range basis {
		if rankOf(sum.Lead(f)) == 0 {
			kernel = append(kernel, source.Place(t, sum, f, -len(target.Shifts)))
		}
	}
	kernel, _ = buchberger.Basis(t.Quiet(), source, kernel, buchberger.Unlimited)
	return kernel
}

// ranked returns a free module whose unit vectors have ranks in place of shifts. The rank decides first, and then dp.
func ranked(r *poly.Ring, ranks []int32) *poly.Ring {
	weights := append(make([]int64, poly.Tags), monomial.Ones(r.N-poly.Tags)...)
	return r.Free(ranks).WithOrder(append(monomial.Lex(poly.Tags-1, poly.Tags), monomial.WeightedRevLex(0, weights)...))
}

func rankOf(m monomial.Mono) int32 { return m[poly.Tags-1] }

// scaleUnits returns a multiple of f with each unit vector multiplied by its scale.
func scaleUnits(r *poly.Ring, f poly.Poly, scales []*big.Rat) poly.Poly {
	scaleOf := func(k int) *big.Rat { return scales[r.Mono(f, k)[0]] }
	if r.P > 0 {
		f.Mod = slices.Clone(f.Mod)
		for k, c := range f.Mod {
			f.Mod[k] = r.F.Mul(c, r.F.FromBig(scaleOf(k).Num()))
		}
		return f
	}
	den, nums := big.NewInt(1), make([]*big.Int, f.Len())
	for k := range nums {
		if d := scaleOf(k).Denom(); !scaleOf(k).IsInt() {
			den.Mul(den, new(big.Int).Quo(d, new(big.Int).GCD(nil, nil, den, d)))
		}
	}
	for k, c := range f.Num {
		nums[k] = new(big.Int).Quo(den, scaleOf(k).Denom())
		nums[k].Mul(nums[k], scaleOf(k).Num()).Mul(nums[k], c)
	}
	return poly.Fraction(f.Exp, nums, big.NewInt(1))
}
