package kernel

import "os"

var best = detect()

// detect need not ask the processor: each one that Go supports has NEON.
func detect() level {
	if os.Getenv("DIQ_KERNEL") == "portable" {
		return portable
	}
	return vector
}
