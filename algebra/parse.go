package algebra

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// Parse reads an expanded polynomial as [Poly.String] writes it, such as
// "3/2*x^2*y - z + 1", or with parameters "(s+1)/(2*t)*x + (-s)".
func (r *Ring) Parse(text string) (Poly, error) { return r.parse(text, !r.ring.Field.IsPrime()) }

func (r *Ring) parse(text string, brackets bool) (Poly, error) {
	var terms []Poly
	for _, text := range splitOutsideBrackets(strings.Join(strings.Fields(text), ""), "+-") {
		term, err := r.parseTerm(text, brackets)
		if err != nil {
			return Poly{}, err
		}
		terms = append(terms, term)
	}
	return r.Sum(context.Background(), terms...)
}

// splitOutsideBrackets cuts the text before each of the operators, but for one at its start.
func splitOutsideBrackets(text, operators string) (parts []string) {
	start, depth := 0, 0
	for i, c := range text {
		if c == '(' {
			depth++
		} else if c == ')' {
			depth--
		} else if i > 0 && depth == 0 && strings.ContainsRune(operators, c) {
			parts, start = append(parts, text[start:i]), i
		}
	}
	return append(parts, text[start:])
}

func (r *Ring) parseTerm(term string, brackets bool) (Poly, error) {
	c, powers, numbers := big.NewRat(1, 1), make([]int, r.ring.Up.N), []string(nil)
	factors, negative := strings.CutPrefix(strings.TrimPrefix(term, "+"), "-")
	if negative {
		c.Neg(c)
	}
	for _, factor := range splitOutsideBrackets("*"+factors, "*") {
		factor = factor[1:]
		if number, ok := parseFraction(factor); ok {
			c.Mul(c, number)
			continue
		}
		name, power, raised := strings.Cut(factor, "^")
		if !raised {
			power = "1"
		}
		v := slices.Index(r.ring.Up.Names, name)
		if e, err := strconv.ParseUint(power, 10, 31); v >= 0 && err == nil {
			powers[v] += int(e)
		} else if brackets && strings.Contains(factor, "(") {
			numbers = append(numbers, factor)
		} else {
			return Poly{}, fmt.Errorf("in the term %q, %q is neither a number nor a power of a variable", term, factor)
		}
	}
	f, err := r.Term(c, powers[:r.ring.N]...)
	for v := r.ring.N; v < len(powers) && err == nil; v++ {
		var power Poly
		if power, err = r.Variable(v).Pow(context.Background(), powers[v]); err == nil {
			f, err = f.Mul(context.Background(), power)
		}
	}
	for _, text := range numbers {
		if err == nil {
			f, err = r.timesNumber(f, text)
		}
	}
	return f, err
}

// timesNumber returns f times a number such as "(s+1)", "3/(s)" or "(s)/2".
func (r *Ring) timesNumber(f Poly, text string) (Poly, error) {
	for _, part := range splitOutsideBrackets("*"+text, "/") {
		inner := part[1:]
		if _, digits := parseFraction(inner); !digits {
			if !strings.HasPrefix(inner, "(") || !strings.HasSuffix(inner, ")") {
				return Poly{}, fmt.Errorf("%q is not a number", text)
			}
			inner = inner[1 : len(inner)-1]
		}
		number, err := r.parse(inner, false)
		if err == nil && part[0] == '/' {
			number, err = number.Inverse(context.Background())
		}
		if err == nil {
			f, err = f.Mul(context.Background(), number)
		}
		if err != nil {
			return Poly{}, err
		}
	}
	return f, nil
}

// parseFraction reads decimal digits only: big.Rat would take 010 for octal.
func parseFraction(text string) (*big.Rat, bool) {
	top, bottom, divided := strings.Cut(text, "/")
	if !divided {
		bottom = "1"
	}
	num, numOK := new(big.Int).SetString(top, 10)
	den, denOK := new(big.Int).SetString(bottom, 10)
	if !numOK || !denOK || den.Sign() == 0 {
		return nil, false
	}
	return new(big.Rat).SetFrac(num, den), true
}
