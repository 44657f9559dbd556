package interp

// verdicts are the 0 and 1 that come of comparing polynomials. They are known by their
// addresses, so that an equation which is taken for a polynomial gets a warning.
var verdicts = [2]Int{IntOf(0), IntOf(1)}

// verdict is Bool for a comparison of values that are made of polynomials.
func verdict(b bool) Int {
	if b {
		return verdicts[1]
	}
	return verdicts[0]
}

func isVerdict(n Int) bool { return n.Big == verdicts[0].Big || n.Big == verdicts[1].Big }

// plain returns v, with an ordinary int for a verdict.
func plain(v Value) Value {
	if n, ok := v.(Int); ok && isVerdict(n) {
		return Int{truths[n.Big.Sign()].Big, n.Wide}
	}
	return v
}

func isEquality(op string) bool { return op == "==" || op == "!=" }

// holds reports whether x op y, given the sign of x-y.
func holds(op string, sign int) bool {
	switch {
	case isEquality(op):
		return sign == 0 == (op == "==")
	case sign == 0:
		return len(op) == 2
	}
	return sign < 0 == (op[0] == '<')
}

// equal is false for values that cannot be compared.
func (in *Interpreter) equal(x, y Value) bool {
	n, ok := in.compare("==", x, y).(Int)
	return ok && n.Big.Sign() != 0
}
