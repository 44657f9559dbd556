package poly

import (
	"cmp"
	"slices"

	"diq/algebra/internal/task"
)

// Nonzero returns fs without its zeros.
func Nonzero(fs []Poly) []Poly { return slices.DeleteFunc(slices.Clone(fs), Poly.IsZero) }

// Each returns the images of fs under a function.
func Each(fs []Poly, image func(Poly) Poly) []Poly {
	images := make([]Poly, len(fs))
	for i, f := range fs {
		images[i] = image(f)
	}
	return images
}

// Gather returns the entries of xs at the given places.
func Gather[T any, I int | int32 | uint32](xs []T, at []I) []T {
	out := make([]T, len(at))
	for k, i := range at {
		out[k] = xs[i]
	}
	return out
}

// Share calls work for each place in fs, on all threads if they have many terms.
func Share(t *task.Task, fs []Poly, work func(i int)) {
	terms := 0
	for _, f := range fs {
		terms += f.Len()
	}
	if terms < 3000 {
		t = t.Serial()
	}
	t.Each(len(fs), func(_ *task.Task, i int) { work(i) })
}

// Distinct returns fs normalized, without repeats, and by rising degree and then length.
func (r *Ring) Distinct(fs []Poly) []Poly {
	fs = Each(fs, r.Normalize)
	slices.SortFunc(fs, func(f, g Poly) int {
		return cmp.Or(cmp.Compare(r.Degree(f), r.Degree(g)), f.Len()-g.Len(), r.Compare(f, g))
	})
	return slices.CompactFunc(fs, Poly.Equal)
}
