package main

import (
	"fmt"
	"strings"
)

// x returns the name of variable i, counted from 1.
func x(i int) string { return fmt.Sprint("x", i) }

// each returns f(from), ..., f(to).
func each[T any](from, to int, f func(int) T) []T {
	var items []T
	for i := from; i <= to; i++ {
		items = append(items, f(i))
	}
	return items
}

func sum(terms ...string) string { return strings.Join(terms, "+") }

// family is the basis problem in n variables whose equations are numbered 1 to n.
// They are expanded, since msolve reads no brackets.
func family(name string, n int, equation func(k int) string) problem {
	return basisOf(fmt.Sprint(name, n), each(1, n, x), each(1, n, equation))
}

func cyclic(n int) problem {
	product := func(first, length int) string {
		return strings.Join(each(first, first+length-1, func(i int) string { return x((i-1)%n + 1) }), "*")
	}
	return family("cyclic", n, func(k int) string {
		if k == n {
			return product(1, n) + "-1"
		}
		return sum(each(1, n, func(i int) string { return product(i, k) })...)
	})
}

// katsura has n variables, u(0) = x1 to u(n-1) = xn, with u(-i) = u(i). The u(i) sum
// to 1, and the u(i)*u(m-i) to u(m).
func katsura(n int) problem {
	u := func(i int) string { return x(max(i, -i) + 1) }
	return family("katsura", n, func(k int) string {
		if k == 1 {
			return x(1) + "+" + sum(each(1, n-1, func(i int) string { return "2*" + u(i) })...) + "-1"
		}
		m := k - 2
		return sum(each((m+1)/2, n-1, func(i int) string {
			switch {
			case 2*i == m:
				return u(i) + "^2"
			case m == 0:
				return "2*" + u(i) + "^2"
			}
			return "2*" + u(m-i) + "*" + u(i)
		})...) + "-" + u(m)
	})
}

func eco(n int) problem {
	return family("eco", n, func(k int) string {
		if k == n {
			return sum(each(1, n-1, x)...) + "+1"
		}
		terms := each(1, n-k-1, func(i int) string { return x(i) + "*" + x(i+k) + "*" + x(n) })
		return fmt.Sprintf("%s-%d", sum(append(terms, x(k)+"*"+x(n))...), k)
	})
}

func noon(n int) problem {
	return family("noon", n, func(k int) string {
		terms := each(k+1, k+n-1, func(i int) string { return "10*" + x(k) + "*" + x((i-1)%n+1) + "^2" })
		return sum(terms...) + "-11*" + x(k) + "+10"
	})
}

func reimer(n int) problem {
	return family("reimer", n, func(k int) string {
		terms := each(1, n, func(i int) string { return fmt.Sprintf("%c2*%s^%d", "-+"[i%2], x(i), k+1) })
		return strings.Join(terms, "")[1:] + "-1"
	})
}

// twoByTwo is the ideal of the 2x2 minors or permanents of a generic matrix, by the sign.
func twoByTwo(name string, rows, columns int, sign string, adjacent bool) problem {
	entry := func(i, j int) string { return x(i*columns + j + 1) }
	var gens []string
	for top := range rows * columns {
		for bottom := range rows * columns {
			i, j, k, l := top/columns, top%columns, bottom/columns, bottom%columns
			if i < k && j < l && (!adjacent || k == i+1 && l == j+1) {
				gens = append(gens, entry(i, j)+"*"+entry(k, l)+sign+entry(i, l)+"*"+entry(k, j))
			}
		}
	}
	return basisOf(fmt.Sprintf("%s %dx%d", name, rows, columns), each(1, rows*columns, x), gens)
}

func adjacentMinors(rows, columns int) problem {
	return twoByTwo("adjacent minors", rows, columns, "-", true)
}

func permanents(rows, columns int) problem { return twoByTwo("permanents", rows, columns, "+", false) }

// largePrime is the first prime above 2^30.
const largePrime = 1073741827

func rowsModuloP() []problem {
	rows := []problem{cyclic(8), katsura(11), katsura(12), eco(13), noon(8), reimer(7)}
	for i, p := range rows {
		rows[i] = p.modulo(largePrime)
	}
	return rows
}

func provenRows() []problem {
	return []problem{cyclic(7), cyclic(8), katsura(10), katsura(11), eco(11), noon(8), reimer(6)}
}

func probabilisticRows() []problem {
	rows := provenRows()
	for i, p := range rows {
		rows[i] = p.unproven()
	}
	return rows
}
