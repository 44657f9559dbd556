// Package survival tries each declared builtin, in each kind of ring, on usual and on extreme
// values. None may panic, hang or overrun the memory, and a cancelled one must leave no trace.
package survival

import (
	"flag"
	"hash/crc64"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"diq/internal/memory"
	"diq/stdlib"
)

var (
	rounds = flag.Int("rounds", 1, "how many calls to draw for each signature")
	seed   = flag.Uint64("seed", 1, "the series of calls")
	limit  = flag.Duration("limit", 15*time.Millisecond, "when to cancel a call")
	grace  = flag.Duration("grace", 20*time.Second, "how long a cancelled call may go on")
	always = flag.Bool("extreme", false, "try only calls with an extreme ring or argument")

	memoryLimit memory.Size = 128 << 20
)

func init() { flag.Var(&memoryLimit, "memory", "the limit on memory") }

func source(t *testing.T) *rand.Rand {
	return rand.New(rand.NewPCG(*seed, crc64.Checksum([]byte(t.Name()), crc64.MakeTable(crc64.ISO))))
}

// unrepeatable builtins answer otherwise when they are called again.
var unrepeatable = []string{"timer", "rtimer", "tutorial", "explain"}

func TestBuiltins(t *testing.T) {
	for _, b := range stdlib.Builtins() {
		t.Run(b.Name, func(t *testing.T) {
			random, repeatable := source(t), !slices.Contains(unrepeatable, b.Name)
			for range *rounds {
				for _, signature := range b.Signatures() {
					try(t, callOf(random, b, signature), repeatable)
				}
				example := exampleOf(random, b)
				try(t, example, repeatable && example.setup != "")
			}
		})
	}
}

func TestOperations(t *testing.T) {
	random := source(t)
	for range 3 * *rounds {
		for _, operation := range operations {
			try(t, operationOf(random, operation), operation[0] != 's')
		}
	}
}

// try runs a statement to its end or to the limit. Then, under another seed and thread count, it
// cancels the statement at a random moment, and runs it again: that must give the same.
func try(t *testing.T, c trial, repeatable bool) {
	t.Helper()
	if *always && !c.extreme {
		return
	}
	whole, ready := newSubject(t, c, 1)
	if !ready {
		return
	}
	want := whole.run(c.statement, *limit, never)
	if !repeatable || want.stopped() {
		return
	}
	cut, ready := newSubject(t, c, 2)
	if !ready {
		return
	}
	if want.took > time.Millisecond && rand.IntN(2) == 0 {
		cut.run(c.statement, rand.N(want.took), never)
	} else {
		cut.run(c.statement, patience, rand.Int64N(want.moments+1))
	}
	got := cut.run(c.statement, patience, never)
	const survey = "listvar(); option(); defined(basering) && nameof(basering) == \"r\";"
	for _, pair := range [][2]*outcome{{got, want}, {cut.run(survey, patience, never), whole.run(survey, patience, never)}} {
		if got, want := pair[0], pair[1]; !got.ranOut() && !want.ranOut() && got.String() != want.String() {
			t.Errorf("%s\ngives, after a cancellation,\n%.600s\nand otherwise\n%.600s", c, got, want)
		}
	}
}

// TestSteepCalls holds calls that have gone on after a cancellation, and that few series draw.
func TestSteepCalls(t *testing.T) {
	for _, c := range []trial{
		{prelude: "ring r = (0,p,q),(x,y,z),dp;", statement: "std(ideal(x^10000000-1, y-x, z));"},
		{prelude: "ring r = 0,(x,y,z),dp;", statement: "minAssGTZ(ideal(x^(2^30)-1, x^2-2, y^2-x, z*y-z^2));"},
		{prelude: "ring r = (0,t(1..9000)),x,dp;", statement: "std(t(1)*x+1);"},
	} {
		s, _ := newSubject(t, c, 1)
		s.run(c.statement, 100*time.Millisecond, never)
	}
}
