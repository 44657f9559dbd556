package numberfield

import (
	"math/big"
	"slices"

	"diq/algebra/internal/arith/zp"
	"diq/algebra/internal/factoring/upoly"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/task"
)

// Place is a prime p with a simple root of the minimal polynomial modulo p. The numbers that
// have a value there are a discrete valuation ring in which p is prime, with the residue
// field F_p. So each argument about a prime of Q holds for it word for word.
type Place struct {
	Field
	Residues zp.Field
	root     uint64
}

// At returns the place over p with the least root, if p is unramified and has one. At least one prime in d does.
func (k Field) At(t *task.Task, p uint64) (Place, bool) {
	at := Place{Field: k, Residues: zp.New(p)}
	if k.Degree() == 1 {
		return at, true
	}
	r, m := upoly.Over(t, p, 0), k.modulo(p).minimal
	if m.Lead() == 0 || !r.IsSeparable(m) {
		return at, false
	}
	var roots []uint64
	for _, f := range r.SplitParts(slices.DeleteFunc(r.Parts(m), func(part upoly.Part) bool { return part.Degree > 1 })) {
		roots = append(roots, at.Residues.Neg(f[0]))
	}
	if roots != nil {
		at.root = slices.Min(roots)
	}
	return at, roots != nil
}

// Root returns the value of the root.
func (at Place) Root() uint64 { return at.root }

// Values returns those of numbers with integer coordinates.
func (at Place) Values(coordinates []*big.Int) []uint64 {
	f, d := at.Residues, at.Degree()
	values := make([]uint64, len(coordinates)/d)
	for i := range values {
		for _, c := range slices.Backward(coordinates[i*d : (i+1)*d]) {
			if values[i] = f.Mul(values[i], at.root); c != nil {
				values[i] = f.Add(values[i], f.FromBig(c))
			}
		}
	}
	return values
}

// Permits reports whether the leading coefficient of f, which is normalized, has a value other than 0.
func (at Place) Permits(r *poly.Ring, f poly.Poly) bool {
	f.Num = f.Num[:min(len(f.Num), at.Degree())]
	return at.Values(at.Split(r, f).Num[:at.Degree()])[0] != 0
}

// Project returns the image of f's numerator.
func (at Place) Project(f Poly) poly.Poly {
	values := at.Values(f.Num)
	if !slices.Contains(values, 0) {
		return poly.Poly{Exp: f.Exp, Mod: values}
	}
	var image poly.Poly
	n := len(f.Exp) / len(values)
	for i, c := range values {
		if c != 0 {
			image.Exp, image.Mod = append(image.Exp, f.Exp[i*n:(i+1)*n]...), append(image.Mod, c)
		}
	}
	return image
}
