// Package latex writes names and text for LaTeX's math mode.
package latex

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// greek has each letter before its command.
const greek = `α alpha β beta γ gamma δ delta ε epsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi
	ρ rho σ sigma τ tau υ upsilon φ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega`

// letter returns the command for a Greek letter or its name, or "".
func letter(stem string) string {
	if len(stem) > 1 && strings.Contains(greek, stem) {
		words := strings.Fields(greek)
		if i := slices.Index(words, stem); i >= 0 {
			return `{\` + words[i|1] + "}"
		}
	}
	return ""
}

// split takes x(1)(2), x(1,2), x12, x_12 or x₁₂ apart, and any primes after them.
func split(name string) (stem, index, primes string) {
	stem = strings.TrimRight(name, "'")
	primes = name[len(stem):]
	if before, rest, ok := strings.Cut(stem, "("); ok {
		return before, strings.ReplaceAll(strings.TrimSuffix(rest, ")"), ")(", ","), primes
	}
	before := strings.TrimRight(stem, "0123456789₀₁₂₃₄₅₆₇₈₉")
	index = strings.Map(func(r rune) rune {
		if r >= '₀' {
			return r - '₀' + '0'
		}
		return r
	}, stem[len(before):])
	if index != "" && len(before) > 1 {
		before = strings.TrimSuffix(before, "_")
	}
	return before, index, primes
}

// IsWord reports whether a variable takes several letters, so that products need space.
func IsWord(name string) bool {
	stem, _, _ := split(name)
	return utf8.RuneCountInString(stem) > 1 && letter(stem) == ""
}

// Variable returns the name of a variable, with its index as a subscript.
func Variable(name string) string {
	stem, index, primes := split(name)
	text := letter(stem)
	switch {
	case text != "":
	case len(stem) == 1 && Escaped(stem) == stem:
		text = stem
	default:
		text = `\textit{` + Escaped(stem) + "}"
	}
	if index != "" {
		text += "_{" + Escaped(index) + "}"
	}
	return text + primes
}

// Escaped returns text that text mode sets as it is.
func Escaped(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch word, ok := commands[r]; {
		case ok:
			out.WriteString(`\text` + word + "{}")
		case strings.ContainsRune("#$%&_{}", r):
			out.WriteString(`\` + string(r))
		case letter(string(r)) != "":
			out.WriteString("$" + letter(string(r)) + "$")
		default:
			out.WriteRune(max(r, ' '))
		}
	}
	return out.String()
}

var commands = map[rune]string{'\\': "backslash", '^': "asciicircum", '~': "asciitilde", '<': "less", '>': "greater", '|': "bar"}
