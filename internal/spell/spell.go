// Package spell suggests the name that a misspelt one was meant to be.
package spell

import "strings"

// Nearest returns the candidate closest to word, or "" if none is close. Case
// counts for nothing, and of equally close candidates the first wins.
func Nearest(word string, candidates []string) string {
	w := []rune(strings.ToLower(word))
	best, bound := "", min(len(w)/3, 3)+1
	for _, candidate := range candidates {
		c := []rune(strings.ToLower(candidate))
		if candidate == word || len(c) >= len(w)+bound || len(w) >= len(c)+bound {
			continue
		}
		if d := distance(w, c); d < bound {
			best, bound = candidate, d
		}
	}
	return best
}

// distance counts insertions, deletions, replacements and swaps of neighbours.
func distance(a, b []rune) int {
	const longest = 100 // nobody misspells a longer name, and the work is quadratic
	if len(a) > longest {
		return len(a)
	}
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			replace := old[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, old[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
