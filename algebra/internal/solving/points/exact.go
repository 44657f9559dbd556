package points

import (
	"fmt"
	"math/big"

	"diq/algebra/internal/factoring/factor"
	"diq/algebra/internal/poly"
	"diq/algebra/internal/solving/roots"
	"diq/algebra/internal/solving/rur"
	"diq/algebra/internal/task"
)

// equals reports that a coordinate is c. The roots where it is are those of a gcd, so this one is if the cofactor does not vanish.
func (s *solution) equals(t *task.Task, v int, c *big.Rat, prec int) bool {
	line := newLine()
	rest := s.once(fmt.Sprint("where ", v, " is not ", c), func() poly.Poly {
		f, difference := sparse(s.F), line.Sub(line.Var(0), line.Constant(c))
		if s.Nums[v] != nil {
			difference = line.Sub(sparse(s.Nums[v]), line.Scale(sparse(s.Den), c))
		}
		rest, _ := line.Quotient(t, f, factor.GCD(t, line, f, difference))
		return line.Normalize(rest)
	})
	prec += s.root.Lost()
	return roots.Value(t, rur.Dense(line, rest, 0), s.root.Ball(t, prec), prec).IsAway()
}

// partIs reports that a coordinate x in the ball has the real or else the imaginary part that c has set.
//
// That says that its conjugate is 2c - x, or x - 2ci. Both are roots of a squarefree w that comes from x's minimal polynomial.
// If w' has no zero in a disc that holds its values on a ball, w is one to one there, and two roots in the ball are the same.
func (s *solution) partIs(t *task.Task, v int, b roots.Ball, c Number) bool {
	line := newLine()
	w := s.once(fmt.Sprint("with the mirror image of ", v, " in ", c), func() poly.Poly {
		m := s.minimal(t, v)
		w := line.One()
		for _, power := range factor.Squarefree(t, line, line.Mul(t, m, mirrored(t, m, c))) {
			w = line.Mul(t, w, power.Base)
		}
		return w
	})
	// The ball comes as near to the mirror as its radius, so the image lies within three times that.
	b = b.Conjugate()
	b.Rad += 3
	return roots.Value(t, roots.Derivative(rur.Dense(line, w, 0)), b, max(b.Re.BitLen(), b.Im.BitLen())+64).IsAway()
}

// mirrored returns a polynomial over Q with the root 2c - x, or x - 2ci, for each root x of m.
func mirrored(t *task.Task, m poly.Poly, c Number) poly.Poly {
	line, two := newLine(), big.NewRat(2, 1)
	x := line.Var(0)
	if c.Re != nil {
		return line.Substitute(t, m, 0, line.Sub(line.Scale(line.Constant(c.Re), two), x))
	}
	var re, im poly.Poly // of m(x + 2ci)
	by, dense := new(big.Rat).Mul(c.Im, two), rur.Dense(line, m, 0)
	for e := len(dense) - 1; e >= 0; e-- {
		re, im = line.Sub(line.Mul(t, re, x), line.Scale(im, by)), line.Add(line.Mul(t, im, x), line.Scale(re, by))
		re = line.Add(re, line.Constant(new(big.Rat).SetInt(dense[e])))
	}
	return line.Add(line.Mul(t, re, re), line.Mul(t, im, im))
}
