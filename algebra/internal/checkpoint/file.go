package checkpoint

import (
	"bufio"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
)

const (
	format     = "diq checkpoint 1\n"
	draftMark  = "draft-"
	bufferSize = 1 << 18
)

// header ties a file to its format, its name, its folder's name and the layout of this machine's words.
func header(c *Codec, shelf, name string) {
	c.Text(format + shelf + "/" + name + "\n")
	layout := []uint{0x01020304}
	Raw(c, &layout)
	c.Require(len(layout) == 1 && layout[0] == 0x01020304)
}

// write makes a file whole or not at all. It does not wait for the disk: the checksum tells if a crash cut it short.
func write(dir, shelf, name string, code func(*Codec)) error {
	dir = filepath.Join(dir, shelf)
	f, err := os.Create(filepath.Join(dir, fmt.Sprintf("%s%x", draftMark, rand.Uint64())))
	if err != nil {
		return err
	}
	sum := crc32.New(crc32.MakeTable(crc32.Castagnoli))
	c := &Codec{w: bufio.NewWriterSize(io.MultiWriter(sum, f), bufferSize)}
	header(c, shelf, name)
	code(c)
	if err = c.w.Flush(); err == nil {
		_, err = f.Write(sum.Sum(nil))
	}
	if closing := f.Close(); err == nil {
		err = closing
	}
	if err == nil {
		err = os.Rename(f.Name(), filepath.Join(dir, name))
	}
	if err != nil {
		_ = os.Remove(f.Name()) // the first error says more
	}
	return err
}

// read runs code on a file. After an error, what code has filled in is worthless.
func read(dir, shelf, name string, code func(*Codec)) error {
	path := filepath.Join(dir, shelf, name)
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() { // to open a pipe would hang
		return errors.Join(errForeign, err)
	}
	f, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = f.Close() }() // it was only read
	sum, size := crc32.New(crc32.MakeTable(crc32.Castagnoli)), info.Size()-crc32.Size
	c := &Codec{r: bufio.NewReaderSize(io.TeeReader(io.LimitReader(f, size), sum), bufferSize), left: size}
	header(c, shelf, name)
	if c.err == nil {
		code(c)
	}
	var stated uint32
	c.Require(c.left == 0 && binary.Read(f, binary.BigEndian, &stated) == nil && stated == sum.Sum32())
	return c.err
}
