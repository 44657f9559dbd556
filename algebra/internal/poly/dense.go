package poly

// Dense returns by rising degree the coefficients of a nonzero polynomial over F_p in the variable v alone.
func (r *Ring) Dense(f Poly, v int) []uint64 {
	dense := make([]uint64, r.Degrees(f)[v]+1)
	for i, c := range f.Mod {
		dense[r.Mono(f, i)[v]] = c
	}
	return dense
}
