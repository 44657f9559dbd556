package memory

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Size is a number of bytes. It is a flag.Value.
type Size int64

const megabyte Size = 1 << 20

// smallest is the least limit under which anything can be computed.
const smallest = 16 * megabyte

// Set reads a size such as 500M or 1.5GB. A bare number counts megabytes if it
// is too small to be bytes.
func (s *Size) Set(text string) error {
	text = strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text), "B"), "I")
	digits := strings.TrimRight(text, "KMGT")
	n, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
	switch unit := text[len(digits):]; {
	case err != nil || len(unit) > 1:
		return errors.New("expected a size such as 500M or 4G")
	case unit != "":
		n *= float64(int64(1) << (10 * (1 + strings.Index("KMGT", unit))))
	case n < float64(megabyte):
		n *= float64(megabyte)
	}
	if !(n >= float64(smallest) && n < 1<<60) {
		return fmt.Errorf("expected a size of at least %v, such as 500M or 4G", smallest)
	}
	*s = Size(n)
	return nil
}

// String rounds to megabytes, or to tenths of a gigabyte.
func (s Size) String() string {
	if s >= 1000*megabyte {
		return fmt.Sprintf("%.1f GB", float64(s)/(1<<30))
	}
	return fmt.Sprintf("%d MB", (s+megabyte/2)/megabyte)
}
