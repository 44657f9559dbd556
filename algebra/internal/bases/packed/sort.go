package packed

import (
	"math/bits"
	"slices"

	"diq/algebra/internal/task"
)

// Sort puts distinct monomials in falling order. Few of their bits differ, and
// mostly these fit in one word beside the ID, which a radix sort then takes.
func (t *Table) Sort(run *task.Task, ids []ID) {
	if len(ids) > 16 {
		if keys, idBits, keyBits := t.keys(ids); keys != nil {
			for i, key := range radixSort(run, keys, idBits, idBits+keyBits) {
				ids[len(ids)-1-i] = ID(key & (1<<idBits - 1))
			}
			return
		}
	}
	steps := 0
	slices.SortFunc(ids, func(a, b ID) int {
		if steps++; steps&0xffff == 0 {
			run.Check()
		}
		return t.Compare(b, a)
	})
}

// keys returns the bits that differ followed by the ID, or nil if that is too long.
func (t *Table) keys(ids []ID) (keys []uint64, idBits, keyBits int) {
	differ, first := make([]uint64, t.words), t.at(ids[0])
	for _, id := range ids {
		for k, w := range t.at(id) {
			differ[k] |= w ^ first[k]
		}
	}
	type run struct{ word, shift, length int }
	var runs []run
	for k, mask := range differ {
		for mask != 0 {
			top := bits.Len64(mask)
			length := bits.LeadingZeros64(^(mask << (64 - top)))
			runs, keyBits = append(runs, run{k, top - length, length}), keyBits+length
			mask &= 1<<(top-length) - 1
		}
	}
	if idBits = bits.Len(uint(t.count)); idBits+keyBits > 64 {
		return nil, 0, 0
	}
	keys = make([]uint64, len(ids))
	for i, id := range ids {
		var key uint64
		words := t.at(id)
		for _, r := range runs {
			key = key<<(r.length&63) | (words[r.word]^t.flips[r.word])>>(r.shift&63)&(1<<(r.length&63)-1)
		}
		keys[i] = key<<idBits | uint64(id)
	}
	return keys, idBits, keyBits
}

// radixSort sorts keys by their bits from, ..., to-1.
func radixSort(run *task.Task, keys []uint64, from, to int) []uint64 {
	if len(keys) < 256 {
		slices.Sort(keys)
		return keys
	}
	const width = 10
	other := make([]uint64, len(keys))
	for shift := from; shift < to; shift += width {
		run.Check()
		var starts [1 << width]uint32
		for _, key := range keys {
			starts[key>>(shift&63)%(1<<width)]++
		}
		var total uint32
		for i, n := range starts {
			starts[i], total = total, total+n
		}
		for _, key := range keys {
			at := &starts[key>>(shift&63)%(1<<width)]
			other[*at] = key
			*at++
		}
		keys, other = other, keys
	}
	return keys
}
