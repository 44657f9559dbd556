package modular

import (
	"errors"
	"slices"
	"strings"

	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/numberfield"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Operation is a computation over Q that yields some lists of polynomials. F is
// what its final test needs to know about the work modulo a prime.
type Operation[F any] struct {
	// Ring is the ring of the results.
	Ring *poly.Ring
	// Inputs are nonzero and normalized. A prime is permissible if it divides no leading coefficient.
	Inputs [][]poly.Poly
	// Work is a pure function of the prime and the inputs' images.
	Work func(*task.Task, Prime) Image[F]
	// Final proves a candidate. The witness is exact, and the candidate reduces to it.
	Final func(t *task.Task, c Candidate, witness Image[F]) bool
	// First, if set, is tried before any random prime.
	First uint64
	// Suits, if set, says which of the permissible primes the work can use.
	Suits func(p uint64) bool
	// Impatient allows Run to fail with ErrSwell.
	Impatient bool
}

// ErrSwell says that a derivation has far longer coefficients than its result.
var ErrSwell = errors.New("the intermediate coefficients swell")

// Prime is what the work modulo a prime starts from.
type Prime struct {
	f4.Mode
	Ring   *poly.Ring
	Inputs [][]trace.Poly

	ring  *poly.Ring // the operation's
	place numberfield.Place
}

// Image is the result modulo a prime. If its polynomials have their cells, the
// other primes replay the tape, and otherwise each does all the work.
type Image[F any] struct {
	Bases [][]trace.Poly
	Facts F
	// Derive asks for the candidate's Derivation. The work must be a single basis.
	Derive bool

	prime Prime
}

// At does the work modulo p.
func (op Operation[F]) At(t *task.Task, p uint64, mode f4.Mode) Image[F] {
	prime := Prime{Mode: mode, Ring: op.Ring.Ground().Modulo(p), ring: op.Ring}
	prime.place, _ = numberfield.Of(op.Ring, op.Inputs...).At(t, p)
	for _, fs := range op.Inputs {
		prime.Inputs = append(prime.Inputs, mode.Tape.Input(prime.place, op.Ring, numberfield.Strip(op.Ring, fs)))
	}
	image := op.Work(t.Quiet(), prime)
	image.prime, image.Bases = prime, slices.Clone(image.Bases)
	for i, basis := range image.Bases {
		image.Bases[i] = slices.Clone(basis)
		for k, f := range basis {
			image.Bases[i][k].Poly = prime.Ring.Monic(f.Poly)
		}
	}
	return image
}

// Passes is the whole final test: the candidate reduces to the witness, and Final holds.
func (op Operation[F]) Passes(t *task.Task, c Candidate, witness Image[F]) bool {
	return t.Test("the candidate reduces to the result modulo the witness prime", witness.reducedFrom(t, c)) &&
		op.Final(t, c, witness)
}

// reducedFrom reports whether the prime is permissible for c and takes it to the image.
func (image Image[F]) reducedFrom(t *task.Task, c Candidate) bool {
	if !slices.EqualFunc(c.Bases, image.Bases, func(fs []poly.Poly, gs []trace.Poly) bool { return len(fs) == len(gs) }) {
		return false
	}
	r, at, fs, gs := image.prime.ring, image.prime.place, slices.Concat(c.Bases...), slices.Concat(image.Bases...)
	same := make([]bool, len(fs))
	poly.Share(t, fs, func(i int) {
		f := fs[i]
		same[i] = at.Has(r, f) && numberfield.IsMonic(r, f) && at.Permits(r, f) && image.prime.Ring.Monic(at.Project(at.Split(r, f))).Equal(gs[i].Poly)
	})
	return !slices.Contains(same, false)
}

// String returns the lists, with semicolons between.
func (image Image[F]) String() string {
	lists := make([]string, len(image.Bases))
	for i, basis := range image.Bases {
		lists[i] = image.prime.Ring.Show(trace.Plain(basis)...).String()
	}
	return strings.Join(lists, "; ")
}
