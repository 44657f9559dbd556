package checkpoint

import (
	"encoding/hex"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// Lasting starts the names of the small files that outlast their work, so that it is not done again.
const Lasting = "kept-"

// Shelf is the files of one piece of work. A nil Shelf has none, and is never due.
type Shelf struct {
	call  *Call
	name  string
	began time.Time
}

// Shelf returns the one for the work that began at some time, and that describe writes down in full.
func (c *Call) Shelf(began time.Time, describe func(*Codec)) *Shelf {
	if c == nil {
		return nil
	}
	key := Digest(describe)
	s := &Shelf{c, hex.EncodeToString(key[:]), began}
	if s.exists() {
		s.use()
	}
	return s
}

func (s *Shelf) path() string { return filepath.Join(s.call.dir, s.name) }

// exists spares short work a visit to a file system that may be far away.
func (s *Shelf) exists() bool {
	if s == nil {
		return false
	}
	s.call.lock.Lock()
	defer s.call.lock.Unlock()
	return s.call.present[s.name]
}

func (s *Shelf) use() {
	s.call.lock.Lock()
	defer s.call.lock.Unlock()
	s.call.present[s.name] = true
	for c := s.call; c != nil && !slices.Contains(c.used, s); c = c.outer {
		c.used = append(c.used, s)
	}
}

// Due reports whether the work is long enough to be kept.
func (s *Shelf) Due() bool { return s != nil && (time.Since(s.began) >= s.call.Patience || s.exists()) }

// Write makes a file, and reports whether it could.
func (s *Shelf) Write(name string, code func(*Codec)) bool {
	s.use()
	err := os.MkdirAll(s.path(), 0o777)
	if err == nil {
		err = write(s.call.dir, s.name, name, code)
	}
	if err != nil {
		s.call.complain(err)
	}
	return err == nil
}

// Read runs code on a file, and reports whether that is sound. If not, what code has filled in is worthless.
func (s *Shelf) Read(name string, code func(*Codec)) bool {
	return s.exists() && read(s.call.dir, s.name, name, code) == nil
}

// Names returns those of the files that start with a prefix.
func (s *Shelf) Names(prefix string) []string {
	if !s.exists() {
		return nil
	}
	return slices.DeleteFunc(names(s.path()), func(name string) bool { return !strings.HasPrefix(name, prefix) })
}

// Trim removes all files but the lasting ones.
func (s *Shelf) Trim() {
	s.remove(slices.DeleteFunc(s.Names(""), func(name string) bool { return strings.HasPrefix(name, Lasting) })...)
}

// Clear removes all files.
func (s *Shelf) Clear() { s.remove(s.Names("")...) }

func (s *Shelf) remove(names ...string) {
	for _, name := range names {
		_ = os.Remove(filepath.Join(s.path(), name)) // it only takes room
	}
}
