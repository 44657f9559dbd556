// Package tangent finds standard bases under any ordering by Mora's tangent cone algorithm, on F4.
//
// The generators are made homogeneous with a last variable. A Groebner basis of those forms would do
// (Lazard), but most of its elements may have leading monomials that others divide once that variable
// is 1. Mora forms no pairs among those. That saves most of the work on some inputs, and on others
// leads to far higher degrees. So the two ways race modulo a prime.
package tangent

import (
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// handicap weighs Mora's work over Q, where all that it makes on the way is lifted.
const handicap = 8

// Basis returns elements of the ideal of nonzero forms that are a standard basis with the last variable
// set to 1. Over Q it returns nil if a whole basis of the forms is less work. The ways' results
// differ, so the prime that chooses between them is not random.
func Basis(t *task.Task, r *poly.Ring, forms []poly.Poly) []poly.Poly {
	forms = poly.Each(forms, r.Normalize)
	if r.P > 0 {
		_, G := race(t, r, forms, 1)
		return trace.Plain(G.Basis)
	}
	image := r.Modulo(modular.PermissiblePrime(1<<30, forms))
	if mora, _ := race(t.Quiet(), image, poly.Each(forms, image.Project), handicap); !mora {
		return nil
	}
	// The tails depend on the course of the work, so a fresh prime could not confirm them.
	bases, _ := modular.Run(t.Proving(), basisOperation(r, forms))
	return bases[0]
}

func race(t *task.Task, r *poly.Ring, forms []poly.Poly, handicap int) (mora bool, G f4.Result) {
	gens := trace.Untraced(forms)
	winner, G := f4.Race(t, []f4.Problem{{Ring: r, Gens: gens}, {Ring: r, Gens: gens, Mora: true}}, []int{1, handicap})
	return winner == 1, G
}

type none struct{}

// basisOperation lifts a whole run, with the rows that reduced to zero. If its derivation holds, the
// algorithm takes the same course over Q.
func basisOperation(r *poly.Ring, forms []poly.Poly) modular.Operation[none] {
	return modular.Operation[none]{
		Ring: r, Inputs: [][]poly.Poly{forms},
		Work: func(t *task.Task, p modular.Prime) modular.Image[none] {
			G := f4.Basis(t, f4.Problem{Mode: p.Mode, Ring: p.Ring, Gens: p.Inputs[0], Mora: true})
			return modular.Image[none]{Bases: [][]trace.Poly{G.Basis}, Derive: true}
		},
		Final: func(t *task.Task, c modular.Candidate, _ modular.Image[none]) bool {
			return t.Test("each step of the tangent cone algorithm holds over Q", c.Derives(t, r))
		},
	}
}
