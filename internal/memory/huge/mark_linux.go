//go:build amd64 || arm64

package huge

import (
	"sync"
	"syscall"
	"unsafe"
)

const (
	page, chunk = 2 << 20, 4 << 20 // Go maps its heap in chunks
	collapse    = 25               // MADV_COLLAPSE
)

// Mark asks for huge pages in that many steps of the free heap, unless ulimit makes addresses scarce.
func Mark(steps int) {
	const ample = 128 * Step
	for _, resource := range [...]int{syscall.RLIMIT_AS, syscall.RLIMIT_DATA} {
		var limit syscall.Rlimit
		if syscall.Getrlimit(resource, &limit) != nil || limit.Cur < ample {
			return
		}
	}
	var marked, ended sync.WaitGroup
	marked.Add(steps)
	for range steps {
		ended.Go(func() {
			markStack()
			marked.Done()
			marked.Wait() // or the next one would get the same stack
		})
	}
	ended.Wait()
}

// growStack has a frame of over half a Step, which it leaves alone.
func growStack()

// markStack marks a new stack. A kernel that lacks the advice only refuses it.
func markStack() {
	var local byte
	first := uintptr(unsafe.Pointer(&local)) &^ (page - 1)
	growStack()
	top := (uintptr(unsafe.Pointer(&local)) + chunk - 1) &^ (chunk - 1)
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, top-Step-2*chunk, Step+2*chunk, syscall.MADV_HUGEPAGE)
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, first, page, collapse) // the small stack's page is partly in use already
}
