// Package algebra computes with polynomials and ideals over Q and F_p: Groebner
// bases, quotients and saturations, associated primes and primary decomposition.
//
// Values are immutable and may be shared between goroutines. Each operation that
// can take long has a context, which cancels it and carries its [Options]. Answers
// are proven, unless [Options.Probabilistic] is set, and never depend on chance.
package algebra
