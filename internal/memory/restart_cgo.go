//go:build linux && cgo

package memory

import (
	"os"
	"slices"
	"strings"
	"syscall"
)

// FitUlimit starts the program again with lean threads, if ulimit -v or -d is set. Where
// there is a C compiler, Go links the C library, which gives each new thread 72 MB of
// addresses that Go never uses. They would run out before any limit on memory is reached.
func FitUlimit() {
	const oneArena, smallStack = "MALLOC_ARENA_MAX=1", 1 << 20
	if !isLimited(syscall.RLIMIT_AS) && !isLimited(syscall.RLIMIT_DATA) || slices.Contains(os.Environ(), oneArena) {
		return
	}
	var stack syscall.Rlimit
	self, err := os.Executable()
	if err != nil || syscall.Getrlimit(syscall.RLIMIT_STACK, &stack) != nil {
		return
	}
	stack.Cur = min(stack.Cur, smallStack)
	environment := slices.DeleteFunc(os.Environ(), func(entry string) bool { return strings.HasPrefix(entry, "MALLOC_ARENA_MAX=") })
	// If either fails, the program goes on as it is.
	_ = syscall.Setrlimit(syscall.RLIMIT_STACK, &stack)
	_ = syscall.Exec(self, os.Args, append(environment, oneArena))
}

func isLimited(resource int) bool {
	var limit syscall.Rlimit
	return syscall.Getrlimit(resource, &limit) == nil && limit.Cur < uint64(unlimited)
}
