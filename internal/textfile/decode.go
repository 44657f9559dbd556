// Package textfile reads and writes text as people keep it: in any common encoding,
// and in files, pipes or devices. It obeys a context and the limit on memory.
package textfile

import (
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
	"golang.org/x/text/unicode/norm"

	"diq/internal/memory"
)

// Decode returns text in UTF-8, UTF-16, UTF-32 or Windows-1252 as UTF-8, without
// a byte-order mark and with \n for each line end. Text that is so already is not copied.
func Decode(raw string) string {
	text, _ := decode(raw, func(memory.Size) error { return nil })
	return text
}

// decode asks for room before each copy.
func decode(text string, reserve func(memory.Size) error) (string, error) {
	var err error
	rewrite := func(size int, change func() string) {
		if err == nil {
			err = reserve(memory.Size(size))
		}
		if err == nil {
			text = change()
		}
	}
	convert := func(t transform.Transformer) {
		// These transformers replace what they cannot read, and do not fail.
		size, _ := io.Copy(io.Discard, transform.NewReader(strings.NewReader(text), t))
		rewrite(int(size), func() string {
			var out strings.Builder
			out.Grow(int(size))
			_, _ = io.Copy(&out, transform.NewReader(strings.NewReader(text), t))
			return out.String()
		})
	}
	if e := detect(text); e != nil {
		convert(e.NewDecoder())
	} else if !utf8.ValidString(text) {
		size := mendedSize(text)
		rewrite(size, func() string { return mended(text, size) })
	}
	text = strings.TrimRight(strings.TrimPrefix(text, "\ufeff"), "\x1a\x00")
	for _, end := range []string{"\r\r\n", "\r\n", "\r", "\u0085", "\u2028", "\u2029"} {
		if strings.Contains(text, end) {
			rewrite(len(text), func() string { return strings.ReplaceAll(text, end, "\n") })
		}
	}
	if err == nil && norm.NFC.QuickSpanString(text) < len(text) {
		convert(norm.NFC)
	}
	return text, err
}

// detect returns nil for UTF-8. Without a mark, UTF-16 shows by the zero bytes
// of its ASCII characters.
func detect(raw string) encoding.Encoding {
	starts := func(mark string) bool { return strings.HasPrefix(raw, mark) }
	var zeros [2]int
	head := []byte(raw[:min(len(raw), 256)])
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe"), zeros[1] > len(head)/4+zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), zeros[0] > len(head)/4+zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case starts("\xef\xbb\xbf"), utf8.ValidString(raw), mostlyUTF8(raw):
		return nil
	}
	return charmap.Windows1252
}

// mostlyUTF8 reports whether the stray bytes are no more than the well-formed
// characters beyond ASCII, which another encoding hardly ever makes by chance.
func mostlyUTF8(raw string) bool {
	balance := 0
	for _, r := range raw {
		if r == utf8.RuneError {
			balance--
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance >= 0
}

// mendedSize bounds the length of mended text.
func mendedSize(raw string) (size int) {
	for _, r := range raw {
		size += utf8.RuneLen(r)
	}
	return size
}

// mended reads each stray byte in UTF-8 as Windows-1252.
func mended(raw string, size int) string {
	var text strings.Builder
	text.Grow(size)
	for raw != "" {
		r, width := utf8.DecodeRuneInString(raw)
		if r == utf8.RuneError && width == 1 {
			r = charmap.Windows1252.DecodeByte(raw[0])
		}
		text.WriteRune(r)
		raw = raw[width:]
	}
	return text.String()
}
