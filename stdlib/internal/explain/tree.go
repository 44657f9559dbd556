package explain

import (
	"context"
	"fmt"
	"slices"

	"diq/algebra"
)

// Prime is an associated prime, with the number of the part that it belongs to.
type Prime struct {
	Ideal *algebra.Ideal
	Part  int
}

type tree struct {
	story  *Story
	labels []string
	over   [][]int // for each prime, those that properly contain it
	drawn  map[int]bool
}

// Tree draws distinct primes, each under the largest ones that it contains: those
// in whose varieties its own is embedded.
func (s *Story) Tree(ctx context.Context, primes []Prime) error {
	t := tree{story: s, over: make([][]int, len(primes)), drawn: map[int]bool{}}
	dims := make([]int, len(primes))
	for i, P := range primes {
		var err error
		if dims[i], err = P.Ideal.Dim(ctx); err != nil {
			return err
		}
		t.labels = append(t.labels, fmt.Sprintf("[%d] (%s), dimension %d", P.Part, brief(P.Ideal), dims[i]))
	}
	embedded := map[int]bool{}
	for i, P := range primes {
		for j, Q := range primes {
			if dims[j] >= dims[i] {
				continue
			}
			if contains, err := Q.Ideal.Contains(ctx, P.Ideal); err != nil {
				return err
			} else if contains {
				t.over[i], embedded[j] = append(t.over[i], j), true
			}
		}
	}
	s.say("The primes, each with its [part], and under it those embedded in it:")
	for i := range primes {
		if !embedded[i] {
			t.draw(i, "  ", "  ")
		}
	}
	return nil
}

func (t *tree) draw(i int, branch, trunk string) {
	if t.drawn[i] {
		t.story.say("%s%s (as above)", branch, t.labels[i])
		return
	}
	t.drawn[i] = true
	t.story.say("%s%s", branch, t.labels[i])
	next := slices.DeleteFunc(slices.Clone(t.over[i]), func(j int) bool {
		return slices.ContainsFunc(t.over[i], func(between int) bool { return slices.Contains(t.over[between], j) })
	})
	for k, j := range next {
		if k < len(next)-1 {
			t.draw(j, trunk+"├─ ", trunk+"│  ")
		} else {
			t.draw(j, trunk+"└─ ", trunk+"   ")
		}
	}
}
