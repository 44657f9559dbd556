package main

import "slices"

func single(p piece) ideal { return ideal{pieces: []piece{p}} }

// generic draws sparse generators, of any number and so of any dimension.
func (d drawer) generic() (I, J ideal) {
	if d.IntN(2) == 0 {
		return single(d.piece(1, min(d.vars, 4), 3, 4)), single(d.piece(1, 2, 2, 3))
	}
	I = ideal{several(d, 2, 2, func() piece { return d.piece(1, min(d.vars, 3), 2, 3) }), d.IntN(2) == 0}
	return I, single(pick(d, I.pieces[0], slices.Concat(I.pieces...), d.piece(1, 2, 1, 2)))
}

// binomial draws monomials and binomials, which are rich in embedded components.
func (d drawer) binomial() (I, J ideal) {
	generator := func(degree int) func() product {
		return func() product { return product{d.sum(d.between(1+d.extra, degree+d.extra), pick(d, 1, 2, 2, 2))} }
	}
	return single(several(d, 2, d.vars+1, generator(5))), single(several(d, 1, 3, generator(2)))
}

// factored draws generators that are products from a small stock of factors.
func (d drawer) factored() (I, J ideal) {
	stock := several(d, 3, 5, d.form)
	generator := func(factors int) func() product {
		return func() product { return several(d, 1, factors, func() sum { return pick(d, stock...) }) }
	}
	return single(several(d, 2, 3, generator(3))), single(several(d, 1, 3, generator(1)))
}

// embedded draws a chain of ideals in skew coordinates, each with the next embedded in it.
// A quadric among the coordinates makes primes that split modulo some p and not others.
func (d drawer) embedded() (I, J ideal) {
	forms := several(d, d.vars, d.vars, d.form)
	primary := func(forms []sum, power int) piece {
		var p piece
		for _, form := range forms {
			p = append(p, slices.Repeat(product{form}, d.between(1, power)))
		}
		return p
	}
	I.intersect = d.IntN(3) > 0
	for power := range d.between(2, 3) {
		I.pieces = append(I.pieces, primary(forms[:d.between(min(power+1, d.vars), d.vars)], power+1))
	}
	if len(I.pieces) < 3 && d.IntN(2) == 0 {
		I.pieces = append(I.pieces, d.piece(1, 2, 1, 3))
	}
	return I, single(primary(forms[:d.between(1, d.vars)], 1))
}

// polynomialsWithCommonFactors draws two principal ideals, with repeated factors.
func (d drawer) polynomialsWithCommonFactors() (I, J ideal) {
	stock := several(d, 2, 5, func() sum { return d.sum(d.between(1, 4+2*d.extra), d.between(1, 5+3*d.extra)) })
	one := func() ideal { return single(piece{several(d, 1, 4, func() sum { return pick(d, stock...) })}) }
	return one(), one()
}

// square draws an equation for each variable, less one for each relation, which most often leaves
// finitely many solutions. Linear and repeated factors make rational and multiple ones.
func (d drawer) square() (I, J ideal) {
	d.homogeneous = false
	var p piece
	for v := min(len(d.relations), d.vars-1); v < d.vars; v++ {
		stock := several(d, 2, 2, func() sum {
			power := term{coefficient: "1"}
			power.exponents[v] = pick(d, 1, 1, 2, 2, 3-min(d.vars/3, 1))
			return append(sum{power}, d.sum(max(power.exponents[v]-d.IntN(2), 1), 3)...)
		})
		p = append(p, several(d, 1, 2, func() sum { return pick(d, stock...) }))
	}
	return single(p), single(d.piece(1, 1, 1, 2))
}

// entries draws those of some vectors of a rank. If they are homogeneous, so is each vector.
// Most often the last row is not 0, since Singular would lose the rank.
func (d drawer) entries(rank int) (I, J ideal) {
	var p piece
	place := 0
	for range d.between(1, 4) + d.extra {
		degree := pick(d, 1, 1, 2, 2, 2+d.extra)
		if d.IntN(12) == 0 {
			degree = 0
		}
		p = append(p, several(d, rank, rank, func() product {
			if place++; rank > 1 && d.IntN(4) == 0 && (place != rank || d.IntN(4) == 0) {
				return product{{{coefficient: "0"}}}
			}
			return product{d.sum(degree, pick(d, 1, 1, 2, 2, 3))}
		})...)
	}
	return single(p), single(d.piece(1, 2, 1, 2))
}
