package repl

import "slices"

// mostCandidates is as many as are listed under the line.
const mostCandidates = 60

// endings returns the candidates as readline wants them. Of those that do not fit
// on the screen, it offers only what they share.
func endings(start string, candidates []string, width int) (rests [][]rune) {
	for _, candidate := range candidates {
		rests = append(rests, []rune(candidate[len(start):]))
	}
	wide := func(candidate string) bool { return len(candidate)+2 > width }
	if len(rests) <= mostCandidates && !slices.ContainsFunc(candidates, wide) {
		return rests
	}
	first, last, shared := rests[0], rests[len(rests)-1], 0
	for shared < min(len(first), len(last)) && first[shared] == last[shared] {
		shared++
	}
	if shared == 0 {
		return nil
	}
	return [][]rune{first[:shared]}
}
