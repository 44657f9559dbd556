package gf

// Subfield is a field of Q elements within another. It writes them as Field does, by their
// digits in the powers of its own generator.
type Subfield struct {
	Q      uint64
	field  *Field
	powers []uint64 // of the generator, or nil if both fields write an element alike
	rows   []row
}

// row is an element in both writings. The outer one has the digit 1 at a place where later rows have 0.
type row struct{ inner, outer, place uint64 }

// Below returns the elements below q as a subfield, which they are if q is f.P or f.Q.
func (f *Field) Below(q uint64) Subfield { return Subfield{Q: q, field: f} }

// Generated returns the subfield of an element that has the degree d over F_p.
func (f *Field) Generated(a uint64, d int) Subfield {
	s := Subfield{Q: 1, field: f}
	for power := uint64(1); len(s.powers) < d; power = f.Mul(power, a) {
		inner, rest := s.reduce(power)
		place := uint64(1)
		for rest/place%f.P == 0 {
			place *= f.P
		}
		scale := f.Inv(rest / place % f.P)
		s.rows = append(s.rows, row{f.Mul(f.Sub(s.Q, inner), scale), f.Mul(rest, scale), place})
		s.powers, s.Q = append(s.powers, power), s.Q*f.P
	}
	return s
}

// reduce writes x as an element of the rows' span and a rest. Sums and multiples by
// the prime field go digit by digit, so the outer field's arithmetic serves both writings.
func (s Subfield) reduce(x uint64) (inner, rest uint64) {
	f := s.field
	for _, r := range s.rows {
		digit := x / r.place % f.P
		inner, x = f.Add(inner, f.Mul(digit, r.inner)), f.Sub(x, f.Mul(digit, r.outer))
	}
	return inner, x
}

// Up returns elements as the outer field writes them.
func (s Subfield) Up(inner []uint64) []uint64 {
	if s.powers == nil {
		return inner
	}
	f, outer := s.field, make([]uint64, len(inner))
	for i, c := range inner {
		for k := 0; c > 0; k, c = k+1, c/f.P {
			outer[i] = f.Add(outer[i], f.Mul(c%f.P, s.powers[k]))
		}
	}
	return outer
}

// Down inverts Up, and reports whether all the elements lie in the subfield.
func (s Subfield) Down(outer []uint64) ([]uint64, bool) {
	inner := make([]uint64, len(outer))
	for i, x := range outer {
		var rest uint64
		if s.powers == nil {
			inner[i], rest = x, x/s.Q
		} else {
			inner[i], rest = s.reduce(x)
		}
		if rest != 0 {
			return nil, false
		}
	}
	return inner, true
}
