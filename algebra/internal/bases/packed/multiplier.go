package packed

import "sync/atomic"

// Ratio is the monomial Num/Den, which need not be in the table.
type Ratio struct{ Num, Den ID }

// Hash returns a hash of r's value, which holds until the table widens.
func (t *Table) Hash(r Ratio) uint64 {
	var h uint64
	den := t.at(r.Den)
	for k, w := range t.at(r.Num) {
		h = hash2(h, w-den[k])
	}
	return h
}

// Same reports whether two ratios have one value.
func (t *Table) Same(a, b Ratio) bool {
	aDen, bNum, bDen := t.at(a.Den), t.at(b.Num), t.at(b.Den)
	for k, w := range t.at(a.Num) {
		if w-aDen[k] != bNum[k]-bDen[k] {
			return false
		}
	}
	return true
}

// Reserve makes room for n more monomials.
func (t *Table) Reserve(n int) {
	size := len(t.slots)
	for size/4 < t.count+n {
		size *= 2
	}
	if size > len(t.slots) {
		t.rehash(size)
	}
}

// Multiplier multiplies lists of monomials. Several may work on a table at once,
// while nothing else does.
type Multiplier struct{ by, product []uint64 }

// MulAll sets products[i] to by*monos[i], and returns how far it got. It stops
// where the table would have to grow or widen, which Mul does.
func (m *Multiplier) MulAll(t *Table, products, monos []ID, by Ratio) int {
	m.by, m.product = append(m.by[:0], t.at(by.Num)...), append(m.product[:0], t.at(by.Den)...)
	for k, w := range m.product {
		m.by[k] -= w
	}
	products = products[:len(monos)]
	if t.words == 2 {
		t.guess(products, monos, m.by[0], m.by[1])
	} else {
		t.guessWide(products, monos, m.by)
	}
	for i := 0; i < len(monos); i++ {
		if t.words == 2 {
			i += t.confirm(products[i:], monos[i:], m.by[0], m.by[1])
		} else {
			i += t.confirmWide(products[i:], monos[i:], m.by)
		}
		if i == len(monos) {
			break
		}
		for k, w := range t.at(monos[i]) {
			m.product[k] = w + m.by[k]
		}
		var holds ID
		if t.words > 2 {
			_, holds = t.find(m.product)
		}
		if holds == 0 {
			if holds = t.insertShared(m.product); holds == 0 {
				return i
			}
		}
		products[i] = holds - 1
	}
	return len(monos)
}

// guess fetches what each product's first slot holds. With no branch on that, the cache misses overlap.
func (t *Table) guess(products, monos []ID, by0, by1 uint64) {
	data, slots, shift := t.data, t.slots, t.shift&63
	for i, m := range monos {
		products[i] = atomic.LoadUint32(&slots[hash2(data[2*m]+by0, data[2*m+1]+by1)>>shift])
	}
}

// confirm turns guesses into IDs, as far as the products are in the table.
func (t *Table) confirm(products, monos []ID, by0, by1 uint64) int {
	data, slots := t.data, t.slots
	for i, m := range monos {
		a, b, holds := data[2*m]+by0, data[2*m+1]+by1, products[i]
		if holds == 0 || data[2*holds-2] != a || data[2*holds-1] != b {
			for at := hash2(a, b) >> (t.shift & 63); ; at = (at + 1) & uint64(len(slots)-1) {
				if holds = atomic.LoadUint32(&slots[at]); holds == 0 {
					return i
				} else if data[2*holds-2] == a && data[2*holds-1] == b {
					break
				}
			}
		}
		products[i] = holds - 1
	}
	return len(monos)
}

// guessWide is guess for more words.
func (t *Table) guessWide(products, monos []ID, by []uint64) {
	data, slots, shift, n := t.data, t.slots, t.shift&63, len(by)
	for i, m := range monos {
		words := data[int(m)*n:][:n]
		h := words[0] + by[0]
		for k := 1; k < n; k++ {
			h = hash2(h, words[k]+by[k])
		}
		products[i] = atomic.LoadUint32(&slots[h>>shift])
	}
}

// confirmWide turns guesses into IDs, as far as they are right.
func (t *Table) confirmWide(products, monos []ID, by []uint64) int {
	data, n := t.data, len(by)
	for i, m := range monos {
		if products[i] == 0 {
			return i
		}
		words, guessed, gap := data[int(m)*n:][:n], data[int(products[i]-1)*n:][:n], uint64(0)
		for k, w := range by {
			gap |= (words[k] + w) ^ guessed[k]
		}
		if gap != 0 {
			return i
		}
		products[i]--
	}
	return len(monos)
}

// insertShared returns the monomial's ID plus 1, or 0 if it does not fit. The
// slot is filled last, so readers need no lock.
func (t *Table) insertShared(words []uint64) ID {
	for k, w := range words {
		if w&t.guards[k] != 0 {
			return 0
		}
	}
	t.lock.Lock()
	defer t.lock.Unlock()
	slot, holds := t.find(words)
	if holds == 0 && t.count < t.Cap() {
		copy(t.at(ID(t.count)), words)
		t.count++
		holds = ID(t.count)
		atomic.StoreUint32(slot, holds)
	}
	return holds
}
