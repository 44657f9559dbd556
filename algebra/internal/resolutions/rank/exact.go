package rank

import (
	"math/big"

	"diq/algebra/internal/arith/monomial"
	"diq/algebra/internal/bases/exact"
	"diq/algebra/internal/bases/f4"
	"diq/algebra/internal/bases/matrix"
	"diq/algebra/internal/bases/modular"
	"diq/algebra/internal/bases/trace"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// overQ lifts the reduced echelon form. The rows go to the driver as binary forms of one degree.
func (m *Matrix) overQ(t *task.Task) int {
	r := poly.NewRing(0, 2, monomial.DegRevLex(0, 2), nil)
	var forms []poly.Poly
	for _, row := range m.Rows {
		t.Check()
		if f := m.form(t, r, row); !f.IsZero() {
			forms = append(forms, f)
		}
	}
	if len(forms) == 0 {
		return 0
	}
	bases, _ := modular.Run(t, echelonOperation(r, forms))
	return len(bases[0])
}

// form returns a multiple of a row, with x^(n-c)*y^c for column c of n.
func (m *Matrix) form(t *task.Task, r *poly.Ring, row matrix.Sparse) poly.Poly {
	entries, den := m.Exact(row), big.NewInt(1)
	for _, x := range entries {
		if !x.IsInt() {
			den.Mul(den, new(big.Int).Quo(x.Denom(), new(big.Int).GCD(nil, nil, den, x.Denom())))
		}
	}
	f := poly.Poly{Den: big.NewInt(1)}
	for k, x := range entries {
		c := new(big.Int).Mul(x.Num(), den)
		if !x.IsInt() {
			c.Quo(c, x.Denom())
		}
		f.Exp, f.Num = append(f.Exp, int32(m.Columns)-int32(row.Cols[k]), int32(row.Cols[k])), append(f.Num, c)
	}
	return r.Normalize(r.Collect(t, f))
}

// echelonOperation finds the reduced echelon form of some forms of one degree. The rank is at least
// that at the witness prime, and it is no more if the candidate spans them.
func echelonOperation(r *poly.Ring, forms []poly.Poly) modular.Operation[struct{}] {
	return modular.Operation[struct{}]{
		Ring: r, Inputs: [][]poly.Poly{forms},
		Work: func(t *task.Task, p modular.Prime) modular.Image[struct{}] {
			rows := f4.Basis(t, f4.Problem{Mode: p.Mode, Ring: p.Ring, Gens: p.Inputs[0], Until: r.Degree(forms[0]) + 1}).Basis
			return modular.Image[struct{}]{Bases: [][]trace.Poly{rows}}
		},
		Final: func(t *task.Task, c modular.Candidate, _ modular.Image[struct{}]) bool {
			return t.Test("the candidate spans the rows", exact.NewReducer(t, r, c.Bases[0]).Vanish(t, forms))
		},
	}
}
