package monomial

import (
	"fmt"
	"slices"
	"testing"

	"diq/algebra/internal/task"
)

func TestCornersAreIrredundant(t *testing.T) {
	for _, c := range []struct {
		gens []Mono
		want string
	}{
		{[]Mono{{1, 1, 0}, {1, 0, 1}}, "[[0 1 1] [1 0 0]]"},
		{[]Mono{{2, 2, 0}, {1, 1, 0}}, "[[0 1 0] [1 0 0]]"},
	} {
		got := corners(task.Background(), 3, c.gens)
		if slices.SortFunc(got, slices.Compare); fmt.Sprint(got) != c.want {
			t.Errorf("%v: got %v, want %s", c.gens, got, c.want)
		}
	}
}
