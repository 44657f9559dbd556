package bivariate

import (
	"context"
	"slices"
	"testing"

	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/task"
)

func TestPatternLosesNoFactor(t *testing.T) {
	r := Ring{upoly.Over(task.New(context.Background(), task.Options{Seed: 1}), 101, 0)}
	// Both x^2-1+y and x^2-4+y^2 are irreducible, and split at y = 0.
	g, h := Poly{{100, 0, 1}, {1}}, Poly{{97, 0, 1}, nil, {1}}
	f, l := make(Poly, len(g)+len(h)-1), lifting{Ring: r}
	for k := range f {
		f[k] = l.convolution(&series{rows: g}, &series{rows: h}, k)
	}
	got := r.Pattern(f, 1)
	if slices.SortFunc(got, slices.Compare); !slices.EqualFunc(got, []upoly.Poly{h[0], g[0]}, slices.Equal) {
		t.Errorf("got %v", got)
	}
}

// The product x^10-(y^3+2)^2 lacks the term x^5*y^3, which its factors' equations have.
func TestEquationsKeepAboveThePolygon(t *testing.T) {
	r := Ring{upoly.Over(task.New(context.Background(), task.Options{Seed: 1}), 101, 0)}
	f := Poly{{97, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1}, nil, nil, {97}, nil, nil, {100}}
	if got := r.Pattern(f, 0); len(got) < 2 {
		t.Errorf("got %v", got)
	}
}
