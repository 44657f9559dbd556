package memory

import (
	"runtime"
	"syscall"
)

// useHugePages asks for them in the next bytes of the heap. A fresh small page can cost more
// than the work that fills it. Go maps its heap piece by piece and forgets advice given
// beforehand, so the range is allocated, marked and freed again, all without being touched.
func useHugePages(bytes Size) {
	_ = syscall.Madvise(make([]byte, bytes), syscall.MADV_HUGEPAGE) // a kernel without them only refuses
	runtime.GC()
}
