//go:build !linux || !(amd64 || arm64)

package huge

// Mark does nothing on this system.
func Mark(int) {}

// MarkFirst does nothing on this system.
func MarkFirst() {}
