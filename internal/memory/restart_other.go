//go:build !linux || !cgo

package memory

// FitUlimit has nothing to do where the C library of Linux starts no threads.
func FitUlimit() {}
