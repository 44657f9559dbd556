// Package algebra computes with polynomials and ideals: Groebner bases, quotients and
// saturations, associated primes and primary decomposition. The coefficients are Q, F_p,
// their algebraic extensions or rational functions, and a ring may be a quotient or local.
//
// Values are immutable and may be shared between goroutines. Each operation that
// can take long has a context, which cancels it and carries its [Options]. Answers
// are proven, unless [Options.Probabilistic] is set, and never depend on chance.
package algebra
