package memory

import (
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
