package stdlib

import (
	"math/big"
	"slices"

	"diq/interp"
)

const (
	trialLimit = 1 << 12
	rhoSteps   = 1 << 20 // finds most factors of up to 12 digits
)

func primeFactors(c *call) (value, error) {
	left := new(big.Int).Set(c.Args[0].(interp.Int).Big)
	bound := big.NewInt(int64(c.IntOr(1, 0)))
	candidates := provenDivisors(c, new(big.Int).Abs(left))
	slices.SortFunc(candidates, (*big.Int).Cmp)
	var primes, multiplicities []value
	for _, p := range candidates {
		if bound.Sign() > 0 && p.Cmp(bound) > 0 {
			break
		}
		if k := divideOut(c, left, p); k > 0 {
			primes, multiplicities = append(primes, interp.Int{Big: p}), append(multiplicities, interp.IntOf(k))
		}
	}
	return interp.NewList(interp.NewList(primes...), interp.NewList(multiplicities...), interp.Int{Big: left}), nil
}

// divideOut divides n by p as often as it can, and says how often.
func divideOut(c *call, n, p *big.Int) (k int) {
	for q, r := new(big.Int), new(big.Int); n.Sign() != 0; k++ {
		c.Check()
		if q.QuoRem(n, p, r); r.Sign() != 0 {
			break
		}
		n.Set(q)
	}
	return k
}

// provenDivisors returns prime divisors of n, which it uses up. Some may repeat.
func provenDivisors(c *call, n *big.Int) (primes []*big.Int) {
	for p := range int64(trialLimit) {
		if p > 1 && divideOut(c, n, big.NewInt(p)) > 0 {
			primes = append(primes, big.NewInt(p))
		}
	}
	for parts := []*big.Int{n}; len(parts) > 0; parts = parts[1:] {
		switch m := parts[0]; {
		case m.BitLen() <= 1:
		case m.IsUint64() && m.ProbablyPrime(0): // exact below 2^64
			primes = append(primes, m)
		default:
			if d := properDivisor(c, m); d != nil {
				parts = append(parts, d, new(big.Int).Quo(m, d))
			}
		}
	}
	return primes
}

// properDivisor is Pollard's rho method. Below 2^64 n must be composite, and it goes on until it succeeds.
func properDivisor(c *call, n *big.Int) *big.Int {
	if n.BitLen() > 2048 || n.ProbablyPrime(0) {
		return nil
	}
	x, saved, d, shift := big.NewInt(2), big.NewInt(2), new(big.Int), big.NewInt(1)
	for step := 1; step < rhoSteps || n.IsUint64(); step++ {
		c.Check()
		x.Mod(x.Add(x.Mul(x, x), shift), n)
		switch d.GCD(nil, nil, d.Sub(x, saved), n); {
		case d.Cmp(n) == 0:
			shift.Add(shift, big.NewInt(1))
		case d.BitLen() > 1:
			return d
		case step&(step-1) == 0:
			saved.Set(x)
		}
	}
	return nil
}
