package memory

import (
	"fmt"
	"io/fs"
	"math"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/pbnjay/memory"
)

const unlimited Size = math.MaxInt64 / 2

// allowed returns what the machine and its container allow.
func allowed() Size {
	total := Size(memory.TotalMemory())
	if total <= 0 {
		total = unlimited
	}
	return min(total, containerLimit(os.DirFS("/")))
}

// processLimit returns how far the memory in use may grow under Linux's ulimit -v and
// ulimit -d. They count addresses, of which the runtime takes many at its start. It
// gives none back, and a gap may be too short to use again, so half of the rest is left spare.
func processLimit(root fs.FS, used Size) Size {
	limit := unlimited
	limits, _ := fs.ReadFile(root, "proc/self/limits") // other systems have none
	for _, kind := range []struct {
		name, usage string
		step        Size // in which the runtime takes more
	}{{"Max address space", "VmSize:", 64 * megabyte}, {"Max data size", "VmData:", 4 * megabyte}} {
		if most, ok := numberAfter(limits, kind.name); ok && most < unlimited {
			status, _ := fs.ReadFile(root, "proc/self/status")
			kilobytes, _ := numberAfter(status, kind.usage)
			limit = min(limit, used+(most-kilobytes<<10-kind.step)/2)
		}
	}
	return limit
}

func numberAfter(table []byte, label string) (n Size, ok bool) {
	_, rest, _ := strings.Cut(string(table), label)
	_, err := fmt.Sscan(rest, (*int64)(&n))
	return n, err == nil
}

// containerLimit returns the least limit of the process's Linux control group,
// of version 1 or 2, and of the groups above it.
func containerLimit(root fs.FS) Size {
	limit := unlimited
	groups, _ := fs.ReadFile(root, "proc/self/cgroup") // other systems have none
	for line := range strings.Lines(string(groups)) {
		fields := strings.SplitN(strings.TrimSpace(line), ":", 3)
		mount, file := "sys/fs/cgroup", "memory.max"
		if len(fields) < 3 {
			continue
		} else if slices.Contains(strings.Split(fields[1], ","), "memory") {
			mount, file = "sys/fs/cgroup/memory", "memory.limit_in_bytes"
		}
		for group := path.Clean("/" + fields[2]); ; group = path.Dir(group) {
			text, _ := fs.ReadFile(root, path.Join(mount, group, file))
			if n, err := strconv.ParseInt(strings.TrimSpace(string(text)), 10, 64); err == nil && n > 0 {
				limit = min(limit, Size(n))
			}
			if group == "/" {
				break
			}
		}
	}
	return limit
}
