//go:build amd64 || arm64

package huge

import (
	"syscall"
	"unsafe"
)

// MarkFirst asks for huge pages in the chunk that a young program's stack lies in. It costs far less than a Step.
func MarkFirst() {
	var local byte
	at := uintptr(unsafe.Pointer(&local))
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, at&^(chunk-1), chunk, syscall.MADV_HUGEPAGE)
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, at&^(page-1), page, collapse) // it is partly in use already
}
