package main

import "testing"

func TestSolutionsAreCompared(t *testing.T) {
	read := func(bare bool, lines ...string) *answer {
		w := &watch{answer: newAnswer(problem{vars: []string{"x", "y"}}), bare: bare}
		for _, line := range lines {
			w.read([]byte(line))
		}
		if w.err != nil || w.end.IsZero() {
			t.Fatalf("%q is not read to its end: %v", lines, w.err)
		}
		return w.answer
	}
	boxes := read(true, "[0, [1,", "[[[-3 / 2^2, -3 / 2^2], [1, 1]], [[5, 5], [-1 / 2^200, 1 / 2^200]]]", "]]:")
	if !read(false, "@point 0.5e+1,0", "@point -0.75,1", markIdeal, markEnd).agrees(boxes) {
		t.Error("the same points differ")
	}
	for _, lines := range [][]string{{"@point 5,0"}, {"@point 5,0", "@point 5,0"}, {"@point 5,0.1e-20", "@point -0.75,1"}} {
		if read(false, append(lines, markIdeal, markEnd)...).agrees(boxes) {
			t.Errorf("%q agree", lines)
		}
	}
}
