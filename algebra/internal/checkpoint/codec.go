package checkpoint

import (
	"bufio"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"io"
	"math/big"
	"unsafe"
)

// Codec either writes values or reads them, so that one function describes a format.
// After an error it reads zeros and empty lists.
type Codec struct {
	w    *bufio.Writer
	r    *bufio.Reader
	left int64 // bytes, which bounds what a damaged length can allocate
	err  error
	word [8]byte

	lists   [][]uint32 // those that Shared has read
	numbers map[list]int
}

type list struct {
	start  *uint32
	length int
}

var errForeign = errors.New("not what was expected")

// Reading reports whether c fills in the values that it is given.
func (c *Codec) Reading() bool { return c.r != nil }

// Require makes the reading fail unless a condition holds.
func (c *Codec) Require(holds bool) {
	if !holds && c.Reading() && c.err == nil {
		c.err = errForeign
	}
}

func (c *Codec) bytes(b []byte) {
	switch {
	case c.err != nil:
	case c.Reading():
		_, c.err = io.ReadFull(c.r, b)
		c.left -= int64(len(b))
	default:
		_, c.err = c.w.Write(b)
	}
}

// Text writes s, or requires that it comes next.
func (c *Codec) Text(s string) {
	b := []byte(s)
	c.bytes(b)
	c.Require(string(b) == s)
}

type integer interface {
	~int | ~int32 | ~int64 | ~uint | ~uint16 | ~uint32 | ~uint64
}

// Int codes integers.
func Int[T integer](c *Codec, xs ...*T) {
	for _, x := range xs {
		binary.LittleEndian.PutUint64(c.word[:], uint64(*x))
		if c.bytes(c.word[:]); c.Reading() && c.err == nil {
			*x = T(binary.LittleEndian.Uint64(c.word[:]))
		}
	}
}

// length codes that of a list whose entries take at least size bytes, and makes room for them.
func length[T any](c *Codec, xs *[]T, size int64) {
	n := int64(len(*xs))
	if Int(c, &n); !c.Reading() {
		return
	}
	if c.Require(n >= 0 && n <= c.left/size); c.err != nil {
		n = 0
	}
	*xs = make([]T, n)
}

// List codes a list by its entries.
func List[T any](c *Codec, xs *[]T, each func(*T)) {
	length(c, xs, int64(len(c.word)))
	for i := range *xs {
		each(&(*xs)[i])
	}
}

// Raw codes a list as it lies in memory.
func Raw[T integer | ~[4]uint32 | ~[16]uint32](c *Codec, xs *[]T) {
	var x T
	length(c, xs, int64(unsafe.Sizeof(x)))
	c.bytes(unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(*xs))), len(*xs)*int(unsafe.Sizeof(x))))
}

// Shared is Raw for a list that may come again, and is then neither written nor stored twice.
func (c *Codec) Shared(xs *[]uint32) {
	id := list{unsafe.SliceData(*xs), len(*xs)}
	if id.length == 0 {
		id.start = nil
	}
	number := c.numbers[id]
	switch Int(c, &number); {
	case number == 0:
		if Raw(c, xs); c.Reading() {
			c.lists = append(c.lists, *xs)
			return
		}
		if c.numbers == nil {
			c.numbers = map[list]int{}
		}
		c.numbers[id] = len(c.numbers) + 1
	case c.Reading():
		if c.Require(number > 0 && number <= len(c.lists)); c.err == nil {
			*xs = c.lists[number-1]
		}
	}
}

// Big codes an integer, for which nil stands for 0.
func (c *Codec) Big(x **big.Int) {
	var sign int
	var words []big.Word
	if *x != nil {
		sign, words = (*x).Sign(), (*x).Bits()
	}
	if Int(c, &sign); sign == 0 {
		return
	}
	if Raw(c, &words); c.Reading() {
		*x = new(big.Int).SetBits(words)
		if c.Require((*x).Sign() != 0); sign < 0 {
			(*x).Neg(*x)
		}
	}
}

// Key is a digest of some values.
type Key [sha256.Size]byte

// Digest returns that of what code writes.
func Digest(code func(*Codec)) Key {
	hash := sha256.New()
	c := &Codec{w: bufio.NewWriter(hash)}
	code(c)
	_ = c.w.Flush() // a hash takes everything
	return Key(hash.Sum(nil))
}
