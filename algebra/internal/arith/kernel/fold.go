package kernel

// folding is a linear map between the lanes, which follows each reduction.
type folding struct {
	plain  *Moduli
	minus  []Packed
	invert func(Packed) Packed
}

// Folded returns the moduli for lanes that together hold the elements of some rings. Sums and
// products go lane by lane as ever, and a linear map then takes them to their normal form:
// minus holds the negative image of the unit of each lane in use. invert returns inverses in those rings.
func (m *Moduli) Folded(minus []Packed, invert func(Packed) Packed) *Moduli {
	folded := *m
	folded.fold = &folding{m, minus, invert}
	return &folded
}

// apply sets v to the normal form of x, and reports whether any lane is not 0.
func (f *folding) apply(v *Vec, x *Packed) bool {
	*v = Vec{}
	f.plain.Dot(v, x[:len(f.minus)], f.minus)
	return f.plain.Negate(v)
}

func (f *folding) negate(v *Vec) bool {
	if !f.plain.Negate(v) {
		return false
	}
	var x Packed
	x.Pack(v)
	return f.apply(v, &x)
}

func (f *folding) scale(row []Packed, by *Packed) {
	f.plain.Scale(row, by)
	var v Vec
	for k := range row {
		f.apply(&v, &row[k])
		row[k].Pack(&v)
	}
}

func (f *folding) inverse(v *Vec) {
	var x Packed
	x.Pack(v)
	x = f.invert(x)
	*v = x.Vec()
}
