// Package idealtest makes and shows ideals for tests.
package idealtest

import (
	"context"
	"slices"
	"strings"
	"testing"

	"diq/algebra/internal/bases/ideal"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/polytest"
	"diq/algebra/internal/task"
)

// Seeded returns a task with that seed.
func Seeded(seed uint64) *task.Task { return task.New(context.Background(), task.Options{Seed: seed}) }

// Parse returns the ideal of polynomials with commas between.
func Parse(r *poly.Ring, text string) *ideal.Ideal { return ideal.New(r, polytest.List(r, text)...) }

// ParseAll returns ideals with semicolons between.
func ParseAll(r *poly.Ring, text string) []*ideal.Ideal {
	var ideals []*ideal.Ideal
	for item := range strings.SplitSeq(text, ";") {
		ideals = append(ideals, Parse(r, item))
	}
	return ideals
}

// Meet returns the intersection of ideals with semicolons between.
func Meet(r *poly.Ring, text string) *ideal.Ideal {
	return ideal.Meet(task.Background(), ParseAll(r, text))
}

// Expect fails the test unless got are the ideals in want, in any order.
func Expect(t *testing.T, r *poly.Ring, want string, got ...*ideal.Ideal) {
	t.Helper()
	if got, want := Show(got...), Show(ParseAll(r, want)...); got != want {
		t.Fatalf("got %s, want %s", got, want)
	}
}

// Show writes the reduced bases of ideals, in an order of its own.
func Show(ideals ...*ideal.Ideal) string {
	var texts []string
	for _, I := range ideals {
		texts = append(texts, I.Ring.Show(I.Basis(task.Background())...).String())
	}
	slices.Sort(texts)
	return strings.Join(texts, "; ")
}
