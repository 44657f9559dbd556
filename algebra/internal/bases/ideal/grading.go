package ideal

import (
	"slices"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Limits on the search for a grading, which only ever gains time.
const (
	gradingVariables = 200
	gradingWeight    = 1 << 16
	gradingSteps     = 200
)

// grading returns positive weights under which all of fs are homogeneous, or nil if it finds none.
// It prefers the ordering's own, and then the total degree. For vectors it seeks none.
func grading(t *task.Task, r *poly.Ring, fs []poly.Poly) []int64 {
	if r.Tagged {
		return nil
	}
	n := r.Ground().N
	for _, w := range [...][]int64{r.Grading(), monomial.Ones(n)} {
		if grades(r, w, fs) {
			return w
		}
	}
	if n > gradingVariables {
		return nil
	}
	if w := positiveSum(gradings(t, r, fs), n); grades(r, w, fs) {
		return w
	}
	return nil
}

func grades(r *poly.Ring, w []int64, fs []poly.Poly) bool {
	return w != nil && !slices.ContainsFunc(fs, func(f poly.Poly) bool { return !r.IsHomogeneous(f, w) })
}

// Scaling returns weights of any sign under which I is homogeneous, with 1 for the variable v and 0 for
// the others of a set. It returns nil if it finds none.
func (I *Ideal) Scaling(t *task.Task, v int, set []int) []int64 {
	r, fs := I.Ring, I.Basis(t)
	if r.N > gradingVariables {
		return nil
	}
	for _, u := range set {
		if u != v {
			fs = append(fs, r.Sub(r.Var(u), r.One()))
		}
	}
	for _, w := range gradings(t, r, fs) {
		if max(w[v], -w[v]) == 1 && combine(w, w[v], w, 0) && grades(r, w, fs) {
			return w
		}
	}
	return nil
}

// gradings returns a basis of the weights of any sign under which fs are homogeneous.
func gradings(t *task.Task, r *poly.Ring, fs []poly.Poly) [][]int64 {
	n := r.Ground().N
	basis := make([][]int64, n)
	for v := range basis {
		basis[v] = make([]int64, n)
		basis[v][v] = 1
	}
	var term, lead monomial.Mono
	var differing []int // the variables in which those differ
	gap := func(w []int64) (sum int64) {
		for _, v := range differing {
			sum += w[v] * int64(term[v]-lead[v])
		}
		return sum
	}
	for _, f := range fs {
		for k := 1; k < f.Len() && len(basis) > 0; k++ {
			t.Check()
			term, lead, differing = r.Mono(f, k), r.Lead(f), differing[:0]
			for v := range n {
				if term[v] != lead[v] {
					differing = append(differing, v)
				}
			}
			i := slices.IndexFunc(basis, func(w []int64) bool { return gap(w) != 0 })
			if i < 0 {
				continue
			}
			pivot := basis[i]
			basis = slices.Delete(basis, i, i+1)
			for _, w := range basis[i:] {
				if a, b := gap(pivot), gap(w); b != 0 && !combine(w, max(a, -a), pivot, -b*(a/max(a, -a))) {
					return nil
				}
			}
		}
	}
	return basis
}

// positiveSum looks for a combination of the vectors whose n entries are positive, by the perceptron's rule.
func positiveSum(basis [][]int64, n int) []int64 {
	sum := make([]int64, n)
	add := func(scale func(w []int64) int64) {
		for _, w := range basis {
			for v, x := range w {
				sum[v] += scale(w) * x
			}
		}
	}
	add(func([]int64) int64 { return 1 })
	for range gradingSteps {
		v := slices.IndexFunc(sum, func(x int64) bool { return x <= 0 })
		if v < 0 && combine(sum, 1, sum, 0) {
			return sum
		}
		if v < 0 || len(basis) == 0 {
			break
		}
		add(func(w []int64) int64 { return w[v] })
	}
	return nil
}

// combine sets w to the primitive part of a*w + b*u, and reports whether that is small.
func combine(w []int64, a int64, u []int64, b int64) bool {
	var content int64
	for v := range w {
		w[v] = a*w[v] + b*u[v]
		for x := max(w[v], -w[v]); x != 0; {
			content, x = x, content%x
		}
	}
	for v := range w {
		w[v] /= max(content, 1)
	}
	return -gradingWeight < slices.Min(w) && slices.Max(w) < gradingWeight
}

// weighted returns r under the ordering that compares the weights w first. Polynomials that are
// homogeneous under w keep the order of their terms there, so their ideal keeps its reduced basis.
func weighted(r *poly.Ring, w []int64) *poly.Ring {
	if slices.Equal(w, r.Grading()) {
		return r
	}
	ground := r.Ground()
	return ground.WithOrder(slices.Insert(slices.Clone(ground.Order), 0, monomial.Weighted(0, w))).Adjoin(r.Root)
}

// finestGrading returns weights under which fs are homogeneous, and which tell apart about as many
// monomials as all such do. They are a hash, and may wrap around.
func finestGrading(t *task.Task, r *poly.Ring, fs []poly.Poly) []int64 {
	sum := make([]int64, r.N)
	for _, w := range gradings(t, r, fs) {
		for v, x := range w {
			sum[v] = sum[v]*1_000_003 + x
		}
	}
	return sum
}
