package main

import "testing"

// This tells at once of a line that a change has left behind, where a whole run takes minutes.
func TestEachCheckStandsOnce(t *testing.T) {
	t.Chdir("../../..")
	groups, err := readLists(lists)
	if err != nil {
		t.Fatal(err)
	}
	for _, g := range groups {
		sources, err := parsePackage(g.folder)
		if err != nil {
			t.Fatal(err)
		}
		for i, c := range g.checks {
			found := 0
			for _, s := range sources {
				found += s.mark(c, i)
			}
			if found != 1 {
				t.Errorf("%s stands %d times in %s", c, found, g.folder)
			}
		}
	}
}
